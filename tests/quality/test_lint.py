"""What lint proves, and what the loader refuses."""

import itertools
import random

import pytest

from clausula.catalogue.load import load, load_with_flaws
from clausula.catalogue.proofs import witnesses
from clausula.catalogue.proofs.witnesses import Test as Comparison
from clausula.language.problems import FileError
from clausula.quality.lint import files as linting

FILE = """
inputs:
  x: {unit: mm, signed: yes}
  w: {unit: mm, above: 0}
  n: {whole: yes, min: 1, max: 3}
  kind: {choices: [a, b, c]}
rules:
  ratio: {cite: (1), formula: x / w}
  size: {cite: (1), formula: abs(x) / w}
  rank: {cite: (1), formula: if x < 0 then 1 else 2}
  is_long: {cite: (1), formula: x > 10 mm}
  y:
    cite: (2)
"""


@pytest.fixture
def cases(office):
    """A file whose rule y has these cases, each written `condition: value`."""

    def write(*written, **keys):
        listed = [case.rpartition(": ") for case in written]
        lines = [f'      - {{is: "{value}"' + (f', when: "{when}"}}' if when else "}") for when, _, value in listed]
        return office(FILE + "".join(f"    {k}: {v}\n" for k, v in keys.items()) + "    cases:\n" + "\n".join(lines))

    return write


def found(folder, *kinds, examples=False):
    catalogue = load_with_flaws([folder])
    findings = linting.lint(catalogue, [catalogue["office/1"]], examples)
    return [f"{f.level} {f.kind}: {f.text.say('en')}" for f in findings if f.kind in kinds]


PROVED = ("gap", "overlap", "unreached-case", "unproved")


@pytest.mark.parametrize(
    ("written", "keys"),
    [
        (["x < 10 mm: 1", "x >= 0.01 m: 1"], {}),
        (["x <= 10 mm: 1", "x <= 20 mm: 1", "1"], {}),
        (["x == 3 mm: 1", "0 <= x < 10 mm: 1", "1"], {}),
        (["x < 0 or x > 90 mm: 1", "x < 50 mm: 1", "1"], {}),
        (["kind == 'a': 1", "x < 5 mm: 1", "1"], {}),
        (["kind in ('a', 'b'): 1", "kind == 'c': 1"], {}),
        (["0 < w < 5 mm: 1", "w >= 5 mm: 1"], {}),
        (["n == 1: 1", "n == 2: 1", "n == 3: 1"], {}),
        (["rank == 1: 1", "rank == 2: 1"], {}),
        (["is_long: 1", "x <= 1 cm: 1"], {}),
        (["x > 2 * w: 1", "w >= x / 2: 1"], {}),
        (["0 <= x < 10 mm: 1", "20 mm < x: 1"], {"valid": "[x >= 0, x < 10 mm or x > 20 mm]"}),
    ],
)
def test_sound_cases_load_and_draw_no_finding(cases, written, keys):
    folder = cases(*written, **keys)
    assert "office/1" in load([folder])
    assert found(folder, *PROVED) == []


