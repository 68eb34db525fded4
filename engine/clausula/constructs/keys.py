"""The keys of a construct, declared once: its reading, its schema and what it depends on all follow from them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import MISSING, Field, dataclass, field, fields
from typing import Any, NamedTuple, TypeVar

from clausula.language import yaml_values
from clausula.language.prose import hint
from clausula.language.tree import Formula
from clausula.language.yaml_nodes import Keyed, Node, Scalar, fail
from clausula.locale import LANGUAGES
from clausula.rules import citations, model
from clausula.rules.dependencies import bound_name, readings_in

Schema = dict[str, Any]
R = TypeVar("R")

BASIS_KEYS = ("cite", "also", "standing", "source", "erratum", "warnings", "notes", "requires")
REMARK_KEYS = ("text", "cite", "when")
LIMIT_KEYS = ("that", "cite", "about", "else", "unless")
LIMIT_STATUSES = ("invalid", "out-of-scope")
# Clausula reads every scalar as text, but an editor takes 4.10 for a number and no for a boolean.
ANY_TEXT: Schema = {"type": ["string", "number", "boolean"]}


@dataclass(frozen=True)
class Reader:
    """Reads what may stand beside any value. `name`, `domain` and `fields` are those of the rule at hand."""

    clause: str
    tables: Mapping[str, model.Table]
    name: str = ""
    domain: model.Domain = model.Domain()  # noqa: RUF009, as it cannot be changed
    fields: Mapping[str, model.ListField] | None = None

    def cites(self, node: Node | None) -> tuple[str, ...]:
        return tuple(
            cite for item in yaml_values.items(node) for cite in citations.expand(yaml_values.text(item), self.clause)
        )

    def basis(self, found: Mapping[str, Node]) -> model.Basis:
        keys = model.Erratum._fields
        errata = (yaml_values.record(node, keys, keys) for node in yaml_values.items(found.get("erratum")))
        return model.Basis(
            cites=self.cites(found.get("cite")),
            also=self.cites(found.get("also")),
            standing=yaml_values.one_of(found["standing"], model.STANDINGS) if "standing" in found else "",
            source=yaml_values.optional_prose(found.get("source")),
            errata=tuple(model.Erratum(*(yaml_values.prose(erratum[key]) for key in keys)) for erratum in errata),
            remarks=tuple(
                self.remark(kind, node)
                for key, kind in (("warnings", "warning"), ("notes", "note"), ("requires", "requires"))
                for node in yaml_values.items(found.get(key))
            ),
        )

    def remark(self, kind: str, node: Node) -> model.Remark:
        if not isinstance(node, Keyed) or node.entries.keys() & set(LANGUAGES):
            return model.Remark(kind, yaml_values.prose(node), (), None)
        found = yaml_values.record(node, REMARK_KEYS, ("text",))
        when = yaml_values.optional_formula(found.get("when"))
        return model.Remark(kind, yaml_values.prose(found["text"]), self.cites(found.get("cite")), when)

    def limits(self, node: Node | None) -> tuple[model.Limit, ...]:
        limits = []
        for item in yaml_values.items(node):
            simple = isinstance(item, Scalar)
            found = {"that": item} if simple else yaml_values.record(item, LIMIT_KEYS, ("that",))
            status = yaml_values.one_of(found["else"], LIMIT_STATUSES) if "else" in found else "out-of-scope"
            about = yaml_values.optional_prose(found.get("about"))
            unless = yaml_values.optional_formula(found.get("unless"))
            limits.append(
                model.Limit(yaml_values.formula(found["that"]), self.cites(found.get("cite")), about, status, unless)
            )
        return tuple(limits)

    def table(self, node: Node) -> model.Table:
        name = yaml_values.text(node).partition(".")[0]
        if name not in self.tables:
            fail(node.place, f"this file has no table '{name}'{hint(name, self.tables)}")
        return self.tables[name]


class Shape(NamedTuple):
    """What a key holds."""

    read: Callable[[Node, Reader], Any]
    schema: Schema


def defined(name: str) -> Schema:
    """A shape that the whole file's schema defines."""
    return {"$ref": f"#/definitions/{name}"}


