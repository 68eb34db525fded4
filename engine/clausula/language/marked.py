"""Given texts that carry something of where they come from."""

from pathlib import Path
from typing import Self

from clausula.locale import Prose


class _Explained(str):
    why: Prose

    @classmethod
    def because(cls, text: str, why: Prose) -> Self:
        found = cls(text)
        found.why = why
        return found


class Unusable(_Explained):
    """What a file holds, where its reader can tell that it must not be taken as it stands."""


class Doubtful(_Explained):
    """A value that is taken as it stands, though its writer may have meant another."""


class Inline(str):
    """A value from a clause file, which is never the name of a file to read."""


class Located(str):
    """What may be the name of a file, with the folder that it is seen from and the decimal mark that is stated."""

    path: Path
    mark: str

    @classmethod
    def within(cls, folder: Path, text: str, mark: str) -> Self:
        found = cls(text)
        found.path, found.mark = folder / text.strip().replace("\\", "/"), mark
        return found
