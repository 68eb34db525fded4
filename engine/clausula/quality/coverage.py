"""Which citations the examples assert."""

from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from clausula.backends import progress
from clausula.catalogue.cache import cached
from clausula.queries.examples import citations_of, run_example
from clausula.queries.result import Result
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

Reached = set[tuple[str, str]]  # rule ids, each with a citation

_CODE = (
    "locale",
    "language",
    "rules",
    "constructs",
    "catalogue",
    "program",
    "backends",
    "numerics",
    "queries",
    "quality",
)
_PARTS = 16


def tested_cites(catalogue: Catalogue, wanted: Iterable[str]) -> dict[str, set[str]]:
    """By rule id, the citations of the wanted clauses that some example asserts, and does not merely reach."""
    wanted = set(wanted)
    lowest = next((at for at, layer in enumerate(catalogue.layers) if wanted & set(layer.clauses)), 0)
    tested: dict[str, set[str]] = {}
    # Layer by layer, so that adding a folder does not run the shipped examples again.
    for depth, layer in enumerate(catalogue.layers[lowest:], lowest + 1):
        below, clauses = Catalogue(catalogue.layers[:depth]), [key for key in catalogue if key in layer.clauses]
        for rule, cite in cached(f"tested {below.digest} {clauses}", partial(_on_all_cores, below, clauses), _CODE):
            tested.setdefault(rule, set()).add(cite)
    return tested


def _on_all_cores(catalogue: Catalogue, clauses: list[str]) -> Reached:
    if len(clauses) < _PARTS:
        return _reached(catalogue, clauses)
    reached: Reached = set()
    parts = [clauses[at::_PARTS] for at in range(_PARTS)]
    with progress.task("examples") as report, ProcessPoolExecutor() as pool:
        for done, found in enumerate(pool.map(partial(_reached, catalogue), parts), 1):
            reached |= found
            report(done / _PARTS)
    return reached


def _reached(catalogue: Catalogue, clauses: Iterable[str]) -> Reached:
    reached: Reached = set()
    for key in clauses:
        for example in catalogue.examples(key):
            result, differences = run_example(catalogue, catalogue[key], example)
            reached |= set() if differences else _asserted(example, result)
    return reached


def _asserted(example: model.Example, result: Result) -> Reached:
    """The citations that an example names, and those of the values or the refusal that it expects."""
    values = [result.values[name] for name in example.expect if result.values[name].value is not None]
    rules, named = {value.definition.id for value in values}, {*example.cites, *(c for it in values for c in it.cites)}
    found = {(rule, cite) for rule, cite in citations_of(result) if cite in named}
    found |= {(step.rule, cite) for step in result.trace if step.rule in rules for cite in step.cites}
    refusals = (it for it in result.messages if it.kind == "limit" and example.status == "out-of-scope")
    return found | {(message.rule, cite) for message in refusals for cite in message.cites}
