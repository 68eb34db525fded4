"""Answering a query, for one member or for arrays of them."""

from clausula.language.ceilings import TooLargeError
from clausula.queries.member import refusal, run_member, too_large
from clausula.queries.plan import Plan, prepare
from clausula.queries.result import Query, Result
from clausula.rules.catalogue import Catalogue


def answer(catalogue: Catalogue, query: Query) -> Result:
    return run(prepare(catalogue, query))


def run(plan: Plan) -> Result:
    if not plan.shapes:
        return run_member(plan)
    if plan.errors:
        return refusal(plan, plan.errors)
    from clausula.queries.batch import run_batch

    try:
        return run_batch(plan)
    except TooLargeError as error:
        return too_large(plan, error)
