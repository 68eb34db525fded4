"""A field of application as a rule of its own, and a limit that is only brought in."""

import pytest

import clausula

FILE = """
title: Field
inputs:
  x: {unit: m}
  y: {unit: m}
rules:
  covered:
    limits:
      - {when: given(y) and y > x, invalid: y cannot exceed x., cite: (1)}
      - {when: x > 9 m, refuse: Too long for the method., cite: (2)}
      - {that: x >= 1 m, cite: (3), unless: given(y)}
  half: {unit: m, formula: x / 2, valid: [{that: x <= 6 m, cite: (4)}]}
  double: {unit: m, formula: 2 * x, valid: [covered]}
  triple: {unit: m, formula: 3 * x, valid: [checked(half)]}
"""


@pytest.mark.parametrize(
    ("rule", "given", "status", "cite"),
    [
        ("double", {"x": "2 m"}, "ok", None),
        ("double", {"x": "2 m", "y": "3 m"}, "invalid", "office 1(1)"),
        ("double", {"x": "10 m"}, "out-of-scope", "office 1(2)"),
        ("double", {"x": "0.5 m"}, "out-of-scope", "office 1(3)"),
        ("triple", {"x": "5 m"}, "ok", None),
        ("triple", {"x": "7 m"}, "out-of-scope", "office 1(4)"),
    ],
)
def test_each_refusal_is_told_with_its_clause(office, rule, given, status, cite):
    result = clausula.evaluate(f"office/1:{rule}", clauses=office(FILE), **given)
    assert (result.status, [message.cites for message in result.messages]) == (status, [(cite,)] if cite else [])


def test_a_field_whose_limit_is_waived_is_not_listed_as_met(office):
    result = clausula.evaluate("office/1:double", clauses=office(FILE), x="0.5 m", y="0.1 m")
    assert (result.value, [(limit.holds, limit.waived) for limit in result.limits]) == (1, [(False, True)] * 2)


def test_a_given_value_names_the_limit_of_the_field_that_it_switches_off(office):
    result = clausula.evaluate("office/1:double", clauses=office(FILE), x="0.5 m", double="1 m")
    (warning,) = (message.text for message in result.messages if message.kind == "warning")
    assert all(part in warning for part in ("giving double", "x >= 1 m", "x = 0.5 m"))


def test_arrays_are_refused_row_by_row(office):
    result = clausula.evaluate("office/1:double", clauses=office(FILE), x=([0.5, 2, 10], "m"))
    assert result.value.tolist() == [None, 4, None]


def test_show_gives_every_limit(office, cli):
    shown = cli("show", "office/1:covered", "--clauses", office(FILE)).out
    assert all(part in shown for part in ("if x > 9 m: out of scope: Too long", "Valid for: x >= 1 m"))


def test_giving_a_field_a_value_switches_nothing_off(office):
    statuses = [
        clausula.evaluate("office/1:double", clauses=office(FILE), x=x, covered=covered).status
        for x, covered in (("10 m", "yes"), ("0.5 m", "yes"), ("2 m", "yes"), ("2 m", "no"))
    ]
    assert statuses == ["out-of-scope", "out-of-scope", "ok", "out-of-scope"]
