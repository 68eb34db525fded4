"""The commands, their JSON and their exit codes."""

import pytest

from conftest import ROOT

EXAMPLES = ROOT / "examples"


@pytest.fixture
def arguments(column):
    return lambda **changes: ["check=steel-member", *(f"{k}={v}" for k, v in (column | changes).items() if v)]


def texts(result):
    return " | ".join(message["text"] for message in result["messages"])


def test_the_summary_of_the_papers_column(cli):
    ran = cli("check", EXAMPLES / "galvanized-column.yaml")
    lines = {line.split()[0]: line for line in ran.out.splitlines() if line.strip()}
    assert ran.code == 0
    assert "PASS" in lines
    assert "516.84 °C" in lines["theta_a"]
    for name in ("theta_a", "N_b_fi_t_Rd", "utilisation", "theta_cr", "t_fi_d", "Governs:"):
        assert "anejo23" in lines[name] or "cte-db-si" in lines[name]
    assert "EN ISO 1461" in ran.out


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_file_runs_with_nothing_unused(cli, example):
    ran = cli("check", example, "--json")
    assert ran.code in (0, 1), ran.out
    assert [m["text"] for result in ran.json["results"] for m in result["messages"] if m["kind"] == "unused"] == []


def test_the_trace_has_formula_substitution_and_clause(cli, arguments):
    out = " ".join(cli("check", *arguments(), "--trace").out.split())
    assert "0.65 * sqrt(235 MPa / 275 MPa)" in out
    assert "eq 4.25" in out
    assert "Limits checked" in out


@pytest.mark.parametrize(
    ("changes", "status", "code"),
    [
        ({}, "pass", 0),
        ({"finish": "carbon"}, "fail", 1),
        ({"N_fi_Ed": "5000 kN"}, "fail", 1),
        ({"N_fi_Ed": ""}, "invalid", 2),
        ({"l_fi_y": "-6 m"}, "invalid", 2),
        ({"Delta_t": "10 s"}, "out-of-scope", 3),
    ],
)
def test_status_and_exit_code(cli, arguments, changes, status, code):
    ran = cli("check", *arguments(**changes), "--json")
    assert (ran.result["status"], ran.code, ran.err) == (status, code, "")
    assert (ran.result["values"]["utilisation"]["value"] is None) == (code > 1)


def test_a_secondary_result_without_a_value_leaves_the_verdict(cli, arguments):
    result = cli("check", *arguments(fire="external", finish="", N_fi_Ed="10 kN"), "--json").result
    assert (result["status"], result["values"]["t_fi_d"]["value"]) == ("pass", None)
    assert "t_fi_d has no value" in texts(result)


def test_every_problem_of_a_case_file_is_told_with_its_line(cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text("check: steel-member\nsection: HEB 210\nfinsh: galvanized\nN_fi_Ed: 300\nl_fi_y: -3 m\n")
    result = cli("check", case, "--json").result
    places = {message.get("place"): message["text"] for message in result["messages"]}
    assert "HEB 200" in places[f"{case}:2:1"]
    assert "finish" in places[f"{case}:3:1"]
    assert "kN" in places[f"{case}:4:1"]
    assert "greater than 0" in places[f"{case}:5:1"]
    assert "required" in texts(result)


def test_all_that_is_missing_is_asked_for_at_once(cli):
    said = texts(cli("check", "check=steel-member", "N_fi_Ed=100kN", "--json").result)
    assert [name for name in ("section", "required", "grade", "l_fi_y", "l_fi_z") if name not in said] == []


def test_another_checks_name_for_a_load_is_not_passed_over(cli, arguments):
    ran = cli("check", *arguments(M_fi_Ed="20 kNm"), "--json")
    assert ran.code == 2
    assert "M_y_fi_Ed" in texts(ran.result)


def test_an_input_of_a_branch_not_taken_gets_a_note(cli, arguments):
    ran = cli("check", *arguments(fire="standard", q_t_d="200 MJ/m^2"), "--json")
    assert (ran.code, "q_t_d was given but not used" in texts(ran.result)) == (0, True)


def test_members_inherit_and_the_worst_status_wins(cli, tmp_path, column):
    case = tmp_path / "case.yaml"
    shared = "".join(f"{name}: {value}\n" for name, value in column.items())
    members = "members:\n- {name: A}\n- {name: B, finish: carbon}\n- {Delta_t: 9 s}\n"
    case.write_text(f"check: steel-member\n{shared}{members}", "utf-16")
    ran = cli("check", case, "--json")
    assert [(r["name"], r["status"]) for r in ran.json["results"]] == [
        ("A", "pass"),
        ("B", "fail"),
        ("3", "out-of-scope"),
    ]
    assert ran.code == 3
    assert cli("check", case, "Delta_t=5", "s", "finish=galvanized").code == 0


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (None, "cannot read"),
        (b"", "names with their values"),
        (b"\x89PNG\0\0\1\0\0\0", "text"),
        (b"a: 1\na: 2", ":2:1:"),
    ],
)
def test_an_unusable_file(cli, tmp_path, content, words):
    case = tmp_path / "case.yaml"
    if content is not None:
        case.write_bytes(content)
    ran = cli("check", case)
    assert (ran.code, ran.out) == (2, "")
    assert words in ran.err
    assert cli("check", case, "--json").result["status"] == "invalid"


