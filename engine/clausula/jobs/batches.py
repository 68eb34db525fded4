"""Running a schedule: rows that can share a program go through the array back end together."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from clausula.backends import progress
from clausula.jobs.outcome import Outcome
from clausula.jobs.schedule import Schedule
from clausula.queries.member import objections
from clausula.queries.messages import in_order
from clausula.queries.plan import Plan, prepare
from clausula.queries.result import STATUSES, Governing, Message, Result
from clausula.queries.run import answer, run
from clausula.rules.catalogue import Catalogue
from clausula.sheets.cells import Array

_FEWEST = 4  # rows for which arrays are quicker than one at a time
_MOST = 200_000  # rows in a batch, to bound the memory
_OUT_OF_SCOPE = STATUSES.index("out-of-scope")


def classes(size: int, columns: Iterable[Array]) -> tuple[Array, Array]:
    """Rows that agree in every column of whole numbers or truths: the first row of each class, and each row's class."""
    key, span = np.zeros(size, np.int64), 1
    for column in columns:
        if size and (most := int(column.max())) != column.min():
            if span * (most + 1) >= 2**62:
                key, span = np.unique(key, return_inverse=True)[1], size
            key, span = key * (most + 1) + column, span * (most + 1)
    return np.unique(key, return_index=True, return_inverse=True)[1:]


def groups(rows: Array, columns: Iterable[Array]) -> list[Array]:
    """The rows, class by class. The columns have one entry for each of `rows`."""
    firsts, of_row = classes(len(rows), columns)
    parts = np.split(rows[np.argsort(of_row, kind="stable")], np.cumsum(np.bincount(of_row))[:-1])
    return [parts[at] for at in np.argsort(firsts)]


