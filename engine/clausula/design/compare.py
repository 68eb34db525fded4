"""One member under several choices, and the clauses at which the results part."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import Any, NamedTuple

from clausula.backends.trace import Shown, TraceStep
from clausula.constructs import Computed
from clausula.design.subject import QuestionError, listed_values, names_of, refuse_arrays, rule_named, with_given
from clausula.language import kinds, tree
from clausula.locale import phrase
from clausula.queries.names import Names
from clausula.queries.result import Displayed, Query, Result
from clausula.queries.run import answer
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

MOST_VARIANTS = 100
NO_ANNEX = "none"


class Reading(NamedTuple):
    """A rule as one variant worked it."""

    value: Shown
    formula: str
    cites: tuple[str, ...]


class Parting(NamedTuple):
    rule: str
    about: str
    readings: tuple[Reading | None, ...]  # one a variant; None where it does not use the rule


@dataclass(frozen=True)
class Comparison(Displayed):
    """`results` has one traced result a variant, named by its values; `partings` says where they part."""

    results: tuple[Result, ...]
    partings: tuple[Parting, ...] = ()


def compare(catalogue: Catalogue, query: Query, vary: Mapping[str, str | Sequence[Any]]) -> Comparison:
    try:
        names = names_of(catalogue, query)
        refuse_arrays(names, query)
        variants = variants_of(names, vary)
    except QuestionError as error:
        return Comparison((error.result(query),))
    results = []
    for label, chosen in variants:
        annex = chosen.pop("annex", query.annex)
        results.append(answer(catalogue, with_given(names, query, chosen)._replace(name=label, annex=annex)))
    varied = {rule_named(names, name).id for name in vary if name != "annex"}
    return Comparison(tuple(results), _partings(catalogue, results, varied))


def variants_of(names: Names, vary: Mapping[str, str | Sequence[Any]]) -> list[tuple[str, dict[str, Any]]]:
    """Every combination of the values, with its label."""
    values = {
        name: _values(names.catalogue, None if name == "annex" else rule_named(names, name), written)
        for name, written in vary.items()
    }
    if not 2 <= prod(map(len, values.values())) <= MOST_VARIANTS:
        raise QuestionError(
            phrase(
                "compare takes from 2 to {most_variants} variants: --vary NAME=ONE,OTHER",
                most_variants=MOST_VARIANTS,
            ),
        )
    variants = []
    for combination in product(*values.values()):
        chosen = dict(zip(values, combination, strict=True))
        label = ", ".join(
            f"{name}={' '.join(map(str, v)) if isinstance(v, tuple) else v}" for name, v in chosen.items()
        )
        variants.append((label, chosen | {"annex": ""} if chosen.get("annex", "") in (NO_ANNEX, None) else chosen))
    return variants


def _values(catalogue: Catalogue, rule: model.Rule | None, written: str | Sequence[Any]) -> Sequence[Any]:
    if not isinstance(written, str):
        return list(written)
    if rule is None:
        return [part.strip() for part in written.split(",")] if written else [NO_ANNEX, *catalogue.annexes()]
    return listed_values(rule, written)


def _partings(catalogue: Catalogue, results: Sequence[Result], varied: set[str]) -> tuple[Parting, ...]:
    """The first rules to feel what is varied: those that read it, or a text or copy of it, and come out differently."""
    firsts: list[dict[str, TraceStep]] = []
    for result in results:
        firsts.append({})
        for step in result.trace:
            # An annex's value stands where the recommended one would.
            firsts[-1].setdefault(step.replaces.id if step.replaces else step.rule, step)
    wires = {
        t: s for found in firsts for step in found.values() for t, s in catalogue[step.definition.clause].wires.items()
    }
    carriers, partings = set(varied), []
    for rule in map(catalogue.rule, dict.fromkeys(rule_id for found in firsts for rule_id in found)):
        steps = [found.get(rule.id) for found in firsts]
        readings = tuple(
            _reading(catalogue, step, found) if step else None for step, found in zip(steps, firsts, strict=True)
        )
        reads_it = any(need in carriers or wires.get(need) in carriers for need in rule.needs)
        replaced = any(step and step.replaces for step in steps)
        traced = {reading for reading, found in zip(readings, firsts, strict=True) if found}
        if rule.id in varied or len(traced) < 2 or not (reads_it or replaced):
            continue
        is_copy = isinstance(rule.body, Computed) and isinstance(rule.body.formula.tree, tree.Name)
        if not replaced and (is_copy or rule.is_input or not isinstance(rule.kind, kinds.Quantity)):
            carriers.add(rule.id)
        elif any(len(step.cites) for step in steps if step):
            about = rule.described(results[0].query.lang)
            partings.append(Parting(rule.id, about, readings))
    return tuple(partings)


def _reading(catalogue: Catalogue, step: TraceStep, traced: Mapping[str, TraceStep]) -> Reading:
    """A step with the citations of the rule that it takes its value from, if it only passes one on."""
    source = step
    while source.worked and isinstance(name := source.worked.formula.tree, tree.Name | tree.InContext):
        rule = catalogue[source.definition.clause].scope[name.name if isinstance(name, tree.Name) else name.rule.name]
        if rule not in traced or not traced[rule].cites or traced[rule] is source:
            break
        source = traced[rule]
    return Reading(Shown(step.value, step.unit), step.worked.formula.text if step.worked else "", source.cites)
