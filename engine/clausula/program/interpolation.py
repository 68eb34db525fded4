"""Lowering `interpolate` to a lookup step."""

from collections.abc import Sequence
from itertools import pairwise

from clausula.language.units import Unit
from clausula.locale import phrase
from clausula.program import listing as lists
from clausula.program.builder import Builder
from clausula.program.steps import Reason, Search
from clausula.rules import model

_BEYOND_LIST = phrase("is not covered by the list")


def lower_interpolation(
    build: Builder, rule: model.Rule | None, x: int, columns: Sequence[tuple[lists.Listing, str]], unit: Unit
) -> int:
    cites = rule.basis.cites if rule else ()
    found = [lists.padded(build, listing) for listing, _ in columns]
    if found[0] is None or found[1] is None or len(found[0]) != len(found[1]):
        text = phrase("interpolate needs two fields of one list whose length does not hang on a computed number")
        return build.after([columns[0][0].gate], build.fault(Reason("invalid", text, rule, cites)))
    keys, values = ([listing.field(item.position, name) for item in found[0]] for listing, name in columns)
    name = columns[0][1]
    text = phrase("the values of {name} in the list must not decrease", name=name)
    disorder = Reason("invalid", text, rule, cites)
    ordered = [build.limit(build.compare("<=", one, other), disorder) for one, other in pairwise(keys)]
    search = Search("linear", False, False, name, unit, Reason("out-of-scope", _BEYOND_LIST, rule, cites))
    gates = [listing.gate for listing, _ in columns] + [gate for gate in ordered if build.known(gate) is None]
    return build.after(gates, build.add("lookup", [x, *keys, *values], search))
