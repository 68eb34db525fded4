"""Force tables joined to schedules. The steel members' utilisations come from an independent calculation."""

import openpyxl
import pytest

import clausula

MEMBERS = """\
name,section,grade,finish,required,l_fi_y [m],l_fi_z [m],restrained
11,HEB 120,S275,galvanized,R15,6,2.1,
12,HEB 300,S355,carbon,R30,3.5,3.5,
13,IPE 300,S275,carbon,R15,,,yes
14,HEB 160,S275,galvanized,R15,,,
"""
STATIONS = [(11, -130, 0), (11, -135.52, 0), (12, -1250.5, 0), (13, 0, 0), (13, 0, -42.5), (13, 0, 7), (14, 400, 0)]
SAP = "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,P,V2,V3,T,M2,M3\nText,m,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
ROBOT = "Barra/Nudo/Caso;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"

# Each force has its own power of ten, so the utilisation shows which input took what.
BAR = """
inputs:
  C: {unit: kN, default: 0 kN}
  P_t: {unit: kN, default: 0 kN}
  V: {unit: kN, default: 0 kN}
  M_1: {unit: kNm, default: 0 kNm}
  M_2: {unit: kNm, default: 0 kNm}
check:
  passes: utilisation <= 1
  results: [utilisation]
  forces: {C: max(-N), P_t: max(N), V: max(abs(V_z)), M_1: max(abs(M_y)), M_2: max(abs(M_z))}
rules:
  utilisation:
    formula: C / 10 kN + P_t / 100 kN + V / 1000 kN + M_1 / 10000 kNm + M_2 / 100000 kNm
    valid: [{that: utilisation > 0, else: invalid}]
"""


@pytest.fixture
def joined(tmp_path, office):
    def run(table, members="name\nA\n", **options):
        (tmp_path / "members.csv").write_text(members)
        if isinstance(table, str):
            (tmp_path / "forces.csv").write_text(table, "utf-8")
            table = tmp_path / "forces.csv"
        folder = office(BAR, "checks/bar.yaml")
        return clausula.schedule(
            tmp_path / "members.csv", check="bar", clauses=folder, options={"forces": table, **options}
        )

    return run


def said(result):
    return " | ".join(message.text for message in result.messages)


@pytest.mark.parametrize(
    ("table", "encoding", "words"),
    [
        (SAP + "".join(f"{m},0,FIRE,{n},0,0,0,0,{my}\n" for m, n, my in STATIONS), "utf-8", "M_y = M3"),
        (
            ROBOT + "".join(f"{m}/ 1/ 7 (C);{-n};0;0;0;{my};0\n".replace(".", ",") for m, n, my in STATIONS),
            "utf-16",
            "compression is positive",
        ),
    ],
)
def test_four_members(cli, tmp_path, table, encoding, words):
    (tmp_path / "m.csv").write_text(MEMBERS)
    (tmp_path / "f.csv").write_text(table, encoding)
    results = cli("check", tmp_path / "m.csv", "check=steel-member", "--forces", tmp_path / "f.csv", "--json").json
    found = [result["values"]["utilisation"]["value"] for result in results["results"]]
    assert found == pytest.approx([0.751, 2.065, 0.685, 0.313], rel=0.005)
    assert results["results"][0]["combination"] in ("FIRE", "7")
    assert any(words in message["text"] for message in results["results"][0]["messages"])


