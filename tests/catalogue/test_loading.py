"""Mistakes in clause files are found when they load, and say where they are."""

import pytest

import clausula
from clausula.catalogue.load import load
from clausula.rules.citations import expand

HEAD = """
inputs:
  N: {unit: kN}
  f: {unit: MPa}
  theta: {unit: degC}
  x: {}
  finish: {choices: [carbon, galvanized]}
  layers: {fields: {h: mm}}
rules:
"""


def complaint(folder):
    with pytest.raises(clausula.FileError) as caught:
        load([folder])
    return str(caught.value)


def test_an_error_points_at_both_operands(office):
    folder = office(HEAD + "  r:\n    unit: kN\n    formula: N + f\n")
    assert complaint(folder).splitlines() == [
        f"{folder}/office/1.yaml:11:14: cannot add a force to a stress",
        "  11 |     formula: N + f",
        "     |              ~   ~ MPa",
    ]


def test_an_error_in_a_folded_formula_has_its_own_line(office):
    folder = office(HEAD + "  r:\n    formula: >-\n      x +\n      2 * thetta\n")
    assert "1.yaml:12:11: unknown name 'thetta'; did you mean theta?" in complaint(folder)


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("{formula: N / f}", "r is an area: give it a unit"),
        ("{unit: m, formula: N / f}", "r must be a length, but this is an area"),
        ("{unit: degC, formula: theta + theta}", "cannot add a temperature to a temperature"),
        ("{unit: degC, formula: 2 * theta}", "cannot be scaled"),
        ("{unit: K, formula: theta}", "must be a temperature difference"),
        ("{formula: theta > 0}", "cannot compare a temperature with a plain number"),
        ("{formula: ln(N)}", "must be a plain number"),
        ("{formula: N^x}", "must be a literal"),
        ("{formula: x ** 2}", "write ^ for a power"),
        ("{formula: (x + 1}", "ends too soon"),
        ("{formula: 2 x}", "'x' is not a known unit"),
        ("{formula: sqr(x)}", "did you mean sqrt?"),
        ("{formula: finish == 'painted'}", "'painted' is not among the choices"),
        ("{formula: if x then 1 else 2}", "must be a condition"),
        ("{formula: x(x = N)}", "x must be a plain number"),
        ("{unit: mm, formula: sum(l.t for l in layers)}", "no field 't'"),
        ("{formula: r + 1}", "office/1:r → office/1:r"),
        ("{formula: x, fromula: x}", "unknown key 'fromula'; did you mean formula"),
        ("{formula: x, formula: x}", "'formula' is given twice"),
        ("{formula: x, reads: {N: m}}", "cannot be read in m"),
        ("{formula: x, valid: [x]}", "must be a condition"),
        ("{formula: x, unit: furlongz}", "not a known unit"),
        ("{cases: [{is: 1}, {when: x > 1, is: 2}]}", "never reached"),
        ("{formula: x, replaces: 'office/1:x'}", "only a file in annexes/"),
        ("{formula: __import__('os')}", "unknown function"),
    ],
)
def test_mistakes_in_a_rule(office, rule, said):
    text = complaint(office(f"{HEAD}  r: {rule}\n"))
    assert said in text
    assert "1.yaml:9:" in text


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("use: {office/2: [a]}", "no clause 'office/2'"),
        ("use: {office/1: [a]}", "has no rule 'a'"),
        ("inputs: {annex: {}}", "kept for the language"),
        ("inputs: {a: {}}\nrules: {a: {formula: 1}}", "already a name"),
        ("format: 2", "reads format 1"),
        ("rules: [a", "not valid YAML"),
        ("- a", "keys with values"),
        (
            "rules: {a: {formula: b}, b: {formula: c}, c: {formula: a}}",
            "office/1:a → office/1:b → office/1:c → office/1:a",
        ),
        ("inputs: {a: {}}\nrules: {b: {formula: a + 1}}\nwire: {'office/1:a': b}", "makes a cycle"),
        ("examples: [{given: {a: 1}}]", "cannot fail"),
    ],
)
def test_mistakes_in_a_file(office, text, said):
    assert said in complaint(office(text))


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (["x y", "1 2", "2"], "this row has 1 cells"),
        (["x y", "1 0,78", "2 3"], "'0,78' in column y is not a number"),
        (["x y", "1 2", "1 3"], "two rows have the same keys"),
        (["x y", "1 2", "1.0 3"], "written in two ways"),
        (["x[m] y", "1 2"], "give its column a unit to match"),
        (["x y", ">=1 2", "2 3"], "only the least key"),
    ],
)
def test_mistakes_in_a_table(office, rows, said):
    block = "".join(f"      {row}\n" for row in rows)
    text = (
        f"inputs: {{x: {{}}}}\nrules: {{y: {{table: t}}}}\ntables:\n  t:\n    keys: {{x: linear}}\n    rows: |\n{block}"
    )
    assert said in complaint(office(text))


