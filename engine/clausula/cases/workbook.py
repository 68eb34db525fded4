"""The cells of an .xlsx workbook, as text."""

import io
import warnings
import zipfile
from typing import Any

import openpyxl

from clausula.cases.memory import out_of_memory
from clausula.cases.numbers import Exact
from clausula.cases.sheets import Row
from clausula.language import ceilings
from clausula.language.decoding import tidy
from clausula.language.problems import FileError, Place, refuse
from clausula.language.prose import Prose
from clausula.queries.given import Unusable

_NOT_WORKED_OUT = Prose(
    "is a formula with no saved result; open the workbook in a spreadsheet program and save it",
    "es una fórmula sin resultado guardado; abra el libro en una hoja de cálculo y guárdelo",
)
_A_DATE = Prose(
    "is stored as a date or a time; format the cell as a number or as text",
    "está guardado como fecha u hora; dé a la celda formato de número o de texto",
)


def workbook_rows(data: bytes, whole: Place) -> dict[str, list[Row]]:
    """The rows of each sheet that holds anything. Hidden sheets have no rows."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > ceilings.TABLE_BYTES:
                refuse(whole, "the workbook is too large; save it as CSV", "el libro es muy grande; guárdelo como CSV")
        with warnings.catch_warnings(action="ignore"):
            book = saved = openpyxl.load_workbook(io.BytesIO(data))
            if any(cell.data_type == "f" for sheet in book.worksheets for cell in sheet._cells.values()):
                saved = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    except FileError:
        raise
    except Exception as error:  # a damaged archive can fail in any of the libraries beneath
        if out_of_memory(error):
            raise
        refuse(whole, "this is not a sound .xlsx workbook", "no es un libro .xlsx válido")
    found = {sheet.title: _rows(sheet, saved[sheet.title]) for sheet in book.worksheets}
    return {title: rows if book[title].sheet_state == "visible" else [] for title, rows in found.items() if rows}


def _rows(sheet: Any, saved: Any) -> list[Row]:
    # The cells that exist: the public iterators make every one up to the last that was ever formatted.
    texts = {at: text for at, cell in sheet._cells.items() if (text := _text(cell, saved.cell(*at)))}
    for merged in sheet.merged_cells.ranges:
        # A value merged downwards holds for each of its rows.
        if text := texts.get((merged.min_row, merged.min_col), ""):
            texts |= {(line, merged.min_col): text for line in range(merged.min_row, merged.max_row + 1)}
    rows: dict[int, list[str]] = {}
    for line, column in sorted(texts):
        row = rows.setdefault(line, [])
        row += [""] * (column - 1 - len(row)) + [texts[line, column]]
    return list(rows.items())


def _text(cell: Any, saved: Any) -> str:
    match saved.value:
        case None:
            unsaved = cell.data_type == "f" and saved.data_type == "n"
            return Unusable.because(str(getattr(cell.value, "text", cell.value)), _NOT_WORKED_OUT) if unsaved else ""
        case bool(truth):
            return "yes" if truth else "no"
        case int(number) | float(number):
            per_cent = "%" in "".join(saved.number_format.split('"')[::2]).replace("\\%", "")
            return Exact(f"{number * 100:.15g} %" if per_cent else f"{number:.15g}")
        case str(text):
            return tidy(text)
    return Unusable.because(str(saved.value), _A_DATE)
