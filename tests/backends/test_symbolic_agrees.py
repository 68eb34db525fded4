"""SymPy gives what the numeric back end gives: over every construct, and around the examples of every clause."""

import os
import random
from collections import Counter

import pytest
import sympy

from clausula.backends.symbolic.algebra import Choice, Named, put
from clausula.catalogue.load import load
from clausula.design.formula import formula
from clausula.language import kinds
from clausula.queries.examples import query_of
from clausula.queries.plan import prepare
from clausula.queries.result import Query
from clausula.queries.run import answer, run
from conftest import SAMPLES

CATALOGUE = load([SAMPLES])
CLAUSES = [key for key in CATALOGUE if CATALOGUE.examples(key)]
CONSTRUCTS = [name for name, rule in CATALOGUE["constructs"].rules.items() if not rule.is_input and not rule.fields]
SAMPLE = int(os.environ.get("CLAUSULA_SAMPLE", "1"))  # rules of each clause
ALL = 1000
# Needed in one arm and optional in another: as a symbol it counts as given, so the formula is another query's.
OPTIONAL = {"level"}


def as_sympy(value):
    return Choice(value) if isinstance(value, str) else sympy.S(value)


def assert_same(form, values, expected):
    """`expected` is None where there is no value."""
    holds = put(sympy.And(*(limit.that for limit in form.limits)), values)
    found = put(form.plain, values)
    where = form.name, values
    if expected is None:
        assert holds is not sympy.true or found is sympy.nan, where
    elif isinstance(expected, float):
        assert holds is sympy.true, where
        assert float(found) == pytest.approx(expected, rel=1e-8, abs=1e-9), where
    else:
        assert holds is sympy.true and found == as_sympy(expected), where


def compare_written_out(query, names, points):
    """Keep `names` as symbols at full depth, and try the points, in SI."""
    plan = prepare(CATALOGUE, query)
    kept = {name: sympy.Symbol(f"x{at}") for at, name in enumerate(names)}
    form = formula(CATALOGUE, query._replace(given={**query.given, **kept}), ALL)
    if form.status == "ok" and OPTIONAL & {symbol.name for symbol in form.plain.free_symbols}:
        return
    for point in points:
        result = run(plan.with_values(point))
        if result.status == "invalid":  # it strayed into an arm that needs an input the example lacks
            continue
        values = {kept[name]: sympy.Float(plan.given[name].unit.from_si(si)) for name, si in point.items()}
        if form.status != "ok":
            assert result.value is None, (query.rules, form.messages)
        elif result.value is None or not left_open(form, values):
            assert_same(form, values, result.value)
        elif not put(form.plain, values).free_symbols:  # a limit that keeps its rule's name
            assert_same(type(form)("ok", name=form.name, plain=form.plain), values, result.value)
        else:
            pytest.fail(f"{query.rules} keeps {put(form.plain, values).free_symbols}")


def left_open(form, values):
    return (
        put(sympy.And(*(limit.that for limit in form.limits)), values).free_symbols
        or put(form.plain, values).free_symbols
    )


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_every_construct(name):
    given = {"x": 1, "y": 1, "theta": "1 degC", "t": "1 s", "tau": "1 s", "L": "1 m", "layers": "1 mm; 2 mm"}
    query = Query(rules=(f"constructs:{name}",), given=given)
    names, draw = list(prepare(CATALOGUE, query).slots), random.Random(name)

    def point():
        values = {name: draw.choice([float(draw.randint(-1, 5)), draw.uniform(-1, 6)]) for name in "xy"}
        values |= {"theta": draw.uniform(0, 1100), "t": draw.uniform(0, 1800), "tau": draw.uniform(10, 900)}
        return {name: values.get(name, draw.uniform(0.01, 9)) for name in names}

    compare_written_out(query, names, [point() for _ in range(40)])


def sample(clause):
    """Seeded queries of one rule each, from a clause's examples."""
    found = {}
    examples = list(CATALOGUE.examples(clause))
    random.Random(clause).shuffle(examples)
    for example in examples:
        query = query_of(CATALOGUE[clause], example)
        for reference in query.rules if not example.status else ():
            rule = CATALOGUE.rule(CATALOGUE[clause].scope[reference.rpartition(":")[2]])
            if not isinstance(rule.kind, kinds.Records) and not rule.is_input:
                found.setdefault(rule, query._replace(check="", rules=(reference,)))
    for query in list(found.values())[:SAMPLE]:
        meant = prepare(CATALOGUE, query).given
        query = query._replace(given={rule.id: query.given[name] for name, rule in meant.items() if rule})
        plan = prepare(CATALOGUE, query)
        if not plan.program.kernels:
            yield query, plan


@pytest.mark.slow
@pytest.mark.parametrize("clause", CLAUSES)
def test_written_out_around_the_examples(clause):
    draw = random.Random(clause)
    for query, plan in sample(clause):
        names = draw.sample(sorted(plan.slots), min(len(plan.slots), 3))
        spreads = [0, 0.02, 0.3, 0.6]
        points = [
            {name: plan.inputs[plan.slots[name]] * (1 + draw.uniform(-by, by)) for name in names} for by in spreads
        ]
        compare_written_out(query, names, points)


@pytest.mark.slow
@pytest.mark.parametrize("clause", CLAUSES if SAMPLE > 1 else CLAUSES[::5])
def test_one_level_with_the_values_of_the_trace(clause):
    for query, _ in sample(clause):
        result = answer(CATALOGUE, query)
        form = formula(CATALOGUE, query._replace(given={}))
        uses = Counter(step.rule for step in result.trace)
        traced = {step.rule: step.value for step in result.trace if uses[step.rule] == 1}
        asks_if_given = any(message.text.endswith("not given") for message in form.messages)
        if form.status != "ok" or asks_if_given or form.plain.has(Named) or result.trace[-1].origin == "given":
            continue
        values = {sympy.Symbol(name): as_sympy(traced[x.id]) for name, x in form.symbols.items() if x.id in traced}
        if not put(form.plain, values).free_symbols:
            assert_same(type(form)("ok", name=form.name, plain=form.plain), values, result.value)
