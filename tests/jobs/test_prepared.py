"""A prepared check pickles, and maps over a Dask DataFrame."""

import pickle
import re
import shutil
import subprocess
import sys

import pandas as pd
import pytest

import clausula
from conftest import ROOT


def test_it_runs_in_a_process_that_lacks_its_clause_files(office):
    folder = office("inputs: {F: {unit: kip}}\nrules: {utilisation: {formula: F / 10 kN}}", "checks/own.yaml")
    packed = pickle.dumps(clausula.prepare("own", clauses=folder))
    shutil.rmtree(folder)
    code = "import pickle, sys; print(*pickle.load(sys.stdin.buffer)({'F [kN]': [5, 20]})['status'])"
    assert subprocess.run([sys.executable, "-c", code], input=packed, capture_output=True).stdout.split() == [
        b"pass",
        b"fail",
    ]


def test_each_row_of_a_frame_has_its_own_status(column):
    check = clausula.prepare(
        "steel-member", **{name: column[name] for name in ("grade", "finish", "required", "l_fi_y", "l_fi_z")}
    )
    members = pd.DataFrame(
        {"section": ["HEB 120", "HEB 121", "HEB 120"], "N_fi_Ed [kN]": [135.52, 1, None]}, index=[7, 8, 9]
    )
    results = check(members)
    assert results["status"].to_dict() == {7: "pass", 8: "invalid", 9: "invalid"}
    # Independent calculation from the standard's text.
    assert results.loc[7, "utilisation"] == pytest.approx(0.7506, abs=0.0001)
    assert "HEB 120" in results.loc[8, "message"]
    assert list(check(members.iloc[:0]).columns) == list(results.columns)
    with pytest.raises(ValueError, match="needs its unit"):
        check(members.rename(columns={"N_fi_Ed [kN]": "N_fi_Ed"}))


def test_the_recipe_in_the_manual_on_a_local_cluster(tmp_path):
    (recipe,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/speed.md").read_text("utf-8"), re.S)
    (tmp_path / "study.py").write_text(recipe)
    ran = subprocess.run([sys.executable, "study.py"], cwd=tmp_path, capture_output=True, text=True, check=True)
    shares = dict(re.findall(r"(\w+) +(0\.\d+)", ran.stdout))
    # The column carries 180.55 kN (independent calculation), 1.5 standard deviations above the mean load.
    assert {name: float(share) for name, share in shares.items()} == pytest.approx(
        {"pass": 0.933, "fail": 0.067}, abs=0.01
    )