def test_a_column_fails_under_moments_that_it_carries_one_at_a_time(tmp_path):
    column = {"section": "HEB 200", "grade": "S275", "theta_a": "500 degC", "restrained": "yes"}
    column |= {"l_fi_y": "3 m", "l_fi_z": "3 m"}
    (tmp_path / "m.csv").write_text("name\nC\n")
    (tmp_path / "f.csv").write_text(SAP + "C,0,F,-300,0,0,0,0,45\nC,3,F,-300,0,0,0,-25,0\n")
    (both,) = clausula.schedule(
        tmp_path / "m.csv", check="steel-member", options={"forces": tmp_path / "f.csv"}, **column
    )
    moments = {"M_y_fi_Ed": "45 kNm"}, {"M_z_fi_Ed": "25 kNm"}
    apart = [clausula.check("steel-member", N_fi_Ed="300 kN", **column, **moment) for moment in moments]
    together = clausula.check("steel-member", N_fi_Ed="300 kN", **column, **moments[0], **moments[1])
    assert ([result.status for result in apart], both.status, both.value) == (["pass", "pass"], "fail", together.value)


@pytest.mark.parametrize(
    ("table", "options"),
    [
        (SAP + "A,0,F,-1,3,0,0,0,-4\nA,1,f,2,1,0,1e-12,5,1\n", {}),
        (ROBOT + "A/ 1/ 1;1;0;3;0;-4;0\nA/ 2/ 1;-2;0;1;0;1;5\n", {}),
        (ROBOT.replace("Nudo", "Punto") + "A/ origen (1)/ 1;1;0;3;0;-4;0\nA/ 2/5/ 1;-2;0;1;0;1;5\n", {}),
        (SAP.replace("KN-m", "N-mm").replace("KN", "N") + "A,0,F,-1e3,3e3,0,0,0,-4e6\nA,1,F,2e3,0,0,0,5e6,0\n", {}),
        (
            "Rod,Axial [kN],Q [kN],Mz [kNm],My [kNm]\nA,1,3,4,0\nA,-2,0,0,5\n",
            {
                "convention": {
                    "name": "Rod",
                    "N": "Axial",
                    "V_z": "Q",
                    "M_y": "Mz",
                    "M_z": "My",
                    "compression": "positive",
                }
            },
        ),
    ],
)
def test_axes_signs_and_units(joined, table, options):
    (result,) = joined(table, **options)
    assert (result.status, result.value) == ("pass", 0.12345)


@pytest.mark.parametrize("members", ["name\n41\n42\n7\n", "name\nL1 C1\nL2 C1\nL1 B1\n"])
def test_etabs_in_several_sheets(joined, tmp_path, members):
    book = openpyxl.Workbook()
    for kind, rows in {"Column": [("L1", "C1", 41, -1), ("L2", "C1", 42, -2)], "Beam": [("L1", "B1", 7, 3)]}.items():
        sheet = book.create_sheet(kind)
        sheet.append([f"TABLE:  Element Forces - {kind}s"])
        sheet.append(["Story", kind, "Unique Name", "Output Case", "Step Type", "P", "V2", "V3", "T", "M2", "M3"])
        sheet.append([None] * 5 + ["kN"] * 3 + ["kN-m"] * 3)
        for *names, force in rows:
            sheet.append([*names, "FIRE", "Max", force, 0, 0, 0, 0, 0])
    book.save(tmp_path / "f.xlsx")
    assert [result.value for result in joined(tmp_path / "f.xlsx", members)] == [0.1, 0.2, 0.03]


def test_the_worst_of_the_chosen_combinations_governs(joined):
    forces = {"A": (-9, -1, -2), "B": (-9, -4, 0), "C": (-9, -3, -20)}
    rows = (f"{m},0,{c},{n},0,0,0,0,0\n" for m in forces for c, n in zip(("ULS", "FI1", "FI2"), forces[m], strict=True))
    table, members = SAP + "".join(rows), "name\nA\nB\nC\n"
    results = joined(table, members, combinations=["fi*"])
    assert (results.combinations, [result.value for result in results]) == (["FI2", "FI1", "FI2"], [0.2, 0.4, 2])
    assert results["B"].value == 0.4 and "Combination FI1 governs" in said(results["B"])
    with pytest.raises(clausula.FileError, match="--combinations: ULS, FI1, FI2"):
        joined(table, members)
    with pytest.raises(clausula.FileError, match="no combination 'FI3'"):
        joined(table, members, combinations=["FI1", "FI3"])


