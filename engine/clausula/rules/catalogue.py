"""The linked catalogue, as queries see it."""

import pickle
import sys
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from clausula.language import units
from clausula.language.problems import Problem
from clausula.language.units import Meaning
from clausula.locale import Written
from clausula.rules import citations, model
from clausula.rules.spelling import fold

# Linking, lowering and evaluation recurse once for each level of rules and formulas, which the ceilings bound.
_RECURSION = 30_000


class Layer(NamedTuple):
    """Folders compiled together. Clauses stay pickled until a query needs them."""

    digest: str
    clauses: dict[str, bytes]
    examples: dict[str, bytes]
    documents: dict[str, model.Document]
    names: dict[str, list[str]]  # public rule ids by bare name
    aliases: dict[str, list[str]]  # rule ids by folded alias
    meanings: dict[str, Meaning]
    flaws: tuple[Problem, ...] = ()  # gaps and overlaps that keep it from being used


class Catalogue(Mapping[str, model.Clause]):
    """Clauses by id, in the order of the standards."""

    def __init__(self, layers: Sequence[Layer], changed: Mapping[str, model.Clause] | None = None) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION))
        for layer in layers:
            units.meanings.update(layer.meanings)
        self.layers = tuple(layers)
        self._packed = {key: packed for layer in layers for key, packed in layer.clauses.items()}
        self._open = dict(changed or {})
        self.memo: dict[Any, Any] = {}  # what later layers have worked out from the clauses alone
        self.documents = {key: document for layer in reversed(layers) for key, document in layer.documents.items()}

    def __reduce__(self) -> tuple[type["Catalogue"], tuple[tuple[Layer, ...]]]:
        return Catalogue, (self.layers,)

    def __getitem__(self, clause_id: str) -> model.Clause:
        if clause_id not in self._open:
            self._open[clause_id] = pickle.loads(self._packed[clause_id])
        return self._open[clause_id]

    def __contains__(self, clause_id: object) -> bool:
        return clause_id in self._packed

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self._packed, key=_order))

    def __len__(self) -> int:
        return len(self._packed)

    @property
    def digest(self) -> str:
        """Identifies the text of every clause file, wherever it is stored."""
        return "+".join(layer.digest[:12] for layer in self.layers)

    def with_clause(self, clause: model.Clause) -> "Catalogue":
        """A copy in which one linked clause is swapped for another."""
        return Catalogue(self.layers, {**self._open, clause.id: clause})

    def rule(self, rule_id: str) -> model.Rule:
        clause, _, name = rule_id.rpartition(":")
        return self[clause].rules[name]

    def rules(self) -> Iterator[model.Rule]:
        for clause in self.values():
            yield from clause.rules.values()

    def examples(self, clause_id: str) -> tuple[model.Example, ...]:
        packed = next(layer.examples[clause_id] for layer in self.layers if clause_id in layer.examples)
        examples: tuple[model.Example, ...] = pickle.loads(packed)
        return examples

    def document(self, document_id: str) -> model.Document:
        return self.documents.get(document_id) or model.Document(Written.of(document_id))

    def words(self, lang: str) -> dict[str, str]:
        """How a language says the texts and names that clause files write in English."""
        return {word: said for it in self.documents.values() for word, said in it.words.get(lang, {}).items()}

    def named(self, name: str) -> list[str]:
        return [rule for layer in self.layers for rule in layer.names.get(name, ())]

    def aliased(self, alias: str) -> list[str]:
        return [rule for layer in self.layers for rule in layer.aliases.get(fold(alias), ())]

    def names(self) -> list[str]:
        return [name for layer in self.layers for name in layer.names]

    def checks(self) -> list[str]:
        return [key.removeprefix("checks/") for key in self if key.startswith("checks/")]

    def annexes(self) -> dict[str, list[str]]:
        """The clauses of each annex."""
        found: dict[str, list[str]] = {}
        for key in self._packed:
            if key.startswith("annexes/"):
                found.setdefault(key.split("/")[1], []).append(key)
        return found


def _order(clause_id: str) -> tuple[str, list[tuple[int, int, str]]]:
    document, _, clause = clause_id.partition("/")
    return document, citations.natural_order(clause)
