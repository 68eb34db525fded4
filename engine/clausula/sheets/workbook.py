"""The cells of an .xlsx workbook, as text."""

import io
import warnings
import zipfile
from collections.abc import Iterable
from typing import Any

import openpyxl

from clausula.language import ceilings
from clausula.language.decoding import tidy
from clausula.language.marked import Unusable
from clausula.language.problems import FileError, Place, refuse
from clausula.locale import phrase
from clausula.sheets.formulas import Position, uncalculated
from clausula.sheets.headers import Row
from clausula.sheets.memory import out_of_memory
from clausula.sheets.number_formats import as_shown

_NOT_WORKED_OUT = phrase(
    "is a formula with no saved result that is known to be calculated; open the workbook in a "
    "spreadsheet program, recalculate it all (Ctrl+Shift+F9 in LibreOffice) and save it, or type the "
    "value"
)
_A_DATE = phrase("is stored as a date or a time; format the cell as a number or as text")


def workbook_rows(data: bytes, whole: Place) -> dict[str, list[Row]]:
    """The rows of each sheet that holds anything. Hidden sheets have no rows."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > ceilings.TABLE_BYTES:
                refuse(whole, phrase("the workbook is too large; save it as CSV"))
            with warnings.catch_warnings(action="ignore"):
                book = saved = openpyxl.load_workbook(io.BytesIO(data))
                doubtful = {}
                if any(cell.data_type == "f" for sheet in book.worksheets for cell in sheet._cells.values()):
                    saved = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
                    doubtful = uncalculated(archive, book, saved)
    except FileError:
        raise
    except Exception as error:  # a damaged archive can fail in any of the libraries beneath
        if out_of_memory(error):
            raise
        refuse(whole, phrase("this is not a sound .xlsx workbook"))
    found = {sheet.title: _rows(sheet, saved[sheet.title], doubtful.get(sheet.title, ())) for sheet in book.worksheets}
    return {title: rows if book[title].sheet_state == "visible" else [] for title, rows in found.items() if rows}


def _rows(sheet: Any, saved: Any, doubtful: Iterable[Position]) -> list[Row]:
    # The cells that exist: the public iterators make every one up to the last that was ever formatted.
    texts = {at: text for at, cell in saved._cells.items() if (text := _text(cell))}
    for at in doubtful:
        formula = sheet._cells[at].value
        texts[at] = Unusable.because(str(getattr(formula, "text", formula)), _NOT_WORKED_OUT)
    for merged in sheet.merged_cells.ranges:
        # A value merged downwards holds for each of its rows.
        if text := texts.get((merged.min_row, merged.min_col), ""):
            texts |= {(line, merged.min_col): text for line in range(merged.min_row, merged.max_row + 1)}
    rows: dict[int, list[str]] = {}
    for line, column in sorted(texts):
        row = rows.setdefault(line, [])
        row += [""] * (column - 1 - len(row)) + [texts[line, column]]
    return list(rows.items())


def _text(cell: Any) -> str:
    match cell.value:
        case None:
            return ""
        case bool(truth):
            return "yes" if truth else "no"
        case int(number) | float(number):
            return as_shown(number, cell.number_format)
        case str(text):
            return tidy(text)
    return Unusable.because(str(cell.value), _A_DATE)
