"""The kernel step: a loop's bodies run as array code inside a solver."""

from collections.abc import Sequence
from functools import partial
from math import nan
from typing import Any

import numpy as np

from clausula.backends import progress
from clausula.backends.arrays.machine import ArrayMachine
from clausula.backends.arrays.operations import quiet
from clausula.program.steps import Outcome, Program

_REMEMBERED = 8


def run_kernel(program: Program, index: int, args: Sequence[float], captured: Sequence[float]) -> Outcome:
    """Solve, unless this program has just solved the same problem: a search over the load must not repeat it."""
    if any(arg != arg for arg in args):
        return Outcome(nan)
    solved: dict[str, Outcome] = program.compiled.setdefault("solutions", {})
    key = repr((index, tuple(args), tuple(captured)))
    if key not in solved:
        if len(solved) >= _REMEMBERED:
            del solved[next(iter(solved))]
        loop, machine = program.steps[index].data, ArrayMachine(program, ())
        laws = [partial(_apply, body) for body in machine.bodies(index, captured)]
        with progress.task(loop.kernel.KEY) as report:
            solved[key] = loop.kernel.run(args, laws, report)
    return solved[key]


def _apply(law: Any, points: Any, *others: float) -> Any:
    with quiet():
        values = law(np.array(points, dtype=float).ravel(), *map(float, others))
    return (values + np.zeros(np.size(points))).reshape(np.shape(points))