@pytest.mark.parametrize(
    ("written", "words", "loads"),
    [
        (["x < 10 mm: 1", "x > 20 mm: 1"], "error gap: no case of y holds for x = 15 mm", False),
        (["x < 10 mm: 1", "x > 1 cm: 1"], "error gap: no case of y holds for x = 10 mm", False),
        (["x < 10 mm: 1", "10 mm <= x < 20 mm: 1"], "error gap: no case of y holds for x = 30 mm", True),
        (["kind == 'a': 1", "kind == 'c': 1"], "error gap: no case of y holds for kind = b", True),
        (["n == 1: 1", "n == 3: 1"], "error gap: no case of y holds for n = 2", True),
        (["kind == 'a' and x < 0: 1", "x >= 0: 1"], "error gap: no case of y holds for kind = b, x = -1 mm", True),
        (["ratio < 1: 1", "ratio > 1: 1"], "error gap: no case of y holds for", True),
        (["0 <= size < 1: 1", "size >= 1: 1"], "warning gap: no case of y holds for size = -1", True),
        (["x < 10 mm: 1", "x > 6 mm: 1"], "error overlap: cases 1 and 2 of y both hold for x = 8 mm", False),
        (["x <= 10 mm: 1", "x >= 10 mm: 1"], "error overlap: cases 1 and 2 of y both hold for x = 10 mm", True),
        (["kind in ('a', 'b'): 1", "kind in ('b', 'c'): 1"], "error overlap: cases 1 and 2 of y both hold", False),
        (["ratio < 2: 1", "ratio > 1: 1"], "error overlap: cases 1 and 2 of y both hold for ratio = 1.5", True),
        (["x < 20 mm: 1", "x < 10 mm: 1", "1"], "error overlap: case 2 of y is never reached", False),
        (["w < 0: 1", "1"], "warning unreached-case: case 1 of y", True),
        (["x < 0: 1", "x >= 0: 1", "1"], "warning unreached-case: case 3 of y", True),
    ],
)
def test_faulty_cases_are_found_with_a_witness(cases, written, words, loads):
    folder = cases(*written)
    (finding,) = found(folder, *PROVED)
    assert finding.startswith(words)
    if loads:
        assert "office/1" in load([folder])
    else:
        with pytest.raises(FileError, match=words.partition(": ")[2]):
            load([folder])


def test_a_file_that_does_not_load_for_a_gap_is_still_linted(cli, cases):
    folder = cases("x < 10 mm: 1", "x > 20 mm: 1")
    for _ in ("compiled", "cached"):
        assert cli("eval", "office/1:y", "x=1mm", "--clauses", folder).code == 2
    ran = cli("lint", folder, "--no-examples", "--lang", "es")
    assert (ran.code, "ningún caso de y se cumple para x = 15 mm" in ran.out) == (1, True)


@pytest.mark.parametrize(
    ("written", "words"),
    [
        (["x < 10 mm: x / 5 mm", "3"], "y jumps from 2 (case 1) to 3 (case 2) at x = 10 mm"),
        (["ratio < 2: ratio", "ratio^2 - 1"], "y jumps from"),
        (["kind == 'a': 1", "kind == 'c' and x > w: 2", "1"], "y jumps from"),
        (["x < 10 mm: 1", "x > 10 mm: 2"], "y jumps from 1 (case 1) to 2 (case 2) at x = 10 mm"),
        (["x <= 10 mm: 0", "(x / 1 mm - 10)^0.2"], None),
        (["x == 0: 0", "1"], "at x = 0 mm"),
        (["x < 10 mm: x / 5 mm", "2"], None),
        (["x < 10 mm: x / 5 mm", "2.0005"], None),
        (["x < 0: 0", "sqrt(ratio)"], None),
        (["x < w: ratio", "1"], None),
        (["x < 0: rank", "rank * (1 + ratio)"], None),
        (["kind == 'a': 1", "2"], None),
        (["n == 1: 1", "2"], None),
    ],
)
def test_undeclared_jumps(cases, written, words):
    findings = found(cases(*written), "jump")
    assert [words in finding for finding in findings] == ([True] if words else [])
    if words:
        assert found(cases(*written, jumps="As printed."), "jump", "no-jump") == []


@pytest.mark.parametrize(
    "written",
    [["x < 10 mm: x / w", "(x + 10 mm) / (2 * w)"], ["x < 2 * w: x^2 / w^2", "4"], ["kind == 'a': 1", "2"]],
)
def test_a_declared_jump_that_is_not_one(cases, written):
    (finding,) = found(cases(*written, jumps="As printed."), "no-jump")
    assert finding.startswith("warning")


