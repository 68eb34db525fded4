import pytest

from clausula.catalogue.load import load
from clausula.quality.mutation.mutants import applied, mistyped, mutants_of
from clausula.quality.mutation.trials import Options
from clausula.quality.mutation.trials import mutate as trials_of
from clausula.queries.examples import run_example

HEAD = """
title: Office
inputs:
  x: {signed: yes}
  y: {signed: yes}
  b: {unit: mm}
"""


def text(rules, *examples, more=""):
    listed = "".join(f"  - {{{example}, source: independent calculation}}\n" for example in examples)
    return f"{HEAD}rules:\n  {rules}\n{more}" + (f"examples:\n{listed}" if examples else "")


@pytest.fixture
def mutate(cli, office):
    def command(content, *options):
        return cli("mutate", office(content), "--own-examples", "--json", *options)

    return command


def unnoticed(ran, fate="survived"):
    return [entry["change"] for entry in ran.json["unnoticed"] if entry["fate"] == fate]


@pytest.mark.parametrize(
    ("written", "changed"),
    [("345", "355"), ("0.65", "0.66"), ("0.5", "0.6"), ("0", "1"), ("0.000", "0.001"), ("0.99", "1.00"),
     ("1.000", "1.100"), ("0.0034", "0.0035"), ("9", "10"), ("<=0.2", "<=0.3"), ("-5.67e-8", "-5.77e-8")],
)  # fmt: skip
def test_a_constant_moves_by_one_in_its_second_digit(written, changed):
    assert mistyped(written) == changed


def test_every_kind_of_change_is_made(mutate):
    ran = mutate(text("z: {formula: 'if 1 < x <= y and not y == 5 then min(-x, y)^2 / pi else x * y + x - y'}"))
    marked = [change[change.index("[") + 1 : change.index("]")] for change in unnoticed(ran)]
    assert marked == [
        *("1 → 2", "< → >", "< → <=", "<= → >=", "<= → <", "and → or", "not → ", "== → !=", "5 → 6", "min → max"),
        *("- → ", "^ → *", "2 → 3", "/ → *", "pi → 3.24159", "* → /", "+ → -", "- → +"),
    ]
    assert ran.code == 1


EVERYWHERE = """
title: Office
notes: [{text: Large., when: x > 101}]
inputs:
  x: {default: 102}
  u: {unit: K}
  t: {unit: s}
rules:
  z:
    valid: [x < 103]
    notes: [{text: Small., when: x < 104}]
    cases:
      - {when: x < 105, is: 106, valid: [x > 107], requires: [{text: Look., when: x > 108}]}
      - is: x
  warm: {unit: K, evolve: {state: u, time: t, start: 109 K, step: 110 s, until: 111 s, change: 112 K}}
  root: {solve: {for: x, from: 113, to: 114, until: x > 115}}
  rows:
    fields: {v: '-'}
    items:
      - {for: 'i in range(116, 117, 118)', when: i > 119, v: 120}
check:
  passes: z < 121
  results: [z if x > 122]
"""


def test_formulas_are_found_wherever_they_stand(mutate):
    ran = mutate(EVERYWHERE)
    changes = " ".join(entry["change"] for entry in ran.json["unnoticed"])
    assert [number for number in range(101, 123) if f"[{number} → {number + 10}]" not in changes] == []
    assert ran.json["formulas"]["unloadable"] == 0


def test_a_weak_example_leaves_a_survivor_with_its_line(cli, office):
    folder = office(text("z: {formula: 2.5 * x * y}", "given: {x: 3, y: 1}, expect: {z: 7.5}"))
    ran = cli("mutate", folder, "--own-examples")
    assert f"{folder / 'office/1.yaml'}:7:24: office/1:z: 2.5 * x [* → /] y" in ran.out
    assert "3 changes: 2 noticed, 1 survived" in ran.out and "66.66 % noticed" in ran.out
    assert ran.code == 1
    lenient = cli("mutate", folder, "--at-least", 60, "--lang", "es", "--own-examples")
    assert lenient.code == 0 and "2 detectados" in lenient.out


def test_a_sharp_example_notices_all(mutate):
    ran = mutate(text("z: {formula: 2.5 * x * y}", "given: {x: 3, y: 2}, expect: {z: 15.0}"))
    assert (ran.code, ran.json["formulas"]["noticed"], ran.json["formulas"]["score"]) == (0, 3, 100)


def test_a_change_that_does_not_load_is_counted_apart(mutate):
    total = mutate(text("A: {unit: mm^2, formula: b * b}", "given: {b: 3 mm}, expect: {A: 9 mm^2}")).json["formulas"]
    assert (total["mutants"], total["unloadable"], total["noticed"], total["score"]) == (1, 1, 0, None)


def test_the_examples_of_other_files_count(cli, office):
    user = "title: User\nuse: {office/1: [x, z]}\nexamples: [{given: {x: 3}, expect: {z: 7.5}, source: by calculation}]"
    office(user, "office/2.yaml")
    folder = office(text("z: {formula: 2.5 * x}"))
    arguments = "mutate", folder / "office/1.yaml", "--clauses", folder, "--json"
    assert cli(*arguments).json["formulas"]["noticed"] == 2
    assert cli(*arguments, "--own-examples").json["formulas"]["noticed"] == 0


