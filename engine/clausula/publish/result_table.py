"""The results of a schedule as a table: in the terminal, as CSV and as JSON."""

import codecs
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from clausula.backends.trace import Shown
from clausula.documents.labels import HEADINGS
from clausula.documents.result import digits_of
from clausula.jobs.outcome import Outcome, absent
from clausula.jobs.summary import summaries
from clausula.language.prose import figure, headed
from clausula.locale import has_decimal_comma, phrase, separator
from clausula.publish import terminal
from clausula.publish.as_json import Json, results_json
from clausula.publish.lines import Line, Styled, cited, columns, pretty, stated, wrapped
from clausula.publish.summary_table import summary_json, summary_lines
from clausula.queries.messages import in_order, stands_beside
from clausula.queries.result import STATUSES, Message, Result, Value
from clausula.sheets.cells import Array

_CHUNK = 20_000  # rows written at a time
_LISTED = 40  # members in the terminal, when all of them go to a file
_SHORT = 10  # members
_NEEDS_CARE = re.compile(r'^\s*[-=+@]|^\s|[",;\r\n\t]')


class ResultColumn(NamedTuple):
    heading: str
    values: Array  # numbers, NaN where there is none; or positions in `texts`
    texts: Sequence[str] | None = None


def table_columns(outcome: Outcome) -> list[ResultColumn]:
    names, combinations = outcome.schedule.names, outcome.combinations
    lang, words = outcome.schedule.lang, outcome.words
    governing = [cited(rule.cites, lang, words) or rule.rule if rule else "" for rule, _ in outcome.sayings]
    messages = [" | ".join(m.text for m in said if stands_beside(m)) for _, said in outcome.sayings]
    values = {name: _column(name, found) for name, found in outcome.values.items()}
    return [
        ResultColumn("name", names.codes, names.texts),
        ResultColumn("status", outcome.status, STATUSES),
        values.pop("utilisation", ResultColumn("utilisation", np.full(len(outcome), np.nan))),
        ResultColumn("governing", outcome.said, governing),
        *([ResultColumn("combination", combinations.codes, combinations.texts)] if combinations else []),
        ResultColumn("message", outcome.said, messages),
        *values.values(),
    ]


def _column(name: str, found: Value) -> ResultColumn:
    heading = headed(name, found.unit)
    if found.value.dtype != object:
        return ResultColumn(heading, found.value)
    known: dict[str, int] = {}
    units = found.field_units

    def written(cell: Any) -> str:
        if not isinstance(cell, list):
            return "" if cell is None else "yes" if cell is True else "no" if cell is False else str(cell)
        return "; ".join(", ".join(f"{key}={Shown(item[key], units.get(key, ''))}" for key in item) for item in cell)

    codes = [
        known.setdefault(cell if type(cell) is str else written(cell), len(known)) for cell in found.value.tolist()
    ]
    return ResultColumn(heading, np.array(codes), list(known))


def as_remark(message: Message) -> Message:
    """The same for every rule and place that says it."""
    return message._replace(rule="", place="", rest="")


def remarks(outcome: Outcome) -> dict[Message, int]:
    """What is said of members besides their own problems, with the number of members that each is said of."""
    counts: Counter[Message] = Counter()
    for (_, said), members in zip(outcome.sayings, np.bincount(outcome.said).tolist(), strict=False):
        counts.update({as_remark(m): members for m in said if members and not stands_beside(m)})
    return {message: counts[message] for message in in_order(counts)}


def table_csv(outcome: Outcome) -> bytes:
    """With the separator and the decimal mark that a spreadsheet in its language expects."""
    commas, delimiter = has_decimal_comma(outcome.schedule.lang), separator(outcome.schedule.lang)

    def quoted(text: str) -> str:
        if not _NEEDS_CARE.search(text):
            return text
        # A spreadsheet would take it for a formula.
        text = "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text
        return '"' + text.replace('"', '""') + '"'

    def numbers(values: Array) -> Array:
        cells, present = np.full(len(values), "", object), ~absent(values)
        text = "%.6g " * int(present.sum()) % tuple((values[present] + 0.0).tolist())
        cells[present] = (text.replace(".", ",") if commas else text).split()
        return cells

    table = table_columns(outcome)
    writers: list[Callable[[Array], Array]] = [
        numbers if column.texts is None else np.array(list(map(quoted, column.texts)), object).take for column in table
    ]
    file = io.BytesIO()
    if not all("".join(column.texts or ()).isascii() for column in table):
        file.write(codecs.BOM_UTF8)  # without which Excel reads a code page
    file.write(f"{delimiter.join(quoted(column.heading) for column in table)}\r\n".encode())
    for start in range(0, len(outcome), _CHUNK):
        parts = [
            write(column.values[start : start + _CHUNK]).tolist() for write, column in zip(writers, table, strict=True)
        ]
        file.write(("\r\n".join(map(delimiter.join, zip(*parts, strict=True))) + "\r\n").encode())
    return file.getvalue()