@pytest.mark.parametrize(("keys", "errors"), [("1 2 3 4", 0), ("4 3 2 1", 0), ("1 20 3 4", 1)])
def test_table_keys_rise_or_fall(office, keys, errors):
    rows = "".join(f"      {key} 7\n" for key in keys.split())
    text = "inputs: {x: {}}\nrules: {y: {table: t}}\ntables:\n  t:\n    keys: {x: linear}\n    rows: |\n      x y\n"
    assert (
        found(office(text + rows), "unordered-keys")
        == ["error unordered-keys: the keys of table t are out of order: x goes from 20 to 3"] * errors
    )


def test_what_is_unused_uncited_or_untested_is_a_warning(cli, office):
    folder = office("""
        title: Ties
        use: {materials/steel: [f_y, E_a]}
        inputs: {A: {unit: mm^2, valid: [A > 0]}, spare: {valid: [spare > 0]}}
        tables:
          idle:
            keys: {A: up}
            rows: |
              A[mm^2] k
              1       2
        rules:
          N: {cite: (1), unit: kN, formula: A * f_y}
          half: {unit: kN, formula: N / 2}
        examples:
          - {given: {A: 1000 mm^2, f_y: 275 MPa}, expect: {N: 275 kN}}
    """)
    ran = cli("lint", folder, "--json")
    assert [(finding["kind"], finding["text"]) for finding in ran.json["findings"]] == [
        ("unused", "this file does not use E_a"),
        ("unused", "no rule uses spare"),
        ("unused", "no rule uses table idle"),
        ("uncited", "half has no citation"),
        ("untested", "no example reaches half"),
        ("no-source", "this example does not give its source"),
    ]
    assert (ran.code, cli("lint", folder, "--strict", "--no-examples").code) == (0, 1)


def test_an_example_in_another_file_counts_and_examples_can_be_skipped(cli, office):
    office("rules: {a: {cite: (1), formula: 2}}")
    other = "use: {office/1: [a]}\nrules: {b: {cite: (1), formula: a + 1}}\nexamples: [{expect: {b: 4}, source: x}]"
    folder = office(other, "office/2.yaml")
    assert found(folder, "untested", examples=True) == []
    assert (cli("lint", folder).code, cli("lint", folder, "--no-examples", "--strict").code) == (1, 0)


def test_only_the_shipped_catalogue_must_be_translated(office, monkeypatch):
    folder = office("title: {en: Ties, es: Tirantes}\nrules: {a: {about: Area, formula: 2}}")
    assert found(folder, "untranslated") == []
    monkeypatch.setattr(linting, "shipped", lambda _: folder)
    assert found(folder, "untranslated") == ["warning untranslated: 'Area' has no Spanish"]


def test_the_search_agrees_with_trying_every_value():
    draw = random.Random(1)
    variables = [witnesses.Variable(name, name, terms=((name, 1.0),)) for name in "uv"]

    def claim(depth):
        if not depth:
            return Comparison(draw.choice(variables), draw.choice(list(witnesses.RELATIONS)), float(draw.randint(0, 3)))
        joined = draw.choice([witnesses.all_of, witnesses.all_of, witnesses.any_of])(claim(depth - 1), claim(depth - 1))
        return witnesses.opposite(joined) if draw.random() < 0.2 else joined

    def holds(part, values):
        if isinstance(part, Comparison):
            return witnesses.RELATIONS[part.relation](values.get(part.variable, 0), part.value)
        return (all if part.every else any)(holds(inner, values) for inner in part.parts) != part.negated

    grid = [dict(zip(variables, (u / 2, v / 2), strict=True)) for u, v in itertools.product(range(-1, 8), repeat=2)]
    outcomes = set()
    for tried in (claim(3) for _ in range(200)):
        witness = witnesses.Search().witness(tried)
        assert holds(tried, witness) if witness is not None else not any(holds(tried, values) for values in grid)
        outcomes.add(witness is None)
    assert outcomes == {True, False}
