"""Results as a document: one member, a schedule, or a comparison."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date

from clausula.backends.trace import Shown
from clausula.design.compare import Comparison
from clausula.documents.labels import HEADINGS, VERDICTS
from clausula.documents.result import ResultDocument, digits_of, side_by_side
from clausula.jobs.heading import LABELS
from clausula.language.resources import VERSION
from clausula.locale import phrase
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
from clausula.publish.report.member import Member
from clausula.publish.report.wording import Wording
from clausula.queries.result import STATUSES, Result, worst
from clausula.rules.catalogue import Catalogue

_SIDE_BY_SIDE = 4  # variants in one table


def compose(catalogue: Catalogue, subject: Sequence[Result] | Comparison, heading: Mapping[str, str]) -> Document:
    results = subject.results if isinstance(subject, Comparison) else subject
    wording = Wording(catalogue, results[0].query.lang, heading.get("links", ""))
    say, lang = wording.say, wording.lang
    if len(results) == 1:
        title, blocks = _title(results[0]), list(Member(wording, results[0]).blocks())
    else:
        titles = {result.title for result in results if result.title}
        title = titles.pop() if len(titles) == 1 else say(phrase("Schedule of members"))
        blocks = list(_comparison(wording, subject) if isinstance(subject, Comparison) else _summary(wording, results))
        for result in results:
            blocks += [Heading(1, _title(result)), *Member(wording, result).blocks()]
    stamp = f"Clausula {VERSION} · {say(phrase('catalogue'))} {catalogue.digest}"
    blocks += [Heading(2 if len(results) == 1 else 1, say(phrase("Basis and signatures")))]
    blocks += _closing(wording, heading)
    heading = {"date": date.today().strftime(say(phrase("%Y-%m-%d"))), **heading}
    project = tuple((label.say(lang), heading[key]) for key, label in LABELS.items() if heading.get(key))
    kind = say(phrase("Calculation report"))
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
    mark = (" ", Strong(wording.say(phrase("with warnings")))) if ResultDocument(result).is_warned else ()
    return word if result.status in ("ok", "pass") else Strong(word), *mark


def _value(wording: Wording, result: Result, name: str) -> str:
    value = result.values.get(name)
    return wording.value(Shown(value.value, value.unit), name, digits_of(name, value.value)) if value else "–"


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
    total = say(phrase("{count} members. ", count=len(results)))
    yield Verdict(status, VERDICTS[status].say(wording.lang), ((Strong(total), tally),))
    yield from _warnings(wording, results)
    solved = next((result.solved for result in results if result.solved), "")
    rows = []
    for number, result in enumerate(results, 1):
        found = result.governing
        reason = wording.with_cite((found.about,), found.cites, found.rule) if found else ()
        value = _value(wording, result, solved or "utilisation")
        rows.append(((str(number),), (result.name or _title(result),), _word(wording, result), (value,), reason))
    header = (say(phrase("No.")), say(phrase("Member")), say(phrase("Verdict")))
    header_rest = (solved or say(phrase("Utilisation")), say(phrase("Governs")))
    yield Table(tuple(zip((*header, *header_rest))), tuple(rows), (6, 22, 18, 13, 41))


def _comparison(wording: Wording, comparison: Comparison) -> Iterator[Block]:
    say, results = wording.say, comparison.results
    yield from _warnings(wording, results)
    yield Paragraph((Strong(say(phrase("The variants side by side"))),))
    for start in range(0, len(results), _SIDE_BY_SIDE):
        some = results[start : start + _SIDE_BY_SIDE]
        rows = [((say(phrase("Verdict")),), *(_word(wording, result) for result in some))]
        for row in side_by_side(results):
            row = row._replace(values=row.values[start : start + _SIDE_BY_SIDE])
            cells = (wording.value(it, row.name, digits_of(row.name, it.value)) for it in row.values)
            rows.append(
                ((wording.about(row.rule) or row.name,), *((Strong(it) if row.differs else it,) for it in cells))
            )
        yield Table(((), *((result.name,) for result in some)), tuple(rows), (3, *[2] * len(some)))
    partings: list[tuple[Text, ...]] = []
    for parting in comparison.partings:
        rule = wording.catalogue.rule(parting.rule)
        subject: Text = (f"{wording.about(rule)} ", *wording.beside_about(rule))
        for result, reading in zip(results, parting.readings, strict=True):
            value = wording.value(reading.value, rule.name) if reading else say(phrase("not used"))
            partings.append(
                (subject, (result.name,), (value,), (wording.cite(reading.cites if reading else (), rule.id),))
            )
            subject = ()
    if partings:
        yield Paragraph((Strong(say(phrase("Where the results part"))),))
        yield Table(
            wording.header(phrase("Quantity"), phrase("Variant"), phrase("Value"), phrase("Clause")),
            tuple(partings),
            (32, 23, 16, 29),
        )


def _closing(wording: Wording, heading: Mapping[str, str]) -> Iterator[Block]:
    catalogue, lang = wording.catalogue, wording.lang
    if wording.documents:
        yield Bullets(tuple((catalogue.document(key).title.say(lang),) for key in sorted(wording.documents)))
    text = wording.say(
        phrase(
            "Calculated with Clausula {version}, from the catalogue of clauses with the digest {digest}. "
            "Values are carried at full precision and printed to five significant digits; a substitution has "
            "more where five would not give its result.",
            version=VERSION,
            digest=catalogue.digest,
        ),
    )
    yield Paragraph((text,), minor=True)
    roles = tuple((LABELS[key].say(lang), heading.get(key, "")) for key in ("author", "checker"))
    yield Signatures(roles, wording.say(phrase("Signature and date")))
