"""Lists. They exist only while lowering: a list is a length, and a way to reach a field of any item."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from math import inf
from typing import NamedTuple

from clausula.language import ceilings
from clausula.locale import phrase
from clausula.program.builder import Builder
from clausula.program.steps import Loop, Reason, Rows
from clausula.rules import model

UNROLLED = 64  # up to this many items, each gets its own steps, and so its own lines in the trace
BARE = ""  # the field of a list of plain numbers

NO_SUCH_ITEM = Reason("out-of-scope", phrase("a list has no item at that position"))
_EMPTY = Reason("out-of-scope", phrase("a list has no item to choose from"))
_BAD_RANGE = Reason("out-of-scope", phrase("a range needs a positive step"))


@dataclass(frozen=True, eq=False, slots=True)
class Listing:
    gate: int  # must have a value before the list is used
    length: int
    field: Callable[[int, str], int]  # the step of a field, from the step of a position counted from 0
    handle: int | None = None  # the kernel step behind it
    is_range: bool = False  # its items are plain numbers
    most: int | None = None  # a bound on a length that is not known


class Item(NamedTuple):
    listing: Listing
    position: int


def absent(build: Builder, fault: int) -> Listing:
    return Listing(fault, build.zero, lambda _position, _name: fault, fault)


def of_records(build: Builder, records: Sequence[Mapping[str, int]]) -> Listing:
    def field(position: int, name: str) -> int:
        known = build.known(position)
        if name.startswith(model.WAS_GIVEN) and not (records and name in records[0]):
            return build.one
        if known is None:
            return build.add("pick", [position, *(record[name] for record in records)], NO_SUCH_ITEM)
        inside = known.is_integer() and 0 <= known < len(records)
        return records[int(known)][name] if inside else build.fault(NO_SUCH_ITEM)

    return Listing(build.one, build.const(len(records)), field)


def of_range(build: Builder, first: int, last: int, step: int) -> Listing:
    op = build.operation
    gaps = op("ceil", op("sub", op("div", op("sub", last, first), step), build.const(1e-9)))
    length = build.branch(build.compare("<=", first, last), lambda: op("add", gaps, build.one), lambda: build.zero)
    gate = build.limit(op("lt", build.zero, step), _BAD_RANGE)

    def value(position: int, _name: str) -> int:
        return op("min", op("add", first, op("mul", position, step)), last)

    return Listing(gate, length, value, is_range=True)


def of_solution(build: Builder, handle: int, texts: Mapping[str, Sequence[str]]) -> Listing:
    """The list that a kernel step gives. A column in `texts` holds positions among them."""

    def field(position: int, name: str) -> int:
        if name.startswith(model.WAS_GIVEN):
            return build.one
        value = build.add("column", [handle, position], name)
        return (
            of_records(build, [{name: build.text(x)} for x in texts[name]]).field(value, name)
            if name in texts
            else value
        )

    length = build.add("size", [handle])
    return Listing(length, length, field, handle)


def probe(build: Builder, listing: Listing, y: int, z: int) -> int:
    outside = phrase("the point lies outside the section")
    reason = Reason("out-of-scope", outside)
    value = build.fault(reason) if listing.handle is None else build.add("probe", [listing.handle, y, z], reason)
    return build.after([listing.gate], value)


def chosen(build: Builder, condition: int, then: Listing, otherwise: Listing) -> Listing:
    def between(one: int, other: int) -> int:
        return build.branch(condition, lambda: one, lambda: other)

    same_length = build.known(then.length) is not None and build.known(then.length) == build.known(otherwise.length)
    return Listing(
        between(then.gate, otherwise.gate),
        then.length if same_length else between(then.length, otherwise.length),
        lambda position, name: between(then.field(position, name), otherwise.field(position, name)),
        None if then.handle is None or otherwise.handle is None else between(then.handle, otherwise.handle),
        then.is_range or otherwise.is_range,
        None
        if None in (bounds := [longest(build, then), longest(build, otherwise)])
        else max(filter(None, bounds), default=0),
    )


def joined(build: Builder, parts: Sequence[Listing]) -> Listing:
    if len(parts) < 2:
        return parts[0] if parts else of_records(build, [])
    head, tail = joined(build, parts[: len(parts) // 2]), joined(build, parts[len(parts) // 2 :])

    def field(position: int, name: str) -> int:
        return build.branch(
            build.operation("lt", position, head.length),
            lambda: head.field(position, name),
            lambda: tail.field(build.operation("sub", position, head.length), name),
        )

    first, second = longest(build, head), longest(build, tail)
    most = None if first is None or second is None else first + second
    return Listing(
        build.after([head.gate], tail.gate), build.operation("add", head.length, tail.length), field, most=most
    )


def longest(build: Builder, listing: Listing) -> int | None:
    """The most items that a list can have, where lowering can tell."""
    length = build.known(listing.length)
    return listing.most if length is None else int(length) if length <= ceilings.LOOP_STEPS else None


def gated(build: Builder, listing: Listing, gates: Sequence[int]) -> Listing:
    return replace(listing, gate=build.after(gates, listing.gate))


def item_at(build: Builder, listing: Listing, ordinal: int) -> Item:
    """The item at a position counted from 1."""
    whole = build.compare("==", build.operation("floor", ordinal), ordinal)
    inside = build.both(build.compare("<=", build.one, ordinal), lambda: build.compare("<=", ordinal, listing.length))
    gates = [listing.gate, build.limit(build.both(whole, lambda: inside), NO_SUCH_ITEM)]
    checked = replace(listing, field=lambda position, name: build.after(gates, listing.field(position, name)))
    return Item(checked, build.operation("sub", ordinal, build.one))


def items(build: Builder, listing: Listing) -> list[Item] | None:
    """Each item, where lowering can tell how many there are."""
    length = build.known(listing.length)
    if length is None or length > ceilings.LOOP_STEPS:
        return None
    return [Item(listing, build.const(position)) for position in range(int(length))]


def padded(build: Builder, listing: Listing) -> list[Item] | None:
    """Each item; where only the most that there can be is known, the last is repeated up to that many."""
    if build.known(listing.length) is not None or listing.most is None:
        return items(build, listing)
    last = build.operation("sub", listing.length, build.one)
    return [Item(listing, build.operation("min", build.const(position), last)) for position in range(listing.most)]


def aggregate(
    build: Builder, function: str, listing: Listing, term: Callable[[Item], int], wanted: Callable[[Item], int]
) -> int:
    nothing = build.const({"sum": 0.0, "min": inf, "max": -inf}[function])

    def share(item: Item) -> int:
        return build.branch(wanted(item), lambda: term(item), lambda: nothing)

    length = build.known(listing.length)
    if length is not None and length <= UNROLLED:
        op = "add" if function == "sum" else function
        shares = [share(item) for item in items(build, listing) or ()]
        total = reduce(lambda a, b: build.operation(op, a, b), shares) if shares else nothing
    else:
        position = build.variable()
        loop = Loop((position,), (share(Item(listing, position)),), _EMPTY, function)
        total = build.loop("reduce", [listing.length], loop)
    if function != "sum":
        found = build.operation("lt", *((total, nothing) if function == "min" else (nothing, total)))
        total = build.after([build.limit(found, _EMPTY)], total)
    return build.after([listing.gate, listing.length], total)


def as_rows(build: Builder, listing: Listing, fields: Sequence[str]) -> Rows:
    position = build.variable()
    length = build.after([listing.gate], listing.length)
    return Rows(length, position, {name: listing.field(position, name) for name in fields})
