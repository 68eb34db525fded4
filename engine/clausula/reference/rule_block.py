"""One rule, as its clause's page shows it."""

from collections.abc import Iterable, Iterator, Sequence

from clausula.catalogue import model
from clausula.language import kinds
from clausula.language.prose import Prose
from clausula.language.tree import Formula
from clausula.publish.rule_text import REMARKS
from clausula.publish.symbols import spelt
from clausula.reference.markup import Writer, clause_page, code, escaped, math, table, tag

STANDINGS = {
    "confirmed": Prose("Confirmed outside the standard's text", "Confirmado fuera del texto de la norma"),
    "secondary": Prose("One secondary source", "Una sola fuente secundaria"),
    "derived": Prose("Derived, not printed", "Deducido, no impreso"),
    "unconfirmed": Prose("Unconfirmed", "Sin confirmar"),
}
STATUSES = {
    "ok": Prose("computed", "calculado"),
    "pass": Prose("passes", "cumple"),
    "fail": Prose("fails", "no cumple"),
    "out-of-scope": Prose("out of scope", "fuera del ámbito"),
    "invalid": Prose("invalid", "no válido"),
    "none": Prose("no value", "sin valor"),
}
_LOOKUPS = {
    "linear": Prose("interpolated", "interpolado"),
    "up": Prose("next row up", "fila igual o superior"),
    "down": Prose("next row down", "fila igual o inferior"),
    "exact": Prose("exact row", "fila exacta"),
}
_SIGNS = {"above": "&gt;", "min": "≥", "max": "≤"}
_LISTED = 30  # choices, or clauses that use a rule


def fact(label: str, content: str, class_: str = "") -> str:
    return tag("p", tag("b", label), " ", content, class_=f"fact {class_}".strip()) if content else ""


def rule_block(writer: Writer, rule: model.Rule, users: Sequence[str], said: model.Basis, plot: str = "") -> str:
    """`said` is what the page has said already of the whole file."""
    say = writer.say
    heading = tag("h3", writer.prose(rule.about), " ", writer.rule_link(rule, code(rule.name)))
    badge = tag("span", say("national parameter", "parámetro nacional"), class_="badge") if rule.national else ""
    unit = tag("span", f"[{writer.value(rule.unit.text)}]", class_="unit") if rule.unit.text else ""
    names = {rule_id: name for name, rule_id in writer.catalogue[rule.clause].scope.items()}
    needs = (
        writer.rule_link(writer.catalogue.rule(it), writer.symbol_in(rule.clause, names[it]) if it in names else "")
        for it in rule.needs
    )
    parts = [
        tag("header", heading, unit, badge, writer.cite(rule.basis.cites + rule.basis.also)),
        *_body(writer, rule, said),
        fact(
            say("Units in the formula", "Unidades en la fórmula"),
            math(reads) if (reads := writer.notation(rule.clause).reads(rule)) else "",
        ),
        fact(
            say("Takes", "Admite") if rule.is_input else say("If given", "Si se impone"),
            _domain(writer, rule.kind, rule.domain, rule.name),
        ),
        _fields(writer, rule),
        *_limits(writer, rule, rule.limits),
        *basis_facts(writer, rule.clause, rule.basis, said),
        fact(say("Jump", "Salto"), writer.prose(rule.jumps)),
        fact(
            say("Replaces", "Sustituye a"), rule.replaces and _elsewhere(writer, writer.catalogue.rule(rule.replaces))
        ),
        fact(say("Also called", "Otros nombres"), escaped(", ".join(rule.aliases)), "links"),
        plot,
        tag(
            "div",
            fact(say("Uses", "Usa"), ", ".join(needs), "links"),
            fact(say("Used by", "Se usa en"), _users(writer, rule, users), "links"),
            class_="neighbours",
        ),
    ]
    return tag("section", *parts, id=rule.name, class_="rule")


def _elsewhere(writer: Writer, rule: model.Rule) -> str:
    return writer.rule_link(rule, f"{writer.symbol(rule)} ({escaped(writer.clause_name(rule.clause))})")


def _users(writer: Writer, rule: model.Rule, users: Sequence[str]) -> str:
    """Those of its own file by their symbols, then each other file once. A check uses its results."""
    near: list[str] = []
    far: dict[str, str] = {}
    for clause, _, name in (user.partition(":") for user in users):
        if clause != rule.clause:
            far.setdefault(clause, writer.link(clause_page(clause), escaped(writer.clause_name(clause)), name))
        elif name:
            near.append(writer.link(clause_page(clause), writer.symbol_in(clause, name), name))
    return ", ".join([*near, *far.values()])


