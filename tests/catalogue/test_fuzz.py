"""Whatever is typed, the readers answer with a value or with their own kind of error."""

import math
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import clausula
from clausula.language import kinds, units
from clausula.language.parse import parse
from clausula.language.problems import FormulaError
from clausula.language.typed_units import BadValueError
from clausula.queries.given import Slot, read_single
from clausula.rules.model import Domain

SEEDED = settings(derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
TOKENS = "x y L t 0 1 2.5 1e9 3 m kN degC ( ) ( ) + - * / ^ , = < == and or not if then else for in . [ ] 'a' pi % "
TOKENS += "sqrt min sum range given applies peak count"
SOUP = st.lists(st.sampled_from(TOKENS.split()), min_size=1, max_size=10).map(" ".join)
LEAVES = st.sampled_from(["x", "y", "0", "1", "-2", "0.5", "1e20", "L / 1 m"])
FORMULAS = st.recursive(
    LEAVES,
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                *(f"({{0}}) {operator} ({{1}})" for operator in "+-*/^"),
                *(f"{function}({{0}})" for function in "sqrt ln exp tan acos floor abs".split()),
                "min({0}, {1})",
                "(if ({0}) < ({1}) then {1} else 1 / ({0}))",
                "(if applies({0}) then {0} else {1})",
                "twice(x = {0})",
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=8,
)
HEAD = "inputs: {x: {default: 2}, y: {default: -1}, L: {unit: m, default: 1 m}, t: {unit: s, default: 1 s}}\n"


def clause(formula):
    return f'{HEAD}rules:\n  twice: {{formula: 2 * x}}\n  r: {{formula: "{formula}"}}\n'


@settings(SEEDED, max_examples=1000)
@given(SOUP | st.text(max_size=30))
def test_the_formula_parser(text):
    with suppress(FormulaError):
        start, end = parse(text).span
        assert 0 <= start < end <= len(text)


@settings(SEEDED, max_examples=200)
@given(formula=SOUP)
def test_token_soup_is_refused_or_evaluated(office, formula):
    with suppress(clausula.FileError):
        assert clausula.evaluate("office/1:r", clauses=office(clause(formula))).status in (
            "ok",
            "out-of-scope",
            "invalid",
        )


@settings(SEEDED, max_examples=150)
@given(formula=FORMULAS)
def test_any_arithmetic_is_finite_or_out_of_scope_in_both_back_ends(office, formula):
    folder = office(clause(formula))
    xs = [0.0, -1.0, 0.5, 800.0]
    batch = clausula.evaluate("office/1:r", clauses=folder, x=xs)
    for x, status, value in zip(xs, batch.status, batch.value.tolist(), strict=True):
        single = clausula.evaluate("office/1:r", clauses=folder, x=x)
        assert single.status == status == ("out-of-scope" if single.value is None else "ok")
        assert single.value is None or math.isfinite(single.value)
        if "tan" not in formula:  # of a huge angle, it turns a last digit into any number
            assert value == (None if single.value is None else pytest.approx(single.value, rel=1e-9, abs=1e-9))


PIECES = st.sampled_from(
    [*"0123456789.,-+eE ^/*·()²°%\u00a0", "kN", "m", "K", "degC", "W", "mm", "e9", "dB", "pi", "nan"]
)


@settings(SEEDED, max_examples=2000)
@given(
    st.lists(PIECES, max_size=9).map("".join) | st.text(max_size=12), st.sampled_from(["", "kN", "degC", "W/m/K", "%"])
)
def test_the_unit_reader(text, unit):
    slot = Slot(kinds.measured_in(units.unit(unit)), Domain())
    for written in (text, f"12 {text}"):
        with suppress(BadValueError):
            assert math.isfinite(read_single(written, slot))


@settings(SEEDED, max_examples=150)
@given(content=st.binary(max_size=60) | st.text("ab:-[]{},&*!|>#'\" \n\t1", max_size=40).map(str.encode))
def test_the_case_file_reader(cli, tmp_path, content):
    (tmp_path / "case.yaml").write_bytes(content)
    assert cli("check", tmp_path / "case.yaml", "--json").code == 2
