"""Running a query on arrays."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from math import prod
from typing import Any, NamedTuple

import numpy as np

from clausula.backends import progress
from clausula.backends.arrays.faults import Survey, lacking, survey
from clausula.backends.arrays.machine import ArrayMachine
from clausula.backends.arrays.operations import Values, is_true, quiet
from clausula.backends.trace import shown
from clausula.language import kinds
from clausula.locale import phrase
from clausula.program.steps import Mark, Reason, Rows
from clausula.queries import messages
from clausula.queries.member import refusal, run_member, stamped, status_of
from clausula.queries.particulars import Told, cited, tell
from clausula.queries.plan import Output, Plan
from clausula.queries.result import STATUSES, Governing, Message, Result, Value

BLOCK = 16_384  # rows for which every step's values are held at once
_INVALID, _OUT_OF_SCOPE = STATUSES.index("invalid"), STATUSES.index("out-of-scope")


@dataclass
class Block:
    """The results of some rows: positions in STATUSES, values in their units, and the rows of each message."""

    status: Values
    values: dict[str, Values] = field(default_factory=dict)
    rows: dict[Message | Governing, Values] = field(default_factory=dict)
    marks: dict[Mark, Values] = field(default_factory=dict)
    told: dict[int, list[Told]] = field(default_factory=dict)
    cites: dict[tuple[str, tuple[str, ...]], Values] = field(default_factory=dict)

    def say(self, message: Message | Governing, rows: Values) -> None:
        self.rows[message] = self.rows.get(message, np.zeros(len(self.status), bool)) | rows

    def raise_to(self, status: str, rows: Values) -> None:
        np.maximum(self.status, STATUSES.index(status), out=self.status, where=rows)


class Particulars(NamedTuple):
    told: dict[int, list[Told]]  # by row
    cites: dict[tuple[str, tuple[str, ...]], Values]  # the rows in which each result has these citations


def run_batch(plan: Plan, particulars: Particulars | None = None) -> Result:
    """`particulars`, if given, is filled in."""
    try:
        shape = np.broadcast_shapes(*plan.shapes)
    except ValueError:
        sizes = ", ".join(map(str, dict.fromkeys(plan.shapes)))
        text = phrase("the arrays have shapes that do not match: {sizes}", sizes=sizes)
        return refusal(plan, [Message("error", text.say(plan.query.lang))])
    size = prod(shape)
    inputs: list[Values] = [
        values if type(values) is float else np.broadcast_to(values, shape).ravel() for values in plan.inputs
    ]
    by_row = plan.program.runs_by_row
    by_row |= any(isinstance(output.value, Rows) for output in plan.outputs)
    length = 1 if by_row else -(-size // -(-size // BLOCK)) if size else 1
    blocks = []
    with progress.task("rows") as report:
        for start in range(0, size, length):
            part = [values if type(values) is float else values[start : start + length] for values in inputs]
            count = min(length, size - start)
            blocks.append(_one_row(plan, part) if by_row else _block(plan, part, count, particulars is not None))
            if particulars is not None:
                particulars.told.update((start + row, told) for row, told in blocks[-1].told.items())
                for key, rows in blocks[-1].cites.items():
                    particulars.cites.setdefault(key, np.zeros(size, bool))[start : start + count] = rows
            report((start + length) / size)
    return _joined(plan, blocks, shape)


def _joined(plan: Plan, blocks: list[Block], shape: tuple[int, ...]) -> Result:
    def whole(parts: Iterable[Values]) -> Values:
        return np.concatenate([*parts] or [np.zeros(0, int)]).reshape(shape)

    status = whole(block.status for block in blocks)
    rows = {
        key: whole(block.rows.get(key, np.zeros(len(block.status), bool)) for block in blocks)
        for key in dict.fromkeys(key for block in blocks for key in block.rows)
    }
    for bad, message in plan.row_errors:
        rows[message] = np.broadcast_to(bad, shape)
        status[rows[message]] = _INVALID
    rows.update((message, np.broadcast_to(doubted, shape)) for doubted, message in plan.row_warnings)
    warnings = {
        key: rows[key] & (status < _INVALID) for key in rows if isinstance(key, Message) and key.kind == "warning"
    }
    if plan.query.strict and warnings:
        rows[messages.strict_message(plan)] = warned = np.any(list(warnings.values()), axis=0)
        status[warned] = _INVALID
    invalid = status == _INVALID
    for key in rows:
        if key in warnings:
            rows[key] = warnings[key]
        elif not (isinstance(key, Message) and key.kind == "error"):
            rows[key] = rows[key] & (status < _OUT_OF_SCOPE if isinstance(key, Governing) else ~invalid)
    if any(block.marks for block in blocks):
        marks = {
            mark: whole(block.marks.get(mark, np.zeros(len(block.status), bool)) for block in blocks)
            for mark in {mark for block in blocks for mark in block.marks}
        }
        rows.update(_unused(plan, marks, status < _OUT_OF_SCOPE).items())
    rows = _merged(rows)
    values = {}
    for output in plan.outputs:
        found = whole(block.values[output.name] for block in blocks)
        absent = (
            np.vectorize(lambda cell: cell is None, otypes=[bool])(found) if found.dtype == object else lacking(found)
        )
        values[output.name] = Value(np.ma.array(found, mask=absent | invalid), output.rule.unit.text, output.rule)
    said = messages.in_order(key for key in rows if isinstance(key, Message))
    return stamped(plan, Result(np.array(STATUSES)[status], values, said, rows=rows))


def _unused(plan: Plan, marks: dict[Mark, Values], judged: Values) -> dict[Message, Values]:
    """The rows in which each given name played no part."""
    rows = dict.fromkeys(messages.unused_messages(plan, ()), judged)
    for mark, where in marks.items():
        for name in messages.names_used(plan, [mark]):
            if (message := messages.unused_message(plan, name)) in rows:
                rows[message] = rows[message] & ~where
    return rows


def _merged(rows: dict[Message | Governing, Values]) -> dict[Message | Governing, Values]:
    """One entry for messages that read alike, and none for those that no row has."""
    firsts: dict[tuple[str, str], Message | Governing] = {}
    merged: dict[Message | Governing, Values] = {}
    for key, where in rows.items():
        if where.any():
            first = firsts.setdefault(key[:2], key) if isinstance(key, Message) else key
            merged[first] = merged.get(first, False) | where
    return merged


def _block(plan: Plan, inputs: list[Values], size: int, in_particular: bool) -> Block:
    block = Block(np.zeros(size, np.int8))
    machine = ArrayMachine(plan.program, inputs)
    every = np.ones(size, bool)

    def needs(output: Output) -> list[tuple[int, Values]]:
        if output.when is None:
            return [(output.step, every)]
        return [(output.when, every), (output.step, every & is_true(machine.value(output.when, machine.top)))]

    with quiet():
        primary = [need for output in plan.outputs if not output.secondary for need in needs(output)]
        undecided = ~every
        if plan.verdict is not None:
            verdict = machine.value(plan.verdict, machine.top)
            undecided = every & lacking(verdict)
            primary.append((plan.verdict, every))
            block.status[:] = np.where(is_true(verdict), STATUSES.index("pass"), STATUSES.index("fail"))
            block.raise_to("out-of-scope", undecided)
        found = first = survey(machine, primary)
        for reason, rows in _reasons(plan, found):
            block.raise_to(status_of(reason.status, in_verdict=False), rows)
            if reason.rule or reason.text:
                block.say(messages.reason_message(plan, reason), rows)
        _remarks(plan, block, found, every)
        if in_particular:
            block.told = tell(plan, machine, found, block.status >= _OUT_OF_SCOPE, faults=True)
            block.told |= tell(plan, machine, found, block.status < _OUT_OF_SCOPE, faults=False)
        for output in plan.outputs:
            *_, (_, applies) = needs(output)
            values = machine.value(output.step, machine.top) if applies.any() else np.nan
            if output.secondary:
                found, sound = survey(machine, needs(output), first), applies
                for reason, rows in _reasons(plan, found):
                    block.say(messages.no_value(plan, output.name, messages.reason_message(plan, reason)), rows)
                    sound = sound & ~rows
                _remarks(plan, block, found, sound)
                applies = sound
                for row, told in tell(plan, machine, found, sound, faults=False).items() if in_particular else ():
                    block.told.setdefault(row, []).extend(told)
            if in_particular and applies.any():
                found_in = cited(plan, machine, output.step, applies & ~lacking(values))
                block.cites |= {(output.name, cites): rows for cites, rows in found_in.items()}
            block.values[output.name] = _shown(plan, output, np.where(applies, values, np.nan))
        if plan.governing is not None:
            marks = np.broadcast_to(machine.value(plan.governing, machine.top), size)
            for index in np.unique(marks[marks >= 0]).tolist():
                if governing := messages.governing_of(plan, index):
                    block.say(governing, marks == index)
    machine.top.release()
    return block


def _reasons(plan: Plan, found: Survey) -> list[tuple[Reason, Values]]:
    return [(messages.attributed(plan, reason, mark), rows) for (reason, mark), rows in found.faults.items()]


def _remarks(plan: Plan, block: Block, found: Survey, wanted: Values) -> None:
    for note in plan.notes:
        block.say(note, wanted)
    for mark, rows in found.marks.items():
        if mark.origin == "given" or any(when is not None for _, when in mark.remarks):
            block.marks[mark] = block.marks.get(mark, False) | (rows & wanted)
        steps = plan.program.steps
        known = steps[found.steps[mark]].known
        value = None if known is None else shown(plan.program, mark.rule.kind, known)
        for message in messages.mark_messages(plan, mark, value):
            block.say(message, rows & wanted)
    for reason, rows in found.waived.items():
        block.say(messages.waiver_message(plan, reason), rows & wanted)
    for (mark, remark), rows in found.remarks.items():
        block.say(messages.remark_message(plan, mark, remark), rows & wanted)


def _shown(plan: Plan, output: Output, values: Values) -> Values:
    kind = output.rule.kind
    if isinstance(kind, kinds.Quantity):
        return values / float(output.rule.unit.factor)
    choices: list[Any] = list(plan.program.texts) if isinstance(kind, kinds.Words) else [False, True]
    return np.array([*choices, None], dtype=object)[np.where(lacking(values), -1, values).astype(int)]


def _one_row(plan: Plan, inputs: list[Values]) -> Block:
    """Kernels and lists do not go into arrays, so their rows are run one at a time."""
    single = tuple(values if type(values) is float else float(values[0]) for values in inputs)
    result = run_member(replace(plan, query=plan.query._replace(strict=False), inputs=single, shapes=()))
    block = Block(np.array([STATUSES.index(result.status)], np.int8))
    for name, found in result.values.items():
        block.cites[name, found.cites] = np.True_
        if isinstance(found.definition.kind, kinds.Quantity):
            block.values[name] = np.array([found.value], float)
        else:
            block.values[name] = np.empty(1, object)
            block.values[name][0] = found.value
    for message in result.messages:
        block.say(message, np.True_)
    if result.governing:
        block.say(result.governing, np.True_)
    return block
