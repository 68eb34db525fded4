"""What each construct means. Expected values are closed forms, or can be read off language/constructs.yaml."""

import math

import pytest

import clausula
from conftest import SAMPLES

LAYERS = "200 mm, 2 W/m/K; 50 mm, 0.05 W/m/K; 10 mm"


def evaluate(rule, **given):
    return clausula.evaluate(f"constructs:{rule}", clauses=SAMPLES, **given)


def said(result):
    return " | ".join(message.text for message in result.messages)


def euler(steps, ratio=0.01):
    """Explicit steps towards a constant gas temperature have a closed form."""
    return 520 - 500 * (1 - ratio) ** steps


@pytest.mark.parametrize(
    ("rule", "given", "value"),
    [
        ("slope", {"x": 0.25}, 12.5),
        ("slope", {"x": 9}, 5),
        ("gap", {"x": 1}, 2),
        ("gap", {"x": 0.1 * 3 / 0.3}, 2),
        ("width", {"x": 1.2, "y": 1.9}, 20),
        ("width", {"x": 1, "y": 7}, 30),
        ("width", {"x": 1, "y": 1, "kind": "Grueso"}, 50),
        ("root", {"x": 4, "y": 2}, 17 + math.log(4)),
        ("rounded", {"x": 1.5, "y": 1.5}, 1 + 2 + math.pi / 4 + 2 + 2.25),
        ("empirical", {"L": "0.5 m", "theta": "30 degC"}, 1030),
        ("empirical", {"L": "50cm", "theta": "303.15 K"}, 1030),
        ("piece", {"x": 1.5}, 15),
        ("label", {"y": 0.5}, "first"),
        ("label", {"y": -1}, "second"),
        ("shifted", {"x": 0}, 10),
        ("shifted", {"slope": 3}, 0),
        ("fallback", {"x": 2, "y": 7}, 7),
        ("fallback", {"x": 0.5}, 1.5),
        ("heated", {"t": "10 min"}, euler(100)),
        ("heated", {"t": "9 s"}, (euler(1) + euler(2)) / 2),
        ("heated", {"t": "0 s"}, 20),
        ("heated", {"t": "30 min"}, 20 + (euler(200) - 20) * 0.99**100),
        ("hottest", {"t": "30 min"}, euler(200)),
        ("time_to_theta", {"theta": f"{(euler(50) + euler(51)) / 2} degC"}, 5.05),
        ("cube_root", {"y": 2}, 2 ** (1 / 3)),
        ("needed_tau", {"theta": f"{euler(50, 0.005)} degC"}, 20),
        ("resistance", {"layers": LAYERS}, 1.11),
        ("resistance", {"layers": [{"h": "1 m", "k": (4, "W/m/K")}]}, 0.25),
        ("resistance", {"layers": "[{h: 1 m}]"}, 1),
        ("highest", {"L": "2.05 m", "x": 9}, 1.05),
        ("highest", {"L": "2 m", "x": 0.45}, 0.64),
        ("squares", {"y": 4}, 1 + 3 + 6 + 10),
        ("on_profile", {"x": 3.5, "y": 3}, 3 + 2),
        ("pair_total", {"layers": LAYERS, "x": 1, "y": 3}, 30 + 8),
        ("pair_total", {"layers": LAYERS, "x": 0, "y": 2}, 6 + 3),
    ],
)
def test_values(rule, given, value):
    result = evaluate(rule, **given)
    assert result.status == "ok", said(result)
    assert result.value == (value if isinstance(value, str) else pytest.approx(value, rel=1e-7))


