"""The package works away from its checkout."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from conftest import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def wheel(folder):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT], check=True)
    return next(folder.glob("clausula-*.whl"))


def git_url(folder):
    for name in ("engine", "clauses", "docs", "examples", "grammar"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "test"]):
        subprocess.run(["git", *command], cwd=folder, check=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.slow
@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_runs_the_example(source, tmp_path):
    target, made = tmp_path / "target", tmp_path / "made"
    made.mkdir()
    subprocess.run([*PIP, "install", *OFFLINE, "--target", target, source(made)], check=True)
    shutil.copy(ROOT / "examples" / "galvanized-column.yaml", tmp_path)

    def run(*command):
        environment = os.environ | {"PYTHONPATH": str(target)}
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True).stdout

    where = run(sys.executable, "-c", "from clausula.language.resources import shipped; print(shipped('clauses'))")
    assert Path(where.decode().strip()).is_relative_to(target.resolve())
    # What `clausula site` reads besides the clauses.
    for part in (
        "docs/site.md",
        "examples/galvanized-column.yaml",
        "reference/mkdocs.yml",
        "reference/theme/main.html",
    ):
        assert (target / "clausula" / part).is_file()
    (result,) = json.loads(run(target / "bin" / "clausula", "check", "galvanized-column.yaml", "--json"))["results"]
    # Espinós, Romero and Tundidor (2023), 4.2.4.
    assert result["values"]["theta_a"]["value"] == pytest.approx(516.84, abs=0.1)
