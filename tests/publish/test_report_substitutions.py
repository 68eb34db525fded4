"""Every substitution that a report prints is read back from its LaTeX and worked out apart from the engine."""

import math
import os
import random
import re
from dataclasses import replace
from functools import cache
from itertools import cycle

import pint
import pytest

from clausula.catalogue.load import load
from clausula.language.tree import Number, Unary, is_operand
from clausula.publish.report.derivation import Derivation
from clausula.publish.report.reasons import Reasons
from clausula.publish.report.wording import Wording
from clausula.queries.examples import query_of
from clausula.queries.result import Query
from clausula.queries.run import answer

CATALOGUE = load(())
SAMPLE = int(os.environ.get("CLAUSULA_SAMPLE", "1"))  # dozens of examples of each clause
NUMBER = r"\d+(?:\.\d+)?(?: \\cdot 10\^\{-?\d+\})?"
UNIT = (
    r"(?:\\,|(?=\{\{\}))(?:\\mathrm\{\w+\}|\{\{\}\^\{\\circ\}(?:\\mathrm\{C\})?\}|\\%|"
    r"\^\{-?[\d.]+\}|\{\\cdot\}|1?/(?=\\mathrm))+"
)
FUNCTIONS = {
    **{name: getattr(math, name) for name in "sqrt exp sin cos tan log10 atan2 pi".split()},
    # On paper 1.1 / 0.001 is 1100, whatever binary fractions make of it.
    "floor": lambda x: math.floor(round(x, 9)),
    "ceil": lambda x: math.ceil(round(x, 9)),
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "mean": lambda *values: sum(values) / len(values),
}
WORDS = [
    (r"\\quad|\{\}|\\left(?=\()|\\right(?=\))|\\Big|\\,", ""),
    (r"\\left\|", "abs("),
    (r"\\left\\l(floor|ceil)", r"\1("),
    (r"\\right(\||\\rfloor|\\rceil)", ")"),
    (r"\\log_\{10\}", "log10"),
    (r"\\text\{(mean|media)\}", "mean"),
    (r"\\text\{atan2\}", "atan2"),
    (r"\\cdot", "*"),
    (r"\^", "**"),
    (";", ","),
]


@cache
def registry():
    return pint.UnitRegistry()


@cache
def factor(latex):
    """Of a printed unit, to SI. Temperatures stay in degrees Celsius."""
    word = latex.replace(r"{{}^{\circ}\mathrm{C}}", "K").replace(r"{{}^{\circ}}", "deg").replace(r"{\cdot}", "*")
    word = re.sub(r"\\mathrm|\\,|[{}]", "", word).replace(r"\%", "percent")
    return registry().Quantity(1, re.sub(r"N([cm]?m)", r"N*\1", word) or "1").to_base_units().magnitude


def plain(number):
    return float(re.sub(r" \\cdot 10\^\{(.*)\}", r"e\1", number))


def calculated(latex):
    """The value in SI; None if there is a symbol in it."""
    latex = re.sub(r"\\text\{años?\}", r"\\mathrm{year}", latex)
    text = re.sub(rf"({NUMBER})({UNIT})", lambda found: f"({plain(found[1]) * factor(found[2])!r})", latex)
    for pattern, replacement in WORDS:
        text = re.sub(pattern, replacement, text)
    text, closing = list(text.replace(r"\frac{", "«")), []
    for at, sign in enumerate(text):
        if sign in ("«", "{"):
            follows_numerator = at and text[at - 1] == ")/"
            closing.append(")/" if sign == "«" else "))" if follows_numerator else ")")
            text[at] = "((" if sign == "«" else "("
        elif sign == "}":
            text[at] = closing.pop()
    try:
        return eval("".join(text).replace("\\", " ").strip(), {"__builtins__": {}}, FUNCTIONS)  # noqa: S307
    except (NameError, SyntaxError, TypeError):
        return None


def sides(rows):
    """What stands between the equals signs that are outside every bracket."""
    found, depth = [""], 0
    for token in re.findall(r"\\approx|\\.|.", " ".join(rows).replace("{,}", ".")):
        depth += (token in "({") - (token in ")}")
        found += [""] if token in ("=", r"\approx") and not depth else []
        found[-1] += token * (token != "=" or depth > 0)
    return found[1:]


