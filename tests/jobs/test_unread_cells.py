"""A schedule's numbers are read as the engineer sees them, or refused: none is passed over or taken for another."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest

import clausula

BAR = """
inputs:
  F: {unit: kN, default: 0 kN, signed: yes, aliases: [carga]}
  M: {unit: kNm, default: 0 kNm}
  L: {unit: m, default: 1 m}
  k: {default: 1}
  kind: {choices: [plain, doubled], default: plain, aliases: [transversal]}
rules:
  utilisation: {formula: (if kind == 'plain' then k else 2) * (abs(F) + M / L) / 1000 kN}
"""
COLUMN = {"check": "steel-member", "section": "HEB 200", "grade": "S275", "required": "R15", "restrained": "yes"}
COLUMN |= {"l_fi_y": "3 m", "l_fi_z": "3 m"}
PENDING, BY_EXCEL, BY_LIBREOFFICE = 'calcId="124519" fullCalcOnLoad="1"', 'calcId="191029"', 'refMode="A1"'


@pytest.fixture
def book(tmp_path):
    def write(rows, formats=None, merged=(), results=None, calculation=PENDING):
        """`results` are saved with the formulas of those cells, and `calculation` are the workbook's settings."""
        made, content = openpyxl.Workbook(), io.BytesIO()
        for row in rows:
            made.active.append(row)
        for cell, number_format in (formats or {}).items():
            made.active[cell].number_format = number_format
        for cells in merged:
            made.active.merge_cells(cells)
        made.save(content)
        with zipfile.ZipFile(content) as source, zipfile.ZipFile(tmp_path / "members.xlsx", "w") as target:
            for name in source.namelist():
                part = re.sub("<calcPr[^>]*>", f"<calcPr {calculation}/>", source.read(name).decode())
                for cell, result in (results or {}).items():
                    saved = rf'<c r="{cell}" t="{"str" if isinstance(result, str) else "n"}">\1<v>{result}</v></c>'
                    part = re.sub(rf'<c r="{cell}"[^>]*>(<f>.*?</f>).*?</c>', saved, part)
                target.writestr(name, part)
        return tmp_path / "members.xlsx"

    return write


@pytest.fixture
def bars(office):
    folder = office(BAR, "checks/bar.yaml")
    return lambda path, **given: clausula.schedule(path, check="bar", clauses=folder, **given)


def said(result):
    return " | ".join(message.text for message in result.messages)


ACTIONS = """
My kNm | My,fi | M_y kN·m | Mx | Mt | M3 | V2 | Fz | P | Q | Nd | Nfi | Axil | AXIL KN | Flector | Momento |
Flector [t·m] | Flector (mT) | Flector Tn.m | Mf [m·t] | Mf (tm) | Axil [t] | Axil (Tn) | Axil [kg] | Axial kips |
Moment [kip-ft] | Moment (k-ft) | Axial [lb] | Cortante | Esfuerzo | Reacción | Carga planta | Peso propio |
Dead weight | Weight [kN] | Peso kN | Peso [kg/m2] | Peso kg/m2 | q [kN/m] | w (kg/m) | N (min) | M (max) |
Pilar [t] | Planta 1 | Total | Valor | Temp. acero [°C] | Normalkraft | Unnamed: 3 | Columna1 | [kNm] | ? | 0 | |
#REF! | #¡REF! | #REF! [kNm] | #ref! | #N/A | #N/D | #VALUE! | #¡VALOR! | #DIV/0! | #¡DIV/0! | #NAME? | #¿NOMBRE? |
#NUM! | #¡NUM! | #NULL! | #¡NULO! | #SPILL! | #¡DESBORDAMIENTO! | #CALC! | #BEZUG! | #Â¡REF! | ##### | Err:502 | =A1
"""
HARMLESS = """
Storey | storey | Story | Floor | Planta | Nivel | Nº | N° plano | No. | Item | Qty | Quantity | Cantidad | Uds. |
Weight | Weight [kg] | Weight kg | Unit weight (kg/m) | Total weight [t] | Peso (kg) | Peso total [Tn] | PESO KG/M |
Price | Precio [€] | Precio unitario (€/kg) | Cost USD | Importe | Oferta [€] | Drawing no | Rev | Fase | Lote | Eje |
Nudo inicial | StoreyNumber | Altura m | Vuelo [m] | Pintura (m2) | Fecha | Observaciones | Unidades |
# | # My kNm | #Axil [kN] | # ojo! | #Nd | #NOTES
"""


