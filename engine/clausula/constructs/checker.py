"""Checking the formulas of one file, and the kind of each rule against its body, limits and remarks."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Protocol, cast

from clausula.language import kinds, units
from clausula.language.kinds import TRUTH, Kind, Quantity, Record, Records, Words
from clausula.language.problems import FileError, FormulaError, problem_in
from clausula.language.prose import hint
from clausula.language.tree import Formula
from clausula.language.typecheck import Checker
from clausula.language.yaml_nodes import fail
from clausula.rules import model
from clausula.rules.dependencies import bound_name


def declared_kind(rule: model.Rule) -> Kind | None:
    """The kind that a rule states, or None where its body must tell."""
    if kind := rule.body.own_kind():
        return kind
    if rule.domain.columns:
        return Words(None, tuple((column.name, column.kind) for column in rule.domain.columns))
    if rule.fields:
        return Records(Record({name: column.kind for name, column in rule.fields.items()}))
    if rule.domain.choices is not None:
        return Words(tuple(rule.domain.choices))
    if rule.domain.unit:
        return kinds.measured_in(rule.domain.unit)
    return kinds.measured_in(units.NO_UNIT) if rule.is_input and not rule.body.outcomes() else None


class _Checked(Protocol):
    def check(self, checker: "FileChecker", rule: model.Rule, declared: Kind | None) -> Kind: ...


@contextmanager
def located(formula: Formula) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise FileError([problem_in(formula.place, formula.text, error)]) from None


@dataclass(frozen=True)
class FileChecker:
    """Checks formulas in the scope of one file."""

    scope: Mapping[str, str]
    kind_of_id: Callable[[str], Kind]
    variables: Mapping[str, Kind] = field(default_factory=dict)

    def checker(self, formula: Formula, reads: Mapping[str, units.Unit] | None = None) -> Checker:
        def kind_of(name: str) -> Kind:
            return self.kind_of_id(self.scope[name])

        return Checker(self.scope, kind_of, formula.kinds, reads or {}, self.variables)

    def formula(
        self, formula: Formula, wanted: Kind | None, role: str, reads: Mapping[str, units.Unit] | None = None
    ) -> Kind:
        with located(formula):
            kind = formula.kinds[formula.tree.span] = self.checker(formula, reads).kind(formula.tree)
            if reads is not None and kinds.is_plain(kind) and isinstance(wanted, Quantity):
                return wanted
            if isinstance(kind, Record):
                raise FormulaError("name a field of the item", formula.tree.span)
            if wanted is not None:
                Checker.fit(kind, wanted, role, formula.tree.span)
            return kind

    def conditions(self, *formulas: Formula | None) -> None:
        for formula in formulas:
            if formula:
                self.formula(formula, TRUTH, "this")

    def remarks(self, remarks: tuple[model.Remark, ...]) -> None:
        self.conditions(*(remark.when for remark in remarks))

    def surroundings(self, rule: model.Rule) -> None:
        """Check what may name the rule itself, and so waits until its kind is known."""
        self.conditions(*(part for limit in rule.all_limits() for part in (limit.that, limit.unless)))
        for basis in rule.bases():
            self.remarks(basis.remarks)
        for key, name in (("order_by", rule.order_by), *(("asked_with", name) for name in rule.asked_with)):
            if name and name not in self.scope and ":" not in name:
                fail(rule.place, f"'{key}' takes a name in this file or a rule id, not '{name}'")

    def rule(self, rule: model.Rule) -> Kind:
        for name, unit in (rule.reads or {}).items():
            if name not in self.scope:
                fail(rule.place, f"'reads' names '{name}', which is unknown{hint(name, self.scope)}")
            actual = self.kind_of_id(self.scope[name])
            if kinds.common(actual, kinds.measured_in(unit)) is None:
                fail(rule.place, f"'{name}' is {kinds.describe(actual)} and cannot be read in {unit.text}")
        declared = declared_kind(rule)
        found = cast(_Checked, rule.body).check(self, rule, declared)
        if declared is not None:
            if kinds.common(declared, found) is None:
                fail(rule.place, f"{rule.name} is {kinds.describe(declared)}, but its body is {kinds.describe(found)}")
            return declared
        if not isinstance(found, Quantity) or rule.body.states_its_unit:
            return found
        if found.dimension:
            example = kinds.unit_of(found).text
            fail(rule.place, f"{rule.name} is {kinds.describe(found)}: give it a unit, such as `unit: {example}`")
        return kinds.measured_in(units.NO_UNIT)

    def variable(self, name: Formula, wanted: Kind | None) -> Quantity:
        kind = self.formula(name, wanted, bound_name(name))
        if not isinstance(kind, Quantity):
            fail(name.place, f"{name.text} must be a number")
        return kind
