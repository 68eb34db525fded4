"""The words of the site's frame and of its calculators, by the keys that the theme and the scripts know them by."""

from clausula.backends.faults import NEVER, UNDEFINED
from clausula.documents.labels import HEADINGS, ORIGINS
from clausula.documents.result import DERIVATION, GOVERNS, LIMITS
from clausula.locale import LANGUAGE_NAME, LANGUAGES, Prose, has_decimal_comma, phrase, phrase_in
from clausula.queries.given import MUST_BE

_CALCULATOR: dict[str, Prose] = {
    "ok": phrase_in("calculator", "Computed"),
    "pass": phrase("PASSES"),
    "fail": phrase("FAILS"),
    "out-of-scope": phrase("Out of scope"),
    "invalid": phrase("Inputs are missing or wrong"),
    "beyond": phrase("Not in the browser"),
    "kernel": phrase("This needs {solver}: run the command below."),
    "too-long": phrase("This takes too many steps: run the command below."),
    "too-many": phrase("has more items than the browser takes: use the command line"),
    "undefined": UNDEFINED.text,
    "never": NEVER.text,
    "already": phrase("the condition holds from the start"),
    "missing": phrase("is missing"),
    "not-a-number": phrase("is not a number in the unit shown"),
    "not-a-choice": phrase("is not among the choices"),
    "ambiguous": phrase("is ambiguous: use a point for decimals, and no mark for thousands"),
    "above": MUST_BE["above"],
    "min": MUST_BE["min"],
    "max": MUST_BE["max"],
    "whole": phrase("must be a whole number"),
    "unused": phrase("was given but not used"),
    "no-use": phrase("this check has no use for it here"),
    "unusual": phrase("is outside its usual range; check the value and its unit:"),
    "discarded": phrase("a default would leave it out; give"),
    "overruled": phrase("is not used, because of the value given for"),
    "no-result": phrase("is given, but this member has no such result, so it plays no part in the verdict"),
    "waived": phrase("A limit is not met, and is waived by a given value"),
    "overtaken": phrase("plays no part in the verdict, because a result that follows from it is given too"),
    "warning": HEADINGS["warning"],
    "instead": phrase("or give"),
    "needs": phrase("needs"),
    "here": phrase("here"),
    "covers": phrase("it covers"),
    "if": phrase("if"),
    "at": phrase("at"),
    "given": ORIGINS["given"],
    "default": ORIGINS["default"],
    "governs": GOVERNS,
    "note": HEADINGS["note"],
    "assumption": HEADINGS["assumption"],
    "requires": HEADINGS["requires"],
    "standing": HEADINGS["standing"],
    "erratum": HEADINGS["erratum"],
    "derivation": DERIVATION,
    "limits": LIMITS,
    "command": phrase("Command"),
    "start": phrase("Start from"),
    "blank": phrase("an empty form"),
    "example": phrase("example"),
    "annex": phrase("National annex"),
    "recommended": phrase("none"),
    "compute": phrase("Compute"),
    "choose": phrase("Tick a result to compute."),
    "others": phrase("Other inputs, and values to override"),
    "filter": phrase("Filter"),
    "add": phrase("Add a row"),
    "remove": phrase("Remove the row"),
    "row": phrase("row"),
    "items": phrase("items"),
}
_FRAME = {
    "menu": phrase("Menu"),
    "search": phrase("Search"),
    "try": phrase("Search: buckling, chi_fi, eq 4.22"),
    "nothing": phrase("Nothing found"),
    "manual": phrase("Manual"),
}


def calculator_words(lang: str) -> dict[str, str]:
    return {key: words.say(lang) for key, words in _CALCULATOR.items()} | {
        "decimal": "," if has_decimal_comma(lang) else "."
    }


def frame_words(lang: str) -> dict[str, object]:
    others = {other: LANGUAGE_NAME.say(other) for other in LANGUAGES if other != lang}
    return {key: words.say(lang) for key, words in _FRAME.items()} | {"languages": others}
