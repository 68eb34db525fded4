"""Sweeps as tables: in the terminal, as CSV and as JSON."""

import csv
import io
from collections.abc import Iterator
from typing import Any

import numpy as np

from clausula.backends.trace import Shown
from clausula.design.sweep import Sweep
from clausula.language.prose import headed
from clausula.publish import terminal
from clausula.publish.as_json import Json, message_json, results_json
from clausula.publish.lines import Line, Styled, columns, pretty, stated


def headings(sweep: Sweep) -> list[tuple[str, str]]:
    shown = [(name, sweep.result.values[name].unit) for name in sweep.shown]
    return [*((axis.name, axis.unit) for axis in sweep.axes), *shown]


def rows(sweep: Sweep) -> Iterator[tuple[tuple[int, ...], list[Any], str]]:
    """Each point's index, cells and status."""
    values = [sweep.result.values[name].value.ravel().tolist() for name in sweep.shown]
    statuses = sweep.result.status.ravel().tolist()
    for row, index in enumerate(np.ndindex(sweep.result.status.shape)):
        cells = [axis.values[at] for axis, at in zip(sweep.axes, index, strict=True)] + [
            column[row] for column in values
        ]
        yield index, [float(f"{cell:.13g}") if isinstance(cell, float) else cell for cell in cells], statuses[row]


def sweep_lines(sweep: Sweep, width: int) -> Iterator[Line]:
    lang = sweep.result.query.lang
    table = [[Styled(pretty(headed(*heading), lang), "underline") for heading in headings(sweep)]]
    for _, cells, status in rows(sweep):
        table.append([Styled(stated(Shown(cell), lang, sweep.result.words)) for cell in cells])
        table[-1] += [] if status == "ok" else [terminal.verdict(status, lang)]
    yield from columns(table)
    yield from terminal.message_lines(sweep.result.messages, width, lang)


def sweep_csv(sweep: Sweep) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([*(headed(*heading) for heading in headings(sweep)), "status"])
    writer.writerows([*cells, status] for _, cells, status in rows(sweep))
    return text.getvalue().encode()


def sweep_json(sweep: Sweep, trace: bool) -> Json:
    """One result a point, with the swept inputs among its values."""
    document = results_json([])
    for index, cells, status in rows(sweep):
        values = {
            name: {"value": cell, "unit": unit} for (name, unit), cell in zip(headings(sweep), cells, strict=True)
        }
        said = [message_json(message) for message in sweep.result.messages if sweep.result.rows[message][index]]
        point = {"name": "", "status": status, "values": values, "messages": said}
        if trace:
            point["trace"] = results_json([sweep.at(*index)])["results"][0]["trace"]
        document["results"].append(point)
    return document
