"""Many members under several choices."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from clausula.design.compare import variants_of
from clausula.design.subject import QuestionError, displaced, names_of, rule_named
from clausula.jobs.entries import Entries
from clausula.jobs.outcome import Outcome
from clausula.jobs.workload import Workload
from clausula.locale import phrase


def outcomes_under(work: Workload, vary: Mapping[str, str | Sequence[Any]]) -> dict[str, Outcome]:
    """Each variant by its label. Its values stand above the members' own. Raises QuestionError."""
    cases = work.cases
    every = [names_of(work.catalogue, cases.query(rows[0])) for _, rows in cases.by_check()]
    given = {
        other
        for names in every
        for name in vary.keys() - {"annex"}
        for other in displaced(names, rule_named(names, name), cases.given_names())
    }
    for name in given & cases.exported:
        raise QuestionError(phrase("{name} comes from the force table, so it cannot be varied", name=name))
    cases = cases.without({*given, *vary})
    return {
        label: replace(work, cases=replace(cases, overrides=Entries(chosen, {}).over(cases.overrides))).run()
        for label, chosen in variants_of(every[0], vary)
    }
