"""Tables of member forces from analysis programs, brought to the axes and signs of the clause files."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from clausula.jobs.combinations import side_of
from clausula.jobs.strays import is_comment, is_error, may_hold_forces, shows_forces
from clausula.language import kinds, units
from clausula.language.marked import Unusable
from clausula.language.problems import Place, refuse
from clausula.language.typed_units import BadValueError, typed_unit
from clausula.locale import Prose, phrase, together
from clausula.queries.given import Slot, read_single
from clausula.rules import model
from clausula.rules.spelling import fold
from clausula.sheets.cells import Array, Cells, Sheet, read_sheets
from clausula.sheets.headers import split_heading
from clausula.sheets.numbers import decimal_mark
from clausula.sheets.unit_words import is_size

Headings = Sequence[str]  # the spellings of one heading

ROUNDING = 1e-3  # in N and Nm: what a solver leaves in place of zero
_DISTANCES = "station,estación,section at,dist,distance,distancia,x,dx,loc,position,posición,abscisa".split(",")
_PLACES = "node nudo nodo joint end extremo point punto".split()
_STEPS = ("Step Number", "StepNum", "Step", "Paso")


class Convention(NamedTuple):
    program: str
    members: Sequence[Headings]  # each a way of naming a member; a label goes with its storey
    combination: Headings
    columns: Mapping[str, str]  # the heading of each component
    compression: str  # negative, positive
    storey: Headings = ()
    station: str = ""  # its pattern, where it shares a cell with the member and the combination
    station_heading: str = ""
    forces: str = "section"  # end, where the signs turn at the second node; empty if not known


_CSI = {"N": "P", "V_y": "V3", "V_z": "V2", "T": "T", "M_y": "M3", "M_z": "M2"}
_ROBOT = {"N": "FX", "V_y": "FY", "V_z": "FZ", "T": "MX", "M_y": "MY", "M_z": "MZ"}
_NODES = ("Bar/Node/Case", "Member/Node/Case", "Barra/Nudo/Caso")
_POINTS = ("Bar/Point/Case", "Member/Point/Case", "Barra/Punto/Caso")
_CASE = ("Output Case", "Load Case/Combo")
CONVENTIONS = (
    Convention("ETABS", [["Unique Name"], ["Column", "Beam", "Brace"]], _CASE, _CSI, "negative", ["Story"]),
    Convention("SAP2000", [["Frame"]], _CASE, _CSI, "negative"),
    Convention("Robot", [_NODES], _NODES, _ROBOT, "positive", station="[^/]*"),
    Convention("Robot", [_POINTS], _POINTS, _ROBOT, "positive", station=r"\s*\d+/\s*\d+|[^/]*"),
)


class ForceTable(NamedTuple):
    """One row a station."""

    convention: Convention
    members: list[Cells]  # under each way of naming them
    combinations: Cells
    forces: Mapping[str, Array]  # in SI, with tension positive
    stations: Array  # NaN where the table has none
    distances: bool  # whether they are, or only tell one station from another
    steps: Cells  # what tells apart the rows of one station, such as Max and Min
    faults: Mapping[int, Prose]
    unread: list[str]  # sheets


def slot_of(component: str) -> Slot:
    return Slot(kinds.measured_in(units.unit(model.COMPONENTS[component])), model.Domain(signed=True))


def stated(keys: Mapping[str, str]) -> Convention:
    """The convention of a table from another program."""
    known = ("name", "combination", "station", *model.COMPONENTS, "compression", "forces")
    columns = {key: heading for key, heading in keys.items() if key in model.COMPONENTS}
    signed = keys.get("compression") in ("negative", "positive") or ("N" not in keys and "compression" not in keys)
    if keys.keys() - set(known) or not (keys.get("name") and columns and signed):
        listed = ", ".join(model.COMPONENTS)
        refuse(
            Place("--convention"),
            phrase(
                "give the headings of name, of combination, of station and of {listed} as KEY=HEADING, and with "
                "N, compression=negative or compression=positive",
                listed=listed,
            ),
        )
    if keys.get("forces", "end") not in ("section", "end"):
        refuse(Place("--convention"), phrase("forces is section or end"))
    combination = [keys["combination"]] if "combination" in keys else []
    convention = Convention("", [[keys["name"]]], combination, columns, keys.get("compression", "negative"))
    return convention._replace(station_heading=keys.get("station", ""), forces=keys.get("forces", ""))


def _find(headings: Sequence[str], spellings: Headings) -> int | None:
    wanted = {fold(split_heading(spelling)[0]) for spelling in spellings}
    return next((at for at, heading in enumerate(headings) if fold(heading) in wanted), None)


def _fit(convention: Convention, cells: Sequence[str]) -> int:
    headings = [split_heading(cell)[0] for cell in cells]
    named = any(_find(headings, way) is not None for way in convention.members)
    return named * sum(_find(headings, [heading]) is not None for heading in convention.columns.values())


def read_force_table(path: Path, convention: Convention | None, mark: str) -> ForceTable:
    options = [convention] if convention else CONVENTIONS
    sheets, unread = read_sheets(path, lambda cells: max(_fit(option, cells) for option in options))
    if not sheets:
        lead = (
            phrase("no row has the headings stated")
            if convention
            else phrase("this is not a table of SAP2000, ETABS or Robot")
        )
        advice = phrase(
            'state its columns and sign, as --convention "name=Bar, combination=Case, N=Axial, M_y=My, '
            'compression=negative"'
        )
        refuse(Place(str(path)), together([lead, advice], "; "))
    convention = max(options, key=lambda option: _fit(option, sheets[0].headings))
    parts = [_read(sheet, convention, mark) for sheet in sheets]
    starts = np.cumsum([0, *(len(sheet.lines) for sheet in sheets)]).tolist()
    if not starts[-1]:
        refuse(sheets[0].place(), phrase("there are no forces under the header"))
    combinations = _stacked([part.combinations for part in parts])
    spellings: dict[str, str] = {}
    return ForceTable(
        convention,
        [_stacked(ways) for ways in zip(*(part.members for part in parts), strict=False)],
        Cells.of(spellings.setdefault(text.casefold(), text) for text in combinations.texts).take(combinations.codes),
        {name: np.concatenate([part.forces[name] for part in parts]) for name in convention.columns},
        np.concatenate([part.stations for part in parts]),
        all(part.distances for part in parts),
        _stacked([part.steps for part in parts]),
        {start + row: fault for start, part in zip(starts, parts, strict=False) for row, fault in part.faults.items()},
        unread,
    )


def _stacked(parts: Sequence[Cells]) -> Cells:
    return Cells.of(str(part.texts[code]) for part in parts for code in part.codes.tolist())


def _read(sheet: Sheet, convention: Convention, mark: str) -> ForceTable:
    def column(spellings: Headings) -> Cells:
        at = _find(sheet.headings, spellings)
        if at is None or _find(sheet.headings[at + 1 :], spellings) is not None:
            refuse(
                sheet.place(),
                phrase(
                    "the table needs one column {spellings}; for other columns, use --convention",
                    spellings=spellings[0],
                ),
            )
        return sheet.columns[at]

    members = [column(way) for way in convention.members if _find(sheet.headings, way) is not None]
    members = members or [column(convention.members[0])]
    combinations = column(convention.combination) if convention.combination else Cells.of([""] * len(sheet.lines))
    _refuse_unusable(sheet, [*members, combinations])
    at = _station_column(sheet, convention)
    stations = (
        column([convention.station_heading])
        if convention.station_heading
        else None
        if at is None
        else sheet.columns[at]
    )
    if convention.station:
        key = re.compile(rf"([^/]*)/({convention.station})/(.*?)(?:\(C\))?")
        parts, codes = list(map(key.fullmatch, combinations.texts)), combinations.codes
        named, stations, combinations = (
            Cells.of(part[group].strip() if part else "" for part in parts).take(codes) for group in (1, 2, 3)
        )
        members = [named]
    # A row that belongs to nobody might hold the greatest force of anybody.
    for cells in (*members, *([combinations] if convention.combination else [])):
        if not cells.codes.all():
            place = Place(sheet.path, int(sheet.lines[cells.codes.argmin()]), 1)
            refuse(place, phrase("the row lacks its member or its combination"))
    if convention.storey and _find(sheet.headings, convention.members[-1]) is not None:
        storeys, labels = column(convention.storey), members.pop()
        members.append(Cells.of(f"{storeys.at(row)} {labels.at(row)}" for row in range(len(sheet.lines))))
        members += [labels] if len(labels.texts) == len(members[-1].texts) else []
    _refuse_other_forces(sheet, convention)
    columns = {name: column([heading]) for name, heading in convention.columns.items()}
    mark = mark or decimal_mark(text for cells in columns.values() for text in cells.texts)
    faults = dict(sheet.faults)
    forces = {
        name: _forces(sheet, convention.columns[name], cells._replace(mark=mark), slot_of(name), faults)
        for name, cells in columns.items()
    }
    if convention.compression == "positive" and "N" in forces:
        forces["N"] = -forces["N"]
    placed = {row: together([f"{sheet.path}:{sheet.lines[row]}: ", fault]) for row, fault in faults.items()}
    measured = at is not None and not convention.station and _find([sheet.headings[at]], _PLACES) is None
    positions, distances = _positions(stations or Cells.of([""] * len(sheet.lines)), mark, measured)
    return ForceTable(convention, members, combinations, forces, positions, distances, _steps(sheet), placed, [])


def _refuse_unusable(sheet: Sheet, columns: Sequence[Cells]) -> None:
    """A name that is a broken formula would take its row away from the member or the combination."""
    for cells in columns:
        for code, text in enumerate(cells.texts):
            if isinstance(text, Unusable) or is_error(text):
                why = text.why if isinstance(text, Unusable) else phrase("is a spreadsheet's error")
                place = Place(sheet.path, int(sheet.lines[(cells.codes == code).argmax()]), 1)
                refuse(place, together([f"{text:.60} ", why]))


def _station_column(sheet: Sheet, convention: Convention) -> int | None:
    if convention.station_heading:
        return _find(sheet.headings, [convention.station_heading])
    taken = {_find(sheet.headings, way) for way in (*convention.members, convention.combination)}
    found = (_find(sheet.headings, [heading]) for heading in (*_DISTANCES, *_PLACES))
    return next((at for at in found if at is not None and at not in taken and sheet.columns[at].codes.any()), None)


def _positions(stations: Cells, mark: str, measured: bool) -> tuple[Array, bool]:
    """Each row's station as a number, and whether that is a distance."""
    numbers = stations._replace(mark=mark or decimal_mark(stations.texts)).numbers()
    if np.isnan(numbers[1:]).any():
        # Of 1.500 among 0 and 3.000 it is known, at least, that it is another station.
        known: dict[object, int] = {}
        keys = (
            fold(text) if np.isnan(number) else number for text, number in zip(stations.texts, numbers, strict=True)
        )
        numbers = np.array([np.nan, *[known.setdefault(key, len(known)) for key in keys][1:]])
        measured = False
    return numbers[stations.codes], measured and (is_size(stations.unit) or 0 in numbers)


