import json
import os
import tempfile
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest

from clausula.cli.main import run

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "tests" / "constructs" / "samples"


def pytest_configure(config):
    # Workers inherit the folder, so the catalogue is compiled once a run and the user's cache is left alone.
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="clausula-tests-")
        config.add_cleanup(folder.cleanup)
        os.environ["CLAUSULA_CACHE"] = folder.name


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def result(self):
        (only,) = self.json["results"]
        return only


@pytest.fixture
def cli(capsys):
    """Run a command line in this process."""

    def command(*arguments):
        code = run([str(argument) for argument in arguments])
        return Ran(code, *capsys.readouterr())

    return command


@pytest.fixture
def office(tmp_path):
    """Write a third party's clause file, by default with the id office/1, and give the folder for --clauses."""
    folder = tmp_path / "clauses"

    def write(text, name="office/1.yaml"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(dedent(text).lstrip("\n"), "utf-8")
        return folder

    return write


@pytest.fixture
def members_csv(tmp_path):
    """Write a schedule, and give its path."""

    def write(text):
        (tmp_path / "members.csv").write_text(text, "utf-8")
        return tmp_path / "members.csv"

    return write


@pytest.fixture
def column():
    """The column of Espinós, Romero and Tundidor (2023), as keyword arguments of the steel-member check."""
    return {
        "section": "HEB 120",
        "grade": "S275",
        "finish": "galvanized",
        "required": "R15",
        "l_fi_y": "6 m",
        "l_fi_z": "2.1 m",
        "N_fi_Ed": "135.52 kN",
    }
