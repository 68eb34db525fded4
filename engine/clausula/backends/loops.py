"""Running loops on single numbers."""

import math
from collections.abc import Callable, Sequence
from math import inf, nan
from typing import Any

from clausula.language import ceilings
from clausula.locale import phrase
from clausula.program.arithmetic import TOLERANCE
from clausula.program.steps import Loop, Outcome

Body = Callable[..., Any]


class Budget:
    """Loops may nest, so their steps are also counted together."""

    def __init__(self) -> None:
        self.spent = 0

    def spend(self, steps: float) -> None:
        if steps > ceilings.LOOP_STEPS:
            raise ceilings.TooLargeError(
                phrase("a loop would take more than {loop_steps:,} steps", loop_steps=ceilings.LOOP_STEPS),
            )
        self.spent += int(steps)
        if self.spent > ceilings.TOTAL_LOOP_STEPS:
            raise ceilings.TooLargeError(
                phrase(
                    "the loops would take more than {total_loop_steps:,} steps in all",
                    total_loop_steps=ceilings.TOTAL_LOOP_STEPS,
                ),
            )


def evolve(
    changes: Sequence[Body], budget: Budget, mode: str, start: float, step: float, until: float, target: float = inf
) -> Outcome:
    if not (step > 0 and until >= 0) or start != start or target != target:
        return Outcome(nan)
    if start >= target:
        return Outcome(0.0)
    budget.spend(until / step)
    count = math.ceil(until / step - 1e-9)
    state = peak = start
    witness = at_peak = None
    change, *along = changes
    others = [start] * len(along)
    for done in range(count):
        witness = state, done * step, *others
        gain = change(*witness)
        if along:
            others = [other + its_change(*witness) for other, its_change in zip(others, along, strict=True)]
            gain += 0 * sum(others)  # none has a value unless all do
        share = min(until / step - done, 1.0) if done == count - 1 else 1.0
        after = state + gain * share
        if not -inf < after < inf:
            return Outcome(nan, witness)
        if after >= target:
            return Outcome((done + (target - state) / gain) * step, witness)
        state = after
        if state > peak or at_peak is None:
            peak, at_peak = max(state, peak), witness
    if mode == "time":
        return Outcome(nan, witness, "never")
    return Outcome(peak, at_peak) if mode == "peak" else Outcome(state, witness)


def grid_of(width: float, digits: int) -> float:
    """Solutions lie on a decimal grid, so that one at a round number comes out exactly."""
    return 10.0 ** (digits - math.floor(math.log10(max(width, 1e-100) * (1 + TOLERANCE))))


def solve(holds: Body, budget: Budget, loop: Loop, start: float, end: float) -> Outcome:
    if start != start or end != end:
        return Outcome(nan)
    scan = loop.scan
    budget.spend(scan + 35)
    # A point with no value stops the scan too: the answer may lie just before it.
    before = start
    for part in range(scan + 1):
        x = start + (end - start) * (part / scan)
        if (verdict := holds(x)) != 0:
            break
        before = x
    else:
        return Outcome(nan, (end,), "never")
    if part == 0:
        return Outcome(nan, (start,), "already")
    grid = grid_of(abs(end - start), loop.digits)
    while min(before, x) < (middle := round((before + x) / 2 * grid) / grid) < max(before, x):
        if (there := holds(middle)) == 0:
            before = middle
        else:
            x, verdict = middle, there
    return Outcome(x if verdict == 1 else nan, (x,))


def reduce(term: Body, budget: Budget, mode: str, count: float) -> Outcome:
    if count != count:
        return Outcome(nan)
    budget.spend(count)
    terms = [term(float(position)) for position in range(int(count))]
    if not terms:
        return Outcome({"sum": 0.0, "min": inf, "max": -inf}[mode])
    if (total := sum(terms)) != total and (failed := [at for at, value in enumerate(terms) if value != value]):
        return Outcome(nan, (float(failed[0]),))
    shown = min(terms) if mode == "min" else max(terms) if mode == "max" else max(terms, key=abs)
    return Outcome(total if mode == "sum" else shown, (float(terms.index(shown)),))