def test_all_mistakes_are_reported_together(office):
    office("rules: {a: {formula: one}, b: {formula: two}}")
    text = complaint(office("rules: {c: {formula: three}}", "office/2.yaml"))
    assert [word in text for word in ("'one'", "'two'", "'three'")] == [True] * 3


def test_two_files_cannot_share_an_id(office):
    office("title: A", "office/1_first.yaml")
    assert "already taken" in complaint(office("title: B", "office/1_second.yaml"))


def test_yaml_gives_no_scalar_a_type(office):
    folder = office(
        "inputs: {land: {choices: [NO, 4.10]}}\nrules: {r: {cite: 4.10, formula: land}}", "office/4.10.yaml"
    )
    result = clausula.evaluate("office/4.10:r", clauses=folder, land="NO")
    assert (result.value, result.trace[-1].cites) == ("NO", ("office 4.10",))


@pytest.mark.parametrize(
    ("written", "cites"),
    [
        ("(1) eq 4.5", ("doc 4.2(1)", "doc eq 4.5")),
        ("(2)", ("doc 4.2(2)",)),
        ("table C.1, figure 6.2a", ("doc table C.1", "doc figure 6.2a")),
        ("B.3.1(4) (5)", ("doc B.3.1(4)", "doc B.3.1(5)")),
        ("cte-db-si D.2.2.1(3) table D.2", ("cte-db-si D.2.2.1(3)", "cte-db-si table D.2")),
        ("Office manual, page 3", ("Office manual, page 3",)),
        ("EN 10025 table 7", ("EN 10025 table 7",)),
    ],
)
def test_citations(written, cites):
    assert expand(written, "doc/4.2") == cites


class TestCache:
    @pytest.fixture
    def cache(self, tmp_path, monkeypatch):
        load()
        monkeypatch.setenv("CLAUSULA_CACHE", str(tmp_path / "cache"))
        return tmp_path / "cache"

    def value(self, folder):
        return clausula.evaluate("office/1:r", clauses=folder).value

    def test_it_is_used(self, office, cache, monkeypatch):
        folder = office("rules: {r: {formula: 2}}")
        self.value(folder)
        monkeypatch.delattr("clausula.catalogue.compile.compile_layer")
        assert self.value(folder) == 2

    def test_an_edit_of_the_same_size_is_seen(self, office, cache):
        assert self.value(office("rules: {r: {formula: 2}}")) == 2
        assert self.value(office("rules: {r: {formula: 3}}")) == 3

    @pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-40], lambda data: data[:-9] + b"x" * 9])
    def test_corruption_is_harmless(self, office, cache, damage):
        folder = office("rules: {r: {formula: 2}}")
        self.value(folder)
        (stored,) = cache.iterdir()
        stored.write_bytes(damage(stored.read_bytes()))
        assert self.value(folder) == 2

    def test_being_unwritable_is_harmless(self, office, cache):
        cache.write_text("a file, where a folder should be")
        assert self.value(office("rules: {r: {formula: 2}}")) == 2
