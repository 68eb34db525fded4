"""The page of one clause file."""

import shlex
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from clausula.documents.rule import RuleDocument, basis_facts, rule_document
from clausula.queries.result import Query
from clausula.reference.laws import Law, Plot, plotted
from clausula.reference.markup import Writer, clause_page
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

_EXAMPLES = 6


class Extras(NamedTuple):
    """What is worked out once for both languages."""

    examples: Mapping[str, model.Example]  # those shown, by the name of their preset
    presets: Mapping[str, Any] | None  # None where there is no calculator
    first: Query | None
    laws: Mapping[str, Law]
    manual: str  # its page in the manual, if it has one


def publication_of(catalogue: Catalogue, example: model.Example) -> model.Publication | None:
    works = (work for document in catalogue.documents.values() for work in document.publications)
    return next((work for work in works if example.source and str(example.source).startswith(work.source)), None)


def chosen_examples(catalogue: Catalogue, clause: model.Clause) -> dict[str, model.Example]:
    """A few that show the most: published ones, then those that bring in another rule, then one refusal."""
    left = dict(enumerate(catalogue.examples(clause.id), 1))
    chosen: dict[str, model.Example] = {}
    seen: set[str] = set()

    def merit(number: int) -> tuple[bool, bool, int]:
        example = left[number]
        computes = example.status not in ("invalid", "out-of-scope")
        fresh = {name for name in example.expect if not name.startswith("_")} - seen
        if len(chosen) == _EXAMPLES - 1:
            computes = example.status == "out-of-scope"
        return computes, publication_of(catalogue, example) is not None, len(fresh)

    while left and len(chosen) < _EXAMPLES:
        number = max(left, key=merit)
        chosen[str(number)] = left.pop(number)
        seen |= chosen[str(number)].expect.keys()
    return chosen


def as_given(raw: Any) -> str:
    """A value of an example or a case file, as a command line takes it."""
    if isinstance(raw, Mapping):
        return ", ".join(f"{name}={as_given(value)}" for name, value in raw.items())
    if isinstance(raw, list):
        return "; ".join(", ".join(item) if isinstance(item, list) else as_given(item) for item in raw) or "[]"
    return str(raw)


def command(query: Query) -> str:
    start = ["check", f"check={query.check.removeprefix('checks/')}"] if query.check else ["eval", *query.rules]
    values = {**query.given, **({"annex": query.annex} if query.annex else {})}
    return " ".join(
        [
            "clausula",
            *map(shlex.quote, start),
            *(f"{shlex.quote(name)}={shlex.quote(as_given(raw))}" for name, raw in values.items()),
        ]
    )


class Block(NamedTuple):
    """A rule's document, with its place among the others."""

    document: RuleDocument
    plot: Plot | None
    needs: Sequence[Markup]
    users: Sequence[Markup]


def page(writer: Writer, clause: model.Clause, extras: Extras, users: Mapping[str, Sequence[str]]) -> str:
    rules, names = list(clause.rules.values()), {rule_id: name for name, rule_id in clause.scope.items()}
    # A standing that every rule shares is said once.
    shared = {(rule.basis.standing, rule.basis.source) for rule in rules}
    standing, source = shared.pop() if len(shared) == 1 else ("", None)
    said = model.Basis(standing=standing, source=source, remarks=clause.remarks)

    def block(rule: model.Rule) -> Block:
        law = extras.laws.get(rule.name)
        needs = [
            writer.rule_link(writer.catalogue.rule(it), writer.symbol_in(clause.id, names[it])) for it in rule.needs
        ]
        return Block(
            rule_document(rule, said), law and plotted(law), needs, _users(writer, rule, users.get(rule.id, ()))
        )

    query = extras.first or Query(clause.id if clause.check else "", tuple(rule.id for rule in rules[:1]))
    return writer.page(
        "clause.md",
        clause=clause,
        extras=extras,
        facts=list(basis_facts(said)),
        public=[block(it) for it in rules if not it.is_input and not it.is_private],
        inputs=[block(it) for it in rules if it.is_input],
        private=[block(it) for it in rules if it.is_private and not it.is_input],
        tables=[(it, list(basis_facts(it.basis, said))) for it in clause.tables.values()],
        command=command(query),
        as_given=as_given,
    )


def _users(writer: Writer, rule: model.Rule, users: Sequence[str]) -> list[Markup]:
    """Those of its own file by their symbols, then each other file once. A check uses its results."""
    near: list[Markup] = []
    far: dict[str, Markup] = {}
    for clause, _, name in (user.partition(":") for user in users):
        if clause != rule.clause:
            far.setdefault(clause, writer.link(clause_page(clause), writer.clause_name(clause), name))
        elif name:
            near.append(writer.link(clause_page(clause), writer.symbol_in(clause, name), name))
    return [*near, *far.values()]