def table_json(outcome: Outcome, traced: Sequence[Result] = ()) -> Json:
    document = results_json(traced or outcome.results(), bool(traced))
    if outcome.combinations:
        for row, result in enumerate(document["results"]):
            result["combination"] = str(outcome.combinations.at(row))
    return document | summaries_json(outcome)


def summaries_json(outcome: Outcome) -> Json:
    found = summaries(outcome)
    return {"summaries": list(map(summary_json, found))} if found else {}


def summaries_lines(outcome: Outcome, width: int, with_groups: bool = True) -> Iterator[Line]:
    for summary in summaries(outcome):
        yield from summary_lines(summary, width, outcome.schedule.lang, outcome.words, with_groups)


def leading_names(outcome: Outcome) -> list[str]:
    """The results that a member's line shows: a solution; else the utilisation alone, or the first few numbers."""
    if outcome.solved:
        return [name for name in outcome.values if name.rpartition(":")[2] == outcome.solved.rpartition(":")[2]]
    numbers = [name for name, found in outcome.values.items() if found.value.dtype != object]
    return [] if "utilisation" in outcome.values else numbers[:3]


def _stated(outcome: Outcome, name: str, row: int) -> str:
    found = outcome.values[name]
    if absent(found.value[row : row + 1])[0]:
        return ""
    shown = Shown(found.value[row : row + 1].tolist()[0], found.unit)
    return f"{name} = {stated(shown, outcome.schedule.lang, outcome.words, name)}"


def _with_share(message: Message, share: str) -> Message:
    return message._replace(text=message.text + share, bare=message.bare and message.bare + share)


def _utilisation(share: float) -> str:
    """To three decimals, or to those that tell it from 1."""
    if f"{share:.3f}" == "1.000" and share != 1:
        return figure(share, digits_of("utilisation", share, 4))
    return f"{share:.3f}" if share == share else ""


def table_lines(outcome: Outcome, width: int, every_row: bool = True) -> Iterator[Line]:
    """One line a member, with its problems under it. Unless `every_row`, only the first few that need a look."""
    lang, words, sayings = outcome.schedule.lang, outcome.words, list(outcome.sayings)
    troubled = np.array([any(map(stands_beside, said)) for _, said in sayings])[outcome.said]
    rows = np.flatnonzero(every_row | troubled | (outcome.status >= STATUSES.index("fail")))
    shown = rows.tolist() if every_row else rows[:_LISTED].tolist()
    # At the solution for a number the utilisation is all but 1, and tells nothing.
    is_border = outcome.solved in outcome.values and outcome.values[outcome.solved].value.dtype != object
    main = None if is_border else outcome.values.get("utilisation")
    leading, table = leading_names(outcome), []
    for row in shown:
        governing, _ = sayings[outcome.said[row]]
        number = _utilisation(float(main.value[row])) if main else ""
        table.append(
            [
                Styled(" ".join(outcome.schedule.names.at(row).split())),
                terminal.verdict(STATUSES[outcome.status[row]], lang),
                *(Styled(_stated(outcome, name, row), "bold" if outcome.solved else "") for name in leading),
                *([Styled(pretty(number, lang), "bold")] if main else []),
                *([Styled(outcome.combinations.at(row))] if outcome.combinations else []),
                Styled(cited(governing.cites if governing else (), lang, words), "cyan"),
            ]
        )
    first_told: dict[Message, str] = {}
    for row, line in zip(shown, columns(table), strict=True):
        beside = list(filter(stands_beside, sayings[outcome.said[row]][1])) if troubled[row] else []
        # In a long table, a doubt that members share is spelt out once.
        repeated = [m for m in beside if m in first_told and m.kind in ("warning", "unused") and len(shown) > _SHORT]
        for kind, name in dict.fromkeys((message.kind, first_told[message]) for message in repeated):
            like = phrase("{heading}: as {name}", heading=HEADINGS[kind], name=name).say(lang)
            line.append(Styled(f"  {like}", "yellow"))
        yield line
        place = outcome.schedule.place(row)
        for message in (message for message in beside if message not in repeated):
            first_told.setdefault(message, str(outcome.schedule.names.at(row)))
            lead = phrase("line {line}: ", line=place.line).say(lang) if place and message.kind == "error" else ""
            yield from wrapped(lead + message.text, width, "      - ")
    yield from [[Styled("  …")]] if len(shown) < len(rows) else []
    yield terminal.tally(np.bincount(outcome.status).tolist(), lang)
    yield from summaries_lines(outcome, width, every_row)
    said = [
        _with_share(message, f" ({members}/{len(outcome)})") if members < len(outcome) else message
        for message, members in remarks(outcome).items()
    ]
    yield from terminal.message_lines(in_order((*outcome.schedule.notes, *said)), width, lang, words)