@pytest.mark.parametrize(
    ("rule", "given", "status", "words"),
    [
        ("slope", {"x": -1}, "out-of-scope", "x = -1; it covers 0 to"),
        ("gap", {"x": 2}, "out-of-scope", "gives no gap for x = 3 [constructs table 1]"),
        ("width", {"x": 1, "y": 2, "kind": "thick"}, "out-of-scope", "y = 2"),
        ("root", {"x": 1, "y": 0}, "out-of-scope", "division by zero"),
        ("root", {"x": -1, "y": 1}, "out-of-scope", "x = -1"),
        ("root", {"x": 1e20, "y": 100}, "out-of-scope", "arithmetic"),
        ("piece", {"x": -1}, "out-of-scope", "No negative x"),
        ("piece", {"x": 1, "y": 3}, "out-of-scope", "needs y < 3; here y = 3"),
        ("piece", {"x": 2.5}, "ok", "Nothing here"),
        ("piece", {"x": 5}, "out-of-scope", "no case applies"),
        ("piece", {"x": 3.5}, "invalid", "Too great"),
        ("piece", {"x": 1}, "invalid", "y is missing"),
        ("heated", {"t": "30 min", "gas": "2000 degC"}, "out-of-scope", "theta <= 1000 degC"),
        ("heated", {"t": "1 min", "dt": "0 s"}, "out-of-scope", "positive time step"),
        ("heated", {"t": "1 year"}, "invalid", "200,000 steps"),
        ("time_to_theta", {"theta": "600 degC"}, "ok", "not reached"),
        ("cube_root", {"y": 100}, "out-of-scope", "never holds"),
        ("cube_root", {"y": -1}, "out-of-scope", "from the start"),
        ("first_dip", {"y": 0}, "out-of-scope", "gives no gap"),
        ("highest", {"L": "1 m", "x": 0}, "out-of-scope", "no item"),
        ("on_profile", {"x": 9, "y": 1}, "out-of-scope", "not covered by the list"),
        (
            "resistance",
            {"layers": "1 mm; -2 mm; 3"},
            "invalid",
            "h of item 2 must be greater than 0; h of item 3 needs its unit",
        ),
    ],
)
def test_no_value_comes_with_its_reason(rule, given, status, words):
    result = evaluate(rule, **given)
    assert (result.status, result.value) == (status, None)
    assert words in said(result)


def test_a_list_is_a_result():
    assert evaluate("faces", layers=LAYERS).value == [{"depth": depth} for depth in (0, 200, 250, 260)]


def test_a_solution_at_a_round_number_is_exact():
    assert evaluate("cube_root", y=1.7**3).value == 1.7


def test_all_missing_inputs_are_named_at_once():
    text = said(clausula.evaluate("constructs:empirical", "constructs:needed_tau", "constructs:label", clauses=SAMPLES))
    assert [f"{name} is missing" in text for name in ("L", "theta", "y")] == [True] * 3


def test_applies_does_not_hide_a_missing_input(office):
    folder = office("inputs: {a: {}}\nrules: {r: {formula: if applies(a) then 1 else 2}}")
    assert clausula.evaluate("office/1:r", clauses=folder).status == "invalid"


def test_defaults_notes_and_unused_values_are_told():
    result = evaluate("piece", y=0.5, L="1 m")
    assert {(message.kind, message.text) for message in result.messages} == {
        ("assumption", "x = 1"),
        ("note", "Small y."),
        ("unused", "L was given but not used"),
    }


def test_the_trace_shows_formula_substitution_and_origin():
    trace = evaluate("root", x=4, y=-2).trace
    assert [(step.rule, step.origin) for step in trace] == [
        ("constructs:x", "given"),
        ("constructs:y", "given"),
        ("constructs:root", "clause"),
    ]
    assert trace[-1].worked.substitution == "sqrt(4) / (-2) + ln(4) + 4^(-2)"


def test_the_trace_shows_the_arm_taken_and_the_context(office):
    formula = "(2 * (if x > 0 then (x + 1) - x else 0) + (half(x = -x)))"
    folder = office(f"inputs: {{x: {{}}}}\nrules: {{half: {{formula: x / 2}}, r: {{formula: '{formula}'}}}}")
    *_, half, last = clausula.evaluate("office/1:r", clauses=folder, x=3).trace
    assert last.worked.substitution == "(2 * ((3 + 1) - 3) + ((-1.5)))"
    assert [(rule.name, shown.value) for rule, shown in half.context] == [("x", -3)]


def test_the_trace_shows_a_loop_as_its_curve_and_one_step():
    trace = evaluate("heated", t="10 min").trace
    (worked,) = [step for step in trace if step.rule == "constructs:_gain"]
    assert (worked.within, worked.value) == ("constructs:heated", pytest.approx(euler(100) - euler(99)))
    minutes, (steel, gas) = trace[-1].curve
    assert steel.values == pytest.approx([euler(minute * 10) for minute in minutes])
    assert (minutes[0], minutes[-1], set(gas.values)) == (0, 10, {520})