def test_nothing_is_dropped_in_silence(joined):
    rows = {
        "sound": ["-1,0,0,0,0,0"],
        "twisted": ["-1,0,0,0.4,0,0"],
        "broken": ["-20,0,0,0.4,0,0"],
        "spoilt": ["-1,0,0,0,0,0", "x,0,0,0,0,0"],
        "span": ["0,-5,0,0,0,0", "0,5,0,0,0,0"],
        "twice": ["-1,0,0,0,0,0"],
        "stranger": ["-1,0,0,0,0,0"],
    }
    table = SAP + "".join(f"{name},0,F,{forces}\n" for name in rows for forces in rows[name])
    members = "name,V [kN]\nsound,\ntwisted,\nbroken,\nspoilt,\nspan,\ntwice,3\nabsent,\n"
    results = joined(table, members)
    expected = {
        "sound": ("pass", "not in the schedule, and are not checked: stranger"),
        "twisted": ("out-of-scope", "torsion T = 0.4 kNm"),
        "broken": ("fail", "torsion"),
        "spoilt": ("invalid", "forces.csv:8: P = x is not a number"),
        "span": ("invalid", "greatest moment is not in it"),
        "twice": ("invalid", "V is given, and comes from the force table too"),
        "absent": ("invalid", "does not have this member"),
    }
    for listed, (name, (status, words)) in zip(results, expected.items(), strict=True):
        for result in (listed, results[name]):
            assert result.status == status and words in said(result), name
    assert joined(table, members, neglect={"T": "0.4 kNm"})["twisted"].status == "pass"
    assert joined(table, members, neglect={"T": "0.39 kNm"})["twisted"].status == "out-of-scope"


def test_a_member_that_lacks_a_combination(joined):
    table = SAP + "A,0,F1,-1,0,0,0,0,0\nB,0,F2,-1,0,0,0,0,0\n"
    assert "does not have this member under F2" in said(joined(table, combinations=["F*"])["A"])


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        ("Rod,N [kN]\nA,1\n", {}, "state its columns and sign"),
        ("Rod,N [kN]\nA,1\n", {"convention": {"name": "Rod", "N": "N"}}, "compression=negative or"),
        ("Rod,M [kNm],Mx [kNm]\nA,1,2\n", {"convention": {"name": "Rod", "M_y": "M"}}, "Mx holds forces"),
        ("Frame,OutputCase,P,V2,V3,T,M2,M3\nA,F,1,0,0,0,0,0\n", {}, "P needs its unit"),
        (SAP.replace(",M3", ",Other") + "A,0,F,1,0,0,0,0,0\n", {}, "needs one column M3"),
        (SAP + "A,0,F,1,0,0,0,0,0\n,1,F,9,0,0,0,0,0\n", {}, ":5:1: the row lacks its member"),
        (SAP + "A,0,F,1,0,0,0,0,0\n", {"neglect": {"T": "1 kN"}}, "must be a moment"),
    ],
)
def test_a_table_that_cannot_be_used(joined, table, options, words):
    with pytest.raises(clausula.FileError, match=words):
        joined(table, **options)


def test_the_members_of_a_case_file_take_forces_too(cli, office, tmp_path):
    case, table = tmp_path / "case.yaml", tmp_path / "f.csv"
    case.write_text("check: bar\nmembers: [{name: A}, {name: B}, {name: C, check: required-resistance}]")
    table.write_text("Rod,LC,Ax [kN]\nA,1,-1\nB,1,-2\nB,2,-3\nC,1,-1\n")
    command = "check", case, "--forces", table, "--clauses", office(BAR, "checks/bar.yaml")
    command += "--convention", "name=Rod, combination=LC, N=Ax, compression=negative"
    ran = cli(*command, "--combinations", "1,2", "--member", "B", "--json")
    assert (ran.result["values"]["utilisation"]["value"], ran.result["combination"]) == (0.3, "2")
    assert "takes no force table" in cli(*command, "--combinations", "1").out
    assert "is an input" in cli(*command, "--combinations", "1", "--out", table).err


