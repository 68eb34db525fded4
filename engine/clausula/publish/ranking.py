"""A ranking of inputs in the terminal and as JSON."""

from collections.abc import Iterator

from clausula.backends.trace import Shown
from clausula.design.influence import Influence, Ranking, Side
from clausula.documents.labels import VERDICTS
from clausula.language.prose import figure
from clausula.locale import phrase
from clausula.publish import terminal
from clausula.publish.as_json import Json, message_json, result_json
from clausula.publish.lines import Line, Styled, cited, columns, pretty, wrapped
from clausula.queries.messages import BESIDE
from clausula.queries.result import Message

_BAR = 12


def ranking_table(ranking: Ranking) -> list[list[str]]:
    """A heading, then a row an input."""
    lang, status = ranking.result.query.lang, ranking.result.status

    def cell(side: Side) -> str:
        turns = f" {VERDICTS[side.status].say(lang)}" if side.status != status else ""
        return figure(side.value, 4) + "*" * bool(side.limit or side.step) + turns

    step = figure(ranking.step)
    rows = [["", "", f"-{step} %", f"+{step} %", phrase("elasticity").say(lang), ""]]
    for one in ranking.influences:
        default = phrase(" (default)").say(lang) * (one.origin == "default")
        elasticity = "-" if one.elasticity is None else f"{one.elasticity:+.2f}"
        bar = "█" * round(_BAR * one.change / (ranking.influences[0].change or 1))
        cells = str(Shown(one.at, one.unit)) + default, cell(one.down), cell(one.up), elasticity, bar
        rows.append([one.name, *cells])
    return [[name, *(pretty(cell, lang) for cell in cells)] for name, *cells in rows]


def ranking_remarks(ranking: Ranking) -> Iterator[Message]:
    """The steps and limits met, and what was left out."""
    lang = ranking.result.query.lang
    for one in ranking.influences:
        for side in (one.down, one.up):
            if side.step:
                at = pretty(f"{figure(side.step.at, 4)} {one.unit}".strip(), lang)
                text = phrase("{rule} jumps at {at}", rule=side.step.rule, at=at).say(lang)
                yield Message("note", f"* {one.name}: {text}", side.step.cites)
            if side.limit:
                at = pretty(f"{figure(side.at, 4)} {one.unit}".strip(), lang)
                text = phrase("moved only to {at}", at=at).say(lang)
                yield Message("note", f"* {one.name}: {text}; {side.limit.text}", side.limit.cites)
    if ranking.unranked:
        lead = phrase("Not ranked (choices, lists and zeros)").say(lang)
        yield Message("note", f"{lead}: {', '.join(ranking.unranked)}")


def ranking_lines(ranking: Ranking, width: int, trace: bool) -> Iterator[Line]:
    result, lang = ranking.result, ranking.result.query.lang
    if not ranking.of:
        yield from terminal.result_lines(result, width)
        return
    value = result.values[ranking.of]
    heading = " · ".join(
        filter(None, (result.name, f"{ranking.of} = {pretty(str(Shown(value.value, value.unit)), lang)}"))
    )
    yield from ([terminal.verdict(result.status, lang), Styled(f"  {heading}", "bold")], [])
    header, *rows = ranking_table(ranking)
    lines = list(columns([[Styled(cell, "underline") for cell in header], *(list(map(Styled, row)) for row in rows)]))
    yield lines[0]
    for one, line in zip(ranking.influences, lines[1:], strict=True):
        yield [*line, Styled(f"  {cited(one.through[0].cites[:2], lang)}" if one.through and not trace else "", "cyan")]
        for link in one.through if trace else ():
            yield from wrapped(link.rule, width, "      → ", cited(link.cites, lang))
    said = [*(message for message in result.messages if message.kind in BESIDE), *ranking_remarks(ranking)]
    yield from terminal.message_lines(said, width, lang)


def ranking_json(ranking: Ranking, trace: bool) -> Json:
    def side(found: Side) -> Json:
        step, limit = found.step and found.step._asdict(), found.limit and message_json(found.limit)
        return found._asdict() | {"step": step, "limit": limit}

    def entry(one: Influence) -> Json:
        return one._asdict() | {
            "down": side(one.down),
            "up": side(one.up),
            "through": [x._asdict() for x in one.through],
        }

    ranked = {"of": ranking.of, "step": ranking.step, "inputs": list(map(entry, ranking.influences))}
    return result_json(ranking.result, trace) | {"influence": ranked | {"unranked": ranking.unranked}}
