"""Values and formulas in the reader's language. `words` is what `Catalogue.words` gives."""

import re
from collections.abc import Mapping
from functools import cache

from clausula.backends.trace import Shown
from clausula.language.prose import figure
from clausula.locale import has_decimal_comma, separator
from clausula.locale.formulas import BEFORE_A_CLAUSE_NUMBER, KEYWORDS

Words = Mapping[str, str]
ENGLISH: Words = {}

# A function that a rule may be named after, such as `count`, stays as it is.
_IN_FORMULAS = frozenset("if then else and or not in for given as_given spelt applies yes year".split())


@cache
def _numbers(lang: str) -> re.Pattern[str]:
    # Only the last alternative is a decimal number. The others hold points that must stay: texts, and clause numbers.
    items = "|".join(map(re.escape, BEFORE_A_CLAUSE_NUMBER.say(lang).split()))
    return re.compile(
        rf"'[^']*'|\b(?:{items}) [\w.]+|[\w-]+/[\w.]*\d:\w+"
        r"|(?<![\w.])(?P<whole>\d+)\.(?P<part>\d+)(?!\d|\.\d|\(\w+\))"
    )


def localised(text: str, lang: str) -> str:
    """Values with the language's decimal mark."""
    if not has_decimal_comma(lang):
        return text
    return _numbers(lang).sub(lambda found: f"{found['whole']},{found['part']}" if found["whole"] else found[0], text)


def value_said(shown: Shown, lang: str, words: Words, name: str = "", digits: int = 5) -> str:
    """The value of the rule called `name`. A text is never taken for a number, whatever it looks like."""
    if isinstance(shown.value, float):
        return formula_said(f"{figure(shown.value, digits)} {shown.unit}".rstrip(), lang, words)
    text = str(shown)
    return KEYWORDS[text].say(lang) if text in ("yes", "no") else words.get(f"{name}.{text}") or words.get(text, text)


def formula_said(text: str, lang: str, words: Words) -> str:
    """A formula or its substitution. Names stay, being what the user types."""

    def translated(found: re.Match[str]) -> str:
        if found[2] is not None:
            return found[0].partition("'")[0] + f"'{value_said(Shown(found[2]), lang, words, found[1] or '')}'"
        if found[0] in _IN_FORMULAS:
            return KEYWORDS[found[0]].say(lang)
        return f"{separator(lang)} " if found[0] == ", " else found[0]

    if lang == "en":
        return text
    return localised(re.sub(r"(?:(\w+) [=!]= )?'([^']*)'|\w+|, ", translated, text), lang)
