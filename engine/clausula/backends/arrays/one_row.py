"""One row of what the array back end has computed, read as the scalar back end's values are."""

from math import nan
from typing import Any

from clausula.backends.arrays.faults import Survey
from clausula.backends.arrays.machine import ArrayMachine
from clausula.backends.faults import Inquest
from clausula.backends.machine import Frame
from clausula.backends.scalar import ScalarMachine
from clausula.backends.trace import Tracer
from clausula.program.steps import Outcome


class _Row(ScalarMachine):
    def __init__(self, arrays: ArrayMachine) -> None:
        super().__init__(arrays.program, ())
        self.arrays, self.row = arrays, 0

    def own(self, values: Any) -> Any:
        return values[self.row].item() if getattr(values, "ndim", 0) else values

    def value(self, index: int, frame: Frame) -> float:
        return float(self.own(self.arrays.value(index, frame)))

    def outcome(self, index: int, frame: Frame) -> Outcome:
        why = self.own(self.arrays.outcome(index, frame).why)
        return Outcome(nan, why="already" if why is True and self.steps[index].op == "solve" else why)


class RowReader(Tracer):
    """It computes nothing. An operand is shown where the survey found that the row needed it."""

    def __init__(self, arrays: ArrayMachine, found: Survey, standard: str) -> None:
        self.source, self.passed = _Row(arrays), found.passed
        super().__init__(Inquest(self.source), standard)

    def at(self, row: int) -> "RowReader":
        self.source.row = row
        return self

    def computed(self, index: int, frame: Frame) -> float | None:
        steps = self.source.steps
        core = steps[steps[index].core]
        masks = (self.passed.get((steps[index].core, frame.home(core.free), caught)) for caught in (False, True))
        is_needed = steps[index].known is not None or core.op == "var" or any(map(self.source.own, masks))
        value = self.source.value(index, frame) if is_needed else nan
        return value if value == value else None