def _equation(*parts: str) -> str:
    return tag("div", " ".join(parts), class_="equation")


def _body(writer: Writer, rule: model.Rule, said: model.Basis) -> Iterator[str]:
    notation, say = writer.notation(rule.clause), writer.say
    left = math(f"{notation.symbol(rule.name)} = {{}}")

    def written(formula: Formula) -> str:
        return writer.formula(formula, rule.clause)

    match body := rule.body:
        case Formula():
            yield _equation(left, written(body))
        case model.Input(default=Formula() as default):
            yield _equation(left, written(default), tag("small", say("unless given", "si no se da")))
        case model.Input():
            yield _equation(writer.symbol(rule))
        case model.Cases():
            rows = (_case(writer, rule, case, said) for case in body.cases)
            yield tag("div", tag("div", left), tag("div", *rows, class_="arms"), class_="equation cases")
        case model.Lookup():
            keys = ", ".join(math(notation.symbol(key.name)) for key in body.table.keys)
            link = writer.link(clause_page(rule.clause), table_title(writer, body.table), f"table-{body.table.name}")
            yield _equation(left, link, f"({keys})")
        case model.Entries():
            yield _equation(writer.symbol(rule))
            for entry in body.entries:
                over = [f"{math(spelt(variable.name))} ∈ {written(source)}" for variable, source in entry.loops]
                lead = [say("For each ", "Para cada ") + "; ".join(over)] if over else [say("One item", "Un elemento")]
                lead += [f"{say('if', 'si')} {written(entry.when)}"] if entry.when else []
                cells = (_equation(math(f"{spelt(name)} = {{}}"), written(it)) for name, it in entry.fields.items())
                yield tag("div", _equation(", ".join(lead)), *cells, class_="item")
        case model.Conduction():
            yield _equation(math(notation.rule(rule)))
            header = say("Region;Outline;Conductivity;Heat capacity", "Región;Contorno;Conductividad;Capacidad térmica")
            regions = (
                [
                    writer.value(it.name),
                    "; ".join(map(written, it.outline)),
                    written(it.conductivity),
                    written(it.capacity),
                ]
                for it in body.regions
            )
            yield table(header.split(";"), regions)
            for face, flux in body.faces.items():
                yield fact(f"{say('Heat flux', 'Flujo de calor')}, {code(face)}", written(flux))
            yield fact(say("Mesh; time step", "Malla; intervalo"), f"{written(body.mesh)}; {written(body.step)}")
        case model.Solve():
            span = f"{written(body.start)} {say('to', 'a')} {written(body.end)}"
            first = f"{say('the first', 'el primer')} {written(body.unknown)} {say('from', 'de')} {span}"
            yield _equation(left, first, say("at which", "en que"), written(body.until))
            yield fact(say("Otherwise", "Si no existe"), writer.prose(body.otherwise))
        case model.Evolve():
            yield _equation(math(notation.rule(rule)))


def _case(writer: Writer, rule: model.Rule, case: model.Case, said: model.Basis) -> str:
    if isinstance(case.outcome, model.Refusal):
        outcome = tag(
            "span",
            tag("b", writer.prose(STATUSES[case.outcome.status])),
            ": ",
            writer.prose(case.outcome.text),
            class_="refusal",
        )
    else:
        outcome = writer.formula(case.outcome, rule.clause)
    when = (
        f"{writer.say('if', 'si')} {writer.formula(case.when, rule.clause)}"
        if case.when
        else writer.say("otherwise", "en otro caso")
    )
    facts = "".join([*_limits(writer, rule, case.limits), *basis_facts(writer, rule.clause, case.basis, said)])
    cite = writer.cite(case.basis.cites + case.basis.also)
    return tag("div", tag("div", outcome), tag("div", when, cite, class_="when"), facts, class_="arm")


def _domain(writer: Writer, kind: kinds.Kind, domain: model.Domain, name: str) -> str:
    parts = [f"{_SIGNS[bound.relation]} {writer.value(bound.text)}" for bound in domain.bounds]
    parts += [writer.say("a whole number", "un número entero")] if domain.whole else []
    if domain.usual:
        parts.append(writer.say("usually ", "lo habitual, ") + " … ".join(map(writer.value, domain.usual.texts)))
    choices = kind.choices or () if isinstance(kind, kinds.Words) and domain.choices is not None else ()
    for choice in choices[:_LISTED]:
        translated = writer.word(choice, name)
        parts.append(code(choice) + (f" ({escaped(translated)})" if translated != choice else ""))
    return ", ".join(parts + ([f"… ({len(choices)})"] if len(choices) > _LISTED else []))


