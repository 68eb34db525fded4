"""Solving and comparing many members at once."""

import csv

import numpy as np
import pytest
from test_design import BAR, said

import clausula
from clausula.design import trials
from clausula.jobs import plans
from conftest import ROOT

EXAMPLES = ROOT / "examples"
FORCES = """Bar,Case,Axial [kN]
A,light,-2
A,heavy,-7
B,light,-3.5
B,heavy,-1
"""
CONVENTION = {"name": "Bar", "combination": "Case", "N": "Axial", "compression": "negative", "forces": "section"}


@pytest.fixture
def bar(office):
    return office(
        BAR + "check: {passes: utilisation <= 1, results: [utilisation], forces: {load: max(-N)}}", "checks/bar.yaml"
    )


def test_arrays_give_each_member_its_own_solution(bar):
    # 0.7 kN a millimetre, but 0.3 between 20 and 30 mm, and nothing past 50 mm.
    found = clausula.solve("bar", "size", clauses=bar, load=(np.array([[3, 3.5, 10], [28, 100, np.nan]]), "kN"))
    assert found.value.tolist() == [[4.286, 5, 30], [40, None, None]]
    assert found.status.tolist() == [["pass"] * 3, ["pass", "fail", "invalid"]]
    (beyond,) = (message for message in found.messages if message.kind == "limit")
    assert found.rows[beyond].tolist() == [[False] * 3, [False, True, False]]


def test_arrays_of_choices_and_of_a_rules_value(bar):
    assert clausula.solve("bar", "tier", clauses=bar, load=([5, 10, 50, 70], "kN")).value.tolist() == [
        "A 1",
        "A 2",
        "B 1",
        None,
    ]
    options = {"equals": "21 kN", "between": ("1 mm", "19 mm")}
    found = clausula.solve("checks/bar:resistance", "size", clauses=bar, options=options, bolts=[2, 3, 4, 5])
    assert found.value.tolist() == pytest.approx([15, 10, 7.5, 6])


def test_arrays_that_do_not_match(bar):
    found = clausula.solve("bar", "size", clauses=bar, load=([1, 2], "kN"), bolts=[1, 2, 3])
    assert (found.status, "do not match" in said(found)) == ("invalid", True)


@pytest.mark.parametrize("unknown", ["size", "bolts", "tier", "load"])
def test_a_schedule_is_solved_as_each_member_would_be(bar, members_csv, unknown):
    rows = [(load, size) for load in ("1", "6", "13", "30", "400") for size in ("8", "25", "60", "x")]
    path = members_csv("name,load [kN],size [mm]\n" + "".join(f"M{at},{a},{b}\n" for at, (a, b) in enumerate(rows)))
    together = clausula.schedule(path, check="bar", clauses=bar, options={"solve": unknown})
    statuses = set()
    for (load, size), many in zip(rows, together, strict=True):
        alone = clausula.solve(
            "bar", unknown, clauses=bar, load=f"{load} kN", size=size if size == "x" else f"{size} mm"
        )
        assert (many.status, many.value) == (alone.status, alone.value)
        texts = [[m.text for m in it.messages if m.kind not in ("assumption", "unused")] for it in (many, alone)]
        assert texts[0] == texts[1]
        statuses.add(many.status)
    assert "pass" in statuses and len(statuses) > 1


def test_a_search_lowers_no_program_for_each_member(bar, members_csv, monkeypatch):
    calls = []
    monkeypatch.setattr(plans, "prepare", lambda *args, real=plans.prepare: calls.append(1) or real(*args))
    monkeypatch.setattr(trials.Trials, "_alone", None)
    path = members_csv("name,load [kN]\n" + "".join(f"M{at},{1 + at / 100}\n" for at in range(300)))
    found = clausula.schedule(path, check="bar", clauses=bar, options={"solve": "size"})
    assert found.values["size"].value.tolist() == pytest.approx((1 + np.arange(300) / 100) / 0.7, rel=1e-3)
    assert len(calls) == 2