@pytest.mark.parametrize(
    ("declared", "words"), [("C: max(M_y)", "is not one of"), ("C: max(abs(T))", "a moment"), ("D: max(N)", "unknown")]
)
def test_a_wrong_declaration_is_found_on_loading(office, declared, words):
    with pytest.raises(clausula.FileError, match=words):
        clausula.check("bar", clauses=office(BAR.replace("C: max(-N)", declared), "checks/bar.yaml"))


def test_a_second_export_in_other_units_is_not_read_in_those_of_the_first(joined):
    first, second = SAP + "A,0,F,-1,0,0,0,0,0\n", SAP.partition("\n")[2] + "A,1,F,-2,0,0,0,0,0\n"
    assert joined(first + second, combinations=["F"])["A"].value == pytest.approx(0.2)
    with pytest.raises(clausula.FileError, match="a second table starts here"):
        joined(first + second.replace("KN", "Tonf"), combinations=["F"])


def test_a_second_export_under_another_first_heading(joined):
    second = "Bar,Station,OutputCase,P,V2,V3,T,M3,M2\nA,1,F,-2,0,0,0,9,0\n"
    with pytest.raises(clausula.FileError, match=":5:1: a second table starts here"):
        joined(SAP + "A,0,F,-1,0,0,0,0,0\n" + second, combinations=["F"])


@pytest.mark.parametrize(
    "names",
    [
        *(f"FIRE{gap}Max|FIRE{gap}Min" for gap in (" ", "_", "-", "/", "", " - ")),
        *("FIRE (max)|FIRE (min)", "FIRE(MAX)|fire(MIN)", "FIRE Máx.|FIRE Mín.", "FIRE máximo|FIRE mínimo"),
        *("FIRE Maximum|FIRE Minimum", "Max FIRE|Min FIRE", "FIRE Max M3|FIRE Min P", "FIRE Max (C)|FIRE Min (C)"),
    ],
)
def test_max_and_min_are_one_combination(joined, names):
    high, low = names.split("|")
    table = SAP + f"A,0,{high},-1,0,0,0,0,60\nA,0,{low},-5,0,0,0,0,6\n"
    for wanted in ([], ["FIRE*"], [high], [low]):
        results = joined(table, combinations=wanted)
        assert (results["A"].value, results.combinations[0][:4]) == (0.506, "FIRE")
    assert f"Taken as one combination: {high} + {low}" in said(results["A"])


def test_the_signs_of_an_envelope_from_robot(joined):
    assert joined(ROBOT + "A/ 1/ ACC+;5;0;0;0;6;0\nA/ 1/ ACC-;1;0;0;0;-60;0\n")["A"].value == 0.506


@pytest.mark.parametrize("names", ["W+|W-", "F 30 min|F 60 min", "F1 Max|F2 Min", "F Nmax|F Nmin"])
def test_other_names_stay_apart(joined, names):
    one, other = names.split("|")
    table = SAP + f"A,0,{one},-1,0,0,0,0,60\nA,0,{other},-5,0,0,0,0,6\n"
    assert joined(table, combinations=["*"])["A"].value == pytest.approx(0.5006)


def test_a_column_fails_under_the_moment_of_max_with_the_compression_of_min(tmp_path):
    (tmp_path / "m.csv").write_text("name,section,l_fi_y [m],l_fi_z [m],restrained\n7,HEB 200,3,3,yes\n")
    rows = ["Max,0,-120,20,0,0,0,60", "Max,3,-118,20,0,0,0,0", "Min,0,-520,2,0,0,0,6", "Min,3,-518,2,0,0,0,0"]
    header = "Story,Column,Unique Name,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    (tmp_path / "f.csv").write_text(header + "".join(f"L1,C4,7,FIRE {row}\n" for row in rows))
    options = {"forces": tmp_path / "f.csv", "combinations": ["FIRE*"]}
    (result,) = clausula.schedule(
        tmp_path / "m.csv", check="steel-member", grade="S275", required="R15", options=options
    )
    assert (result.status, result.value) == ("fail", pytest.approx(1.339, abs=0.005))