@pytest.mark.parametrize("heading", [heading.strip() for heading in ACTIONS.split("|")])
def test_a_column_of_numbers_that_could_be_an_action(members_csv, heading):
    with pytest.raises(clausula.FileError, match=r"members.csv:1:2: the column .*start its heading with #"):
        clausula.schedule(members_csv(f"name;{heading};N_fi_Ed [kN]\nP3;72;400\n"), **COLUMN)


@pytest.mark.parametrize("heading", [heading.strip() for heading in HARMLESS.split("|")])
def test_a_column_of_numbers_that_is_plainly_no_action(members_csv, heading):
    (result,) = clausula.schedule(members_csv(f"name;N_fi_Ed [kN];{heading}\nP3;400;72\n"), **COLUMN)
    assert result.value == clausula.check(COLUMN["check"], **dict([*COLUMN.items()][1:]), N_fi_Ed="400 kN").value
    assert ("Columns that are not inputs" in said(result)) != heading.startswith("#")


@pytest.mark.parametrize(
    ("cell", "refused"),
    [
        *((cell, True) for cell in ("-7,2", "1.250", "1 250", "7e1", "±72", "(72)", "72/-30", "=0.6*120")),
        *((cell, True) for cell in ("7.2 t·m", "7,2 mT", "16 kips", "4 t", "72kNm", "400 kN aprox.")),
        *((cell, True) for cell in ("M=72 kNm", "aprox. 72", "400 C", "400 (T)")),
        *((cell, False) for cell in ("0", "0,00", "see plan", "2 coats", "3A", "2024-01-05", "12 mm", "5 €")),
    ],
)
def test_the_cells_of_an_unknown_column(bars, members_csv, cell, refused):
    path = members_csv(f"name;F [kN];Other\nA;100;tbd\nB;100;{cell}\n")
    if refused:
        with pytest.raises(clausula.FileError, match="'Other' is not an input"):
            bars(path)
    else:
        assert bars(path).status.tolist() == ["pass", "pass"]


def test_a_data_frames_index_is_no_action(bars, members_csv):
    assert bars(members_csv(",name,F [kN]\n0,A,100\n2,B,100\n5,C,100\n")).status.tolist() == ["pass"] * 3
    with pytest.raises(clausula.FileError, match="column 1, with no heading,"):
        bars(members_csv(",name,F [kN]\n72,A,100\n30,B,100\n45,C,100\n"))


def test_forces_under_the_alias_of_a_choice(bars, members_csv):
    assert bars(members_csv("name,F [kN],Transversal [kN]\nA,100,5000\n"))["A"].status == "invalid"


def test_a_check_with_no_verdict_has_no_actions(members_csv, office):
    folder = office("inputs: {side: {unit: m}}\nrules: {area: {unit: m^2, formula: side^2}}", "checks/square.yaml")
    (result,) = clausula.schedule(members_csv("side [m],Other\n3,72\n"), check="square", clauses=folder)
    assert result.status == "ok" and "not inputs: Other" in said(result)


@pytest.mark.parametrize(
    ("header", "options", "words"),
    [
        (["name", "F [kN]", "#REF!", "k"], {}, "a spreadsheet's error"),
        (["name", "F [kN]", None, "k"], {"merged": ["B1:C1"]}, "column 3, with no heading"),
        (["name", "F [kN]", "=Loads!A1", "k"], {"results": {"C1": 0}}, "could be an action"),
    ],
)
def test_a_workbooks_heading_that_says_nothing(bars, book, header, options, words):
    with pytest.raises(clausula.FileError, match=words):
        bars(book([header, ["A", 100, 72, 1]], **options))


