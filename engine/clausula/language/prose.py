"""Words for people: numbers, headings and suggestions."""

from collections.abc import Iterable

from clausula.locale import NO_WORDS, Prose, phrase


def figure(value: float, digits: int = 5) -> str:
    """A number to so many significant digits, as the formula language would read it."""
    rounded = float(f"{value:.{digits}g}") + 0.0
    if 1 <= abs(rounded) < 1e9:
        return f"{rounded:.15g}"
    mantissa, _, exponent = f"{rounded:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def headed(name: str, unit: str) -> str:
    """The heading of a column or an axis: `l_fi_y [m]`."""
    return f"{name} [{unit}]" if unit else name


def nearest(word: str, known: Iterable[str], most: int = 3, likeness: float = 0.65) -> list[str]:
    """The known words that `word` may be a slip for, best first."""
    from difflib import SequenceMatcher

    matcher = SequenceMatcher(b=word.casefold()[:100])
    scored = []
    for candidate in dict.fromkeys(known):
        matcher.set_seq1(candidate.casefold())
        if matcher.quick_ratio() >= likeness and (score := matcher.ratio()) >= likeness:
            scored.append((-score, candidate))
    return [candidate for _, candidate in sorted(scored)[:most]]


def suggest(options: list[str]) -> Prose:
    """A clause to end a message with; empty when there is nothing to suggest."""
    if not options:
        return NO_WORDS
    listed = ", ".join(options)
    return phrase("; did you mean {listed}?", listed=listed)


def hint(word: str, known: Iterable[str]) -> str:
    return str(suggest(nearest(word, known)))