def test_half_an_envelope_is_told(joined):
    table = SAP + "A,0,F Max,-1,0,0,0,0,0\nB,0,F Max,-1,0,0,0,0,0\nB,0,F Min,-2,0,0,0,0,0\n"
    assert "does not have this member under F Min" in said(joined(table)["A"])
    table = SAP.replace("Station", "StepType").replace("Text,m", "Text,Text") + "A,Max,F,-1,0,0,0,0,0\n"
    for options, status, kind in (({}, "pass", "warning"), ({"strict": True}, "invalid", "error")):
        results = joined(table, **options)
        for result in (*results, results["A"]):
            told = [message.kind for message in result.messages if "only the Min rows of F" in message.text]
            assert (result.status, told) == (status, [kind])


@pytest.mark.parametrize(
    ("rows", "seen"),
    [
        # Step, station, shear and moment.
        ("Max 0 -30 0; Max 6 42 0; Min 0 -42 0; Min 6 30 0", False),
        ("Max 0 -30 -30; Max 6 42 -30; Min 0 -42 -42; Min 6 30 -42", False),
        ("Max 0 10 9; Max 6 40 9; Min 0 -40 -4; Min 6 -10 -4", False),  # gravity and uplift
        ("Max 0 40 0; Max 6 40 0; Min 0 -40 0; Min 6 -40 0", False),  # and as great as each other
        ("1 0 -30 -5; 1 6 30 -5; 2 0 -42 -7; 2 6 42 -7", False),
        ("- 0 -42 -9; - 0.0 -42 -9; - 6 42 -9; - 6.00 42 -9", False),
        ("- 0 -42 0; - 0.15 -40 6; - 5.85 40 6; - 6 42 0", False),  # at the faces of the supports
        ("- 0 42 0; - 6 42 0", False),  # end forces under the headings of section forces
        ("- 0 -42 0; - 3 0 63; - 6 42 0", True),
        ("Max 0 -30 0; Max 3 0 63; Max 6 42 0; Min 0 -42 0; Min 3 0 45; Min 6 30 0", True),
        ("Max 0 20 60; Max 3 20 0; Min 0 -20 -60; Min 3 -20 0", True),  # a column that sways both ways
        ("- 0 30 -45; - 3 0 0", True),
        ("- 0 30 60; - 3 10 0", True),
    ],
)
def test_the_stations_must_show_the_greatest_moment(joined, rows, seen):
    header = "Frame,OutputCase,StepType,Station,P,V2,V3,T,M2,M3\nText,Text,Text,m,KN,KN,KN,KN-m,KN-m,KN-m\n"
    table = "".join("A,F,{},{},0,{},0,0,0,{}\n".format(*row.split()) for row in rows.split(";"))
    tables = [header + table, header + table.replace("F,Max", "F Max,").replace("F,Min", "F Min,")]
    tables += [header.replace("Station", "# at") + table] if "Max" in rows else []
    for content in tables:
        (result,) = joined(content)
        assert (result.status, "greatest moment is not in it" in said(result)) == (
            "pass" if seen else "invalid",
            not seen,
        )


def test_robots_nodes_are_stations(joined):
    rows = ("1/ ACC+;0;0;42;0;-9;0", "2/ ACC+;0;0;-30;0;-9;0", "1/ ACC-;0;0;30;0;-12;0", "2/ ACC-;0;0;-42;0;-12;0")
    table = ROBOT + "".join(f"A/ {row}\n" for row in rows)
    assert joined(table)["A"].status == "invalid"
    assert joined(table + "A/ 3/ ACC+;0;0;0;0;50;0\n")["A"].status == "pass"


