"""Lowering that leaves rules open as symbols, and the choice of which ones, by depth."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from heapq import heappop, heappush
from math import nan
from typing import Any, NamedTuple

from clausula.backends.scalar import ScalarMachine
from clausula.language import kinds
from clausula.program.builder import Builder
from clausula.program.expressions import Context, Value, Wired
from clausula.program.lower import Lowering
from clausula.program.steps import LOOPS, Mark, Step
from clausula.rules import model
from clausula.rules.catalogue import Catalogue


@dataclass(frozen=True, eq=False, slots=True)
class Instance:
    """A rule in one context. It tags a step that only passes the rule's value on."""

    rule: model.Rule
    bound: Mapping[str, int]  # the step of each value that a context gives beneath it
    setting: tuple[Any, ...]  # the wires and lists of that context


class Relation(NamedTuple):
    """A comparison as written. It tags the steps that work it out with a tolerance."""

    operator: str
    left: int
    right: int


class _Tagging(Builder):
    def text(self, text: str) -> int:
        return self.add("const", data=text, known=self.code(text))

    def compare(self, operator: str, left: int, right: int) -> int:
        value = super().compare(operator, left, right)
        return self.add("after", [value], Relation(operator, left, right), same_as=value)


class OpenLowering(Lowering):
    """An input with no value, and each rule in `opened`, is a free input. Their slots count down from -1.

    Lowering drops the arms that a default rules out; a rule in `veiled` is shown as a symbol, so it must not.
    """

    leaves_open = True

    def __init__(
        self,
        catalogue: Catalogue,
        given: Callable[[model.Rule, Builder], Value | None],
        replacements: Mapping[str, model.Rule],
        opened: Collection[str] = (),
        veiled: Collection[str] = (),
    ) -> None:
        super().__init__(
            catalogue, lambda rule, build: self._open(rule) if rule.id in opened else given(rule, build), replacements
        )
        self.build = _Tagging()
        self.veiled = veiled
        self.free: dict[model.Rule, int] = {}
        self.not_given: set[str] = set()  # the rules that a formula found not to be given

    def is_given(self, rule_id: str, context: Context) -> bool:
        if not (found := super().is_given(rule_id, context)):
            self.not_given.add(rule_id)
        return found

    def _open(self, rule: model.Rule) -> int:
        if rule not in self.free:
            self.free[rule] = self.build.add("input", data=-1 - len(self.free))
        return self.free[rule]

    def missing(self, rule: model.Rule) -> int:
        return super().missing(rule) if isinstance(rule.kind, kinds.Records) else self._open(rule)

    def _rule(self, rule: model.Rule, context: Context) -> Value:
        value = super()._rule(rule, context)
        context = self._concerning(self._met, self.site(self.catalogue[rule.clause], context).context)
        has_no_body = (rule.is_input and not rule.body.outcomes()) or self.given(rule, self.build) is not None
        if rule.id in context or has_no_body or not isinstance(value, int) or isinstance(rule.kind, kinds.Records):
            return value
        entries = sorted(context.items())
        bound = {target: step for target, step in entries if isinstance(step, int)}
        setting = tuple((target, x if isinstance(x, Wired) else id(x)) for target, x in entries if target not in bound)
        is_known = self.build.known(value) is not None and rule.id not in self.veiled
        return self.build.add("after", [value], Instance(rule, bound, setting), same_as=value if is_known else None)

    def machine(self, inputs: Sequence[Any]) -> ScalarMachine:
        return ScalarMachine(self.build.program, [*inputs, *[nan] * len(self.free)])


def needs_of(step: Step, gates: bool = True) -> tuple[int, ...]:
    """The steps that a step may need; without `gates`, only those that make its value."""
    return step.args[-1:] if step.op == "after" and not gates else step.parts


def is_free(step: Step) -> bool:
    return bool((step.op == "input" and step.data < 0) or (step.op == "fault" and step.data.missing))


class Reach:
    """What steps rest on, down to the `symbols`, leaving out the arms that the given values rule out."""

    def __init__(self, machine: ScalarMachine, symbols: Collection[int] = ()) -> None:
        self.machine, self.steps, self.symbols = machine, machine.steps, symbols
        self.is_open = cache(self._is_open)

    def is_leaf(self, index: int) -> bool:
        return index in self.symbols or is_free(self.steps[index])

    def _is_open(self, index: int, gates: bool = True) -> bool:
        if self.is_leaf(index):
            return True
        for part in self.needed(index, gates):  # noqa: SIM110, as any() would recurse on the C stack
            if self.is_open(part, gates):
                return True
        return False

    def needed(self, index: int, gates: bool = True) -> Sequence[int]:
        step = self.steps[index]
        if step.op == "if" and not self.steps[step.args[0]].free and not self.is_open(step.args[0]):
            return self.machine.needed(step, self.machine.top)
        # A missing list counts as empty behind its gate.
        lacks_list = step.op == "after" and not gates and any(is_free(self.steps[gate]) for gate in step.args)
        return needs_of(step, gates or lacks_list)

    def beneath(self, root: int) -> Iterator[int]:
        pending, seen = [root], set()
        while pending:
            if (index := pending.pop()) not in seen:
                seen.add(index)
                yield index
                pending += () if self.is_leaf(index) else self.needed(index)[::-1]


def cut(machine: ScalarMachine, root: int, depth: int, kept: Collection[int], into_limits: bool) -> set[int]:
    """The instances that are symbols: those more than `depth` public rules beneath the root.

    One that the given values settle is a number instead, and one that hangs on a `kept` step is written out.
    A choice keeps its default unless the root's own formula branches on it.
    Without `into_limits`, one that only limits use is a symbol at any depth.
    """
    steps, reach = machine.steps, Reach(machine)
    hangs: list[bool] = []
    uses_given: list[bool] = []
    for index, step in enumerate(steps):
        hangs.append(index in kept or any(hangs[part] for part in needs_of(step, gates=False)))
        is_given = isinstance(step.data, Mark) and step.data.origin == "given"
        uses_given.append(is_given or any(uses_given[part] for part in step.parts))
    symbols, seen = set(), set()
    # Nearest first, so that a rule is either written out everywhere or a symbol everywhere.
    pending = [(False, False, 0, root)]
    while pending:
        in_limit, in_loop, level, index = heappop(pending)
        step = steps[index]
        if index in seen or (in_loop and step.known is not None):
            continue
        seen.add(index)
        shallow = in_limit and not into_limits
        if isinstance(instance := step.data, Instance) and index != root and not step.free:
            for value in instance.bound.values():
                heappush(pending, (in_limit, in_loop, level, value))
            if not (instance.rule.is_private or instance.rule.replaces or (hangs[index] and not shallow)):
                is_default_choice = step.known is not None and isinstance(instance.rule.kind, kinds.Words)
                if (is_default_choice and (level or in_limit)) or (
                    uses_given[index] and not reach.is_open(index, False)
                ):
                    continue
                if level >= depth or (shallow and reach.is_open(index, False)):
                    symbols.add(index)
                    continue
                level += 1
        in_limit |= step.op == "limit" and not in_loop
        for part in step.parts:
            heappush(pending, (in_limit, in_loop or (step.op in LOOPS and part not in step.args), level, part))
    return symbols
