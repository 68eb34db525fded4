from xml.etree.ElementTree import fromstring

import pytest

import clausula
from clausula.catalogue.load import load
from clausula.language.parse import parse
from clausula.language.problems import Place
from clausula.language.tree import Formula
from clausula.publish.latex import mathml, printed_width
from clausula.publish.maths import Notation, notation
from clausula.publish.symbols import spelt, symbol, text
from clausula.rules.walking import formulas_in


def formula(written):
    return Formula(written, parse(written), Place(""))


def brief(latex):
    for noise in (r"\left", r"\right", " "):
        latex = latex.replace(noise, "")
    return latex.replace(r"\cdot", "*")


@pytest.mark.parametrize(
    ("written", "latex"),
    [
        ("a - (b - c)", "a-(b-c)"),
        ("(a - b) - (c)", "a-b-c"),
        ("(a + b) * c", "(a+b)*c"),
        ("(a + b) / (c * d)", r"\frac{a+b}{c*d}"),
        ("-a^2", "-a^{2}"),
        ("(-a)^2", "(-a)^{2}"),
        ("-(a + b)", "-(a+b)"),
        ("a * -b", "a*(-b)"),
        ("a - -b * c", "a-(-b*c)"),
        ("(a^b)^c", "(a^{b})^{c}"),
        ("(a / b)^(2 / 3)", r"(\frac{a}{b})^{2/3}"),
        ("a^(1 / (b * c))", "a^{1/(b*c)}"),
        ("(2 m)^2", r"(2\,\mathrm{m})^{2}"),
        ("1.5e-3^a", "(1.5*10^{-3})^{a}"),
        ("sqrt(a) + abs(b)", r"\sqrt{a}+|b|"),
        ("a < b <= c", r"a<b\lec"),
        ("not (a or b)", r"\text{not}\;(a\;\text{or}\;b)"),
    ],
)
def test_brackets_stand_where_they_are_needed(written, latex):
    assert brief(Notation().formula(formula(written))) == latex


def test_a_symbol_that_is_an_expression_is_bracketed_like_one():
    writer = Notation({"s": "A_m/V", "t": "A_c+A_s", "m": "M^+"})
    assert brief(writer.formula(formula("k * s - t + m^2"))) == "k*(A_m/V)-(A_c+A_s)+(M^+)^{2}"


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("N_b_Rd", r"N_{\mathrm{b},\mathrm{Rd}}"),
        ("k_y_theta", r"k_{\mathrm{y},\theta}"),
        ("lambda_bar", r"\bar{\lambda}"),
        ("M_bar", r"M_{\mathrm{bar}}"),
        ("Delta_t", r"\Delta t"),
        ("section_class", r"\text{section class}"),
    ],
)
def test_names_spell_symbols(name, latex):
    assert spelt(name) == latex


def test_values_are_substituted_with_their_units_and_a_decimal_comma(office):
    folder = office("""
        title: T
        inputs: {a: {unit: mm}, b: {unit: mm}}
        rules: {c: {unit: mm^2, formula: a^2 - 0.5 * a * b + 1 mm * b}}
    """)
    worked = clausula.evaluate("office/1:c", clauses=folder, a="2.5 mm", b="-3 mm").trace[-1].worked
    latex = brief(notation(load([folder]), "office/1", "es").formula(worked)).replace(r"\,\mathrm{mm}", "mm")
    assert latex == "(2{,}5mm)^{2}-0{,}5*2{,}5mm*(-3mm)+1mm*(-3mm)"


def test_a_long_formula_breaks_before_operators_and_keeps_its_brackets():
    lines = Notation().lines(formula("k * (a + b + c + d + e + f + g + h) - max(m + n + o + p, q + r + s + t)"), 14)
    assert len(lines) > 3 and all(printed_width(line) <= 14 for line in lines)
    joined = brief("".join(lines)).replace("{}", "").replace(r"\Big", "")
    assert joined == r"k*(a+b+c+d+e+f+g+h)-\max(m+n+o+p,\,q+r+s+t)"


@pytest.mark.parametrize(
    "written", [r"\input{x}", r"\href{a}{b}", "<b>x</b>", "a}", "$a$", "a_b_c", "a^", r"\frac{a}", r"\text{\x}", "&lt;"]
)
def test_a_symbol_that_is_more_than_notation_stays_text(office, written):
    rule = load([office(f"title: T\ninputs: {{a: {{symbol: '{written}'}}}}")]).rule("office/1:a")
    assert symbol(rule) == text(written)
    page = fromstring(mathml(symbol(rule)))
    assert "".join(page.itertext()).replace("⧵", "\\").replace("∧", "^") == written


def test_every_rule_is_well_formed_and_no_two_names_of_a_file_look_alike():
    catalogue = load()
    for clause in catalogue.values():
        writer = notation(catalogue, clause.id, "es")
        assert len(set(writer.symbols.values())) == len(clause.scope)
        for rule in clause.rules.values():
            assert not rule.symbol or symbol(rule) == rule.symbol, rule.id
            for line in [
                writer.symbol(rule.name),
                *(x for formula in formulas_in(rule) for x in writer.lines(formula, 60)),
            ]:
                assert "\\" not in "".join(fromstring(mathml(line)).itertext()), rule.id


def test_mathml_keeps_a_decimal_comma_in_its_number_and_units_upright():
    assert "<mn>2,5</mn>" in (page := mathml(Notation(lang="es").formula(formula("2.5 m")))) and "<mtext>m<" in page