@pytest.mark.parametrize(
    ("station", "rows", "kind", "status"),
    [
        # Station, axial force, shear and moment.
        ("Node", "3 0 42 0; 4 0 42 0", "", "invalid"),
        ("Node", "3 0 42 42; 4 0 42 -42", "", "invalid"),
        ("Node", "3 0 50 30; 4 0 34 0", "", "invalid"),
        ("Node", "3 2 42 42; 4 2 42 -42", "", "invalid"),  # on a slope
        ("# Node", "3 0 50 30; 4 0 34 0", "", "invalid"),
        ("x [m]", "0 5 4 3; 6 -5 3 0", "", "invalid"),  # the axial force turns, so these are end forces
        ("Node", "3 0 50 30; 4 0 34 0", "end", "invalid"),
        ("Node", "3 0 42 0; 4 0 42 0", "section", "invalid"),
        ("Node", "3 0 4 12; 4 0 -4 0", "", "invalid"),
        ("Node", "3 0 4 12; 4 0 -4 0", "end", "pass"),
        ("Node", "3 0 50 30; 4 0 34 0", "section", "pass"),
        ("x [m]", "0 0 50 30; 1 0 34 0", "", "pass"),
        ("Node", "3 5 4 9; 4 4.5 2 0", "", "pass"),  # the axial force keeps its sign, so these are section forces
        ("Node", "3 0 4 12; 4 0 4 0", "", "pass"),  # and here a constant shear does
    ],
)
def test_end_forces_are_not_taken_for_section_forces(joined, station, rows, kind, status):
    table = f"Beam,L/C,{station},Fx [kN],Fy [kN],Mz [kNm]\n"
    table += "".join(f"A,FIRE,{','.join(row.split())}\n" for row in rows.split(";"))
    keys = {"name": "Beam", "combination": "L/C", "N": "Fx", "V_z": "Fy", "M_y": "Mz", "compression": "positive"}
    (result,) = joined(table, convention=keys | ({"forces": kind} if kind else {}))
    assert (result.status, "greatest moment is not in it" in said(result)) == (status, status == "invalid")


def test_the_column_of_stations_may_be_stated(joined):
    table = "Rod,Knoten,V [kN],M [kNm]\nA,3,-42,-9\nA,4,42,-9\nA,3,-30,-6\nA,4,30,-6\n"
    keys = {"name": "Rod", "V_z": "V", "M_y": "M"}
    assert "greatest moment is not in it" in said(joined(table, convention=keys | {"station": "Knoten"})["A"])
    with pytest.raises(clausula.FileError, match="forces is section or end"):
        joined(table, convention=keys | {"forces": "ends"})


@pytest.mark.parametrize("heading", ["Mz", "Mz kNm", "Mz [t·m]", "Axil [t]", "#REF!", ""])
def test_a_column_that_may_be_a_component_which_the_convention_lacks(joined, heading):
    table = "Rod,Storey,{},M [kNm]\nA,2,9,1\n"
    convention = {"name": "Rod", "M_y": "M"}
    with pytest.raises(clausula.FileError, match="forces that the convention does not name"):
        joined(table.format(heading), convention=convention)
    assert joined(table.format(f"# {heading}"), convention=convention)["A"].value == 0.0001


@pytest.mark.parametrize("name", ["#REF!", "=C4"])
def test_a_broken_formula_does_not_take_a_row_out_of_its_combination(joined, tmp_path, name):
    book = openpyxl.Workbook()
    for row in (SAP + f"A,0,F,-1,0,0,0,0,0\nA,1,{name},-99,0,0,0,0,0").splitlines():
        book.active.append(row.split(","))
    book.save(tmp_path / "f.xlsx")
    with pytest.raises(clausula.FileError, match=f":5:1: {name} is a"):
        joined(tmp_path / "f.xlsx", combinations=["F"])
