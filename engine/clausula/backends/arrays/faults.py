"""Which rows rest on which rules, and why rows lack a value: `faults`, with a mask in place of a path."""

import heapq
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from clausula.backends.arrays import operations
from clausula.backends.arrays.machine import ArrayMachine
from clausula.backends.arrays.operations import Values, is_false, is_true, some
from clausula.backends.faults import NEVER, Fault, own_reason
from clausula.backends.machine import Frame
from clausula.program.steps import LOOPS, Mark, Reason
from clausula.rules.model import Remark

WAIVED = -1  # in place of the mark above a fault


class Survey(NamedTuple):
    faults: dict[tuple[Reason, Mark | None], Values]  # with the nearest mark above
    marks: dict[Mark, Values]
    remarks: dict[tuple[Mark, Remark], Values]
    waived: dict[Reason, Values]  # limits that are broken and switched off
    steps: dict[Mark, int]
    passed: dict[tuple[int, Frame, bool], Values]  # the rows in which each step was followed
    sites: dict[Fault, Values]  # the steps at which the faults arise, and the limits that are waived


def lacking(values: Values) -> Values:
    return np.not_equal(values, values)


def survey(machine: ArrayMachine, roots: Iterable[tuple[int, Values]], earlier: Survey | None = None) -> Survey:
    """Follow the steps that each root's rows needed. A step comes after all that it needs, so last first will do.

    What has a value, and was followed by the `earlier` survey, is not followed again.
    """
    found = Survey({}, {}, {}, {}, {}, {}, {})
    pending: dict[int, dict[tuple[Frame, bool], Values]] = {}
    order: list[int] = []
    within: dict[int, int | None] = {}

    def need(index: int, frame: Frame, caught: bool, rows: Values) -> None:
        if machine.steps[index].op not in ("const", "cell", "var"):
            if index not in pending:
                heapq.heappush(order, -index)
            _add(pending.setdefault(index, {}), (frame.home(machine.steps[index].free), caught), rows)

    for index, rows in roots:
        if some(rows):
            need(index, machine.top, False, rows)
    while order:
        index = -heapq.heappop(order)
        step = machine.steps[index]
        for (frame, caught), rows in pending.pop(index).items():
            value = machine.value(index, frame)
            own = operations.has_nan(value) and rows & lacking(value)
            if earlier and not some(own) and (passed := earlier.passed.get((index, frame, caught))) is not None:
                if passed is rows or not some(rows & ~passed):
                    continue
            found.passed[index, frame, caught] = rows
            if step.op == "mark":
                found.steps[step.data] = index
                _note(machine, found, step.data, frame, rows if own is False else rows & ~own)
            if step.op == "limit" and (condition := step.data.unwaived) is not None:
                holds = machine.value(condition, frame)
                if some(broken := rows & is_false(holds) & ~lacking(value)):
                    _add(found.waived, step.data, broken)
                    _add(found.sites, Fault(step.data, index, frame, WAIVED), broken)
                if step.data.limit and some(shown := broken if step.data.by_given else rows & ~lacking(holds)):
                    need(condition, frame, caught, shown)
            for arg, at, where in _needs(machine, index, frame):
                within.setdefault(arg, index if step.op == "mark" else within.get(index))
                if where is True or some(narrowed := rows & where):
                    need(arg, at, caught or step.op == "applies", rows if where is True else narrowed)
                if some(own):
                    own = own & ~(where & lacking(machine.value(arg, at)))
            if some(own):
                never: Values = np.False_
                if step.op == "evolve":
                    why = machine.outcome(index, frame).why
                    never = np.bool_(why == "never") if isinstance(why, str) else why
                for reason, where in ((NEVER, own & never), (own_reason(step), own & ~never)):
                    if some(where) and (not caught or reason.status == "invalid"):
                        above = within.get(index)
                        _add(found.faults, (reason, None if above is None else machine.steps[above].data), where)
                        _add(found.sites, Fault(reason, index, frame, above), where)
    return found


def _add(masks: dict[Values, Values], key: object, rows: Values) -> None:
    masks[key] = rows if masks.get(key, rows) is rows else masks[key] | rows


def _note(machine: ArrayMachine, found: Survey, mark: Mark, frame: Frame, rows: Values) -> None:
    if some(rows):
        _add(found.marks, mark, rows)
        for remark, condition in mark.remarks:
            where = rows if condition is None else rows & ~np.asarray(is_false(machine.value(condition, frame)))
            if some(where):
                _add(found.remarks, (mark, remark), where)


def _needs(machine: ArrayMachine, index: int, frame: Frame) -> Iterator[tuple[int, Frame, Values]]:
    """Each step that this one needs, with the rows that need it."""
    op, args, data, *_ = machine.steps[index]
    chosen: dict[int, Values] = {}
    if op in ("if", "pick"):
        choice = machine.value(args[0], frame)
        arms = (is_true(choice), is_false(choice)) if op == "if" else (choice == at for at in range(len(args) - 1))
        chosen = dict(enumerate(arms, 1))
    elif op == "after":
        passed: Values = True
        for gate in (machine.value(gate, frame) for gate in args[:-1]):
            if operations.has_nan(gate):
                passed = passed & ~lacking(gate)
        chosen = {len(args) - 1: passed}
    elif op == "lookup" and (count := len(args) // 2):
        keys = [machine.value(key, frame) for key in args[1 : count + 1]]
        covered, row, share = operations.locate(data, machine.value(args[0], frame), keys)
        used = {*row[covered].tolist(), *(row[covered & (share != 0)] + 1).tolist()}
        for at in range(count):
            wanted = at in used and machine.steps[args[1 + count + at]].op != "cell"
            chosen[1 + count + at] = wanted and covered & ((row == at) | ((row == at - 1) & (share != 0)))
    for position, arg in enumerate(args):
        where = chosen.get(position, True)
        if machine.steps[arg].op != "const" and some(where):
            yield arg, frame, where
    if op in LOOPS and (witness := machine.outcome(index, frame).witness) is not None:
        ran = ~lacking(witness[0])
        frames = [machine.inside(frame, index, data.variables, witness)]
        if op == "evolve":
            start = data.at_start(machine.value(args[0], frame))
            frames.append(machine.inside(frame, (index, "first"), data.variables, start))
        yield from ((body, inner, ran) for inner in frames for body in data.bodies)
