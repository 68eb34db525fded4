import pytest

import clausula

CHECK = """
    title: T
    inputs:
      q: {unit: kN/m}
      L: {unit: m, valid: [L <= 6.3 m]}
      M_Rd: {unit: kNm}
      N: {unit: kN, default: 0}
      gamma: {default: 1.25, min: 1.2}
      bolts: {whole: yes}
      kind: {choices: [a, b]}
    rules:
      M: {unit: kNm, cite: eq 1, formula: q * L^2 / 8 + N * 1 m}
      penalty: {cite: eq 2, jumps: A class., cases: [{when: q <= 10.5 kN/m or kind == 'b', is: 1}, {is: 2}]}
      utilisation: {cite: eq 3, formula: gamma * penalty * M / M_Rd * 2 / bolts}
"""


@pytest.fixture
def ranked(office):
    folder = office(CHECK, "checks/beam.yaml")
    given = {"q": "10 kN/m", "L": "6 m", "M_Rd": "100 kNm", "N": "0 kN", "bolts": 2, "kind": "b"}
    return lambda **other: clausula.influence("beam", clauses=folder, **{**given, **other})


def by_name(ranking):
    return {one.name: one for one in ranking.influences}


def test_inputs_are_ranked_by_the_change_that_they_make(ranked):
    ranking = ranked()
    found, base = by_name(ranking), 1.25 * 45 / 100
    assert list(found)[:3] == ["bolts", "L", "M_Rd"] and set(ranking.unranked) == {"N", "kind"}
    assert found["q"].elasticity == pytest.approx(1) and found["q"].up.value == pytest.approx(1.1 * base)
    assert (found["bolts"].down.at, found["bolts"].down.status) == (1, "fail")
    assert [link.rule for link in found["L"].through] == ["checks/beam:M", "checks/beam:utilisation"]


def test_an_input_stops_at_a_limit_or_a_bound(ranked):
    found = by_name(ranked())
    assert found["L"].up.at == pytest.approx(6.3, abs=1e-3) and "L <= 6.3 m" in found["L"].up.limit.text
    assert found["gamma"].origin == "default" and found["gamma"].down.at == pytest.approx(1.2, abs=1e-3)


@pytest.mark.parametrize("q", [10, 10.5])
def test_a_step_is_counted_found_and_named(ranked, q):
    one = by_name(ranked(kind="a", q=(q, "kN/m")))["q"]
    assert one.change == pytest.approx(1.25 * 4.5 * q / 100 * 1.2) and one.elasticity is None
    assert one.up.step.rule == "checks/beam:penalty" and one.up.step.at == pytest.approx(10.5, abs=1e-3)
    assert one.down.step is None


def test_nothing_is_ranked_without_a_result(ranked):
    for given, status in (
        ({"L": "7 m"}, "out-of-scope"),
        ({"q": None}, "invalid"),
        ({"options": {"step": 0}}, "invalid"),
    ):
        ranking = ranked(**given)
        assert (ranking.result.status, ranking.influences) == (status, ())


def test_the_command_ranks_a_case_file_or_a_rule(cli):
    inputs = {
        one["name"]: one
        for one in cli("influence", "examples/galvanized-column.yaml", "--json").result["influence"]["inputs"]
    }
    assert inputs["N_Ed"]["elasticity"] == pytest.approx(1) and inputs["beta_z"]["change"] == 0
    assert "-5 %" in cli("influence", "anejo23/4.2.4:theta_a_cr", "mu_0=0.5", "--step", "5").out
