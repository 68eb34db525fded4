"""An input: a rule with no body, which takes what is given or else its `default`."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import Reader, Shape
from clausula.language import yaml_values
from clausula.language.kinds import Kind
from clausula.language.tree import Formula
from clausula.language.yaml_nodes import Items, Keyed, Node
from clausula.locale import phrase
from clausula.program import listing as lists
from clausula.program.expressions import Site, Value, choose
from clausula.program.listing import Listing
from clausula.program.lower import Lowering
from clausula.rules import model

_PARTS = ("when", "is")


@dataclass(frozen=True, eq=False)
class Input(Construct):
    KEY, ABOUT = "default", "Used when no value is given"
    is_input = True

    default: Formula | None = None
    empty_by_default: bool = False
    when: Formula | None = None  # elsewhere it has no default

    @classmethod
    def shape(cls) -> Shape:
        def read(node: Node, reader: Reader) -> Input:
            if reader.fields and isinstance(node, Items) and not node.items:
                return cls(empty_by_default=True)
            found = yaml_values.record(node, _PARTS, _PARTS) if isinstance(node, Keyed) else {"is": node}
            written = yaml_values.text(found["is"])  # a choice may be written bare: `default: none`
            quoted = f"'{written}'" if written in (reader.domain.choices or ()) else None
            return cls(yaml_values.formula(found["is"], quoted), when=yaml_values.optional_formula(found.get("when")))

        conditional = keys.schema_of_record(dict.fromkeys(_PARTS, keys.ANY_TEXT), _PARTS)
        return Shape(read, {"anyOf": [keys.ANY_TEXT, {"type": "array", "maxItems": 0}, conditional]})

    @property
    def has_default(self) -> bool:
        return self.empty_by_default or (self.default is not None and self.when is None)

    def outcomes(self) -> tuple[Formula, ...]:
        return (self.default,) if self.default else ()

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        checker.conditions(self.when)
        kind = checker.formula(self.default, declared, rule.name, rule.reads) if self.default else declared
        assert kind is not None
        return kind

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        if self.when is None:
            return self._by_default(lowering, site, rule)
        by_default, missing = partial(self._by_default, lowering, site, rule), partial(lowering.missing, rule)
        return choose(lowering.build, lowering.number(site, self.when), by_default, missing)

    def _by_default(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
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
            when = phrase("if {condition}", condition=self.when) if self.when else None
            yield Statement(phrase("{value}, unless given", value=self.default), Symbol(rule.name), when)
