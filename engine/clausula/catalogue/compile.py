"""Reading and linking a set of clause files into one layer of the catalogue."""

import pickle
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from clausula.catalogue.link import link
from clausula.catalogue.proofs.cases import gross_flaws
from clausula.catalogue.proofs.conditions import Claims
from clausula.catalogue.reading.clause_file import (
    EXAMPLES_SUFFIX,
    collecting,
    examples_beside,
    read_clause,
    read_document,
)
from clausula.language import units
from clausula.language.problems import FileError, Place, Problem
from clausula.language.yaml_nodes import Node, fail
from clausula.rules import model
from clausula.rules.catalogue import Catalogue, Layer
from clausula.rules.spelling import fold


def compile_layer(digest: str, sources: Mapping[Path, str], base: Catalogue) -> Layer:
    for name in units.FAMILIAR:
        units.unit(name)
    problems: list[Problem] = []
    fresh: dict[str, model.Clause] = {}
    documents = {}
    beside: dict[Path, list[Node]] = {}  # by the path of their clause file
    owners = {path.with_name(f"{path.stem}{EXAMPLES_SUFFIX}{path.suffix}"): path for path in sources}
    sources = dict(sources)
    for path in list(sources):
        with collecting(problems):
            if (entries := examples_beside(path)) is not None:
                del sources[path]
                if path not in owners:
                    fail(Place(str(path)), "there is no clause file of the same name beside these examples")
                beside[owners[path]] = entries
    for path, clause_id in sources.items():
        with collecting(problems):
            if path.stem == "document":
                documents[clause_id.rpartition("/")[0]] = read_document(path)
            elif clause_id in fresh or clause_id in base:
                other = (fresh.get(clause_id) or base[clause_id]).path
                problems.append(Problem(Place(str(path)), f"the id {clause_id} is already taken by {other}"))
            else:
                fresh[clause_id] = read_clause(clause_id, path, beside.get(path, ()))
    if problems:
        raise FileError(problems)
    layer = Layer(digest, {}, {}, documents, {}, {}, units.meanings)
    linked = link(fresh, base)
    for clause in linked.values():
        layer.clauses[clause.id] = pickle.dumps(replace(clause, examples=()), pickle.HIGHEST_PROTOCOL)
        layer.examples[clause.id] = pickle.dumps(clause.examples, pickle.HIGHEST_PROTOCOL)
        for rule in clause.rules.values():
            if not rule.is_private:
                layer.names.setdefault(rule.name, []).append(rule.id)
            for alias in set(map(fold, rule.aliases)):
                layer.aliases.setdefault(alias, []).append(rule.id)
    claims = Claims(Catalogue([*base.layers, layer], linked))
    rules = (rule for clause in linked.values() for rule in clause.rules.values())
    return layer._replace(flaws=tuple(flaw for rule in rules for flaw in gross_flaws(claims, rule)))
