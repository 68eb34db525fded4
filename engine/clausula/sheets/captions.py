"""What the titles and headings of a supplied table say: which key they name, which of its values, and which unit."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import Any

from clausula.language import kinds
from clausula.language.typed_units import BadValueError, typed_unit
from clausula.rules.model import TableColumn
from clausula.rules.spelling import unaccented
from clausula.sheets.headers import split_heading
from clausula.sheets.numbers import is_bare
from clausula.sheets.unit_words import is_unit

Read = Callable[[str, TableColumn], Any]  # a text as a value of a column, in SI

# A number, with any letters before it and the word after it.
_AMOUNT = re.compile(
    r"(?:\b([^\W\d_]{1,4})[ -]?)?(?<![\d.,])(?!1 ?/)(\d+(?:[.,]\d+)?)"
    r"\s*[\[(]?([°º] ?C|(?:1/|[^\s\d,;:()\[\]])[^\s,;:()\[\]]*)?"
)
_SPELT_OUT = re.compile(r"C|min(?:s|utes|utos)|[µμu]m|micr(?:as|ones|ons)", re.IGNORECASE)
# A remark may name the very thing that it does not hold for.
_REMARK = re.compile(r"^(?:#|\*|\(\d\)|not[ae]s?\b)|\b(?:not|except|excepto|salvo|no(?= [^\W\d]))\b", re.IGNORECASE)


def is_remark(text: str) -> bool:
    return bool(_REMARK.search(text))


@cache
def words_of(text: str) -> frozenset[str]:
    """Without plurals and genders. A number is a word together with the word after it, as in 3 sides."""

    def stem(word: str) -> str:
        return re.sub(r"(?<=[a-z]{3})(?:ed|[aeo]?s|[aeo])$", "", word)

    plain = unaccented(text)
    counted = (number + stem(word) for number, word in re.findall(r"(?<![a-z\d])(\d+)[ -]?([a-z]+)", plain))
    return frozenset((*map(stem, re.findall(r"[^\W\d_]+", plain)), *counted))


def _best(text: str, spellings: Sequence[tuple[Any, str]]) -> set[Any]:
    """What the spellings mean whose words all stand in the text, but for those that another of them includes."""
    found = [(meaning, words) for meaning, it in spellings if (words := words_of(it)) and words <= words_of(text)]
    return {meaning for meaning, words in found if not any(words < other for _, other in found)}


class Captions:
    def __init__(self, columns: Sequence[TableColumn], read: Read) -> None:
        self.columns, self.read = columns, read
        self.stated, self.heads = cache(self._stated), cache(self._heads)

    def _heads(self, text: str) -> int | None:
        """The one column that a cell is the heading of."""
        names = [(at, name) for at, column in enumerate(self.columns) for name in (column.name, *column.aliases)]
        found = set() if is_remark(text) else _best(split_heading(text)[0], names) - self.stated(text).keys()
        return found.pop() if len(found) == 1 else None

    def _stated(self, text: str) -> dict[int, set[Any]]:
        """The values of each key that a cell names."""
        found = {
            at: self._choices(text, column) if column.domain.choices else set(self._amounts(text, column))
            for at, column in enumerate(() if is_remark(text) else self.columns[:-1])
        }
        return {at: values for at, values in found.items() if values}

    def _choices(self, text: str, column: TableColumn) -> set[str]:
        choices = (column.domain.choices or {}).items()
        return _best(text, [(choice, spelling) for choice, others in choices for spelling in (choice, *others)])

    def _amounts(self, text: str, column: TableColumn) -> Iterator[float]:
        for before, number, after in _AMOUNT.findall(text):
            spelt = [before + number] if before and column.domain.spellings else []
            for written in spelt + ([f"{number} {after.rstrip('.')}"] if _is_unit(after.rstrip(".")) else []):
                with suppress(BadValueError):
                    yield self.read(written, column)
                    break

    def units(self, text: str, at: int) -> set[str]:
        """The units of a column that stand in a cell with no number before them."""
        if is_remark(text):
            return set()
        wanted, found = kinds.unit_of(self.columns[at].kind), set()
        words = re.findall(r"[^\s,;:()\[\]]+", re.sub(r"[°º] C", "°C", text))
        loose = [word.rstrip(".") for before, word in pairwise(["", *words]) if not is_bare(before) and word != "in"]
        for written in (split_heading(text)[1].replace(" ", ""), *loose):
            with suppress(BadValueError):
                if _is_unit(written) and (unit := typed_unit(written, wanted)):
                    found.add(unit.text)
        return found


def _is_unit(text: str) -> bool:
    """Any other word would send for Pint, which is slow and takes many words for units."""
    return is_unit(text) or bool(_SPELT_OUT.fullmatch(text))
