"""Which inputs move a result most. Each is really changed and the query run again, so steps and limits tell."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from clausula.backends.scalar import ScalarMachine
from clausula.backends.trace import cites_in_use
from clausula.design.subject import QuestionError
from clausula.language import kinds
from clausula.locale import phrase
from clausula.program.steps import LOOPS, Mark
from clausula.queries import given
from clausula.queries.names import slot_of
from clausula.queries.plan import Plan, prepare
from clausula.queries.result import Displayed, Message, Query, Result
from clausula.queries.run import run
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

_JUMP = 0.01  # of the result; a smaller one counts in the change, but is not pointed out
_HALVINGS = 12


class Link(NamedTuple):
    rule: str
    cites: tuple[str, ...]


class Jump(NamedTuple):
    """A jump in the result: the input's value there, and the first rule that jumps."""

    at: float
    rule: str
    cites: tuple[str, ...]


class Side(NamedTuple):
    """The input moved one way to `at`, in its unit. A `limit` stopped it short of the whole step."""

    at: float
    value: float
    status: str
    limit: Message | None = None
    step: Jump | None = None


class Influence(NamedTuple):
    name: str
    at: float
    unit: str
    origin: str  # given, default
    change: float  # the greater of the two changes in the result, without its sign
    elasticity: float | None  # mean per cent of the result for one of the input; None across a step or a peak
    down: Side
    up: Side
    through: tuple[Link, ...]  # the rules that carry the change, from the input on


@dataclass(frozen=True)
class Ranking(Displayed):
    """`influences` are those on `result.values[of]`, greatest first, each input moved by `step` per cent."""

    result: Result
    of: str = ""
    step: float = 0
    influences: tuple[Influence, ...] = ()
    unranked: tuple[str, ...] = ()  # choices, lists and zeros have no per cent


def influence(catalogue: Catalogue, query: Query, step: float = 10) -> Ranking:
    try:
        if isinstance(step, bool) or not isinstance(step, int | float) or not 0.1 <= step <= 90:
            raise QuestionError(phrase("the step is from 0.1 to 90 per cent"))
        plan = prepare(catalogue, query)
        if plan.shapes:
            raise QuestionError(phrase("influence takes one member, not arrays"))
        result = run(plan)
        if result.status in ("invalid", "out-of-scope"):
            return Ranking(result)
        of = "utilisation" if query.check else plan.outputs[0].name
        if len(query.rules) > 1 or of not in result.values or not isinstance(result.values[of].value, float):
            raise QuestionError(
                phrase(
                    "there is no one number '{of}' to rank by; name one rule that has a number, as CLAUSE:NAME", of=of
                ),
            )
    except QuestionError as error:
        return Ranking(error.result(query))
    found, unranked = [], []
    for name, key, rule, own_plan in _inputs(catalogue, plan, of):
        if key in own_plan.slots and own_plan.inputs[own_plan.slots[key]]:
            line = _Line(catalogue, own_plan, key, rule, of)
            # Merely to give a default can change the method, where a clause asks whether it was given.
            if math.isclose(line.value(line.x), result.values[of].value, rel_tol=1e-9):
                found.append(line.influence(name, "given" if own_plan is plan else "default", step / 100))
                continue
        unranked.append(name)
    return Ranking(result, of, step, tuple(sorted(found, key=lambda one: -one.change)), tuple(unranked))


def _inputs(catalogue: Catalogue, plan: Plan, of: str) -> Iterator[tuple[str, str, model.Rule, Plan]]:
    """What was given, then the defaults that are plain numbers, each with its key in a plan in which it varies."""
    yield from ((name, name, rule, plan) for name, rule in plan.given.items() if rule)
    alone = run(replace(plan, outputs=tuple(output for output in plan.outputs if output.name == of)))
    defaults = {step.definition: step for step in alone.trace if step.origin == "default" and not step.context}
    for rule, step in defaults.items():
        if isinstance(rule.kind, kinds.Quantity) and step.value and step.worked and not step.worked.operands:
            values = {**plan.query.given, rule.id: (step.value, step.unit) if step.unit else step.value}
            yield plan.name_of(rule), rule.id, rule, prepare(catalogue, plan.query._replace(given=values))


