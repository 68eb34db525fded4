"""Lowering formulas to steps."""

from collections.abc import Callable, Mapping
from functools import partial, reduce
from typing import NamedTuple, Protocol

from clausula.language import kinds, tree
from clausula.language.problems import Span
from clausula.language.units import Unit
from clausula.program import listing as lists
from clausula.program.builder import Builder
from clausula.program.derived_steps import along_curve
from clausula.program.interpolation import lower_interpolation
from clausula.program.listing import Item, Listing
from clausula.rules import model

Value = int | Listing
OPS = {"+": "add", "-": "sub", "*": "mul", "/": "div", "^": "pow"}


class Wired(NamedTuple):
    source: str


Context = Mapping[str, Value | Wired]


class Rules(Protocol):
    build: Builder

    def rule(self, rule_id: str, context: Context) -> Value: ...
    def ask_given(self, rule_id: str, context: Context) -> int: ...

    def as_given(self, rule_id: str, context: Context) -> Value: ...

    def ask_spelt(self, rule_id: str, pattern: str, context: Context) -> int: ...
    def binding(self, bound: Context, context: Context, lower: Callable[[Context], Value]) -> Value: ...


def step(value: Value | Item) -> int:
    assert isinstance(value, int)
    return value


def choose(build: Builder, condition: int, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
    """A branch between two numbers or two lists; only the arm that may be taken is lowered."""
    if (known := build.known(condition)) is not None:
        return behind(build, [condition], then() if known else otherwise())
    one, other = then(), otherwise()
    if isinstance(one, int) and isinstance(other, int):
        return build.branch(condition, lambda: one, lambda: other)
    return lists.chosen(build, condition, as_listing(build, one), as_listing(build, other))


def behind(build: Builder, gates: list[int], value: Value) -> Value:
    return lists.gated(build, value, gates) if isinstance(value, Listing) else build.after(gates, value)


def as_listing(build: Builder, value: Value | Item) -> Listing:
    """Where a list is expected, a single step can only be a fault."""
    return value if isinstance(value, Listing) else lists.absent(build, step(value))


class Site(NamedTuple):
    """Where a formula is being lowered. `operands` and `conditions` gather the steps that its trace will show."""

    rules: Rules
    scope: Mapping[str, str]
    context: Context
    operands: dict[Span, int]
    conditions: dict[Span, int]
    owner: model.Rule | None = None
    reads: Mapping[str, Unit] | None = None
    variables: Mapping[str, Item] = {}
    found_kinds: Mapping[Span, kinds.Kind] = {}
    own_value: Value | None = None  # of the owner, for its limits and remarks

    def number(self, node: tree.Expression) -> int:
        return step(self.lower(node))

    def listing(self, node: tree.Expression) -> Listing:
        return as_listing(self.rules.build, self.lower(node))

    def value(self, node: tree.Expression) -> Value:
        value = self.lower(node)
        assert not isinstance(value, Item)
        return value

    def with_item(self, name: str, item: Item) -> "Site":
        return self._replace(variables={**self.variables, name: item}, operands={}, conditions={})

    def lower(self, node: tree.Expression) -> Value | Item:
        value = self._lower(node)
        if isinstance(value, int) and tree.is_operand(node):
            self.operands[node.span] = value
        return value

    def _lower(self, node: tree.Expression) -> Value | Item:
        build = self.rules.build
        match node:
            case tree.Name():
                return self._name(node.name)
            case tree.Number():
                return build.const(node.value)
            case tree.Binary(operator="and"):
                return build.both(self.number(node.left), lambda: self.number(node.right))
            case tree.Binary(operator="or"):
                return build.either(self.number(node.left), lambda: self.number(node.right))
            case tree.Binary():
                return build.operation(OPS[node.operator], self.number(node.left), self.number(node.right))
            case tree.Text():
                return build.text(node.value)
            case tree.Unary():
                return build.operation("neg" if node.operator == "-" else "not", self.number(node.operand))
            case tree.Compare():
                sides = [self.number(operand) for operand in node.operands]
                links = map(build.compare, node.operators, sides, sides[1:])
                return reduce(lambda so_far, link: build.both(so_far, lambda: link), links)
            case tree.Among():
                subject = self.number(node.subject)
                matches = (build.compare("==", subject, build.text(text.value)) for text in node.texts)
                found = reduce(lambda so_far, match: build.either(so_far, lambda: match), matches)
                return build.operation("not", found) if node.negated else found
            case tree.Branch():
                arms = (partial(self.value, arm) for arm in (node.then, node.otherwise))
                self.conditions[node.span] = self.number(node.condition)
                return choose(build, self.conditions[node.span], *arms)
            case tree.Field():
                item = self.lower(node.record)
                assert isinstance(item, Item)
                if node.name == "index":
                    return build.operation("add", item.position, build.one)
                return item.listing.field(item.position, node.name)
            case tree.Item():
                return self._bare(lists.item_at(build, self.listing(node.records), self.number(node.position)))
            case tree.InContext():
                with_units = self._replace(reads=None)
                bound = {self.scope[name.name]: with_units.value(value) for name, value in node.bindings}
                value = self.rules.binding(bound, self.context, partial(self.rules.rule, self.scope[node.rule.name]))
                return self._read(node.rule.name, value)
            case tree.Aggregate():
                return self._aggregate(node)
            case tree.Apply():
                return (
                    self._replace(reads=None)._inquiry(node) if node.function in tree.INQUIRIES else self._apply(node)
                )

    def _name(self, name: str) -> Value | Item:
        if name in self.variables:
            return self._bare(self.variables[name])
        if self.own_value is not None and self.owner and name == self.owner.name:
            return self.own_value
        return self._read(name, self.rules.rule(self.scope[name], self.context))

    @staticmethod
    def _bare(item: Item) -> Item | int:
        return item.listing.field(item.position, lists.BARE) if item.listing.is_range else item

    def _read(self, name: str, value: Value) -> Value:
        if not self.reads or name not in self.reads or self.reads[name].factor == 1:
            return value
        return self.rules.build.operation("div", step(value), self.rules.build.const(float(self.reads[name].factor)))

    def _aggregate(self, node: tree.Aggregate) -> int:
        def for_item(part: tree.Expression | None, item: Item) -> int:
            return self.with_item(node.variable.name, item).number(part) if part else self.rules.build.one

        term, wanted = partial(for_item, node.term), partial(for_item, node.condition)
        return lists.aggregate(self.rules.build, node.function, self.listing(node.over), term, wanted)

    def _apply(self, node: tree.Apply) -> int:
        build = self.rules.build
        args = [self.number(argument) for argument in node.arguments]
        match node.function:
            case "min" | "max":
                return reduce(partial(build.operation, node.function), args)
            case "mean":
                return build.operation("div", reduce(partial(build.operation, "add"), args), build.const(len(args)))
            case "floor" | "ceil":
                args = [build.operation("over" if node.function == "floor" else "under", args[0])]
        return build.operation(node.function, *args)

    def _inquiry(self, node: tree.Apply) -> Value:
        build = self.rules.build
        first, *rest = node.arguments
        match node.function:
            case "given" if isinstance(first, tree.Field):
                return step(self._lower(first._replace(name=model.WAS_GIVEN + first.name)))
            case "given" | "as_given" | "spelt":
                assert isinstance(first, tree.Name)
                if rest and isinstance(rest[0], tree.Text):
                    return self.rules.ask_spelt(self.scope[first.name], rest[0].value, self.context)
                ask = self.rules.ask_given if node.function == "given" else self.rules.as_given
                return ask(self.scope[first.name], self.context)
            case "applies" | "checked":
                value = self.value(first)
                subject = value.gate if isinstance(value, Listing) else value
                if node.function == "checked":
                    return build.after([subject], build.one)
                return build.add("applies", [subject], known=None if build.known(subject) is None else 1.0)
            case "count":
                listing = self.listing(first)
                return build.after([listing.gate], listing.length)
            case "peak" | "time_to":
                return along_curve(build, self.number(first), self.number(rest[0]) if rest else None)
            case "range":
                return lists.of_range(build, *map(self.number, node.arguments))
            case "probe":
                listing = self.listing(first)
                return lists.probe(build, listing, *map(self.number, rest))
        columns = [(self.listing(column.record), column.name) for column in rest if isinstance(column, tree.Field)]
        unit = kinds.unit_of(self.found_kinds.get(rest[0].span, kinds.PLAIN))
        return lower_interpolation(build, self.owner, self.number(first), columns, unit)
