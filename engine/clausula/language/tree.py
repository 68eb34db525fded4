"""The syntax tree of a formula. Each node knows its span in the formula's text."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausula.language.kinds import Kind
from clausula.language.problems import Place, Span
from clausula.language.units import Unit


class Number(NamedTuple):
    span: Span
    value: float  # in SI
    digits: str  # as written; "pi" for the constant
    unit: Unit


class Text(NamedTuple):
    span: Span
    value: str


class Name(NamedTuple):
    span: Span
    name: str


class Field(NamedTuple):
    span: Span
    record: "Expression"
    name: str


class Item(NamedTuple):
    span: Span
    records: "Expression"
    position: "Expression"


class Unary(NamedTuple):
    span: Span
    operator: str  # - not
    operand: "Expression"


class Binary(NamedTuple):
    span: Span
    operator: str  # + - * / ^ and or
    left: "Expression"
    right: "Expression"


class Compare(NamedTuple):
    span: Span
    operators: tuple[str, ...]
    operands: tuple["Expression", ...]


class Among(NamedTuple):
    span: Span
    subject: "Expression"
    texts: tuple[Text, ...]
    negated: bool


class Branch(NamedTuple):
    span: Span
    condition: "Expression"
    then: "Expression"
    otherwise: "Expression"


class Apply(NamedTuple):
    span: Span
    function: str
    arguments: tuple["Expression", ...]


class InContext(NamedTuple):
    span: Span
    rule: Name
    bindings: tuple[tuple[Name, "Expression"], ...]


class Aggregate(NamedTuple):
    span: Span
    function: str
    term: "Expression"
    variable: Name
    over: "Expression"
    condition: "Expression | None"


Expression = (
    Number | Text | Name | Field | Item | Unary | Binary | Compare | Among | Branch | Apply | InContext | Aggregate
)

# Functions that look into a rule or a list, rather than compute on their arguments' values.
INQUIRIES = frozenset("given as_given spelt applies checked peak time_to count interpolate probe range".split())
# Of those, the ones that ask only about what was given, and so need nothing that the rule itself needs.
ABOUT_GIVEN = frozenset({"given", "as_given", "spelt"})


@dataclass(frozen=True, eq=False, slots=True)
class Formula:
    text: str
    tree: Expression
    place: Place
    # The kinds of the whole and of each operand, by span. The type checker fills them in.
    kinds: dict[Span, Kind] = field(default_factory=dict)


def is_operand(node: Expression) -> bool:
    """Whether a substitution shows the node as one value."""
    if isinstance(node, Apply):
        return node.function in INQUIRIES
    return isinstance(node, Name | Field | InContext | Aggregate)


def asked_about(node: Expression) -> Name | None:
    """The rule of which a node asks whether, or how, it was given."""
    is_asking = isinstance(node, Apply) and node.function in ABOUT_GIVEN
    return first if is_asking and isinstance(first := children(node)[0], Name) else None


def children(node: Expression) -> tuple[Expression, ...]:
    """The parts of a node that are evaluated; names that it binds are not among them."""
    match node:
        case Field():
            return (node.record,)
        case Item():
            return node.records, node.position
        case Unary():
            return (node.operand,)
        case Binary():
            return node.left, node.right
        case Compare():
            return node.operands
        case Among():
            return node.subject, *node.texts
        case Branch():
            return node.condition, node.then, node.otherwise
        case Apply():
            return node.arguments
        case InContext():
            return node.rule, *(value for _, value in node.bindings)
        case Aggregate():
            return node.term, node.over, *([node.condition] if node.condition else [])
    return ()


def rewritten(node: Any, replacements: Mapping[Span, Expression]) -> Any:
    """A tree with the nodes at some spans replaced."""
    if isinstance(node, Expression):
        if node.span in replacements:
            return rewritten(replacements[node.span], replacements)
        parts: list[Any] = [rewritten(part, replacements) for part in node]
        return type(node)(*parts)
    return tuple(rewritten(part, replacements) for part in node) if type(node) is tuple else node


def walk(node: Expression) -> Iterator[Expression]:
    yield node
    for child in children(node):
        yield from walk(child)
