"""Formulas, derivatives and inverses. Expected values are worked from the printed equations."""

import math

import pytest
import sympy
from sympy import Symbol, nan

import clausula
from clausula.backends.symbolic.algebra import Choice

CRITICAL = "anejo23/4.2.4:theta_a_cr"
BEAM = """
    title: T
    inputs:
      q: {unit: kN/m, min: 0}
      L: {unit: m, above: 0}
      W: {unit: cm^3}
      f: {unit: MPa}
      gamma: {default: 1.1, national: yes}
      N: {unit: kN, default: 0}
      x: {}
      kind: {choices: [thin, '\\input{a}'], default: thin}
      layers: {fields: {h: mm}}
    rules:
      M: {unit: kNm, formula: q * L^2 / 8, valid: [L <= 20 m]}
      M_Rd: {unit: kNm, formula: W * f / gamma}
      utilisation: {formula: M / M_Rd}
      doubled: {unit: kNm, formula: M(L = 2 * L) - M}
      pressed: {unit: kN, formula: if N > 0 then 2 * N else 1 kN + N}
      either: {formula: if given(x) then 2 * x else x}
      empirical: {unit: kN, reads: {L: mm}, formula: 3 * L^0.5}
      parabola: {formula: x^2 - 4 * x}
      wave: {formula: x + sin(x)}
      sorted: {formula: if kind == 'thin' then x else 2 * x}
      depth_of_all: {unit: mm, formula: sum(layer.h for layer in layers)}
      cube_root: {unit: m, solve: {for: L, from: 0.1 m, to: 9 m, until: L^3 >= x * 1 m^3}}
"""


@pytest.fixture
def beam(office):
    folder = office(BEAM)
    return lambda name, *depth, call=clausula.symbolic, **given: call(
        f"office/1:{name}", *depth, clauses=folder, **given
    )


def names(expr):
    return {symbol.name for symbol in expr.free_symbols}


def at(expr, **values):
    return float(expr.subs(values))


def test_the_critical_temperature_is_a_function_of_mu_0_within_its_limit():
    expr = clausula.symbolic(CRITICAL)
    assert names(expr) == {"mu_0"}
    assert expr.subs(Symbol("mu_0"), 0.5) == expr.subs("mu_0", 0.5) == pytest.approx(584.7, abs=0.05)
    assert sympy.lambdify(Symbol("mu_0"), expr)(0.5) == pytest.approx(584.7, abs=0.05)
    assert float(expr.evalf(subs={"mu_0": 0.5})) == pytest.approx(584.7, abs=0.05)
    assert expr.subs("mu_0", 1.005) is nan


def test_depth_writes_out_one_level_at_a_time_in_declared_units(beam):
    assert names(beam("utilisation")) == {"M", "M_Rd"}
    assert names(beam("utilisation", 1)) == {"q", "L", "W", "f", "gamma"}
    expected = (10 * 6**2 / 8) / (500e-6 * 275e3 / 1.1)
    assert at(beam("utilisation", 2), q=10, L=6, W=500, f=275) == pytest.approx(expected)
    assert at(beam("utilisation", q="10 kN/m", L="600 cm"), M_Rd=90) == pytest.approx(0.5)
    assert at(beam("empirical"), L=0.4) == pytest.approx(3 * 400**0.5)


def test_a_symbol_is_not_taken_for_its_default_or_for_absent(beam):
    assert at(beam("pressed"), N=5) == 10
    assert at(beam("either"), x=5) == 10
    assert beam("sorted").subs({"x": 1, "kind": Choice("thin")}) == 1


def test_a_context_is_a_function_until_it_is_written_out(beam):
    assert "M(L=2*L)" in str(beam("doubled"))
    assert at(beam("doubled", 1), q=8, L=3) == pytest.approx(36 - 9)
    assert beam("doubled", 1).subs({"q": 8, "L": 11}) is nan


def test_an_annex_replaces_a_parameter(office, beam):
    office("title: A\nrules: {gamma: {replaces: 'office/1:gamma', formula: 1.25}}", "annexes/xx.yaml")
    assert at(beam("M_Rd", 1, annex="xx"), W=500, f=250) == pytest.approx(100)


def test_a_table_is_piecewise_and_has_no_value_beyond_its_rows():
    expr = clausula.symbolic("anejo23/3.2.1:k_y_theta")
    assert isinstance(expr, sympy.Piecewise) and at(expr, theta_a=550) == pytest.approx(0.625)
    assert expr.subs("theta_a", 1300) is nan


