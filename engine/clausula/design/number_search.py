"""The value of a number at which each member just passes, with no trust that the outcome changes once or smoothly.

One member's search is a generator that asks for points, so that those of all members are tried together.
"""

from collections.abc import Generator, Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from clausula.backends import progress
from clausula.backends.trace import Shown
from clausula.design.finding import Finding
from clausula.design.subject import QuestionError
from clausula.design.trials import SIDES, Trials
from clausula.jobs.workload import Workload
from clausula.language import kinds
from clausula.language.typed_units import BadValueError
from clausula.locale import Prose, phrase
from clausula.queries import given
from clausula.queries.names import slot_of
from clausula.rules import model
from clausula.sheets.cells import Cells

_DECADES = range(-3, 7)  # of the unknown's own unit
_PER_DECADE = 8
_PER_DECADE_OF_SLOW = 3  # where each point may need a slow kernel
_POINTS_BETWEEN = 48
_PRECISION = 1e-7
_DIGITS = 4
_MEMBERS = 2000  # whose searches are held at once


class Point(NamedTuple):
    x: float
    side: str
    value: float  # the utilisation, or the rule's value


Border = tuple[Point, Point]  # all but touching, and on different sides
Asking = Generator[Sequence[float], list[Point], Any]


class Line:
    """The values that the unknown may take. `wanted` is the rule that must take the value `equals`."""

    def __init__(
        self,
        work: Workload,
        name: str,
        rule: model.Rule,
        between: Sequence[Any],
        wanted: model.Rule | None,
        equals: Any,
    ) -> None:
        self.name, self.unit, self.slot = name, rule.unit, slot_of(work.catalogue, rule)
        self.ends = sorted(_number(end, self.slot, name) for end in between)
        if len(self.ends) not in (0, 2):
            raise QuestionError(phrase("'between' takes two values"))
        self.target, self.margin = None, 0.0
        if wanted:
            self.target = _number(equals, slot_of(work.catalogue, wanted)._replace(nonnegative=False), wanted.name)
            self.margin = 1e-4 * (abs(self.target) or float(wanted.unit.factor))
        self.grids = self._grid(_PER_DECADE), self._grid(_PER_DECADE_OF_SLOW)
        self.work = work.with_column(name, self.cells([self.unit.from_si(self.grids[0][0])] * len(work)), rule.kind)

    def cells(self, values: Sequence[Any]) -> Cells:
        return Cells.of_numbers(np.array(values, float), self.unit.text)

    def is_sound(self, x: float) -> bool:
        return all(holds for holds, _ in given.sanity(x, self.slot))

    def _grid(self, per_decade: int) -> list[float]:
        factor = float(self.unit.factor)
        sizes = [factor * 10 ** (decade + part / per_decade) for decade in _DECADES for part in range(per_decade)]
        points = [0.0, *sizes, *(-size for size in sizes), *(bound.value for bound in self.slot.domain.bounds)]
        if self.unit.is_point:
            points += range(-250, 1500, 200 // per_decade)
        if self.ends:
            low, high = self.ends
            count = _POINTS_BETWEEN * per_decade // _PER_DECADE
            points = [x for x in points if low < x < high]
            points += [low + (high - low) * at / count for at in range(count + 1)]
        points = [float(round(x) if self.slot.domain.whole else x) for x in points]
        if not (sound := sorted(set(filter(self.is_sound, points)))):
            raise QuestionError(phrase("give the range of {name} (--between)", name=self.name))
        return sound

    def findings(self) -> list[Finding]:
        trials, found = Trials(self.work, self.name, self.target), list[Finding]()
        is_slow, count = trials.is_slow().tolist(), len(self.work)
        # In arrays a round takes longer to start than to run, so there are fewer rounds of more points.
        parts = 8 if len(self.work.cases) > len(trials.plans) else 2
        with progress.task("solve") as report:
            for first in range(0, count, _MEMBERS):
                members = range(first, min(first + _MEMBERS, count))
                searches = {it: _Search(self, self.grids[is_slow[it]], parts).run() for it in members}
                with progress.part(report, first / count, len(members) / count):
                    found += _together(trials, searches)
        return self._with_limits(found)

    def _with_limits(self, findings: list[Finding]) -> list[Finding]:
        probes = [(member, x) for member, finding in enumerate(findings) for x in finding.beyond]
        if not probes:
            return findings
        members, xs = zip(*probes, strict=True)
        outcome = self.work.take(np.array(members)).with_column(self.name, self.cells(xs), self.slot.kind).run()
        sayings = list(outcome.sayings)
        for member, said in zip(members, outcome.said.tolist(), strict=True):
            limits = (message for message in sayings[said][1] if message.kind == "limit")
            findings[member] = findings[member]._replace(limits=(*findings[member].limits, *limits))
        return findings


def _together(trials: Trials, searches: dict[int, Asking]) -> list[Finding]:
    asked = {member: next(search) for member, search in searches.items()}
    found, rounds = {}, 0
    with progress.task("solve") as report:
        while asked:
            members = np.repeat(list(asked), [len(xs) for xs in asked.values()])
            xs = [x for own in asked.values() for x in own]
            sides, values = trials.measure(members, np.array(xs))
            points = map(Point, xs, map(SIDES.__getitem__, sides.tolist()), values.tolist())
            for member, own in list(asked.items()):
                try:
                    asked[member] = searches[member].send([next(points) for _ in own])
                except StopIteration as end:
                    found[member] = end.value
                    del asked[member]
            rounds += 1
            report((rounds + 4) / (rounds + 12))
    return [found[member] for member in searches]


class _Search:
    """One member's. Each round cuts a stretch in which the outcome changes into so many `parts`."""

    def __init__(self, line: Line, grid: Sequence[float], parts: int) -> None:
        self.line, self.grid, self.parts = line, grid, parts
        self.name, self.unit, self.is_whole = line.name, line.unit, line.slot.domain.whole
        self.scale = min((abs(x) for x in grid if x), default=1.0)

    def run(self) -> Asking:
        points = yield self.grid
        changes = yield from self.borders(points)
        decided = sorted(p for p in (*points, *(p for pair in changes for p in pair)) if p.side in ("pass", "fail"))
        crossings = [pair for pair in changes if {point.side for point in pair} == {"pass", "fail"}]
        if self.line.target is None and {point.x for point in decided} == {0}:
            # Zero switches off whatever the other values lack, such as an input that only a load calls for.
            decided = [] if any(point.side == "invalid" for point in points) else decided
            points = [point for point in points if point.x or decided]
        if not decided:
            usual = min(points, key=lambda p: (p.side == "invalid", abs(p.x - 10 * float(self.unit.factor))))
            return self.none(usual, phrase("No value of {name} can be checked.", name=self.name))
        if self.line.target is not None:
            return (yield from self.equality(self.line.target, decided, crossings))
        return (yield from self.crossing(decided, crossings) if crossings else self.no_crossing(decided, changes))

    def borders(self, points: Sequence[Point]) -> Asking:
        found = [pair for pair in pairwise(points) if pair[0].side != pair[1].side]
        while any(cuts := [self.cuts(low.x, high.x) for low, high in found]):
            tried = iter((yield [x for xs in cuts for x in xs]))
            # A point between may be on a third side, as when passing lies between failing and a limit.
            stretches = ((low, *[next(tried) for _ in xs], high) for (low, high), xs in zip(found, cuts, strict=True))
            found = [pair for stretch in stretches for pair in pairwise(stretch) if pair[0].side != pair[1].side]
        return found

    def cuts(self, low: float, high: float) -> list[float]:
        if high - low <= _PRECISION * max(abs(low + high) / 2, self.scale):
            return []
        xs = (low + (high - low) * at / self.parts for at in range(1, self.parts))
        return [x for x in dict.fromkeys(x // 1 if self.is_whole else x for x in xs) if low < x < high]

    def shown(self, x: float) -> str:
        return str(Shown(self.unit.from_si(x), self.unit.text))

    def none(self, trial: Point, *notes: Prose, status: str = "") -> Finding:
        return Finding(self.unit.from_si(trial.x), False, None, notes, status)

    def span(self, decided: Sequence[Point]) -> Prose:
        low, high = self.shown(decided[0].x), self.shown(decided[-1].x)
        return phrase("{name} from {low} to {high}", name=self.name, low=low, high=high)

    def others(self, crossings: Iterable[Border]) -> tuple[Prose, ...]:
        listed = "; ".join(self.shown(low.x) for low, _ in crossings)
        return (phrase("The outcome also changes at {listed}.", listed=listed),) if listed else ()

    def equality(self, target: float, decided: list[Point], crossings: list[Border]) -> Asking:
        near = {pair: min(pair, key=lambda point: abs(point.value - target)) for pair in crossings}
        roots = [pair for pair, point in near.items() if abs(point.value - target) <= self.line.margin]
        roots.sort(key=lambda pair: (pair[0].x < 0, abs(pair[0].x)))
        if roots:
            (rounded,) = yield [self.unit.to_si(f"{self.unit.from_si(near[roots[0]].x):.6g}")]
            root = rounded if abs(rounded.value - target) <= self.line.margin else near[roots[0]]
            return Finding(self.unit.from_si(root.x), True, None, self.others(roots[1:]))
        # The least value that a rule takes is touched, never crossed.
        if touched := next((point for point in decided if point.value == target), None):
            return Finding(self.unit.from_si(touched.x), True, phrase("Other values may give it too."))
        never = phrase("The value is not taken for any {span}.", span=self.span(decided))
        jumps = (phrase("It is jumped over at {x}.", x=self.shown(low.x)) for low, _ in crossings)
        return self.none(decided[0], never, *jumps, status="out-of-scope")

    def crossing(self, decided: list[Point], crossings: list[Border]) -> Asking:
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
        found = yield from self.safe(chosen)
        return found._replace(notes=self.others(pair for pair in crossings if pair is not chosen))

    def no_crossing(self, decided: list[Point], changes: list[Border]) -> Asking:
        def past_limits(borders: Iterable[Border], inner: str) -> tuple[float, ...]:
            ends = (pair for pair in borders if {point.side for point in pair} == {inner, "out-of-scope"})
            return tuple(self.unit.from_si(point.x) for pair in ends for point in pair if point.side != inner)

        passing = [point for point in decided if point.side == "pass"]
        if not passing:
            fails = phrase("The check fails for every {span}.", span=self.span(decided))
            found = self.none(decided[len(decided) // 2], fails, status="fail")
            return found._replace(beyond=past_limits(changes, "fail"))
        # The check does not fail next to where it passes, so the answer is a limit, if its worse end is at one.
        first, last = passing[0].value, passing[-1].value
        worse = passing[-1] if last > first else passing[0]
        limit = next((pair for pair in changes if worse in pair and past_limits([pair], "pass")), None)
        if limit is None or not abs(first - last) > 0:
            passes = phrase("The check passes for every {span} that can be checked.", span=self.span(passing))
            return self.none(
                worse, passes, *self.others(it for it in changes if passing[0].x <= it[0].x < passing[-1].x)
            )
        found = yield from self.safe(limit)
        return found._replace(beyond=past_limits([limit], "pass"))

    def safe(self, border: Border) -> Asking:
        """The passing side of a border, rounded away from it."""
        is_greatest = border[0].side == "pass"
        inner, outer = border if is_greatest else border[::-1]
        for tries in () if self.is_whole else self.roundings(inner, outer):
            tried = yield tries
            if passing := [point for point in tried if point.side == "pass"]:
                inner = passing[0]
                break
        lead = (
            phrase("{name} is the greatest value that passes, rounded to the safe side.", name=self.name)
            if is_greatest
            else phrase("{name} is the least value that passes, rounded to the safe side.", name=self.name)
        )
        return Finding(self.unit.from_si(inner.x), True, lead)

    def roundings(self, inner: Point, outer: Point) -> Iterator[list[float]]:
        for digits in range(_DIGITS, 12):
            rounding = Context(digits, ROUND_FLOOR if inner.x < outer.x else ROUND_CEILING)
            # Rounding the outer point too finds a border that lies on a round number.
            xs = (self.unit.to_si(str(rounding.plus(Decimal(repr(self.unit.from_si(p.x)))))) for p in (outer, inner))
            if tries := list(filter(self.line.is_sound, dict.fromkeys(xs))):
                yield tries


def _number(raw: Any, slot: given.Slot, name: str) -> float:
    try:
        value = given.read_single(raw, slot) if isinstance(slot.kind, kinds.Quantity) else None
    except BadValueError as error:
        raise QuestionError(phrase("{name} = {raw} {text}", name=name, raw=raw, text=error.text)) from None
    if not isinstance(value, float):
        raise QuestionError(phrase("{name} is not a number", name=name))
    return value
