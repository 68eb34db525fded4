"""Whether a value given for a check's result can turn its verdict, tried on the check's own examples."""

from collections.abc import Iterator

from clausula.locale import phrase
from clausula.quality.findings import Finding, warning
from clausula.queries.examples import query_of
from clausula.queries.result import Query, Value
from clausula.queries.run import answer
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

_FAR = 30  # times the value, or that share of it
_FAR_TEMPERATURES = (21.0, 1190.0)
_TRIES = 3  # examples for each result


def unbound_results(catalogue: Catalogue, clause: model.Clause) -> Iterator[Finding]:
    """A result that can be given far too high and far too low while a member still passes, in every example tried."""
    if not (clause.check and clause.check.passes):
        return
    misses: dict[str, int] = {}
    bound: set[str] = set()
    for example in (example for example in catalogue.examples(clause.id) if example.status == "pass"):
        query = query_of(clause, example)._replace(rules=())
        result = answer(catalogue, query)
        for name, found in result.values.items() if result.passed else ():
            is_open = name not in bound and misses.get(name, 0) < _TRIES
            if is_open and isinstance(found.value, float) and found.value and not found.definition.is_input:
                if _can_turn(catalogue, query, name, found):
                    bound.add(name)
                else:
                    misses[name] = misses.get(name, 0) + 1
    for wanted in clause.check.results + clause.check.secondary:
        if (name := wanted.rule.text) in misses and name not in bound:
            yield warning(
                wanted.rule.place,
                "unbound",
                phrase(
                    "the check still passes whatever is given for {name}; let it enter the verdict, "
                    "with as_given({name})",
                    name=name,
                ),
            )


def _can_turn(catalogue: Catalogue, query: Query, name: str, found: Value) -> bool:
    far = _FAR_TEMPERATURES if found.definition.unit.is_point else (found.value / _FAR, found.value * _FAR)
    trials = ({**query.given, name: (value, found.unit) if found.unit else value} for value in far)
    return any(not answer(catalogue, query._replace(given=given)).passed for given in trials)
