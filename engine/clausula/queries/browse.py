"""Finding rules in the catalogue by id, name or citation."""

from clausula.locale import Prose, phrase
from clausula.queries.names import find_rule
from clausula.rules import citations, model
from clausula.rules.catalogue import Catalogue


def find_clause(catalogue: Catalogue, reference: str) -> model.Clause | None:
    reference = " ".join(reference.split())
    keys = (reference, f"checks/{reference}", reference.replace(" ", "/", 1))
    return next((catalogue[key] for key in keys if key in catalogue), None)


def find(catalogue: Catalogue, reference: str) -> list[model.Rule] | Prose:
    """The rules that a rule id, a clause id, a check, a bare name or a citation refers to."""
    reference = " ".join(reference.split())
    if ":" not in reference:
        if clause := find_clause(catalogue, reference):
            return list(clause.rules.values()) or list(map(catalogue.rule, clause.scope.values()))
        if named := catalogue.named(reference):
            return list(map(catalogue.rule, named))
        wanted = reference.replace("/", " ", 1).casefold()
        if found := _citing(catalogue, [wanted]) or _citing(catalogue, [f"{d} {wanted}" for d in catalogue.documents]):
            return found
        if " " in reference:
            return phrase("no rule cites '{reference}'", reference=reference)
    rule = find_rule(catalogue, reference)
    return rule if isinstance(rule, Prose) else [catalogue.rule(rule[0].scope[rule[1]])]


def _citing(catalogue: Catalogue, references: list[str]) -> list[model.Rule]:
    cites = {rule: [cite.casefold() for cite in rule.all_cites()] for rule in catalogue.rules()}
    found = [rule for rule, its in cites.items() if any(citations.is_within(c, r) for c in its for r in references)]
    # An equation printed in lettered parts is found by its number alone.
    return found or [rule for rule, its in cites.items() if any(c[:-1] in references and c[-1].isalpha() for c in its)]


def users(catalogue: Catalogue) -> dict[str, list[str]]:
    """By rule id, the rules that need it or are wired to it."""
    found: dict[str, list[str]] = {}
    for rule in catalogue.rules():
        for need in rule.needs:
            found.setdefault(need, []).append(rule.id)
    for clause in catalogue.values():
        for target, source in clause.wires.items():
            found.setdefault(source, []).append(target)
    return {rule: list(dict.fromkeys(others)) for rule, others in found.items()}
