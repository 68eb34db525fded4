"""A rule's document in the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from clausula.constructs import Lookup
from clausula.constructs.construct import Statement, Symbol
from clausula.documents.rule import Choice, Fact, Literal, Reference, rule_document, statements
from clausula.language.tree import Formula
from clausula.locale import Phrase, Prose, phrase, together
from clausula.publish.lines import Line, Styled, cited, columns, wrapped
from clausula.rules import model

_MOST_ROWS = 40


def as_written(words: Phrase, lang: str) -> str:
    """With each formula and name as the clause file has it."""

    def piece(part: object) -> str:
        match part:
            case Formula() | Literal() | Choice():
                return part.text
            case Symbol() | model.Table():
                return part.name
            case Reference():
                return part.rule
        return part.say(lang) if isinstance(part, Prose) else str(part)

    return "".join(map(piece, words.pieces(lang)))


def statement_text(statement: Statement, lang: str) -> str:
    lead = f"{as_written(statement.when, lang)}: " if statement.when else ""
    return lead + (f"{statement.subject.name} = " if statement.subject else "") + as_written(statement.says, lang)


def _facts(facts: Iterable[Fact], lang: str, width: int, indent: str) -> Iterator[Line]:
    for label, says, cites, _ in facts:
        text = ": ".join(filter(None, (label.say(lang), as_written(says, lang))))
        yield from wrapped(text, width, indent, cited(cites), indent + "  ")


def _table(rule: model.Rule, indent: int, most: int | None = None) -> Iterator[Line]:
    if isinstance(rule.body, Lookup):
        table = rule.body.table
        rows = [table.header, *table.printed[:most], *([("…",)] if most and table.printed[most:] else [])]
        yield from columns([list(map(Styled, row)) for row in rows], indent)


def rule_lines(rule: model.Rule, used_by: Sequence[str], lang: str, width: int) -> Iterator[Line]:
    document = rule_document(rule)
    unit = f" [{rule.unit.text}]" if rule.unit.text else ""
    yield [Styled(rule.id, "bold"), Styled(unit), Styled(f"  {cited(document.cites)}", "cyan")]
    yield from wrapped(rule.described(lang), width, "  ") if rule.about else ()
    for statement, facts in document.definition:
        indent = "      " if statement.is_part else "    "
        yield from wrapped(statement_text(statement, lang), width, indent, cited(statement.basis.cites), "        ")
        yield from _facts(facts, lang, width, "      ")
    yield from _table(rule, 4, _MOST_ROWS)
    neighbours = [
        Fact(phrase("Fields"), together((f"{it.name} [{it.unit.text or '-'}]" for it in document.fields), ", ")),
        Fact(phrase("Needs"), together(rule.needs, ", ")),
        Fact(phrase("Used by"), together(used_by, ", ")),
    ]
    yield from [[Styled(f"  {phrase('A nationally determined parameter').say(lang)}")]] if rule.national else []
    yield from _facts([*document.facts, *(fact for fact in neighbours if fact.says)], lang, width, "  ")


def listing_lines(rules: Sequence[model.Rule], lang: str, width: int, values: bool) -> Iterator[Line]:
    """A line a rule; with `values`, its definition too."""
    rows = [
        [Styled(rule.id), Styled(rule.unit.text, "dim"), Styled(cited(rule.all_cites()[:2])[:44], "cyan")]
        for rule in rules
    ]
    for rule, line in zip(rules, columns(rows, indent=0), strict=True):
        yield line
        if values:
            yield from wrapped(rule.described(lang), width, "    ") if rule.about else ()
            for statement in statements(rule):
                yield from wrapped(statement_text(statement, lang), width, "      ")
            yield from _table(rule, 6)
