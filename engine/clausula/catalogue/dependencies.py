"""Which names a rule reads, and which names it binds while reading them."""

from collections.abc import Iterator
from typing import NamedTuple

from clausula.catalogue import model
from clausula.language import tree
from clausula.language.tree import Formula


class Reading(NamedTuple):
    name: str
    bound: frozenset[str]


def bound_name(formula: Formula) -> str:
    assert isinstance(formula.tree, tree.Name)
    return formula.tree.name


def readings(rule: model.Rule) -> Iterator[Reading]:
    """What a rule's value hangs on. Its limits and remarks may name the rule itself."""
    yield from _in_body(rule.body)
    conditions = [part for limit in rule.all_limits() for part in (limit.that, limit.unless)]
    for condition in conditions:
        yield from (reading for reading in _in(condition) if reading.name != rule.name or reading.bound)


def remark_names(remarks: tuple[model.Remark, ...]) -> Iterator[str]:
    for remark in remarks:
        yield from (reading.name for reading in _in(remark.when))


def names_in(formula: Formula | None) -> set[str]:
    return {reading.name for reading in _in(formula)}


def mentions(formula: Formula, name: str) -> bool:
    """Whether a formula reads a name, or asks if it is given."""
    return any(isinstance(node, tree.Name) and node.name == name for node in tree.walk(formula.tree))


def _in_body(body: model.Body) -> Iterator[Reading]:
    match body:
        case Formula():
            yield from _in(body)
        case model.Input():
            yield from _in(body.default)
        case model.Cases():
            for case in body.cases:
                yield from _in(case.when, case.outcome if isinstance(case.outcome, Formula) else None)
        case model.Lookup():
            yield from (Reading(key.name, frozenset()) for key in body.table.keys)
        case model.Evolve():
            yield from _in(body.start, body.step, body.until)
            yield from _in(body.change, *body.beside, binding=(body.state, body.time))
        case model.Solve():
            yield from _in(body.start, body.end)
            yield from _in(body.until, binding=(body.unknown,))
        case model.Entries():
            for entry in body.entries:
                variables: frozenset[str] = frozenset()
                for variable, over in entry.loops:
                    yield from _in_tree(over.tree, variables)
                    variables |= {variable.name}
                for formula in filter(None, (entry.when, *entry.fields.values())):
                    yield from _in_tree(formula.tree, variables)
        case model.Conduction():
            yield from _in(body.start, body.until, body.step, body.mesh)
            laws = list(body.faces.values())
            for region in body.regions:
                yield from _in(*region.outline)
                laws += [region.conductivity, region.capacity]
            yield from _in(*laws, binding=(body.temperature, body.time))


def _in(*formulas: Formula | None, binding: tuple[Formula, ...] = ()) -> Iterator[Reading]:
    bound = frozenset(map(bound_name, binding))
    for formula in formulas:
        for name, inner in _in_tree(formula.tree, frozenset()) if formula else ():
            if name not in bound:
                yield Reading(name, inner | bound)


def _in_tree(node: tree.Expression, variables: frozenset[str]) -> Iterator[Reading]:
    match node:
        case tree.Name():
            if node.name not in variables:
                yield Reading(node.name, frozenset())
        case tree.Apply() if tree.asked_about(node):
            pass
        case tree.InContext():
            yield Reading(node.rule.name, frozenset(name.name for name, _ in node.bindings))
            for _, value in node.bindings:
                yield from _in_tree(value, variables)
        case tree.Aggregate():
            yield from _in_tree(node.over, variables)
            for part in (node.term, node.condition):
                yield from _in_tree(part, variables | {node.variable.name}) if part else ()
        case _:
            for child in tree.children(node):
                yield from _in_tree(child, variables)
