"""A check's summary of many members: its cells, in the terminal and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from clausula.backends.trace import Shown
from clausula.documents.labels import VERDICTS
from clausula.jobs.summary import Group, Summary
from clausula.language.prose import headed
from clausula.locale import phrase
from clausula.publish.as_json import Json
from clausula.publish.lines import Line, Styled, columns, stated, typeset_units, wrapped
from clausula.queries.translation import Words, value_said
from clausula.sheets.cells import some_of

_NAMED = 3  # members of a group, in the terminal


def headings(summary: Summary, lang: str) -> list[str]:
    own = (typeset_units(headed(heading, summary.units[name])) for name, heading in summary.headings.items())
    return [phrase("Members").say(lang), *own]


def cells(summary: Summary, group: Group, lang: str, words: Words) -> list[Any]:
    """Numbers, texts in the reader's language, None where a value is lacking, and nothing where none belongs."""
    found = ((name, group.values.get(name, "")) for name in summary.headings)
    return [
        cell if cell in (None, "") or isinstance(cell, float) else value_said(Shown(cell), lang, words, name)
        for name, cell in found
    ]


def total_label(group: Group, lang: str) -> str:
    return phrase("Total ({count})", count=len(group.members)).say(lang)


def caveats(summary: Summary, lang: str, most: int) -> Iterator[str]:
    for status in Counter(status for _, status in summary.left_out):
        names = some_of([name for name, own in summary.left_out if own == status], most)
        verdict = VERDICTS[status].say(lang)
        yield phrase("Not in this table or its totals, being {verdict}: {names}", verdict=verdict, names=names).say(
            lang
        )
    lacking = (name for name, total in product(summary.headings, summary.totals) if total.values.get(name, 0) is None)
    for name in dict.fromkeys(lacking):
        groups = (group for group in summary.groups if group.values[name] is None)
        names = some_of([member for group in groups for member in group.members], most)
        text = phrase(
            "{column} has no total, since some of these have no value: {names}",
            column=summary.headings[name],
            names=names,
        )
        yield text.say(lang)


def summary_lines(summary: Summary, width: int, lang: str, words: Words, with_groups: bool = True) -> Iterator[Line]:
    def row(label: str, group: Group, style: str) -> list[Styled]:
        texts = (
            cell if isinstance(cell, str) else stated(Shown(cell), lang, words, digits=4)
            for cell in cells(summary, group, lang, words)
        )
        return [Styled(text, style) for text in (label, *texts)]

    rows = [row(some_of(group.members, _NAMED), group, "") for group in summary.groups if with_groups]
    rows += [row(total_label(total, lang), total, "bold") for total in summary.totals]
    yield from ([], [Styled(summary.title, "bold")])
    kept = [at for at, column in enumerate(zip(*rows, strict=True)) if any(cell.text for cell in column)]
    table = [*_header(headings(summary, lang)), *rows]
    yield from columns([[line[at] for at in kept] for line in table]) if rows else ()
    for text in caveats(summary, lang, 20):
        yield from wrapped(text, width, "  - ")


def _header(titles: Sequence[str]) -> list[list[Styled]]:
    """With the units on a line of their own, and each heading broken at its middle, to keep the columns narrow."""

    def broken(title: str) -> tuple[str, str, str]:
        text, bracket, unit = title.partition(" [")
        words = text.split()
        cut = min(range(len(words)), key=lambda at: max(len(" ".join(words[:at])), len(" ".join(words[at:]))))
        return " ".join(words[:cut]), " ".join(words[cut:]), (bracket + unit).strip()

    return [[Styled(text, "dim") for text in line] for line in zip(*map(broken, titles), strict=True) if any(line)]


def summary_json(summary: Summary) -> Json:
    return {
        "title": summary.title,
        "units": summary.units,
        "groups": [group._asdict() for group in summary.groups],
        "totals": [total._asdict() for total in summary.totals],
        "left_out": [{"name": name, "status": status} for name, status in summary.left_out],
    }
