"""One example, lowered once, to tell cheaply which mutants it cannot notice."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from clausula.backends.faults import Inquest
from clausula.backends.machine import Frame
from clausula.backends.scalar import ScalarMachine
from clausula.backends.trace import shown
from clausula.constructs.table import lower_table
from clausula.language.ceilings import TooLargeError
from clausula.language.tree import Formula
from clausula.program.expressions import Site, Value
from clausula.program.listing import NO_SUCH_ITEM
from clausula.program.lower import Lowering
from clausula.program.steps import LOOPS, Mark, Rows, Working
from clausula.quality.mutation.mutants import Mutant, column_of
from clausula.queries.examples import differences, query_of
from clausula.queries.plan import Output, prepare
from clausula.queries.result import Result
from clausula.queries.result import Value as Found
from clausula.rules import model
from clausula.rules.catalogue import Catalogue


class _Recording(Lowering):
    """Notes each place where a formula is lowered, so that a mutant of it can be lowered in the same place."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.uses: dict[Formula, list[tuple[Site, bool, Value]]] = defaultdict(list)

    def working(self, site: Site, formula: Formula, as_result: bool = False) -> tuple[Value, Working]:
        value, working = super().working(site, formula, as_result)
        if isinstance(value, int):
            # Equal expressions share their steps. This one is the formula's alone, so a mutant can take its place.
            value = self.build.add("after", [value], formula, same_as=value)
        self.uses[formula].append((site, as_result, value))
        return value, working


