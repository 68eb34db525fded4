"""What a case file or a schedule, with the values given beside it, asks for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from clausula.catalogue.load import load
from clausula.jobs.case_file import CaseFile, read_case_file, with_doubts
from clausula.jobs.entries import NOTHING, Entries
from clausula.jobs.named_files import NamedFiles
from clausula.locale import has_decimal_comma
from clausula.queries.result import Query, Result
from clausula.rules.catalogue import Catalogue

if TYPE_CHECKING:
    from clausula.jobs.schedule import Schedule

TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")  # the last two only to be refused as tables


class Job(NamedTuple):
    catalogue: Catalogue
    files: list[Path]
    lang: str
    options: Mapping[str, str] = {}
    members: Sequence[Entries] = ()
    schedule: "Schedule | None" = None  # in place of `members`
    rules: tuple[str, ...] = ()  # to be evaluated in place of a check

    @property
    def queries(self) -> list[Query]:
        if self.schedule is not None:
            return list(map(self.as_schedule().query, range(len(self.schedule))))
        queries = [member.query(self.lang) for member in self.members]
        return [query._replace(check="", rules=self.rules) for query in queries] if self.rules else queries

    def as_schedule(self) -> "Schedule":
        from clausula.jobs.schedule import Schedule

        return replace(self.schedule or Schedule.of(self.members, self.lang), rules=self.rules)

    def annotated(self, results: Sequence[Result]) -> list[Result]:
        """The members' results, with what there is to say about their schedule."""
        return list(map(self.schedule.annotated, range(len(results)), results) if self.schedule else results)


def open_job(
    path: Path | None,
    values: Entries,
    clauses: Sequence[Path],
    lang: str,
    *,
    rules: tuple[str, ...] = (),
    sheet: str = "",
    mark: str = "",
) -> Job:
    """`mark` states the decimal mark of the files."""
    is_table = path is None or path.suffix.lower() in TABLES
    case = read_case_file(path) if path and not is_table else CaseFile(NOTHING, schedule=path)
    catalogue = load([*clauses, *case.clauses])
    case, files = case.settled(catalogue, mark), NamedFiles(catalogue, mark)
    shared, *members = (files.in_entries(it, path.parent if path else Path()) for it in (case.shared, *case.members))
    case, values = case._replace(shared=shared, members=tuple(members)), files.in_entries(values, Path())
    job = Job(
        catalogue, [*([path] if path else []), *files.paths], lang or case.lang or "en", case.options, rules=rules
    )
    values = with_doubts(values, catalogue) if has_decimal_comma(job.lang) else values
    if case.schedule is None:
        return job._replace(members=case.each_member(values))
    from clausula.jobs.schedule import read_schedule

    found = read_schedule(case.schedule, catalogue, case.shared, values, job.lang, rules=rules, title=sheet, mark=mark)
    found = files.in_schedule(found, case.schedule.parent)
    return job._replace(files=[*job.files, case.schedule, *files.paths], schedule=found)
