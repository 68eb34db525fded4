"""Searches and sums on arrays, to the same results as `loops` gives row by row."""

from collections.abc import Sequence
from functools import partial
from math import inf, nan

import numpy as np

from clausula.backends.arrays.operations import Values, is_false, is_true, uniform
from clausula.backends.loops import Body, Budget, grid_of
from clausula.program.steps import Loop, Outcome


def solve(holds: Body, size: int, budget: Budget, loop: Loop, args: Sequence[Values]) -> Outcome:
    (start, end), scan = args, loop.scan
    budget.spend(scan + 35)
    before, x = np.full(size, nan), np.full(size, nan)
    found = np.zeros(size, bool)
    seeking = np.broadcast_to((start == start) & (end == end), size).copy()
    previous, already = nan, np.zeros(size, bool)
    for part in range(scan + 1):
        if not seeking.any():
            break
        point = start + (end - start) * (part / scan)
        # Settled rows stay where they are: further on, they might need work that no other row does.
        verdict = holds(point if seeking.all() else np.where(seeking, point, x))
        stops = seeking & ~np.asarray(is_false(verdict))
        np.copyto(x, point, where=seeking)
        np.copyto(before, previous, where=stops)
        found |= stops & is_true(verdict) & (part > 0)
        already = already if part else stops
        seeking &= ~stops
        previous = point
    width = uniform(np.nan_to_num(np.broadcast_to(np.abs(end - start), size)))
    grid_for = partial(grid_of, digits=loop.digits)
    grid = grid_for(width) if type(width) is float else np.array(list(map(grid_for, width.tolist())))
    while True:
        middle = np.rint((before + x) / 2 * grid) / grid
        narrowing = (np.minimum(before, x) < middle) & (middle < np.maximum(before, x))
        if not narrowing.any():
            return Outcome(np.where(found, x, nan), (x,), already)
        # Rows with no solution repeat a point that has a value, which keeps the others on the fast path.
        verdict = holds(np.where(narrowing, middle, np.where(found, x, middle[narrowing.argmax()])))
        short = narrowing & is_false(verdict)
        past = narrowing & ~short
        np.copyto(before, middle, where=short)
        np.copyto(x, middle, where=past)
        np.copyto(found, is_true(verdict), where=past)


def reduce(term: Body, size: int, budget: Budget, mode: str, count: Values) -> Outcome:
    counts = np.broadcast_to(count, size)
    most = np.nan_to_num(counts).max()
    budget.spend(most)
    total = np.where(counts == counts, {"sum": 0.0, "min": inf, "max": -inf}[mode], nan)
    shown, best = np.full(size, nan), np.full(size, -inf)
    combine = {"sum": np.add, "min": np.minimum, "max": np.maximum}[mode]
    for position in range(int(most)):
        value = term(float(position))
        counted = position < counts
        weight = np.abs(value) if mode == "sum" else -value if mode == "min" else value
        leads = counted & (total == total) & ((weight > best) | (weight != weight) | (position == 0))
        np.copyto(shown, position, where=leads)
        np.copyto(best, weight, where=leads)
        combine(total, value, out=total, where=counted)
    return Outcome(total, (shown,))
