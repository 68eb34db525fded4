"""The value of an input at which a check just passes, or a rule takes a value."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from functools import cache
from typing import Any

from clausula.backends import progress
from clausula.backends.faults import Inquest
from clausula.backends.scalar import ScalarMachine
from clausula.backends.trace import Shown
from clausula.design.borders import Point, borders
from clausula.design.subject import QuestionError, choices_of, names_of, refuse_arrays, rule_named, with_given
from clausula.language import kinds
from clausula.language.ceilings import TooLargeError
from clausula.language.typed_units import BadValueError
from clausula.locale import Prose, phrase
from clausula.program.steps import Rows
from clausula.queries import given
from clausula.queries.messages import BESIDE, in_order
from clausula.queries.names import slot_of
from clausula.queries.plan import Plan, prepare
from clausula.queries.result import Message, Query, Result, Value
from clausula.queries.run import answer, run
from clausula.queries.translation import localised
from clausula.rules.catalogue import Catalogue

_DECADES = range(-3, 7)  # of the unknown's own unit
_PER_DECADE = 8
_PER_DECADE_OF_SLOW = 3  # where each point may need a slow kernel
_POINTS_BETWEEN = 48
_DIGITS = 4


def solve(
    catalogue: Catalogue, query: Query, name: str, among: str = "", equals: Any = None, between: Sequence[Any] = ()
) -> Result:
    """The result at the solution, which leads its values; if there is none, a message says why."""
    try:
        search = _Search(catalogue, query, name)
        refuse_arrays(search.names, query)
        if (equals is None) == bool(query.rules) or len(query.rules) > 1:
            raise QuestionError(
                phrase("solve for a check, or for one rule with the value that it must equal (--equals)"),
            )
        if isinstance(search.rule.kind, kinds.Quantity) and not among:
            return _Line(search, equals, between).result()
        if equals is not None or between:
            raise QuestionError(phrase("{name} is not a number", name=name))
        return _least_choice(search, among)
    except QuestionError as error:
        return error.result(query)


class _Search:
    def __init__(self, catalogue: Catalogue, query: Query, name: str) -> None:
        self.catalogue, self.name = catalogue, name
        self.query = query._replace(check="") if query.rules else query
        self.names = names_of(catalogue, self.query)
        self.rule = rule_named(self.names, name)

    def plan(self, value: Any) -> Plan:
        plan = prepare(self.catalogue, with_given(self.names, self.query, {self.name: value}))
        if self.query.check and plan.verdict is None and not plan.errors:
            raise QuestionError(
                phrase("this check has no verdict; name one of its rules and the value that it must equal (--equals)"),
            )
        return plan

    def stated(self, result: Result, value: float | str | None, notes: Iterable[Prose]) -> Result:
        """A result led by the solution. With no solution its other values are dropped, being those of a trial."""
        lang = self.query.lang
        if value is not None and result.status == "invalid":  # by a warning, under --strict
            value, notes = None, []
        said = [Message("note", localised(note.say(lang), lang)) for note in notes]
        solution = {self.name: Value(value, self.rule.unit.text, self.rule)}
        if value is None:
            # What is doubted of the unknown is doubted of a trial.
            kept = [m for m in result.messages if m.kind in BESIDE and (m.kind, m.given) != ("warning", self.name)]
            said = [message._replace(kind="no-value") for message in said]
            return replace(
                result,
                values=solution,
                messages=in_order(said + kept),
                trace=(),
                limits=(),
                governing=None,
                solved=self.name,
            )
        values = solution | {name: other for name, other in result.values.items() if name != self.name}
        return replace(result, values=values, messages=in_order([*said, *result.messages]), solved=self.name)


def _least_choice(search: _Search, among: str) -> Result:
    name, rank = search.name, search.rule.order_by
    choices = choices_of(search.rule, among)
    if rank:
        ranks = {c: answer(search.catalogue, Query(rules=(rank,), given={search.rule.id: c})).value for c in choices}
        choices.sort(key=lambda choice: math.inf if ranks[choice] is None else ranks[choice])
    tried: dict[str, Result] = {}
    with progress.task("solve") as report:
        for choice in choices:
            report(len(tried) / len(choices))
            plan = search.plan(choice)
            result = tried[choice] = run(plan.without_secondary())
            if result.status == "pass":
                break
    undecided = ", ".join([choice for choice, found in tried.items() if found.status not in ("pass", "fail")][:12])
    notes = [phrase("Could not be checked: {undecided}.", undecided=undecided)] if undecided else []
    if result.status == "pass":
        order = phrase(", in order of {rank}", rank=rank.rpartition(":")[2]) if rank else ""
        found = phrase(
            "{choice} is the first of {count} choices that passes{order}.",
            choice=choice,
            count=len(choices),
            order=order,
        )
        return search.stated(run(plan), choice, [found, *notes])
    telling = _most_telling(list(tried.values()))
    none = phrase("No choice of {name} passes.", name=name)
    return search.stated(telling, None, [] if telling.status == "invalid" else [none, *notes])


def _most_telling(results: Sequence[Result]) -> Result:
    """Of trials that did not pass: a failure if there is one, else a limit, else what is wrong with the input."""
    return min(results, key=lambda result: ("fail", "pass", "ok", "out-of-scope", "invalid").index(result.status))


class _Line:
    """A search along a number. Each point is on one side: pass, fail, out-of-scope or invalid.

    In a search for a value, `pass` is at or above it.
    """

    def __init__(self, search: _Search, equals: Any, between: Sequence[Any]) -> None:
        self.search, self.name, self.unit = search, search.name, search.rule.unit
        self.slot = slot_of(search.catalogue, search.rule)
        self.ends = sorted(_number(end, self.slot, self.name) for end in between)
        if len(self.ends) not in (0, 2):
            raise QuestionError(phrase("'between' takes two values"))
        self.plan = search.plan(self.written(self.grid(_PER_DECADE)[0])).without_secondary()
        self.target = None
        if equals is not None and self.plan.outputs:
            wanted = self.plan.outputs[0].rule
            self.target = _number(equals, slot_of(search.catalogue, wanted)._replace(nonnegative=False), wanted.name)
        self.measure = cache(self._measure)

    def written(self, x: float) -> tuple[float, str]:
        return self.unit.from_si(x), self.unit.text

    def shown(self, x: float) -> str:
        return str(Shown(*self.written(x)))

    def grid(self, per_decade: int) -> list[float]:
        factor = float(self.unit.factor)
        sizes = [factor * 10 ** (decade + part / per_decade) for decade in _DECADES for part in range(per_decade)]
        points = [0.0, *sizes, *(-size for size in sizes), *(bound.value for bound in self.slot.domain.bounds)]
        if self.unit.is_point:
            points += range(-250, 1500, 200 // per_decade)
        if self.ends:
            low, high = self.ends
            count = _POINTS_BETWEEN * per_decade // _PER_DECADE
            points = [x for x in points if low < x < high] + [
                low + (high - low) * at / count for at in range(count + 1)
            ]
        points = [float(round(x) if self.slot.domain.whole else x) for x in points]
        sound = sorted({x for x in points if all(holds for holds, _ in given.sanity(x, self.slot))})
        if not sound:
            raise QuestionError(phrase("give the range of {name} (--between)", name=self.name))
        return sound

    def _measure(self, x: float) -> tuple[str, float]:
        """The side of a point, and its utilisation or the rule's value."""
        plan = self.plan.with_values({self.name: x})
        machine = ScalarMachine(plan.program, plan.inputs)
        main = plan.outputs[0].step if plan.verdict is None else plan.verdict
        try:
            needed = [main] + [
                output.step
                for output in plan.outputs
                if not isinstance(output.value, Rows)
                and (output.when is None or machine.value(output.when, machine.top) == 1)
            ]
            if any(math.isnan(machine.value(step, machine.top)) for step in needed):
                inquest = Inquest(machine)
                statuses = {fault.reason.status for step in needed for fault in inquest.faults(step, machine.top)}
                if statuses != {"none"} or inquest.lacks(main, machine.top):
                    return "invalid" if "invalid" in statuses else "out-of-scope", math.nan
        except TooLargeError:
            return "invalid", math.nan
        value = machine.value(main, machine.top)
        if self.target is not None:
            return "pass" if value >= self.target else "fail", value
        loaded = [machine.value(output.step, machine.top) for output in plan.outputs if output.name == "utilisation"]
        return "pass" if value else "fail", loaded[0] if loaded else math.nan

    def at(self, x: float) -> Result:
        return run(self.search.plan(self.written(x)))

    def result(self) -> Result:
        if self.plan.errors:
            return self.search.stated(run(self.plan), None, [])
        grid = self.grid(_PER_DECADE_OF_SLOW if self.plan.program.is_slow else _PER_DECADE)
        with progress.task("solve") as report:

            def side_of(x: float) -> str:
                report(self.measure.cache_info().currsize / (len(grid) + 80))
                return self.measure(x)[0]

            points, changes = borders(side_of, grid, self.slot.domain.whole)
        decided = sorted(p for p in (*points, *(p for pair in changes for p in pair)) if p.side in ("pass", "fail"))
        crossings = [pair for pair in changes if {point.side for point in pair} == {"pass", "fail"}]
        if self.target is None and {point.x for point in decided} == {0}:
            # Zero switches off whatever the other values lack, such as an input that only a load calls for.
            decided = [] if any(point.side == "invalid" for point in points) else decided
            points = [point for point in points if point.x or decided]
        if not decided:
            usual = min(points, key=lambda p: (p.side == "invalid", abs(p.x - 10 * float(self.unit.factor))))
            nowhere = phrase("No value of {name} can be checked.", name=self.name)
            return self.search.stated(self.at(usual.x), None, [nowhere] if usual.side != "invalid" else [])
        if self.target is not None:
            return self.equality(decided, crossings)
        return self.crossing(decided, crossings) if crossings else self.no_crossing(decided, changes)

    def span(self, decided: Sequence[Point]) -> Prose:
        low, high = self.shown(decided[0].x), self.shown(decided[-1].x)
        return phrase("{name} from {low} to {high}", name=self.name, low=low, high=high)

    def others(self, crossings: Iterable[tuple[Point, Point]]) -> list[Prose]:
        listed = "; ".join(self.shown(low.x) for low, _ in crossings)
        return [phrase("The outcome also changes at {listed}.", listed=listed)] if listed else []

    def equality(self, decided: list[Point], crossings: list[tuple[Point, Point]]) -> Result:
        assert self.target is not None
        margin = 1e-4 * (abs(self.target) or float(self.plan.outputs[0].rule.unit.factor))
        near = {pair: min(pair, key=lambda p: abs(self.measure(p.x)[1] - self.target)) for pair in crossings}  # type: ignore[operator]
        roots = [pair for pair, point in near.items() if abs(self.measure(point.x)[1] - self.target) <= margin]
        roots.sort(key=lambda pair: (pair[0].x < 0, abs(pair[0].x)))
        if roots:
            x = self.unit.to_si(f"{self.unit.from_si(near[roots[0]].x):.6g}")
            x = x if abs(self.measure(x)[1] - self.target) <= margin else near[roots[0]].x
            return self.search.stated(self.at(x), self.unit.from_si(x), self.others(roots[1:]))
        # The least value that a rule takes is touched, never crossed.
        if touched := next((p for p in decided if self.measure(p.x)[1] == self.target), None):
            first = phrase("Other values may give it too.")
            return self.search.stated(self.at(touched.x), self.unit.from_si(touched.x), [first])
        span = self.span(decided)
        notes = [phrase("The value is not taken for any {span}.", span=span)]
        for low, _ in crossings:
            notes.append(phrase("It is jumped over at {x}.", x=self.shown(low.x)))
        return self.search.stated(replace(self.at(decided[0].x), status="out-of-scope"), None, notes)

    def crossing(self, decided: list[Point], crossings: list[tuple[Point, Point]]) -> Result:
        """The border of the passing stretch that reaches an end of the range, or holds zero."""
        rising = [pair for pair in crossings if pair[0].side == "pass"]
        if decided[0].side == "pass":
            chosen = crossings[0]
        elif decided[-1].side == "pass":
            chosen = crossings[-1]
        elif crossings[0][0].x < 0 <= rising[-1][1].x:
            chosen = next(pair for pair in rising if pair[1].x >= 0)
        else:
            chosen = crossings[0]
        return self.safe(chosen, self.others(pair for pair in crossings if pair != chosen))

    def no_crossing(self, decided: list[Point], changes: list[tuple[Point, Point]]) -> Result:
        passing = [point for point in decided if point.side == "pass"]
        if not passing:
            span = self.span(decided)
            limits = [
                p
                for pair in changes
                for p in pair
                if p.side == "out-of-scope" and "fail" in (pair[0].side, pair[1].side)
            ]
            failed = self.at(decided[len(decided) // 2].x)
            bounding = tuple(message for point in limits for message in self.limits_at(point))
            fails = phrase("The check fails for every {span}.", span=span)
            return self.search.stated(
                replace(failed, status="fail", messages=failed.messages + bounding), None, [fails]
            )
        # The check does not fail next to where it passes, so the answer is a limit, if its worse end is at one.
        first, last = (self.measure(point.x)[1] for point in (passing[0], passing[-1]))
        worse = passing[-1] if last > first else passing[0]
        limit = next(
            (pair for pair in changes if worse in pair and "out-of-scope" in (pair[0].side, pair[1].side)), None
        )
        if limit is None or not abs(first - last) > 0:
            span = self.span(passing)
            passes = phrase("The check passes for every {span} that can be checked.", span=span)
            gaps = self.others(pair for pair in changes if passing[0].x <= pair[0].x < passing[-1].x)
            return self.search.stated(self.at(worse.x), None, [passes, *gaps])
        why = " ".join(message.text for point in limit if point != worse for message in self.limits_at(point))
        return self.safe(
            limit,
            [phrase("A limit, not failure, ends the range: {why}", why=why)],
        )

    def limits_at(self, point: Point) -> list[Message]:
        result = run(self.plan.with_values({self.name: point.x}))
        return [message for message in result.messages if message.kind == "limit"]

    def safe(self, border: tuple[Point, Point], notes: list[Prose]) -> Result:
        """The passing side of a border, rounded away from it."""
        greatest = border[0].side == "pass"
        inner, outer = border if greatest else border[::-1]
        x = inner.x
        for digits in () if self.slot.domain.whole else range(_DIGITS, 12):
            rounding = Context(digits, ROUND_FLOOR if greatest else ROUND_CEILING)
            # Rounding the outer point too finds a border that lies on a round number.
            tries = (self.unit.to_si(str(rounding.plus(Decimal(repr(self.unit.from_si(p.x)))))) for p in (outer, inner))
            if (found := next((x for x in tries if self.is_safe(x)), None)) is not None:
                x = found
                break
        found_at = {"name": self.name, "value": self.shown(x)}
        said = (
            phrase("{name} = {value} is the greatest value that passes, rounded to the safe side.", **found_at)
            if greatest
            else phrase("{name} = {value} is the least value that passes, rounded to the safe side.", **found_at)
        )
        return self.search.stated(self.at(x), self.unit.from_si(x), [said, *notes])

    def is_safe(self, x: float) -> bool:
        return all(holds for holds, _ in given.sanity(x, self.slot)) and self.measure(x)[0] == "pass"


def _number(raw: Any, slot: given.Slot, name: str) -> float:
    try:
        value = given.read_single(raw, slot)
    except BadValueError as error:
        raise QuestionError(phrase("{name} = {raw} {text}", name=name, raw=raw, text=error.text)) from None
    if not isinstance(value, float):
        raise QuestionError(phrase("{name} is not a number", name=name))
    return value
