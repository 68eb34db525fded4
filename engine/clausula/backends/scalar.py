"""The back end for one member at a time, in plain Python."""

from collections.abc import Sequence
from math import nan
from typing import Any

from clausula.backends.emit import Dialect
from clausula.backends.machine import Frame, Machine
from clausula.program.arithmetic import OPERATIONS, locate, look_up, operate
from clausula.program.steps import Outcome, Solution, Step


def _pick(position: float, values: Sequence[Any]) -> Any:
    return values[int(position)] if 0 <= position < len(values) else nan


def _column(solution: Any, position: float, name: str) -> float:
    return float(_pick(position, solution.columns[name])) if isinstance(solution, Solution) else nan


def _probe(solution: Any, y: float, z: float) -> float:
    return float(solution.probe(y, z)) if isinstance(solution, Solution) and y == y and z == z else nan


def _size(solution: Any) -> float:
    return float(len(next(iter(solution.columns.values())))) if isinstance(solution, Solution) else nan


def _after(*values: Any) -> Any:
    for gate in values:
        if gate != gate:
            return nan
    return values[-1]


_STRUCTURAL = {
    "after": _after,
    "limit": lambda holds: 1.0 if holds == 1 else nan,
    "applies": lambda value: float(value == value),
    "size": _size,
    "column": _column,
    "probe": _probe,
    "pick": _pick,
    "lookup": look_up,
}


class ScalarMachine(Machine):
    dialect = Dialect(
        "scalar",
        {
            "add": "{0} + {1}",
            "sub": "{0} - {1}",
            "mul": "{0} * {1}",
            "div": "{0} / {1} if {1} else nan",
            "neg": "-{0}",
            "not": "1.0 - {0}",
            "lt": "1.0 if {0} < {1} else 0.0 if {0} >= {1} else nan",
            "le": "1.0 if {0} <= {1} else 0.0 if {0} > {1} else nan",
            "limit": "1.0 if {0} == 1.0 else nan",
        },
        ("if {0} == 1.0:", "1", " {v} = {1}", "elif {0} == 0.0:", "2", " {v} = {2}", "else:", " {v} = nan"),
    )
    operations = {f"op_{name}": function for name, function in (OPERATIONS | _STRUCTURAL).items()}

    def needed(self, step: Step, frame: Frame) -> Sequence[int]:
        """The arguments that a step's value rests on here."""
        args = step.args
        match step.op:
            case "if":
                condition = self.value(args[0], frame)
                return (args[0], args[1 if condition else 2]) if condition == condition else args[:1]
            case "after":
                gates = [self.value(gate, frame) for gate in args[:-1]]
                return args if all(gate == gate for gate in gates) else args[:-1]
            case "pick":
                position = self.value(args[0], frame)
                return (args[0], args[1 + int(position)]) if 0 <= position < len(args) - 1 else args[:1]
            case "lookup":
                count = len(args) // 2
                keys = args[1 : count + 1]
                found = locate(step.data, self.value(args[0], frame), [self.value(key, frame) for key in keys])
                rows = range(found[0], found[0] + 1 + bool(found[1])) if found else ()
                computed = [key for key in keys if self.steps[key].op != "const"]
                return args[0], *computed, *(args[1 + count + row] for row in rows)
        return args

    def compute(self, step: Step, frame: Frame) -> Any:
        if step.op in OPERATIONS:
            return operate(step.op, *[self.value(arg, frame) for arg in step.args])
        values = {arg: self.value(arg, frame) for arg in self.needed(step, frame)}
        match step.op:
            case "if" | "pick":
                needed = self.needed(step, frame)
                return values[needed[1]] if len(needed) == 2 else nan
            case "lookup":
                count = len(step.args) // 2
                keys = [self.value(key, frame) for key in step.args[1 : count + 1]]
                cells = [values.get(arg, nan) for arg in step.args[count + 1 :]]
                return look_up(step.data, values[step.args[0]], keys, cells)
        args = [values.get(arg, nan) for arg in step.args]
        return self.operations[f"op_{step.op}"](*args, *([step.data] if step.op == "column" else []))

    def kernel(self, index: int, args: Sequence[Any], captured: Sequence[Any]) -> Outcome:
        from clausula.backends.kernels import run_kernel

        return run_kernel(self.program, index, args, captured)
