"""Members tried at many values of one number, each program being lowered once."""

import math
from dataclasses import replace

import numpy as np

from clausula.backends.arrays.faults import lacking, survey
from clausula.backends.arrays.machine import ArrayMachine
from clausula.backends.arrays.operations import Values, is_true, quiet
from clausula.backends.faults import Inquest
from clausula.backends.scalar import ScalarMachine
from clausula.jobs.plans import Plans
from clausula.jobs.workload import Workload
from clausula.language.ceilings import TooLargeError
from clausula.program.steps import Rows
from clausula.queries.batch import BLOCK
from clausula.queries.plan import Output, Plan
from clausula.sheets.cells import Array

SIDES = ("pass", "fail", "out-of-scope", "invalid")  # each worse than the one before
_PASS, _FAIL, _OUT_OF_SCOPE, _INVALID = range(len(SIDES))
_FEWEST = 12  # points for which arrays are quicker than one at a time


class Trials:
    """The members give `name` some value already. With a `target`, a pass is a rule's value at or above it."""

    def __init__(self, work: Workload, name: str, target: float | None) -> None:
        self.work, self.name, self.target = work, name, target
        self.plans: list[Plan] = []
        self.plan_of = np.full(len(work.cases), -1)  # for each case; none where it is invalid at any value
        self.position = np.zeros(len(work.cases), int)  # in that plan's arrays
        for rows, plan in Plans(work.catalogue, work.cases):
            if not plan.errors:
                is_bad = np.any([np.zeros(len(rows), bool), *(bad for bad, _ in plan.row_errors)], axis=0)
                self.plan_of[rows], self.position[rows] = np.where(is_bad, -1, len(self.plans)), np.arange(len(rows))
                self.plans.append(plan.without_secondary())

    def is_slow(self) -> Array:
        """For each member, whether a point may need a slow kernel."""
        slow = np.array([*(plan.program.is_slow for plan in self.plans), False])[self.plan_of]
        return np.bincount(self.work.owner, slow) > 0

    def measure(self, members: Array, xs: Array) -> tuple[Array, Array]:
        """The position in SIDES of each member at its value, and its utilisation or the rule's value."""
        cases, point = self.work.cases_of(members)
        sides, values = np.full(len(cases), _INVALID), np.full(len(cases), np.nan)
        for at, plan in enumerate(self.plans):
            own = np.flatnonzero(self.plan_of[cases] == at)
            for part in np.array_split(own, -(-len(own) // BLOCK)) if len(own) else ():
                sides[part], values[part] = self._measure(plan, self.position[cases[part]], xs[point[part]])
        starts = np.searchsorted(point, np.arange(len(members)))
        return np.maximum.reduceat(sides, starts), np.maximum.reduceat(values, starts)

    def _measure(self, plan: Plan, rows: Array, xs: Array) -> tuple[Array, Array]:
        if len(xs) >= _FEWEST and not plan.program.runs_by_row:
            try:
                return self._together(self._at(plan, rows, xs), len(xs))
            except TooLargeError:
                if len(distinct := np.unique(xs)) > 1:
                    sides, values = np.zeros(len(xs), int), np.zeros(len(xs))
                    for half in ((is_low := xs < distinct[len(distinct) // 2]), ~is_low):
                        sides[half], values[half] = self._measure(plan, rows[half], xs[half])
                    return sides, values
        found = [self._alone(self._at(plan, row, x)) for row, x in zip(rows.tolist(), xs.tolist(), strict=True)]
        return np.array([side for side, _ in found]), np.array([value for _, value in found])

    def _at(self, plan: Plan, rows: Array, xs: Array) -> Plan:
        kept = float if type(xs) is float else np.asarray
        inputs = tuple(values if type(values) is float else kept(values[rows]) for values in plan.inputs)
        return replace(plan, inputs=inputs, shapes=()).with_values({self.name: xs})

    def _alone(self, plan: Plan) -> tuple[int, float]:
        machine = ScalarMachine(plan.program, plan.inputs)
        main, top = _main(plan), machine.top
        try:
            needed = [main, *(it.step for it in _single(plan) if it.when is None or machine.value(it.when, top) == 1)]
            if any(math.isnan(machine.value(step, top)) for step in needed):
                inquest = Inquest(machine)
                statuses = {fault.reason.status for step in needed for fault in inquest.faults(step, top)}
                if statuses != {"none"} or inquest.lacks(main, top):
                    return _INVALID if "invalid" in statuses else _OUT_OF_SCOPE, math.nan
        except TooLargeError:
            return _INVALID, math.nan
        holds, value = self._judged(plan, machine)
        return _PASS if holds else _FAIL, value

    def _together(self, plan: Plan, size: int) -> tuple[Array, Array]:
        machine, every = ArrayMachine(plan.program, plan.inputs), np.ones(size, bool)
        main, top = _main(plan), machine.top
        with quiet():
            needed = [(main, every)]
            needed += [
                (it.step, every & (it.when is None or is_true(machine.value(it.when, top)))) for it in _single(plan)
            ]
            lacks = [(step, rows & lacking(machine.value(step, top))) for step, rows in needed if rows.any()]
            holds, values = self._judged(plan, machine)
            sides = np.where(lacks[0][1], _OUT_OF_SCOPE, np.where(holds, _PASS, _FAIL))
            for (reason, _), rows in survey(machine, lacks).faults.items():
                if reason.status != "none":
                    np.maximum(sides, _INVALID if reason.status == "invalid" else _OUT_OF_SCOPE, out=sides, where=rows)
        top.release()
        return sides, np.where(sides > _FAIL, np.nan, values)

    def _judged(self, plan: Plan, machine: ScalarMachine | ArrayMachine) -> tuple[Values, Values]:
        value = machine.value(_main(plan), machine.top)
        if self.target is not None:
            return value >= self.target, value
        loaded = (machine.value(output.step, machine.top) for output in plan.outputs if output.name == "utilisation")
        return value == 1, next(loaded, math.nan)


def _main(plan: Plan) -> int:
    return plan.outputs[0].step if plan.verdict is None else plan.verdict


def _single(plan: Plan) -> list[Output]:
    return [output for output in plan.outputs if not isinstance(output.value, Rows)]