def test_an_example_that_already_fails_notices_nothing(mutate):
    ran = mutate(text("z: {formula: 2.5 * x}", "given: {x: 3}, expect: {z: 8.5}"), "--at-least", 0)
    assert (ran.code, ran.json["formulas"]["noticed"]) == (1, 0)
    assert "fails with no change made" in ran.json["errors"][0]["text"]


def test_a_note_is_pinned_from_both_sides(mutate):
    rule = "z: {formula: x, notes: [{text: Large., when: x > 20}]}"
    above = "given: {x: 20.5}, expect: {z: 20.5}, says: [Large]"
    assert unnoticed(mutate(text(rule, above))) == ["x [> → >=] 20"]
    assert unnoticed(mutate(text(rule, above, "given: {x: 20}, expect: {z: 20}, never_says: [Large]"))) == []


TABLES = """tables:
  down:
    keys: {x: linear}
    rows: |
      x   z     w
      10  1.00  5.0
      20  0.50  -
  across:
    keys: {x: exact, y: exact}
    across: y
    gives: v
    rows: |
      x   30  60
      10  70  70
"""


def test_cells_are_counted_apart(mutate):
    rules = "z: {table: down}\n  w: {table: down}\n  v: {table: across}"
    content = text(rules, "given: {x: 15}, expect: {z: 0.7500}", "given: {x: 10, y: 60}, expect: {v: 70}", more=TABLES)
    ran = mutate(content)
    assert unnoticed(ran) == ["10 1.00 [5.0 → 5.1]", "x [30 → 31] 60", "10 [70 → 71] 70"]
    assert [entry["place"].split(":", 1)[1] for entry in ran.json["unnoticed"]] == ["15:17", "22:11", "23:11"]
    assert (ran.code, ran.json["cells"]["noticed"], ran.json["formulas"]["mutants"]) == (0, 7, 0)
    assert mutate(content, "--no-cells").json["cells"]["mutants"] == 0


@pytest.mark.parametrize(
    ("rule", "change", "fate"),
    [
        ("{formula: if x < 2 then 3 * x else x + 4}", "[< → <=]", "proved"),
        ("{formula: if x < 2 then 3 * x else x + 4.000001}", "[< → <=]", "survived"),
        ("{formula: if x < y then x else y}", "[< → <=]", "proved"),
        ("{formula: if x < y then x else 2 * y}", "[< → <=]", "survived"),
        ("{reads: {b: mm}, cases: [{when: b < 2 cm, is: b}, {is: 20}]}", "[< → <=]", "proved"),
        ("{reads: {b: mm}, cases: [{when: b < 2 cm, is: b}, {is: 0.02}]}", "[< → <=]", "survived"),
        ("{formula: x * 1}", "[* → /]", "proved"),
        ("{formula: 'min(x, 5)', valid: [x <= 4]}", "[5 → 6]", "proved"),
        ("{formula: 'min(x, 5)', valid: [x <= 5.5]}", "[5 → 6]", "survived"),
        # The values agree on the border, but one side needs an input, or has a note, that the other does not.
        ("{formula: if x > 0 then x * y else 0}", "[> → >=]", "survived"),
        ("{cases: [{when: x < 2, is: x, notes: [Small.]}, {is: 2}]}", "[< → <=]", "survived"),
        # On the border, one side has no value.
        ("{formula: if x > 0 then x / x else 1}", "[> → >=]", "survived"),
        ("{formula: if x > y then (x - y) / (x - y) else 1}", "[> → >=]", "survived"),
    ],
)
def test_only_true_equivalents_are_proved(mutate, rule, change, fate):
    found = mutate(text(f"z: {rule}")).json["unnoticed"]
    assert [entry["fate"] for entry in found if change in entry["change"]] == [fate]


WHOLE = text(
    "z: {formula: if floor(x) < 2.5 then 0 else 1}",
    *(f"given: {{x: {x}}}, expect: {{z: {z}}}" for x, z in ((2.7, 0), (3, 1))),
)
REASONS = """["office/1:z"]
"if floor(x) [< → <=] 2.5 then 0 else 1" = "A whole number is never 2.5."
"if floor(x) < [2.5 → 2.6] then 0 else 1" = "No whole number lies between."
"""


def test_explained_survivors_give_two_figures(mutate, office):
    office(REASONS, "office/equivalent.toml")
    ran = mutate(WHOLE)
    total = ran.json["formulas"]
    assert (ran.code, total["explained"], total["score"], total["score_with_equivalents"]) == (0, 2, 100, 66.66)
    assert ran.json["unnoticed"][0]["why"] == "A whole number is never 2.5."


