"""The NumPy back end gives each row what the traced one gives it alone: values, status and reasons."""

import random
import re
import zlib

import numpy as np
import pytest

from clausula.backends.arrays import native
from clausula.catalogue.load import load
from clausula.queries.examples import query_of
from clausula.queries.plan import prepare
from clausula.queries.result import Query
from clausula.queries.run import run
from conftest import SAMPLES

CATALOGUE = load([SAMPLES])
BOARD = {"protection": "contour", "d_p": "20 mm", "lambda_p": "0.12 W/m/K", "rho_p": "550 kg/m^3", "c_p": "1100 J/kg/K"}
CONSTRUCTS = [name for name, rule in CATALOGUE["constructs"].rules.items() if not rule.is_input and not rule.fields]


def gist(message):
    """A message without the values of one row, which a batch cannot give."""
    return message.cites if message.kind == "limit" else re.sub(" = .* from annex", " from annex", message.text)


def assert_agreement(plan, columns, rows):
    batch = run(plan.with_values(columns))
    for row in range(rows):
        values = {name: float(column[row]) for name, column in columns.items()}
        single = run(plan.with_values(values))
        assert batch.status[row] == single.status, values
        for name, found in single.values.items():
            in_batch = batch.values[name].value[row]
            if found.value is None:
                assert in_batch is np.ma.masked, (name, values)
            elif not isinstance(found.value, float):
                assert in_batch == found.value, (name, values)
            else:
                assert in_batch == pytest.approx(found.value, rel=1e-7, abs=1e-9), (name, values)
        if single.status != "invalid":
            for kind in ("limit", "note", "requires"):
                told = {gist(message) for message, where in batch.rows.items() if message[0] == kind and where[row]}
                assert told == {gist(message) for message in single.messages if message.kind == kind}, values
        assert [key for key, where in batch.rows.items() if len(key) == 3 and where[row]] == (
            [single.governing] if single.governing else []
        )


@pytest.fixture(params=["numpy", "native"])
def stepping(request, monkeypatch):
    """Both ways of stepping through time; few rows would not choose machine code of themselves."""
    monkeypatch.setattr(native, "LEAST_WORK", 0 if request.param == "native" else np.inf)
    return request.param


@pytest.mark.parametrize(
    ("rule", "given"),
    [
        ("anejo23/4.2.5:theta_a_t", {"t": "31.03 min", "finish": "galvanized"}),
        (
            "anejo23/4.2.5:theta_a_max",
            {
                "fire": "parametric",
                "O": "0.04 m^0.5",
                "b_lining": "1450 J/m^2/s^0.5/K",
                "q_t_d": "240 MJ/m^2",
                "t_lim": "20 min",
            }
            | BOARD,
        ),
        ("checks/steel-member:t_fi_d", {"grade": "S275", "N_t_fi_Ed": "900 kN"} | BOARD),
        ("checks/steel-member:t_fi_d", {"grade": "1.4301", "N_t_fi_Ed": "100 kN", "fire": "external"}),
        ("constructs:hottest", {"t": "25 min", "tau": "3 s"}),
        ("constructs:time_to_theta", {"theta": "400 degC", "tau": "10 min"}),
    ],
)
def test_heating(stepping, monkeypatch, rule, given):
    kernels = []
    monkeypatch.setattr(
        native, "kernel_for", lambda *job, make=native.kernel_for: kernels.append(make(*job)) or kernels[-1]
    )
    plan = prepare(CATALOGUE, Query(rules=(rule,), given=given | {"section": "HEB 200"}))
    draw, rows = np.random.default_rng(7), 40
    columns = {name: plan.inputs[slot] * draw.uniform(0.4, 2.5, rows) for name, slot in plan.slots.items()}
    assert_agreement(plan, {name: np.append(column, column[:3]) for name, column in columns.items()}, rows + 3)
    assert (bool(kernels) and all(kernels)) == (stepping == "native")


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_every_construct(name):
    given = {
        "x": 1,
        "y": 1,
        "theta": "1 degC",
        "t": "1 s",
        "dt": "1 s",
        "tau": "1 s",
        "L": "1 m",
        "layers": "1 mm; 2 mm",
    }
    plan = prepare(CATALOGUE, Query(rules=(f"constructs:{name}",), given=given))
    draw = np.random.default_rng(zlib.crc32(name.encode()))
    rows = 60

    def near_borders():
        return np.where(draw.random(rows) < 0.5, draw.integers(-1, 6, rows), draw.uniform(-1, 6, rows))

    columns = {
        "x": near_borders(),
        "y": near_borders(),
        "theta": draw.uniform(0, 1100, rows),
        "t": draw.choice([0, 9, 600, 1234.5, 1800], rows),
        "dt": draw.choice([0, 6, 6, 6, 20, 30], rows).astype(float),
        "tau": draw.uniform(10, 900, rows),
        "L": draw.uniform(0.01, 9, rows),
    }
    assert_agreement(plan, columns, rows)


@pytest.mark.slow
@pytest.mark.parametrize("clause", [key for key in CATALOGUE if CATALOGUE.examples(key)])
def test_around_the_examples_of_the_catalogue(clause):
    draw = random.Random(clause)
    examples = CATALOGUE.examples(clause)
    rows = 5
    for example in draw.sample(examples, min(len(examples), 6 if clause.startswith("checks/") else 2)):
        plan = prepare(CATALOGUE, query_of(CATALOGUE[clause], example))
        if plan.errors or not plan.slots or plan.program.kernels:
            continue
        columns = {
            name: np.array([plan.inputs[slot] * draw.choice([1, 1, draw.uniform(0.6, 1.5)]) for _ in range(rows)])
            for name, slot in plan.slots.items()
        }
        assert_agreement(plan, columns, rows)
