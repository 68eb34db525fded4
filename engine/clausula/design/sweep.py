"""Results over ranges of inputs."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from math import floor, prod
from typing import Any, NamedTuple

import numpy as np

from clausula.design.subject import QuestionError, listed_values, names_of, rule_named, with_given
from clausula.language import kinds, units
from clausula.language.typed_units import BadValueError
from clausula.locale import phrase
from clausula.queries import given
from clausula.queries.names import slot_of
from clausula.queries.result import Displayed, Query, Result
from clausula.queries.run import answer
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

MOST_POINTS = 1_000_000
_PARTS = 20  # of a range with no step


class Axis(NamedTuple):
    name: str
    definition: model.Rule
    values: tuple[Any, ...]  # numbers in `unit`, or texts
    unit: str


@dataclass(frozen=True)
class Sweep(Displayed):
    """`result` holds arrays with one dimension an axis, and `shown` names those that were asked for."""

    axes: tuple[Axis, ...]
    result: Result
    shown: tuple[str, ...] = ()
    catalogue: Catalogue | None = field(default=None, repr=False)

    def at(self, *index: int) -> Result:
        """The traced result of one point."""
        assert self.catalogue is not None
        point = {axis.name: _with_unit(axis, axis.values[at]) for axis, at in zip(self.axes, index, strict=True)}
        name = ", ".join(f"{axis.name}={axis.values[at]}{axis.unit}" for axis, at in zip(self.axes, index, strict=True))
        return answer(self.catalogue, self.result.query._replace(given={**self.result.query.given, **point}, name=name))


def sweep(catalogue: Catalogue, query: Query, over: Mapping[str, Any], show: Sequence[str] = ()) -> Sweep:
    try:
        names = names_of(catalogue, query)
        axes = tuple(_axis(catalogue, name, rule_named(names, name), values) for name, values in over.items())
        if not axes or not 0 < prod(len(axis.values) for axis in axes) <= MOST_POINTS:
            raise _too_many()
        extra = {name: rule_named(names, name) for name in show}
    except QuestionError as error:
        return Sweep((), error.result(query))
    columns = {}
    for position, axis in enumerate(axes):
        shape = [-1 if other == position else 1 for other in range(len(axes))]
        numeric = isinstance(axis.definition.kind, kinds.Quantity)
        columns[axis.name] = _with_unit(axis, np.array(axis.values, float if numeric else object).reshape(shape))
    clause = query.check and names.clauses[0].id
    rules = [f"{clause}:{name}" if clause and name in names.scope else rule.id for name, rule in extra.items()]
    asked = with_given(names, query, columns)._replace(rules=(*query.rules, *rules))
    result = answer(catalogue, asked)
    shown = [name for name, value in result.values.items() if not extra or value.definition in extra.values()]
    shown = [
        name
        for name in shown
        if name not in over and not isinstance(result.values[name].definition.kind, kinds.Records)
    ]
    if not extra and query.check:
        shown = ["utilisation"] if "utilisation" in shown else shown
    return Sweep(() if isinstance(result.status, str) else axes, result, tuple(shown), catalogue)


def _too_many() -> QuestionError:
    return QuestionError(
        phrase(
            "a sweep takes from 1 to {most_points:,} points: --over NAME=FROM..TO:STEP or --over NAME=ONE,OTHER",
            most_points=MOST_POINTS,
        ),
    )


def _with_unit(axis: Axis, values: Any) -> Any:
    return (values, axis.unit) if axis.unit else values


def _axis(catalogue: Catalogue, name: str, rule: model.Rule, written: Any) -> Axis:
    slot = slot_of(catalogue, rule)
    try:
        if isinstance(written, str):
            values = _range(written, slot) if ".." in written else listed_values(rule, written)
        else:
            magnitudes, unit = given.with_unit(written) or (written, "")
            is_pair = unit and not isinstance(magnitudes, str)
            values = [
                (each, unit) if is_pair else each
                for each in np.ravel(np.array(magnitudes if is_pair else written, object))
            ]
        read = [given.read_single(value, slot) for value in values]
    except BadValueError as error:
        raise QuestionError(phrase("a value of {name} {text}", name=name, text=error.text)) from None
    return Axis(name, rule, tuple(rule.unit.from_si(v) if isinstance(v, float) else v for v in read), rule.unit.text)


def _range(written: str, slot: given.Slot) -> list[Any]:
    """`FROM..TO` or `FROM..TO:STEP`, with both ends."""
    ends, _, stride = written.partition(":")
    start, end = ends.split("..", 1)
    with suppress(BadValueError):  # as in 0..100kN
        start += "" if given.split_number(start)[1] else f" {given.split_number(end)[1]}"
    first, last = given.read_single(start, slot), given.read_single(end, slot)
    if not isinstance(first, float) or not isinstance(last, float):
        raise BadValueError(phrase("is not a number, so it has no range"))
    unit = kinds.unit_of(slot.kind)
    step = (last - first) / _PARTS
    if stride:
        difference = kinds.measured_in(units.unit("K") if unit.is_point else unit)
        stride = re.sub(r"(deg|[º°]\s*)C", "K", stride) if unit.is_point else stride
        positive = model.Domain(bounds=(model.Bound("above", 0, "0"),))
        step = float(given.read_single(stride, given.Slot(difference, positive))) * (1 if last >= first else -1)
    count = floor((last - first) / step * (1 + 1e-9)) if step else 0
    if count > MOST_POINTS:
        raise _too_many()
    values = [unit.from_si(x) for x in (*(first + at * step for at in range(count + 1)), last)]
    return [(value, unit.text) for value in dict.fromkeys(values)]
