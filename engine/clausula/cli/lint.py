"""`clausula lint`."""

from pathlib import Path
from typing import Annotated

import typer

from clausula.catalogue.load import load_with_flaws
from clausula.cli.options import EXIT_CODES, AsJson, Clauses, Language, deliver
from clausula.cli.paths import clauses_under, folders_for
from clausula.locale import phrase
from clausula.publish.as_json import FORMAT
from clausula.publish.lines import Styled

_LEVELS = {"error": phrase("error"), "warning": phrase("warning")}


def lint(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", show_default=False)] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    no_examples: Annotated[bool, typer.Option("--no-examples", help="Do not run the examples.")] = False,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
) -> None:
    """Check clause files and run their examples: those in PATH, else in --clauses, else the whole catalogue."""
    from clausula.quality.lint.files import lint as findings_in

    catalogue, language = load_with_flaws(folders_for(paths or (), clauses or ())), lang or "en"
    chosen = clauses_under(catalogue, paths or clauses or ())
    findings = findings_in(catalogue, chosen, not no_examples)
    errors = sum(finding.level == "error" for finding in findings)
    examples = 0 if no_examples else sum(len(catalogue.examples(clause.id)) for clause in chosen)
    lines = [
        [Styled(f"{place}: "), Styled(f"{_LEVELS[level].say(language)}: ", "bold"), Styled(text.say(language))]
        for place, level, _, text in findings
    ]
    counts = {"files": len(chosen), "examples": examples, "errors": errors, "warnings": len(findings) - errors}
    total = phrase("{files} files, {examples} examples: {errors} errors, {warnings} warnings", **counts)
    lines.append([Styled(total.say(language))])
    listed = [
        {"place": str(place), "level": level, "kind": kind, "text": text.say(language)}
        for place, level, kind, text in findings
    ]
    deliver(lines, {"format": FORMAT, "files": len(chosen), "examples": examples, "findings": listed}, as_json, None)
    raise typer.Exit(EXIT_CODES["fail" if errors or (strict and findings) else "ok"])