def _steps(sheet: Sheet) -> Cells:
    """The column that says Max or Min, whatever its heading, or that numbers the steps."""
    sided = (cells for cells in sheet.columns if len(cells.texts) < 30 and any(map(side_of, cells.texts)))
    at = _find(sheet.headings, _STEPS)
    return next(sided, Cells.of([""] * len(sheet.lines)) if at is None else sheet.columns[at])


def _refuse_other_forces(sheet: Sheet, convention: Convention) -> None:
    named = [*convention.columns.values(), *convention.combination, convention.station_heading]
    named = [heading for heading in (*named, *(name for way in convention.members for name in way)) if heading]
    lacking = model.COMPONENTS.keys() - convention.columns.keys()
    for at, (heading, cells) in enumerate(zip(sheet.headings, sheet.columns, strict=True)):
        if _find([heading], named) is not None or is_comment(heading):
            continue
        # Only where a component is lacking can a column with no unit of force be one.
        sure = shows_forces(heading, cells)
        doubted = lacking and at != _station_column(sheet, convention)
        if (sure or doubted) and may_hold_forces(heading, cells, at == 0):
            holds = phrase("holds") if sure else phrase("may hold")
            refuse(
                sheet.place(at),
                phrase(
                    "the column {heading} {holds} forces that the convention does not name. To pass over a column, "
                    "start its heading with #",
                    heading=heading or at + 1,
                    holds=holds,
                ),
            )


def _forces(sheet: Sheet, heading: str, cells: Cells, slot: Slot, faults: dict[int, Prose]) -> Array:
    values = cells.numbers()
    if not np.isnan(values).all():
        try:
            values *= float(typed_unit(cells.unit, kinds.unit_of(slot.kind)).factor)
        except BadValueError as error:
            refuse(sheet.place(), phrase("the column {heading} {fault}", heading=heading, fault=error.text))
    complaints = {}
    for code in np.flatnonzero(np.isnan(values)).tolist():
        try:
            values[code] = read_single(cells.value(code), slot)
        except BadValueError as error:
            subject = f"{heading} = {cells.texts[code]:.60}" if code else heading
            complaints[code] = together([subject, error.text], " ")
    for row in np.flatnonzero(np.isnan(values[cells.codes])).tolist():
        faults.setdefault(row, complaints[cells.codes[row]])
    return np.nan_to_num(values[cells.codes])
