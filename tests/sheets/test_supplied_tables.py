"""A loading table, in the layouts in which assessments print it."""

import csv

import openpyxl
import pytest

import clausula

THETAS = ("400", "500", "600")
# Made up. By family and period, a row for each section factor.
CELLS = {
    ("beam", 30): {"100": ("0.40", "0.30", "0.25"), "200": ("0.70", "0.55", "0.45")},
    ("beam", 60): {"100": ("1.10", "0.85", "0.65"), "200": ("1.90", "1.45", "1.15")},
    ("column", 30): {"100": ("0.45", "0.35", "0.28"), "200": ("0.80", "0.60", "0.50")},
    ("column", 60): {"100": ("1.20", "0.95", "0.75"), "200": ("", "1.65", "1.25")},
}
SPANISH = {"beam": "Vigas de sección abierta", "column": "Pilares de sección abierta"}
HEADER = ["family", "required", "A_p_V [1/m]", *(f"{theta} degC [mm]" for theta in THETAS)]
WIDE = [
    HEADER,
    *([f"open-{kind}", f"R{time}", a, *row] for (kind, time), rows in CELLS.items() for a, row in rows.items()),
]


def blocks(head, cell=str, only=None):
    return [
        line
        for (kind, time), rows in CELLS.items()
        if only in (None, time)
        for line in (*head(kind, time), *([a, *map(cell, row)] for a, row in rows.items()), [])
    ]


def english(kind, time):
    yield [f"I-section {kind}s, fire resistance period {time} minutes"]
    yield ["Section factor (m-1)", "Thickness (mm) for a design temperature of"]
    yield ["", *(f"{theta}°C" for theta in THETAS)]


def spanish(kind, time):
    yield from ([f"{SPANISH[kind]} - R {time}"], ["Espesor mínimo (mm)"])
    yield ["Masividad (m-1)", *(f"{theta} ºC" for theta in THETAS)]


def corner(kind, time):
    yield from ([SPANISH[kind]], [f"Resistencia al fuego: {time} min"], ["Factor de sección (m-1)", "Espesor (µm)"])
    yield ["Temperatura crítica (°C)", *THETAS]


def untimed(kind, _time):
    yield from ([f"I-section {kind}s"], ["Hp/A (1/m)", *(f"{theta} °C" for theta in THETAS)], ["", "mm", "mm", "mm"])


def comma(cell):
    return cell.replace(".", ",")


LONG = [[*row[:3], theta, cell] for row in WIDE[1:] for theta, cell in zip(THETAS, row[3:], strict=True)]
LAYOUTS = {
    "wide": (WIDE, ",", "utf-8"),
    "long": ([[*HEADER[:3], "temperature [degC]", "thickness [mm]"], *LONG], ",", "utf-16"),
    "blocks": (blocks(english), ",", "utf-8-sig"),
    "bloques": (blocks(spanish, comma), ";", "cp1252"),
    "tabs": (blocks(spanish, comma), "\t", "utf-8"),
    "corner": (blocks(corner, lambda cell: cell and f"{float(cell) * 1000:.0f}"), ";", "utf-8"),
}


@pytest.fixture
def saved(tmp_path):
    def save(rows, delimiter=",", encoding="utf-8"):
        with (tmp_path / "paint.csv").open("w", newline="", encoding=encoding) as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
        return tmp_path / "paint.csv"

    return save


def read(path, family="open-beam", required="R60", factor=150, theta=550, **more):
    given = {"family": family, "required": required, "A_p_V": f"{factor} 1/m", "theta_d": f"{theta} degC"}
    return clausula.evaluate("materials/product:d_p_table", product=path, **given, **more)


def said(result, *kinds):
    return " ".join(message.text for message in result.messages if message.kind in kinds)


def assert_whole(path):
    for (kind, time), rows in CELLS.items():
        for factor, row in rows.items():
            found = [read(path, f"open-{kind}", f"R{time}", factor, theta) for theta in THETAS]
            assert [it.value for it in found] == [pytest.approx(float(cell)) if cell else None for cell in row]
            assert not said(found[-1], "warning")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_cell_is_read_under_its_keys(saved, layout):
    assert_whole(saved(*LAYOUTS[layout]))


