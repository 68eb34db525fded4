"""The construct of docs/architecture.md, added as it says: one class, and its name among the bodies."""

import json
import os
import re
import shutil
import subprocess
import sys

from conftest import ROOT

CLAUSE = """
title: Hold
inputs: {x: {unit: m}}
rules:
  y: {unit: m, clamp: {of: x, low: 1 m, high: 2 m}}
"""


def test_it_is_read_checked_computed_shown_and_in_the_schema(tmp_path, office):
    package = tmp_path / "engine" / "clausula"
    shutil.copytree(ROOT / "engine" / "clausula", package)
    shutil.copytree(ROOT / "grammar", tmp_path / "grammar")
    code = re.search(r"```python\n(.*?)```", (ROOT / "docs" / "architecture.md").read_text("utf-8"), re.S)[1]
    (package / "constructs" / "clamp.py").write_text(code, "utf-8")
    with (package / "constructs" / "__init__.py").open("a") as registry:
        registry.write("from clausula.constructs.clamp import Clamp\nBODIES[Clamp.KEY] = Clamp\n")

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(package.parent)}
        ran = subprocess.run(
            [sys.executable, "-m", "clausula", *arguments], env=environment, capture_output=True, text=True
        )
        return ran.stdout + ran.stderr

    office(CLAUSE)
    assert json.loads(run("eval", "office/1:y", "x=5m", "--json"))["results"][0]["values"]["y"]["value"] == 2
    assert "y = x, held between 1 m and 2 m" in run("show", "office/1:y")
    assert "Needs: office/1:x" in run("show", "office/1:y")
    assert "The least value" in run("schema")
    office(CLAUSE.replace("2 m", "2 kN"))
    assert "must be a length" in run("eval", "office/1:y", "x=5m")
