"""The words of a formula in LaTeX: symbols, numbers, units and texts. Nothing in a clause file can become a command."""

import re
from functools import lru_cache
from itertools import groupby

from clausula.locale import has_decimal_comma
from clausula.locale.formulas import KEYWORDS, ONE_YEAR
from clausula.rules import model

_GREEK = (
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
).split()
_LETTERS = {name: f"\\{name}" for name in _GREEK} | {"epsilon": r"\varepsilon"}
_ACCENTS = ("bar", "dot", "hat", "tilde")
_TAKE_A_GROUP = {f"\\{name}" for name in (*_ACCENTS, "overline", "mathrm", "mathit", "mathbf", "text", "sqrt", "frac")}
_COMMANDS = {f"\\{name}" for name in (*_GREEK, "ell", "infty", "prime", "cdot", "min", "max", "perp", ",", "%")}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\S")
_GROUP = r"\{(?:[^{}]|\{[^{}]*\})+\}"
# Outside \text, since renderers disagree on the escapes within it.
_SIGNS = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", "<": "{<}", ">": "{>}"} | {
    sign: f"\\{sign}" for sign in "{}_%&#$"
}
_UNITS = {"degC": r"{}^{\circ}\mathrm{C}", "deg": r"{}^{\circ}", "%": r"\%", "1": "1", "*": r"{\cdot}", "/": "/"}


def text(words: str) -> str:
    """Any text, upright and as it is."""
    printable = "".join(sign if sign.isprintable() else " " for sign in words)
    runs = groupby(printable, _SIGNS.__contains__)
    return "".join("".join(map(_SIGNS.__getitem__, run)) if odd else rf"\text{{{''.join(run)}}}" for odd, run in runs)


def number(digits: str, lang: str = "en") -> str:
    mantissa, _, exponent = digits.lower().partition("e")
    mantissa = mantissa.replace(".", "{,}") if has_decimal_comma(lang) else mantissa
    return rf"{mantissa} \cdot 10^{{{int(exponent)}}}" if exponent else mantissa


def unit(word: str, lang: str = "en") -> str:
    def part(found: re.Match[str]) -> str:
        if found[1]:
            return f"^{{{number(found[1], lang)}}}"
        if found[0] == "year" and lang != "en":
            return text(KEYWORDS["year"].say(lang))
        if found[0] in _UNITS:
            return f"{{{_UNITS[found[0]]}}}" if found[0].startswith("deg") else _UNITS[found[0]]
        return rf"\mathrm{{{found[0]}}}" if found[0].isascii() and found[0].isalpha() else text(found[0])

    # After a number, "1/m" would read as one more digit.
    word = re.sub(r"^1/(\w+)$", r"\1^-1", word)
    return re.sub(r"\^(-?[0-9.]+)|\w+|.", part, word)


def quantity(digits: str, unit_word: str, lang: str = "en") -> str:
    gap = "" if unit_word in ("", "deg") else r"\,"
    written = unit(unit_word, lang)
    written = written.replace(KEYWORDS["year"].say(lang), ONE_YEAR.say(lang)) if digits == "1" else written
    return number(digits, lang) + gap + written


def symbol(rule: model.Rule) -> str:
    """The rule's `symbol`, or what its name spells. A symbol that is more than plain notation is shown as text."""
    if not rule.symbol:
        return spelt(rule.name)
    return rule.symbol if _is_notation(rule.symbol) else text(rule.symbol)


@lru_cache(maxsize=4096)
def spelt(name: str) -> str:
    """The symbol that a name spells: `k_y_theta`, `lambda_bar`, `Delta_t`. A name made of words stays words."""
    parts = [part for part in name.split("_") if part]
    if not parts or not re.fullmatch(r"[A-Za-z0-9_]+", name):
        return text(name)
    prefix = ""
    if parts[0] == "Delta" and parts[1:] and _is_letter(parts[1]):
        prefix, parts = r"\Delta ", parts[1:]
    head, *below = parts
    if not _is_letter(head) and (len(head) > 2 or (head.islower() and below)):
        return text(" ".join(parts))
    base = _LETTERS.get(head) or (head if len(head) == 1 else rf"\mathit{{{head}}}")
    # After a Latin letter, `bar` is a reinforcing bar and not an accent.
    if below and below[0] in _ACCENTS and (below[0] != "bar" or head == "lambda"):
        base = rf"\{below.pop(0)}{{{base}}}"
    index = ",".join(_LETTERS.get(part) or (part if part.isdigit() else rf"\mathrm{{{part}}}") for part in below)
    return prefix + base + (f"_{{{index}}}" if index else "")


def _is_letter(part: str) -> bool:
    return part in _LETTERS or len(part) == 1


def _is_notation(latex: str) -> bool:
    """Whether it holds only known commands, balanced braces, and at most one index of each kind on a letter."""
    tokens = _TOKEN.findall(re.sub(rf"(\\(?:{'|'.join(_ACCENTS)}))(\\[A-Za-z]+|\s+\w)", r"\1{\2}", latex))
    indices: list[set[str]] = [set()]
    for before, token, after in zip(["", *tokens], tokens, [*tokens[1:], ""], strict=False):
        if token == "{":
            indices[-1] = indices[-1] if before in ("_", "^") else set()
            indices.append(set())
        elif token == "}":
            indices.pop()
            if not indices or before == "{":
                return False
        elif token in ("_", "^", "'"):
            kind = "_" if token == "_" else "^"
            dangles = token != "'" and (after in ("", "}", "_", "^", "'") or after in _TAKE_A_GROUP)
            if before in ("", "{") or dangles or (kind in indices[-1] and (before, token) != ("'", "'")):
                return False
            indices[-1].add(kind)
        elif token in _TAKE_A_GROUP:
            if after != "{":
                return False
        elif token not in _COMMANDS and not re.fullmatch(r"[^\W_]|[-+*/,.()\[\]|]", token):
            return False
        elif before not in ("_", "^"):
            indices[-1] = set()
    plain_text = all(re.fullmatch(r"[^\\{_^]*", inside) for inside in re.findall(r"\\text\s*\{([^}]*)", latex))
    whole_fractions = latex.count(r"\frac") == len(re.findall(rf"\\frac{_GROUP}{_GROUP}", latex))
    return len(indices) == 1 and 0 < len(latex) <= 200 and latex.isprintable() and plain_text and whole_fractions
