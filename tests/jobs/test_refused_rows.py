"""Refused rows and waived limits are told with each row's values, without a run for each."""

import pytest

import clausula
from clausula.jobs import batches

GUARDED = """
inputs:
  x: {unit: mm, above: 0}
  y: {unit: mm, default: 1 mm}
  covered: {choices: ['yes', 'no'], default: "'no'"}
  extra: {unit: mm}
tables: {factors: {keys: {x: linear}, rows: "x[mm] k\\n2 1\\n90 2"}}
rules:
  k: {table: factors}
  utilisation:
    formula: k * sqrt((70 mm - x) / 1 mm) + (if y > 8 mm then extra / y else 0)
    valid:
      - {that: x <= 40 mm or y <= 2 mm, unless: covered == 'yes'}
      - {that: y != 5 mm, else: invalid}
"""
ROWS = [
    (x, y, covered)
    for x in ("1", "1.5", "30", "45", "47", "75", "78", "95", "-3", "-4")
    for y in "1359"
    for covered in ("yes", "no")
    if x[0] != "-" or y in "13"
]


@pytest.fixture
def run(office, tmp_path):
    folder = office(GUARDED, "checks/guarded.yaml")

    def schedule(rows):
        lines = (f"M{at},{','.join(row)}\n" for at, row in enumerate(rows))
        (tmp_path / "rows.csv").write_text("name,x [mm],y [mm],covered\n" + "".join(lines), "utf-8")
        return clausula.schedule(tmp_path / "rows.csv", check="guarded", clauses=folder)

    return schedule


def beside(result):
    return sorted(message.text for message in result.messages if message.kind in ("error", "limit", "warning"))


def test_each_row_is_told_what_it_would_be_alone(run):
    results = run(ROWS)
    for row, result in enumerate(results):
        assert (result.status, beside(result)) == (results[row].status, beside(results[row])), ROWS[row]
    texts = " ".join(text for result in results for text in beside(result))
    assert all(words in texts for words in ("x = 47 mm", "x = 1.5 mm", "waived", "x = -4 mm", "extra is missing"))


def test_rows_refused_alike_share_one_run(run, monkeypatch):
    runs = []
    monkeypatch.setattr(batches, "objections", lambda plan, real=batches.objections: runs.append(1) or real(plan))
    monkeypatch.setattr(batches, "run_member", None)
    results = run([(f"{41 + at / 10}", "3", covered) for at in range(100) for covered in ("yes", "no")])
    assert len({beside(result)[0] for result in results}) == 200
    assert len(runs) == 1
