"""Looking for a gap or a jump by running the rule: one input is varied, and each change of case is closed in on.

What is found is real, since the engine computed it. That nothing is found proves nothing.
"""

import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

from clausula.backends.faults import Inquest
from clausula.backends.scalar import ScalarMachine
from clausula.catalogue.proofs import witnesses
from clausula.catalogue.proofs.cases import CaseProof
from clausula.constructs.cases import NO_CASE
from clausula.language import kinds
from clausula.language.ceilings import TooLargeError
from clausula.language.prose import figure
from clausula.program.steps import LOOPS, Mark
from clausula.queries.given import sanity
from clausula.queries.names import reachable, slot_of
from clausula.queries.plan import Plan, prepare
from clausula.queries.result import Query
from clausula.rules import model
from clausula.rules.dependencies import names_in

ROUNDING = 1e-3  # the mismatch that printed coefficients leave at a border
_FACTORS = (-1, 0, 0.01, 0.1, 0.3, 0.6, 1, 1.6, 3, 10, 100)
_EXAMPLES = 3
_WORK = 3_000_000  # steps for one rule, so that the findings do not hang on the machine's speed
_LOOP_WORK = 300


class Jump(NamedTuple):
    cases: tuple[int, int]
    values: tuple[str, str]
    where: str


class _Point(NamedTuple):
    x: float
    case: int | None  # None where there is no value
    value: float
    mark: int
    machine: ScalarMachine


