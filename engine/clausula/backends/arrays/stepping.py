"""Stepping many rows through time, to the same results as `loops.evolve` gives row by row."""

from collections.abc import Callable, Sequence
from math import inf, nan
from typing import NamedTuple

import numpy as np

from clausula.backends.arrays.operations import Values, rows_of, uniform
from clausula.backends.loops import Body, Budget
from clausula.program.steps import Outcome

_BLOCK = 8192  # rows whose working arrays stay in the processor's cache
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Course(NamedTuple):
    """Rows that each take at least one step."""

    start: Values
    counts: Values  # of steps
    goal: Values  # a row ends early when it gets there
    step: Values
    captured: Sequence[Values]


class Ends(NamedTuple):
    """Each row's last step, and the step before it that rose highest."""

    state: Values
    gain: Values
    done: Values  # the steps taken before the last
    peak: Values
    peak_state: Values
    peak_done: Values


def evolve(
    run: Callable[[Course], Ends],
    captured: Sequence[Values],
    size: int,
    budget: Budget,
    mode: str,
    args: Sequence[Values],
) -> Outcome:
    start, step, until, goal = (np.broadcast_to(arg, size).astype(float) for arg in (*args, inf)[:4])
    result, shown_state, shown_time = (np.full(size, nan) for _ in range(3))
    sound = (step > 0) & (until >= 0) & (start == start) & (goal == goal)
    span = np.where(sound, until, 0) / np.where(sound, step, 1)
    counts = np.ceil(span - 1e-9)
    result[sound] = np.where(start >= goal, 0, nan if mode == "time" else start)[sound]
    never = sound & (start < goal) & (mode == "time")
    rows = np.flatnonzero(sound & (start < goal) & (counts > 0))
    budget.spend(span[rows].max(initial=0))
    if len(rows):
        firsts, alike = _distinct([rows_of(column, rows) for column in (start, counts, goal, step, *captured)])
        at = rows[firsts]
        course = Course(start[at], counts[at], goal[at], uniform(step[at]), [uniform(rows_of(c, at)) for c in captured])
        state, gain, done, peak, peak_state, peak_done = (column[alike] for column in run(course))
        after = state + gain * np.minimum(span[rows] - done, 1, where=done == counts[rows] - 1, out=np.ones(len(rows)))
        fine = np.isfinite(after)
        if mode == "time":
            reached = fine & (after >= goal[rows])
            never[rows] = fine & ~reached
            after = np.where(reached, done + (goal[rows] - state) / np.where(reached, gain, 1), nan) * step[rows]
        elif mode == "peak":
            passed = fine & ~(after > peak)
            after, state, done = (
                np.where(passed, *pair) for pair in ((peak, after), (peak_state, state), (peak_done, done))
            )
        result[rows], shown_state[rows], shown_time[rows] = np.where(fine, after, nan), state, done * step[rows]
    return Outcome(result, (shown_state, shown_time), never)


def _distinct(columns: Sequence[Values]) -> tuple[Values, Values]:
    """One row of each set of equal rows, and each row's set: the same section heats the same way under any load."""
    bits = [column.astype(float).view(np.uint64) for column in columns if type(uniform(column)) is not float]
    key = np.zeros(len(columns[0]), np.uint64)
    for column in bits:
        key = (key ^ (key >> np.uint64(29)) ^ column) * _MIXER
    _, firsts, alike = np.unique(key, return_index=True, return_inverse=True)
    if all((column[firsts][alike] == column).all() for column in bits):
        return firsts, alike
    return (np.arange(len(key)),) * 2


def march(factory: Callable[[Sequence[Values]], Body], course: Course) -> Ends:
    ends = Ends(*np.zeros((6, len(course.start))))
    for rows in np.array_split(np.arange(len(course.start)), -(-len(course.start) // _BLOCK)):
        _march_block(factory, course, rows, ends)
    return ends


def _march_block(factory: Callable[[Sequence[Values]], Body], course: Course, rows: Values, ends: Ends) -> None:
    state = course.start[rows]
    highest: Values = np.array([state, state, np.zeros(len(rows))])
    done = 0
    while len(rows):
        # Rows that have ended are carried along until a quarter have, since dropping them costs as much as a step.
        change = factory([rows_of(values, rows) for values in course.captured])
        step, goal, last = rows_of(course.step, rows), course.goal[rows], course.counts[rows] - 1
        live = np.ones(len(rows), bool)
        while np.count_nonzero(live) > 0.75 * len(rows):
            gain = change(state, done * step)
            after = state + gain
            if len(ended := np.flatnonzero(live & ~((after < goal) & (after > -inf) & (last > done)))):
                for column, values in zip(ends, (state, gain, float(done), *highest), strict=True):
                    column[rows[ended]] = rows_of(values, ended)
                live[ended] = False
            higher = after > highest[0]
            for column, values in zip(highest, (after, state, done), strict=True):
                np.copyto(column, values, where=higher)
            state, done = after, done + 1
        rows, state, highest = rows[live], state[live], highest[:, live]
