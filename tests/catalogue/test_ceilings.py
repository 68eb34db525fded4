"""Past the stated limits comes a clear refusal, within a cap on memory and processor time."""

import os
import subprocess
import sys

import pytest

from clausula.catalogue.load import load
from clausula.language import ceilings

resource = pytest.importorskip("resource")

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(25))
CHAIN = "rules:\n  r0: {formula: 1}\n" + "".join(f"  r{n + 1}: {{formula: r{n} + 1}}\n" for n in range(3000))
DOUBLING = "inputs: {x: {default: 1}}\nrules:\n  r0: {formula: x}\n"
DOUBLING += "".join(f"  r{n + 1}: {{formula: 'r{n}(x = 2 * x) + r{n}(x = 2 * x + 1)'}}\n" for n in range(40))
DOUBLING += "  r: {formula: r40}\n"
STEPPING = """
inputs: {s: {}, t: {unit: s}}
rules: {r: {evolve: {state: s, time: t, start: 0, step: 1e-9 s, until: 1 h, change: 1}}}
"""
MESHING = """
inputs: {theta: {unit: degC}, t: {unit: s}}
rules:
  r:
    conduction:
      temperature: theta
      time: t
      start: 20 degC
      until: 1 min
      step: STEP
      mesh: MESH
      regions: [{name: a, rectangle: [0, 0, 1 m, 1 m], conductivity: 1 W/m/K, capacity: 1e6 J/m^3/K}]
      faces: {all: 1 W/m^2}
"""


def rule(formula):
    return f"rules: {{r: {{formula: '{formula}'}}}}"


def nested_sums(depth, length):
    formula = " + ".join(f"i{level}" for level in range(depth))
    for level in range(depth):
        formula = f"sum({formula} for i{level} in range(1, {length}, 1))"
    return rule(formula)


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        pytest.param("#" * (ceilings.YAML_BYTES + 1), "larger than", id="file size"),
        pytest.param("title: " + "[" * 100_000, "nest", id="nesting"),
        pytest.param(LAUGHS, "aliases expanded", id="aliases"),
        pytest.param(rule("1" + " + 1" * 5000), "characters", id="formula length"),
        pytest.param(rule("abs(" * 500 + "1" + ")" * 500), "nest at most", id="formula depth"),
        pytest.param(rule("1 m^99999999"), "not a unit", id="unit"),
        pytest.param(rule("1e999999999 mm"), "too large", id="number"),
        pytest.param(CHAIN, "deep", id="rule depth"),
        pytest.param(DOUBLING, "expand", id="contexts"),
        pytest.param(nested_sums(6, 60), "expand", id="short lists"),
        pytest.param(nested_sums(3, 100_000), "steps in all", id="nested loops"),
        pytest.param(STEPPING, "steps", id="time steps"),
        pytest.param(MESHING.replace("STEP", "1 s").replace("MESH", "0.001 mm"), "nodes", id="mesh"),
        pytest.param(MESHING.replace("STEP", "1e-9 s").replace("MESH", "100 mm"), "steps", id="conduction steps"),
    ],
)
def test_refusal(office, text, words):
    load()
    command = [sys.executable, "-m", "clausula", "eval", "office/1:r", "--clauses", office(text)]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "COLUMNS": "160"}
    ran = subprocess.run(command, capture_output=True, text=True, preexec_fn=capped, env=environment)
    assert ran.returncode in (2, 3), ran.stderr[-500:]
    assert words in ran.stdout + ran.stderr


@pytest.mark.parametrize(
    "text",
    [
        "title: !!python/object/apply:os.mkdir [MARKER]",
        "rules: {r: {formula: \"open('MARKER', 'w')\"}}",
        "rules: {r: {formula: \"__import__('os').mkdir('MARKER')\"}}",
        "inputs: {x: {}}\nrules: {r: {formula: x.__class__}}",
        "use: {../../MARKER: [r]}",
    ],
)
def test_a_clause_file_cannot_run_code(cli, office, tmp_path, text):
    ran = cli("eval", "office/1:r", "--clauses", office(text.replace("MARKER", str(tmp_path / "marker"))))
    assert ran.code == 2
    assert not (tmp_path / "marker").exists()


def test_texts_never_enter_generated_code(cli, office):
    text = '");raise SystemExit(9)#'
    formula = f"sum(if (if i > 50 then '{text}' else 'b') == 'b' then 1 else 0 for i in range(1, 100, 1))"
    folder = office(f"rules:\n  r:\n    formula: >-\n      {formula}\n")
    assert cli("eval", "office/1:r", "--clauses", folder, "--json").result["values"]["r"]["value"] == 50
