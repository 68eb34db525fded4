"""Kinds and dimensions of formulas."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from clausula.language import kinds, tree, units
from clausula.language.kinds import PLAIN, TRUTH, Kind, Quantity, Record, Records, Words, describe
from clausula.language.problems import FormulaError, Span
from clausula.language.prose import hint
from clausula.language.tree import Expression

OF_PLAIN = ("exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil")
_MANY = 1000
_ARITY = {
    **dict.fromkeys((*OF_PLAIN, "sqrt", "abs", "given", "as_given", "applies", "checked", "peak", "count"), (1, 1)),
    **dict.fromkeys(("atan2", "time_to", "spelt"), (2, 2)),
    **dict.fromkeys(("interpolate", "probe", "range"), (3, 3)),
    **dict.fromkeys(("min", "max", "mean"), (2, _MANY)),
}


def literal_ratio(node: Expression) -> Fraction | None:
    """The value of an exponent that is written with plain numbers alone."""
    match node:
        case tree.Number() if not node.unit.text and node.digits != "pi":
            return Fraction(node.digits)
        case tree.Unary(operator="-"):
            value = literal_ratio(node.operand)
            return None if value is None else -value
        case tree.Binary(operator="/"):
            top, bottom = literal_ratio(node.left), literal_ratio(node.right)
            return top / bottom if top is not None and bottom else None
    return None


@dataclass(frozen=True)
class Checker:
    names: Collection[str]
    kind_of_rule: Callable[[str], Kind]
    found: dict[Span, Kind]
    reads: Mapping[str, units.Unit] = field(default_factory=dict)
    variables: Mapping[str, Kind] = field(default_factory=dict)

    def kind(self, node: Expression) -> Kind:
        kind = self._infer(node)
        if tree.is_operand(node):
            self.found[node.span] = kind
        return kind

    def expect(self, node: Expression, wanted: Kind, role: str) -> Kind:
        kind = self.kind(node)
        self.fit(kind, wanted, role, node.span)
        return kind

    @staticmethod
    def fit(kind: Kind, wanted: Kind, role: str, span: Span) -> None:
        if kinds.common(wanted, kind) is None:
            raise FormulaError(f"{role} must be {describe(wanted)}, but this is {describe(kind)}", span)
        if isinstance(wanted, Words) and isinstance(kind, Words) and wanted.choices is not None:
            for text in kind.choices or ():
                if text not in wanted.choices:
                    raise FormulaError(f"{role} cannot be '{text}'{hint(text, wanted.choices)}", span)

    def within(self, variable: tree.Name, over: Expression) -> "Checker":
        """The checker for what stands inside a loop over a list."""
        if variable.name in self.variables:
            raise FormulaError(f"'{variable.name}' already names an item here", variable.span)
        return replace(self, variables={**self.variables, variable.name: self._records(over).item})

    def rule(self, node: tree.Name) -> Kind:
        if node.name not in self.names:
            known = [*self.names, *self.variables]
            raise FormulaError(f"unknown name '{node.name}'{hint(node.name, known)}", node.span)
        return self.kind_of_rule(node.name)

    def _infer(self, node: Expression) -> Kind:
        match node:
            case tree.Number():
                return kinds.measured_in(node.unit)._replace(is_zero=node.value == 0 and not node.unit.text)
            case tree.Text():
                return Words((node.value,))
            case tree.Name():
                return self.variables.get(node.name) or self._read(node)
            case tree.Field():
                return self._field(self.kind(node.record), node)
            case tree.Item():
                self.expect(node.position, PLAIN, "a position")
                return self._records(node.records).item
            case tree.Unary(operator="not"):
                return self.expect(node.operand, TRUTH, "what follows 'not'")
            case tree.Unary():
                return self._scalable(node.operand)
            case tree.Binary():
                return self._binary(node)
            case tree.Compare():
                for operator, left, right in zip(node.operators, node.operands, node.operands[1:], strict=False):
                    self._compare(operator, left, right)
                return TRUTH
            case tree.Among():
                for text in node.texts:
                    self._compare("==", node.subject, text)
                return TRUTH
            case tree.Branch():
                self.expect(node.condition, TRUTH, "what follows 'if'")
                return self._alike([node.then, node.otherwise], "choose between")
            case tree.InContext():
                return self._in_context(node)
            case tree.Aggregate():
                return self._aggregate(node)
            case tree.Apply():
                return self._apply(node)

    def _read(self, node: tree.Name) -> Kind:
        kind = self.rule(node)
        return PLAIN if node.name in self.reads else kind

    def _field(self, record: Kind, node: tree.Field) -> Kind:
        if not isinstance(record, Record):
            raise FormulaError(f"{describe(record)} has no fields", node.span)
        fields = {"index": PLAIN, **record.fields}
        if node.name not in fields:
            raise FormulaError(f"no field '{node.name}'; there are {', '.join(fields)}", node.span)
        return fields[node.name]

    def _records(self, node: Expression) -> Records:
        kind = self.kind(node)
        if not isinstance(kind, Records):
            raise FormulaError(f"a list is needed, but this is {describe(kind)}", node.span)
        return kind

    def _quantity(self, node: Expression) -> Quantity:
        kind = self.kind(node)
        if not isinstance(kind, Quantity):
            raise FormulaError(f"a number is needed, but this is {describe(kind)}", node.span)
        return kind

    def _scalable(self, node: Expression) -> Quantity:
        kind = self._quantity(node)
        if kind.is_point:
            text = "a temperature cannot be scaled or summed; subtract another from it, or list it in 'reads'"
            raise FormulaError(text, node.span, label="degC")
        return kind

    def _alike(self, nodes: Sequence[Expression], verb: str) -> Kind:
        kind = self.kind(nodes[0])
        for node in nodes[1:]:
            kind = self._join(kind, self.kind(node), f"cannot {verb} {{0}} and {{1}}", nodes[0], node)
        return kind

    @staticmethod
    def _join(left: Kind, right: Kind, complaint: str, first: Expression, second: Expression) -> Kind:
        kind = kinds.common(left, right)
        if kind is None:
            text = complaint.format(describe(left), describe(right))
            raise FormulaError(text, first.span, second.span, label=kinds.unit_of(right).text)
        return kind

    def _compare(self, operator: str, left: Expression, right: Expression) -> None:
        one, other = self.kind(left), self.kind(right)
        self._join(one, other, "cannot compare {0} with {1}", left, right)
        if isinstance(one, Words) and isinstance(other, Words) and operator in ("==", "!="):
            for text, against in ((left, other), (right, one)):
                if isinstance(text, tree.Text) and against.choices is not None and text.value not in against.choices:
                    listed = ", ".join(against.choices[:12])
                    raise FormulaError(f"'{text.value}' is not among the choices: {listed}", text.span)
        elif not isinstance(one, Quantity):
            raise FormulaError(f"{describe(one)} cannot be compared with {operator}", left.span, right.span)

    def _binary(self, node: tree.Binary) -> Kind:
        if node.operator in ("and", "or"):
            for side in (node.left, node.right):
                self.expect(side, TRUTH, f"each side of '{node.operator}'")
            return TRUTH
        if node.operator in "+-":
            return self._sum(node)
        left = self._scalable(node.left)
        if node.operator != "^":
            right = self._scalable(node.right)
            return Quantity(units.product(left.dimension, right.dimension, 1 if node.operator == "*" else -1))
        self.expect(node.right, PLAIN, "an exponent")
        exponent = literal_ratio(node.right)
        if exponent is None and left.dimension:
            raise FormulaError(f"the exponent of {describe(left)} must be a literal number", node.right.span)
        return Quantity(units.product(units.PLAIN, left.dimension, exponent or 0))

    def _sum(self, node: tree.Binary) -> Kind:
        left, right = self._quantity(node.left), self._quantity(node.right)
        adding = node.operator == "+"
        complaint = "cannot add {0} to {1}" if adding else "cannot subtract {1} from {0}"
        points = left.is_point + (right.is_point if adding else -right.is_point)
        if points not in (0, 1):
            text = complaint.format(describe(left), describe(right))
            raise FormulaError(f"{text}; a difference is written in K", node.left.span, node.right.span)
        if (left.is_point or right.is_point) and all(
            side.is_zero or side.dimension == units.TEMPERATURE for side in (left, right)
        ):
            return Quantity(units.TEMPERATURE, is_point=points == 1)
        return self._join(left, right, complaint, node.left, node.right)

    def _in_context(self, node: tree.InContext) -> Kind:
        with_units = replace(self, reads={})
        seen = set()
        for name, value in node.bindings:
            if name.name in seen:
                raise FormulaError(f"'{name.name}' is given twice", name.span)
            seen.add(name.name)
            with_units.expect(value, self.rule(name), name.name)
        return self._read(node.rule)

    def _aggregate(self, node: tree.Aggregate) -> Kind:
        if node.function not in ("sum", "min", "max"):
            raise FormulaError("only sum, min and max run over a list", node.span)
        inside = self.within(node.variable, node.over)
        if node.condition:
            inside.expect(node.condition, TRUTH, "what follows 'if'")
        return inside._scalable(node.term) if node.function == "sum" else inside._quantity(node.term)

    def _apply(self, node: tree.Apply) -> Kind:
        name, arguments = node.function, node.arguments
        if name not in _ARITY:
            advice = f"; a rule takes names: {name}(x = …)" if name in self.names else hint(name, [*_ARITY, "sum"])
            advice = "; it runs over a list: sum(x.h for x in layers)" if name == "sum" else advice
            raise FormulaError(f"unknown function '{name}'{advice}", node.span)
        least, most = _ARITY[name]
        if not least <= len(arguments) <= most:
            raise FormulaError(f"{name} takes {least}{' or more' if most > least else ''} argument(s)", node.span)
        if name in tree.INQUIRIES:
            return replace(self, reads={})._inquiry(node)
        if name in OF_PLAIN:
            self.expect(arguments[0], PLAIN, f"the argument of {name}")
            return PLAIN
        if name == "sqrt":
            return Quantity(units.product(units.PLAIN, self._scalable(arguments[0]).dimension, Fraction(1, 2)))
        if name in ("abs", "atan2"):
            self._scalable(arguments[0])
        self._quantity(arguments[0])
        kind = self._alike(arguments, f"take the {name} of")
        return PLAIN if name == "atan2" else kind

    def _inquiry(self, node: tree.Apply) -> Kind:
        first, *rest = node.arguments
        match node.function:
            case "given" if isinstance(first, tree.Field):
                self.kind(first)
                return TRUTH
            case "given" | "as_given" | "spelt":
                if not isinstance(first, tree.Name):
                    raise FormulaError(f"{node.function} takes the name of a rule", first.span)
                if rest and not isinstance(rest[0], tree.Text):
                    raise FormulaError("spelt takes a pattern in quotes, such as 'A{}'", rest[0].span)
                if first.name not in self.names or node.function == "as_given":
                    kind = self.rule(first)
                    if not isinstance(kind, Quantity) or not kind.unit:
                        raise FormulaError("as_given takes a number that declares its unit", first.span)
                    return kind
                return TRUTH
            case "applies" | "checked":
                if isinstance(self.kind(first), Record):
                    raise FormulaError(f"{node.function} takes a value or a list", first.span)
                return TRUTH
            case "count":
                self._records(first)
                return PLAIN
            case "peak":
                return self._quantity(first)
            case "time_to":
                self.expect(rest[0], self._quantity(first), "the value to reach")
                return kinds.measured_in(units.unit("min"))
            case "probe":
                if not self._records(first).has_probe:
                    raise FormulaError("probe takes the list that a solver gives", first.span)
                for coordinate in rest:
                    self.expect(coordinate, kinds.LENGTH, "a coordinate")
                return kinds.CELSIUS
            case "range":
                self._quantity(first)
                ends = self._alike([first, rest[0]], "range between")
                assert isinstance(ends, Quantity)
                self.expect(rest[1], Quantity(ends.dimension), "the step")
                return Records(ends)
        keys, values = (self._column(column) for column in rest)
        self.expect(first, keys, "the value to look up")
        return values

    def _column(self, node: Expression) -> Kind:
        if not isinstance(node, tree.Field):
            raise FormulaError("interpolate takes a value and two fields of a list: curve.x, curve.y", node.span)
        kind = self._field(self._records(node.record).item, node)
        if not isinstance(kind, Quantity):
            raise FormulaError(f"cannot interpolate in {describe(kind)}", node.span)
        self.found[node.span] = kind
        return kind
