"""Proving that no input can tell a mutant from its original.

Both are worked out in exact algebra, with each name that they read as an unknown. Every comparison that cannot be
decided splits the work in three (below, on and above its border), and every other condition in two. The mutant is
equivalent if, in each part, both read the same names and give the same value, citations, limits and remarks.
"""

from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import sympy

from clausula.backends.symbolic.trees import Arithmetic
from clausula.constructs import Cases, sole_formula
from clausula.language import kinds, tree
from clausula.language.tree import Formula
from clausula.rules import model
from clausula.rules.dependencies import mentions
from clausula.rules.walking import formulas_in

_PARTS = 300  # beyond this many, the attempt is given up
_HOLDS = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


@dataclass(frozen=True)
class _Part:
    """What is assumed in one part of the inputs' range."""

    ranges: dict[Any, tuple[Any, Any]] = field(default_factory=dict)  # open, or one point
    values: dict[Any, Any] = field(default_factory=dict)  # of the unknowns that a border fixes
    truths: dict[str, bool] = field(default_factory=dict)


class _UndecidedError(Exception):
    def __init__(self, *parts: _Part) -> None:
        self.parts = parts


def is_equivalent(rules: tuple[model.Rule, model.Rule] | None, old: Formula, new: Formula) -> bool:
    """`rules` are the rule that holds the formula and its mutant, if a rule does."""
    whole = rules and any(formula is old for formula in _deciding(rules[0]))
    pending = [_Part()]
    for _ in range(_PARTS):
        if not pending:
            return True
        one, other = _Reading(pending[-1]), _Reading(pending.pop())
        try:
            found = (one.rule(rules[0]), other.rule(rules[1])) if rules and whole else (one.of(old), other.of(new))
        except _UndecidedError as split:
            pending += split.parts
            continue
        if one.names != other.names or one.said != other.said or not _same(*found):
            return False
    return False


def _deciding(rule: model.Rule) -> list[Formula]:
    """The formulas that give a rule its value, where that is all that they do."""
    if isinstance(rule.body, Cases):
        return list(formulas_in(tuple((case.when, case.outcome) for case in rule.body.cases)))
    return list(rule.body.outcomes() or ())


def _same(one: Any, other: Any) -> bool:
    if not (isinstance(one, sympy.Expr) and isinstance(other, sympy.Expr)):
        return bool(one == other)
    return bool(sympy.expand(one - other) == 0)


@dataclass
class _Reading(Arithmetic):
    """The work of one formula or rule within a part."""

    part: _Part
    names: set[str] = field(default_factory=set)  # a name that is read may be missing or out of scope
    said: list[Any] = field(default_factory=list)
    formula: Any = None
    reads: Any = None

    def rule(self, rule: model.Rule) -> Any:
        if not rule.is_input:
            binding = (limit for limit in rule.limits if not (limit.unless or mentions(limit.that, rule.name)))
            if not all(self.of(limit.that) for limit in binding):
                return None
        outcome: Any = sole_formula(rule)
        if isinstance(rule.body, Cases):
            case = next((case for case in rule.body.cases if case.when is None or self.of(case.when)), None)
            if case is None:
                return None
            basis, outcome = case.basis, case.outcome
            self.said += [
                basis.cites,
                basis.also,
                basis.standing,
                basis.errata,
                [limit.that.text for limit in case.limits],
            ]
            self.said += [(remark.text, remark.when and remark.when.text) for remark in basis.remarks]
        if not isinstance(outcome, Formula):
            return outcome
        value = self.of(outcome, rule.reads)
        if rule.reads is not None and kinds.is_plain(outcome.kinds[outcome.tree.span]):
            return value * sympy.Rational(rule.unit.factor)
        return value

    def of(self, formula: Formula, reads: Any = None) -> Any:
        self.formula, self.reads = formula, reads or {}
        return self.value(formula.tree)

    def other(self, node: tree.Expression) -> Any:
        match node:
            case tree.Text():
                return node.value
            case tree.Unary():
                return not self.value(node.operand)
            case tree.Binary(operator="and"):
                return self.value(node.left) and self.value(node.right)
            case tree.Binary(operator="or"):
                return self.value(node.left) or self.value(node.right)
            case tree.Branch():
                return self.value(node.then if self.value(node.condition) else node.otherwise)
            case tree.Compare():
                sides = [self.value(operand) for operand in node.operands]
                if not all(isinstance(side, sympy.Expr) for side in sides):
                    return self.truth(self.written(node))
                links = zip(node.operators, sides, sides[1:], strict=False)
                return all(self.sign(left - right) in _HOLDS[relation] for relation, left, right in links)
            case tree.Among():
                self.value(node.subject)
                return self.truth(self.written(node))
        return self.unknown(node)

    def apply(self, operation: str, *arguments: Any) -> Any:
        if operation in ("min", "max"):
            loses = 1 if operation == "min" else -1
            return reduce(lambda best, term: term if self.sign(best - term) == loses else best, arguments)
        if operation == "abs":
            return arguments[0] * (self.sign(arguments[0]) or 1)
        return super().apply(operation, *arguments)

    def written(self, node: tree.Expression) -> str:
        """What is not looked into is known by its text, and by whether its names are read as plain numbers."""
        return f"{self.formula.text[slice(*node.span)]} {sorted(self.reads) or ''}".strip()

    def unknown(self, node: tree.Expression) -> Any:
        name = node.name if isinstance(node, tree.Name) else self.written(node)
        self.names.add(name)
        kind = self.formula.kinds.get(node.span)
        if isinstance(kind, kinds.Truth):
            return self.truth(name)
        if not isinstance(kind, kinds.Quantity):
            return (name,)
        value = sympy.Symbol(name, real=True).xreplace(self.part.values)
        return value / sympy.Rational(self.reads[name].factor) if name in self.reads else value

    def truth(self, text: str) -> bool:
        if text not in self.part.truths:
            raise _UndecidedError(*(replace(self.part, truths={**self.part.truths, text: it}) for it in (True, False)))
        return self.part.truths[text]

    def sign(self, difference: Any) -> int | None:
        constant, rest = sympy.expand(difference).as_independent(*difference.free_symbols, as_Add=True)
        if not rest.free_symbols:
            if (total := constant + rest).is_comparable:
                return int(sympy.sign(total))
            self.names.add(f"undefined: {self.formula.text}")
            return None
        scale = rest.as_ordered_terms()[0].as_coeff_Mul()[0]
        subject, border, side = sympy.expand(rest / scale), -constant / scale, 1 if scale > 0 else -1
        if not border.is_comparable:
            return self.sign(border)
        low, high = self.part.ranges.get(subject, (-sympy.oo, sympy.oo))
        if low == high:
            return side * int(sympy.sign(low - border))
        if not low < border < high:
            return side if border <= low else -side
        below, on, above = (
            replace(self.part, ranges={**self.part.ranges, subject: ends})
            for ends in ((low, border), (border, border), (border, high))
        )
        raise _UndecidedError(below, above, _solved(on, subject - border))


def _solved(part: _Part, zero: Any) -> _Part:
    """The part with one unknown put in terms of the others, where the equation is linear in it."""
    for unknown in sorted(zero.free_symbols, key=str):
        rest, term = zero.as_independent(unknown, as_Add=True)
        if (slope := term / unknown).is_number:
            fixed = {unknown: -rest / slope}
            return replace(part, values={name: value.xreplace(fixed) for name, value in part.values.items()} | fixed)
    return part
