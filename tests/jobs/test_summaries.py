"""The table in which a check gathers its members."""

import openpyxl
import pytest

import clausula
from conftest import ROOT

PLANKS = """
inputs:
  wood: {choices: [oak, pine]}
  mark: {choices: [P 80, P 100]}
  span: {unit: m, usual: [1 m, 9 m]}
  width: {unit: m}
  load: {unit: kN, default: 1 kN}
rules:
  area: {unit: m^2, formula: span * width}
  utilisation: {formula: load / 10 kN}
check:
  passes: utilisation <= 1
  results: [wood, mark, span, utilisation]
  secondary: [area]
  forces: {load: max(-N)}
  summary:
    title: {en: Planks, es: Tablones}
    columns: {wood: group, mark: group, span: least, utilisation: greatest, area: sum}
    totals_by: [wood]
    headings: {area: {en: Floor area, es: Superficie}}
"""
MEMBERS = """name,wood,mark,span [m],width [m],load [kN]
A,pine,P 100,3,0.5,2
B,pine,P 80,2,0.5,1
C,pine,P 100,20,0.25,4
D,oak,P 80,2,1,11
E,oak,P 80,4,1,3
F,oak,P 80,x,1,3
"""


@pytest.fixture
def planks(office, tmp_path):
    (tmp_path / "planks.csv").write_text(MEMBERS, "utf-8")
    return tmp_path / "planks.csv", "check=planks", "--clauses", office(PLANKS, "checks/planks.yaml")


def test_groups_and_totals_hold_only_members_that_pass(planks):
    (summary,) = clausula.schedule(planks[0], check="planks", clauses=planks[-1]).summaries
    assert [(group.members, *group.values.values()) for group in summary.groups] == [
        (("E",), "oak", "P 80", 4, 0.3, 4),
        (("B",), "pine", "P 80", 2, 0.1, 1),
        (("A", "C"), "pine", "P 100", 3, 0.4, 6.5),
    ]
    assert [total.values for total in summary.totals] == [{"wood": "oak", "area": 4}, {"wood": "pine", "area": 7.5}]
    assert summary.left_out == (("D", "fail"), ("F", "invalid"))


def test_a_total_that_would_be_short_is_not_given(cli, planks):
    planks[0].write_text(MEMBERS.replace("B,pine,P 80,2,0.5", "B,pine,P 80,2,"), "utf-8")
    (summary,) = cli("check", *planks, "--json").json["summaries"]
    assert [total["values"]["area"] for total in summary["totals"]] == [4, None]
    printed = " ".join(cli("check", *planks).out.split())
    assert "Floor area has no total, since some of these have no value: B" in printed
    assert "being FAIL: D" in printed


def test_the_sheet_stands_alone(cli, planks, tmp_path):
    cli("check", *planks, "--lang", "es", "--out", tmp_path / "out.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Tablones"].values)
    assert (rows[0][-1], rows[3], rows[6][::5]) == (
        "Superficie [m²]",
        ("A, C", "pine", "P 100", 3, 0.4, 6.5),
        ("Total (3)", 7.5),
    )
    assert [row[0].rpartition(" ")[2] for row in rows[8:]] == ["D", "F", "(C)"]


def test_a_case_file_gets_it_too(cli, planks, tmp_path):
    case = "check: planks\nwood: oak\nmark: P 80\nwidth: 2 m\nmembers: [{span: 2 m}, {span: 3 m}]"
    (tmp_path / "case.yaml").write_text(case, "utf-8")
    (summary,) = cli("check", tmp_path / "case.yaml", *planks[2:], "--json").json["summaries"]
    assert summary["totals"] == [{"members": ["1", "2"], "values": {"wood": "oak", "area": 10}}]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("span: least", "spun: least", "did you mean span"),
        ("wood: group", "wood: sum", "totals_by|group|mark"),
        ("mark: group", "mark: greatest", "cannot be gathered"),
        ("headings: {area", "headings: {width", "not among the results"),
        ("  forces:", "  worst: {wood: least}\n  forces:", "takes numbers"),
        ("  forces:", "  solving: {spun: 1 m}\n  forces:", "unknown"),
    ],
)
def test_mistakes_in_the_declaration(office, old, new, words):
    with pytest.raises(clausula.FileError, match=words):
        clausula.check("planks", clauses=office(PLANKS.replace(old, new), "checks/planks.yaml"))


def test_the_combination_that_needs_most_protection_governs(tmp_path):
    (tmp_path / "forces.csv").write_text("Bar,Case,Axial [kN]\nC,a,-100\nC,b,-500\nC,c,-470\nC,d,300\n", "utf-8")
    (tmp_path / "members.csv").write_text("name,section,grade,required,l_fi_y [m],l_fi_z [m]\nC,HEB 200,S275,R60,3,3\n")
    convention = {"name": "Bar", "combination": "Case", "N": "Axial", "compression": "negative", "forces": "section"}
    options = {"forces": tmp_path / "forces.csv", "combinations": ["*"], "convention": convention}
    paint = ROOT / "examples" / "paint.csv"
    found = clausula.schedule(tmp_path / "members.csv", check="steel-protection", product=paint, options=options)
    # tests/oracles/steel_protection.py; and the table's cell for columns at R60, 160 1/m and 600 °C.
    assert found.combinations == ["b"]
    assert (found[0].values["theta_cr"].value, found[0].values["d_p"].value) == pytest.approx((617.93, 0.82), abs=0.005)
