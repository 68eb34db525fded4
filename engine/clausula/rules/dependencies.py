"""Which names a rule reads, and which names it binds while reading them."""

from collections.abc import Collection, Iterator

from clausula.language import tree
from clausula.language.tree import Formula
from clausula.rules import model
from clausula.rules.model import Reading


def bound_name(formula: Formula) -> str:
    assert isinstance(formula.tree, tree.Name)
    return formula.tree.name


def readings(rule: model.Rule) -> Iterator[Reading]:
    """What a rule's value hangs on. Its limits and remarks may name the rule itself."""
    yield from rule.body.readings()
    conditions = [part for limit in rule.all_limits() for part in (limit.that, limit.unless)]
    for condition in conditions:
        yield from (reading for reading in readings_in(condition) if reading.name != rule.name or reading.bound)


def remark_names(remarks: tuple[model.Remark, ...]) -> Iterator[str]:
    for remark in remarks:
        yield from (reading.name for reading in readings_in(remark.when))


def names_in(formula: Formula | None) -> set[str]:
    return {reading.name for reading in readings_in(formula)}


def mentions(formula: Formula, name: str) -> bool:
    """Whether a formula reads a name, or asks if it is given."""
    return any(isinstance(node, tree.Name) and node.name == name for node in tree.walk(formula.tree))


def readings_in(formula: Formula | None, bound: Collection[str] = (), items: Collection[str] = ()) -> Iterator[Reading]:
    """`bound` are the rules that a loop gives its running values, and `items` the names of a list's items."""
    for name, inner in _in_tree(formula.tree, frozenset(items)) if formula else ():
        if name not in bound:
            yield Reading(name, inner.union(bound))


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
