"""Steps derived from those of a value: its peak in time, what governs it, and what it rests on."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, reduce

from clausula.locale import phrase
from clausula.program.builder import Builder
from clausula.program.steps import LOOPS, Mark, Reason

_NO_CURVE = phrase("there is no curve in time to read it from")


def along_curve(build: Builder, value: int, target: int | None) -> int:
    """The peak of the evolve step behind a value or, with a target, the time at which it is reached."""

    @cache
    def follow(index: int) -> int:
        op, args, data, *_ = build.steps[index]
        match op:
            case "mark" if data.origin != "given":
                return build.mark(follow(args[0]), replace(data, origin="passed", working=None))
            case "after":
                return build.after(args[:-1], follow(args[-1]))
            case "if":
                return build.branch(args[0], lambda: follow(args[1]), lambda: follow(args[2]))
            case "evolve" if data.mode == "last":
                if target is None:
                    return build.loop(op, args, replace(data, mode="peak"))
                return build.loop(op, [*args, target], replace(data, mode="time"))
            case "fault":
                return index
        # What does not vary in time is its own peak.
        return index if target is None else build.after([index], build.fault(Reason("none", _NO_CURVE)))

    return follow(value)


def governing(build: Builder, value: int) -> int:
    """A step whose value is the index of the last cited mark on the way to the greatest term; -1 for none."""

    @cache
    def follow(index: int, last: int) -> int:
        op, args, data, *_ = build.steps[index]
        if isinstance(data, Mark):
            return follow(args[0], index if any(basis.cites for basis in data.bases) else last)
        if op == "after":
            return follow(args[-1], last)
        if op in ("if", "max"):
            condition = args[0] if op == "if" else build.operation("le", args[1], args[0])
            return build.branch(condition, lambda: follow(args[-2], last), lambda: follow(args[-1], last))
        return build.const(last)

    return follow(value, -1)


def resting_on(build: Builder, value: int, rule_ids: Sequence[str]) -> Callable[[str], int]:
    """For any of these rules, a step that tells whether a value rests on what was given for it, limits apart."""
    steps, bits = build.steps, {rule_id: 1 << at for at, rule_id in enumerate(rule_ids)}
    beneath: list[int] = []
    for step in steps[: value + 1]:
        found = bits.get(step.data.rule.id, 0) if step.op == "mark" and step.data.origin == "given" else 0
        for part in () if step.op == "limit" else step.parts:
            found |= beneath[part]
        beneath.append(found)

    def either(one: int, other: int) -> int:
        if one == other or build.one in (one, other) or build.zero in (one, other):
            return other if one == build.zero or other == build.one else one
        return build.either(one, lambda: other)

    @cache
    def follow(index: int, rule_id: str) -> int:
        op, args, data, *_ = steps[index]
        if not beneath[index] & bits[rule_id]:
            return build.zero
        if op in LOOPS or (op == "mark" and data.origin == "given" and data.rule.id == rule_id):
            return build.one
        parts = [follow(arg, rule_id) for arg in args]
        if op == "if" and parts[1] != parts[2]:
            parts[1:] = [build.add("if", [args[0], *parts[1:]])]
        return reduce(either, parts)

    return lambda rule_id: follow(value, rule_id)
