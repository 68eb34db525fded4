"""Members gathered into groups, with totals, as their check declares."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from clausula.jobs.outcome import Outcome, absent
from clausula.locale import Prose
from clausula.queries.plan import find_check
from clausula.queries.result import STATUSES
from clausula.rules import model
from clausula.sheets.cells import Array

_GATHER = {"least": min, "greatest": max, "sum": math.fsum}


class Group(NamedTuple):
    """Members that agree in every grouping column. A value is None unless each of them has one."""

    members: tuple[str, ...]
    values: Mapping[str, Any]


class Summary(NamedTuple):
    """`left_out` has the status of each member that does not pass, and is therefore in no group or total."""

    title: str
    headings: Mapping[str, str]
    units: Mapping[str, str]
    groups: tuple[Group, ...]
    totals: tuple[Group, ...]
    left_out: tuple[tuple[str, str], ...]


def summaries(outcome: Outcome) -> list[Summary]:
    """One for each of the members' checks that declares it. What a search has changed is not the building's."""
    found = []
    for name, rows in () if outcome.solved else outcome.schedule.by_check():
        clause = find_check(outcome.catalogue, name)
        if not isinstance(clause, Prose) and clause.check and clause.check.summary:
            found.append(_summary(outcome, clause, clause.check.summary, rows))
    return found


def _summary(outcome: Outcome, clause: model.Clause, declared: model.Summary, rows: Array) -> Summary:
    lang, names = outcome.schedule.lang, outcome.schedule.names
    is_sound = outcome.status[rows] <= STATUSES.index("pass")
    left_out = tuple((str(names.at(row)), STATUSES[outcome.status[row]]) for row in rows[~is_sound].tolist())
    rows, cells, units = rows[is_sound], {}, {}
    for name in declared.columns:
        found = outcome.values.get(clause.scope[name]) or outcome.values.get(name)
        if found and not (lacking := absent(found.value[rows])).all():
            cells[name], units[name] = np.where(lacking, np.array(None), found.value[rows]).tolist(), found.unit
    ways = {name: declared.columns[name] for name in cells}
    members = [str(names.at(row)) for row in rows.tolist()]
    totalled = {name: way for name, way in ways.items() if way == "sum" or name in declared.totals_by}
    return Summary(
        declared.title.say(lang),
        {name: declared.headings[name].say(lang) if name in declared.headings else name for name in ways},
        units,
        tuple(_groups(members, cells, ways)),
        tuple(_groups(members, cells, totalled)) if "sum" in totalled.values() else (),
        left_out,
    )


def _groups(members: Sequence[str], cells: Mapping[str, Sequence[Any]], ways: Mapping[str, str]) -> Iterator[Group]:
    keys = [[_rounded(cell) for cell in cells[name]] for name, way in ways.items() if way == "group"]
    alike: dict[tuple[Any, ...], list[int]] = {}
    for at, key in enumerate(zip(*keys, strict=True) if keys else [()] * len(members)):
        alike.setdefault(key, []).append(at)
    for key in sorted(alike, key=lambda key: list(map(_in_natural_order, key))):
        own = alike[key]
        values = {name: _gathered([cells[name][at] for at in own], way) for name, way in ways.items()}
        yield Group(tuple(members[at] for at in own), values)


def _gathered(cells: Sequence[Any], way: str) -> Any:
    return _rounded(cells[0] if way == "group" else None if None in cells else _GATHER[way](cells))  # type: ignore[operator]


def _rounded(cell: Any) -> Any:
    return float(f"{cell:.10g}") if isinstance(cell, float) else cell


def _in_natural_order(cell: Any) -> Iterable[tuple[str, float]]:
    """So that 80 comes before 100, within a text too."""
    if isinstance(cell, float):
        return [("", cell)]
    return [(text, float(digits or 0)) for text, digits in re.findall(r"(\D*)(\d*)", "" if cell is None else str(cell))]
