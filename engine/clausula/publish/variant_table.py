"""Many members under several choices, side by side."""

from collections.abc import Iterator, Mapping

import numpy as np

from clausula.backends.trace import Shown
from clausula.jobs.outcome import Outcome, absent
from clausula.jobs.summary import summaries
from clausula.publish import terminal
from clausula.publish.as_json import FORMAT, Json
from clausula.publish.lines import Line, Styled, columns, stated, wrapped
from clausula.publish.result_table import leading_names, table_json
from clausula.publish.summary_table import caveats
from clausula.queries.messages import in_order, stands_beside
from clausula.queries.result import STATUSES, Message
from clausula.sheets.cells import some_of


def variant_lines(outcomes: Mapping[str, Outcome], width: int) -> Iterator[Line]:
    first = next(iter(outcomes.values()))
    lang, words, names = first.schedule.lang, first.words, first.schedule.names
    rows = [[Styled(""), *(cell for label in outcomes for cell in (Styled(label, "bold"), Styled("")))]]
    for row in range(len(first)):
        rows.append([Styled(str(names.at(row)))])
        for outcome in outcomes.values():
            rows[-1] += [Styled(_main(outcome, row)), terminal.verdict(STATUSES[outcome.status[row]], lang)]
    yield from columns(rows)
    for label, outcome in outcomes.items():
        yield from ([], [Styled(label, "bold")], terminal.tally(np.bincount(outcome.status).tolist(), lang))
        for summary in summaries(outcome):
            for total in summary.totals:
                parts = (
                    f"{summary.headings[name]}: {stated(Shown(value, summary.units[name]), lang, words, name, 4)}"
                    for name, value in total.values.items()
                )
                yield from wrapped(f"{'; '.join(parts)} ({len(total.members)})", width, "  ", hang="    ")
            for text in caveats(summary, lang, 20):
                yield from wrapped(text, width, "  - ")
        for text, members in outcome.members_told(stands_beside).items():
            yield from wrapped(f"{some_of(members)}: {text}", width, "  - ")
    said = (m for it in outcomes.values() for _, said in _in_use(it) for m in said if m.kind == "requires")
    yield from terminal.message_lines(in_order((*first.schedule.notes, *said)), width, lang, words)


def _in_use(outcome: Outcome) -> list[tuple[object, tuple[Message, ...]]]:
    sayings = list(outcome.sayings)
    return [sayings[at] for at in np.unique(outcome.said).tolist()]


def _main(outcome: Outcome, row: int) -> str:
    name = next(iter(leading_names(outcome)), "utilisation")
    found = outcome.values.get(name)
    if found is None or absent(found.value[row : row + 1])[0]:
        return ""
    return f"{name} = {stated(Shown(float(found.value[row]), found.unit), outcome.schedule.lang, outcome.words)}"


def variants_json(outcomes: Mapping[str, Outcome]) -> Json:
    """`results` has each variant's members in turn."""
    documents = {label: table_json(outcome) for label, outcome in outcomes.items()}
    joined: Json = {"format": FORMAT, "results": [], "summaries": []}
    for label, document in documents.items():
        for key in ("results", "summaries"):
            joined[key] += [entry | {"variant": label} for entry in document.get(key, ())]
    return joined
