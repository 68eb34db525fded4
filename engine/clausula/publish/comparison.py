"""Comparisons in the terminal and as JSON."""

from collections.abc import Iterator

from clausula.design.compare import Comparison
from clausula.documents.result import side_by_side
from clausula.locale import phrase
from clausula.publish import terminal
from clausula.publish.as_json import Json, results_json
from clausula.publish.lines import Line, Styled, cited, columns, pretty, stated, wrapped
from clausula.queries.messages import BESIDE, in_order


def comparison_lines(comparison: Comparison, width: int, trace: bool) -> Iterator[Line]:
    results = comparison.results
    lang, words = results[0].query.lang, results[0].words
    if trace or len(results) == 1:
        for result in results:
            yield from (*terminal.result_lines(result, width, trace), [])
        if len(results) == 1:
            return
    rows = [[Styled(""), *(Styled(result.name, "bold") for result in results)]]
    rows.append([Styled(""), *(terminal.verdict(result.status, lang) for result in results)])
    for row in side_by_side(results):
        cells = (stated(shown, lang, words, row.name) for shown in row.values)
        rows.append([Styled(row.name), *(Styled(cell, "bold" if row.differs else "") for cell in cells)])
    yield from columns(rows)
    yield from ([], [Styled(phrase("Where the results part").say(lang), "bold")])
    for parting in comparison.partings:
        yield from wrapped(parting.rule + (f": {parting.about}" if parting.about else ""), width, "  ")
        for result, reading in zip(results, parting.readings, strict=True):
            forms = [phrase("not used").say(lang)]
            if reading:
                forms = [pretty(reading.formula, lang, words), stated(reading.value, lang, words)]
            text = " = ".join(dict.fromkeys(filter(None, forms)))
            yield from wrapped(
                f"{result.name}: {text}", width, "    ", cited(reading.cites if reading else (), lang, words), "      "
            )
    if not comparison.partings:
        yield [Styled("  " + phrase("No rule comes out differently.").say(lang))]
    said = []
    for message in in_order(message for result in results for message in result.messages):
        holders = [result.name for result in results if message in result.messages]
        if message.kind in (*BESIDE, "no-value", "note", "requires") and not trace:
            said.append(message if len(holders) == len(results) else message._replace(place="; ".join(holders)))
    yield from terminal.message_lines(said, width, lang, words, brief=())


def comparison_json(comparison: Comparison) -> Json:
    partings = [
        {
            "rule": parting.rule,
            "variants": [
                reading and reading.value._asdict() | {"formula": reading.formula, "cites": reading.cites}
                for reading in parting.readings
            ],
        }
        for parting in comparison.partings
    ]
    return results_json(comparison.results) | {"partings": partings}