class _Line:
    """The result as one input varies, in SI."""

    def __init__(self, catalogue: Catalogue, plan: Plan, key: str, rule: model.Rule, of: str) -> None:
        self.plan, self.key, self.rule, self.of = plan.without_secondary(), key, rule, of
        self.slot, self.x = slot_of(catalogue, rule), float(plan.inputs[plan.slots[key]])
        self.output = next(output for output in plan.outputs if output.name == of)
        self.result, self.untraced = cache(self._result), cache(self._untraced)

    def _result(self, x: float) -> Result:
        for holds, error in given.sanity(x, self.slot):
            if not holds:
                text = f"{self.plan.name_of(self.rule)} {error.text.say(self.plan.query.lang)}"
                return Result("invalid", messages=(Message("error", text, self.rule.basis.cites, self.rule.id),))
        return run(self.plan.with_values({self.key: x}))

    def value(self, x: float) -> float:
        result = self.result(x)
        value = None if result.status in ("invalid", "out-of-scope") else result.values[self.of].value
        return math.nan if value is None else float(value)

    def machine(self, x: float) -> ScalarMachine:
        return ScalarMachine(self.plan.program, self.plan.with_values({self.key: x}).inputs)

    def _untraced(self, x: float) -> float:
        machine = self.machine(x)
        return float(machine.value(self.output.step, machine.top)) / float(self.output.rule.unit.factor)

    def influence(self, name: str, origin: str, share: float) -> Influence:
        stride, base, unit = abs(self.x) * share, self.value(self.x), self.rule.unit
        stride = max(1, round(stride)) if self.rule.domain.whole else stride
        (low, _), (high, _) = ends = [self.reached(self.x + sign * stride) for sign in (-1, 1)]
        down, up = (
            Side(unit.from_si(end), self.value(end), self.result(end).status, limit, self.step_towards(end))
            for end, limit in ends
        )
        elasticity = None
        if base and high > low and not (down.step or up.step) and (down.value - base) * (up.value - base) <= 0:
            elasticity = (up.value - down.value) / (high - low) * self.x / base + 0.0
        farthest = max(high, low, key=lambda end: abs(self.value(end) - base))
        change, through = abs(self.value(farthest) - base), self.through(self.x, farthest, 1e-12)
        return Influence(name, unit.from_si(self.x), unit.text, origin, change, elasticity, down, up, through)

    def reached(self, end: float) -> tuple[float, Message | None]:
        """How far towards `end` there is a result, and why no farther."""
        if not math.isnan(self.value(end)):
            return end, None
        inside = self.x
        for _ in range(_HALVINGS):
            middle = (inside + end) / 2
            middle = round(middle) if self.rule.domain.whole else middle
            inside, end = (inside, middle) if math.isnan(self.value(middle)) else (middle, end)
        return inside, next(iter(self.result(end).messages), Message("limit", self.result(end).status))

    def step_towards(self, end: float) -> Jump | None:
        """Close in on the part of the way that departs most from the typical slope, for as long as it stands out."""
        if end == self.x or self.rule.domain.whole:
            return None

        def rise(span: tuple[float, float]) -> float:
            return self.untraced(span[1]) - self.untraced(span[0])

        def surprise(span: tuple[float, float]) -> float:
            return abs(rise(span) - slope * (span[1] - span[0]))

        thirds = list(pairwise([self.x, (2 * self.x + end) / 3, (self.x + 2 * end) / 3, end]))
        slope = median(map(rise, thirds)) * 3 / (end - self.x)
        span = max(thirds, key=surprise)
        for _ in range(_HALVINGS):
            if not surprise(span) > _JUMP * abs(self.untraced(self.x)):
                return None
            middle = sum(span) / 2
            span = max((span[0], middle), (middle, span[1]), key=surprise)
        first = next(iter(self.through(*span, _JUMP / 10)), Link(self.output.rule.id, ()))
        return Jump(self.rule.unit.from_si(sum(span) / 2), *first)

    def through(self, start: float, end: float, least: float) -> tuple[Link, ...]:
        """The cited rules by which the result changes between two points, by more than the share `least`."""
        machines = self.machine(start), self.machine(end)
        links: dict[str, Link] = {}

        def needed(machine: ScalarMachine, index: int) -> list[int]:
            step = machine.steps[index]
            if step.free or step.op in LOOPS:
                return list(step.parts)
            if step.op in ("min", "max"):
                return [x for x in step.args if machine.value(x, machine.top) == machine.value(index, machine.top)]
            return list(step.args[-1:] if step.op == "after" else machine.needed(step, machine.top))

        def mark_at(machine: ScalarMachine, index: int) -> object:
            step = machine.steps[index]
            return mark_at(machine, needed(machine, index)[-1]) if step.op in ("if", "after") else step.data

        @cache
        def moves(index: int) -> bool:
            step = machines[0].steps[index]
            if not step.free and step.op != "kernel":
                one, other = (machine.value(index, machine.top) for machine in machines)
                if not (isinstance(one, float) and isinstance(other, float)):
                    return True
                if math.isclose(one, other, rel_tol=least) or (one != one and other != other):
                    return False
            moved = [moves(part) for part in dict.fromkeys(x for machine in machines for x in needed(machine, index))]
            if (step.free or step.op == "kernel") and not any(moved):
                return False
            # A rule with cases has a mark for each, beneath the branch, and neither need change by itself.
            before, after = (step.data if step.free else mark_at(machine, index) for machine in machines)
            if isinstance(before, Mark) and isinstance(after, Mark) and before.rule is after.rule:
                cites = cites_in_use(after, self.plan.standard)
                if cites and after.origin in ("clause", "passed") and not after.rule.is_private:
                    links.setdefault(after.rule.id, Link(after.rule.id, cites))
            return True

        moves(self.output.step)
        return tuple(links.values())