class Scout:
    def __init__(self, proof: CaseProof) -> None:
        self.proof, self.rule, self.claims, self.catalogue = proof, proof.rule, proof.claims, proof.claims.catalogue
        scope = self.catalogue[self.rule.clause].scope
        self.deciding = reachable(self.catalogue, (scope[name] for case in proof.cases for name in names_in(case.when)))
        self.outcomes = {id(case.outcome): at for at, case in enumerate(proof.cases)}
        self.gap = ""
        self.jumps: dict[frozenset[int], Jump] = {}
        self.work = 0

    def explore(self) -> "Scout":
        for given in self._starts():
            plan = self._completed(given)
            if plan and not plan.program.is_slow:
                for name, rule in plan.given.items():
                    if rule and rule.id in self.deciding and name in plan.slots and not rule.domain.whole:
                        with suppress(TooLargeError):
                            self._along(plan, name, rule)
        return self

    def _starts(self) -> Iterator[Mapping[str, Any]]:
        """Inputs that lead to each case, as far as the conditions tell, and those of some examples."""
        starts: list[Mapping[str, Any]] = []
        for taken in self.proof.taken:
            witness = self.proof.search.witness(taken, self.proof.ground) or {}
            starts.append({key.key: key.shown(value) for key, value in witness.items() if key.is_free})
        usable = [e for e in self.catalogue.examples(self.rule.clause) if e.status in ("", "ok", "pass", "fail")]
        own = [example for example in usable if self.rule.name in example.expect] or usable
        starts += [example.given for example in own[:: max(1, len(own) // _EXAMPLES)][:_EXAMPLES]]
        for at, given in enumerate(starts):
            if given not in starts[:at] and self.work < _WORK:
                yield {name: value for name, value in given.items() if name != "annex"}

    def _completed(self, given: Mapping[str, Any]) -> Plan | None:
        """The rule's plan, with some lawful value for each number that is left open and each input that is missing."""
        for _ in range(6):
            plan = prepare(self.catalogue, Query("", (self.rule.id,), given))
            self.work += 20 * len(plan.program.steps)
            if plan.errors or not isinstance(plan.outputs[0].value, int):
                return None
            steps = plan.program.steps
            lacking = [step.data.rule for step in steps if step.op == "fault" and step.data.missing]
            assumed = [step.data.rule for step in steps if step.op == "mark" and step.data.origin == "default"]
            lacking += [rule for rule in assumed if self.claims.variable(rule) in self.proof.constants]
            more = {rule.id: value for rule in lacking if rule.id not in given and (value := self._some_value(rule))}
            if not more:
                break
            given = {**given, **more}
        return plan

    def _some_value(self, rule: model.Rule) -> str:
        if isinstance(rule.kind, kinds.Records):
            return ""
        variable = self.claims.variable(rule)
        if variable.options:
            return variable.shown(variable.options[0])
        limits = witnesses.all_of(self.claims.bounds(rule), *(self.claims.met(rule, limit) for limit in rule.limits))
        # Unremarkable, and unlike its neighbours, so that no two formulas agree by chance.
        size = 2 + zlib.crc32(rule.id.encode()) % 700 / 100
        usual = float(round(size)) if rule.domain.whole else size * float(rule.unit.factor)
        search = witnesses.Search()
        if not search.possible(search.assuming(limits, {variable: usual})):
            usual = (search.witness(limits) or {}).get(variable, usual)
        return variable.shown(usual)

    def _along(self, plan: Plan, name: str, rule: model.Rule) -> None:
        start, variable, slot = plan.inputs[plan.slots[name]], self.claims.variable(rule), slot_of(self.catalogue, rule)
        cuts = self.proof.search.constants(*self.proof.whens, self.proof.ground).get(variable)
        values = {factor * (start or float(rule.unit.factor)) for factor in _FACTORS}
        values |= set(witnesses.candidates(variable, cuts) if cuts else ())
        cost = len(plan.program.steps) * (_LOOP_WORK if any(step.op in LOOPS for step in plan.program.steps) else 1)

        def at(x: float) -> _Point:
            self.work += cost
            return self._point(plan.with_values({name: x}), x, variable)

        lawful = (x for x in sorted(values) if all(holds for holds, _ in sanity(x, slot)) and self.work < _WORK)
        stretches = list(pairwise(point for point in map(at, lawful) if point.case is not None))
        for low, high in stretches:
            size, reach = max(abs(low.value), abs(high.value)), max(abs(low.x), abs(high.x))
            while low.case != high.case and None not in (low.case, high.case) and self.work < _WORK:
                middle = at((low.x + high.x) / 2)
                if high.x - low.x <= 1e-13 * reach or middle.case is None:
                    # A border that is itself in no case is stepped over.
                    near = (
                        (low, high) if middle.case is not None else (at(middle.x + s * 1e-11 * reach) for s in (-1, 1))
                    )
                    far = abs(at(middle.x + 1e-7 * reach).value - at(middle.x - 1e-7 * reach).value)
                    one, other = near
                    # A steep curve is no jump: its two sides draw together as they are approached.
                    if None not in (one.case, other.case) and not abs(one.value - other.value) < far / 2:
                        self._compare(plan, variable, one, other, size)
                    break
                if middle.case not in (low.case, high.case):
                    stretches.append((middle, high))
                low, high = (middle, high) if middle.case == low.case else (low, middle)

    def _point(self, plan: Plan, x: float, variable: witnesses.Variable) -> _Point:
        machine, index = ScalarMachine(plan.program, plan.inputs), plan.outputs[0].step
        value = machine.value(index, machine.top)
        if value != value:
            reasons = [fault.reason for fault in Inquest(machine).faults(index, machine.top)] if not self.gap else []
            if any(reason.rule is self.rule and reason.text == NO_CASE for reason in reasons):
                self.gap = self._where(plan, variable, x)
            return _Point(x, None, value, index, machine)
        while (step := machine.steps[index]).op in ("if", "after"):
            index = machine.needed(step, machine.top)[-1]
        working = step.data.working if isinstance(step.data, Mark) else None
        return _Point(x, self.outcomes.get(id(working.formula)) if working else None, value, index, machine)

    def _compare(self, plan: Plan, variable: witnesses.Variable, low: _Point, high: _Point, size: float) -> None:
        def differ(one: float, other: float) -> bool:
            return not abs(one - other) <= ROUNDING * max(abs(one), abs(other)) + 1e-5 * size

        # Where both formulas agree on one side, the jump is that of a rule beneath them.
        crossed = [
            (near.value, near.machine.value(far.mark, near.machine.top)) for near, far in ((low, high), (high, low))
        ]
        if low.case != high.case and differ(low.value, high.value) and all(differ(*pair) for pair in crossed):
            assert low.case is not None and high.case is not None
            unit = self.rule.unit
            before, after = (f"{figure(unit.from_si(point.value))} {unit.text}".strip() for point in (low, high))
            where = self._where(plan, variable, 0.0 if low.x <= 0 <= high.x else high.x)
            self.jumps.setdefault(frozenset((low.case, high.case)), Jump((low.case, high.case), (before, after), where))

    def _where(self, plan: Plan, variable: witnesses.Variable, x: float) -> str:
        others = [
            (rule, plan.query.given[name]) for name, rule in plan.given.items() if rule and rule.id != variable.key
        ]
        listed = [f"{rule.name} = {value}" for rule, value in others if isinstance(value, str)]
        return ", ".join([witnesses.described({variable: x}), *listed[:8], *["…"] * (len(listed) > 8)])
