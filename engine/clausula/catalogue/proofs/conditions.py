"""The conditions of clause files as claims that can be proved."""

import math
from collections.abc import Callable, Iterable
from itertools import product
from typing import Any, NamedTuple

from clausula.catalogue.proofs.witnesses import RELATIONS, Claim, Search, Test, Variable, all_of, any_of, opposite
from clausula.constructs import Computed, Lookup
from clausula.language import kinds, tree, units
from clausula.language.tree import Formula
from clausula.rules import model
from clausula.rules.catalogue import Catalogue
from clausula.rules.dependencies import mentions

_MIRRORED = str.maketrans("<>", "><")
_CONSTANT = ""
_Sum = dict[str, float]  # the factor of each term, by its key


class Source(NamedTuple):
    clause: model.Clause
    formula: Formula

    def text(self, node: tree.Expression) -> str:
        return self.formula.text[slice(*node.span)]

    def key(self, node: tree.Expression) -> str:
        """The same for a rule in any file, and for the same words within one."""
        if isinstance(node, tree.Name):
            rule_id = self.clause.scope[node.name]
            return self.clause.wires.get(rule_id, rule_id)
        return f"{self.clause.id} {self.text(node).replace(' ', '')}"


class Claims:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._variables: dict[str, Variable] = {}
        self._known: dict[tuple[str, str], Any] = {}

    def of(self, rule: model.Rule, formula: Formula | None) -> Claim:
        """A condition that stands in a rule."""
        source = formula and Source(self.catalogue[rule.clause], formula)
        return self._claim(source, source.formula.tree) if source else True

    def met(self, rule: model.Rule, limit: model.Limit) -> Claim:
        """That a limit lets the calculation go on."""
        return any_of(self.of(rule, limit.that), self.of(rule, limit.unless) if limit.unless else False)

    def variable(self, rule: model.Rule) -> Variable:
        return self._variable(rule.id, rule.name, rule.kind, rule)

    def ground(
        self, rule: model.Rule, claims: Iterable[Claim], unbounded: Callable[[str], bool] | None = None
    ) -> Claim:
        """Where a rule's cases matter: within its limits, and the limits and bounds of what the claims name."""
        parts = [self.met(rule, limit) for limit in rule.limits if not mentions(limit.that, rule.name)]
        for variable in Search().constants(*claims, *parts):
            if variable.rule:
                parts += [self.met(variable.rule, limit) for limit in variable.rule.limits]
        for variable in Search().constants(*claims, *parts):
            if variable.rule and variable.terms and not (unbounded and unbounded(variable.rule.id)):
                parts.append(self.bounds(variable.rule))
        return all_of(*parts)

    def bounds(self, rule: model.Rule) -> Claim:
        domain, variable = rule.domain, self.variable(rule)
        tests = [Test(variable, model.BOUND_SIGNS[bound.relation], _rounded(bound.value)) for bound in domain.bounds]
        nonnegative = self.catalogue.document(rule.clause.partition("/")[0]).nonnegative
        if rule.is_input and domain.refuses_negatives(nonnegative):
            tests.append(Test(variable, ">=", 0.0))
        return all_of(*tests)

    def _claim(self, source: Source, node: tree.Expression) -> Claim:
        match node:
            case tree.Binary(operator="and" | "or"):
                join = all_of if node.operator == "and" else any_of
                return join(self._claim(source, node.left), self._claim(source, node.right))
            case tree.Unary(operator="not"):
                return opposite(self._claim(source, node.operand))
            case tree.Among():
                subject = self._whole(source, node.subject, kinds.Words(None))
                # Not an `or`, whose sides would be judged one by one: a choice listed in two cases is a mistake.
                outside = all_of(*(Test(subject, "!=", text.value) for text in node.texts))
                return outside if node.negated else opposite(outside)
            case tree.Compare():
                links = zip(node.operands, node.operators, node.operands[1:], strict=False)
                return all_of(*(self._comparison(source, *link) for link in links))
        variable = self._whole(source, node, kinds.TRUTH)
        rule = variable.rule
        if rule and isinstance(body := rule.body, Computed) and not rule.limits and rule.reads is None:
            claim: Claim = self._once("claim", rule, lambda: self.of(rule, body.formula))
            return claim
        return Test(variable, "==", True)

    def _comparison(self, source: Source, left: tree.Expression, relation: str, right: tree.Expression) -> Claim:
        if isinstance(left, tree.Text):
            left, right = right, left
        if isinstance(right, tree.Text):
            return Test(self._whole(source, left, kinds.Words(None)), relation, right.value)
        if not all(isinstance(self._kind(source, side, kinds.PLAIN), kinds.Quantity) for side in (left, right)):
            label = f"{source.text(left)} == {source.text(right)}"
            return Test(self._variable(f"{source.clause.id} {label}", label, kinds.TRUTH), relation, True)
        total = _plus(self._sum(source, left), self._sum(source, right), -1)
        constant = total.pop(_CONSTANT, 0.0)
        terms = sorted((key, factor) for key, factor in total.items() if factor)
        if not terms:
            return bool(RELATIONS[relation](0.0 if abs(constant) < 1e-12 else constant, 0.0))
        # Scaled by its first term, `b > 2 * h` is about the same variable as `h >= b / 2`.
        lead = terms[0][1]
        terms = [(key, _rounded(factor / lead)) for key, factor in terms]
        variable = self._variables[terms[0][0]] if len(terms) == 1 else self._combined(terms)
        return Test(variable, relation if lead > 0 else relation.translate(_MIRRORED), _rounded(-constant / lead))

    def _combined(self, terms: list[tuple[str, float]]) -> Variable:
        first, *others = (self._variables[key] for key, _ in terms)
        label = first.label
        for variable, (_, factor) in zip(others, terms[1:], strict=True):
            label += (" + " if factor > 0 else " - ") + (f"{abs(factor):g} * " * (abs(factor) != 1)) + variable.label
        return Variable(repr(terms), label, units.unit("K") if first.unit.is_point else first.unit, terms=tuple(terms))

    def _sum(self, source: Source, node: tree.Expression) -> _Sum:
        match node:
            case tree.Number():
                return {_CONSTANT: node.value}
            case tree.Unary():
                return _plus({}, self._sum(source, node.operand), -1)
            case tree.Binary(operator="+" | "-"):
                sign = 1 if node.operator == "+" else -1
                return _plus(self._sum(source, node.left), self._sum(source, node.right), sign)
            case tree.Binary(operator="*" | "/"):
                left, right = self._sum(source, node.left), self._sum(source, node.right)
                if right.keys() == {_CONSTANT} and (factor := right[_CONSTANT]):
                    return _plus({}, left, factor if node.operator == "*" else 1 / factor)
                if left.keys() == {_CONSTANT} and node.operator == "*":
                    return _plus({}, right, left[_CONSTANT])
        variable = self._whole(source, node, kinds.PLAIN)
        if variable.options and len(variable.options) == 1:
            return {_CONSTANT: variable.options[0]}
        return {variable.key: 1.0}

    def _kind(self, source: Source, node: tree.Expression, otherwise: kinds.Kind) -> kinds.Kind:
        if isinstance(node, tree.Name):
            return self.catalogue.rule(source.key(node)).kind
        return source.formula.kinds.get(node.span, otherwise)

    def _whole(self, source: Source, node: tree.Expression, otherwise: kinds.Kind) -> Variable:
        if isinstance(node, tree.Name):
            return self.variable(self.catalogue.rule(source.key(node)))
        return self._variable(source.key(node), source.text(node), self._kind(source, node, otherwise))

    def _variable(self, key: str, label: str, kind: kinds.Kind, rule: model.Rule | None = None) -> Variable:
        if key not in self._variables:
            if isinstance(kind, kinds.Quantity):
                few = self._values(rule) if rule else None
                options = tuple(sorted(map(_rounded, few))) if few else None
                self._variables[key] = Variable(key, label, kinds.unit_of(kind), options, rule, ((key, 1.0),))
            else:
                texts = kind.choices if isinstance(kind, kinds.Words) else (True, False)
                self._variables[key] = Variable(key, label, options=texts, rule=rule)
        return self._variables[key]

    def _values(self, rule: model.Rule) -> set[float] | None:
        """The few numbers that a rule can come to, as a class does; None if they are not known to be few."""

        def found() -> set[float] | None:
            if isinstance(rule.body, Lookup):
                return rule.body.few_values()
            outcomes = None if rule.is_input else rule.body.outcomes()
            return None if outcomes is None else _union(self._among(rule, outcome.tree) for outcome in outcomes)

        is_fixed = isinstance(rule.kind, kinds.Quantity) and rule.reads is None and not rule.national
        values: set[float] | None = self._once("values", rule, found) if is_fixed else None
        return values

    def _among(self, rule: model.Rule, node: tree.Expression) -> set[float] | None:
        match node:
            case tree.Number():
                return {node.value}
            case tree.Name() | tree.InContext():
                name = node.name if isinstance(node, tree.Name) else node.rule.name
                return self._values(self.catalogue.rule(self.catalogue[rule.clause].scope[name]))
            case tree.Branch():
                return _union(self._among(rule, arm) for arm in (node.then, node.otherwise))
            case tree.Apply(function="min" | "max"):
                return _union(self._among(rule, argument) for argument in node.arguments)
            case tree.Binary(operator="+"):
                sides = self._among(rule, node.left) or (), self._among(rule, node.right) or ()
                return _union([{one + other for one, other in product(*sides)}])
        return None

    def _once(self, what: str, rule: model.Rule, compute: Callable[[], Any]) -> Any:
        if (what, rule.id) not in self._known:
            self._known[what, rule.id] = None  # a context may lead back to the rule
            self._known[what, rule.id] = compute()
        return self._known[what, rule.id]


def _union(parts: Iterable[set[float] | None]) -> set[float] | None:
    found: set[float] = set()
    for part in parts:
        if not part:
            return None
        found |= part
    return found if len(found) <= 64 else None


def _plus(left: _Sum, right: _Sum, factor: float) -> _Sum:
    return {key: left.get(key, 0.0) + factor * right.get(key, 0.0) for key in left | right}


def _rounded(value: float) -> float:
    """Numbers within a part in 10¹² are one number to the language."""
    return float(f"{value:.12g}") + 0.0 if math.isfinite(value) else math.copysign(1e300, value)
