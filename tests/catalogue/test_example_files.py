"""Examples beside their clause file, in groups and in tables, and what they assert."""

import pytest

import clausula
from clausula.catalogue.load import load

CLAUSE = """
title: Area
inputs:
  b: {unit: mm, max: 1 m}
  h: {unit: mm}
rules:
  A: {unit: mm^2, cite: eq 1, formula: b * h}
  W: {unit: mm^3, cite: eq 2, formula: A * h / 6}
examples:
  - {given: {b: 1 mm, h: 6 mm}, expect: {W: 6.0 mm^3}, source: inline}
"""
BESIDE = """
examples:
  - source: a table
    given: {h: 3 mm}
    rows: |
      b[mm]   h[mm]  =>  W[mm^3]      status
      2       -          3.0          -
      0.02 m  6          120 ± 0.5    -
      2000    -          -            invalid
  - source: a group
    given: {b: 4 mm, h: 3 mm}
    each:
      - expect: {W: 6.0 mm^3}
      - {given: {h: 6 mm}, expect: {W: 24.0 mm^3}, source: its own}
"""


@pytest.fixture
def folder(office):
    office(CLAUSE, "office/1_area.yaml")
    return office(BESIDE, "office/1_area.examples.yaml")


def test_they_follow_the_inline_ones_and_know_their_lines(folder, cli):
    examples = load([folder]).examples("office/1")
    assert [(it.place.line, str(it.source), dict(it.given), dict(it.expect), it.status) for it in examples[1:]] == [
        (6, "a table", {"h": "3 mm", "b": "2 mm"}, {"W": "3.0 mm^3"}, ""),
        (7, "a table", {"h": "6 mm", "b": "0.02 m"}, {"W": "120 mm^3 ± 0.5"}, ""),
        (8, "a table", {"h": "3 mm", "b": "2000 mm"}, {}, "invalid"),
        (12, "a group", {"h": "3 mm", "b": "4 mm"}, {"W": "6.0 mm^3"}, ""),
        (13, "its own", {"h": "6 mm", "b": "4 mm"}, {"W": "24.0 mm^3"}, ""),
    ]
    ran = cli("lint", folder / "office" / "1_area.examples.yaml", "--clauses", folder, "--json")
    assert (ran.code, ran.json["examples"]) == (0, 6)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("3.0          -", "3.0 -", "3 cells and the header 4"),
        ("  =>  ", "  ", "needs a header with =>"),
        ("invalid", "wrong", "'wrong' is not one of"),
        ("3.0          -", "-            -", "cannot fail"),
        ("b[mm]   h[mm]", "b[mm]   b[cm]", "same name"),
    ],
)
def test_a_mistake_in_a_table_is_told(folder, office, old, new, complaint):
    with pytest.raises(clausula.FileError, match=complaint):
        load([office(BESIDE.replace(old, new), "office/1_area.examples.yaml")])


def test_examples_with_no_clause_file_are_refused_and_a_clause_of_that_name_is_a_clause(office):
    assert "office/2.examples" in load([office(CLAUSE, "office/2.examples.yaml")])
    with pytest.raises(clausula.FileError, match="no clause file of the same name"):
        load([office(BESIDE, "office/3.examples.yaml")])


@pytest.mark.parametrize(
    ("more", "tested"), [("", ["office eq 2"]), (", cites: [eq 1]", ["office eq 1", "office eq 2"])]
)
def test_tested_means_asserted(office, cli, more, tested):
    rules = cli(
        "list", "office", "--json", "--clauses", office(CLAUSE.replace("source: inline", f"source: x{more}"))
    ).json["rules"]
    assert [cite for rule in rules for cite in rule["tested"]] == tested


def test_an_example_fails_on_a_citation_that_is_not_there(office, cli):
    ran = cli("lint", office(CLAUSE.replace("source: inline", "source: x, cites: [eq 3]")))
    assert (ran.code, "nothing cites office eq 3" in ran.out) == (1, True)
