"""Comparisons in the terminal and as JSON."""

from collections.abc import Iterator

from clausula.backends.trace import Shown
from clausula.design.compare import Comparison
from clausula.language.prose import Prose
from clausula.publish import terminal
from clausula.publish.as_json import Json, results_json
from clausula.publish.lines import Line, Span, cited, columns, pretty, stated, wrapped
from clausula.queries.messages import BESIDE, in_order


def comparison_lines(comparison: Comparison, width: int, trace: bool) -> Iterator[Line]:
    results = comparison.results
    lang, words = results[0].query.lang, results[0].words
    if trace or len(results) == 1:
        for result in results:
            yield from (*terminal.result_lines(result, width, trace), [])
        if len(results) == 1:
            return
    rows = [[Span(""), *(Span(result.name, "bold") for result in results)]]
    rows.append([Span(""), *(terminal.verdict(result.status, lang) for result in results)])
    for name in dict.fromkeys(name for result in results for name, value in result.values.items() if value.applies):
        values = [result.values.get(name) for result in results]
        if not any(value and isinstance(value.value, list) for value in values):
            cells = [stated(Shown(value.value, value.unit), lang, words, name) if value else "-" for value in values]
            rows.append([Span(name), *(Span(cell, "bold" if len(set(cells)) > 1 else "") for cell in cells)])
    yield from columns(rows)
    yield from ([], [Span(Prose("Where the results part", "Dónde se separan los resultados").say(lang), "bold")])
    for parting in comparison.partings:
        yield from wrapped(parting.rule + (f": {parting.about}" if parting.about else ""), width, "  ")
        for result, reading in zip(results, parting.readings, strict=True):
            forms = [Prose("not used", "no se usa").say(lang)]
            if reading:
                forms = [pretty(reading.formula, lang, words), stated(reading.value, lang, words)]
            text = " = ".join(dict.fromkeys(filter(None, forms)))
            yield from wrapped(
                f"{result.name}: {text}", width, "    ", cited(reading.cites if reading else (), lang, words), "      "
            )
    if not comparison.partings:
        yield [
            Span("  " + Prose("No rule comes out differently.", "Ninguna regla da un resultado distinto.").say(lang))
        ]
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
