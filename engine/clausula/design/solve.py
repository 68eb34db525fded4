"""The value of an input at which a check just passes, or a rule takes a value, for one member or for many."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from clausula.design.choice_search import first_choices, onwards, ranked
from clausula.design.finding import Finding
from clausula.design.number_search import Line
from clausula.design.subject import QuestionError, arrays_in, choices_of, displaced, names_of, rule_named
from clausula.jobs.array_members import result_of, schedule_of
from clausula.jobs.outcome import Outcome
from clausula.jobs.schedule import Schedule
from clausula.jobs.workload import Workload
from clausula.language import kinds
from clausula.language.typed_units import BadValueError
from clausula.locale import Prose, phrase
from clausula.queries.given import read_single
from clausula.queries.names import Names, slot_of
from clausula.queries.result import STATUSES, Query, Result, Value
from clausula.queries.run import answer
from clausula.rules import model
from clausula.rules.catalogue import Catalogue
from clausula.sheets.cells import Array, Cells

OWN = "own"  # as `among`: each member's own choice, and those of its family that come after it


class Question(NamedTuple):
    name: str
    among: str = ""
    equals: Any = None
    between: Sequence[Any] = ()


def solve(catalogue: Catalogue, query: Query, question: Question) -> Result:
    """For one member, or for arrays of them."""
    try:
        arrays = arrays_in(names_of(catalogue, query), query)
    except QuestionError as error:
        return error.result(query)
    try:
        schedule, shape = schedule_of(query, arrays)
    except ValueError:
        schedule = None
    if not schedule:
        return QuestionError(phrase("the arrays are empty, or have shapes that do not match")).result(query)
    solved = Solved(Workload.of(catalogue, schedule), question)
    return result_of(solved.outcome(), query, shape) if arrays else solved.result(0)


class Solved:
    """The search is made at once. A result is that of the member at its solution, which leads its values."""

    def __init__(self, work: Workload, question: Question) -> None:
        self.work, self.question, self.name = work, question, question.name
        self.found: dict[int, tuple[model.Rule, Finding]] = {}
        members, faults = work.members, dict[int, Prose]()
        sought: list[tuple[Names, model.Rule, Array]] = []
        for _, rows in members.by_check():
            try:
                names = names_of(work.catalogue, members.query(rows[0]))
                rule = self._unknown(names)
                self.work = _with_what_is_taken(self.work, names, rule, rows)
                sought.append((names, rule, rows))
            except QuestionError as error:
                faults |= dict.fromkeys(rows.tolist(), error.text)
        given = {name for names, rule, _ in sought for name in displaced(names, rule, members.given_names())}
        self.work = replace(self.work, cases=self.work.cases.without({self.name, *given}))
        for names, rule, rows in sought:
            try:
                own = _own_choices(members, rows, names, rule, self.name) if question.among == OWN else {}
                faults |= {row: choice for row, choice in own.items() if isinstance(choice, Prose)}
                rows = np.setdiff1d(rows, list(faults))
                starts = [choice for choice in own.values() if isinstance(choice, str)]
                findings = self._search(self.work.take(rows), names, rule, starts) if len(rows) else []
                self.found |= {row: (rule, finding) for row, finding in zip(rows.tolist(), findings, strict=True)}
            except QuestionError as error:
                faults |= dict.fromkeys(rows.tolist(), error.text)
        self.work = self._at_findings(self.work.refusing(faults))

    def _unknown(self, names: Names) -> model.Rule:
        name, among, equals, between = self.question
        rule, rules = rule_named(names, name), self.work.cases.rules
        if (equals is None) == bool(rules) or len(rules) > 1:
            raise QuestionError(
                phrase("solve for a check, or for one rule with the value that it must equal (--equals)")
            )
        if not rules and (check := names.clauses[0].check) and check.passes is None:
            raise QuestionError(
                phrase("this check has no verdict; name one of its rules and the value that it must equal (--equals)"),
            )
        if (among or not isinstance(rule.kind, kinds.Quantity)) and (equals is not None or between):
            raise QuestionError(phrase("{name} is not a number", name=name))
        if displaced(names, rule, self.work.cases.exported):
            raise QuestionError(phrase("{name} comes from the force table, so it cannot be solved for", name=name))
        return rule

    def _search(self, work: Workload, names: Names, rule: model.Rule, starts: Sequence[str]) -> list[Finding]:
        name, among, equals, between = self.question
        if isinstance(rule.kind, kinds.Quantity) and not among:
            wanted = None if equals is None else work.catalogue.rule(names.roots[0])
            return Line(work, name, rule, between, wanted, equals).findings()
        ranking = ranked(work.catalogue, rule, choices_of(rule, "" if among == OWN else among))
        after = {choice: onwards(ranking, choice) for choice in set(starts)}
        return first_choices(work, name, rule, [after[it] for it in starts] or [ranking] * len(work))

    def _at_findings(self, work: Workload) -> Workload:
        if not self.found:
            return work
        written = {row: finding.at for row, (_, finding) in self.found.items()}
        rules = {rule.unit.text: rule for rule, _ in self.found.values()}
        rule = next(iter(rules.values()))
        if len(rules) == 1 and all(isinstance(at, float) for at in written.values()):
            cells = Cells.of_numbers(np.array([written.get(row, 0.0) for row in range(len(work))]), rule.unit.text)
        else:
            texts = {row: f"{written[row]} {own.unit.text}".strip() for row, (own, _) in self.found.items()}
            cells = Cells.of(texts.get(row, "") for row in range(len(work)))
        return work.with_column(self.name, cells, rule.kind)

    def _stated(self, member: int, result: Result) -> Result:
        if member not in self.found:
            return result
        rule, finding = self.found[member]
        return finding.stated(self.name, rule, result)

    def result(self, member: int) -> Result:
        """With its trace. Not with a force table, whose governing combination only `outcome` finds."""
        cases = self.work.cases
        return cases.annotated(member, self._stated(member, answer(self.work.catalogue, cases.query(member))))

    def outcome(self) -> Outcome:
        trial = self.work.run()
        others = {name: found for name, found in trial.values.items() if name != self.name}
        trial.cited.pop(self.name, None)
        outcome = replace(trial, values={}, solved=self.name, amend=self._stated)
        sayings, lang, unsolved = list(trial.sayings), trial.schedule.lang, []
        stated: dict[object, int] = {}
        for member, (rule, finding) in self.found.items():
            status, said = STATUSES[trial.status[member]], int(trial.said[member])
            stands = finding.stands(status)
            if (key := (status, said, finding._replace(at=0.0))) not in stated:
                governing, messages = sayings[said]
                messages = finding.messages(self.name, status, messages, lang)
                stated[key] = outcome.saying(governing if stands else None, messages)
            outcome.said[member] = stated[key]
            blank = np.nan if isinstance(finding.at, float) else None
            outcome.store(member, self.name, Value(None, rule.unit.text, rule), finding.at if stands else blank)
            if not stands:
                outcome.status[member] = STATUSES.index(finding.status or status)
                unsolved.append(member)
        for found in others.values():
            found.value[unsolved] = None if found.value.dtype == object else np.nan
        outcome.values |= others
        return outcome


def _own_choices(members: Schedule, rows: Array, names: Names, rule: model.Rule, name: str) -> dict[int, str | Prose]:
    choices_of(rule)
    spellings, slot = {name, *displaced(names, rule, members.given_names())}, slot_of(names.catalogue, rule)

    def own(row: int) -> str | Prose:
        given = members.query(row).given
        if not (written := sorted(spellings & given.keys())):
            return phrase("--among {own} starts from the member's {name}, which is not given", own=OWN, name=name)
        try:
            choice = read_single(given[written[0]], slot)
        except BadValueError as error:
            return phrase("{name} = {raw} {text}", name=name, raw=given[written[0]], text=error.text)
        return choice if isinstance(choice, str) else "yes" if choice else "no"

    return {row: own(row) for row in rows.tolist()}


def _with_what_is_taken(work: Workload, names: Names, unknown: model.Rule, members: Array) -> Workload:
    """With what the check declares under `solving`, wherever that is neither given nor sought."""
    check = None if work.cases.rules else names.clauses[0].check
    cases, (rows, _) = work.cases, work.cases_of(members)
    for name, value in check.solving.items() if check else ():
        rule = rule_named(names, name)
        spellings = displaced(names, rule, cases.given_names())
        blank = np.setdiff1d(rows, cases.giving(rows, spellings.__contains__))
        if rule is not unknown and len(blank):
            cells = cases.columns.get(name, Cells([""], np.zeros(len(cases), np.int32)))
            codes = cells.codes.astype(np.int32)
            codes[blank] = len(cells.texts)
            cases = cases.with_column(name, cells._replace(texts=[*cells.texts, value], codes=codes), rule.kind)
            taken = phrase("The search takes {name} = {value} where that is not given.", name=name, value=value)
            cases = cases.noting("note", taken)
    return replace(work, cases=cases)
