"""`clausula check` and `clausula eval`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from clausula.cli import console
from clausula.cli.jobs import DecimalMark, Sheet, conclude, each, is_table, read_job, result_lines, watched
from clausula.cli.options import (
    EXIT_CODES,
    AsJson,
    Clauses,
    Language,
    Out,
    Strict,
    Trace,
    UsageError,
    deliver,
    split_arguments,
)
from clausula.cli.reporting import Heading, ReportFile, reporter
from clausula.jobs.job import TABLES, Job
from clausula.locale import phrase
from clausula.queries.result import Result
from clausula.queries.run import answer
from clausula.sheets.numbers import MARKS

if TYPE_CHECKING:
    from clausula.jobs.outcome import Outcome


def check(
    arguments: Annotated[list[str] | None, typer.Argument(metavar="[FILE] [name=value]...", show_default=False)] = None,
    member: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Only this member, in full; may be repeated.")
    ] = None,
    forces: Annotated[Path | None, typer.Option(metavar="FILE", help="Take the forces from this table.")] = None,
    combinations: Annotated[
        list[str] | None, typer.Option(metavar="ONE,OTHER", help="The table's combinations to check; * is any text.")
    ] = None,
    convention: Annotated[
        list[str] | None, typer.Option(metavar="KEY=HEADING,...", help="The columns and sign of an unknown table.")
    ] = None,
    neglect: Annotated[
        list[str] | None, typer.Option(metavar="T=SIZE", help="Take a force up to this as zero; may be repeated.")
    ] = None,
    sheet: Sheet = "",
    decimal: DecimalMark = None,
    strict: Strict = False,
    trace: Trace = False,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="FILE", help="Write a .xlsx, .csv, .json or text file.")
    ] = None,
    report: ReportFile = None,
    heading: Heading = None,
) -> None:
    """Check the members of a case file or a schedule (CSV, XLSX), or one given as check=NAME name=value..."""
    job = read_job(*split_arguments(arguments), clauses, lang, sheet=sheet, decimal=decimal, strict=strict)
    job = job._replace(files=[*job.files, *([forces] if forces else [])])
    write_report = reporter(report, heading, job.options, job.files, out)
    is_table(out)
    if not forces and (combinations or convention or neglect):
        raise UsageError(
            phrase("--combinations, --convention and --neglect go with --forces"),
        )
    if job.schedule is None and not forces and not member:
        results = each(job, lambda query: answer(job.catalogue, query))
        write_report(job.catalogue, results)
        conclude(job, results, trace, as_json, out)
    from clausula.jobs.batches import run_schedule
    from clausula.jobs.forces import Forces, run_with_forces

    schedule = job.as_schedule()
    if forces:
        keys, mark = _pairs(_listed(convention), "--convention"), MARKS.get(decimal or "", "")
        table = Forces(forces, _listed(combinations), keys, _pairs(neglect or (), "--neglect"), mark)
        outcome = run_with_forces(job.catalogue, schedule, table, member or ())
    else:
        outcome = run_schedule(job.catalogue, schedule.take(schedule.named(member)) if member else schedule)
    in_full = trace or bool(member)
    traced = watched(outcome.traced, len(outcome)) if in_full or report else []
    write_report(job.catalogue, traced)
    _deliver_table(job, outcome, traced if in_full else [], trace, as_json, out)


def evaluate(
    arguments: Annotated[list[str], typer.Argument(metavar="RULE... [name=value]...", show_default=False)],
    sheet: Sheet = "",
    decimal: DecimalMark = None,
    strict: Strict = False,
    trace: Trace = False,
    as_json: AsJson = False,
    clauses: Clauses = None,
    lang: Language = None,
    out: Out = None,
    report: ReportFile = None,
    heading: Heading = None,
) -> None:
    """Evaluate any rules, each named as CLAUSE:NAME."""
    words, values = split_arguments(arguments)
    files = [word for word in words if word.lower().endswith((".yaml", ".yml", *TABLES))]
    rules = tuple(word for word in words if word not in files)
    if not rules:
        raise UsageError(phrase("name a rule to evaluate; `clausula list` shows them"))
    job = read_job(files, values, clauses, lang, rules=rules, sheet=sheet, decimal=decimal, strict=strict)
    write_report = reporter(report, heading, job.options, job.files, out)
    results = each(job, lambda query: answer(job.catalogue, query))
    write_report(job.catalogue, results)
    conclude(job, results, trace, as_json, out)


def _deliver_table(
    job: Job, outcome: "Outcome", traced: Sequence[Result], trace: bool, as_json: bool, out: Path | None
) -> NoReturn:
    from clausula.publish.result_file import save_table
    from clausula.publish.result_table import table_json, table_lines

    saved = bool(out and is_table(out))
    if out and saved:
        save_table(out, outcome, job.files)
    lines = result_lines(traced, trace, job.lang) if traced else table_lines(outcome, console.width(), not saved)
    wants_json = as_json or (out and out.suffix.lower() == ".json")
    deliver(lines, table_json(outcome, traced) if wants_json else None, as_json, None if saved else out, job.files)
    raise typer.Exit(EXIT_CODES[outcome.worst])


def _listed(options: Sequence[str] | None) -> list[str]:
    return [part.strip() for option in options or () for part in option.split(",") if part.strip()]


def _pairs(options: Sequence[str], flag: str) -> dict[str, str]:
    pairs = {key.strip(): value.strip() for key, _, value in (option.partition("=") for option in options)}
    if len(pairs) < len(options) or not all(pairs.values()):
        raise UsageError(phrase("{flag} takes KEY=VALUE, each key once", flag=flag))
    return pairs
