"""The document of one rule: its definition, and the facts beside it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausula.constructs import Construct, Lookup
from clausula.constructs.construct import Statement, Symbol
from clausula.documents.labels import REMARKS, STANDINGS
from clausula.language import kinds
from clausula.locale import NO_WORDS, Phrase, Prose, phrase, together
from clausula.rules import model

_LISTED = 30  # choices
_SIGNS = {"above": ">", "min": "≥", "max": "≤"}


class Literal(NamedTuple):
    """A value or a unit, as clause files write it."""

    text: str


class Choice(NamedTuple):
    """What a user types for a choice of the rule or field called `name`."""

    text: str
    name: str


class Reference(NamedTuple):
    rule: str


class Fact(NamedTuple):
    label: Prose
    says: Phrase
    cites: tuple[str, ...] = ()
    kind: str = ""  # limit, weak, links, or a remark's


class Field(NamedTuple):
    name: str
    unit: Literal
    about: Prose
    takes: Phrase
    default: str


class RuleDocument(NamedTuple):
    rule: model.Rule
    cites: tuple[str, ...]
    definition: tuple[tuple[Statement, tuple[Fact, ...]], ...]
    fields: tuple[Field, ...]
    facts: tuple[Fact, ...]


def statements(rule: model.Rule) -> Iterator[Statement]:
    assert isinstance(rule.body, Construct)
    return rule.body.describe(rule)


def rule_document(rule: model.Rule, said: model.Basis | None = None) -> RuleDocument:
    """`said` is what has been said already of the rule's whole file."""
    definition = tuple((it, (*_limits(it.limits), *basis_facts(it.basis, said))) for it in statements(rule))
    fields = tuple(
        Field(
            name,
            Literal(kinds.unit_of(it.kind).text),
            it.about or NO_WORDS,
            _takes(it.kind, it.domain, name),
            it.default or "",
        )
        for name, it in (rule.fields or {}).items()
    )
    facts = tuple(fact for fact in _facts(rule, said) if fact.says)
    return RuleDocument(rule, rule.basis.cites + rule.basis.also, definition, fields, facts)


def _facts(rule: model.Rule, said: model.Basis | None) -> Iterator[Fact]:
    read = {**rule.reads, rule.name: rule.unit} if rule.reads is not None else {}
    units = (together([Symbol(name), " [", Literal(unit.text), "]"]) for name, unit in read.items() if unit.text)
    yield Fact(phrase("Units in the formula"), together(units, ", "))
    yield Fact(phrase("Takes") if rule.is_input else phrase("If given"), _takes(rule.kind, rule.domain, rule.name))
    yield Fact(phrase("No default with"), together(map(Reference, rule.asked_with), ", "))
    yield from _limits(rule.limits)
    yield from basis_facts(rule.basis, said)
    # On a page of the whole file, a table says this for itself.
    yield from basis_facts(rule.body.table.basis) if isinstance(rule.body, Lookup) and said is None else ()
    yield Fact(phrase("Jump"), together(filter(None, [rule.jumps])))
    yield Fact(phrase("Replaces"), together([Reference(rule.replaces)] if rule.replaces else []))
    yield Fact(phrase("Also called"), together(rule.aliases, ", "), kind="links")


def _takes(kind: kinds.Kind, domain: model.Domain, name: str) -> Phrase:
    parts: list[object] = [together([_SIGNS[bound.relation], Literal(bound.text)], " ") for bound in domain.bounds]
    parts += [phrase("a whole number")] if domain.whole else []
    parts += [together([phrase("usually "), together(map(Literal, domain.usual.texts), " … ")])] if domain.usual else []
    choices = kind.choices or tuple(domain.choices or ()) if isinstance(kind, kinds.Words) else ()
    if domain.columns:
        *keys, cells = (Symbol(column.name) for column in domain.columns)
        parts += [phrase("a table of {cells} by {keys}", cells=cells, keys=together(keys, ", "))]
    parts += [Choice(choice, name) for choice in choices[:_LISTED]]
    return together(parts + ([f"… ({len(choices)})"] if choices[_LISTED:] else []), ", ")


def _limits(limits: Iterable[model.Limit]) -> Iterator[Fact]:
    for limit in limits:
        waiver = phrase(" (only warned of if {condition})", condition=limit.unless) if limit.unless else ""
        says = together([together([limit.that, waiver]), *filter(None, [limit.about])], ". ")
        yield Fact(phrase("Valid for"), says, limit.cites, "limit")


def basis_facts(basis: model.Basis, said: model.Basis | None = None) -> Iterator[Fact]:
    is_new = said is None or (basis.standing, basis.source) != (said.standing, said.source)
    if is_new and (basis.standing or basis.source):
        weak = "" if basis.standing in ("", "confirmed") else "weak"
        yield Fact(STANDINGS.get(basis.standing, phrase("Source")), together([basis.source or ""]), kind=weak)
    for remark in basis.remarks:
        when = together([" (", phrase("if {condition}", condition=remark.when), ")"]) if remark.when else ""
        yield Fact(REMARKS[remark.kind], together([remark.text, when]), remark.cites, remark.kind)
    for erratum in basis.errata:
        yield Fact(phrase("Erratum"), erratum.said, kind="weak")
