"""Warnings on a given value by itself: an unusual size, or what its reader has to say of a table."""

from collections.abc import Iterator
from typing import Any

from clausula.backends.trace import Shown
from clausula.language import kinds
from clausula.locale import phrase
from clausula.queries import given
from clausula.queries.result import Message
from clausula.queries.translation import ENGLISH, localised, value_said
from clausula.rules import model


def doubts(name: str, rule: model.Rule, slot: given.Slot, value: Any, lang: str) -> Iterator[tuple[Any, Message]]:
    """Each warning on what was read for a rule, with the rows that it is about; True for all of them."""

    def unusual(subject: str, slot: given.Slot, number: float | None) -> Message:
        assert slot.domain.usual is not None
        if number is not None:
            unit = kinds.unit_of(slot.kind)
            subject += f" = {value_said(Shown(unit.from_si(number), unit.text), lang, ENGLISH)}"
        low, high = (localised(text, lang) for text in slot.domain.usual.texts)
        text = phrase(
            "{subject} is outside its usual range, {low} to {high}; check the value and its unit",
            subject=subject,
            low=low,
            high=high,
        )
        return Message("warning", text.say(lang), rule=rule.id, given=name)

    if slot.domain.columns:
        tables = value.texts if hasattr(value, "texts") else [value]
        for at, table in enumerate(tables):
            rows = value.values == at if hasattr(value, "texts") else True
            for kind, text in table.remarks if isinstance(table, model.SuppliedTable) else ():
                yield rows, Message(kind, text.say(lang), rule=rule.id, given=name)
    elif isinstance(value, list):
        for field, column in (slot.fields or {}).items():
            own = given.Slot(column.kind, column.domain)
            for number, item in enumerate(value, 1):
                if item.get(model.WAS_GIVEN + field, True) and given.is_unusual(item[field], own):
                    yield True, unusual(f"{name}[{number}].{field}", own, item[field])
    elif isinstance(value, float):
        yield from [(True, unusual(name, slot, value))] if given.is_unusual(value, slot) else []
    elif slot.domain.usual and (rows := given.is_unusual(value.values, slot)).any():
        yield rows, unusual(name, slot, None)
