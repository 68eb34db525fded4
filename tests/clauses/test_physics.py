"""Seeded properties of the results: what must hold whatever the numbers."""

import json
import random
import re

import numpy as np
import pytest

import clausula
from clausula.catalogue.load import load
from clausula.jobs.case_file import read_case_file
from clausula.jobs.entries import NOTHING
from clausula.language import kinds
from clausula.publish.as_json import result_json
from clausula.queries.plan import prepare
from clausula.queries.run import answer, run
from conftest import ROOT

CATALOGUE = load()
CASES = [
    pytest.param(member.query("en"), id=f"{path.stem}-{number}")
    for path in sorted((ROOT / "examples").glob("*.yaml"))
    if not (case := read_case_file(path)).schedule
    for number, member in enumerate(case.each_member(NOTHING))
]
SECTIONS = [
    name
    for name in CATALOGUE.rule(CATALOGUE["sections/properties"].scope["section"]).kind.choices
    if re.match("IPE|HE|SHS|CHS", name)
]
BOARD = {"protection": "contour", "lambda_p": "0.12 W/m/K", "rho_p": "550 kg/m^3", "c_p": "1100 J/kg/K"}
ROWS = 150
MIXES = {
    "tie": {"N_t_fi_Ed": 0.3},
    "column": {"N_fi_Ed": 0.15},
    "beam": {"M_y_fi_Ed": 0.2, "V_z_fi_Ed": 0.05},
    "sheared": {"N_t_fi_Ed": 0.05, "M_z_fi_Ed": 0.02, "V_z_fi_Ed": 0.05, "V_y_fi_Ed": 0.05},
    "beam-column": {"N_fi_Ed": 0.08, "M_y_fi_Ed": 0.08, "M_z_fi_Ed": 0.02},
}


def members(mix, seed):
    """A column of random members, loaded to a share of their cold strength, for a row of anything else."""
    draw = np.random.default_rng(seed)
    sections = draw.choice(SECTIONS, (ROWS, 1))
    squash = clausula.evaluate("sections/properties:A", section=sections).value.data * 27.5
    depth = clausula.evaluate("sections/properties:h", section=sections).value.data / 1000
    loads = {
        name: (
            squash * share * draw.uniform(0.2, 2, (ROWS, 1)) * (0.4 * depth if name[0] == "M" else 1),
            "kNm" if name[0] == "M" else "kN",
        )
        for name, share in MIXES[mix].items()
    }
    lengths = {name: (depth * draw.uniform(3, 15, (ROWS, 1)), "m") for name in ("l_fi_y", "l_fi_z")}
    shapes = dict.fromkeys(("beta_M_y", "beta_M_z", "beta_M_LT"), draw.uniform(1.1, 2.5, (ROWS, 1)))
    grades = draw.choice(["S235", "S275", "S355"], (ROWS, 1))
    return {"section": sections, "grade": grades, "restrained": "yes", "required": "R30"} | loads | lengths | shapes


def assert_never_recovers(result):
    """Along each row things only get worse: no pass follows a fail. Both must occur, or nothing was tested."""
    failed = np.maximum.accumulate(result.status == "fail", axis=1)
    assert np.argwhere(failed & (result.status == "pass")).tolist() == []
    assert ((result.status[:, 0] == "pass") & failed[:, -1]).sum() > ROWS / 10


@pytest.mark.parametrize("mix", MIXES)
def test_heat_never_turns_a_fail_into_a_pass(mix):
    assert_never_recovers(clausula.check("steel-member", theta_a=(np.arange(20, 1200, 45), "degC"), **members(mix, 1)))


@pytest.mark.parametrize(
    ("mix", "resistance"),
    [("tie", "N_fi_theta_Rd"), ("column", "N_b_fi_t_Rd"), ("beam", "M_fi_t_Rd"), ("sheared", "M_z_fi_theta_Rd")],
)
def test_resistance_never_rises_with_temperature(mix, resistance):
    heat = (np.arange(20, 1200, 15), "degC")
    found = clausula.evaluate(f"checks/steel-member:{resistance}", theta_a=heat, **members(mix, 2)).value
    assert found.count() > found.size / 2
    assert (np.diff(found, axis=1) <= 1e-9 * found[:, :1]).all()


@pytest.mark.parametrize("mix", MIXES)
def test_less_protection_never_turns_a_fail_into_a_pass(mix):
    thinner = (np.array([25, 15, 8, 4, 2, 1]), "mm")
    assert_never_recovers(clausula.check("steel-member", d_p=thinner, **BOARD, **members(mix, 3) | {"required": "R60"}))


