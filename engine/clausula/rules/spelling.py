"""Matching words however people spell them."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

_FILLER = re.compile(r"[\s_\-\u2010-\u2015]+")
_DECIMALS = re.compile(r"(?<=\d)[.,](\d*?)0*(?!\d)")


def unaccented(text: str) -> str:
    if text.isascii():
        return text.lower()
    return "".join(
        c for c in unicodedata.normalize("NFKD", text) if unicodedata.category(c) not in ("Mn", "Cf")
    ).casefold()


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """The text without what does not change its meaning: case, accents, spaces, dashes, trailing zeros."""
    bare = unaccented(text).replace("×", "x").replace("*", "x").strip()
    # A gap between two digits stays, so that "1 20" is not taken for 120; so does a minus sign.
    bare = _FILLER.sub(lambda gap: " " if _separates(bare, gap) else "", bare)
    return _DECIMALS.sub(lambda decimals: f".{decimals[1]}" if decimals[1] else "", bare)


def _separates(text: str, gap: re.Match[str]) -> bool:
    return text[gap.end() : gap.end() + 1].isdigit() and (gap.start() == 0 or text[gap.start() - 1].isdigit())


def respellings(text: str, spellings: tuple[tuple[str, str], ...]) -> Iterator[str]:
    """What the text means under each pattern that fits it."""
    for pattern, meaning in spellings if len(text) < 100 else ():
        if found := _pattern(pattern).fullmatch(fold(text)):
            for number in found.groups():
                meaning = meaning.replace("{}", number, 1)
            yield meaning


@lru_cache(maxsize=1024)
def _pattern(pattern: str) -> re.Pattern[str]:
    return re.compile(r"(\d+(?:\.\d+)?)".join(re.escape(fold(part)) for part in pattern.split("{}")))
