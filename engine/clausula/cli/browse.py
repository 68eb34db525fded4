"""`clausula show`, `clausula list` and `clausula search`."""

from typing import Annotated

import typer

from clausula.catalogue.load import load
from clausula.cli import console
from clausula.cli.options import EXIT_CODES, AsJson, Clauses, Language, Out, UsageError, deliver
from clausula.language.prose import nearest, suggest
from clausula.locale import Prose, phrase
from clausula.publish.as_json import FORMAT, rule_json
from clausula.publish.lines import Line


def show(
    reference: Annotated[list[str], typer.Argument(metavar="REF", show_default=False)],
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
    out: Out = None,
) -> None:
    """Show a check or a clause, or the rules behind a rule id, a name or a citation (DOCUMENT eq NUMBER)."""
    from clausula.publish.overview import overview_json, overview_lines
    from clausula.publish.rule_text import rule_lines
    from clausula.queries.browse import find, find_clause, users
    from clausula.queries.inputs import inputs_of

    catalogue, language = load(clauses or ()), lang or "en"
    rules = find(catalogue, " ".join(reference))
    if isinstance(rules, Prose):
        raise UsageError(rules)
    used_by = users(catalogue)
    listed = [rule_json(rule, language) | {"needs": rule.needs, "used_by": used_by.get(rule.id, [])} for rule in rules]
    document = {"format": FORMAT, "rules": listed}
    lines: list[Line] = []
    if clause := find_clause(catalogue, " ".join(reference)):
        inputs = inputs_of(catalogue, clause, language)
        lines += [*overview_lines(catalogue, clause, inputs, language, console.width()), []]
        document |= overview_json(catalogue, clause, inputs, language)
        rules = [] if clause.check else [rule for rule in rules if not rule.is_input]
    for rule in rules:
        lines += [*rule_lines(rule, used_by.get(rule.id, []), language, console.width()), []]
    deliver(lines[:-1], document, as_json, out)


def search(
    words: Annotated[list[str], typer.Argument(metavar="WORDS", show_default=False)],
    limit: Annotated[int, typer.Option("--limit", metavar="N", min=1, help="How many clauses to show.")] = 10,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
    out: Out = None,
) -> None:
    """Find clauses by words, symbols or citations, in English or Spanish. Exits with 1 if there are none."""
    from clausula.publish.overview import hit_json, hit_lines
    from clausula.queries.search import search as hits_for

    hits, language = hits_for(load(clauses or ()), " ".join(words)), lang or "en"
    document = {"format": FORMAT, "found": len(hits), "clauses": [hit_json(hit, language) for hit in hits[:limit]]}
    deliver(list(hit_lines(hits, limit, language, console.width())), document, as_json, out)
    raise typer.Exit(EXIT_CODES["ok" if hits else "fail"])


def list_rules(
    within: Annotated[list[str] | None, typer.Argument(metavar="[DOCUMENT]...", show_default=False)] = None,
    national: Annotated[bool, typer.Option("--national", help="Only nationally determined parameters.")] = False,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
    out: Out = None,
) -> None:
    """List the rules of the catalogue, or of some documents or clauses."""
    from clausula.publish.rule_text import listing_lines
    from clausula.quality.coverage import tested_cites

    catalogue, language = load(clauses or ()), lang or "en"
    chosen = [] if within else list(catalogue)
    for part in (part.rstrip("/") for part in within or ()):
        found = [key for key in catalogue if key == part or key.startswith((f"{part}/", f"{part}."))]
        if not found:
            advice = suggest(nearest(part, [*catalogue.documents, *catalogue]))
            raise UsageError(
                phrase("there is no document or clause '{part}'{advice}", part=part, advice=advice),
            )
        chosen += found
    rules = [rule for key in chosen for rule in catalogue[key].rules.values() if rule.national or not national]
    document = None
    if as_json or (out and out.suffix == ".json"):
        tested = tested_cites(catalogue, chosen)
        document = {"format": FORMAT, "rules": [rule_json(rule, language, tested.get(rule.id, ())) for rule in rules]}
    public = [rule for rule in rules if not rule.is_private]
    deliver(listing_lines(public, language, console.width(), values=national), document, as_json, out)