def run_schedule(catalogue: Catalogue, schedule: Schedule) -> Outcome:
    outcome = Outcome.blank(catalogue, schedule)
    for row, fault in schedule.faults.items():
        outcome.said[row] = outcome.saying(None, [Message("error", fault.say(schedule.lang))])
    sound = np.delete(np.arange(len(schedule)), list(schedule.faults))
    keys = [cells.codes > 0 if name in schedule.arrays else cells.codes for name, cells in schedule.columns.items()]
    runner, done = _Runner(outcome), 0
    with progress.task("rows") as report:
        for group in groups(sound, (key[sound] for key in (schedule.inherits, *keys))):
            for rows in np.array_split(group, -(-len(group) // _MOST)):
                with progress.part(report, done / len(schedule), len(rows) / len(schedule)):
                    for finished in runner.batch(rows):
                        done += finished
                        report(done / len(schedule))
    return outcome


class _Runner:
    """Its methods yield the number of rows that they have finished, as they go."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome, self.schedule, self.catalogue = outcome, outcome.schedule, outcome.catalogue
        self.numbers = {
            name: cells.numbers()
            for name, cells in self.schedule.columns.items()
            if name in self.schedule.arrays and cells.mark is not None
        }

    def equal(self, rows: Array) -> list[Array]:
        return groups(rows, (cells.codes[rows] for cells in self.schedule.columns.values()))

    def alone(self, rows: Array) -> Iterator[int]:
        for equal in self.equal(rows):
            self.outcome.record(equal, answer(self.catalogue, self.schedule.query(equal[0])))
            yield len(equal)

    def given(self, name: str, codes: Array) -> Any:
        cells = self.schedule.columns[name]
        if name in self.numbers and not np.isnan(numbers := self.numbers[name][codes]).any():
            return numbers, cells.unit
        distinct, positions = np.unique(codes, return_inverse=True)
        return np.array([cells.value(code) for code in distinct.tolist()], object)[positions]

    def batch(self, rows: Array) -> Iterator[int]:
        columns = {name: cells.codes[rows] for name, cells in self.schedule.columns.items()}
        varied = {name: codes for name, codes in columns.items() if codes.min() != codes.max()}
        if len(rows) < _FEWEST or not varied:
            yield from self.alone(rows)
            return
        query = self.schedule.query(rows[0])
        arrays = {name: self.given(name, codes) for name, codes in varied.items()}
        plan = prepare(self.catalogue, query._replace(given={**query.given, **arrays}))
        if plan.errors and not plan.row_errors and plan.errors == prepare(self.catalogue, query).errors:
            # The fault lies in what the rows share.
            for equal in groups(rows, self.switches(rows)):
                self.outcome.record(equal, answer(self.catalogue, self.schedule.query(equal[0])))
                yield len(equal)
        elif plan.program.runs_by_row or isinstance((result := run(plan)).status, str):
            yield from self.alone(rows)
        else:
            self.keep(rows, result)
            # A waived limit is told with the values that break it, which arrays do not keep.
            waivers = [where for key, where in result.rows.items() if isinstance(key, Message) and key.waives]
            waived = np.any([np.zeros(len(rows), bool), *waivers], axis=0)
            refused = np.flatnonzero((self.outcome.status[rows] >= _OUT_OF_SCOPE) & ~waived)
            yield len(rows) - len(refused) - int(waived.sum())
            yield from self.alone(rows[waived]) if waivers else ()
            yield from self.explain(plan, rows, refused)

    def keep(self, rows: Array, result: Result) -> None:
        outcome = self.outcome
        for position, status in enumerate(STATUSES):
            outcome.status[rows[result.status == status]] = position
        for name, found in result.values.items():
            blank = None if found.value.dtype == object else np.nan
            outcome.store(rows, name, found, np.where(np.ma.getmaskarray(found.value), blank, found.value.data))
        firsts, of_row = classes(len(rows), result.rows.values())
        sayings = []
        for first in firsts.tolist():
            said = [key for key, where in result.rows.items() if where[first]]
            governing = next((key for key in said if isinstance(key, Governing)), None)
            sayings.append(outcome.saying(governing, in_order(key for key in said if isinstance(key, Message))))
        outcome.said[rows] = np.array(sayings)[of_row]

    def switches(self, rows: Array) -> Iterator[Array]:
        """Which numbers are zero: that decides what else a member needs."""
        return (numbers[self.schedule.columns[name].codes[rows]] == 0 for name, numbers in self.numbers.items())

    def explain(self, plan: Plan, rows: Array, refused: Array) -> Iterator[int]:
        """Arrays say why rows are refused but not with which values, so those rows are looked into singly."""
        outcome, sayings = self.outcome, list(self.outcome.sayings)
        for alike in groups(refused, [outcome.said[rows[refused]], *self.switches(rows[refused])]):
            _, said = sayings[outcome.said[rows[alike[0]]]]
            remarks = [message for message in said if message.kind not in ("error", "limit")]
            lacking = not remarks and all(m.rule and self.is_missing(m.rule, plan) for m in said)
            cells = () if lacking else (cells.codes[rows[alike]] for cells in self.schedule.columns.values())
            for equal in groups(alike, cells):
                first = equal[0]
                inputs = tuple(values if type(values) is float else float(values[first]) for values in plan.inputs)
                errors = tuple(self.with_cell(message, rows[first]) for bad, message in plan.row_errors if bad[first])
                reasons = objections(replace(plan, inputs=inputs, shapes=(), errors=errors))
                outcome.said[rows[equal]] = outcome.saying(None, in_order((*reasons, *remarks)) if reasons else said)
                yield len(equal)

    def is_missing(self, rule_id: str, plan: Plan) -> bool:
        rule = self.catalogue.rule(rule_id)
        return rule.is_input and not rule.limits and rule not in plan.given.values()

    def with_cell(self, complaint: Message, row: int) -> Message:
        name, rest = complaint.given, complaint.rest
        cells = self.schedule.columns.get(name)
        return complaint._replace(text=f"{name} = {cells.value(cells.codes[row]):.60} {rest}") if cells else complaint
