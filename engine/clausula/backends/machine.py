"""Evaluating steps on demand. What lies outside loops is walked once; loop bodies run as generated code."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from math import nan
from typing import Any, ClassVar

from clausula.backends import emit, loops
from clausula.program.steps import LOOPS, Outcome, Program, Step


class Frame:
    """The values of steps, for one setting of some loop variables."""

    __slots__ = ("inner", "mask", "outcomes", "parent", "values")

    def __init__(self, parent: "Frame | None", mask: int, values: dict[int, Any]) -> None:
        self.parent, self.mask, self.values = parent, mask, values
        self.outcomes: dict[int, Outcome] = {}
        self.inner: dict[Any, Frame] = {}

    def release(self) -> None:
        """Drop the values now. Frames refer to each other, so arrays would otherwise wait for the collector."""
        for frame in self.inner.values():
            frame.release()
        self.values, self.outcomes, self.inner = {}, {}, {}

    def home(self, free: int) -> "Frame":
        """The outermost frame in which a step that hangs on these variables has one value."""
        frame = self
        while frame.parent is not None and not frame.mask & free:
            frame = frame.parent
        return frame


class Machine(ABC):
    dialect: ClassVar[emit.Dialect]
    operations: Mapping[str, Any]  # by the names that generated code calls them

    def __init__(self, program: Program, inputs: Sequence[Any]) -> None:
        self.program, self.steps, self.inputs = program, program.steps, inputs
        self.top = Frame(None, 0, {})
        self.budget = loops.Budget()

    def value(self, index: int, frame: Frame) -> Any:
        step = self.steps[index]
        if step.known is not None:
            return step.known
        index = step.core
        step = self.steps[index]
        frame = frame.home(step.free)
        if index not in frame.values:
            if step.op in LOOPS:
                frame.values[index] = self.outcome(index, frame).value
            elif step.op in ("input", "fault"):
                frame.values[index] = self.inputs[step.data] if step.op == "input" else nan
            else:
                frame.values[index] = self.compute(step, frame)
        return frame.values[index]

    def outcome(self, index: int, frame: Frame) -> Outcome:
        frame = frame.home(self.steps[index].free)
        if index not in frame.outcomes:
            args = [self.value(arg, frame) for arg in self.steps[index].args]
            frame.outcomes[index] = self.run(index, args, self.captured(index, frame))
        return frame.outcomes[index]

    def captured(self, index: int, frame: Frame) -> list[Any]:
        return [self.value(step, frame) for step in emit.captures(self.program, index)]

    def inside(self, frame: Frame, key: Any, variables: Sequence[int], values: Sequence[Any]) -> Frame:
        """The frame in which variables have these values; `key` tells it from its siblings."""
        if key not in frame.inner:
            mask = sum(self.steps[variable].free for variable in variables)
            frame.inner[key] = Frame(frame, mask, dict(zip(variables, values, strict=True)))
        return frame.inner[key]

    def body(self, index: int, captured: Sequence[Any], which: int = 0) -> loops.Body:
        body = self.steps[index].data.bodies[which]
        factory = emit.function_of(self.program, index, body, self.dialect, self.operations)
        function: loops.Body = factory(lambda *loop: self.run(*loop).value, *captured)
        return function

    def bodies(self, index: int, captured: Sequence[Any]) -> list[loops.Body]:
        return [self.body(index, captured, which) for which in range(len(self.steps[index].data.bodies))]

    def run(self, index: int, args: Sequence[Any], captured: Sequence[Any]) -> Outcome:
        """Run a loop whose arguments and captures are single numbers."""
        op, _, loop, *_ = self.steps[index]
        match op:
            case "evolve":
                return loops.evolve(self.bodies(index, captured), self.budget, loop.mode, *args)
            case "solve":
                return loops.solve(self.body(index, captured), self.budget, loop, *args)
            case "reduce":
                return loops.reduce(self.body(index, captured), self.budget, loop.mode, *args)
        return self.kernel(index, args, captured)

    @abstractmethod
    def compute(self, step: Step, frame: Frame) -> Any: ...

    @abstractmethod
    def kernel(self, index: int, args: Sequence[Any], captured: Sequence[Any]) -> Outcome: ...
