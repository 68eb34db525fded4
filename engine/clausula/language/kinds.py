"""The types of the language."""

from typing import NamedTuple

from clausula.language import units
from clausula.language.units import Dimension, Unit


class Quantity(NamedTuple):
    dimension: Dimension = units.PLAIN
    is_point: bool = False
    unit: Unit | None = None  # the unit to show it in, where a declaration gives one
    is_zero: bool = False  # a bare 0, which fits any dimension


class Truth(NamedTuple):
    name: str = "a condition"


class Words(NamedTuple):
    choices: tuple[str, ...] | None  # None for any text
    columns: tuple[tuple[str, "Kind"], ...] = ()  # where it may name a table: its keys, and last what its cells hold


class Record(NamedTuple):
    fields: dict[str, "Kind"]


class Records(NamedTuple):
    item: "Kind"
    has_probe: bool = False


Kind = Quantity | Truth | Words | Record | Records

PLAIN = Quantity()
TRUTH = Truth()
LENGTH = Quantity(units.LENGTH)
TIME = Quantity(units.TIME)
CELSIUS = Quantity(units.TEMPERATURE, is_point=True)


def measured_in(unit: Unit) -> Quantity:
    return Quantity(unit.dimension, unit.is_point, unit)


def unit_of(kind: Kind) -> Unit:
    if not isinstance(kind, Quantity):
        return units.NO_UNIT
    return kind.unit or (units.unit("degC") if kind.is_point else units.si_unit(kind.dimension))


def is_plain(kind: Kind) -> bool:
    return isinstance(kind, Quantity) and not kind.dimension


def describe(kind: Kind) -> str:
    match kind:
        case Quantity():
            return "a temperature" if kind.is_point else units.describe(kind.dimension)
        case Truth():
            return kind.name
        case Words():
            return "a text"
        case Record():
            return "a list's item"
        case Records():
            return "a list"


def common(left: Kind, right: Kind) -> Kind | None:
    """The kind that covers both, if there is one."""
    match left, right:
        case Quantity(), Quantity():
            if left.is_point != right.is_point:
                return None
            if left.is_zero or right.is_zero:
                return right if left.is_zero else left
            return left if left.dimension == right.dimension else None
        case Truth(), Truth():
            return left
        case Words(), Words():
            if left.choices is None or right.choices is None:
                return Words(None)
            return Words(tuple(dict.fromkeys(left.choices + right.choices)))
        case Record(), Record() if left.fields.keys() <= right.fields.keys():
            fields = {name: both for name, kind in left.fields.items() if (both := common(kind, right.fields[name]))}
            return Record(fields) if len(fields) == len(left.fields) else None
        case Records(), Records() if item := common(left.item, right.item):
            return Records(item, left.has_probe and right.has_probe)
    return None