@pytest.mark.parametrize(
    ("more", "complaint"),
    [
        ('"if floor(x) [< → <=] 3.5 then 0 else 1" = "Old."', "has no mutant"),
        ('["office/9:z"]\n"[1 → 2]" = "The file is gone."', "has no mutant"),
        ('"if floor(x) [< → >] 2.5 then 0 else 1" = "Untrue."', "an example notices it"),
    ],
)
def test_a_stale_explanation_is_an_error(mutate, office, more, complaint):
    office(REASONS + more, "office/equivalent.toml")
    ran = mutate(WHOLE)
    assert ran.code == 1
    assert [complaint in error["text"] for error in ran.json["errors"]] == [True]


@pytest.mark.parametrize("content", ["not toml", 'loose = "reason"', '["office/1:z"]\n"[1 → 2]" = ""'])
def test_a_malformed_explanation_is_refused(cli, office, content):
    office(content, "office/equivalent.toml")
    ran = cli("mutate", office(WHOLE))
    assert ran.code == 2 and "equivalent.toml" in ran.err


def test_a_seed_fixes_the_sample_whatever_the_jobs(mutate, office):
    office(text("z: {formula: 1 + 2 * x}"), "office/2.yaml")
    first, again, other = (
        mutate(EVERYWHERE, "--sample", 20, *more).json for more in ((), ("--jobs", 2), ("--seed", 1))
    )
    assert first == again != other
    assert first["formulas"]["mutants"] == 20


def test_a_path_without_clauses_is_refused(cli, tmp_path):
    assert cli("mutate", tmp_path).code == 2


LOOPS = """
title: Loops
inputs:
  x: {default: 2}
  u: {unit: K}
  t: {unit: s, default: 10 s}
  layers: {fields: {h: '-'}}
tables:
  gains:
    keys: {u: linear}
    rows: |
      u[K]   gain[K]
      0      3.0
      10     1.0
      >=500  0.5
rules:
  gain: {table: gains}
  slow: {unit: K, evolve: {state: u, time: t, start: 0 K, step: 1 s, until: t, change: 'min(gain, 2.5 K) / x'}}
  fast: {unit: K, evolve: {state: u, time: t, start: 0 K, step: 1 s, until: t, change: 3 K}}
  curve: {unit: K, formula: if x > 1.5 then fast else slow}
  top: {unit: K, formula: peak(curve)}
  twice: {formula: 2 * x}
  nested: {formula: twice(x = twice) / (2 * x) + twice}
  root: {solve: {for: x, from: 0, to: 10, until: 'max(twice, 1) >= 7'}}
  small: {formula: x, valid: [x <= 60]}
  guarded: {formula: small + 1, valid: [small > 0]}
  second: {formula: 'layers[2].h + sum(i for i in range(1, 3, 1))'}
  rows:
    fields: {v: '-'}
    items: [{for: layer in layers, when: layer.h > 1, v: layer.h * x}]
examples:
  - {given: {t: 2 s}, expect: {slow: 2.500 K}, source: independent calculation}
  - {given: {x: 4, t: 20 s}, expect: {top: 60.0 K}, source: independent calculation}
  - {given: {x: 3}, expect: {nested: 8.00, root: 3.500}, source: independent calculation}
  - {given: {x: 60.5}, expect: {guarded: none}, status: out-of-scope, source: the limit}
  - given: {layers: [{h: 1}, {h: 4}, {h: 9}]}
    expect: {second: 10.0, rows: [8.0, 18.0]}
    source: independent calculation
"""


def test_the_short_cuts_agree_with_running_every_example_on_every_mutant(mutate, office):
    catalogue = load([office(LOOPS)])
    clause, examples = catalogue["office/1"], catalogue.examples("office/1")
    missed = [
        (mutant.owner, mutant.change)
        for mutant in mutants_of(clause)
        if (changed := applied(catalogue, mutant))
        and not any(run_example(catalogue.with_clause(changed[0]), clause, example)[1] for example in examples)
    ]
    found = mutate(LOOPS).json
    assert found["errors"] == [] and found["formulas"]["noticed"] > 25 and len(missed) > 5
    assert [(entry["owner"], entry["change"]) for entry in found["unnoticed"]] == missed


MEETING = """
title: Two laws that meet
inputs: {x: {}}
rules:
  y:
    cases:
      - {when: x < 1, is: x, cite: eq 1}
      - {is: 2 * x - 1, cite: eq 2}
examples:
  - {given: {x: 1}, expect: {y: 1.000}, source: the border CITES}
"""


@pytest.mark.parametrize(("cites", "fate"), [("", "survived"), (", cites: [eq 2]", "noticed")])
def test_a_changed_citation_is_a_change(office, cites, fate):
    report = trials_of([office(MEETING.replace(" CITES", cites))], ["office/1"], Options())
    assert [it.fate for it in report.trials if it.mutant.kind == "strictness"] == [fate]


def test_an_explanation_is_refused_where_an_example_shows_the_change(office):
    office('["office/1:y"]\n"x [< → <=] 1" = "the laws meet"', "office/equivalent.toml")
    report = trials_of([office(MEETING.replace(" CITES", ""))], ["office/1"], Options())
    assert ["alters a value, a citation" in error.text for error in report.errors] == [True]
    assert [it.fate for it in report.trials if it.mutant.kind == "strictness"] == ["survived"]
