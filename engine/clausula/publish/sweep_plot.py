"""Sweeps as plots: the first axis runs across, and the others make the lines."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure

from clausula.backends.trace import Shown
from clausula.design.subject import QuestionError
from clausula.design.sweep import Sweep
from clausula.language import kinds
from clausula.language.prose import headed
from clausula.language.typed_units import BadValueError
from clausula.locale import phrase
from clausula.publish.lines import pretty
from clausula.publish.plots import rendered
from clausula.queries import given
from clausula.rules.model import Domain

_MOST_LINES = 24
_DASHES = ("-", "--", ":", "-.")


def sweep_plot(sweep: Sweep, picture_format: str, levels: Sequence[Any] = ()) -> bytes:
    """An SVG or PNG with a panel for each result; `levels` are drawn across the panels whose unit they fit."""
    lang = sweep.result.query.lang
    across, *others = sweep.axes
    names = [name for name in sweep.shown if isinstance(sweep.result.values[name].definition.kind, kinds.Quantity)]
    series = list(np.ndindex(sweep.result.status.shape[1:]))
    if not 0 < len(names) <= 8 or len(series) > _MOST_LINES:
        raise QuestionError(
            phrase(
                "a plot takes from 1 to 8 numeric results (--show), each of at most {most_lines} lines",
                most_lines=_MOST_LINES,
            ),
        )
    by_name = not isinstance(across.definition.kind, kinds.Quantity)
    with rc_context({"text.parse_math": False, "svg.hashsalt": "clausula", "font.size": 10}):
        figure = Figure(figsize=(8, 1.4 + 3.2 * len(names)), layout="constrained")
        panels = figure.subplots(len(names), sharex=True, squeeze=False)[:, 0]
        drawn = set()
        for panel, name in zip(panels, names, strict=True):
            value = sweep.result.values[name]
            for index in series:
                label = ", ".join(
                    f"{a.name} = {Shown(a.values[at], a.unit)}" for a, at in zip(others, index, strict=True)
                )
                style = {
                    "color": f"C{index[-1] % 10 if index else 0}",
                    "marker": "o" if by_name or len(across.values) < 3 else "",
                }
                dashes = _DASHES[index[0] % 4 if len(index) > 1 else 0]
                points = value.value[(slice(None), *index)].astype(float).filled(np.nan)
                panel.plot(
                    list(map(str, across.values)) if by_name else across.values,
                    points,
                    linestyle=dashes,
                    markersize=4,
                    label=pretty(label, lang),
                    **style,
                )
            for level in levels:
                if (height := _height(level, value.definition.kind)) is not None:
                    drawn.add(str(level))
                    panel.axhline(height, color="0.25", linewidth=0.9, linestyle="--")
                    panel.annotate(
                        pretty(str(Shown(height, value.unit)), lang),
                        (1.005, height),
                        xycoords=("axes fraction", "data"),
                        va="center",
                    )
            panel.set_title(value.definition.described(lang), loc="left", fontsize=10, wrap=True)
            panel.set_ylabel(pretty(headed(name, value.unit), lang))
            panel.grid(color="0.9")
            panel.spines[["top", "right"]].set_visible(False)
        if unfit := ", ".join(str(level) for level in levels if str(level) not in drawn):
            raise QuestionError(phrase("no result is measured like {unfit}", unfit=unfit))
        panels[-1].set_xlabel(pretty(headed(across.name, across.unit), lang))
        panels[-1].tick_params("x", labelrotation=90 if by_name and len(across.values) > 6 else 0)
        if others:
            panels[0].legend(frameon=False)
        return rendered(figure, picture_format, dpi=150)


def _height(level: Any, kind: kinds.Kind) -> float | None:
    try:
        return kinds.unit_of(kind).from_si(float(given.read_single(level, given.Slot(kind, Domain()))))
    except BadValueError:
        return None
