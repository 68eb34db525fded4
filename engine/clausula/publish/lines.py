"""Styled lines of text, and their layout."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from clausula.backends.trace import Shown
from clausula.locale.formulas import CITED
from clausula.queries.translation import ENGLISH, Words, formula_said, value_said

CONTROLS = dict.fromkeys((*range(9), *range(11, 32), *range(127, 160)), "�")
_POWERS = str.maketrans("2346", "²³⁴⁶")


class Styled(NamedTuple):
    text: str
    style: str = ""  # as Rich names it


Line = list[Styled]


def plain_text(lines: Iterable[Line]) -> str:
    return "".join("".join(span.text for span in line).translate(CONTROLS).rstrip() + "\n" for line in lines)


def typeset_units(text: str) -> str:
    return re.sub(r"(?<=m)\^([2346])(?![.,]?\d)", lambda power: power[1].translate(_POWERS), text.replace("degC", "°C"))


def pretty(text: str, lang: str, words: Words = ENGLISH) -> str:
    """A formula, or numbers with their units, as an engineer writes them."""
    return typeset_units(formula_said(text, lang, words))


def stated(shown: Shown, lang: str, words: Words, name: str = "", digits: int = 5) -> str:
    """Likewise, the value of the rule called `name`."""
    text = value_said(shown, lang, words, name, digits)
    return typeset_units(text) if isinstance(shown.value, float) else text


def cited(cites: Sequence[str], lang: str = "en", words: Words = ENGLISH) -> str:
    """Citations, with a document named once for those that follow it."""
    parts, document = [], None
    for cite in cites:
        head, _, rest = cite.partition(" ")
        if cite in words or not rest:
            parts.append(f"; {words.get(cite, cite)}")
        else:
            kind, gap, number = rest.partition(" ")
            rest = CITED[kind].say(lang) + gap + number if kind in CITED else rest
            parts.append(f", {rest}" if head == document else f"; {words.get(head, head)} {rest}")
        document = head
    return "".join(parts)[2:]


def wrapped(text: str, width: int, lead: str = "", tail: str = "", hang: str | None = None) -> Iterator[Line]:
    """A paragraph, with its citation after it."""
    hang = " " * len(lead) if hang is None else hang
    options = {"break_long_words": False, "break_on_hyphens": False}
    lines = textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=hang, **options) or [lead]  # type: ignore[arg-type]
    if tail and len(lines[-1]) + len(tail) + 2 > width:
        lines.append(hang[:-2])
    yield from ([Styled(line)] for line in lines[:-1])
    yield [Styled(lines[-1]), *([Styled(f"  {tail}", "cyan")] if tail else [])]


def columns(rows: Sequence[Sequence[Styled]], indent: int = 2) -> Iterator[Line]:
    widths = [max(len(cell.text) for cell in column) for column in zip_longest(*rows, fillvalue=Styled(""))]
    for row in rows:
        line = [Styled(" " * indent)]
        for cell, width in zip(row, widths, strict=False):
            line += [cell, Styled(" " * (width - len(cell.text) + 2))]
        yield line[:-1]
