"""Running a schedule: rows that can share a program go through the array back end together."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from clausula.backends import progress
from clausula.jobs.grouping import classes, groups
from clausula.jobs.outcome import Outcome
from clausula.jobs.plans import Plans
from clausula.jobs.schedule import Schedule
from clausula.language.ceilings import TooLargeError
from clausula.queries.batch import Particulars, run_batch
from clausula.queries.member import objections, run_member
from clausula.queries.messages import in_order
from clausula.queries.particulars import Told
from clausula.queries.plan import Plan
from clausula.queries.result import STATUSES, Governing, Message, Result
from clausula.rules.catalogue import Catalogue
from clausula.sheets.cells import Array

_OUT_OF_SCOPE = STATUSES.index("out-of-scope")


def run_schedule(catalogue: Catalogue, schedule: Schedule, as_trial: bool = False) -> Outcome:
    """A trial has no secondary results, and its messages do not say with which values a row is refused."""
    outcome = Outcome.blank(catalogue, schedule)
    for row, fault in schedule.faults.items():
        outcome.said[row] = outcome.saying(None, [Message("error", fault.say(schedule.lang))])
    runner, done = _Runner(outcome, as_trial), 0
    with progress.task("rows") as report:
        for rows, plan in runner.plans:
            with progress.part(report, done / len(schedule), len(rows) / len(schedule)):
                runner.run(rows, plan)
            done += len(rows)
            report(done / len(schedule))
    return outcome


class _Runner:
    def __init__(self, outcome: Outcome, as_trial: bool) -> None:
        self.outcome, self.schedule, self.as_trial = outcome, outcome.schedule, as_trial
        self.plans = Plans(outcome.catalogue, outcome.schedule)

    def run(self, rows: Array, plan: Plan) -> None:
        plan = plan.without_secondary() if self.as_trial else plan
        if not plan.shapes:
            self.outcome.record(rows, run_member(plan))
            return
        particulars = Particulars({}, {})
        try:
            result = run_batch(plan, None if self.as_trial else particulars)
        except TooLargeError:
            for equal, own in self.plans.alone(rows):
                self.run(equal, own)
            return
        self.keep(rows, result, particulars)
        if not self.as_trial:
            self.explain(plan, rows, particulars.told)

    def keep(self, rows: Array, result: Result, particulars: Particulars) -> None:
        outcome = self.outcome
        for position, status in enumerate(STATUSES):
            outcome.status[rows[result.status == status]] = position
        for name, found in result.values.items():
            blank = None if found.value.dtype == object else np.nan
            values = np.where(np.ma.getmaskarray(found.value), blank, found.value.data)
            column = outcome.store(rows, name, found, values)
            for (cited, cites), where in particulars.cites.items():
                if cited == name:
                    outcome.cite(rows[where], column, cites)
        firsts, of_row = classes(len(rows), result.rows.values())
        sayings = []
        for first in firsts.tolist():
            said = [key for key, where in result.rows.items() if where[first]]
            governing = next((key for key in said if isinstance(key, Governing)), None)
            sayings.append((governing, in_order(key for key in said if isinstance(key, Message))))
        outcome.said[rows] = np.array([outcome.saying(*saying) for saying in sayings])[of_row]
        for at, told in particulars.told.items():
            if waived := [it for it in told if it.general]:
                governing, general = sayings[of_row[at]]
                outcome.said[rows[at]] = outcome.saying(governing, _with_waivers(general, waived))

    def explain(self, plan: Plan, rows: Array, told: Mapping[int, Sequence[Told]]) -> None:
        """Arrays do not tell all that a refused row lacks, so one of each kind is looked into singly.

        The others take its reasons, with their own values in them.
        """
        outcome, sayings = self.outcome, list(self.outcome.sayings)
        refused = np.flatnonzero(outcome.status[rows] >= _OUT_OF_SCOPE)
        kinds: dict[object, int] = {}
        sites = [kinds.setdefault(tuple(it.step for it in told.get(at, ())), len(kinds)) for at in refused.tolist()]
        keys = [np.array(sites, int), outcome.said[rows[refused]], *self.plans.switches(rows[refused])]
        for alike in groups(refused, keys) if len(refused) else ():
            _, said = sayings[outcome.said[rows[alike[0]]]]
            remarks = [message for message in said if message.kind not in ("error", "limit")]
            model = self.reasons(plan, rows, alike[0])
            own = self.own_reasons(plan, rows, alike[0], told)
            # What the arrays say of every row alike, or that an input is missing, holds no values.
            general = {message.text for message in said}
            places = [[at for at, mine in enumerate(own) if mine.text == it.text] for it in model]
            fits = all(
                at or it.text in general or self.is_missing(it, plan) for it, at in zip(model, places, strict=True)
            )
            for row in alike.tolist() if own or not fits else alike[:1].tolist():
                if fits:
                    own = self.own_reasons(plan, rows, row, told)
                    reasons = [
                        mine._replace(kind=it.kind)
                        for it, at in zip(model, places, strict=True)
                        for mine in [own[place] for place in at] or [it]
                    ]
                else:
                    reasons = list(self.reasons(plan, rows, row))
                saying = outcome.saying(None, in_order((*reasons, *remarks)) if reasons else said)
                outcome.said[rows[row] if own or not fits else rows[alike]] = saying

    def reasons(self, plan: Plan, rows: Array, at: int) -> tuple[Message, ...]:
        inputs = tuple(values if type(values) is float else float(values[at]) for values in plan.inputs)
        return objections(replace(plan, inputs=inputs, shapes=(), errors=self.bad_cells(plan, rows, at)))

    def own_reasons(self, plan: Plan, rows: Array, at: int, told: Mapping[int, Sequence[Told]]) -> list[Message]:
        return [*self.bad_cells(plan, rows, at), *(it.message for it in told.get(at, ()) if not it.general)]

    def bad_cells(self, plan: Plan, rows: Array, at: int) -> tuple[Message, ...]:
        return tuple(self.with_cell(message, rows[at]) for bad, message in plan.row_errors if bad[at])

    def is_missing(self, message: Message, plan: Plan) -> bool:
        rule = self.outcome.catalogue.rule(message.rule) if message.rule else None
        return bool(rule and not message.bare and rule not in plan.given.values())

    def with_cell(self, complaint: Message, row: int) -> Message:
        name, rest = complaint.given, complaint.rest
        cells = self.schedule.columns.get(name)
        return complaint._replace(text=f"{name} = {cells.value(cells.codes[row]):.60} {rest}") if cells else complaint


def _with_waivers(said: Sequence[Message], waived: Sequence[Told]) -> tuple[Message, ...]:
    """Each waived limit with the values that break it."""
    return in_order(
        own
        for message in said
        for own in [it.message for it in waived if it.general and it.general.text == message.text] or [message]
    )