def test_the_trace_shows_a_solve_at_its_final_point():
    trace = evaluate("needed_tau", theta=f"{euler(50, 0.005)} degC").trace
    (inner,) = [step for step in trace if step.rule == "constructs:heated"]
    assert (inner.within, inner.value) == ("constructs:needed_tau", pytest.approx(euler(50, 0.005)))
    assert trace[-1].point[0][1].value == pytest.approx(20)


WIRED = """
use: {office/1: [double, a, a as inner]}
inputs: {b: {}}
rules:
  feed: {formula: b + 1}
  utilisation: {formula: "max(low, high)"}
  low: {cite: (1), formula: double / 10}
  high: {cite: (2), formula: double(a = 1) / 4}
  never: {solve: {for: b, from: 0, to: 1, until: b > 2}}
wire: {"office/1:a": feed}
check:
  passes: utilisation <= 1
  results: [utilisation, low if b > 0]
  secondary: [never]
"""


@pytest.mark.parametrize(
    ("given", "status", "utilisation", "governs"),
    [
        ({"b": 0}, "pass", 0.5, "high"),
        ({"b": 4}, "pass", 1, "low"),
        ({"b": 5}, "fail", 1.2, "low"),
        ({"b": 0, "a": 3}, "pass", 0.6, "low"),
    ],
)
def test_a_check_wires_rules_and_names_what_governs(office, given, status, utilisation, governs):
    office("inputs: {a: {}}\nrules: {double: {formula: 2 * a}}")
    result = clausula.check("wired", clauses=office(WIRED, "checks/wired.yaml"), **given)
    assert (result.status, result.value, result.governing.rule) == (status, utilisation, f"checks/wired:{governs}")
    assert (result.values["low"].value is None) == (given["b"] == 0)
    assert result.values["never"].value is None
    assert "never has no value" in said(result)


def test_a_name_that_two_rules_share_is_ambiguous(office):
    office("inputs: {q: {}}\nrules: {one: {formula: q}}", "office/1.yaml")
    office("inputs: {q: {}}\nrules: {two: {formula: q}}", "office/2.yaml")
    folder = office("use: {office/1: [one], office/2: [two]}\nrules: {r: {formula: one - two}}", "office/3.yaml")
    result = clausula.evaluate("office/3:r", clauses=folder, q=1)
    assert (result.status, result.value) == ("invalid", None)
    assert "office/1:q, office/2:q" in said(result)
    assert clausula.evaluate("office/3:r", clauses=folder, **{"office/1:q": 5, "office/2:q": 2}).value == 3


def test_an_annex_replaces_a_national_parameter(office):
    office("rules: {k: {national: yes, cite: (1), formula: 2}, r: {formula: 10 * k}}")
    folder = office("notes: [Partial.]\nrules: {k: {replaces: 'office/1:k', formula: 3}}", "annexes/xx.yaml")
    result = clausula.evaluate("office/1:r", clauses=folder, annex="xx")
    assert result.value == 30
    assert [step.replaces.id for step in result.trace if step.replaces] == ["office/1:k"]
    assert "Partial." in said(result)
    assert clausula.evaluate("office/1:r", clauses=folder).value == 20
    assert clausula.evaluate("office/1:r", clauses=folder, annex="xx", k=4).value == 40
    assert clausula.evaluate("office/1:r", clauses=folder, annex="yy").status == "invalid"


def test_a_weak_source_is_told_even_on_a_private_rule(office):
    folder = office("rules: {_k: {standing: unconfirmed, formula: 2}, r: {formula: 10 * _k}}")
    (message,) = clausula.evaluate("office/1:r", clauses=folder).messages
    assert (message.kind, message.cites) == ("standing", ("office 1",))


def test_one_rule_cites_the_standard_in_use(office):
    office("rules: {law: {cite: eq 1, also: twin 7 eq 9, formula: 2}}")
    folder = office("use: {office/1: [law]}", "twin/7.yaml")
    cites = [clausula.evaluate(rule, clauses=folder).trace[0].cites for rule in ("office/1:law", "twin/7:law")]
    assert cites == [("office eq 1",), ("twin 7", "twin eq 9")]