def _fields(writer: Writer, rule: model.Rule) -> str:
    rows = [
        [
            code(name),
            writer.value(kinds.unit_of(field.kind).text),
            writer.prose(field.about),
            _domain(writer, field.kind, field.domain, name),
            writer.value(field.default or "", name),
        ]
        for name, field in (rule.fields or {}).items()
    ]
    header = writer.say("Field;Unit;Meaning;Takes;Default", "Campo;Unidad;Significado;Admite;Por defecto").split(";")
    used = [at for at in range(len(header)) if any(row[at] for row in rows)]
    return table([header[at] for at in used], ([row[at] for at in used] for row in rows))


def _limits(writer: Writer, rule: model.Rule, limits: Iterable[model.Limit]) -> Iterator[str]:
    for limit in limits:
        about = f". {writer.prose(limit.about)}" if limit.about else ""
        if limit.unless:
            about += (
                writer.say(" (only warned of if ", " (solo se avisa si ")
                + writer.formula(limit.unless, rule.clause)
                + ")"
            )
        yield fact(
            writer.say("Limit", "Límite"),
            writer.formula(limit.that, rule.clause) + about + writer.cite(limit.cites),
            "limit",
        )


def remark_text(writer: Writer, clause_id: str, remark: model.Remark) -> str:
    when = f" ({writer.say('if', 'si')} {writer.formula(remark.when, clause_id)})" if remark.when else ""
    return writer.prose(remark.text) + when + writer.cite(remark.cites)


def basis_facts(writer: Writer, clause_id: str, basis: model.Basis, said: model.Basis) -> Iterator[str]:
    say = writer.say
    if (basis.standing, basis.source) != (said.standing, said.source) and (basis.standing or basis.source):
        label = writer.prose(STANDINGS.get(basis.standing)) or say("Source", "Fuente")
        yield fact(label, writer.prose(basis.source) or " ", "" if basis.standing in ("", "confirmed") else "weak")
    for remark in basis.remarks:
        yield fact(writer.prose(REMARKS[remark.kind]), remark_text(writer, clause_id, remark), remark.kind)
    for erratum in basis.errata:
        printed, applied, why = (writer.prose(part).rstrip(".") for part in erratum)
        text = f"{say('Printed', 'Impreso')}: {printed}. {say('Applied', 'Aplicado')}: {applied}. {why}."
        yield fact(say("Erratum", "Errata"), text, "weak")


def table_title(writer: Writer, it: model.Table) -> str:
    return escaped(writer.cited(it.basis.cites)) or f"{writer.say('table', 'tabla')} {code(it.name)}"


def table_block(writer: Writer, clause_id: str, it: model.Table, said: model.Basis) -> str:
    notation = writer.notation(clause_id)

    def named(name: str, unit: str) -> str:
        return math(notation.symbol(name)) + (
            " " + tag("span", f"[{writer.value(unit)}]", class_="unit") if unit else ""
        )

    def cell(text: str) -> str:
        return "–" if text == "-" else writer.value(text.strip("'").replace("<=", "≤ ").replace(">=", "≥ "))

    def heading(text: str) -> str:
        name, _, unit = text.rstrip("]").partition("[")
        return named(name, unit) if name in known else cell(text)

    known = {key.name for key in it.keys} | {column.name for column in it.columns}
    last, across = it.keys[-1], ""
    if not any(text.partition("[")[0] == last.name for text in it.header):
        known.remove(it.columns[0].name)
        gives, by = (named(column.name, column.unit.text) for column in (it.columns[0], last))
        across = f"{gives}; {writer.say('columns', 'columnas')}: {by}"
    how = "; ".join(f"{math(notation.symbol(key.name))}: {writer.prose(_LOOKUPS[key.lookup])}" for key in it.keys)
    return tag(
        "section",
        tag("header", tag("h3", table_title(writer, it)), writer.cite(it.basis.also)),
        tag("p", writer.prose(it.about)) if it.about else "",
        fact(writer.say("Gives", "Da"), across),
        table(list(map(heading, it.header)), (list(map(cell, row)) for row in it.printed), "numbers"),
        fact(writer.say("Look-up", "Consulta"), how, "links"),
        *basis_facts(writer, clause_id, it.basis, said),
        id=f"table-{it.name}",
        class_="rule",
    )
