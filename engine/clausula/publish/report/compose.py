"""Results as a document: one member, a schedule, or a comparison."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date

from clausula.backends.trace import Shown
from clausula.cases.heading import LABELS
from clausula.catalogue.catalogue import Catalogue
from clausula.design.compare import Comparison
from clausula.language.resources import VERSION
from clausula.publish.lines import typeset_units
from clausula.publish.report.document import (
    Block,
    Bullets,
    Document,
    Heading,
    Paragraph,
    Signatures,
    Strong,
    Table,
    Text,
    Verdict,
)
from clausula.publish.report.member import Member, digits_of
from clausula.publish.report.wording import Wording
from clausula.publish.terminal import HEADINGS, VERDICTS
from clausula.queries.result import STATUSES, Result, worst

_SIDE_BY_SIDE = 4  # variants in one table


def compose(catalogue: Catalogue, subject: Sequence[Result] | Comparison, heading: Mapping[str, str]) -> Document:
    results = subject.results if isinstance(subject, Comparison) else subject
    wording = Wording(catalogue, results[0].query.lang, heading.get("links", ""))
    say, lang = wording.say, wording.lang
    if len(results) == 1:
        title, blocks = _title(results[0]), list(Member(wording, results[0]).blocks())
    else:
        titles = {result.title for result in results if result.title}
        title = titles.pop() if len(titles) == 1 else say("Schedule of members", "Cuadro de elementos")
        blocks = list(_comparison(wording, subject) if isinstance(subject, Comparison) else _summary(wording, results))
        for result in results:
            blocks += [Heading(1, _title(result)), *Member(wording, result).blocks()]
    stamp = f"Clausula {VERSION} · {say('catalogue', 'catálogo')} {catalogue.digest}"
    blocks += [Heading(2 if len(results) == 1 else 1, say("Basis and signatures", "Normativa y firmas"))]
    blocks += _closing(wording, heading)
    heading = {"date": date.today().strftime(say("%Y-%m-%d", "%d/%m/%Y")), **heading}
    project = tuple((label.say(lang), heading[key]) for key, label in LABELS.items() if heading.get(key))
    kind = say("Calculation report", "Nota de cálculo")
    return Document(lang, kind, title or kind, project, tuple(_numbered(blocks)), stamp)


def _title(result: Result) -> str:
    return " · ".join(filter(None, (result.name, result.title or ", ".join(result.query.rules))))


def _numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    counts = [0, 0, 0]
    for block in blocks:
        if isinstance(block, Heading):
            counts[block.level - 1 :] = [counts[block.level - 1] + 1] + [0] * (3 - block.level)
            block = block._replace(text=f"{'.'.join(str(count) for count in counts if count)}\u2002{block.text}")
        yield block


def _word(wording: Wording, result: Result) -> Text:
    word = VERDICTS[result.status].say(wording.lang)
    warned = any(message.kind == "warning" for message in result.messages)
    mark = (" ", Strong(wording.say("with warnings", "con avisos"))) if warned else ()
    return word if result.status in ("ok", "pass") else Strong(word), *mark


def _value(wording: Wording, result: Result, name: str) -> str:
    value = result.values.get(name)
    return wording.value(Shown(value.value, value.unit), name, digits_of(result, name)) if value else "–"


def _warnings(wording: Wording, results: Sequence[Result]) -> Iterator[Block]:
    """Each warning once, with the members that it is said of."""
    members: dict[str, list[str]] = {}
    for number, result in enumerate(results, 1):
        for message in (message for message in result.messages if message.kind == "warning"):
            members.setdefault(typeset_units(message.text), []).append(result.name or str(number))
    if members:
        yield Paragraph((Strong(HEADINGS["warning"].say(wording.lang)),))
        yield Bullets(tuple((Strong(f"{', '.join(names)}: "), text) for text, names in members.items()))


def _summary(wording: Wording, results: Sequence[Result]) -> Iterator[Block]:
    say, status = wording.say, worst(result.status for result in results)
    counts = {VERDICTS[s].say(wording.lang): sum(result.status == s for result in results) for s in STATUSES}
    tally = "; ".join(f"{word.capitalize()}: {count}" for word, count in counts.items() if count)
    total = say(f"{len(results)} members. ", f"{len(results)} elementos. ")
    yield Verdict(status, VERDICTS[status].say(wording.lang), ((Strong(total), tally),))
    yield from _warnings(wording, results)
    solved = next((result.solved for result in results if result.solved), "")
    rows = []
    for number, result in enumerate(results, 1):
        found = result.governing
        reason = wording.with_cite((found.about,), found.cites, found.rule) if found else ()
        value = _value(wording, result, solved or "utilisation")
        rows.append(((str(number),), (result.name or _title(result),), _word(wording, result), (value,), reason))
    header = (say("No.", "N.º"), say("Member", "Elemento"), say("Verdict", "Resultado"))
    header_rest = (solved or say("Utilisation", "Aprovech."), say("Governs", "Determinante"))
    yield Table(tuple(zip((*header, *header_rest))), tuple(rows), (6, 22, 18, 13, 41))


def _comparison(wording: Wording, comparison: Comparison) -> Iterator[Block]:
    say, results = wording.say, comparison.results
    rules = {
        name: value.definition
        for result in results
        for name, value in result.values.items()
        if value.applies and not value.field_units
    }
    yield from _warnings(wording, results)
    yield Paragraph((Strong(say("The variants side by side", "Comparación de variantes")),))
    for start in range(0, len(results), _SIDE_BY_SIDE):
        some = results[start : start + _SIDE_BY_SIDE]
        rows = [((say("Verdict", "Resultado"),), *(_word(wording, result) for result in some))]
        for name, rule in rules.items():
            cells = [_value(wording, result, name) for result in some]
            marked = [(Strong(cell) if len(set(cells)) > 1 else cell,) for cell in cells]
            rows.append(((wording.about(rule) or name,), *marked))
        yield Table(((), *((result.name,) for result in some)), tuple(rows), (3, *[2] * len(some)))
    partings: list[tuple[Text, ...]] = []
    for parting in comparison.partings:
        rule = wording.catalogue.rule(parting.rule)
        subject: Text = (f"{wording.about(rule)} ", *wording.beside_about(rule))
        for result, reading in zip(results, parting.readings, strict=True):
            value = wording.value(reading.value, rule.name) if reading else say("not used", "no se usa")
            partings.append(
                (subject, (result.name,), (value,), (wording.cite(reading.cites if reading else (), rule.id),))
            )
            subject = ()
    if partings:
        yield Paragraph((Strong(say("Where the results part", "Dónde se separan los resultados")),))
        yield Table(wording.header("Quantity", "Variant", "Value", "Clause"), tuple(partings), (32, 23, 16, 29))


def _closing(wording: Wording, heading: Mapping[str, str]) -> Iterator[Block]:
    catalogue, lang = wording.catalogue, wording.lang
    if wording.documents:
        yield Bullets(tuple((catalogue.document(key).title.say(lang),) for key in sorted(wording.documents)))
    text = wording.say(
        f"Calculated with Clausula {VERSION}, from the catalogue of clauses with the digest {catalogue.digest}. "
        "Values are carried at full precision and printed to five significant digits; a substitution has more where "
        "five would not give its result.",
        f"Calculado con Clausula {VERSION}, con el catálogo de cláusulas de huella {catalogue.digest}. "
        "Se opera con toda la precisión y se imprimen cinco cifras significativas; una sustitución lleva más "
        "cuando cinco no darían su resultado.",
    )
    yield Paragraph((text,), minor=True)
    roles = tuple((LABELS[key].say(lang), heading.get(key, "")) for key in ("author", "checker"))
    yield Signatures(roles, wording.say("Signature and date", "Firma y fecha"))
