"""What a search comes to for one member, and the result that states it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from clausula.locale import Prose, phrase
from clausula.queries.messages import BESIDE, in_order
from clausula.queries.result import Message, Result, Value
from clausula.queries.translation import localised
from clausula.rules import model


class Finding(NamedTuple):
    at: float | str  # the solution in its rule's unit, or else the trial that tells most
    is_solution: bool
    lead: Prose | None = None  # what holds for many members alike
    notes: tuple[Prose, ...] = ()
    status: str = ""  # in place of the trial's
    beyond: tuple[float, ...] = ()  # values, just past a limit, whose messages name it
    limits: tuple[Message, ...] = ()  # those messages

    def stands(self, status: str) -> bool:
        """The search sees neither a warning under --strict, nor a force that the check cannot take."""
        return self.is_solution and status in ("ok", "pass")

    def messages(self, name: str, status: str, said: Iterable[Message], lang: str) -> tuple[Message, ...]:
        """`status` and `said` are those of the member at `at`."""

        def told(kind: str, notes: Sequence[Prose | None], is_own: bool) -> list[Message]:
            return [Message(kind, localised(note.say(lang), lang), is_own=is_own) for note in notes if note]

        if self.stands(status):
            why = " ".join(message.text for message in self.limits)
            ends = phrase("A limit, not failure, ends the range: {why}", why=why) if self.beyond else None
            return in_order([*told("note", [self.lead], False), *told("note", [ends, *self.notes], True), *said])
        # What is doubted of the unknown is doubted of a trial.
        kept = [m for m in said if m.kind in BESIDE and (self.is_solution or (m.kind, m.given) != ("warning", name))]
        if self.is_solution or (status == "invalid" and not self.status):
            return in_order(kept)
        return in_order([*told("no-value", [self.lead, *self.notes], True), *kept, *self.limits])

    def stated(self, name: str, rule: model.Rule, result: Result) -> Result:
        """The result led by the solution. With no solution its other values are dropped, being those of a trial."""
        said = self.messages(name, result.status, result.messages, result.query.lang)
        result = replace(result, messages=said, solved=name)
        if self.stands(result.status):
            others = {other: value for other, value in result.values.items() if other != name}
            return replace(result, values={name: Value(self.at, rule.unit.text, rule), **others})
        values = {name: Value(None, rule.unit.text, rule)}
        return replace(result, status=self.status or result.status, values=values, trace=(), limits=(), governing=None)