@pytest.mark.parametrize(
    ("formula", "result", "calculation", "value"),
    [
        ("=0.6*120", 0, PENDING, None),
        ("=SUM(C2:D2)", 0, PENDING, None),
        ("=SUM(C2:D2)", 50, 'fullCalcOnLoad="true"', None),
        ('=IF(C2>0,C2,"")', "", PENDING, None),
        ("=D2", 0, PENDING, None),
        ("=SUM(C2:D2)", 0, 'calcId="191029" calcMode="manual" calcOnSave="0"', None),
        ("=0.6*$C$2", 0, BY_EXCEL, None),
        ("=0.6*C2", 0, BY_LIBREOFFICE, None),
        ("=SUM(C2:D2)", 0, BY_LIBREOFFICE, None),
        ("=B2", 0, PENDING, None),
        ("=-(C2+D2)/-2.5*1.25", 180, PENDING, 0.18),
        ("=0*C2", 0, PENDING, 0),
        ("=SUM(C2:D2)", 360, BY_EXCEL, 0.36),
        ("=SUM(C2:D2)", 360, BY_LIBREOFFICE, 0.36),
        ("=MIN(C2,0)", 0, BY_EXCEL, 0),
        ('=IF(C2<0,C2,"")', "", BY_EXCEL, 0),
    ],
)
def test_a_formula_counts_only_if_it_was_calculated(bars, book, formula, result, calculation, value):
    rows = [["name", "F [kN]", "# G", "# Q"], ["A", formula, 120, "=2*C2"]]
    results = {"B2": result, "D2": 240 if value is not None else 0}
    (found,) = bars(book(rows, results=results, calculation=calculation))
    assert (found.status, found.value) == ("invalid" if value is None else "pass", value)
    assert ("is a formula with no saved result" in said(found)) == (value is None)


def test_a_column_fails_under_the_moment_that_its_formula_holds(book):
    rows = [["name", "N_fi_Ed [kN]", "M_y_fi_Ed [kNm]"], ["P3", 400, "=0.6*120"]]
    assert clausula.schedule(book(rows, results={"C2": 0}), **COLUMN)["P3"].status == "invalid"
    (result,) = clausula.schedule(book(rows, results={"C2": 72}), **COLUMN)
    assert (result.status, result.value) == ("fail", pytest.approx(1.281, abs=0.005))


@pytest.mark.parametrize(
    ("heading", "number_format", "value"),
    [
        *(
            ("F [kN]", shown, None)
            for shown in ('0.0 "t"', '0" MN"', r"0\ \t", 'General" kips"', "#,##0 [$Tn]", '"t "0')
        ),
        *(
            ("F [kN]", shown, None)
            for shown in ('0 "kN m"', '0 "kN/m"', '0.0,"kN"', "0.0,", '[>99]0" MN";0" kN"', "0%")
        ),
        ("M [kNm]", '0.0" t·m"', None),
        ("L [cm]", '0 "mts"', None),
        ("k", '0 "kN"', None),
        *(
            ("F [kN]", shown, 0.5)
            for shown in ('0.0 "kN"', r"0\ \K\N", '0 "kN (comp.)"', '"F = "0', "0.00E+00", '0"*"')
        ),
        *(("F [kN]", shown, 0.5) for shown in ("#,##0.00;[Red]-#,##0.00", '_(* #,##0_);_(* (#,##0);_(* "-"??_);_(@_)')),
        ("F [N]", '0.0,"kN"', 0.0005),
        ("M [kNm]", '0.0" kN·m"', 0.5),
        ("F", '0 "kN"', 0.5),
        ("k", '0 "times"', 0),
    ],
)
def test_a_number_format_shows_the_unit_of_its_heading(bars, book, heading, number_format, value):
    # Enough rows to run as an array, of which only the second has the format.
    rows = [["name", heading], *([name, 500 + at] for at, name in enumerate("ZABCD", -1))]
    results = list(bars(book(rows, {"B3": number_format})))
    assert (results[1].status, results[1].value) == ("invalid" if value is None else "pass", value)
    assert heading == "F" or [result.status for result in results[2:]] == ["pass"] * 3


def test_a_number_format_is_held_to_a_row_of_units_and_betrays_a_force(bars, book):
    (result,) = bars(book([["name", "F"], [None, "kN"], ["A", 40]], {"B3": '0 "t"'}))
    assert "F = 40 t is shown by its number format in another unit than its heading's kN" in said(result)
    with pytest.raises(clausula.FileError, match="holds forces"):
        bars(book([["name", "F [kN]", "Weight"], ["A", 40, 9]], {"C2": '0 "kN"'}))
    with pytest.raises(clausula.FileError, match="could be an action"):
        bars(book([["name", "F [kN]", "Axil [t]"], ["A", 40, 9]], {"C2": '0 "métricas"'}))


