"""The rows of a text file or a workbook."""

import csv
import io
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from clausula.language import ceilings
from clausula.language.decoding import decode
from clausula.language.problems import Place, read_at_most, refuse
from clausula.locale import phrase
from clausula.sheets.headers import Row, Score

TITLE_ROWS = 50  # that may stand above the header


def table_bytes(path: Path) -> bytes:
    data = read_at_most(path, ceilings.TABLE_BYTES)
    if len(data) > ceilings.TABLE_BYTES:
        refuse(Place(str(path)), phrase("the file is larger than {most} MB", most=ceilings.TABLE_BYTES // 10**6))
    return data


def rows_in(data: bytes, path: str, score: Score) -> dict[str, Iterator[Row]]:
    """By the title of each sheet; a text file has one, with none. `score` tells which separator it has."""
    if data.startswith(b"PK\3\4"):
        from clausula.sheets.workbook import workbook_rows

        return {title: iter(rows) for title, rows in workbook_rows(data, Place(path)).items()}
    return {"": _text_rows(data, Place(path), score)}


def sheet_path(path: str, title: str) -> str:
    return f"{path}[{title}]" if title else path


def _text_rows(data: bytes, whole: Place, score: Score) -> Iterator[Row]:
    try:
        text = decode(data).rstrip("\x1a")
    except ValueError:
        refuse(
            whole,
            phrase("this is neither text nor an .xlsx workbook without a password; save it as CSV or .xlsx"),
        )

    def fit(delimiter: str) -> int:
        head = csv.reader(io.StringIO(text[:100_000], newline=""), delimiter=delimiter, skipinitialspace=True)
        return max(map(score, islice(filter(any, head), TITLE_ROWS)), default=0)

    # Through UTF-8, since a StringIO holds four bytes a character.
    stream = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    reader = csv.reader(stream, delimiter=max(",;\t|", key=fit), skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        refuse(
            Place(whole.path, line, 1),
            phrase("a quotation mark that opens a cell on this line does not close it"),
        )
