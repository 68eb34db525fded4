"""A program: a flat list of steps, each naming earlier steps as its arguments.

Every value is a float. A condition is 1 or 0, a text is its index in `Program.texts`, and NaN
is "no value", which spreads to whatever uses it. Why a value is missing is worked out afterwards,
by following the steps that were really needed, so the path that computes carries no bookkeeping.

    const, cell     `known` is the value; a cell also tells which row of a table it is
    input           slot `data` of the values that the program is run on
    var             a loop's variable
    fault           no value, for the reason in `data`
    mark            the value of args[0], as the rule in `data`
    limit           1 where the condition args[0] holds, and no value elsewhere
    after           the last argument, once all the others have a value
    if              args[1] or args[2]; the other is not needed
    applies         whether args[0] has a value
    pick            args[1 + args[0]]
    lookup          args[0] looked up among keys and values, which share the other arguments
    evolve, solve, reduce, conduct      loops: `data` holds their variables and bodies
    size, fibre, probe                  read the field that a conduct step gives
    anything else   an operation of `arithmetic`
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausula.catalogue import model
from clausula.language.problems import Span
from clausula.language.prose import Prose
from clausula.language.tree import Formula
from clausula.language.units import Unit

LOOPS = frozenset({"evolve", "solve", "reduce", "conduct"})


class Step(NamedTuple):
    op: str
    args: tuple[int, ...]
    data: Any
    free: int  # a bit for each loop variable that the value hangs on
    known: float | None  # the value, where lowering can tell
    core: int  # the step that computes the value, past any that only pass it on


class Working(NamedTuple):
    """A formula, with the step behind each of its operands."""

    formula: Formula
    operands: Mapping[Span, int]
    reads: Mapping[str, Unit] | None = None
    conditions: Mapping[Span, int] = {}  # of each `if`


@dataclass(frozen=True, eq=False, slots=True)
class Reason:
    """Why a step may have no value."""

    status: str  # invalid, out-of-scope, none
    text: Prose
    rule: model.Rule | None = None
    cites: tuple[str, ...] = ()
    missing: bool = False  # `rule` is an input that was not given
    workings: tuple[Working, ...] = ()  # conditions whose values explain it
    limit: model.Limit | None = None
    unwaived: int | None = None  # for a limit that can be switched off: the step of its own condition
    by_given: bool = False  # it is switched off because its rule is given a value


@dataclass(frozen=True, eq=False, slots=True)
class Mark:
    rule: model.Rule
    origin: str  # clause, given, default, or passed where only its citations and remarks are carried
    bases: tuple[model.Basis, ...] = ()
    working: Working | None = None
    condition: Working | None = None
    remarks: tuple[tuple[model.Remark, int | None], ...] = ()  # each with the step of its condition
    replaces: model.Rule | None = None
    context: tuple[tuple[model.Rule, int], ...] = ()  # the rules beneath it that a context gives other values
    keys: tuple[tuple[model.Rule, int], ...] = ()  # where its table is entered


@dataclass(frozen=True, eq=False, slots=True)
class Search:
    """How a lookup step finds its row."""

    how: str  # linear, up, down, exact
    open_below: bool
    open_above: bool
    name: str
    unit: Unit | None  # None for texts
    reason: Reason


@dataclass(frozen=True, eq=False, slots=True)
class Loop:
    variables: tuple[int, ...]
    bodies: tuple[int, ...]
    reason: Reason
    mode: str = ""  # evolve: last, peak, time; reduce: sum, min, max
    scan: int = 0
    beside: tuple[tuple[model.Rule, int], ...] = ()
    subjects: tuple[model.Rule, ...] = ()  # the rules that the variables stand for
    conduction: model.Conduction | None = None


class Rows(NamedTuple):
    """A list as a result: `fields` are evaluated for each value of `position` below `length`."""

    length: int
    position: int
    fields: Mapping[str, int]


@dataclass(eq=False)
class Program:
    steps: list[Step] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    compiled: dict[Any, Any] = field(default_factory=dict)  # what back ends have derived from the steps

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "compiled": {}}

    def beneath(self, *roots: int) -> set[int]:
        """Every step that the roots might need."""
        found: set[int] = set()
        pending = list(roots)
        while pending:
            if (index := pending.pop()) not in found:
                found.add(index)
                step = self.steps[index]
                pending += step.args + (step.data.bodies if step.op in LOOPS else ())
        return found
