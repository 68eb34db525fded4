"""Results in the terminal: a short summary, and the derivation on request."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby

from clausula.backends.trace import Shown, TraceStep
from clausula.documents.labels import HEADINGS, VERDICTS
from clausula.documents.result import DERIVATION, GOVERNS, LIMITS, Details, Notice, ResultDocument, details_of, notices
from clausula.language import kinds
from clausula.language.tree import Formula
from clausula.locale import phrase
from clausula.publish.lines import Line, Styled, cited, columns, plain_text, pretty, stated, wrapped
from clausula.queries.result import STATUSES, Message, Result, Value, uncited
from clausula.queries.translation import ENGLISH, Words
from clausula.rules import model

BRIEF = ("assumption", "standing", "erratum")
_COLOURS = {"ok": "green", "pass": "green", "fail": "red", "invalid": "magenta", "out-of-scope": "yellow"}
_TEXT_WIDTH = 120


def verdict(status: str, lang: str) -> Styled:
    return Styled(f" {VERDICTS[status].say(lang)} ", f"bold reverse {_COLOURS[status]}")


def result_lines(result: Result, width: int, trace: bool = False) -> Iterator[Line]:
    document, lang, words = ResultDocument(result), result.query.lang, result.words
    is_headed = bool(document.heading) or result.status != "ok"
    if is_headed:
        yield [verdict(result.status, lang), Styled(f"  {document.heading}".rstrip(), "bold")]
    if governs := document.governs:
        yield from wrapped(f"{GOVERNS.say(lang)}: {governs[0]}", width, tail=cited(governs[1], lang, words))
    yield from _notices(document.beside_verdict, width, lang, words, ())
    if result.status != "invalid":
        yield from [[]] if is_headed or document.beside_verdict else []
        yield from _values(document, width)
    if trace and result.trace:
        yield from ([], [Styled(DERIVATION.say(lang), "bold")])
        rows: set[str] = set()
        for context, group in groupby(document.steps, lambda step: step.context):
            for number, step in enumerate(group):
                indent = "  " + "│ " * step.depth
                if context and not number:
                    values = _settings(context, lang, words)
                    yield [Styled(f"{indent}{phrase('for').say(lang)} {values}:", "italic")]
                yield from _step(step, indent + ("    " if context else ""), rows, lang, words, width)
        yield from _limits(document, width)
    yield from _notices(document.after_values, width, lang, words, () if trace else BRIEF)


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
        warned = HEADINGS["warning"].say(lang) * ResultDocument(result).is_warned
        rows.append([Styled(result.name), verdict(result.status, lang), Styled(number), Styled(cites, "dim")])
        rows[-1] += [Styled(warned, "bold yellow")] if warned else []
    yield from columns(rows)
    yield tally((sum(result.status == status for result in results) for status in STATUSES), lang)


def tally(counts: Iterable[int], lang: str) -> Line:
    """How many members have each of STATUSES."""
    said = (f"{n} {VERDICTS[status].say(lang).lower()}" for n, status in zip(counts, STATUSES, strict=False) if n)
    return [Styled("  " + ", ".join(said))]


def _values(document: ResultDocument, width: int) -> Iterator[Line]:
    lang, words = document.result.query.lang, document.result.words
    rows = [
        [
            Styled(entry.name),
            Styled(stated(entry.shown, lang, words, entry.name, entry.digits), "bold"),
            Styled(cited(entry.value.cites, lang, words), "cyan"),
        ]
        for entry in document.singles
    ]
    lines = list(columns(rows))
    used = max((sum(len(span.text) for span in line) for line in lines), default=0)
    for line, (_, value) in zip(lines, document.singles, strict=True):
        about = value.definition.described(lang)
        room = width - used - 2
        if about and room >= 20:
            gap = " " * (used + 2 - sum(len(span.text) for span in line))
            line.append(Styled(gap + (about if len(about) <= room else about[: room - 1].rstrip() + "…"), "dim"))
        yield line
    for name, value in document.lists:
        yield from _table(name, value, lang, words)


def _table(name: str, value: Value, lang: str, words: Words) -> Iterator[Line]:
    about = value.definition.described(lang)
    yield from (
        [],
        [
            Styled(f"  {name}", "bold"),
            Styled(f"  {about}", "dim"),
            Styled(f"  {cited(value.cites, lang, words)}", "cyan"),
        ],
    )
    header = [
        Styled(pretty(f"{field} [{unit}]", lang) if unit else field, "underline")
        for field, unit in value.field_units.items()
    ]
    rows = [[Styled(stated(Shown(cell), lang, words, field)) for field, cell in row.items()] for row in value.value]
    yield from columns([header, *rows], indent=4)


def message_lines(
    messages: Iterable[Message], width: int, lang: str, words: Words = ENGLISH, brief: Container[str] = BRIEF
) -> Iterator[Line]:
    """Messages under the heading of their kind. Those of a `brief` kind share one paragraph."""
    return _notices(notices(messages), width, lang, words, brief)


def _notices(said: Iterable[Notice], width: int, lang: str, words: Words, brief: Container[str]) -> Iterator[Line]:
    for notice in said:
        yield from _notice(notice, width, notice.kind in brief, lang, words)


def _notice(notice: Notice, width: int, brief: bool, lang: str, words: Words) -> Iterator[Line]:
    kind, title, messages = notice
    yield from ([], [Styled(title.say(lang), "bold yellow" if kind == "warning" else "bold")])
    if brief:
        if kind == "assumption":
            text = "; ".join(pretty(message.brief or message.text, "en") for message in messages)
        else:
            cites = [message.cites[-1] if message.cites else message.rule for message in messages]
            text = cited(list(dict.fromkeys(cites)), lang, words) + phrase(" (--trace tells more)").say(lang)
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
        value += phrase(" items").say(lang)
    details = details_of(step)
    tail = ", ".join(filter(None, (details.origin.say(lang), cited(step.cites, lang, words))))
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
    for detail in _details(step, details, lang, words):
        if detail in rows:
            continue
        if step.table_rows:
            rows.add(detail)
        for line in wrapped(detail, width, indent + "    ", "", indent + "      "):
            yield [Styled(span.text, "dim") for span in line]


def _settings(values: Sequence[tuple[model.Rule, Shown]], lang: str, words: Words) -> str:
    return "; ".join(f"{rule.name} = {stated(value, lang, words, rule.name)}" for rule, value in values)


def _details(step: TraceStep, details: Details, lang: str, words: Words) -> Iterator[str]:
    if step.condition:
        measured = any(isinstance(operand.value, float) for operand in step.condition.operands.values())
        forms = [step.condition.text, *([step.condition.substitution] if measured else [])]
        yield phrase("as ").say(lang) + pretty(": ".join(forms), lang, words)
    for row in details.table.rows if details.table else ():
        assert details.table is not None
        yield "  ".join(
            f"{head}={stated(Shown(cell), lang, words, head)}"
            if head in details.table.texts or cell in words
            else pretty(f"{head}={cell}", lang)
            for head, cell in zip(details.table.header, row, strict=True)
        )
    if details.method:
        yield "".join(
            pretty(it.text, lang, words) if isinstance(it, Formula) else it for it in details.method.pieces(lang)
        )
    if step.point:
        yield phrase("the lines marked │ are worked at ").say(lang) + _settings(step.point, lang, words)
    if curve := details.samples:
        series = [(f"{rule.name} [{rule.unit.text}]", values) for rule, values in curve.series]
        for name, values in [("[min]", curve.minutes), *series]:
            cells = ("       -" if value is None else f"{value:8.1f}" for value in values)
            yield pretty(name, lang).ljust(16) + pretty("".join(cells), lang)


def _limits(document: ResultDocument, width: int) -> Iterator[Line]:
    result, lang = document.result, document.result.query.lang
    lines = {
        (
            f"{'✓' if holds else '✗'} " + ": ".join(dict.fromkeys((worked.formula.text, worked.substitution))),
            cites,
        ): None
        for _, worked, cites, holds, _ in document.limits
    }
    if lines:
        yield from ([], [Styled(LIMITS.say(lang), "bold")])
    for text, cites in lines:
        yield from wrapped(pretty(text, lang, result.words), width, "  ", cited(cites, lang, result.words), "    ")