@pytest.mark.parametrize("mix", MIXES)
def test_more_load_never_turns_a_fail_into_a_pass(mix):
    given = members(mix, 4) | {"theta_a": "550 degC"}
    scaled = {name: (given[name][0] * np.geomspace(0.2, 8, 25), given[name][1]) for name in MIXES[mix]}
    assert_never_recovers(clausula.check("steel-member", **given | scaled))


def test_the_order_of_rows_does_not_matter():
    given = members("beam-column", 5)
    order = np.random.default_rng(5).permutation(ROWS)

    def shuffled(value):
        return (
            (value[0][order], value[1])
            if isinstance(value, tuple)
            else value
            if isinstance(value, str)
            else value[order]
        )

    first = clausula.check("steel-member", **given)
    second = clausula.check("steel-member", **{name: shuffled(value) for name, value in given.items()})
    assert first.status[order].tolist() == second.status.tolist()
    for name in ("utilisation", "theta_cr", "t_fi_d"):
        np.testing.assert_allclose(
            first.values[name].value[order].filled(-1), second.values[name].value.filled(-1), 1e-9
        )


def numbers_of(query):
    plan = prepare(CATALOGUE, query)
    return {name: (plan.inputs[slot], plan.given[name]) for name, slot in plan.slots.items()}


@pytest.mark.parametrize("query", CASES)
def test_the_units_given_do_not_matter(query):
    other = {"m": "inch", "mm": "ft", "kN": "kip", "kNm": "lbf*ft", "MPa": "psi", "min": "h", "mm^2": "inch^2"}
    factors = {
        "inch": 0.0254,
        "ft": 0.3048,
        "kip": 4448.2216152605,
        "lbf*ft": 1.3558179483314004,
        "psi": 6894.757293168362,
    }
    factors |= {"h": 3600, "inch^2": 0.0254**2}
    converted = {
        name: (value / factors[other[rule.unit.text]], other[rule.unit.text])
        for name, (value, rule) in numbers_of(query).items()
        if rule.unit.text in other
    }
    converted |= {name: (v + 273.15, "K") for name, (v, rule) in numbers_of(query).items() if rule.unit.is_point}
    first, second = answer(CATALOGUE, query), answer(CATALOGUE, query._replace(given={**query.given, **converted}))
    assert first.status == second.status
    for name, found in first.values.items():
        if isinstance(found.value, float):
            assert second.values[name].value == pytest.approx(found.value, rel=1e-6, abs=1e-9), name


def is_quick(query):
    return not prepare(CATALOGUE, query).program.is_slow


@pytest.mark.parametrize("query", [case for case in CASES if is_quick(*case.values)])
def test_extreme_input_gives_a_status_and_a_reason(query):
    draw = random.Random(query.check + query.name)
    numbers = numbers_of(query)
    for name in draw.sample(sorted(numbers), min(len(numbers), 8)):
        value, rule = numbers[name]
        extreme = rule.unit.from_si(value) * draw.choice([0, -1, 1e-25, 1e-6, 1e6, 1e20])
        result = answer(CATALOGUE, query._replace(given={**query.given, name: (extreme, rule.unit.text)}))
        json.dumps(result_json(result), allow_nan=False)
        reasons = [message for message in result.messages if message.kind in ("error", "limit")]
        assert bool(reasons) == (result.status in ("invalid", "out-of-scope")), (name, extreme)
        if result.status == "pass" and (utilisation := result.values.get("utilisation")) and utilisation.value:
            assert 0 <= utilisation.value <= 1 + 1e-9, (name, extreme)


ACTIONS = {
    rule.name: rule.unit.text
    for rule in CATALOGUE.rules()
    if re.search("_fi_Ed", rule.name) and not rule.is_private and isinstance(rule.kind, kinds.Quantity)
}


@pytest.mark.parametrize("check", [name for name in CATALOGUE.checks() if CATALOGUE[f"checks/{name}"].check.passes])
def test_no_check_passes_under_a_huge_action_of_any_name(check):
    queries = [query for (query,) in (case.values for case in CASES) if query.check == check]
    query = next((query for query in queries if is_quick(query)), queries[0])
    for name, unit in ACTIONS.items():
        plan = prepare(CATALOGUE, query._replace(given={**query.given, name: (1e7, unit)}))
        assert plan.errors or run(plan).status != "pass", name
