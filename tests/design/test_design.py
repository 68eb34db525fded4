"""Solving, comparing and sweeping."""

import csv

import numpy as np
import pytest

import clausula
from conftest import ROOT

PAPER = ROOT / "examples" / "galvanized-column.yaml"
BOARD = {"protection": "contour", "lambda_p": "0.12 W/m/K", "rho_p": "550 kg/m^3", "c_p": "1100 J/kg/K"}
BAR = """
inputs:
  load: {unit: kN, default: 10 kN}
  size: {unit: mm, default: 10 mm, above: 0, valid: [size <= 50 mm]}
  bolts: {default: 1, min: 1, whole: yes}
  tier: {choices: {A 3: [], A 1: [], A 2: [], B 1: []}, default: A 1, order_by: rank}
tables: {ranks: {keys: {tier: exact}, rows: "tier rank\\n'A 3' 3\\n'A 1' 1\\n'A 2' 2\\n'B 1' 9"}}
rules:
  rank: {table: ranks}
  resistance:
    unit: kN
    cite: (1)
    cases:
      - {when: 20 mm <= size < 30 mm, is: size * 0.3 kN/mm * bolts * rank}
      - {is: size * 0.7 kN/mm * bolts * rank}
  utilisation: {cite: (2), formula: abs(load) / resistance}
"""


@pytest.fixture
def bar(office):
    """A check whose resistance drops between 20 and 30 mm, as at a change of class."""
    return office(BAR, "checks/bar.yaml")


def said(result):
    return " ".join(message.text for message in result.messages)


@pytest.mark.parametrize(
    ("unknown", "given", "value", "words"),
    [
        ("load", {}, 7, "greatest"),
        ("load", {"size": "10.00009 mm"}, 7, "greatest"),
        ("size", {"load": "3 kN"}, 4.286, "least"),
        ("size", {}, 30, "also changes at 14.286 mm; 20 mm"),
        ("bolts", {"load": "22 kN"}, 4, "least"),
        ("tier", {}, "A 2", "in order of rank"),
    ],
)
def test_the_solution_passes_and_is_rounded_to_the_safe_side(bar, unknown, given, value, words):
    result = clausula.solve("bar", unknown, clauses=bar, **given)
    assert (result.status, result.value) == ("pass", value)
    assert words in said(result)
    assert result.trace[-1].value == result.values["utilisation"].value <= 1


@pytest.mark.parametrize(
    ("unknown", "given", "status", "words"),
    [
        ("size", {"load": "100 kN"}, "fail", "size <= 50 mm"),
        ("bolts", {"load": "1 kN"}, "pass", "passes for every"),
        ("load", {"size": "60 mm"}, "out-of-scope", "size <= 50 mm"),
        ("load", {"size": "60"}, "invalid", "needs its unit"),
        ("tier", {"load": "50 kN", "options": {"among": "A"}}, "fail", "No choice"),
        ("tier", {"options": {"among": "C"}}, "invalid", "there are A, B"),
        ("sise", {}, "invalid", "did you mean size"),
        ("d_p", {}, "invalid", "does not depend"),
    ],
)
def test_no_solution_is_told(bar, unknown, given, status, words):
    result = clausula.solve("bar", unknown, clauses=bar, **given)
    assert (result.status, result.value) == (status, None)
    assert words in said(result)


def test_a_limit_can_end_the_range(office):
    folder = office("inputs: {x: {min: 0, valid: [x <= 3]}}\nrules: {utilisation: {formula: x / 10}}", "checks/c.yaml")
    result = clausula.solve("c", "x", clauses=folder)
    assert result.value == 3
    assert "x <= 3" in said(result)


def test_the_value_at_which_a_rule_takes_a_value(bar):
    # Anejo 23 table 4.1: 0.50 gives 585 °C.
    found = clausula.solve("anejo23/4.2.4:theta_a_cr", "mu_0", options={"equals": "585 degC"})
    assert found.value == pytest.approx(0.5, abs=0.002)
    options = {"equals": "15 kN", "between": ("1 mm", "50 mm")}
    jumped = clausula.solve("checks/bar:resistance", "size", clauses=bar, options=options)
    assert jumped.value is None
    assert "jumped over at 30 mm" in said(jumped)


def test_the_least_value_of_a_rule_is_found():
    # Anejo 23 table 3.1 ends with 0 at 1200 °C.
    assert clausula.solve("anejo23/3.2.1:k_y_theta", "theta_a", options={"equals": 0}).value == 1200


def test_a_rule_of_annex_e_takes_the_thickness_from_the_section():
    given = {"section": "IPE 400", "theta_w": "500 degC"}
    by_grade = clausula.evaluate("en1994-1-2/E.4:V_fi_Rd", grade="S275", **given)
    assert by_grade.value == clausula.evaluate("en1994-1-2/E.4:V_fi_Rd", f_y="275 MPa", **given).value > 0


