"""The plots that a check declares, filled with one member's values."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from clausula.backends.trace import Curve, Shown, TraceStep
from clausula.locale import phrase
from clausula.publish import plots
from clausula.publish.lines import typeset_units
from clausula.publish.report.document import Figure
from clausula.publish.report.wording import Wording
from clausula.queries.names import reachable
from clausula.queries.plan import find_check
from clausula.queries.result import Result, Value
from clausula.queries.run import answer
from clausula.rules import model

_MOST_UNDECLARED = 4


def figures(wording: Wording, result: Result, check: model.Clause | None) -> Iterator[Figure]:
    steps = [step for step in result.trace if (step.curve or step.picture is not None) and not step.context]
    if check is None or check.check is None or not check.check.plots:
        for step in [step for step in result.trace if step.curve or step.picture is not None][:_MOST_UNDECLARED]:
            chart = _history(wording, step.curve) if step.curve else step.picture
            plain = phrase("History in time") if step.curve else phrase("Temperatures")
            yield Figure(wording.about(step.definition) or wording.say(plain), _picture(wording, chart))
        return
    values = {name: value for name, value in result.values.items() if value.value is not None}
    for plot in check.check.plots:
        subjects = [values[name] for name in plot.subjects if name in values]
        beneath = reachable(wording.catalogue, [value.definition.id for value in subjects])
        found = [step for step in (result.trace if plot.kind == "field" else steps) if step.rule in beneath]
        if plot.kind == "profile":
            chart = _profile(wording, plot, subjects)
        elif plot.kind == "field":
            chart = next((step.picture for step in found if step.picture is not None), None)
        else:
            chart = _against_time(wording, result, plot, found, values)
        if chart is not None:
            yield Figure(plot.title.say(wording.lang), _picture(wording, chart))


def _picture(wording: Wording, chart: "plots.Chart | plots.Field") -> partial[bytes]:
    return partial(plots.picture, chart, wording.lang)


def _label(wording: Wording, rule: model.Rule) -> str:
    return wording.about(rule).partition(",")[0] or rule.name


def _history(wording: Wording, curve: Curve) -> plots.Chart:
    unit = curve.series[0].rule.unit.text
    lines = [
        plots.Line(_label(wording, rule), curve.minutes, values)
        for rule, values in curve.series
        if rule.unit.text == unit
    ]
    return plots.Chart(wording.say(phrase("Time [min]")), typeset_units(unit), lines)


def _against_time(
    wording: Wording, result: Result, plot: model.Plot, steps: Sequence[TraceStep], values: dict[str, Value]
) -> plots.Chart | None:
    curve = max((step.curve for step in steps if step.curve), key=lambda curve: curve.minutes[-1], default=None)
    if curve is None or curve.minutes[-1] <= 0:
        return None
    chart, unit = _history(wording, curve), curve.series[0].rule.unit.text
    if plot.through:
        shown = [name for name in plot.show if name in values]
        if not shown or plot.through not in values or values[plot.through].unit != unit:
            return None
        unit = values[shown[0]].unit
        lines = list(_following(wording, result, curve, plot.through, [n for n in shown if values[n].unit == unit]))
        chart = chart._replace(y=typeset_units(unit), lines=lines)

    def marked(value: Value, at: float) -> tuple[str, float]:
        return f"{_label(wording, value.definition)}: {wording.value(Shown(value.value, value.unit), digits=4)}", at

    levels = [values[name] for name in plot.levels if name in values and values[name].unit == unit]
    times = [values[name] for name in plot.times if name in values]
    chart = chart._replace(
        # An action is set against a resistance whatever its sign.
        levels=[marked(value, abs(value.value) if plot.through else value.value) for value in levels],
        times=[marked(value, value.value * float(value.definition.unit.factor) / 60) for value in times],
    )
    return chart if chart.lines else None


def _following(wording: Wording, result: Result, curve: Curve, through: str, names: list[str]) -> Iterator[plots.Line]:
    """Some results, with another given the values of a history. The member's own value goes last, as a control."""
    own, catalogue = result.values[through], wording.catalogue
    history = np.array([*curve.series[0].values, own.value], dtype=float)
    given = {**result.query.given, through: (history, own.unit)}
    check = find_check(catalogue, result.query.check)
    assert isinstance(check, model.Clause)
    for name in names:
        query = result.query._replace(check="", rules=(f"{check.id}:{name}",), given=given)
        found = answer(catalogue, query).value
        if found is not None:
            *points, control = np.ma.filled(np.ma.asarray(found, dtype=float), np.nan) + np.zeros(len(history))
            if np.isclose(control, result.values[name].value, rtol=1e-6):
                yield plots.Line(_label(wording, result.values[name].definition), curve.minutes, points)


def _profile(wording: Wording, plot: model.Plot, lists: Sequence[Value]) -> plots.Chart | None:
    if not lists:
        return None
    lines = [
        plots.Line(_label(wording, v.definition), *([row[key] for row in v.value] for key in (plot.across, plot.down)))
        for v in lists
    ]
    x, y = (f"{key} [{typeset_units(lists[0].field_units[key])}]" for key in (plot.across, plot.down))
    return plots.Chart(x, y, lines, downward=True)
