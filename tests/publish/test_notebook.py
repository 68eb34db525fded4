"""What a notebook shows, and Pint quantities."""

import numpy as np
import pint
import pytest

import clausula
from clausula.catalogue.load import load
from clausula.queries.quantities import quantity_of

CRITICAL = "anejo23/4.2.4:theta_a_cr"
Quantity = pint.get_application_registry().Quantity


def test_a_result_shows_its_worked_formula():
    page = clausula.evaluate(CRITICAL, mu_0=0.5, lang="es")._repr_html_()
    assert all(part in page for part in ("<mfrac>", "<mn>39,19</mn>", "<mn>0,5</mn>", "<mn>584,67</mn>", "ec. 4.22"))


def test_every_kind_of_answer_is_shown(column):
    answers = {
        "PASS": clausula.check("steel-member", **column),
        "is missing": clausula.check("steel-member"),
        "finish=carbon": clausula.compare("steel-member", {"finish": "galvanized,carbon"}, **column),
        "30 of 41 rows": clausula.sweep(CRITICAL, {"mu_0": "0.2..1:0.02"}),
        "OUT OF SCOPE": clausula.evaluate(CRITICAL, mu_0=[0.5, 2]),
        "elasticity": clausula.influence(CRITICAL, mu_0=0.5),
        "Valid for": clausula.formula(CRITICAL),
    }
    for words, answer in answers.items():
        assert words in answer._repr_html_()


def test_texts_stay_texts(office):
    folder = office("title: T\ninputs: {a: {about: <i>a, symbol: <i>, choices: [<i>b, c]}}\nrules: {d: {formula: a}}")
    for answer in (
        clausula.evaluate("office/1:a", "office/1:d", clauses=folder, a="<i>b", name="<i>"),
        clausula.evaluate("office/1:d", clauses=folder, a="<i>x"),
        clausula.compare("office/1:d", {"a": ""}, clauses=folder),
        clausula.sweep("office/1:d", {"a": ""}, clauses=folder),
        clausula.formula("office/1:d", clauses=folder),
    ):
        assert "<i>" not in answer._repr_html_() and "&lt;" in answer._repr_html_()


def test_quantities_go_in_and_come_out():
    result = clausula.evaluate("en1991-1-2/3.2:theta_g", t=Quantity(0.5, "hour"))
    assert result.quantity.to("K").magnitude == pytest.approx(20 + 345 * np.log10(241) + 273.15)
    row = clausula.evaluate("anejo23/3.2.1:k_y_theta", theta_a=Quantity(np.array([823.15, 2000]), "K")).quantity
    assert row.magnitude[0] == pytest.approx(0.625) and np.isnan(row.magnitude[1])
    assert clausula.evaluate(CRITICAL, mu_0=2).quantity is None


def test_every_unit_of_the_catalogue_means_the_same_to_pint():
    for unit, kind in {rule.unit: rule.kind for rule in load().rules() if rule.unit.text}.items():
        size = quantity_of(1.0, kind).to_base_units().magnitude
        assert size == pytest.approx(274.15 if unit.is_point else float(unit.factor)), unit.text


def test_pint_temperatures_are_not_taken_for_differences(office):
    quantity = pint.UnitRegistry().Quantity
    folder = office("inputs: {T: {unit: degC}, dT: {unit: K}}\nrules: {warmer: {unit: degC, formula: T + dT}}")

    def warmer(start, rise):
        return clausula.evaluate("office/1:warmer", clauses=folder, T=quantity(*start), dT=quantity(*rise))

    assert warmer((212, "degF"), (9, "delta_degF")).value == pytest.approx(105)
    assert warmer((373.15, "K"), (5, "delta_degC")).value == pytest.approx(105)
    for start, rise in [((500, "delta_degC"), (5, "K")), ((np.ones(2) * 900, "delta_degF"), (5, "K"))]:
        assert "is a difference" in warmer(start, rise).messages[0].text
    assert warmer((20, "degC"), (41, "degF")).status == "invalid"
