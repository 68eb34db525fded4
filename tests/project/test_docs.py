"""The examples in the manual run, and print what they show."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

from conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def pages_with(language):
    blocks = {page: re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S) for page in PAGES}
    return [pytest.param("".join(found), id=page.stem) for page, found in blocks.items() if found]


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")


def pages_with_commands():
    for page in PAGES:
        if "```console" in (text := page.read_text("utf-8")):
            yield pytest.param(page, id=page.stem, marks=[pytest.mark.slow] if "$ clausula site" in text else [])


@pytest.mark.parametrize("page", list(pages_with_commands()))
def test_commands(cli, page):
    """A block with a title is a file, which is written before the commands that follow it."""
    for title, block in re.findall(
        r'^```(?:console|\w+ title="([^"]+)")\n(.*?)^```', page.read_text("utf-8"), re.M | re.S
    ):
        if title:
            Path(title).parent.mkdir(parents=True, exist_ok=True)
            Path(title).write_text(block, "utf-8")
        else:
            run_session(cli, block)


def run_session(cli, session):
    for command, *shown in (
        part.splitlines() for part in re.split(r"^\$ ", session.replace("\\\n", ""), flags=re.M)[1:]
    ):
        program, *arguments = shlex.split(command, comments=True)
        if program == "ls":
            assert all(Path(file).is_file() for file in arguments), command
            continue
        assert program == "clausula"
        ran = cli(*arguments)
        printed = " ".join((ran.out + ran.err).split())
        assert ran.code in (0, 1) or (shown and ran.code != 4), printed
        for piece in (" ".join(piece.split()) for line in shown for piece in line.split("...")):
            assert piece in printed, command
            printed = printed[printed.index(piece) + len(piece) :]


@pytest.mark.parametrize("session", pages_with("pycon"))
def test_python(session):
    examples = doctest.DocTestParser().get_doctest(session, {}, "manual", None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(examples)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)
