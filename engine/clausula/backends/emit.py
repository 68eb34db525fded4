"""Turning a loop's body into a straight Python function, so that no tree is walked inside a loop.

The code is generated from step numbers and operation names alone: no text of a clause enters it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from clausula.program.steps import LOOPS, Program

Block = tuple[tuple[int, int], ...]  # the `if` steps and arms that lead to it
_NESTING = 40  # Python's parser stops at 100 levels; deeper arms are simply both computed


class Dialect(NamedTuple):
    name: str
    inline: Mapping[str, str]  # operations written out; any other is a call of `op_NAME`
    branch: tuple[str, ...]  # the lines of an `if`; a line holding only 1 or 2 stands for that arm's steps


def captures(program: Program, index: int) -> tuple[int, ...]:
    """The steps that a loop needs but that do not vary in it: they are computed once, outside."""
    return _survey(program, index)[1]


def _survey(program: Program, index: int) -> tuple[frozenset[int], tuple[int, ...]]:
    if ("survey", index) not in program.compiled:
        steps, loop = program.steps, program.steps[index].data
        mask = sum(steps[variable].free for variable in loop.variables)
        inside, outside = set(), set()
        pending = [steps[body].core for body in loop.bodies]
        while pending:
            at = pending.pop()
            step = steps[at]
            if at in inside or at in loop.variables or step.known is not None or step.op == "fault":
                continue
            if step.free & mask:
                inside.add(at)
                pending += _needs(program, at)
            else:
                outside.add(at)
        program.compiled["survey", index] = frozenset(inside), tuple(sorted(outside))
    found: tuple[frozenset[int], tuple[int, ...]] = program.compiled["survey", index]
    return found


def _needs(program: Program, index: int) -> list[int]:
    step = program.steps[index]
    return [program.steps[arg].core for arg in step.args] + list(captures(program, index) if step.op in LOOPS else ())


def function_of(program: Program, index: int, body: int, dialect: Dialect, names: Mapping[str, Any]) -> Any:
    """A factory: given a way to run inner loops and the captured values, it gives the body as a function."""
    key = dialect.name, index, body
    if key not in program.compiled:
        writer = _Writer(program, index, dialect)
        namespace = {**names, "nan": float("nan"), "inf": float("inf"), "data": writer.data}
        exec(compile("\n".join(writer.source(body)), f"<loop {index}>", "exec"), namespace)  # noqa: S102
        program.compiled[key] = namespace["factory"]
    factory: Callable[..., Any] = program.compiled[key]
    return factory


class _Writer:
    def __init__(self, program: Program, index: int, dialect: Dialect) -> None:
        self.program, self.steps, self.index, self.dialect = program, program.steps, index, dialect
        self.data: list[Any] = []
        self.blocks: dict[Block, list[int]] = defaultdict(list)

    def source(self, body: int) -> Iterator[str]:
        self.schedule(self.steps[body].core)
        yield f"def factory(loop, {self.names(captures(self.program, self.index))}):"
        yield f" def body({self.names(self.steps[self.index].data.variables)}):"
        yield from self.block((), "  ")
        yield f"  return {self.name(body)}"
        yield " return body"

    def schedule(self, root: int) -> None:
        """Put each step in the innermost arm that holds all its uses."""
        inside = _survey(self.program, self.index)[0]
        homes: dict[int, Block] = {root: ()}
        for at in sorted(inside, reverse=True):
            if at not in homes:
                continue
            home = homes[at]
            self.blocks[home].append(at)
            for position, need in enumerate(_needs(self.program, at)):
                in_arm = self.steps[at].op == "if" and position and len(home) < _NESTING
                block = (*home, (at, position)) if in_arm else home
                homes[need] = _shared(homes.get(need, block), block)

    def block(self, block: Block, indent: str) -> Iterator[str]:
        for at in reversed(self.blocks.get(block, ())):
            step = self.steps[at]
            if step.op != "if":
                yield f"{indent}v{at} = {self.expression(at)}"
                continue
            for line in self.dialect.branch:
                if line.strip() in ("1", "2"):
                    yield from self.block((*block, (at, int(line))), indent + " ")
                else:
                    yield indent + line.format(*map(self.name, step.args), v=f"v{at}")

    def expression(self, at: int) -> str:
        op, args, data, *_ = self.steps[at]
        if op in self.dialect.inline:
            return self.dialect.inline[op].format(*map(self.name, args))
        if op in LOOPS:
            return f"loop({at}, ({self.names(args)}), ({self.names(captures(self.program, at))}))"
        if op == "lookup":
            half = len(args) // 2 + 1
            return (
                f"op_lookup({self.kept(data)}, {self.name(args[0])}, {self.row(args[1:half])}, {self.row(args[half:])})"
            )
        if op == "pick":
            return f"op_pick({self.name(args[0])}, {self.row(args[1:])})"
        return f"op_{op}({self.names(args)}{self.kept(data) if op == 'column' else ''})"

    def row(self, indices: tuple[int, ...]) -> str:
        known = tuple(self.steps[at].known for at in indices)
        return f"({self.names(indices)})" if None in known else self.kept(known)

    def kept(self, value: Any) -> str:
        self.data.append(value)
        return f"data[{len(self.data) - 1}]"

    def names(self, indices: tuple[int, ...]) -> str:
        return "".join(f"{self.name(at)}, " for at in indices)

    def name(self, index: int) -> str:
        step = self.steps[self.steps[index].core]
        return "nan" if step.op == "fault" else f"v{step.core}" if step.known is None else f"({step.known!r})"


def _shared(one: Block, other: Block) -> Block:
    differ = next((at for at, pair in enumerate(zip(one, other, strict=False)) if pair[0] != pair[1]), len(other))
    return one[:differ]
