"""The rules that hang on one number, and their plots."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from clausula.backends.faults import Inquest
from clausula.backends.scalar import ScalarMachine
from clausula.backends.trace import Shown, Tracer
from clausula.language import kinds
from clausula.language.prose import figure
from clausula.language.typed_units import BadValueError
from clausula.program.form import Opening
from clausula.program.steps import LOOPS
from clausula.queries import given
from clausula.queries.names import slot_of
from clausula.reference.calculator import Form
from clausula.rules import model

_POINTS = 100
_LEFT, _TOP, _RIGHT, _BOTTOM = 46, 10, 384, 176  # of the axes, in a picture of 400 by 200


class Law(NamedTuple):
    variable: model.Rule
    points: Sequence[tuple[float, float]]  # in the rules' own units; NaN where there is no value
    defaults: Sequence[tuple[model.Rule, Shown]]  # that it rests on


def laws(form: Form) -> Iterator[tuple[str, Law]]:
    """By name, each rule of the file for which one number is enough, every other input keeping its default."""
    program = form.lowering.build.program
    for output in form.outputs:
        rule = output.rule
        if (
            rule.clause != form.clause.id
            or rule.is_input
            or rule.is_private
            or not isinstance(rule.kind, kinds.Quantity)
        ):
            continue
        beneath = program.beneath(output.step)
        opening = _variable(form, rule, output.step, beneath)
        if opening and isinstance(opening.rule.kind, kinds.Quantity) and not opening.rule.domain.whole:
            points = [(x, _value(form, output.step, opening, x)) for x in _abscissae(form, opening, beneath)]
            defined = [at for at, (_, y) in enumerate(points) if y == y]
            if len(defined) > _POINTS / 4 and len({points[at][1] for at in defined}) > 1:
                kept = points[defined[0] : defined[-1] + 1]
                shown = [(opening.rule.unit.from_si(x), rule.unit.from_si(y)) for x, y in kept]
                defaults = _defaults(_machine(form, opening, points[defined[len(defined) // 2]][0]), output.step)
                yield rule.name, Law(opening.rule, shown, defaults)


def _variable(form: Form, rule: model.Rule, index: int, beneath: set[int]) -> Opening | None:
    """The one input that a rule lacks; failing that, the one number that it reads, though that is computed."""
    lowering, program = form.lowering, form.lowering.build.program
    loops = {at for at in beneath if program.steps[at].op in LOOPS}
    if not loops:
        machine = ScalarMachine(program, [0.0] * lowering.slots)
        missing = {fault.reason.rule for fault in Inquest(machine).wanted(index, machine.top)}
        if len(missing) < 2:
            return next((it for it in lowering.openings.values() if {it.rule} == missing), None)
    numbers = [need for need in map(lowering.catalogue.rule, rule.needs) if isinstance(need.kind, kinds.Quantity)]
    is_direct = not any(rule.body.variables())
    return lowering.openings.get(numbers[0].id) if len(numbers) == 1 and is_direct else None


def _machine(form: Form, opening: Opening, x: float) -> ScalarMachine:
    program, inputs = form.lowering.build.program, [0.0] * form.lowering.slots
    inputs[program.steps[opening.is_given].data], inputs[program.steps[opening.value].data] = 1.0, x
    return ScalarMachine(program, inputs)


def _defaults(machine: ScalarMachine, index: int) -> list[tuple[model.Rule, Shown]]:
    tracer = Tracer(Inquest(machine), "")
    tracer.visit(index, machine.top)
    return list({mark.rule: value for mark, value in tracer.marks.items() if mark.origin == "default"}.items())


def _value(form: Form, index: int, opening: Opening, x: float) -> float:
    if not all(holds for holds, _ in given.sanity(x, slot_of(form.lowering.catalogue, opening.rule))):
        return math.nan
    machine = _machine(form, opening, x)
    return float(machine.value(index, machine.top))


def _abscissae(form: Form, opening: Opening, beneath: set[int]) -> list[float]:
    """Even steps, and both sides of each value that the variable is compared with, over the range that those span."""
    steps, catalogue = form.lowering.build.steps, form.lowering.catalogue

    def is_variable(index: int) -> bool:
        core = steps[steps[index].core]
        return core.core == opening.value or (core.op == "if" and core.args[0] == opening.is_given)

    borders: set[float] = set()
    for step in (steps[index] for index in beneath):
        if step.op in ("lt", "le", "lookup") and any(map(is_variable, step.args[:2])):
            compared = (steps[arg].known for arg in step.args[: len(step.args) // 2 + 1])
            borders |= {float(f"{known:.10g}") for known in compared if known is not None}
    ends = borders | {bound.value for bound in opening.rule.domain.bounds}
    for example in catalogue.examples(form.clause.id):
        if not example.status and (raw := example.given.get(form.names.name_of(opening.rule))):
            with suppress(BadValueError):
                ends.add(float(given.read_single(raw, slot_of(catalogue, opening.rule))))
    if len(ends) < 2:
        return []
    low, width = min(ends), max(ends) - min(ends)
    sides = {border + side * width * 1e-7 for border in borders for side in (-1, 0, 1)}
    return sorted(
        {low + width * at / _POINTS for at in range(_POINTS + 1)} | {x for x in sides if 0 <= x - low <= width}
    )


def _ticks(low: float, high: float) -> list[float]:
    rough = (high - low) / 6
    power = 10 ** math.floor(math.log10(rough))
    gap = next(size * power for size in (1, 2, 5, 10) if size * power >= rough * 0.999)
    return [at * gap for at in range(math.floor(low / gap + 1e-5), math.ceil(high / gap - 1e-5) + 1)]


class Plot(NamedTuple):
    """The paths of an inline SVG, which takes the page's colours and costs no request."""

    law: Law
    grid: str
    curve: str
    labels: Sequence[tuple[str, str, str, str]]  # the text, where it stands, and its class


def plotted(law: Law) -> Plot:
    values = [y for _, y in law.points if y == y]
    floor = 0 if 0 < min(values) < max(values) / 2 else min(values)
    across, up = _ticks(law.points[0][0], law.points[-1][0]), _ticks(floor, max(values))

    def x_at(x: float) -> str:
        return f"{_LEFT + (_RIGHT - _LEFT) * (x - across[0]) / (across[-1] - across[0]):.1f}"

    def y_at(y: float) -> str:
        return f"{_BOTTOM + (_TOP - _BOTTOM) * (y - up[0]) / (up[-1] - up[0]):.1f}"

    grid = [f"M{x_at(x)} {_TOP}V{_BOTTOM}" for x in across] + [f"M{_LEFT} {y_at(y)}H{_RIGHT}" for y in up]
    runs = (run for defined, run in groupby(law.points, lambda point: point[1] == point[1]) if defined)
    curve = "".join("M" + " ".join(dict.fromkeys(f"{x_at(x)},{y_at(y)}" for x, y in run)) for run in runs)
    labels = [(figure(x), x_at(x), str(_BOTTOM + 16), "") for x in across]
    labels += [(figure(y), str(_LEFT - 5), y_at(y), "up") for y in up]
    return Plot(law, "".join(grid), curve, labels)
