"""The results of a schedule, as Python callers get them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from clausula.jobs.outcome import Outcome, absent
from clausula.jobs.summary import Summary, summaries
from clausula.queries.result import STATUSES, Message, Result, Value
from clausula.sheets.cells import Array


class Results:
    """Whole columns, or members one by one. A member taken by name or position has its trace."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    @property
    def names(self) -> list[str]:
        return [str(self._outcome.schedule.names.at(row)) for row in range(len(self))]

    @property
    def status(self) -> Array:
        return np.array(STATUSES)[self._outcome.status]

    @property
    def values(self) -> dict[str, Value]:
        """Each holds a masked array."""
        return {
            name: replace(found, value=np.ma.array(found.value, mask=absent(found.value)))
            for name, found in self._outcome.values.items()
        }

    @property
    def combinations(self) -> list[str] | None:
        """With a force table, the one that governs each member."""
        cells = self._outcome.combinations
        return None if cells is None else [cells.at(row) for row in range(len(self))]

    @property
    def messages(self) -> tuple[Message, ...]:
        """What there is to say about the files."""
        return self._outcome.schedule.notes

    @property
    def summaries(self) -> list[Summary]:
        """The members in groups, with totals: one for each of their checks that declares such a table."""
        return summaries(self._outcome)

    def __len__(self) -> int:
        return len(self._outcome)

    def __iter__(self) -> Iterator[Result]:
        return self._outcome.results()

    def __getitem__(self, member: int | str) -> Result:
        if not isinstance(member, str):
            return self._outcome.traced(range(len(self))[member])
        rows = [row for row, name in enumerate(self.names) if name == member]
        if len(rows) != 1:
            raise KeyError(f"{len(rows)} members are named {member!r}")
        return self._outcome.traced(rows[0])