def schema_of_list(item: Schema) -> Schema:
    """One item may stand alone."""
    return {"anyOf": [{"type": "array", "items": item}, item, {"type": "null"}]}


def schema_of_record(properties: Mapping[str, Schema], required: Iterable[str] = ()) -> Schema:
    shape: Schema = {"type": "object", "properties": dict(properties), "additionalProperties": False}
    return shape | ({"required": listed} if (listed := list(required)) else {})


def described(about: str, schema: Schema) -> Schema:
    # In draft 7, a description beside a reference would be dropped.
    return {"description": about, "allOf": [schema]}


TEXT = Shape(lambda node, _: yaml_values.text(node), ANY_TEXT)
FORMULA = Shape(lambda node, _: yaml_values.formula(node), ANY_TEXT)
NAME = Shape(lambda node, _: yaml_values.reference(node), ANY_TEXT)
PROSE = Shape(lambda node, _: yaml_values.prose(node), defined("prose"))


def one_of(*words: str) -> Shape:
    return Shape(lambda node, _: yaml_values.one_of(node, words), {"enum": list(words)})


def many(item: Shape) -> Shape:
    def read(node: Node, reader: Reader) -> tuple[Any, ...]:
        return tuple(item.read(each, reader) for each in yaml_values.items(node))

    return Shape(read, schema_of_list(item.schema))


def named(value: Shape) -> Shape:
    """A mapping from any names."""

    def read(node: Node, reader: Reader) -> dict[str, Any]:
        return {name: value.read(each, reader) for name, each in yaml_values.entries(node).items()}

    return Shape(read, {"type": "object", "additionalProperties": value.schema})


def some_of(names: Iterable[str], value: Shape) -> Shape:
    """A mapping from any of these names."""
    allowed = tuple(names)

    def read(node: Node, reader: Reader) -> dict[str, Any]:
        return {name: value.read(each, reader) for name, each in yaml_values.record(node, allowed).items()}

    return Shape(read, schema_of_record(dict.fromkeys(allowed, value.schema)))


def key(shape: Shape, about: str, *, role: str = "", written: str = "", default: Any = MISSING) -> Any:
    """A field of a record, read from the key of its name or from `written`. With no default the key is required.

    The role "variable" is a name that takes the running value, and "inside" is evaluated with the variables set.
    """
    metadata = {"shape": shape, "about": about, "role": role, "written": written}
    return field(default=default, kw_only=True, metadata=metadata)


def record(kind: type[R]) -> Shape:
    """The shape of a dataclass whose fields are all made by `key`."""
    keys: dict[str, Field[Any]] = {it.metadata["written"] or it.name: it for it in fields(kind)}  # type: ignore[arg-type]
    required = [name for name, it in keys.items() if it.default is MISSING]

    def read(node: Node, reader: Reader) -> R:
        found = yaml_values.record(node, keys, required)
        made = kind(
            **{keys[name].name: keys[name].metadata["shape"].read(each, reader) for name, each in found.items()}
        )
        if complaint := getattr(made, "complaint", lambda: "")():
            fail(node.place, complaint)
        return made

    properties = {name: described(it.metadata["about"], it.metadata["shape"].schema) for name, it in keys.items()}
    return Shape(read, schema_of_record(properties, required))


def with_role(holder: Any, role: str, own: str = "") -> Iterator[Formula]:
    """The formulas of a record, and of the records within it, that have a role."""
    if isinstance(holder, Formula):
        yield from [holder] if own == role else []
    elif isinstance(holder, tuple | Mapping):
        for each in holder.values() if isinstance(holder, Mapping) else holder:
            yield from with_role(each, role, own)
    elif hasattr(holder, "__dataclass_fields__"):
        for it in fields(holder):
            yield from with_role(getattr(holder, it.name), role, it.metadata.get("role", ""))


def readings_of(holder: Any) -> Iterator[model.Reading]:
    bound = list(map(bound_name, with_role(holder, "variable")))
    yield from (reading for formula in with_role(holder, "") for reading in readings_in(formula))
    yield from (reading for formula in with_role(holder, "inside") for reading in readings_in(formula, bound))
