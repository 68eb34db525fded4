"""`formula`: one expression."""

from collections.abc import Iterator
from dataclasses import dataclass

from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, equals
from clausula.constructs.keys import FORMULA, Shape
from clausula.language.kinds import Kind
from clausula.language.tree import Formula
from clausula.program.expressions import Site, Value
from clausula.program.lower import Lowering
from clausula.rules import model


@dataclass(frozen=True, eq=False)
class Computed(Construct):
    KEY, ABOUT = "formula", "Its value"

    formula: Formula

    @classmethod
    def shape(cls) -> Shape:
        return Shape(lambda node, reader: cls(FORMULA.read(node, reader)), FORMULA.schema)

    def outcomes(self) -> tuple[Formula, ...]:
        return (self.formula,)

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        return checker.formula(self.formula, declared, rule.name, rule.reads)

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        return lowering.formula(site, self.formula, "clause")

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        yield equals(rule.name, self.formula)
