"""The results of many members, kept as columns."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from clausula.jobs.schedule import Schedule
from clausula.language import kinds
from clausula.locale import phrase
from clausula.queries.messages import in_order
from clausula.queries.result import STATUSES, Governing, Message, Result, Value
from clausula.queries.run import answer
from clausula.rules.catalogue import Catalogue
from clausula.sheets.cells import Array, Cells


@dataclass
class Outcome:
    catalogue: Catalogue
    schedule: Schedule
    status: Array  # positions in STATUSES
    said: Array  # positions in `sayings`
    sayings: dict[tuple[Governing | None, tuple[Message, ...]], int] = field(default_factory=lambda: {(None, ()): 0})
    values: dict[str, Value] = field(default_factory=dict)  # arrays, with NaN or None where there is no value
    combinations: Cells | None = None  # of a force table: the one that governs each row
    cited: dict[str, Array] = field(default_factory=dict)  # for each of `values`, positions in `citations`
    citations: dict[tuple[str, ...], int] = field(default_factory=lambda: {(): 0})
    solved: str = ""  # the name that was solved for
    amend: Callable[[int, Result], Result] | None = None  # what a search adds to the run of a row

    @classmethod
    def blank(cls, catalogue: Catalogue, schedule: Schedule) -> "Outcome":
        status = np.full(len(schedule), STATUSES.index("invalid"), np.int8)
        return cls(catalogue, schedule, status, np.zeros(len(schedule), np.int32))

    @classmethod
    def of(cls, catalogue: Catalogue, schedule: Schedule, results: Iterable[Result]) -> "Outcome":
        outcome = cls.blank(catalogue, schedule)
        for row, result in enumerate(results):
            outcome.record([row], result)
            outcome.solved = outcome.solved or result.solved
        return outcome

    def __len__(self) -> int:
        return len(self.status)

    @property
    def worst(self) -> str:
        return STATUSES[int(self.status.max())]

    @property
    def words(self) -> Mapping[str, str]:
        return self.catalogue.words(self.schedule.lang)

    def saying(self, governing: Governing | None, messages: Iterable[Message]) -> int:
        return self.sayings.setdefault((governing, tuple(messages)), len(self.sayings))

    def store(self, rows: Array, name: str, found: Value, values: Any) -> str:
        """The name of the column that takes them."""
        is_number = isinstance(found.definition.kind, kinds.Quantity)
        if name not in self.values:
            self.values[name] = Value(np.full(len(self), np.nan if is_number else None), found.unit, found.definition)
        column = self.values[name]
        if column.unit == found.unit and is_number == (column.value.dtype != object):
            column.value[rows] = values
            return name
        return self.store(rows, found.definition.id, found, values)  # another check's namesake

    def cite(self, rows: Array, name: str, cites: tuple[str, ...]) -> None:
        if name not in self.cited:
            self.cited[name] = np.zeros(len(self), np.int16)
        self.cited[name][rows] = self.citations.setdefault(cites, len(self.citations))

    def record(self, rows: Array, result: Result) -> None:
        """Give some rows one member's result."""
        self.status[rows] = STATUSES.index(result.status)
        self.said[rows] = self.saying(result.governing, result.messages)
        for name, found in result.values.items():
            cell = np.empty(1, object)
            cell[0] = found.value
            self.cite(rows, self.store(rows, name, found, cell), found.cites)

    def take(self, rows: Array) -> "Outcome":
        return replace(
            self,
            schedule=self.schedule.take(rows),
            status=self.status[rows],
            said=self.said[rows],
            values={name: replace(found, value=found.value[rows]) for name, found in self.values.items()},
            cited={name: codes[rows] for name, codes in self.cited.items()},
        )

    def members_told(self, is_wanted: Callable[[Message], bool]) -> dict[str, list[str]]:
        """The text of each such message, with the names of the members that it is said of."""
        texts = [[message.text for message in said if is_wanted(message)] for _, said in self.sayings]
        found: dict[str, list[str]] = {}
        for row, said in enumerate(self.said.tolist()):
            for text in texts[said]:
                found.setdefault(text, []).append(str(self.schedule.names.at(row)))
        return found

    def results(self) -> Iterator[Result]:
        """Every member's result, without its trace."""
        sayings, citations, words = list(self.sayings), list(self.citations), self.words
        for row in range(len(self)):
            governing, messages = sayings[self.said[row]]
            values = {}
            for name, found in self.values.items():
                value = _plain(found.value[row])
                cites = citations[self.cited[name][row]] if value is not None and name in self.cited else ()
                values[name] = Value(value, found.unit, found.definition, cites)
            query, status = self.schedule.query(row), STATUSES[self.status[row]]
            result = Result(
                status, values, messages, query.name, governing, query=query, words=words, solved=self.solved
            )
            yield self._finished(row, result)

    def traced(self, row: int) -> Result:
        result = answer(self.catalogue, self.schedule.query(row))
        if self.combinations is not None:
            # What the force table adds to the verdict is not in the query.
            _, said = list(self.sayings)[self.said[row]]
            added = tuple(message for message in said if message.rule == "forces")
            status = STATUSES[max(STATUSES.index(result.status), self.status[row])]
            result = replace(result, status=status, messages=added + result.messages)
        return self._finished(row, self.amend(row, result) if self.amend else result)

    def _finished(self, row: int, result: Result) -> Result:
        notes: Sequence[Message] = ()
        if self.combinations and (combination := self.combinations.at(row)):
            text = phrase("Combination {combination} governs", combination=combination)
            notes = [Message("note", text.say(self.schedule.lang))]
        return self.schedule.annotated(row, replace(result, messages=in_order((*notes, *result.messages))))


def absent(values: Array) -> Array:
    return values == None if values.dtype == object else np.isnan(values)  # noqa: E711


def _plain(cell: Any) -> Any:
    return (float(f"{cell:.13g}") if cell == cell else None) if isinstance(cell, float) else cell