def test_the_thinnest_protection(column):
    member = {"section": "HEB 180", "grade": "S355", "required": "R90", "l_fi_y": "2.45 m", "l_fi_z": "2.45 m"}
    # Independent calculation from the standard's text.
    found = clausula.solve("steel-member", "d_p", N_fi_Ed="475 kN", **member, **BOARD)
    assert found.value == pytest.approx(15.19, abs=0.15)


def test_a_thickness_search_does_not_exploit_heavy_protection(column):
    # Beyond the limit on phi, eq 4.27 keeps the steel cold, and a thinner layer would seem to pass.
    heavy = BOARD | {"lambda_p": "1.5 W/m/K", "rho_p": "2300 kg/m^3", "c_p": "1700 J/kg/K"}
    found = clausula.solve("steel-member", "d_p", **column | heavy | {"required": "R240", "finish": "carbon"})
    # tests/oracles/steel_protection.py: 107.6 mm holds the steel at 565.6 °C, and the column fails at 566.6 °C.
    assert (found.status, found.value) == ("pass", pytest.approx(107.6, abs=0.5))
    assert "by conduction" in said(found)


def test_the_lightest_section(cli):
    # Independent calculation from the standard's text.
    ran = cli("solve", "section", PAPER, "finish=carbon", "code=anejo23", "--among", "HEB", "--json")
    assert (ran.code, ran.result["values"]["section"]["value"]) == (0, "HEB 140")


def test_galvanized_against_carbon(cli):
    document = cli("compare", PAPER, "--vary", "finish=galvanized,carbon", "--json").json
    temperatures = [result["values"]["theta_a"]["value"] for result in document["results"]]
    # Espinós, Romero and Tundidor (2023), tables 4 and 5.
    assert temperatures == pytest.approx([516.84, 616.27], abs=0.1)
    assert [result["status"] for result in document["results"]] == ["pass", "fail"]
    (parting,) = document["partings"]
    assert "espinos2023 table 2" in parting["variants"][0]["cites"]


def test_one_annex_against_another(office):
    office("rules: {k: {national: yes, cite: (1), formula: 2}, r: {formula: 10 * k}}")
    folder = office("rules: {k: {replaces: 'office/1:k', cite: (7), formula: 3}}", "annexes/xx.yaml")
    comparison = clausula.compare("office/1:r", {"annex": ["none", "xx"]}, clauses=folder)
    assert [result.value for result in comparison.results] == [20, 30]
    assert [parting.rule for parting in comparison.partings] == ["office/1:k"]


def test_a_sweep_is_a_grid_whose_points_can_be_traced(bar):
    swept = clausula.sweep("bar", {"size": "40mm..60mm:10mm", "tier": "A*"}, clauses=bar, load="7 kN")
    assert [axis.values for axis in swept.axes] == [(40, 50, 60), ("A 3", "A 1", "A 2")]
    expected = [[10 / size / rank for rank in (3, 1, 2)] for size in (40, 50)]
    assert swept.result.value[:2].data == pytest.approx(np.array(expected))
    assert swept.result.status[2].tolist() == ["out-of-scope"] * 3
    assert swept.at(1, 2).trace[-1].value == pytest.approx(0.1)


def test_a_sweep_is_saved_as_a_table_or_a_plot(cli, tmp_path):
    command = ["sweep", PAPER, "--over", "required=5min..15min:5min", "--over", "finish", "--show", "theta_a"]
    for name in ("a.csv", "a.svg", "a.png"):
        assert cli(*command, "--level", "500degC", "--out", tmp_path / name).code == 1
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text().splitlines()))
    assert {row["finish"]: float(row["theta_a [degC]"]) for row in rows[-2:]} == pytest.approx(
        {"galvanized": 516.84, "carbon": 616.27}, abs=0.1
    )
    assert "finish = galvanized" in (tmp_path / "a.svg").read_text("utf-8")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    "over", ["required=1min..9min:0min", "required=1..9", "required=0s..9h:0.001s", "section=XYZ*"]
)
def test_a_bad_range(cli, over):
    assert cli("sweep", PAPER, "--over", over, "--json").result["status"] == "invalid"


def test_a_question_about_one_member_refuses_arrays(column):
    several = {**column, "l_fi_y": ([3, 4], "m")}
    answers = [
        *clausula.compare("steel-member", {"finish": ["carbon", "galvanized"]}, **several).results,
        clausula.influence("steel-member", **several).result,
    ]
    assert all(answer.status == "invalid" and "array" in answer.messages[0].text for answer in answers)


def test_a_load_that_lacks_its_data_is_not_solved_at_zero():
    tie = {"section": "HEB 200", "grade": "S275", "theta_a": "500 degC", "N_t_fi_Ed": "100 kN"}
    result = clausula.solve("steel-member", "N_fi_Ed", **tie)
    assert (result.status, result.value) == ("invalid", None)
    assert "l_fi_y" in said(result)


def test_a_range_as_people_write_it():
    swept = clausula.sweep("anejo23/3.2.1:k_y_theta", {"theta_a": "400..600ºC:100ºC"})
    assert swept.result.value.tolist() == pytest.approx([1, 0.78, 0.47])
