"""Mistakes in files, with the place where each stands."""

import errno
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, NoReturn

from clausula.language.decoding import decode
from clausula.locale import Prose, phrase

Span = tuple[int, int]


class Place(NamedTuple):
    path: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.column}" if self.line else self.path


class Problem(NamedTuple):
    place: Place
    text: str
    excerpt: str = ""
    words: Prose | None = None  # the text in any language

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" + (f"\n{self.excerpt}" if self.excerpt else "")

    def spoken(self, lang: str) -> "Problem":
        return self._replace(text=self.words.say(lang)) if self.words else self

    @classmethod
    def of(cls, place: Place, text: Prose | str, excerpt: str = "") -> "Problem":
        return cls(place, str(text), excerpt, text if isinstance(text, Prose) else None)


class FileError(Exception):
    """A clause or case file cannot be used. `problems` holds every mistake found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class FormulaError(Exception):
    """A mistake within one formula, with the parts to underline and a label for the last."""

    def __init__(self, text: str, *spans: Span, label: str = "") -> None:
        super().__init__(text)
        self.text, self.spans, self.label = text, spans, label


def refuse(place: Place, text: Prose) -> NoReturn:
    raise FileError([Problem.of(place, text)]) from None


def read_at_most(path: Path, size: int) -> bytes:
    """A file's bytes; one more than `size` of them if it is larger."""
    try:
        with path.open("rb") as file:
            # read(n) sets n bytes aside, however few there are.
            return file.read(-1 if path.is_file() and path.stat().st_size <= size else size + 1)
    except OSError as error:
        refuse(Place(str(path)), phrase("cannot read the file: {why}", why=system_reason(error)))


def system_reason(error: OSError) -> Prose | str:
    """Why the system refused a file."""
    reasons = {
        errno.ENOENT: phrase("No such file or directory"),
        errno.EACCES: phrase("Permission denied"),
        errno.EISDIR: phrase("Is a directory"),
        errno.ENOTDIR: phrase("Not a directory"),
        errno.ENOSPC: phrase("No space left on device"),
        errno.EROFS: phrase("Read-only file system"),
        errno.ENAMETOOLONG: phrase("File name too long"),
    }
    return reasons.get(error.errno or 0, str(error.strerror))


def problem_at(place: Place, text: Prose | str) -> Problem:
    lines = _lines(place.path)
    if not 0 < place.line <= len(lines):
        return Problem.of(place, text)
    return Problem.of(place, text, _excerpt(lines, place.line, {place.column}, "^", ""))


def problem_in(place: Place, formula: str, error: FormulaError) -> Problem:
    """Carry an error from its offsets in a formula to the file, however YAML folded the text."""
    lines = _lines(place.path)
    positions = _align(lines, place, formula)
    marked = [positions[at] for start, end in error.spans for at in range(start, end) if at in positions]
    if not marked:
        return problem_at(place, error.text)
    line, column = marked[0]
    columns = {c for row, c in marked if row == line}
    return Problem(Place(place.path, line, column), error.text, _excerpt(lines, line, columns, "~", error.label))


def _lines(path: str) -> list[str]:
    try:
        return decode(Path(path).read_bytes()).splitlines() if Path(path).is_file() else []
    except (OSError, ValueError):
        return []


def _align(lines: list[str], place: Place, formula: str) -> dict[int, tuple[int, int]]:
    characters = (
        (row, column, character)
        for row, line in enumerate(lines[place.line - 1 :], place.line)
        for column, character in enumerate(line, 1)
        if row > place.line or (column >= place.column and line[place.column - 1] not in "|>")
    )
    positions = {}
    for offset, wanted in enumerate(formula):
        if not wanted.isspace():
            found = next(((row, column) for row, column, seen in characters if seen == wanted), None)
            if found is None:
                break
            positions[offset] = found
    return positions


def _excerpt(lines: list[str], line: int, columns: set[int], mark: str, label: str) -> str:
    first = max(1, min(columns) - 100)
    last = min(max(columns), first + 200)
    underline = "".join(mark if column in columns else " " for column in range(first, last + 1))
    shown = "".join(c if c.isprintable() else " " for c in lines[line - 1][first - 1 : first + 240])
    return f"  {line} | {shown}\n  {' ' * len(str(line))} | {underline} {label}".rstrip()
