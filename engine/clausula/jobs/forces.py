"""A schedule's members under each combination of a force table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from clausula.jobs.columns import Vocabulary
from clausula.jobs.combinations import Combination, choose, combinations_in, side_of
from clausula.jobs.force_table import ROUNDING, ForceTable, read_force_table, slot_of, stated
from clausula.jobs.grouping import classes
from clausula.jobs.schedule import Schedule
from clausula.jobs.stations import unseen_moments
from clausula.jobs.workload import Workload
from clausula.language import units
from clausula.language.problems import Place, refuse
from clausula.language.prose import figure
from clausula.language.typed_units import BadValueError
from clausula.locale import Prose, phrase, phrase_in, together
from clausula.queries.given import read_single
from clausula.queries.plan import find_check
from clausula.queries.result import Message
from clausula.queries.translation import localised
from clausula.rules import model
from clausula.rules.catalogue import Catalogue
from clausula.sheets.cells import Array, Cells, some_of
from clausula.sheets.numbers import Exact

_SIGNS = {"negative": phrase_in("of compression", "negative"), "positive": phrase_in("of compression", "positive")}


class Forces(NamedTuple):
    """A force table, and how to use it."""

    path: Path
    combinations: Sequence[str] = ()
    convention: Mapping[str, str] = {}
    neglect: Mapping[str, str] = {}  # for each component, the size up to which it counts as zero
    mark: str = ""


def workload(catalogue: Catalogue, schedule: Schedule, forces: Forces | None, only: Sequence[str] = ()) -> Workload:
    """`only` names the members that are wanted."""
    if forces is None:
        return Workload.of(catalogue, schedule.take(schedule.named(only)) if only else schedule)
    table = read_force_table(forces.path, stated(forces.convention) if forces.convention else None, forces.mark)
    every = combinations_in(table.combinations, signed=table.convention.program == "Robot")
    chosen = choose(table.combinations, every, forces.combinations, Place(str(forces.path)))
    listed = set(map(str, schedule.names.texts))
    members = max(table.members, key=lambda way: len(listed.intersection(way.texts)))
    schedule = _noted(schedule, table, forces, chosen)
    if strangers := [name for name in members.texts[1:] if name not in listed]:
        names = some_of(strangers)
        schedule = schedule.noting(
            "unused",
            phrase(
                "Members of the force table that are not in the schedule, and are not checked: {names}", names=names
            ),
        )
    schedule = schedule.take(schedule.named(only)) if only else schedule
    # From here on a row is one member under one combination.
    owner, combination = np.divmod(np.arange(len(schedule) * len(chosen)), len(chosen))
    extremes, faults = _envelopes(table, members, chosen, schedule.names, _neglected(forces.neglect))
    half = _half_envelopes(table, chosen)
    if half and schedule.query(0).strict:
        faults = dict.fromkeys(range(len(owner)), half) | faults
    cases, untaken = _loaded(catalogue, schedule.take(owner), extremes, faults)
    # A combination that leaves a member unloaded says nothing about it, unless all do.
    loaded = np.any(list(extremes.values()), axis=0) | np.isin(np.arange(len(cases)), list(cases.faults))
    kept = np.flatnonzero(loaded | ((combination == 0) & ~loaded.reshape(-1, len(chosen)).any(axis=1)[owner]))
    objections: dict[int, tuple[Message, ...]] = {}
    for component, sizes in untaken.items():
        for member, said in _untaken(table, component, sizes.reshape(-1, len(chosen)).max(axis=1), schedule.lang):
            objections[member] = (*objections.get(member, ()), said)
    if half:
        warning = Message("warning", half.say(schedule.lang), (), "forces")
        objections = {member: (*objections.get(member, ()), warning) for member in range(len(schedule))}
    titles = Cells.of(name for name, _ in chosen)
    return Workload(catalogue, cases.take(kept), owner[kept], titles.take(combination[kept]), objections)


def _neglected(sizes: Mapping[str, str]) -> dict[str, float]:
    found = dict.fromkeys(model.COMPONENTS, ROUNDING)
    for component, size in sizes.items():
        if component not in found:
            listed = ", ".join(found)
            refuse(
                Place("--neglect"), phrase("'{component}' is not one of {listed}", component=component, listed=listed)
            )
        try:
            found[component] = max(ROUNDING, abs(float(read_single(size, slot_of(component)))))
        except BadValueError as error:
            refuse(Place("--neglect"), together([f"{component} = {size} ", error.text]))
    return found


def _noted(schedule: Schedule, table: ForceTable, forces: Forces, chosen: list[Combination]) -> Schedule:
    convention = table.convention
    source = ", ".join(filter(None, (forces.path.name, convention.program)))
    axes = ", ".join(f"{component} = {heading}" for component, heading in convention.columns.items())
    sign = _SIGNS[convention.compression]
    names = some_of([name or "–" for name, _ in chosen])
    schedule = schedule.noting(
        "note",
        phrase(
            "Forces from {source}: {axes}; compression is {sign} there. Combinations: {names}. In each, a "
            "member takes its greatest forces together, at whichever stations of the table they occur",
            source=source,
            axes=axes,
            sign=sign,
            names=names,
        ),
    )
    if convention.forces == "end" and "N" in convention.columns:
        schedule = schedule.noting(
            "note",
            phrase(
                "The table does not say which end is the first, so an axial force counts as compression and as tension"
            ),
        )
    joined = [" + ".join(table.combinations.texts[code] for code in codes) for _, codes in chosen if len(codes) > 1]
    for kind, items, lead in (
        ("note", joined, phrase("Taken as one combination")),
        ("note", [f"|{c}| ≤ {size}" for c, size in forces.neglect.items()], phrase("Taken as zero")),
        (
            "note",
            [c for c in model.COMPONENTS if c not in convention.columns],
            phrase("Not in the table"),
        ),
        ("unused", table.unread, phrase("Sheets of the force table not read")),
    ):
        if items:
            schedule = schedule.noting(kind, together([lead, some_of(items)], ": "))
    return schedule


def _half_envelopes(table: ForceTable, chosen: list[Combination]) -> Prose | None:
    sides: dict[int, set[str]] = {}
    for row in classes(len(table.steps.codes), [table.combinations.codes, table.steps.codes])[0].tolist():
        sides.setdefault(int(table.combinations.codes[row]), set()).add(side_of(table.steps.at(row)))
    halves = [name or "–" for name, codes in chosen if len(codes) == 1 and sides[codes[0]] in ({"max"}, {"min"})]
    if not halves:
        return None
    names = some_of(halves)
    return phrase(
        "the force table has only the Max or only the Min rows of {names}, and the others may be worse", names=names
    )


def _envelopes(
    table: ForceTable, members: Cells, chosen: list[Combination], names: Cells, neglected: Mapping[str, float]
) -> tuple[dict[tuple[str, int], Array], dict[int, Prose]]:
    """For each member and combination in turn: how far each component goes to either side of zero."""
    count = len(chosen)
    slot = np.full(len(table.combinations.texts), -1)
    for at, (_, codes) in enumerate(chosen):
        slot[codes] = at
    stations = np.flatnonzero(slot[table.combinations.codes] >= 0)
    pair = members.codes.astype(int) * count + slot[table.combinations.codes]
    known = {name: code for code, name in enumerate(members.texts)}
    member = np.array([known.get(str(name), 0) for name in names.texts])[names.codes]
    wanted = (member[:, None] * count + np.arange(count)).ravel()
    extremes = {}
    for component, values in table.forces.items():
        for sign in (1, -1):
            greatest = np.zeros(len(members.texts) * count)
            np.maximum.at(greatest, pair[stations], sign * values[stations])
            extremes[component, sign] = np.where(greatest > neglected[component] * (1 + 1e-12), greatest, 0)[wanted]
    spoilt = {
        pair[row]: fault for row, fault in reversed([*table.faults.items()]) if slot[table.combinations.codes[row]] >= 0
    }
    unseen = unseen_moments(table, stations, pair[stations], len(members.texts) * count, neglected)
    spoilt = unseen | spoilt
    faults = {row: spoilt[wanted[row]] for row in np.flatnonzero(np.isin(wanted, list(spoilt))).tolist()}
    present = np.zeros((len(members.texts), len(table.combinations.texts)), bool)
    present[members.codes, table.combinations.codes] = True
    for at, (_, codes) in enumerate(chosen):
        for row, absent in np.argwhere(~present[:, codes][member]).tolist():
            name = table.combinations.texts[codes[absent]]
            faults[row * count + at] = (
                phrase("the force table does not have this member under {name}", name=name)
                if member[row]
                else phrase("the force table does not have this member")
            )
    return extremes, faults


def _loaded(
    catalogue: Catalogue, cases: Schedule, extremes: Mapping[tuple[str, int], Array], faults: dict[int, Prose]
) -> tuple[Schedule, dict[str, Array]]:
    """The rows with their forces as their checks declare, and the size of each component that no input takes."""
    left = {key: values.copy() for key, values in extremes.items()}
    taken: dict[str, tuple[str, Array]] = {}
    for check, rows in cases.by_check():
        clause = find_check(catalogue, check)
        if isinstance(clause, Prose) or not clause.check or not clause.check.forces:
            takes_none = phrase("this check takes no force table")
            faults |= dict.fromkeys(rows.tolist(), clause if isinstance(clause, Prose) else takes_none)
            continue
        vocabulary = Vocabulary(catalogue, [clause])
        for name, component, signs, _ in clause.check.forces:
            sides = [(component, sign) for sign in signs if (component, sign) in extremes]
            if not sides:
                continue
            unit = model.COMPONENTS[component]
            _, values = taken.setdefault(name, (unit, np.zeros(len(cases))))
            values[rows] = np.max([extremes[side][rows] for side in sides], axis=0) / float(units.unit(unit).factor)
            for side in sides:
                left[side][rows] = 0
            twice = phrase("{name} is given, and comes from the force table too; give it once", name=name)
            faults |= dict.fromkeys(cases.giving(rows, partial(vocabulary.means, clause.scope[name])).tolist(), twice)
    columns = dict(cases.columns)
    for name, (unit, values) in taken.items():
        distinct, codes = np.unique(np.append(values, 0), return_inverse=True)
        texts = ["", *(Exact(f"{value:.12g}") for value in distinct[1:].tolist())]
        columns[name] = Cells(texts, codes[:-1], unit, ".")
    untaken = {component: np.maximum(left[component, 1], left[component, -1]) for component, _ in left}
    cases = replace(cases, exported=frozenset(taken))
    return replace(cases, columns=columns, arrays=cases.arrays | {*taken}, faults={**faults, **cases.faults}), untaken


def _untaken(table: ForceTable, component: str, sizes: Array, lang: str) -> Iterator[tuple[int, Message]]:
    unit, heading = units.unit(model.COMPONENTS[component]), table.convention.columns[component]
    word = phrase("torsion ") if component == "T" else ""
    for member in np.flatnonzero(sizes > 0).tolist():
        text = phrase(
            "the check cannot take {word}{component} = {size} (column {heading}); if it is negligible, say "
            "so with --neglect",
            word=word,
            component=component,
            size=f"{localised(figure(unit.from_si(sizes[member])), lang)} {unit.text}",
            heading=heading,
        )
        yield member, Message("limit", text.say(lang), (), "forces")
