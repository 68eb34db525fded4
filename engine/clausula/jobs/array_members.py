"""A query that holds arrays, as a schedule; and that schedule's outcome, as a result that holds arrays."""

from dataclasses import replace

import numpy as np

from clausula.jobs.entries import entries_of
from clausula.jobs.outcome import Outcome, absent
from clausula.jobs.schedule import Schedule
from clausula.language import kinds
from clausula.queries.given import with_unit
from clausula.queries.messages import in_order
from clausula.queries.result import STATUSES, Governing, Message, Query, Result
from clausula.sheets.cells import Array, Cells


def schedule_of(query: Query, arrays: dict[str, kinds.Kind]) -> tuple[Schedule, tuple[int, ...]]:
    """`arrays` names those among the given values. Raises ValueError if their shapes do not match."""
    parts = {name: with_unit(query.given[name]) or (query.given[name], "") for name in arrays}
    shape = np.broadcast_shapes(*(np.shape(values) for values, _ in parts.values()))
    schedule = replace(Schedule.of([entries_of(query).without(arrays)], query.lang), rules=query.rules)
    schedule = schedule.take(np.zeros(np.prod(shape, dtype=int), int))
    for name, (values, unit) in parts.items():
        flat = np.broadcast_to(
            np.ma.filled(values.astype(float), np.nan) if np.ma.isMA(values) else values, shape
        ).ravel()
        if flat.dtype.kind in "fiu" and isinstance(arrays[name], kinds.Quantity):
            cells = Cells.of_numbers(flat.astype(float), unit)
        else:
            texts = (("yes" if it else "no") if isinstance(it, bool) else str(it) or " " for it in flat.tolist())
            cells = Cells.of(f"{text} {unit}" if unit else text for text in texts)
        schedule = schedule.with_column(name, cells, arrays[name])
    return schedule, shape


def result_of(outcome: Outcome, query: Query, shape: tuple[int, ...]) -> Result:
    rows: dict[Message | Governing, Array] = {}
    sayings = list(outcome.sayings)
    for said in np.unique(outcome.said).tolist():
        governing, messages = sayings[said]
        where = (outcome.said == said).reshape(shape)
        for key in (*messages, *outcome.schedule.notes, *filter(None, [governing])):
            rows[key] = rows[key] | where if key in rows else where
    values = {
        name: replace(found, value=np.ma.array(found.value, mask=absent(found.value)).reshape(shape))
        for name, found in outcome.values.items()
    }
    status, told = np.array(STATUSES)[outcome.status].reshape(shape), (key for key in rows if isinstance(key, Message))
    return Result(status, values, in_order(told), query=query, words=outcome.words, solved=outcome.solved, rows=rows)