class Probe:
    """A mutant goes unnoticed if its formula keeps its value, or the results keep theirs once it is grafted in.

    Where that is in doubt, the probe says that the example may notice. Only running the example counts a mutant
    as noticed, so a mistake here could lower the score but never raise it.
    """

    def __init__(self, catalogue: Catalogue, clause: model.Clause, example: model.Example) -> None:
        def recording(*arguments: Any) -> Lowering:
            self.lowering = _Recording(*arguments)
            return self.lowering

        self.lowering = _Recording(catalogue, None, {})  # stays empty where the query is refused outright
        self.plan = prepare(catalogue, query_of(clause, example), recording)
        self.steps = self.plan.program.steps
        self.machine = ScalarMachine(self.plan.program, self.plan.inputs)
        self.inquest = Inquest(self.machine)
        self.example = example
        self.reads_messages = bool(example.says or example.never_says or example.cites or example.warns is not None)
        self.formulas = list(self.lowering.uses)

    @cached_property
    def roots(self) -> list[int]:
        roots = [self.plan.verdict]
        for output in self.plan.outputs:
            roots += [output.when, output.step]
            roots += output.value.fields.values() if isinstance(output.value, Rows) else ()
        return [root for root in roots if root is not None]

    @cached_property
    def needed(self) -> set[int]:
        return self._beneath(self.roots)

    @cached_property
    def users(self) -> dict[int, list[int]]:
        """Each step that the results might need, with the steps that use it."""
        found: dict[int, list[int]] = {index: [] for index in self.plan.program.beneath(*self.roots)}
        for index in found:
            for arg in self.steps[index].parts:
                found[arg].append(index)
        return found

    @cached_property
    def lookups(self) -> dict[str, list[int]]:
        """The marks of the look-ups, by the owner of the table's mutants."""
        found = defaultdict(list)
        for index, step in enumerate(self.steps):
            if isinstance(mark := step.data, Mark) and isinstance(mark.table, model.Table) and mark.origin == "clause":
                found[f"{mark.rule.clause}:table {mark.table.name}"].append(index)
        return found

    def _beneath(self, roots: Iterable[int]) -> set[int]:
        found: set[int] = set()
        pending = list(roots)
        while pending:
            if (index := pending.pop()) in found:
                continue
            found.add(index)
            step = self.steps[index]
            deciding = {"if": 1, "pick": 1, "after": -1, "lookup": len(step.args) // 2 + 1}.get(step.op)
            if deciding and not any(self.steps[arg].free for arg in step.args[:deciding]):
                pending += self.machine.needed(step, self.machine.top)
            else:
                pending += step.parts
            if self.reads_messages and isinstance(step.data, Mark):
                pending += [when for _, when in step.data.remarks if when is not None]
            if self.reads_messages and step.op == "limit" and step.data.unwaived is not None:
                pending.append(step.data.unwaived)
        return found

    def may_differ(self, mutant: Mutant, clause: model.Clause, new: Formula | model.Table) -> bool:
        """Whether anything in the result may change, asserted or not."""
        asserted, self.reads_messages = self.reads_messages, True
        try:
            return not all(self._alike(*pair) for pair in self._pairs(mutant, clause, new, self._beneath(self.roots)))
        except (TooLargeError, IndexError):
            return True
        finally:
            self.reads_messages = asserted

    def may_notice(self, mutant: Mutant, clause: model.Clause, new: Formula | model.Table) -> bool:
        pairs = partial(self._pairs, mutant, clause, new)
        try:
            if all(self._alike(*pair) for pair in pairs(self.needed)):
                return False
            # The change may open a branch that was not needed, and be met again there.
            return self.reads_messages or self._spreads(dict(pairs(self.users)))
        except (TooLargeError, IndexError):  # the latter: it opens a branch to a given value that the plan lacks
            return True

    def _pairs(
        self, mutant: Mutant, clause: model.Clause, new: Formula | model.Table, among: Container[int]
    ) -> Iterator[tuple[Value, Value]]:
        """Each step that the change touches, with its mutant."""
        return self._cells(mutant, clause, among) if isinstance(new, model.Table) else self._values(mutant, new, among)

    def _values(self, mutant: Mutant, new: Formula, among: Container[int]) -> Iterator[tuple[Value, Value]]:
        assert isinstance(mutant.target, Formula)
        for site, as_result, value in list(self.lowering.uses[mutant.target]):
            if (
                not isinstance(value, int)
                or value in among
                or self._is_curve(value)
                # A constant that settles a list's length may leave no step behind.
                or (not as_result and self.steps[value].known is not None and value not in self.users)
            ):
                yield value, self.lowering.working(site, new, as_result)[0]

    def _cells(self, mutant: Mutant, clause: model.Clause, among: Container[int]) -> Iterator[tuple[Value, Value]]:
        column = column_of(mutant)
        for index in filter(among.__contains__, self.lookups[mutant.owner]):
            mark, (value,) = self.steps[index].data, self.steps[index].args
            if column is None or (column == mark.rule.body.column and mutant.cell[0] - 1 in self._rows(value, among)):
                keys = [(at, key.kind) for key, at in mark.keys]
                new = lower_table(self.lowering.build, clause.rules[mark.rule.name], keys)
                yield index, self.lowering.build.mark(new, mark)

    def _rows(self, index: int, among: Container[int]) -> set[int]:
        """The printed rows whose cells a look-up may have taken."""
        op, args, data, *_ = self.steps[index]
        if index not in among or op == "fault":
            return set()
        if op == "cell":
            return {data[0]}
        return set().union(*(self._rows(arg, among) for arg in args[len(args) // 2 + 1 if op == "lookup" else -1 :]))

    def _is_curve(self, index: int) -> bool:
        """`peak` and `time_to` copy the steps that lead to a curve, so those that were recorded seem unneeded."""
        op, args, *_ = self.steps[self.steps[index].core]
        return op == "evolve" or any(map(self._is_curve, {"if": args[1:], "after": args[-1:]}.get(op, ())))

    def _spreads(self, changed: Mapping[Value, Value]) -> bool:
        grafts = self._grafted(changed)
        if grafts is None:
            return True
        verdict = self.plan.verdict
        if verdict is not None and not self._alike(verdict, grafts.get(verdict, verdict)):
            return True
        return not all(self._still_holds(output, grafts) for output in self.plan.outputs)

    def _grafted(self, changed: Mapping[Value, Value]) -> dict[int, int] | None:
        """A copy of each step above the changed ones; None where lowering might have built another program."""
        grafts: dict[int, int] = {}
        for old, new in changed.items():
            if not (isinstance(old, int) and isinstance(new, int)) or old not in self.users:
                return None
            if self.steps[new].free & ~self.steps[old].free or self._is_curve(old):
                return None
            grafts[old] = new
        above: set[int] = set()
        pending = list(grafts)
        while pending:
            fresh = set(self.users[pending.pop()]) - above
            above |= fresh
            pending += fresh
        if not above.isdisjoint(grafts):  # the formula lies beneath itself, in another context
            return None
        for index in sorted(above):
            step = self.steps[index]
            args, data = tuple(grafts.get(arg, arg) for arg in step.args), step.data
            # A gate whose value was known stands for a branch, a length or a position that lowering settled.
            gates = zip(step.args[:-1], args, strict=False) if step.op == "after" else ()
            if any(self.steps[gate].known is not None and not self._alike(gate, copy) for gate, copy in gates):
                return None
            if data is NO_SUCH_ITEM and step.known is not None:
                return None
            if step.op in LOOPS:
                data = replace(data, bodies=tuple(grafts.get(body, body) for body in data.bodies))
            grafts[index], passed = len(self.steps), self.steps[args[-1]]
            known, core = (None, len(self.steps)) if step.core == index else (passed.known, passed.core)
            self.steps.append(step._replace(args=args, data=data, known=known, core=core))
        return grafts

    def _still_holds(self, output: Output, grafts: Mapping[int, int]) -> bool:
        top, expected = self.machine.top, self.example.expect.get(output.name)

        def kept(index: int, frame: Frame = top) -> bool:
            return index not in grafts or self._outcome(index, frame) == self._outcome(grafts[index], frame)

        if output.when is not None and not kept(output.when):
            return False
        if isinstance(rows := output.value, Rows):
            count = self._outcome(rows.length)[0] or 0
            frames = [
                self.machine.inside(top, (rows.position, at), [rows.position], [float(at)]) for at in range(int(count))
            ]
            return kept(rows.length) and all(kept(field, frame) for field in rows.fields.values() for frame in frames)
        if kept(rows):
            return True
        old, new = self._outcome(rows)[0], self._outcome(grafts[rows])[0]
        if old is None or new is None or expected is None:
            return old is not None and new is not None
        found = Found(shown(self.plan.program, output.rule.kind, new).value, output.rule.unit.text, output.rule)
        alone = self.example._replace(expect={output.name: expected}, status="")
        return not any(differences(alone, Result("ok", {output.name: found})))

    def _alike(self, old: Value, new: Value) -> bool:
        if old == new:
            return True
        if not (isinstance(old, int) and isinstance(new, int)):
            return False
        if any(self.steps[at].free and self.steps[at].known is None for at in (old, new)):
            return False
        return self._outcome(old) == self._outcome(new)

    def _outcome(self, index: int, frame: Frame | None = None) -> tuple[Any, ...]:
        """A step's value, why it has none, and the rules whose remarks come with it."""
        self.machine.budget.spent, frame = 0, frame or self.machine.top
        value = self.machine.value(index, frame)
        faults = {fault.reason for fault in self.inquest.faults(index, frame)} if value != value else None
        marks = (
            {self.steps[at].data for at in self._beneath([index]) if self.steps[at].op == "mark"}
            if self.reads_messages
            else None
        )
        return value if value == value else None, faults, marks
