"""Results in the terminal: a short summary, and the derivation on request."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby

from clausula.backends.trace import Shown, TraceStep
from clausula.catalogue import model
from clausula.language import kinds
from clausula.language.prose import Prose
from clausula.publish.lines import Line, Span, cited, columns, plain_text, pretty, stated, wrapped
from clausula.queries.result import STATUSES, Message, Result, Value, uncited
from clausula.queries.spanish import ENGLISH, Words

VERDICTS = {
    "ok": Prose("OK", "CALCULADO"),
    "pass": Prose("PASS", "CUMPLE"),
    "fail": Prose("FAIL", "NO CUMPLE"),
    "invalid": Prose("INVALID", "DATOS NO VÁLIDOS"),
    "out-of-scope": Prose("OUT OF SCOPE", "FUERA DEL CAMPO DE APLICACIÓN"),
}
HEADINGS = {
    "error": Prose("Problems", "Problemas"),
    "limit": Prose("Limits not met", "Límites incumplidos"),
    "warning": Prose("Warnings", "Avisos"),
    "no-value": Prose("Without a value", "Sin valor"),
    "unused": Prose("Not used", "No utilizado"),
    "note": Prose("Notes", "Notas"),
    "assumption": Prose("Assumed", "Hipótesis"),
    "requires": Prose("To be confirmed by the engineer", "A confirmar por el proyectista"),
    "standing": Prose("Weaker sources", "Fuentes menos firmes"),
    "erratum": Prose("Errata and readings applied", "Erratas e interpretaciones aplicadas"),
}
ORIGINS = {
    "given": Prose("given", "dato"),
    "default": Prose("default", "por defecto"),
    "annex": Prose("annex", "anejo"),
}
BRIEF = ("assumption", "standing", "erratum")
_COLOURS = {"ok": "green", "pass": "green", "fail": "red", "invalid": "magenta", "out-of-scope": "yellow"}
_CURVE_SAMPLES = 7
_TEXT_WIDTH = 120


def verdict(status: str, lang: str) -> Span:
    return Span(f" {VERDICTS[status].say(lang)} ", f"bold reverse {_COLOURS[status]}")


def result_lines(result: Result, width: int, trace: bool = False) -> Iterator[Line]:
    lang, words = result.query.lang, result.words
    heading = " · ".join(filter(None, (result.name, result.title)))
    if heading or result.status != "ok":
        yield [verdict(result.status, lang), Span(f"  {heading}".rstrip(), "bold")]
    if result.governing:
        lead = Prose("Governs", "Determinante").say(lang)
        about = result.governing.about or result.governing.rule
        yield from wrapped(f"{lead}: {about}", width, tail=cited(result.governing.cites, lang, words))
    warnings = [message for message in result.messages if message.kind == "warning" and result.status != "invalid"]
    yield from message_lines(warnings, width, lang, words)
    if result.status != "invalid":
        yield from [[]] if heading or warnings or result.status != "ok" else []
        yield from _values(result, width)
    if trace and result.trace:
        yield from ([], [Span(Prose("Derivation", "Desarrollo").say(lang), "bold")])
        steps = (step for step in result.trace if not step.is_plumbing)
        rows: set[str] = set()
        for context, group in groupby(steps, lambda step: step.context):
            for number, step in enumerate(group):
                indent = "  " + "│ " * step.depth
                if context and not number:
                    values = _settings(context, lang, words)
                    yield [Span(f"{indent}{Prose('for', 'para').say(lang)} {values}:", "italic")]
                yield from _step(step, indent + ("    " if context else ""), rows, lang, words, width)
        yield from _limits(result, width)
    others = [message for message in result.messages if message not in warnings]
    yield from message_lines(others, width, lang, words, () if trace else BRIEF)


def result_text(result: Result) -> str:
    """As the terminal shows it; for arrays, how many members have each status."""
    lang = result.query.lang
    if isinstance(result.status, str):
        return plain_text(result_lines(result, _TEXT_WIDTH)).rstrip()
    counts = tally((int((result.status == status).sum()) for status in STATUSES), lang)
    return plain_text([counts, *message_lines(result.messages, _TEXT_WIDTH, lang, result.words)]).rstrip()


def summary_lines(results: Sequence[Result], lang: str) -> Iterator[Line]:
    """One line a member."""
    rows = []
    for result in results:
        utilisation = result.values.get("utilisation")
        number = pretty(str(Shown(utilisation.value)), lang) if utilisation else ""
        cites = cited(result.governing.cites if result.governing else (), lang, result.words)
        warned = HEADINGS["warning"].say(lang) * any(message.kind == "warning" for message in result.messages)
        rows.append([Span(result.name), verdict(result.status, lang), Span(number), Span(cites, "dim")])
        rows[-1] += [Span(warned, "bold yellow")] if warned else []
    yield from columns(rows)
    yield tally((sum(result.status == status for result in results) for status in STATUSES), lang)


def tally(counts: Iterable[int], lang: str) -> Line:
    """How many members have each of STATUSES."""
    said = (f"{n} {VERDICTS[status].say(lang).lower()}" for n, status in zip(counts, STATUSES, strict=False) if n)
    return [Span("  " + ", ".join(said))]


def _values(result: Result, width: int) -> Iterator[Line]:
    lang, words = result.query.lang, result.words
    shown = {name: value for name, value in result.values.items() if value.applies}
    lists = {name: value for name, value in shown.items() if isinstance(value.value, list)}
    singles = {name: value for name, value in shown.items() if name not in lists}
    rows = [
        [
            Span(name),
            Span(stated(Shown(value.value, value.unit), lang, words, name), "bold"),
            Span(cited(value.cites, lang, words), "cyan"),
        ]
        for name, value in singles.items()
    ]
    lines = list(columns(rows))
    used = max((sum(len(span.text) for span in line) for line in lines), default=0)
    for line, value in zip(lines, singles.values(), strict=True):
        about = value.definition.described(lang)
        room = width - used - 2
        if about and room >= 20:
            gap = " " * (used + 2 - sum(len(span.text) for span in line))
            line.append(Span(gap + (about if len(about) <= room else about[: room - 1].rstrip() + "…"), "dim"))
        yield line
    for name, value in lists.items():
        yield from _table(name, value, lang, words)


def _table(name: str, value: Value, lang: str, words: Words) -> Iterator[Line]:
    about = value.definition.described(lang)
    yield from (
        [],
        [Span(f"  {name}", "bold"), Span(f"  {about}", "dim"), Span(f"  {cited(value.cites, lang, words)}", "cyan")],
    )
    header = [
        Span(pretty(f"{field} [{unit}]", lang) if unit else field, "underline")
        for field, unit in value.field_units.items()
    ]
    rows = [[Span(stated(Shown(cell), lang, words, field)) for field, cell in row.items()] for row in value.value]
    yield from columns([header, *rows], indent=4)


def message_lines(
    messages: Iterable[Message], width: int, lang: str, words: Words = ENGLISH, brief: Container[str] = BRIEF
) -> Iterator[Line]:
    """Messages under the heading of their kind. Those of a `brief` kind share one paragraph."""
    for kind, alike in groupby(messages, lambda message: message.kind):
        yield from _kind_lines(kind, list(alike), width, kind in brief, lang, words)


def _kind_lines(kind: str, messages: list[Message], width: int, brief: bool, lang: str, words: Words) -> Iterator[Line]:
    yield from ([], [Span(HEADINGS[kind].say(lang), "bold yellow" if kind == "warning" else "bold")])
    if brief:
        if kind == "assumption":
            text = "; ".join(pretty(message.text.partition(": ")[0], "") for message in messages)
        else:
            cites = [message.cites[-1] if message.cites else message.rule for message in messages]
            text = cited(list(dict.fromkeys(cites)), lang, words) + Prose(
                " (--trace tells more)", " (--trace da el detalle)"
            ).say(lang)
        yield from wrapped(text, width, "  ")
        return
    for message in messages:
        text = f"{message.place}: {uncited(message)}" if message.place else uncited(message)
        yield from wrapped(text, width, "  - ", tail=cited(message.cites, lang, words))


def _step(step: TraceStep, indent: str, rows: set[str], lang: str, words: Words, width: int) -> Iterator[Line]:
    """`rows` holds the table rows already shown."""
    rule = step.definition
    value = stated(Shown(step.value, step.unit), lang, words, rule.name)
    if isinstance(rule.kind, kinds.Records):
        value += Prose(" items", " elementos").say(lang)
    origin = ORIGINS[step.origin].say(lang) if step.origin in ORIGINS else ""
    if step.replaces:
        origin += f" {rule.clause.split('/')[1]}, {Prose('replaces', 'sustituye a').say(lang)} {step.replaces.id}"
    tail = ", ".join(filter(None, (origin, cited(step.cites, lang, words))))
    forms = [step.worked.text, step.worked.substitution] if step.worked else []
    forms = [form for form in dict.fromkeys(pretty(form, lang, words) for form in forms) if form.strip("'") != value]
    single = " = ".join([rule.name, *forms, value])
    if len(indent + single + tail) + 2 <= width or not forms:
        yield from wrapped(single, width, indent, tail, indent + "    ")
    else:
        margin = indent + " " * len(rule.name)
        yield from wrapped(f"{rule.name} = {forms[0]}", width, indent, "", margin + "   ")
        for form in forms[1:]:
            yield from wrapped(f"= {form}", width, margin + " ", "", margin + "   ")
        yield from wrapped(f"= {value}", width, margin + " ", tail, margin + "   ")
    for detail in _details(step, lang, words):
        if detail in rows:
            continue
        if step.table_rows:
            rows.add(detail)
        for line in wrapped(detail, width, indent + "    ", "", indent + "      "):
            yield [Span(span.text, "dim") for span in line]


def _settings(values: Sequence[tuple[model.Rule, Shown]], lang: str, words: Words) -> str:
    return "; ".join(f"{rule.name} = {stated(value, lang, words, rule.name)}" for rule, value in values)


def _details(step: TraceStep, lang: str, words: Words) -> Iterator[str]:
    body = step.definition.body
    if step.condition:
        measured = any(isinstance(operand.value, float) for operand in step.condition.operands.values())
        forms = [step.condition.text, *([step.condition.substitution] if measured else [])]
        yield Prose("as ", "pues ").say(lang) + pretty(": ".join(forms), lang, words)
    if isinstance(body, model.Lookup):
        for row in step.table_rows:
            texts = {rule.name for rule, at in step.keys if isinstance(at.value, str)}
            printed = zip(body.table.header, body.table.printed[row], strict=True)
            yield "  ".join(
                f"{head}={stated(Shown(cell), lang, words, head)}"
                if head in texts or cell in words
                else pretty(f"{head}={cell}", lang)
                for head, cell in printed
            )
    if isinstance(body, model.Solve):
        yield Prose("first value at which ", "primer valor con el que ").say(lang) + pretty(
            body.until.text, lang, words
        )
    if step.point:
        point = _settings(step.point, lang, words)
        yield Prose("the lines marked │ are worked at ", "las líneas con │ se calculan para ").say(lang) + point
    if step.curve:
        last = len(step.curve.minutes) - 1
        samples = sorted({round(part * last / (_CURVE_SAMPLES - 1)) for part in range(_CURVE_SAMPLES)})
        series = [("[min]", step.curve.minutes)]
        series += [(f"{rule.name} [{rule.unit.text}]", values) for rule, values in step.curve.series]  # type: ignore[misc]
        for name, values in series:
            cells = (f"{values[at]:8.1f}" if values[at] is not None else "       -" for at in samples)
            yield pretty(name, lang).ljust(16) + pretty("".join(cells), lang)


def _limits(result: Result, width: int) -> Iterator[Line]:
    lang = result.query.lang
    lines = {
        (
            f"{'✓' if holds else '✗'} " + ": ".join(dict.fromkeys((worked.formula.text, worked.substitution))),
            cites,
        ): None
        for _, worked, cites, holds, _ in result.limits
    }
    if lines:
        yield from ([], [Span(Prose("Limits checked", "Límites comprobados").say(lang), "bold")])
    for text, cites in lines:
        yield from wrapped(pretty(text, lang, result.words), width, "  ", cited(cites, lang, result.words), "    ")
