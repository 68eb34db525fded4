"""Rules in the terminal."""

from collections.abc import Iterator, Sequence

from clausula.catalogue import model
from clausula.language import kinds
from clausula.language.prose import Prose
from clausula.language.tree import Formula
from clausula.publish.lines import Line, Span, cited, columns, wrapped

REMARKS = {
    "warning": Prose("Warning", "Aviso"),
    "note": Prose("Note", "Nota"),
    "requires": Prose("To confirm", "A confirmar"),
}
_MOST_ROWS = 40


def definition(rule: model.Rule) -> Iterator[tuple[str, tuple[str, ...]]]:
    """A rule's body as lines of the formula language, each with its own citations."""
    match body := rule.body:
        case Formula():
            yield f"{rule.name} = {body.text}", ()
        case model.Input(default=Formula() as default):
            yield f"default: {default.text}", ()
        case model.Cases():
            for case in body.cases:
                outcome = (
                    f"{rule.name} = {case.outcome.text}" if isinstance(case.outcome, Formula) else case.outcome.status
                )
                yield (f"when {case.when.text}: " if case.when else "otherwise: ") + outcome, case.basis.cites
        case model.Lookup():
            keys = ", ".join(f"{key.name} ({key.lookup})" for key in body.table.keys)
            yield f"{rule.name} = {body.table.columns[body.column].name} by {keys}", body.table.basis.cites
        case model.Evolve():
            yield f"{body.state.text} starts at {body.start.text} and gains {body.change.text}", ()
            yield f"every {body.step.text} until {body.until.text}", ()
        case model.Solve():
            yield f"the first {body.unknown.text} from {body.start.text} to {body.end.text} with {body.until.text}", ()
        case model.Entries():
            for entry in body.entries:
                loops = "".join(f"for {over.text}: " for _, over in entry.loops)
                fields = "; ".join(f"{name} = {formula.text}" for name, formula in entry.fields.items())
                yield loops + (f"when {entry.when.text}: " if entry.when else "") + fields, ()
        case model.Conduction():
            yield f"conduction from {body.start.text} until {body.until.text}", ()
            for region in body.regions:
                yield f"{region.name}: conductivity {region.conductivity.text}; capacity {region.capacity.text}", ()
            yield from ((f"flux into {face}: {flux.text}", ()) for face, flux in body.faces.items())


def rule_lines(rule: model.Rule, used_by: Sequence[str], lang: str, width: int) -> Iterator[Line]:
    def entry(label: Prose, text: str, cites: Sequence[str] = ()) -> Iterator[Line]:
        yield from wrapped(f"{label.say(lang)}: {text}", width, "  ", cited(cites), "    ") if text else ()

    unit = f" [{rule.unit.text}]" if rule.unit.text else ""
    yield [Span(rule.id, "bold"), Span(unit), Span(f"  {cited(rule.basis.cites + rule.basis.also)}", "cyan")]
    if rule.about:
        yield from wrapped(rule.about.say(lang), width, "  ")
    for text, cites in definition(rule):
        yield from wrapped(text, width, "    ", cited(cites), "        ")
    if isinstance(rule.body, model.Lookup):
        table = rule.body.table
        rows = [table.header, *table.printed[:_MOST_ROWS], *([("…",)] if len(table.printed) > _MOST_ROWS else [])]
        yield from columns([list(map(Span, row)) for row in rows], indent=4)
    yield from entry(
        Prose("Reads", "Unidades"), ", ".join(f"{name} [{u.text}]" for name, u in (rule.reads or {}).items())
    )
    choices = rule.kind.choices or () if isinstance(rule.kind, kinds.Words) else ()
    yield from entry(
        Prose("Choices", "Opciones"), ", ".join(choices[:_MOST_ROWS]) + (", …" if choices[_MOST_ROWS:] else "")
    )
    fields = (f"{name} [{kinds.unit_of(field.kind).text or '-'}]" for name, field in (rule.fields or {}).items())
    yield from entry(Prose("Fields", "Campos"), ", ".join(fields))
    yield from entry(Prose("Also called", "Otros nombres"), ", ".join(rule.aliases))
    if usual := rule.domain.usual:
        yield from entry(Prose("Usual", "Habitual"), " … ".join(usual.texts))
    yield from entry(Prose("No default with", "Sin valor por defecto con"), ", ".join(rule.asked_with))
    for limit in rule.all_limits():
        waiver = (
            Prose("; only warned of if ", "; solo se avisa si ").say(lang) + limit.unless.text if limit.unless else ""
        )
        yield from entry(Prose("Valid for", "Válido para"), limit.that.text + waiver, limit.cites)
    for basis in rule.bases():
        source = f" ({basis.source.say(lang)})" if basis.source else ""
        yield from entry(Prose("Standing", "Respaldo"), basis.standing and basis.standing + source)
        for printed, applied, why in basis.errata:
            yield from entry(Prose("Erratum", "Errata"), f"{printed.say(lang)} → {applied.say(lang)}. {why.say(lang)}")
        for remark in basis.remarks:
            when = f"({Prose('when', 'si').say(lang)} {remark.when.text}) " if remark.when else ""
            yield from entry(REMARKS[remark.kind], when + remark.text.say(lang), remark.cites)
    if rule.national:
        yield [Span("  " + Prose("A nationally determined parameter", "Parámetro de determinación nacional").say(lang))]
    yield from entry(Prose("Replaces", "Sustituye a"), rule.replaces)
    yield from entry(Prose("Needs", "Necesita"), ", ".join(rule.needs))
    yield from entry(Prose("Used by", "Usado por"), ", ".join(used_by))


def listing_lines(rules: Sequence[model.Rule], lang: str, width: int, values: bool) -> Iterator[Line]:
    """A line a rule; with `values`, its definition too."""
    rows = [
        [Span(rule.id), Span(rule.unit.text, "dim"), Span(cited(rule.all_cites()[:2])[:44], "cyan")] for rule in rules
    ]
    for rule, line in zip(rules, columns(rows, indent=0), strict=True):
        yield line
        if values:
            yield from wrapped(rule.about.say(lang), width, "    ") if rule.about else ()
            for text, _ in definition(rule):
                yield from wrapped(text, width, "      ")
            if isinstance(rule.body, model.Lookup):
                yield from columns(
                    [list(map(Span, row)) for row in (rule.body.table.header, *rule.body.table.printed)], 6
                )
