"""Proving with SymPy that two cases meet at their border. Expressions are built from the checked tree."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy

from clausula.backends.symbolic.trees import Arithmetic
from clausula.catalogue.proofs.cases import Border, CaseProof
from clausula.catalogue.proofs.conditions import Source
from clausula.language import tree
from clausula.language.tree import Formula
from clausula.language.units import Unit

_MOST_OPERATIONS = 40
_NOISE = 1e-9


def is_continuous(proof: CaseProof, border: Border) -> bool:
    """True only if the two formulas are equal on the border, whatever else they name."""
    formulas = [outcome for at in border.cases if isinstance(outcome := proof.cases[at].outcome, Formula)]
    if len(formulas) < 2:
        return False
    (first, _), *others = border.variable.terms
    on_border = {first: sympy.Float(border.value) - sum(factor * sympy.Symbol(key) for key, factor in others)}
    clause, reads = proof.claims.catalogue[proof.rule.clause], proof.rule.reads or {}
    try:
        one, other = (_OnBorder(Source(clause, formula), on_border, reads).value(formula.tree) for formula in formulas)
        if sympy.count_ops(one - other) > _MOST_OPERATIONS:
            return False
        terms, difference = (sympy.expand(part).as_coefficients_dict() for part in (one, one - other))
        return all(abs(float(left)) <= _NOISE * abs(float(terms.get(term, 0))) for term, left in difference.items())
    except (TypeError, ValueError, ArithmeticError):
        return False


@dataclass
class _OnBorder(Arithmetic):
    """A formula with some of its parts given values."""

    source: Source
    values: Mapping[str, Any]
    reads: Mapping[str, Unit]

    def value(self, node: tree.Expression) -> Any:
        if self.source.key(node) in self.values and not isinstance(node, tree.Name):
            return sympy.Dummy() if self.reads else self.values[self.source.key(node)]
        return super().value(node)

    def apply(self, operation: str, *arguments: Any) -> Any:
        if operation != "pow" or arguments[1] in (2, 3, 4):
            return super().apply(operation, *arguments)
        # SymPy would work out any power exactly, however long it took.
        base, exponent = arguments
        is_number = base.is_Number and exponent.is_Number
        return sympy.Float(float(base) ** float(exponent)) if is_number else sympy.Function("power")(base, exponent)

    def other(self, node: tree.Expression) -> Any:
        key = self.source.key(node)
        factor = float(self.reads[node.name].factor) if isinstance(node, tree.Name) and node.name in self.reads else 1
        return self.values.get(key, sympy.Symbol(key)) / factor
