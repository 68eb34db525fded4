"""`cases`: the first case that holds is taken."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import PROSE, Reader, Shape
from clausula.language import ceilings, kinds, yaml_values
from clausula.language.kinds import Kind
from clausula.language.tree import Formula
from clausula.language.yaml_nodes import Node, fail
from clausula.locale import Prose, phrase, together
from clausula.program.builder import Builder
from clausula.program.expressions import Site, Value, choose, step
from clausula.program.lower import Lowering, cites_of
from clausula.program.steps import Reason, Working
from clausula.rules import model

REFUSALS = {"refuse": "out-of-scope", "invalid": "invalid", "none": "none"}
REFUSED = {"out-of-scope": phrase("out of scope"), "invalid": phrase("invalid"), "none": phrase("no value")}
NO_CASE = phrase("no case applies")
_KEYS = {
    "when": keys.described("A condition", keys.ANY_TEXT),
    "is": keys.described("The value in this case", keys.ANY_TEXT),
    "refuse": keys.described("Why this case is out of scope", PROSE.schema),
    "invalid": keys.described("Why this case is bad input", PROSE.schema),
    "none": keys.described("Why there rightly is no value", PROSE.schema),
} | {name: keys.defined(f"key-{name}") for name in ("valid", *keys.BASIS_KEYS)}


class Refusal(NamedTuple):
    status: str  # out-of-scope, invalid, none
    text: Prose


class Case(NamedTuple):
    when: Formula | None
    outcome: Formula | Refusal
    basis: model.Basis
    limits: tuple[model.Limit, ...]


@dataclass(frozen=True, eq=False)
class Cases(Construct):
    KEY, ABOUT = "cases", "The first case that holds is taken"

    cases: tuple[Case, ...]

    @classmethod
    def shape(cls) -> Shape:
        return Shape(cls._read, keys.schema_of_list(keys.schema_of_record(_KEYS)))

    @classmethod
    def _read(cls, node: Node, reader: Reader) -> "Cases":
        cases: list[Case] = []
        for item in yaml_values.items(node):
            found = yaml_values.record(item, _KEYS)
            outcomes = [name for name in ("is", *REFUSALS) if name in found]
            if len(outcomes) != 1:
                fail(item.place, "a case has one of is, refuse, invalid, none")
            if cases and cases[-1].when is None:
                fail(item.place, "this case is never reached: the one before it has no 'when'")
            said = found[name := outcomes[0]]
            outcome = yaml_values.formula(said) if name == "is" else Refusal(REFUSALS[name], yaml_values.prose(said))
            when = yaml_values.optional_formula(found.get("when"))
            cases.append(Case(when, outcome, reader.basis(found), reader.limits(found.get("valid"))))
        if not cases or len(cases) > ceilings.FORMULA_DEPTH:
            fail(node.place, f"'cases' holds from 1 to {ceilings.FORMULA_DEPTH} cases")
        return cls(tuple(cases))

    def readings(self) -> Iterator[model.Reading]:
        return keys.readings_of(tuple((case.when, case.outcome) for case in self.cases))

    def outcomes(self) -> tuple[Formula, ...]:
        return tuple(case.outcome for case in self.cases if isinstance(case.outcome, Formula))

    def bases(self) -> Iterable[model.Basis]:
        return (case.basis for case in self.cases)

    def limits(self) -> Iterable[model.Limit]:
        return (limit for case in self.cases for limit in case.limits)

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        kind: Kind | None = None
        for case in self.cases:
            checker.conditions(case.when)
            if isinstance(case.outcome, Formula):
                found = checker.formula(case.outcome, declared, rule.name, rule.reads)
                kind = declared or (found if kind is None else kinds.common(kind, found))
                if kind is None:
                    fail(case.outcome.place, f"this case is {kinds.describe(found)}, unlike those before it")
        return kind or declared or kinds.PLAIN

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        def first_of(cases: Sequence[Case], passed: tuple[Working, ...]) -> Value:
            if not cases:
                return refused(lowering.build, rule, Refusal("out-of-scope", NO_CASE), rule.basis, passed)
            case = cases[0]
            condition, working = lowering.working(site, case.when) if case.when else (lowering.build.one, None)
            tried = (working,) if working else ()

            def outcome() -> Value:
                if isinstance(case.outcome, Refusal):
                    return refused(lowering.build, rule, case.outcome, case.basis, tried)
                value = lowering.formula(site, case.outcome, "clause", case.basis, working)
                return lowering.limited(site, value, case.limits, case.basis)

            return choose(lowering.build, step(condition), outcome, lambda: first_of(cases[1:], passed + tried))

        return first_of(self.cases, ())

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        for when, outcome, basis, limits in self.cases:
            says = together(
                [outcome] if isinstance(outcome, Formula) else [REFUSED[outcome.status], outcome.text], ": "
            )
            condition = phrase("if {condition}", condition=when) if when else phrase("otherwise")
            yield Statement(says, Symbol(rule.name), condition, basis, limits)


def refused(build: Builder, rule: model.Rule, refusal: Refusal, basis: model.Basis, why: tuple[Working, ...]) -> int:
    reason = Reason(refusal.status, refusal.text, rule, cites_of(rule, basis), workings=why)
    return build.fault(reason, *(operand for working in why for operand in working.operands.values()))