def test_solves_and_missing_lists_stay_named_functions(beam):
    assert str(beam("cube_root")) == "cube_root(x)" and at(beam("cube_root"), x=27) == pytest.approx(3)
    assert beam("cube_root").diff("x").has(sympy.Derivative)
    assert str(beam("depth_of_all")) == "depth_of_all(layers)"
    assert beam("depth_of_all", layers="2 mm; 3 mm") == 5


def test_a_derivative_reaches_its_variable_at_any_depth(beam):
    form = beam("utilisation", call=clausula.formula, options={"diff": "L"})
    assert form.unit == "1/m" and at(form.expression, q=8, L=3, M_Rd=2) == pytest.approx(3)
    assert form.expression.subs({"q": 8, "L": 21, "M_Rd": 2}) is nan
    slope = clausula.formula(CRITICAL, options={"diff": "mu_0"}, mu_0=0.5).expression
    assert float(slope) == pytest.approx(-39.19 * 3.833 / 0.5 / (1 - 0.9674 * 0.5**3.833))


def test_an_inverse_holds_only_over_the_range_of_the_rule():
    form = clausula.formula(CRITICAL, options={"inverse": "mu_0"})
    expected = (0.9674 * (math.exp((600 - 482) / 39.19) + 1)) ** (-1 / 3.833)
    assert at(form.expression, theta_a_cr=600) == pytest.approx(expected)
    assert form.expression.subs("theta_a_cr", 1200) is nan and form.expression.subs("theta_a_cr", 300) is nan


def test_an_inverse_gives_every_root_that_is_allowed(beam):
    both = beam("parabola", call=clausula.formula, options={"inverse": "x"}, parabola=5)
    assert {float(root) for root, _ in both.solutions} == {-1, 5}
    assert any("more than one" in message.text for message in both.messages)
    span = beam("M", call=clausula.formula, options={"inverse": "L"}, M="45 kNm", q="10 kN/m")
    assert [float(root) for root, _ in span.solutions] == [pytest.approx(6)]


@pytest.mark.parametrize(
    ("name", "given"), [("wave", {}), ("cube_root", {}), ("parabola", {"parabola": -5})], ids=["none", "solve", "range"]
)
def test_no_inverse_is_said_so(beam, name, given):
    assert beam(name, call=clausula.formula, options={"inverse": "x"}, **given).status == "out-of-scope"


def test_a_table_is_inverted_row_by_row_but_not_where_it_is_flat():
    form = clausula.formula("anejo23/3.2.1:k_y_theta", options={"inverse": "theta_a"})
    assert at(form.expression, k_y_theta=0.625) == pytest.approx(550)
    assert form.expression.subs("k_y_theta", 1) is nan
    assert any("20 <= theta_a <= 400" in message.text for message in form.messages)


def test_bad_values_raise_and_idle_ones_warn(beam):
    for given in ({"L": "21 m"}, {"L": 3}, {"nothing": 1}, {"L": ([1, 2], "m")}):
        with pytest.raises(ValueError, match=r"L|nothing|arrays"):
            beam("M", **given)
    with pytest.warns(UserWarning, match="q was given but is not in the formula"):
        beam("utilisation", q="1 kN/m")


def test_the_command_gives_text_latex_and_json(cli, office):
    assert "mu_0 <= 1" in cli("formula", CRITICAL).out
    latex = cli("formula", CRITICAL, "--latex", "--lang", "es")
    assert latex.out.count("\n") == 1 and "39{,}19" in latex.out and "mu_0 <= 1" in latex.err
    found = cli("formula", CRITICAL, "--json").result
    assert found["unit"] == "degC" and "anejo23 eq 4.22" in found["cites"]
    assert found["symbols"]["mu_0"]["rule"] == "anejo23/4.2.4:mu_0"
    folder = office(BEAM.replace("kind == 'thin'", "kind == '\\input{a}'"))
    assert "\\input" not in cli("formula", "office/1:sorted", "--latex", "--clauses", folder).out


@pytest.mark.parametrize(
    ("arguments", "code"),
    [(["--depth", "-1"], 2), (["--diff", "nothing"], 2), (["--diff", "steel"], 2), (["mu_0=2"], 3), ([CRITICAL], 2)],
)
def test_the_command_refuses(cli, arguments, code):
    assert cli("formula", CRITICAL, *arguments).code == code