def test_a_sheet_for_each_period(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Primer: any"])
    for time in (30, 60):
        sheet = book.create_sheet(f"{time} min")
        for row in blocks(untimed, lambda cell: float(cell) if cell else None, time):
            sheet.append(row)
    book.save(tmp_path / "paint.xlsx")
    assert_whole(tmp_path / "paint.xlsx")
    assert "Sheets not read: Sheet" in said(read(tmp_path / "paint.xlsx"), "note")


def test_the_safe_cell_is_taken_and_shown(saved):
    found = read(saved(WIDE), required="R45", factor=100.1, theta=599)
    (step,) = (step for step in found.trace if step.table_rows)
    assert (found.value, step.table.printed[step.table_rows[0]]) == (
        1.45,
        ("E5", "open-beam", "60", "500", "200", "1.45"),
    )
    assert read(saved(WIDE), factor=20, theta=900).value == pytest.approx(0.65)
    assert read(saved(WIDE), interpolation="yes").value == pytest.approx((0.85 + 0.65 + 1.45 + 1.15) / 4)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"family": "open-column", "theta": 450}, "blank in cell D9"),
        ({"family": "open-column", "theta": 450, "interpolation": "yes"}, "blank in cell D9"),
        ({"family": "hollow-column"}, "hollow-column"),
        ({"required": "R90"}, "90"),
        ({"factor": 201}, "201"),
        ({"theta": 399}, "399"),
    ],
)
def test_nothing_is_read_beyond_the_table(saved, given, words):
    found = read(saved(WIDE), **given)
    assert (found.status, found.value, words in said(found, "limit")) == ("out-of-scope", None, True)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([row[1:] for row in WIDE], "nothing says which family"),
        ([[cell.replace(" [mm]", "") for cell in HEADER], *WIDE[1:]], "needs its unit"),
        ([*WIDE, [*WIDE[1][:3], "0.9", "0.8", "0.7"]], "are for the same case"),
        ([*WIDE[:-1], [cell for cell in WIDE[-1] if cell]], "fewer cells than the header"),
        ([*WIDE, ["open-beam", "R90", "100", "2.0", "#REF!", "1.0"]], ":10:5: d_p = #REF!"),
        ([HEADER, ["open-beam", "R60", "200", "1.900", "1.450", "1.150"]], "ambiguous"),
        ([[*HEADER[:3], *HEADER[:2:-1]], *WIDE[1:]], "run the wrong way with theta"),
        ([HEADER], "no table"),
    ],
)
def test_a_table_that_might_be_misread_is_refused(saved, rows, words):
    found = read(saved(rows))
    assert (found.status, words in said(found, "error")) == ("invalid", True), said(found, "error")


@pytest.mark.parametrize(("cell", "words"), [("0.145", "E5 < E4"), ("1450", "usual range")])
def test_a_slipped_digit_is_warned_of(saved, cell, words):
    assert words in said(read(saved([[cell if it == "1.45" else it for it in row] for row in WIDE])), "warning")


def test_a_path_is_seen_from_the_file_that_names_it_and_is_never_written_over(cli, saved, tmp_path):
    table = saved(WIDE)
    (tmp_path / "members.csv").write_text("name,product\nB1,paint.csv\n", "utf-8")
    given = "check=steel-protection section=IPE400 required=R60 theta_cr=500degC member_type=beam".split()
    assert cli("check", tmp_path / "members.csv", *given, "--json").result["values"]["d_p"]["value"] == 1.45
    assert cli("check", tmp_path / "members.csv", *given, "--out", table).code == 2
    assert "d_p" not in table.read_text("utf-8")
    assert "paint.csv" in cli("check", *given, "product=nowhere/paint.csv").out


def test_a_clause_file_reads_no_file(cli, office, saved):
    example = f"{{given: {{product: '{saved(WIDE)}', family: open-beam}}, expect: {{d_p_table: 1 mm}}, source: x}}"
    ran = cli("lint", office(f"use: {{materials/product: [d_p_table]}}\nexamples: [{example}]"))
    assert (ran.code, "cannot read" in " ".join(ran.out.split())) == (1, True)


def test_a_column_of_structural_materials_is_passed_over(tmp_path, column):
    (tmp_path / "members.csv").write_text("name,Material\nA,S275JR\nB,A992\n", "utf-8")
    results = clausula.schedule(tmp_path / "members.csv", check="steel-member", **column)
    assert (results.status.tolist(), results.messages[0].text) == (
        ["pass"] * 2,
        "Columns that are not inputs: Material",
    )
