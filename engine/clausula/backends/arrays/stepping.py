"""Stepping many rows through time, to the same results as `loops.evolve` gives row by row."""

from collections.abc import Callable, Sequence
from math import inf, nan
from typing import NamedTuple

import numpy as np

from clausula.backends.arrays.operations import Values, rows_of, uniform
from clausula.backends.loops import Body, Budget
from clausula.program.steps import Loop, Outcome

_BLOCK = 8192  # rows whose working arrays stay in the processor's cache
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Course(NamedTuple):
    """Rows that each take at least one step."""

    start: Values
    counts: Values  # of steps
    goal: Values  # a row ends early when it gets there
    step: Values
    captured: Sequence[Values]
    states: int


class Ends(NamedTuple):
    """Each row's last step, and the step before it that rose highest. `table` holds them all, in this order."""

    gain: Values
    peak: Values
    last: Values  # a line for the steps taken before it, then one for each state
    highest: Values  # likewise

    @classmethod
    def of(cls, table: Values) -> "Ends":
        return cls(table[0], table[1], *np.split(table[2:], 2))

    @staticmethod
    def lines(states: int) -> int:
        return 2 + 2 * (1 + states)


def evolve(
    run: Callable[[Course], Ends],
    captured: Sequence[Values],
    size: int,
    budget: Budget,
    loop: Loop,
    args: Sequence[Values],
) -> Outcome:
    start, step, until, goal = (np.broadcast_to(arg, size).astype(float) for arg in (*args, inf)[:4])
    mode, result, shown = loop.mode, np.full(size, nan), np.full((len(loop.variables), size), nan)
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
        constants = [uniform(rows_of(column, at)) for column in captured]
        course = Course(start[at], counts[at], goal[at], uniform(step[at]), constants, len(loop.bodies))
        gain, peak, last, highest = (part[..., alike] for part in run(course))
        done, state = last[:2]
        after = state + gain * np.minimum(span[rows] - done, 1, where=done == counts[rows] - 1, out=np.ones(len(rows)))
        fine = np.isfinite(after)
        if mode == "time":
            reached = fine & (after >= goal[rows])
            never[rows] = fine & ~reached
            after = np.where(reached, done + (goal[rows] - state) / np.where(reached, gain, 1), nan) * step[rows]
        elif mode == "peak":
            passed = fine & ~(after > peak)
            after, last = np.where(passed, peak, after), np.where(passed, highest, last)
        result[rows], shown[:, rows] = np.where(fine, after, nan), (last[1], last[0] * step[rows], *last[2:])
    return Outcome(result, tuple(shown), never)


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


def march(factory: Callable[[Sequence[Values]], Sequence[Body]], course: Course) -> Ends:
    table = np.zeros((Ends.lines(course.states), len(course.start)))
    for rows in np.array_split(np.arange(len(course.start)), -(-len(course.start) // _BLOCK)):
        _march_block(factory, course, rows, table)
    return Ends.of(table)


def _march_block(
    factory: Callable[[Sequence[Values]], Sequence[Body]], course: Course, rows: Values, table: Values
) -> None:
    state, *others = [course.start[rows]] * course.states
    highest: Values = np.array([state, np.zeros(len(rows)), state, *others])  # led by the peak
    done = 0
    while len(rows):
        # Rows that have ended are carried along until a quarter have, since dropping them costs as much as a step.
        change, *along = factory([rows_of(values, rows) for values in course.captured])
        step, goal, last = rows_of(course.step, rows), course.goal[rows], course.counts[rows] - 1
        live = np.ones(len(rows), bool)
        while np.count_nonzero(live) > 0.75 * len(rows):
            variables = state, done * step, *others
            gain = change(*variables)
            moved = [other + its_change(*variables) for other, its_change in zip(others, along, strict=True)]
            gain = gain + 0 * sum(moved) if moved else gain
            after = state + gain
            if len(ended := np.flatnonzero(live & ~((after < goal) & (after > -inf) & (last > done)))):
                lines = gain, highest[0], float(done), state, *others, *highest[1:]
                for line, values in zip(table, lines, strict=True):
                    line[rows[ended]] = rows_of(values, ended)
                live[ended] = False
            higher = after > highest[0]
            for line, values in zip(highest, (after, done, state, *others), strict=True):
                np.copyto(line, values, where=higher)
            state, others, done = after, moved, done + 1
        rows, state, others, highest = rows[live], state[live], [other[live] for other in others], highest[:, live]
