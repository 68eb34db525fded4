"""Answers as HTML for a notebook, with MathML, which needs no script."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby, islice
from typing import TYPE_CHECKING, Any

from clausula.backends.trace import Shown, TraceStep
from clausula.catalogue import model
from clausula.language import tree
from clausula.language.prose import Prose
from clausula.publish import symbols, terminal
from clausula.publish.latex import mathml, stacked
from clausula.publish.lines import cited, pretty
from clausula.publish.maths import Notation
from clausula.queries.result import STATUSES, Message, Result, Value, uncited

if TYPE_CHECKING:
    from clausula.design.compare import Comparison, Reading
    from clausula.design.formula import Form
    from clausula.design.influence import Ranking
    from clausula.design.sweep import Sweep

_MOST_ROWS, _MOST_STEPS, _WIDTH = 30, 300, 70
_COLOURS = {"ok": "#1a7f37", "pass": "#1a7f37", "fail": "#cf222e", "invalid": "#8250df", "out-of-scope": "#9a6700"}
_FOLDED = ("standing", "erratum")


def _table(rows: Iterable[Sequence[str]], header: Sequence[str] = ()) -> str:
    """Cells are HTML."""

    def row(cells: Sequence[str], tag: str) -> str:
        return (
            "<tr>"
            + "".join(f'<{tag} style="text-align:left;padding:2px 8px">{cell}</{tag}>' for cell in cells)
            + "</tr>"
        )

    return f"<table>{row(header, 'th') if header else ''}{''.join(row(cells, 'td') for cells in rows)}</table>"


def _first_rows(rows: Iterable[Sequence[str]], count: int, header: Sequence[str], lang: str) -> str:
    more = Prose(f"{_MOST_ROWS} of {count} rows", f"{_MOST_ROWS} de {count} filas").say(lang)
    return _table(islice(rows, _MOST_ROWS), header) + (f"<p>{more}</p>" if count > _MOST_ROWS else "")


def _verdict(status: str, lang: str) -> str:
    style = f"background:{_COLOURS[status]};color:#fff;padding:1px 6px;border-radius:3px;white-space:nowrap"
    return f'<b style="{style}">{terminal.VERDICTS[status].say(lang)}</b>'


def _folded(title: str, body: str) -> str:
    return f"<details><summary>{escape(title)}</summary>{body}</details>"


def _text(words: str) -> str:
    # In an element of its own, a dollar sign cannot open a formula for the notebook's typesetter.
    return escape(words).replace("$", "<span>$</span>")


def _cites(cites: Sequence[str]) -> str:
    return f"<small>{_text(cited(cites))}</small>" if cites else ""


def _symbol(name: str, rule: model.Rule) -> str:
    latex = symbols.symbol(rule) if name == rule.name else symbols.spelt(name)
    return f'<span title="{escape(name)}">{mathml(latex)}</span>'


def _value(value: Any, unit: str, lang: str) -> str:
    shown = Shown(value, unit)
    return _text(pretty(str(shown), lang) if isinstance(value, float) else str(shown))


def _heading(name: str, rule: model.Rule, lang: str) -> str:
    return _symbol(name, rule) + (_text(f" [{pretty(rule.unit.text, lang)}]") if rule.unit.text else "")


def _messages(messages: Iterable[Message], lang: str) -> Iterator[str]:
    for kind, group in groupby(messages, lambda message: message.kind):
        items = []
        for message in group:
            items.append(f"<li>{_text(uncited(message))} {_cites(message.cites)}</li>")
        title, listed = terminal.HEADINGS[kind].say(lang), f"<ul>{''.join(items)}</ul>"
        yield _folded(title, listed) if kind in _FOLDED else f"<p><b>{title}</b></p>{listed}"


def result_html(result: Result) -> str:
    lang = result.query.lang
    if not isinstance(result.status, str):
        return _arrays(result, [], list(result.values)) + "".join(_messages(result.messages, lang))
    parts = [
        f"<p>{_verdict(result.status, lang)} <b>{_text(' · '.join(filter(None, (result.name, result.title))))}</b></p>"
    ]
    if governing := result.governing:
        lead = Prose("Governs", "Determinante").say(lang)
        parts.append(f"<p>{lead}: {_text(governing.about or governing.rule)} {_cites(governing.cites)}</p>")
    parts += _messages((message for message in result.messages if message.kind == "warning"), lang)
    values = {name: value for name, value in result.values.items() if value.applies and result.status != "invalid"}
    rows = []
    for name, value in values.items():
        about = _text(value.definition.described(lang))
        shown = (
            _list(value, lang) if isinstance(value.value, list) else f"<b>{_value(value.value, value.unit, lang)}</b>"
        )
        rows.append([_symbol(name, value.definition), shown, about, _cites(value.cites)])
    parts.append(_table(rows))
    if steps := [step for step in result.trace if not step.is_plumbing]:
        skipped = [["…", ""]] * (len(steps) > _MOST_STEPS)
        derivation = _table([*skipped, *(_step(step, result.trace, lang) for step in steps[-_MOST_STEPS:])])
        is_short = len(steps) <= 8
        parts.append(derivation if is_short else _folded(Prose("Derivation", "Desarrollo").say(lang), derivation))
    return "".join([*parts, *_messages((message for message in result.messages if message.kind != "warning"), lang)])


def _list(value: Value, lang: str) -> str:
    header = [_text(f"{name} [{pretty(unit, lang)}]" if unit else name) for name, unit in value.field_units.items()]
    rows = ([_value(cell, "", lang) for cell in row.values()] for row in value.value)
    return _first_rows(rows, len(value.value), header, lang)


def _step(step: TraceStep, trace: Sequence[TraceStep], lang: str) -> list[str]:
    rule, worked = step.definition, step.worked
    needed = {other.definition for other in trace if other.rule in rule.needs}
    writer = Notation({other.name: symbols.symbol(other) for other in needed}, lang)
    if len(set(writer.symbols.values())) < len(needed):
        writer = Notation(lang=lang)
    forms = [symbols.symbol(rule)]
    if worked and not isinstance(worked.taken, tree.Name):
        forms += [stacked(writer.lines(form, _WIDTH)) for form in (worked._replace(operands={}), worked)]
    forms.append(writer.value(Shown(step.value, step.unit)))
    where = "; ".join(f"{other.name} = {shown}" for other, shown in (*step.context, *step.point))
    origin = terminal.ORIGINS[step.origin].say(lang) if step.origin in terminal.ORIGINS else ""
    first, *rest = dict.fromkeys(forms)
    equation = " ".join([mathml(first), *(mathml(rf"\displaystyle {{}} = {form}") for form in rest)])
    return [
        "│ " * step.depth + equation,
        " ".join(filter(None, (origin, _text(pretty(where, lang)), _cites(step.cites)))),
    ]


def _arrays(result: Result, axes: Sequence[Any], names: Sequence[str]) -> str:
    import numpy as np

    lang, statuses = result.query.lang, result.status
    columns = {name: value for name in names if isinstance((value := result.values[name]).value, np.ndarray)}

    def row(index: tuple[int, ...]) -> list[str]:
        point = [_value(axis.values[at], "", lang) for axis, at in zip(axes, index, strict=False)]
        cells = (np.ma.asarray(column.value[index]).tolist() for column in columns.values())
        return [
            *(point or [", ".join(map(str, index))]),
            *(_value(x, "", lang) for x in cells),
            _verdict(statuses[index], lang),
        ]

    header = [_heading(axis.name, axis.definition, lang) for axis in axes] or [""]
    header += [*(_heading(name, column.definition, lang) for name, column in columns.items()), ""]
    counts = (f"{count} {_verdict(status, lang)}" for status in STATUSES if (count := int((statuses == status).sum())))
    return f"<p>{' '.join(counts)}</p>" + _first_rows(map(row, np.ndindex(statuses.shape)), statuses.size, header, lang)


def sweep_html(sweep: "Sweep") -> str:
    from base64 import b64encode

    from clausula.design.subject import QuestionError
    from clausula.publish.sweep_plot import sweep_plot

    if not sweep.axes:
        return result_html(sweep.result)
    try:
        picture = b64encode(sweep_plot(sweep, "svg", ())).decode()
        plot = f'<img alt="{escape(", ".join(sweep.shown))}" src="data:image/svg+xml;base64,{picture}">'
    except QuestionError:  # not every sweep can be drawn; the table stands alone
        plot = ""
    said = _messages(sweep.result.messages, sweep.result.query.lang)
    return "".join([plot, _arrays(sweep.result, sweep.axes, sweep.shown), *said])


def comparison_html(comparison: "Comparison") -> str:
    results = comparison.results
    if len(results) == 1:
        return result_html(results[0])
    lang, header = results[0].query.lang, ["", *(_text(result.name) for result in results)]
    rows = [["", *(_verdict(result.status, lang) for result in results)]]
    shown = {name: value for result in results for name, value in result.values.items() if value.applies}
    for name, value in shown.items():
        values = [result.values.get(name) for result in results]
        if not any(one and isinstance(one.value, list) for one in values):
            cells = [_value(one.value, one.unit, lang) if one else "-" for one in values]
            rows.append(
                [_symbol(name, value.definition), *(f"<b>{x}</b>" if len(set(cells)) > 1 else x for x in cells)]
            )
    partings = [
        [_text(rule), *(_reading(one, lang) if one else "-" for one in readings)]
        for rule, _, readings in comparison.partings
    ]
    title = Prose("Where the results part", "Dónde se separan los resultados").say(lang)
    parts = [_table(rows, header), *([f"<p><b>{title}</b></p>", _table(partings, header)] if partings else [])]
    return "".join([*parts, *(_folded(result.name, result_html(result)) for result in results)])


def _reading(reading: "Reading", lang: str) -> str:
    forms = dict.fromkeys(filter(None, (reading.formula, str(reading.value))))
    return f"{_text(pretty(' = '.join(forms), lang))} {_cites(reading.cites)}"


def ranking_html(ranking: "Ranking") -> str:
    from clausula.publish.ranking import ranking_remarks, ranking_table

    result, lang = ranking.result, ranking.result.query.lang
    if not ranking.of:
        return result_html(result)
    value = result.values[ranking.of]
    heading = f"{_symbol(ranking.of, value.definition)} = {_value(value.value, value.unit, lang)}"
    header, *rows = ([_text(cell) for cell in row] for row in ranking_table(ranking))
    for row, one in zip(rows, ranking.influences, strict=True):
        row.append(_cites(one.through[0].cites if one.through else ()))
    said = _messages(ranking_remarks(ranking), lang)
    return "".join([f"<p>{_verdict(result.status, lang)} {heading}</p>", _table(rows, header), *said])


def form_html(form: "Form") -> str:
    from clausula.publish.formula_text import latex_of, limits_latex

    lang = form.lang
    if form.status != "ok":
        return "".join([f"<p>{_verdict(form.status, lang)}</p>", *_messages(form.messages, lang)])
    unit = _text(f"[{pretty(form.unit, lang)}]") if form.unit else ""
    legend = [
        [_heading(name, rule, lang), _text(rule.described(lang)), _cites([rule.id])]
        for name, rule in sorted(form.symbols.items())
    ]
    parts = [mathml(latex_of(form), block=True), f"<p>{unit} {_cites(form.cites)}</p>", _table(legend)]
    if limits := [[mathml(latex), _cites(cites)] for latex, cites in limits_latex(form)]:
        parts += [f"<p><b>{Prose('Valid for', 'Válido para').say(lang)}</b></p>", _table(limits)]
    return "".join([*parts, *_messages(form.messages, lang)])
