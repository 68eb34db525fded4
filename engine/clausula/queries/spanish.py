"""Values and formulas in the reader's language. `words` is what `Catalogue.words` gives."""

import re
from collections.abc import Mapping

from clausula.backends.trace import Shown
from clausula.language.prose import figure

Words = Mapping[str, str]
ENGLISH: Words = {}

# Only the last alternative is a decimal number. The others hold points that must stay: texts, and clause numbers.
_NUMBER = re.compile(
    r"'[^']*'|\b(?:eq|ec\.|expresión|table|tabla|figure|figura|apartado) [\w.]+|[\w-]+/[\w.]*\d:\w+"
    r"|(?<![\w.])(?P<whole>\d+)\.(?P<part>\d+)(?!\d|\.\d|\(\w+\))"
)
_KEYWORDS = {
    "if": "si",
    "then": "entonces",
    "else": "si no",
    "and": "y",
    "or": "o",
    "not": "no",
    "in": "en",
    "for": "para",
    "given": "dado",
    "as_given": "valor_dado",
    "spelt": "escrito_como",
    "applies": "aplica",
    "yes": "sí",
    "year": "años",
}


def localised(text: str, lang: str) -> str:
    """Values with a decimal comma, for Spanish."""
    if lang != "es":
        return text
    return _NUMBER.sub(lambda found: f"{found['whole']},{found['part']}" if found["whole"] else found[0], text)


def value_said(shown: Shown, lang: str, words: Words, name: str = "", digits: int = 5) -> str:
    """The value of the rule called `name`. A text is never taken for a number, whatever it looks like."""
    if isinstance(shown.value, float):
        return formula_said(f"{figure(shown.value, digits)} {shown.unit}".rstrip(), lang, words)
    text = str(shown)
    return "sí" if (text, lang) == ("yes", "es") else words.get(f"{name}.{text}") or words.get(text, text)


def formula_said(text: str, lang: str, words: Words) -> str:
    """A formula or its substitution. Names stay, being what the user types."""

    def translated(found: re.Match[str]) -> str:
        if found[2] is not None:
            return found[0].partition("'")[0] + f"'{value_said(Shown(found[2]), lang, words, found[1] or '')}'"
        return "; " if found[0] == ", " else _KEYWORDS.get(found[0], found[0])

    if lang != "es":
        return text
    return localised(re.sub(r"(?:(\w+) [=!]= )?'([^']*)'|\w+|, ", translated, text), lang)
