"""Pictures for reports: lines, and the temperatures of a section."""

import io
import textwrap
import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from clausula.locale import has_decimal_comma
from clausula.numerics.meshing import Field as Field

_COLOURS = ("#1f4e79", "#c8551b", "#1b6e3c", "#7b2d8b")
_STYLE: dict[Any, Any] = {
    "text.parse_math": False,
    "svg.hashsalt": "clausula",
    "font.size": 9,
    "axes.edgecolor": "#58616b",
    "axes.formatter.useoffset": False,
}


class Line(NamedTuple):
    label: str
    x: Sequence[float | None]
    y: Sequence[float | None]


class Chart(NamedTuple):
    x: str
    y: str
    lines: Sequence[Line]
    levels: Sequence[tuple[str, float]] = ()
    times: Sequence[tuple[str, float]] = ()
    downward: bool = False


def picture(subject: Chart | Field, lang: str, picture_format: str) -> bytes:
    """As "svg" or "png". An SVG holds its letters as outlines, so it needs no font."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    with rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure(figsize=(6.2, 3.1), layout="constrained")
        axes = figure.subplots()
        if isinstance(subject, Chart):
            _chart(figure, axes, subject)
        else:
            _field(figure, axes, subject)
        for axis in (
            (axis for each in figure.axes for axis in (each.xaxis, each.yaxis)) if has_decimal_comma(lang) else ()
        ):
            axis.set_major_formatter(lambda value, _: f"{round(value, 9):g}".replace(".", ",").replace("-", "−"))
        return rendered(figure, picture_format, dpi=170)


def rendered(figure: Any, picture_format: str, dpi: int) -> bytes:
    """With no date in it, so that the same figure gives the same file."""
    saved = io.BytesIO()
    figure.savefig(saved, format=picture_format, dpi=dpi, metadata={"Date": None} if picture_format == "svg" else None)
    return saved.getvalue()


def _chart(figure: Any, axes: Any, chart: Chart) -> None:
    for number, line in enumerate(chart.lines):
        x, y = (np.array(values, dtype=float) for values in (line.x, line.y))
        axes.plot(x, y, color=_COLOURS[number % len(_COLOURS)], linewidth=1.8, label=textwrap.fill(line.label, 85))
    for number, (label, level) in enumerate(chart.levels):
        axes.axhline(level, color="#b3261e", linewidth=1.1, linestyle=("--", "-.")[number % 2], label=label)
    for number, (label, time) in enumerate(chart.times):
        axes.axvline(time, color="#1a1d21", linewidth=1, linestyle=("-.", ":")[number % 2], label=label)
    axes.set(xlabel=chart.x, ylabel=chart.y)
    if chart.downward:
        axes.axvline(0, color="#58616b", linewidth=0.8)
        axes.margins(y=0)
        axes.invert_yaxis()
    else:
        axes.set_xlim(left=0)
        axes.set_ylim(bottom=min(0, axes.dataLim.y0))
    axes.grid(color="#e6e9ed")
    axes.spines[["top", "right"]].set_visible(False)
    longest = max(len(line.get_label()) for line in axes.lines)
    figure.legend(loc="outside lower center", ncols=2 if longest < 42 else 1, frameon=False)


def _field(figure: Any, axes: Any, field: Field) -> None:
    y, z = field.points.T * 1000
    filled = axes.tricontourf(y, z, field.triangles, field.nodal, levels=10, cmap="YlOrRd")
    axes.tricontour(filled, colors="#00000055", linewidths=0.4)
    axes.set(xlabel="y [mm]", ylabel="z [mm]", aspect="equal")
    axes.use_sticky_edges = False
    axes.margins(0.03)
    figure.colorbar(filled, cax=axes.inset_axes((1.05, 0, 0.05, 1)), label="°C")
