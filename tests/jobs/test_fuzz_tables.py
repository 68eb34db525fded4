"""Damaged schedules and force tables get a status or a refusal; respelt ones get the results of clean ones."""

import csv
import io
import random

import openpyxl
import pytest

BAR = """
inputs:
  F: {unit: kN, default: 0 kN}
  M: {unit: kNm, default: 0 kNm}
  L: {unit: m, above: 0}
  kind: {choices: [plain, doubled], default: plain}
check:
  passes: utilisation <= 1
  results: [utilisation]
  forces: {F: max(-N), M: max(abs(M_y))}
rules:
  utilisation: {formula: (if kind == 'plain' then 1 else 2) * (F + M / L) / 1000 kN}
"""
MEMBERS = [["name", "kind", "L [m]"], ["1", "plain", "2.5"], ["2", "doubled", "4"]]
SCHEDULE = [[*row, force] for row, force in zip(MEMBERS, ["F [kN]", "120.5", "900"], strict=True)]
FORCES = {
    "SAP2000": [
        ["Frame", "Station", "OutputCase", "P", "V2", "V3", "T", "M2", "M3"],
        ["Text", "m", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
        *([member, at, "FIRE", "-120.5", "0", "0", "0", "0", "15"] for member in "12" for at in "03"),
    ],
    "ETABS": [
        ["Story", "Column", "Unique Name", "Output Case", "P", "V2", "V3", "T", "M2", "M3"],
        ["", "", "", "", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
        *(["S1", f"C{member}", member, "FIRE", "-120.5", "0", "0", "0", "0", "15"] for member in "12"),
    ],
    "Robot": [
        ["Bar/Node/Case", "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"],
        *([f"{member}/ {at}/ 7 (C)", "120.5", "0", "0", "0", "15", "0"] for member in "12" for at in "03"),
    ],
}
JUNK = [
    *("", " ", "-", '"', "\n", "\x00", "\ufeff", "#", "=1+1", "%", "/", "()", "[kN]", "²", "٣", "x" * 300),
    *("0", "-0", "-5", "1.250", "1,250", "1 250,5", "1e99", "1e999", "1e-320", "nan", "inf", "9" * 40, "3 kN", "3 m"),
    *("name", "check", "annex", "es", "bar", "kind", "L", "F [m]", "checks/bar:F", "utilisation", "kN", "Story"),
]
CODES = {"pass": 0, "fail": 1, "out-of-scope": 3, "invalid": 2}  # from best to worst


def damaged(table, draw):
    rows = [list(row) for row in table]
    for _ in range(draw.randint(1, 3)):
        row = draw.choice(rows)
        at = draw.randrange(len(row) + 1)
        match draw.randrange(8):
            case 0:
                rows.insert(draw.randrange(len(rows) + 1), list(row))
            case 1 if len(rows) > 1:
                rows.remove(row)
            case 2:
                for each in rows:
                    del each[at : at + 1]
            case 3:
                row[at : draw.choice([at + 1, None])] = []
            case 4:
                row.insert(at, draw.choice(JUNK))
            case _:
                row[at : at + 1] = [draw.choice(JUNK)]
    return rows


def as_text(rows, draw):
    text = io.StringIO()
    quoting = draw.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    csv.writer(text, delimiter=draw.choice(",;\t|"), quoting=quoting).writerows(rows)
    return text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]), "replace")


def as_workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([float(cell) if cell in ("0", "-5", "1e99") else cell.replace("\x00", "") for cell in row])
    book.save(content)
    return content.getvalue()


def saved(rows, draw):
    return as_workbook(rows) if draw.random() < 0.1 else as_text(rows, draw)


def corrupted(content, draw):
    at = draw.randrange(len(content) + 1)
    return content[:at] + draw.randbytes(draw.randrange(3)) + content[at + draw.choice([0, 1, 10**6]) :]


def respelt(table, draw):
    """The same table with a title, empty rows and columns, padding and perhaps decimal commas."""
    mark, margin = draw.choice(".,"), [""] * draw.randrange(3)
    rows = [["Fire design"], []] * draw.randrange(2)
    for row in table:
        rows += [margin + [cell.replace(".", mark) + " " * draw.randrange(2) for cell in row]]
        rows += [[""] * len(row)] * draw.randrange(2)
    return rows


@pytest.fixture
def check(cli, office, tmp_path):
    folder = office(BAR, "checks/bar.yaml")

    def run(members, forces=None):
        (tmp_path / "members.csv").write_bytes(members)
        (tmp_path / "forces.csv").write_bytes(forces or b"")
        joined = [] if forces is None else ["--forces", tmp_path / "forces.csv", "--combinations", "*"]
        ran = cli("check", tmp_path / "members.csv", "check=bar", "--clauses", folder, "--json", *joined)
        results = ran.json["results"]
        worst = max((result["status"] for result in results), key=list(CODES).index)
        assert ran.code == CODES[worst], (members, forces, ran.out)
        assert all(result["messages"] for result in results if result["status"] == "invalid")
        return [result["values"].get("utilisation", {}).get("value") for result in results]

    return run


@pytest.mark.parametrize("program", ["", *FORCES])
def test_a_damaged_table_gets_a_status(check, program):
    draw, checked = random.Random(program), 0
    for _ in range(100):
        content = saved(damaged(FORCES.get(program, SCHEDULE), draw), draw)
        content = corrupted(content, draw) if draw.random() < 0.2 else content
        members = damaged(MEMBERS, draw) if draw.random() < 0.2 else MEMBERS
        checked += any(check(as_text(members, draw), content) if program else check(content))
    assert 20 < checked < 100  # the damage neither stops every file at the door nor spares them all


@pytest.mark.parametrize("program", ["", *FORCES])
def test_a_respelt_table_gets_the_same_results(check, program):
    draw = random.Random(program)
    expected = [(120.5 + 15 / 2.5) / 1000, 2 * (120.5 + 15 / 4) / 1000] if program else [0.1205, 1.8]
    for _ in range(25):
        tables = (MEMBERS, FORCES[program]) if program else (SCHEDULE,)
        assert check(*(saved(respelt(table, draw), draw) for table in tables)) == pytest.approx(expected)
