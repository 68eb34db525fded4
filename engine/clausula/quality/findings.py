"""What lint reports."""

from typing import NamedTuple

from clausula.language.problems import Place
from clausula.locale import Prose


class Finding(NamedTuple):
    place: Place
    level: str  # error, warning
    kind: str
    text: Prose


def error(place: Place, kind: str, text: Prose) -> Finding:
    return Finding(place, "error", kind, text)


def warning(place: Place, kind: str, text: Prose) -> Finding:
    return Finding(place, "warning", kind, text)
