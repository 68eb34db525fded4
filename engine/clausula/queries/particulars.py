"""What a table of members says of each that arrays do not: the values that break a limit, and a result's citations."""

from typing import NamedTuple

import numpy as np

from clausula.backends.arrays.faults import WAIVED, Survey
from clausula.backends.arrays.machine import ArrayMachine
from clausula.backends.arrays.one_row import RowReader
from clausula.backends.arrays.operations import Values, is_false, is_true
from clausula.backends.trace import cites_in_use
from clausula.program.steps import Mark
from clausula.queries import messages
from clausula.queries.plan import Plan
from clausula.queries.result import Message


class Told(NamedTuple):
    """A fault or a waived limit, in one row."""

    step: int
    message: Message  # with the row's values
    general: Message | None = None  # of a waived limit: what arrays say in its place


def tell(plan: Plan, machine: ArrayMachine, found: Survey, wanted: Values, faults: bool) -> dict[int, list[Told]]:
    """For each wanted row that has any, its waived limits and, on request, its faults."""
    told: dict[int, list[Told]] = {}
    reader = RowReader(machine, found, plan.standard)
    for site, rows in found.sites.items():
        reason, general = site.reason, None
        if site.within == WAIVED:
            general = messages.waiver_message(plan, reason)
        elif not faults or reason.missing or not (reason.rule or reason.text) or machine.steps[site.step].op == "input":
            continue
        for row in np.flatnonzero(rows & wanted).tolist():
            if general:
                worked = (reader.at(row).worked(working, site.frame) for working in reason.workings)
                message = messages.waiver_message(plan, reason, *worked)
            else:
                message = messages.fault_message(plan, reader.at(row), site)
            told.setdefault(row, []).append(Told(site.step, message, general))
    return told


def cited(plan: Plan, machine: ArrayMachine, index: int, rows: Values) -> dict[tuple[str, ...], Values]:
    """The rows in which a value has each set of citations: its rule's, or those of a rule that it is passed on from."""
    found: dict[tuple[str, ...], Values] = {}
    pending: list[tuple[int, tuple[str, ...], Values]] = [(index, (), rows)]
    while pending:
        index, cites, rows = pending.pop()
        op, args, data, *_ = machine.steps[index]
        if op == "if":
            holds = machine.value(args[0], machine.top)
            arms = ((args[1], rows & is_true(holds)), (args[2], rows & is_false(holds)))
            pending += [(arm, cites, where) for arm, where in arms if where.any()]
        elif op in ("mark", "after"):
            pending.append((args[-1], (isinstance(data, Mark) and cites_in_use(data, plan.standard)) or cites, rows))
        else:
            found[cites] = found.get(cites, False) | rows
    return found