def test_the_solution_holds_under_every_combination(bar, members_csv, tmp_path):
    (tmp_path / "forces.csv").write_text(FORCES, "utf-8")
    options = {"forces": tmp_path / "forces.csv", "combinations": ["*"], "convention": CONVENTION}
    found = clausula.schedule(
        members_csv("name\nA\nB\nC\n"), check="bar", clauses=bar, options=options | {"solve": "bolts"}, size="2 mm"
    )
    assert found.values["bolts"].value.tolist() == [5, 3, None]
    assert (found.status.tolist(), found.combinations[:2]) == (["pass", "pass", "invalid"], ["heavy", "light"])
    assert (found["A"].value, found["A"].trace[-1].value) == (5, pytest.approx(1))
    refused = clausula.schedule(members_csv("name\nA\n"), check="bar", clauses=bar, options=options | {"solve": "load"})
    assert "comes from the force table" in said(refused[0])


def test_a_force_that_the_check_cannot_take_leaves_no_solution(bar, members_csv, tmp_path):
    (tmp_path / "forces.csv").write_text("Bar,Case,Axial [kN],Twist [kNm]\nA,one,-7,2\n", "utf-8")
    options = {"forces": tmp_path / "forces.csv", "convention": CONVENTION | {"T": "Twist"}, "solve": "size"}
    found = clausula.schedule(members_csv("name\nA\n"), check="bar", clauses=bar, options=options)
    assert [(it.status, it.value) for it in (*found, found[0])] == [("out-of-scope", None)] * 2


def test_the_table_shows_the_solved_value(cli, bar, members_csv, tmp_path):
    path = members_csv("name,load [kN]\nA,3\nB,100\n")
    ran = cli("solve", "size", path, "check=bar", "--clauses", bar)
    assert (ran.code, ran.out.split()[:6]) == (1, ["A", "PASS", "size", "=", "4.286", "mm"])
    assert "0.9999" not in ran.out
    cli("solve", "size", path, "check=bar", "--clauses", bar, "--out", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert [row["size [mm]"] for row in rows] == ["4.286", ""]
    assert "fails for every size" in rows[1]["message"]
    first = cli("solve", "size", path, "check=bar", "--clauses", bar, "--json").json["results"][0]
    assert first["values"]["utilisation"]["cites"] == ["checks bar(2)"]


def test_each_member_may_start_from_its_own_choice(bar, members_csv):
    path = members_csv("name,load [kN],tier\nA,1,A 2\nB,16,A 1\nC,30,A 1\nD,1,\nE,1,Z\n")
    found = clausula.schedule(path, check="bar", clauses=bar, options={"solve": "tier", "among": "own"})
    assert found.values["tier"].value.tolist() == ["A 2", "A 3", None, None, None]
    assert found.status.tolist() == ["pass", "pass", "fail", "invalid", "invalid"]


def test_the_section_that_needs_no_protection(column):
    member = column | {"finish": "carbon", "product": EXAMPLES / "paint.csv"}
    # As for steel-member, where it is an independent calculation.
    bare = clausula.solve("steel-protection", "section", options={"among": "HEB"}, **member)
    assert (bare.value, bare.values["d_p"].value, "d_p = 0 mm" in said(bare)) == ("HEB 140", 0, True)
    assert (
        clausula.solve("steel-protection", "section", options={"among": "own"}, d_p="1 mm", **member).value == "HEB 120"
    )


def test_a_schedule_under_several_choices(cli, bar, members_csv):
    path = members_csv("name,load [kN],tier\nA,7,A 3\nB,10.5,A 3\n")
    command = "compare", path, "check=bar", "--clauses", bar, "--vary", "tier=A 1,A 2"
    results = cli(*command, "--json").json["results"]
    found = [(it["name"], it["variant"], it["values"]["utilisation"]["value"]) for it in results]
    assert found == [("A", "tier=A 1", 1), ("B", "tier=A 1", 1.5), ("A", "tier=A 2", 0.5), ("B", "tier=A 2", 0.75)]
    ran = cli(*command)
    assert (ran.code, " ".join(ran.out.splitlines()[2].split())) == (
        1,
        "B utilisation = 1.5 FAIL utilisation = 0.75 PASS",
    )
    assert cli(*command, "--trace").code == 2
    assert len(cli(*command, "--member", "B", "--json").json["partings"]) == 1


def test_products_side_by_side(cli):
    products = f"product={EXAMPLES / 'paint.csv'},galvanized,board-gypsum"
    found = cli("compare", EXAMPLES / "building.csv", "check=steel-protection", "--vary", products, "--json").json
    paint, galvanized, boards = found["summaries"]
    assert [len(it["left_out"]) for it in (paint, galvanized, boards)] == [0, 6, 0]
    assert [it["totals"][0]["values"]["system"] for it in (galvanized, boards)] == ["galvanized", "board-gypsum"]
