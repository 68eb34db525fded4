"""The programs of a schedule: rows that fill the same columns and make the same choices share one."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from clausula.jobs.grouping import groups
from clausula.jobs.schedule import Schedule
from clausula.queries.plan import Plan, prepare
from clausula.rules.catalogue import Catalogue
from clausula.sheets.cells import Array

_FEWEST = 4  # rows for which arrays are quicker than one at a time
_MOST = 200_000  # rows in a batch, to bound the memory


class Plans:
    """Yields rows with their plan. One that holds no arrays is of rows that have the same result."""

    def __init__(self, catalogue: Catalogue, schedule: Schedule) -> None:
        self.catalogue, self.schedule = catalogue, schedule
        self.numbers = {
            name: cells.numbers()
            for name, cells in schedule.columns.items()
            if name in schedule.arrays and cells.mark is not None
        }

    def __iter__(self) -> Iterator[tuple[Array, Plan]]:
        schedule = self.schedule
        sound = np.delete(np.arange(len(schedule)), list(schedule.faults))
        keys = [it.codes > 0 if name in schedule.arrays else it.codes for name, it in schedule.columns.items()]
        for group in groups(sound, (key[sound] for key in (schedule.inherits, *keys))) if len(sound) else ():
            for rows in np.array_split(group, -(-len(group) // _MOST)):
                yield from self._batch(rows)

    def alone(self, rows: Array) -> Iterator[tuple[Array, Plan]]:
        for equal in groups(rows, (cells.codes[rows] for cells in self.schedule.columns.values())):
            yield equal, prepare(self.catalogue, self.schedule.query(equal[0]))

    def switches(self, rows: Array) -> Iterator[Array]:
        """Which numbers are zero: that decides what else a member needs."""
        return (numbers[self.schedule.columns[name].codes[rows]] == 0 for name, numbers in self.numbers.items())

    def _given(self, name: str, codes: Array) -> Any:
        cells = self.schedule.columns[name]
        if name in self.numbers and not np.isnan(numbers := self.numbers[name][codes]).any():
            return numbers, cells.unit
        distinct, positions = np.unique(codes, return_inverse=True)
        return np.array([cells.value(code) for code in distinct.tolist()], object)[positions]

    def _batch(self, rows: Array) -> Iterator[tuple[Array, Plan]]:
        columns = {name: cells.codes[rows] for name, cells in self.schedule.columns.items()}
        varied = {name: codes for name, codes in columns.items() if codes.min() != codes.max()}
        if len(rows) < _FEWEST or not varied:
            yield from self.alone(rows)
            return
        query = self.schedule.query(rows[0])
        arrays = {name: self._given(name, codes) for name, codes in varied.items()}
        plan = prepare(self.catalogue, query._replace(given={**query.given, **arrays}))
        if plan.errors and not plan.row_errors and plan.errors == prepare(self.catalogue, query).errors:
            # The fault lies in what the rows share.
            for equal in groups(rows, self.switches(rows)):
                yield equal, prepare(self.catalogue, self.schedule.query(equal[0]))
        elif plan.errors or not plan.shapes or plan.program.runs_by_row:
            yield from self.alone(rows)
        else:
            yield rows, plan
