"""YAML as text with positions."""

from dataclasses import dataclass
from typing import Any, NoReturn

from clausula.language.problems import FileError, Place, problem_at
from clausula.locale import Prose, phrase


@dataclass(frozen=True)
class Node:
    place: Place


@dataclass(frozen=True)
class Scalar(Node):
    text: str


@dataclass(frozen=True)
class Items(Node):
    items: list[Node]


@dataclass(frozen=True)
class Keyed(Node):
    entries: dict[str, Node]
    key_places: dict[str, Place]


def fail(place: Place, text: Prose | str) -> NoReturn:
    raise FileError([problem_at(place, text)])


def text_of(node: Node) -> str:
    if not isinstance(node, Scalar):
        fail(node.place, phrase("plain text is needed here"))
    return node.text.strip()


def plain(node: Node) -> Any:
    """The node as texts, lists and dictionaries."""
    if isinstance(node, Items):
        return [plain(item) for item in node.items]
    if isinstance(node, Keyed):
        return {key: plain(value) for key, value in node.entries.items()}
    assert isinstance(node, Scalar)
    return node.text
