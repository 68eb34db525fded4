"""An input: a rule with no body, which takes what is given or else its `default`."""

from collections.abc import Iterator
from dataclasses import dataclass

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import Reader, Shape
from clausula.language import yaml_values
from clausula.language.kinds import Kind
from clausula.language.tree import Formula
from clausula.language.yaml_nodes import Items, Node
from clausula.locale import phrase
from clausula.program import listing as lists
from clausula.program.expressions import Site, Value
from clausula.program.listing import Listing
from clausula.program.lower import Lowering
from clausula.rules import model


@dataclass(frozen=True, eq=False)
class Input(Construct):
    KEY, ABOUT = "default", "Used when no value is given"
    is_input = True

    default: Formula | None = None
    empty_by_default: bool = False

    @classmethod
    def shape(cls) -> Shape:
        def read(node: Node, reader: Reader) -> Input:
            if reader.fields and isinstance(node, Items) and not node.items:
                return cls(empty_by_default=True)
            written = yaml_values.text(node)  # a choice may be written bare: `default: none`
            return cls(yaml_values.formula(node, f"'{written}'" if written in (reader.domain.choices or ()) else None))

        return Shape(read, {"anyOf": [keys.ANY_TEXT, {"type": "array", "maxItems": 0}]})

    @property
    def has_default(self) -> bool:
        return self.empty_by_default or self.default is not None

    def outcomes(self) -> tuple[Formula, ...]:
        return (self.default,) if self.default else ()

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        kind = checker.formula(self.default, declared, rule.name, rule.reads) if self.default else declared
        assert kind is not None
        return kind

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        if self.default:
            value = lowering.formula(site, self.default, "default")
        elif self.empty_by_default:
            value = lowering.mark(site, lists.of_records(lowering.build, []), "default")
        else:
            return lowering.missing(rule)
        lowering.defaulted[rule.id] = value.gate if isinstance(value, Listing) else value
        return value

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        if self.default:
            yield Statement(phrase("{value}, unless given", value=self.default), Symbol(rule.name))