@pytest.mark.parametrize(
    "words",
    [
        ["check"],
        ["check", "check=steel-membr"],
        ["check", "--frobnicate"],
        ["check", "check=steel-member", "grade=S275", "grade=S355"],
        ["eval"],
        ["eval", "anejo23/4.2.4:nothing"],
        ["show", "anejo23", "eq", "99.1"],
        ["list", "nothing"],
        ["list", "--clauses", "no-such-folder"],
    ],
)
def test_a_bad_command_line_still_gives_json(cli, words):
    ran = cli(*words, "--json")
    assert (ran.code, ran.result["status"]) == (2, "invalid")
    assert texts(ran.result)


def test_an_internal_error_exits_with_4(cli, monkeypatch):
    monkeypatch.delenv("CLAUSULA_DEBUG", raising=False)
    monkeypatch.setattr("clausula.queries.run.prepare", None)
    ran = cli("eval", "anejo23/4.2.4:theta_a_cr", "mu_0=0.5")
    assert ran.code == 4
    assert "internal error" in ran.err


def test_eval_gives_one_result_for_several_rules(cli):
    rules = ("anejo23/3.2.1:k_y_theta", "anejo23/3.2.1:k_E_theta")
    values = cli("eval", *rules, "theta_a=550degC", "--json").result["values"]
    assert {name: value["value"] for name, value in values.items()} == {"k_y_theta": 0.625, "k_E_theta": 0.455}


@pytest.mark.parametrize(
    "reference", ["anejo23 eq 4.22", "anejo23/4.2.4:theta_a_cr", "anejo23/4.2.4", "anejo23 4.2.4(2)"]
)
def test_show(cli, reference):
    assert "39.19" in cli("show", reference).out


def test_list_gives_tables_as_printed_and_what_examples_assert(cli, office):
    folder = office(
        """
        inputs: {x: {unit: m}}
        tables: {t: {cite: table 1, keys: {x: linear}, rows: "x[mm] y\\n10 0.50\\n20 -"}}
        rules:
          y: {table: t}
          z: {cases: [{when: x > 0, is: y, cite: eq 1}, {is: 0, cite: eq 2}]}
        examples: [{given: {x: 1 cm}, expect: {z: 0.5}}]
        """
    )
    rules = {rule["id"]: rule for rule in cli("list", "office", "--clauses", folder, "--json").json["rules"]}
    assert rules["office/1:y"]["table"] == [[10, 0.5], [20]]
    assert (rules["office/1:z"]["cites"], rules["office/1:z"]["tested"]) == (
        ["office eq 1", "office eq 2"],
        ["office eq 1"],
    )


@pytest.mark.parametrize(
    ("expected", "code"),
    [("0.33 m", 0), ("0.334 m", 1), ("333 mm", 0), ("0.3 m ± 0.02", 1), ("0.3 m ± 0.04", 0), ("0.333", 1), ("none", 1)],
)
def test_lint_runs_examples_to_their_margin(cli, office, expected, code):
    folder = office(
        f"rules: {{r: {{unit: m, cite: (1), formula: 1 m / 3}}}}\nexamples: [{{expect: {{r: {expected}}}, source: a}}]"
    )
    assert cli("lint", "--clauses", folder).code == code


def test_output_never_overwrites_the_input(cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_bytes(original := (EXAMPLES / "galvanized-column.yaml").read_bytes())
    assert cli("check", case, "--out", case).code == 2
    assert case.read_bytes() == original


@pytest.mark.parametrize(
    ("words", "name"),
    [(["check"], "r.pdf"), (["compare", "--vary", "finish"], "r.csv"), (["sweep", "--over", "finish"], "r.xlsx")],
)
def test_text_is_not_saved_under_the_name_of_another_format(cli, arguments, tmp_path, words, name):
    ran = cli(*words, *arguments(), "--out", tmp_path / name)
    assert (ran.code, list(tmp_path.iterdir())) == (2, [])
    assert "writes no" in ran.err


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        (["check", "steel-member"], "write check=steel-member"),
        (["check", "check=steel-member", "lang=es"], "--lang"),
        (["list", "anejo32", "--lang", "es"], "¿quería decir anejo22, anejo23"),
        (["check", "absent.csv", "--lang", "es"], "no existe el archivo"),
    ],
)
def test_a_slip_on_the_command_line_gets_advice(cli, words, advice):
    ran = cli(*words)
    assert ran.code == 2
    assert advice in ran.err


def test_a_citation_needs_no_document(cli):
    assert "anejo23/4.2.4:theta_a_cr" in cli("show", "eq 4.22").out