def agrees(step, rows):
    """Whether the printed substitution gives the printed result, to one unit of its last digit."""
    *forms, printed = sides(rows)
    value = calculated(forms[-1]) if forms else None
    if value is None:
        # A single operand, such as a sum over a list, has nothing to substitute; nor has a value read from a table.
        bare = step.worked and (
            step.worked.taken.operand if isinstance(step.worked.taken, Unary) else step.worked.taken
        )
        return not bare or is_operand(bare) or isinstance(bare, Number)
    if printed.startswith(r"\approx"):
        largest = max(abs(calculated(found[0])) for found in re.finditer(f"{NUMBER}({UNIT})?", forms[-1]))
        return abs(value) <= 1e-3 * largest
    printed = re.sub(r"\\text\{años?\}", r"\\mathrm{year}", printed)
    sign, number, unit = re.fullmatch(rf"\s*(-?)({NUMBER})({UNIT})?\s*", printed).groups("")
    wanted = plain(sign + number)
    margin = 10 ** (math.floor(math.log10(abs(wanted))) - 4) if wanted else 1e-12
    # An empirical formula, and an interpolation in a table, give a plain number in the result's unit.
    in_its_unit = step.definition.reads is not None or not step.worked
    return any(abs(reading - wanted) <= margin for reading in [value / factor(unit), *[value] * in_its_unit])


def worked_again(wording, result, seen):
    """Each equation not yet seen, with whether it holds. Spanish ones are read as they are broken for a phone."""
    for step in result.trace:
        key = step.rule, step.value, step.worked and (step.worked.formula.text, *step.worked.operands.values())
        if key not in seen and isinstance(step.value, float):
            seen.add(key)
            alone = replace(result, trace=(replace(step, depth=0, context=(), condition=None),))
            for block in Derivation(wording, alone, Reasons(wording, ())).sections():
                left, rows, narrow = block.equation
                rows = [" ".join(narrow).removeprefix(left)] if wording.lang == "es" else rows
                yield f"{step.rule} {' '.join(rows)}", agrees(step, rows)


@pytest.mark.slow
@pytest.mark.parametrize("part", range(4))
def test_each_printed_substitution_gives_the_printed_result(part):
    found, seen, wordings = {}, set(), cycle([Wording(CATALOGUE, "en"), Wording(CATALOGUE, "es")])
    for clause in list(CATALOGUE.values())[part::4]:
        examples = CATALOGUE.examples(clause.id)
        for example in random.Random(clause.id).sample(examples, min(len(examples), 12 * SAMPLE)):
            found.update(worked_again(next(wordings), answer(CATALOGUE, query_of(clause, example)), seen))
    assert len(found) > 500
    wrong = [text for text, holds in found.items() if not holds]
    assert not wrong, "\n".join(wrong)


def printed(office, formula, **given):
    inputs = ", ".join(f"{name}: {{unit: mm}}" for name in ("a", "b", "c"))
    catalogue = load([office(f"inputs: {{{inputs}}}\nrules:\n  x:\n    unit: mm\n    formula: {formula}\n")])
    return dict(
        worked_again(Wording(catalogue, "en"), answer(catalogue, Query(rules=("office/1:x",), given=given)), set())
    )


def test_cancellation_gets_the_digits_that_it_needs(office):
    found = printed(office, "a - b", a="1000.01234567 mm", b="1000 mm")
    assert all(found.values())
    assert found and all("1000.012346" in text for text in found)


def test_only_the_arm_taken_is_printed(office):
    found = printed(office, "2 * (if a > b then a + b else c)", a="3 mm", b="2 mm")
    assert found and all(found.values())
    assert not any("cases" in text or " c" in text for text in found)


def test_what_is_left_at_a_root_is_printed_as_zero(office):
    found = printed(office, "3 * (a - b)", a="1000.00000000123 mm", b="1000 mm")
    assert found and all(holds and r"\approx 0" in text for text, holds in found.items())


def test_the_reader_of_these_tests_can_disagree():
    assert calculated(r"\frac{3\,\mathrm{kN}}{2\,\mathrm{cm}^{2}} + 1\,\mathrm{MPa}") == pytest.approx(16e6)
    assert calculated(r"2 \cdot f_{\mathrm{y}}") is None
