"""Why a value is missing, for one member: the steps that were needed are followed to where it started."""

from collections.abc import Iterator
from functools import cache
from math import nan
from typing import NamedTuple

from clausula.backends.machine import Frame
from clausula.backends.scalar import ScalarMachine
from clausula.locale import phrase
from clausula.program.steps import LOOPS, Reason, Step
from clausula.rules.model import Rule

UNDEFINED = Reason(
    "out-of-scope",
    phrase("the arithmetic has no result (a division by zero, or a function outside its domain)"),
)
NEVER = Reason("none", phrase("the value is not reached in the time searched"))
BAD_VALUE = Reason("invalid", phrase("a given value cannot be used"))


class Fault(NamedTuple):
    reason: Reason
    step: int
    frame: Frame
    within: int | None = None  # the nearest mark above it
    instead: Rule | None = None  # for a missing input: the outermost input whose default needs it


def own_reason(step: Step) -> Reason:
    """Why a step has no value when all that it needs has one."""
    if step.op == "input":
        return BAD_VALUE
    if isinstance(step.data, Reason):
        return step.data
    reason: Reason = step.data.reason if step.op in LOOPS or step.op == "lookup" else UNDEFINED
    return reason


class Inquest:
    def __init__(self, machine: ScalarMachine) -> None:
        self.machine, self.steps = machine, machine.steps
        self._faults = cache(self._find)
        self._wanted = cache(self._want)

    def faults(self, index: int, frame: Frame) -> tuple[Fault, ...]:
        return self._faults(index, frame.home(self.steps[index].free))

    def wanted(self, index: int, frame: Frame) -> tuple[Fault, ...]:
        """What would be missing or invalid beneath the step, whichever way its undecided branches went."""
        # A step that has a value may still rest on a missing input, through `applies`.
        unsound = self.lacks(index, frame) or self.faults(index, frame)
        return self._wanted(index, frame.home(self.steps[index].free)) if unsound else ()

    def lacks(self, index: int, frame: Frame) -> bool:
        value = self.machine.value(index, frame)
        return bool(value != value)

    def at_witness(self, index: int, frame: Frame) -> Frame | None:
        """The frame of a loop's last step, final point or first failure."""
        witness = self.machine.outcome(index, frame).witness
        if witness is None:
            return None
        return self.machine.inside(frame, (index, witness), self.steps[index].data.variables, witness)

    def needs(self, index: int, frame: Frame) -> Iterator[tuple[int, Frame]]:
        step = self.steps[index]
        for arg in self.machine.needed(step, frame):
            yield arg, frame
        if step.op in LOOPS and (inner := self.at_witness(index, frame)):
            for body in step.data.bodies:
                # The laws of a kernel each hold in their own part of it, so one may rightly lack a value here.
                if step.op != "kernel" or self.lacks(index, frame) or not self.lacks(body, inner):
                    yield body, inner

    def _find(self, index: int, frame: Frame) -> tuple[Fault, ...]:
        step = self.steps[index]
        if step.known is not None:
            return ()
        needs = list(self.needs(index, frame))
        found = [fault for need in needs for fault in self.faults(*need)]
        if step.op == "applies":
            found = [fault for fault in found if fault.reason.status == "invalid"]
        elif self.lacks(index, frame) and not any(self.lacks(*need) for need in needs):
            never = step.op == "evolve" and self.machine.outcome(index, frame).why == "never"
            found.append(Fault(NEVER if never else own_reason(step), index, frame))
        return self._placed(index, found)

    def _want(self, index: int, frame: Frame) -> tuple[Fault, ...]:
        step = self.steps[index]
        refused = step.op == "fault" or (
            step.op == "limit" and self.lacks(index, frame) and not self.faults(step.args[0], frame)
        )
        found = [Fault(step.data, index, frame)] if refused and step.data.status == "invalid" else []
        for arg in step.args if step.op == "after" else self.machine.needed(step, frame):
            found += self.wanted(arg, frame)
        if step.op == "if" and self.lacks(step.args[0], frame):
            arms = [self.wanted(arm, frame) for arm in step.args[1:] if not self._refuses(arm)]
            others = {(other.reason.rule, other.reason.text) for other in arms[-1]} if arms else set()
            found += [fault for arm in arms[:1] for fault in arm if (fault.reason.rule, fault.reason.text) in others]
        if step.op in LOOPS:
            unknown = [nan] * len(step.data.variables)
            inner = self.at_witness(index, frame) or self.machine.inside(frame, index, step.data.variables, unknown)
            found += [fault for body in step.data.bodies for fault in self.wanted(body, inner)]
        return self._placed(index, found)

    def _refuses(self, index: int) -> bool:
        step = self.steps[self.steps[index].core]
        return step.op == "fault" and not step.data.missing

    def _placed(self, index: int, found: list[Fault]) -> tuple[Fault, ...]:
        step = self.steps[index]
        if step.op == "mark":
            found = [fault if fault.within is not None else fault._replace(within=index) for fault in found]
            if step.data.origin == "default":
                found = [fault._replace(instead=step.data.rule) for fault in found]
        return tuple({(fault.step, fault.frame, fault.instead): fault for fault in reversed(found)}.values())[::-1]
