"""Slips of a hurried engineer, made to every check's examples: none may turn a failure into a silent pass.

A seeded sample of them runs by default; CLAUSULA_HUNT=all makes every one.
"""

import os
import random
import re
from functools import cache

import pytest

from clausula.catalogue.load import load
from clausula.queries.examples import query_of
from clausula.queries.plan import prepare
from clausula.queries.run import run

SAMPLE = None if os.environ.get("CLAUSULA_HUNT") == "all" else 25
ACTION = re.compile(r"_Ed(_|$)")
MEASURE = re.compile(r"(-?[\d.]+) +(?!deg$|degC$|%$)([A-Za-z1]\S*)")
CHECKS = load().checks()


def outcome(query):
    plan = prepare(load(), query)
    return plan, run(plan.without_secondary())


def scaled(text, factor):
    number, unit = MEASURE.fullmatch(text).groups()
    return f"{float(number) * factor:.10f} {unit}"


def is_measure(value):
    found = isinstance(value, str) and MEASURE.fullmatch(value)
    return bool(found) and float(found[1]) != 0


def examples_of(check):
    clause = load()[f"checks/{check}"]
    examples = [(example, query_of(clause, example)) for example in load().examples(clause.id)]
    return [(example.status or "ok", query._replace(rules=())) for example, query in examples if query.check]


def overloaded(query):
    given = {name: scaled(x, 3) if ACTION.search(name) and is_measure(x) else x for name, x in query.given.items()}
    return query._replace(given=given)


def starts(check):
    """Members that should fail: the examples that do, and those that pass with three times their actions."""
    if not load()[f"checks/{check}"].check.passes:
        return [query for status, query in examples_of(check) if status == "ok"]
    examples = examples_of(check)
    more = [overloaded(query) for status, query in examples if status == "pass" and overloaded(query) != query]
    return [query for status, query in examples if status == "fail"] + more


def dropped(check, query):
    for name in query.given:
        if not ACTION.search(name):
            yield name, {key: value for key, value in query.given.items() if key != name}


def added(check, query):
    others = {name: value for _, other in examples_of(check) for name, value in other.given.items()}
    yield from ((name, {**query.given, name: value}) for name, value in others.items() if name not in query.given)


def slipped(check, query):
    for factor in (1e-3, 1e3):
        for name, value in query.given.items():
            if is_measure(value):
                yield name, {**query.given, name: scaled(value, factor)}
            elif isinstance(value, list) and value and isinstance(value[0], dict):
                for field in (field for field, cell in value[0].items() if is_measure(cell)):
                    yield (
                        name,
                        {**query.given, name: [{**value[0], field: scaled(value[0][field], factor)}, *value[1:]]},
                    )


def unused(result):
    return {message.given for message in result.messages if message.kind == "unused"}


def is_told(slip, name, before, after):
    (plan, old), (new_plan, new) = before, after
    if any(message.kind == "warning" and message not in old.messages for message in new.messages):
        return True
    if slip is slipped or unused(new) - unused(old):
        return False
    # What is left out must be seen to be assumed or worked out, and what is added must be seen to count.
    rule = (plan if slip is dropped else new_plan).given[name]
    origins = {step.origin for step in new.trace if rule and step.rule == rule.id}
    if slip is added:
        return "given" in origins
    is_assumed = any(message.kind == "assumption" and message.rule == rule.id for message in new.messages)
    return is_assumed or (not rule.is_input and origins <= {"clause", "annex"})


@pytest.mark.slow
@pytest.mark.parametrize("slip", [dropped, added, slipped], ids=lambda slip: slip.__name__)
@pytest.mark.parametrize("check", CHECKS)
def test_no_slip_is_silent(check, slip):
    has_verdict = bool(load()[f"checks/{check}"].check.passes)
    queries = starts(check)
    trials = [(at, name, given) for at, query in enumerate(queries) for name, given in slip(check, query)]
    random.Random(f"{check} {slip.__name__}").shuffle(trials)
    start = cache(lambda at: outcome(queries[at]))
    made, silent = 0, []
    for at, name, given in trials:
        before = start(at)
        if made == SAMPLE:
            break
        if before[1].status != ("fail" if has_verdict else "ok"):
            continue
        made, after = made + 1, outcome(queries[at]._replace(given=given))
        # Where there is no verdict, any change of a result stands for a pass.
        old, new = ({key: it.value for key, it in result.values.items() if it.applies} for _, result in (before, after))
        changed = any(old[key] != new[key] for key in old.keys() & new.keys())
        turned = after[1].passed if has_verdict else after[1].status == "ok" and changed
        if turned and not is_told(slip, name, before, after):
            silent.append(f"{name} = {given.get(name)} in {dict(queries[at].given)}")
    assert made or not trials
    assert not silent, "\n".join(silent)
