"""`clausula formula`."""

import sys
from typing import Annotated

import typer

from clausula.cli import console
from clausula.cli.jobs import only_query, read_job
from clausula.cli.options import EXIT_CODES, AsJson, Clauses, Language, Out, UsageError, deliver, split_arguments
from clausula.locale import phrase
from clausula.publish.lines import Styled, plain_text

_ALL = 10_000


def formula(
    arguments: Annotated[list[str], typer.Argument(metavar="RULE [FILE] [name=value | name=?]...", show_default=False)],
    depth: Annotated[str, typer.Option(metavar="N|all", help="Write out so many levels of the rules beneath.")] = "0",
    diff: Annotated[str, typer.Option(metavar="NAME", help="Differentiate by NAME.", show_default=False)] = "",
    inverse: Annotated[
        str, typer.Option(metavar="NAME", help="Solve for NAME in closed form.", show_default=False)
    ] = "",
    latex: Annotated[bool, typer.Option("--latex", help="Print LaTeX.")] = False,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
    out: Out = None,
) -> None:
    """Write a rule as a formula, with the given values in it; or its derivative, or its inverse."""
    from clausula.design.formula import formula as form_of
    from clausula.publish.formula_text import form_json, form_lines, latex_of

    words, values = split_arguments(arguments)
    files = [word for word in words if word.lower().endswith((".yaml", ".yml"))]
    rules = tuple(word for word in words if word not in files)
    if len(rules) != 1:
        raise UsageError(
            phrase("name one rule, as CLAUSE:NAME; `clausula list` shows them"),
        )
    if depth != "all" and not (depth.isdecimal() and len(depth) < 5):
        raise UsageError(phrase("--depth takes a whole number, 0 or more, or `all`"))
    job = read_job(files, values, clauses, lang, rules=rules)
    form = form_of(job.catalogue, only_query(job), _ALL if depth == "all" else int(depth), diff, inverse)
    lines = list(form_lines(form, console.width()))
    if latex and form.status == "ok":
        # The limits and assumptions still reach the reader, apart from what is to be pasted.
        sys.stderr.write("" if as_json else plain_text(lines[lines.index([]) + 1 :] if [] in lines else []))
        lines = [[Styled(latex_of(form))]]
    deliver(lines, form_json(form), as_json, out, job.files)
    raise typer.Exit(EXIT_CODES[form.status])
