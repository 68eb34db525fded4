"""Steps as SymPy expressions.

A symbol is the number of its rule in the rule's declared unit, and so is the result. Steps hold SI values,
so each term carries the factor that would bring it to SI, and factors meet only where terms are added or compared.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache, partial
from itertools import pairwise

import sympy
from sympy import S

from clausula.backends.faults import UNDEFINED
from clausula.backends.scalar import ScalarMachine
from clausula.backends.symbolic import algebra
from clausula.backends.symbolic.algebra import UNDECIDED, Choice, Expr, Piecewise, negation, number, relation, truth
from clausula.backends.symbolic.open_rules import Instance, OpenLowering, Reach, Relation
from clausula.backends.symbolic.terms import (
    Condition,
    Term,
    common_scale,
    compared,
    constant,
    hidden,
    joined,
    no_value,
    operation,
)
from clausula.constructs import Lookup
from clausula.language import kinds, units
from clausula.language.ceilings import TooLargeError
from clausula.locale import phrase
from clausula.program.arithmetic import OPERATIONS
from clausula.program.steps import LOOPS, Reason, Search
from clausula.rules import model

# Beyond these sizes a rule keeps its name: SymPy walks an expression as a tree, however much of it is shared.
_MOST_NODES, _MOST_IN_A_RULE = 20_000, 1_000
_TOO_LARGE = phrase("the formula is too large to write out")


class _NeedsListError(Exception):
    """A list lies beneath that was not given, or whose length hangs on a symbol."""


class Translation:
    def __init__(
        self,
        lowering: OpenLowering,
        machine: ScalarMachine,
        root: int,
        symbols: set[int],
        kept: set[int],
        name_of: Callable[[model.Rule], str],
    ) -> None:
        self.machine, self.steps, self.texts = machine, machine.steps, machine.program.texts
        self.reach, self.catalogue, self.name_of = Reach(machine, symbols), lowering.catalogue, name_of
        self.root, self.symbols, self.kept, self.not_given = root, symbols, kept, lowering.not_given
        self.too_large: dict[model.Rule, None] = {}
        self.rules: dict[Expr, model.Rule] = {}  # what each symbol and named function stands for
        self._leaves = {step: rule for rule, step in lowering.free.items()} | {
            index: self.steps[index].data.rule for index in symbols
        }
        self._namesakes = Counter(map(name_of, set(self._leaves.values())))
        self._heads: dict[tuple[str, tuple[str, ...]], dict[object, Expr]] = {}
        self._terms: dict[tuple[int, bool], Term] = {}
        self._owners: list[model.Rule] = []
        self.size = cache(self._size)

    def of(self, index: int, rule: model.Rule) -> Term:
        """A rule's step, in the rule's unit."""
        term, scale = self._within(index, rule), float(rule.unit.factor)
        expr = truth(term.expr) if isinstance(rule.kind, kinds.Truth) else term.at(scale)
        return Term(expr, scale, term.conditions)

    def term(self, index: int, texts: bool = False) -> Term:
        """`texts` says that the cells of a table beneath are texts."""
        if (index, texts) not in self._terms:
            self._terms[index, texts] = self._term(index, texts)
        if self._weight(self._terms[index, texts]) > _MOST_NODES:
            raise TooLargeError(_TOO_LARGE)
        return self._terms[index, texts]

    def _weight(self, term: Term) -> int:
        return self.size(term.expr) + sum(self.size(condition.that) for condition in term.conditions)

    def _size(self, expr: Expr) -> int:
        return 1 + sum(map(self.size, expr.args))

    def _term(self, index: int, texts: bool) -> Term:
        op, args, data, _, known, _ = self.steps[index]
        if index in self._leaves:
            return self._leaf(index)
        match op:
            case "const" if isinstance(data, str):
                return Term(Choice(data))
            case "const" | "cell":
                assert known is not None
                if texts and op == "cell":
                    return Term(Choice(self.texts[int(known)]))
                return Term(sympy.pi if known == math.pi else number(known))
            case "input":
                return Term(number(self.machine.inputs[data]))
            case "fault" if data.missing:
                raise _NeedsListError
            case "fault":
                return no_value(data)
            case "mark":
                return self.term(args[0], isinstance(data.rule.kind, kinds.Words))
            case "after" if isinstance(data, Instance):
                return self._instance(index, data.rule)
            case "after" if isinstance(data, Relation):
                return self._relation(*data)
            case "after":
                return self._after(args, texts)
            case "lt" | "le":
                return self._relation("<" if op == "lt" else "<=", *args)
            case "over" | "under":  # before rounding, where it matters only to a number
                if not self.term(args[0]).expr.is_Number:
                    return self.term(args[0])
            case "not":
                term = self.term(args[0])
                return Term(negation(truth(term.expr)), 1.0, hidden(term.conditions))
            case "limit":
                term = self.term(args[0])
                own = () if (holds := truth(term.expr)) is S.true else (Condition(holds, data),)
                return Term(S.One, 1.0, hidden(term.conditions) + own)
            case "if":
                test = self.term(args[0])
                return self._chosen(test, [(truth(test.expr), args[1]), (S.true, args[2])], texts)
            case "pick":
                test = self.term(args[0])
                arms = [(compared("==", test, Term(S(at))), arg) for at, arg in enumerate(args[1:])]
                return self._chosen(test, arms, texts, data)
            case "lookup":
                return self._lookup(args, data, texts)
        if op in OPERATIONS:
            return operation(op, [self.term(arg) for arg in args])
        return self._opaque_step(index)

    def _within(self, index: int, rule: model.Rule) -> Term:
        scale = float(rule.unit.factor)
        if not self.reach.is_open(index) and not math.isnan(value := self.machine.value(index, self.machine.top)):
            return Term(constant(value, rule.kind, self.texts), scale)
        self._owners.append(rule)
        try:
            term = self.term(index)
        except _NeedsListError:
            term = self._opaque(index, self.name_of(rule), rule.kind, rule)
        finally:
            self._owners.pop()
        return term

    def _instance(self, index: int, rule: model.Rule) -> Term:
        """A rule written out or, where that would bury the formula, left under its name."""
        value = self.steps[index].args[0]
        if rule.is_private and index != self.root:
            return self._within(value, rule)

        def must_vary() -> bool:
            return index == self.root or not self.kept.isdisjoint(self.reach.beneath(index))

        with suppress(TooLargeError):
            term = self._within(value, rule)
            if self._weight(term) <= _MOST_IN_A_RULE or isinstance(rule.body, Lookup) or must_vary():
                return term
        self.too_large[rule] = None
        if must_vary():
            return self._opaque(value, self.name_of(rule), rule.kind, rule)
        self._leaves[index] = rule
        self.symbols.add(index)
        return self._leaf(index)

    def _head(self, name: str, parameters: Sequence[str], key: object, make: Callable[[str], Expr]) -> Expr:
        """A symbol or a function. What differs, as one rule under two wirings does, never shares a name."""
        alike = self._heads.setdefault((name, tuple(parameters)), {})
        if key not in alike:
            alike[key] = make(f"{name}_{len(alike) + 1}" if alike else name)
        return alike[key]

    def _symbol(self, rule: model.Rule, setting: object = ()) -> Expr:
        name = rule.id if self._namesakes[self.name_of(rule)] > 1 else self.name_of(rule)
        symbol = self._head(name, (), (rule, setting), sympy.Symbol)
        self.rules[symbol] = rule
        return symbol

    def _leaf(self, index: int) -> Term:
        rule, instance = self._leaves[index], self.steps[index].data
        if not isinstance(instance, Instance) or not instance.bound:
            return Term(self._symbol(rule, getattr(instance, "setting", ())), float(rule.unit.factor))
        targets = list(map(self.catalogue.rule, instance.bound))
        values = [self.of(step, target) for step, target in zip(instance.bound.values(), targets, strict=True)]
        parameters = list(map(self.name_of, targets))
        key = rule, instance.setting, tuple(targets)
        function = self._head(self.name_of(rule), parameters, key, partial(algebra.named, parameters=parameters))
        self.rules[function] = rule
        # A context's value counts only if the rule comes to use it, so its conditions are not the caller's.
        return Term(function(*(value.expr for value in values)), float(rule.unit.factor))

    def _opaque_step(self, index: int) -> Term:
        op, args, data, *_ = self.steps[index]
        owner = self._owners[-1]
        if not self.reach.is_open(index):
            value = self.machine.value(index, self.machine.top)
            reason = data.reason if op in LOOPS else data if isinstance(data, Reason) else UNDEFINED
            return Term(S.One if op == "kernel" else number(value)) if value == value else no_value(reason)
        if op in ("evolve", "solve"):
            rule = data.reason.rule
            if data.mode == "time":
                return self._opaque(index, f"time_to_{rule.name}", kinds.measured_in(units.unit("min")))
            is_peak = data.mode == "peak"
            return self._opaque(index, "peak_" * is_peak + self.name_of(rule), rule.kind, None if is_peak else rule)
        if op == "applies":
            subject = getattr(self.steps[args[0]].data, "rule", owner)
            return self._opaque(index, f"applies_{subject.name}", kinds.TRUTH)
        raise _NeedsListError

    def _opaque(self, index: int, name: str, kind: kinds.Kind, rule: model.Rule | None = None) -> Term:
        """A named function of the symbols beneath a step, which the scalar back end works out once they are numbers."""
        leaves = list(filter(self.reach.is_leaf, self.reach.beneath(index)))
        rules = [self._leaves.get(leaf) or self.steps[leaf].data.rule for leaf in leaves]
        args = [
            self._leaf(leaf).expr if leaf in self._leaves else self._symbol(of)
            for leaf, of in zip(leaves, rules, strict=True)
        ]

        def compute(values: Sequence[Expr]) -> Expr:
            machine = ScalarMachine(self.machine.program, self.machine.inputs)
            for leaf, of, value in zip(leaves, rules, values, strict=True):
                if isinstance(value, Choice):
                    machine.top.values[leaf] = self.texts.index(value.text) if value.text in self.texts else -1.0
                else:
                    machine.top.values[leaf] = float(algebra.numeric(value)) * float(of.unit.factor)
            return constant(machine.value(index, machine.top), kind, self.texts)

        parameters = [str(arg) if arg.is_Symbol else self.name_of(of) for arg, of in zip(args, rules, strict=True)]
        function = self._head(name, parameters, index, partial(algebra.named, parameters=parameters, compute=compute))
        if rule:
            self.rules[function] = rule
        return Term(function(*args), float(kinds.unit_of(kind).factor))

    def _relation(self, operator: str, left: int, right: int) -> Term:
        sides = self.term(left), self.term(right)
        return Term(compared(operator, *sides), 1.0, hidden(joined(sides)))

    def _after(self, args: Sequence[int], texts: bool) -> Term:
        conditions = hidden(joined(map(self.term, args[:-1])))
        if any(condition.that is S.false for condition in conditions):
            return Term(S.NaN, 1.0, conditions)
        term = self.term(args[-1], texts)
        return term._replace(conditions=tuple(dict.fromkeys(conditions + term.conditions)))

    def _chosen(
        self, test: Term, arms: Iterable[tuple[Expr, int | Term]], texts: bool, beyond: Reason | None = None
    ) -> Term:
        """The first arm whose condition holds, where `test` has a value."""
        taken: list[tuple[Expr, Term]] = []
        for when, arm in arms:
            if when == UNDECIDED:
                return Term(S.NaN, 1.0, test.conditions)
            if when is not S.false:
                taken.append((when, arm if isinstance(arm, Term) else self.term(arm, texts)))
            if when is S.true:
                break
        else:
            taken.append((S.true, no_value(beyond or UNDEFINED)))
        if sum(self.size(when) for when, _ in taken) > _MOST_NODES:  # SymPy is slow to join large conditions
            raise TooLargeError(_TOO_LARGE)
        conditions, room = list(hidden(test.conditions)), _MOST_NODES
        terms = [term for _, term in taken if term.expr is not S.NaN] or [taken[0][1]]
        for at, (when, term) in enumerate(taken):
            earlier = [other for other, _ in taken[:at]] if when is S.true or beyond is None else []
            for condition in term.conditions:
                if term.expr is S.NaN or not all(condition in other.conditions for other in terms):
                    if (room := room - sum(map(self.size, [*earlier, when, condition.that]))) < 0:
                        raise TooLargeError(_TOO_LARGE)
                    condition = condition._replace(that=sympy.Or(*earlier, negation(when), condition.that))
                conditions += [condition] if condition.that is not S.true else []
        scale = common_scale(terms)
        if any(self._is_truth(term.expr) for term in terms):
            return Term(
                algebra.as_logic([(term.expr, when) for when, term in taken]),
                1.0,
                tuple(dict.fromkeys(hidden(conditions))),
            )
        pieces = [(term.at(scale), when) for when, term in taken]
        if isinstance(pieces[-1][0], Piecewise):
            pieces[-1:] = pieces[-1][0].args
        return Term(Piecewise(*pieces), scale, tuple(dict.fromkeys(conditions)))

    def _is_truth(self, expr: Expr) -> bool:
        rule = self.rules.get(expr) or self.rules.get(expr.func)
        return algebra.is_condition(expr) or (rule is not None and isinstance(rule.kind, kinds.Truth))

    def _lookup(self, args: Sequence[int], search: Search, texts: bool) -> Term:
        count = len(args) // 2
        x, keys, cells = self.term(args[0]), list(map(self.term, args[1 : count + 1])), args[count + 1 :]
        test = Term(x.expr, x.scale, joined([x, *keys]))
        if search.unit is None:
            if isinstance(self._key_kind(search), kinds.Truth):
                matches = [truth(x.expr) if key.expr else negation(truth(x.expr)) for key in keys]
            else:
                matches = [relation("==", x.expr, Choice(self.texts[int(key.expr)])) for key in keys]
            return self._chosen(test, zip(matches, cells, strict=True), texts, search.reason)

        def side(operator: str, key: Term) -> Expr:
            return compared(operator, x, key)

        arms: list[tuple[Expr, int | Term]] = []
        if search.open_below:
            arms.append((side("<=", keys[0]), cells[0]))
        # Between plain numbers a line passes through both its ends; otherwise a row may have a value and its line none.
        plain = (
            search.how == "linear" and count > 1 and all(self.steps[arg].op in ("const", "cell") for arg in args[1:])
        )
        lone = range(count) if search.how == "exact" or (search.how == "linear" and not plain) else []
        lone = {"up": [0], "down": [count - 1]}.get(search.how, lone)
        arms += [(side("==", keys[at]), cells[at]) for at in lone]
        for at, (low, high) in enumerate(pairwise(keys) if search.how != "exact" else ()):
            over, under = ">=" if plain or search.how == "down" else ">", "<=" if plain or search.how == "up" else "<"
            if (inside := sympy.And(side(over, low), side(under, high))) is not S.false:
                line = self._line(x, low, high, cells[at : at + 2]) if search.how == "linear" else None
                arms.append((inside, line or cells[at + (search.how == "up")]))
        if search.open_above:
            arms.append((side(">=", keys[-1]), cells[-1]))
        return self._chosen(test, arms, texts, search.reason)

    def _key_kind(self, search: Search) -> kinds.Kind:
        assert search.reason.rule is not None
        return self.catalogue.rule(self.catalogue[search.reason.rule.clause].scope[search.name]).kind

    def _line(self, x: Term, low: Term, high: Term, cells: Sequence[int]) -> Term:
        def op(name: str, *terms: Term) -> Term:
            return operation(name, list(terms))

        x, low, high = (term._replace(conditions=()) for term in (x, low, high))
        first, second = map(self.term, cells)
        slope = op("div", op("sub", second, first), op("sub", high, low))
        return op("add", first, op("mul", slope, op("sub", x, low)))
