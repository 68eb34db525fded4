"""`clausula mutate`."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from clausula.catalogue.load import load
from clausula.cli.options import EXIT_CODES, AsJson, Clauses, Language, deliver
from clausula.cli.paths import clauses_under, folders_for
from clausula.locale import phrase
from clausula.publish.as_json import FORMAT
from clausula.publish.lines import Styled

_GROUPS = {"formulas": phrase("formulas"), "cells": phrase("cells")}
_COUNTS = phrase(
    "{mutants} changes: {noticed} noticed, {survived} survived, {proved} proved and {explained} "
    "explained as equivalent, {unloadable} do not load"
)
_SCORES = phrase("; {score} % noticed ({score_with_equivalents} % with the equivalent counted as survivors)")


def mutate(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", show_default=False)] = None,
    sample: Annotated[int | None, typer.Option(min=1, metavar="N", help="Try only N changes, drawn by lot.")] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="The same seed draws the same sample.")] = 0,
    jobs: Annotated[int, typer.Option(min=1, max=61, metavar="N", help="Work in N processes.")] = 1,
    cells: Annotated[bool, typer.Option(help="Change the cells of tables too.")] = True,
    own_examples: Annotated[
        bool, typer.Option("--own-examples", help="Try only the examples of the files in PATH, which is quicker.")
    ] = False,
    at_least: Annotated[
        float, typer.Option(min=0, max=100, metavar="PERCENT", help="Fail if fewer changes to formulas are noticed.")
    ] = 98,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
) -> None:
    """Change each constant, operator, comparison and table cell in turn, and list what no example notices."""
    from clausula.quality.mutation.trials import FATES, Options
    from clausula.quality.mutation.trials import mutate as tried

    folders = folders_for(paths or (), clauses or ())
    chosen = [clause.id for clause in clauses_under(load(folders), paths or clauses or ())]
    trials, errors = tried(folders, chosen, Options(sample, seed, jobs, cells, own_examples))
    totals, language = {}, lang or "en"
    for group in _GROUPS:
        fates = Counter(fate for mutant, fate, _ in trials if (mutant.kind == "cell") == (group == "cells"))
        totals[group] = _scored({fate: fates[fate] for fate in FATES})
    listed = [
        {"place": str(it.place), "owner": it.owner, "kind": it.kind, "change": it.change, "fate": fate, "why": why}
        for it, fate, why in trials
        if fate not in ("noticed", "unloadable")
    ]
    lines = [
        [Styled(f"{entry['place']}: "), Styled(f"{entry['owner']}: ", "bold"), Styled(entry["change"])]
        for entry in listed
        if entry["fate"] == "survived"
    ]
    problems = [{"place": str(error.place), "text": error.spoken(language).text} for error in errors]
    lines += [[Styled(f"{error['place']}: "), Styled("error: ", "bold"), Styled(error["text"])] for error in problems]
    lines += [
        [Styled(f"{_GROUPS[group].say(language)}: ", "bold"), Styled(_summary(total, language))]
        for group, total in totals.items()
        if total["mutants"] or group == "formulas"
    ]
    document = {"format": FORMAT, **totals, "unnoticed": listed, "errors": problems}
    deliver(lines, document, as_json, None)
    score = totals["formulas"]["score"]
    raise typer.Exit(EXIT_CODES["fail" if errors or (score is not None and score < at_least) else "ok"])


def _scored(fates: Mapping[str, int]) -> dict[str, Any]:
    def share(whole: int) -> float | None:
        # Rounded down, so that a figure never claims more than was reached.
        return 10_000 * fates["noticed"] // whole / 100 if whole else None

    mutants = sum(fates.values())
    score, raw = share(fates["noticed"] + fates["survived"]), share(mutants - fates["unloadable"])
    return {"mutants": mutants, **fates, "score": score, "score_with_equivalents": raw}


def _summary(total: Mapping[str, Any], lang: str) -> str:
    return (_COUNTS.say(lang) + ("" if total["score"] is None else _SCORES.say(lang))).format_map(total)
