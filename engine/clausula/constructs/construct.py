"""What every construct does: it reads, checks, lowers and describes the body of a rule."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.language.kinds import Kind
from clausula.locale import Phrase, together
from clausula.program.expressions import Site, Value
from clausula.program.lower import Lowering
from clausula.rules import model
from clausula.rules.dependencies import bound_name


class Symbol(NamedTuple):
    """In a statement: a name of the rule's file, or of a field."""

    name: str


class Statement(NamedTuple):
    """A line of a rule's definition. The values of its phrases are formulas, symbols, tables, prose and plain texts."""

    says: Phrase
    subject: Symbol | None = None  # which equals what it says
    when: Phrase | None = None
    basis: model.Basis = model.Basis()
    limits: tuple[model.Limit, ...] = ()
    is_part: bool = False  # of the statement before it


def equals(name: str, value: Any, **more: Any) -> Statement:
    return Statement(together([value]), Symbol(name), **more)


@dataclass(frozen=True, eq=False)
class Construct(model.Body, ABC):
    """By default its fields are made by `keys.key`, and the mapping under its own key is read into them."""

    KEY: ClassVar[str]
    ABOUT: ClassVar[str]  # for an editor

    @classmethod
    def shape(cls) -> keys.Shape:
        return keys.record(cls)

    def readings(self) -> Iterator[model.Reading]:
        return keys.readings_of(self)

    def variables(self) -> Iterator[str]:
        return map(bound_name, keys.with_role(self, "variable"))

    @abstractmethod
    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        """Check its formulas, and give the kind of its value."""

    @abstractmethod
    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        """Its steps, marked as the rule's."""

    @abstractmethod
    def describe(self, rule: model.Rule) -> Iterator[Statement]: ...
