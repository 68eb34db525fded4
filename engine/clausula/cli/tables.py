"""What the commands that take many members share: force tables, and results as a table."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple, NoReturn

import typer

from clausula.cli import console
from clausula.cli.jobs import Decimal, is_table, result_lines, watched
from clausula.cli.options import EXIT_CODES, UsageError, deliver
from clausula.cli.reporting import Reporter
from clausula.jobs.job import Job
from clausula.locale import phrase
from clausula.sheets.numbers import MARKS

if TYPE_CHECKING:
    from clausula.jobs.outcome import Outcome
    from clausula.jobs.workload import Workload

Member = Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this member, in full; may be repeated.")]
ForceFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Take the forces from this table.")]
Combinations = Annotated[
    list[str] | None, typer.Option(metavar="ONE,OTHER", help="The table's combinations to check; * is any text.")
]
Convention = Annotated[
    list[str] | None, typer.Option(metavar="KEY=HEADING,...", help="The columns and sign of an unknown table.")
]
Neglect = Annotated[
    list[str] | None, typer.Option(metavar="T=SIZE", help="Take a force up to this as zero; may be repeated.")
]
TableOut = Annotated[
    Path | None, typer.Option("--out", metavar="FILE", help="Write a .xlsx, .csv, .json or text file.")
]


class Loading(NamedTuple):
    """The options that say which members are wanted, and under which forces."""

    member: Sequence[str] | None
    forces: Path | None
    combinations: Sequence[str] | None
    convention: Sequence[str] | None
    neglect: Sequence[str] | None
    decimal: Decimal | None

    def added_to(self, job: Job) -> Job:
        if not self.forces and (self.combinations or self.convention or self.neglect):
            raise UsageError(phrase("--combinations, --convention and --neglect go with --forces"))
        return job._replace(files=[*job.files, *filter(None, [self.forces])])

    def wants_table(self, job: Job) -> bool:
        return bool(job.schedule or self.forces or self.member)

    def workload(self, job: Job) -> "Workload":
        from clausula.jobs.forces import Forces, workload

        keys, sizes = _pairs(_listed(self.convention), "--convention"), _pairs(self.neglect or (), "--neglect")
        mark = MARKS.get(self.decimal or "", "")
        table = Forces(self.forces, _listed(self.combinations), keys, sizes, mark) if self.forces else None
        return workload(job.catalogue, job.as_schedule(), table, self.member or ())


def conclude_table(
    job: Job, outcome: "Outcome", report: Reporter | None, in_full: bool, trace: bool, as_json: bool, out: Path | None
) -> NoReturn:
    """Print or save the members' results, and end with the worst status."""
    from clausula.publish.result_file import save_table
    from clausula.publish.result_table import table_json, table_lines

    traced = watched(outcome.traced, len(outcome)) if in_full or report else []
    if report:
        report(job.catalogue, traced)
    traced, saved = traced if in_full else [], bool(out and is_table(out))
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