def test_ordinals_and_dates_stay_harmless(book):
    rows = [["name", "N_fi_Ed [kN]", "Planta", "Entrega"], ["P3", 400, 2, datetime.date(2024, 1, 5)]]
    (result,) = clausula.schedule(book(rows, {"C2": '0"º"'}), **COLUMN)
    assert result.status == "pass" and "not inputs: Planta, Entrega" in said(result)


FIRST = "name,kind,F [kN],M [kNm]\nA,plain,20,15\n"


@pytest.mark.parametrize(
    "content",
    [
        FIRST + "\nmember,kind,M [kNm],F [kN]\nB,plain,63,20\n",
        FIRST + "Viga,kind,M [kNm],F [kN]\nB,plain,63,20\n",
        FIRST + ",kind,M [kNm],F [kN]\nB,plain,63,20\n",
        FIRST + " NAME ,KIND,m (kNm),f (kN)\nB,plain,63,20\n",
        FIRST + "2,kind,M [kNm],F [kN]\nB,plain,63,20\n",
        FIRST + "# beams,kind,M,F\nB,plain,63,20\n",
        FIRST + "Viga,Tipo,Flector,Axil\nB,plain,63,20\n",
        FIRST + "\nViga,,Axil\nB,,63\n",
        FIRST + "Viga,,Axil [t]\nB,,63\n",
        FIRST + ",,MN,MNm\nB,plain,63,20\n",
        FIRST + ",,,[t·m]\nB,plain,63,20\n",
        FIRST + "A,plain,20,15\n" * 600 + "Beams\nViga,kind,M [kNm],F [kN]\nB,plain,63,20\n",
        "name,kind\nA1,plain\nPieza,kind,F [kN]\nB,plain,2000\n",
        "name,F\nA,20 kN\nPieza,M\nB,20 kNm\n",
        # The second has more headings, and the first would pass for its title.
        "name,F [kN]\nB,2000\n\n" + FIRST,
        "Viga,F,M\n,kN,kNm\nB,2000,1\n\n" + FIRST,
    ],
    ids=lambda content: content.replace(FIRST, "")[-50:],
)
def test_a_second_table_whatever_its_first_heading(bars, members_csv, content):
    with pytest.raises(clausula.FileError, match="a second table starts here"):
        bars(members_csv(content))


def test_a_second_table_of_beams_with_its_columns_swapped(members_csv):
    first, second = (
        "name,V_z_fi_Ed [kN],M_y_fi_Ed [kNm]\nV1,20,15\n",
        "member,M_y_fi_Ed [kNm],V_z_fi_Ed [kN]\nV2,63,20\n",
    )
    beam = {"check": "steel-member", "section": "IPE 240", "grade": "S275", "required": "R15", "restrained": "yes"}
    with pytest.raises(clausula.FileError, match=":4:1: a second table"):
        clausula.schedule(members_csv(f"{first}\n{second}"), **beam)
    assert clausula.schedule(members_csv(second), **beam)["V2"].value == pytest.approx(1.922, abs=0.005)


@pytest.mark.parametrize(
    ("rows", "statuses"),
    [
        ("B,plain,tbd,pending\nC,plain,1,1\n", ["invalid", "pass"]),
        ("B,,n/a,n/a\nC,plain,1,1\n", ["invalid", "pass"]),
        ("B,,#REF!,#N/A\nC,plain,1,1\n", ["invalid", "pass"]),
        ("L,,x,\nC,plain,1,1\n", ["invalid", "pass"]),
        ("M,doubled,,\nC,plain,1,1\n", ["pass", "pass"]),
        (FIRST, ["pass"]),
    ],
)
def test_a_row_with_no_numbers_is_not_always_a_header(bars, members_csv, rows, statuses):
    assert bars(members_csv(FIRST + rows)).status.tolist() == ["pass", *statuses]


@pytest.mark.parametrize("title", ["Name,Block 3\nRef,2024\n", "Project,Mark,Date,Author\nHall,B,2024,JS\n", ",,F,M\n"])
def test_a_title_block_is_not_a_table(bars, members_csv, title):
    assert bars(members_csv(title + FIRST)).names == ["A"]
