"""Taking YAML nodes as the shapes that clause files use, with a located complaint for any other."""

import re
from collections.abc import Collection

from clausula.language import tree, units
from clausula.language.parse import parse
from clausula.language.problems import FileError, FormulaError, problem_at, problem_in
from clausula.language.prose import hint
from clausula.language.yaml_nodes import Items, Keyed, Node, Scalar, fail
from clausula.locale import LANGUAGES, Written


def text(node: Node) -> str:
    if not isinstance(node, Scalar):
        fail(node.place, "plain text is needed here; quote it if it starts with [ or {")
    return node.text.strip()


def items(node: Node | None) -> list[Node]:
    """A list, where one item may stand alone."""
    if node is None or (isinstance(node, Scalar) and not node.text):
        return []
    return node.items if isinstance(node, Items) else [node]


def entries(node: Node | None) -> dict[str, Node]:
    if node is None or (isinstance(node, Scalar) and not node.text):
        return {}
    if not isinstance(node, Keyed):
        fail(node.place, "keys with values are needed here")
    return node.entries


def record(node: Node, allowed: Collection[str], required: Collection[str] = ()) -> dict[str, Node]:
    found = entries(node)
    problems = []
    for key, value in found.items():
        if key not in allowed:
            assert isinstance(node, Keyed)
            cut = isinstance(value, Scalar) and not value.text
            advice = hint(key, allowed) or ("; inside {…}, quote a value that holds a comma" if cut else "")
            problems.append(problem_at(node.key_places[key], f"unknown key '{key}'{advice}"))
    if not problems:
        problems = [problem_at(node.place, f"'{key}' is missing") for key in required if key not in found]
    if problems:
        raise FileError(problems)
    return found


def one_of(node: Node, allowed: Collection[str]) -> str:
    if text(node) not in allowed:
        fail(node.place, f"'{text(node)}' is not one of {', '.join(allowed)}")
    return text(node)


def flag(node: Node | None) -> bool:
    return node is not None and one_of(node, ("yes", "no", "true", "false")) in ("yes", "true")


def prose(node: Node) -> Written:
    if isinstance(node, Scalar):
        return Written.of(text(node))
    return Written.of(**{lang: text(value) for lang, value in record(node, LANGUAGES).items()})


def optional_prose(node: Node | None) -> Written | None:
    return None if node is None else prose(node)


def unit(node: Node, written: str | None = None) -> units.Unit:
    try:
        return units.unit(text(node) if written is None else written)
    except units.UnitError as error:
        fail(node.place, str(error))


def formula(node: Node, written: str | None = None) -> tree.Formula:
    source = " ".join((text(node) if written is None else written).split())
    try:
        return tree.Formula(source, parse(source), node.place)
    except FormulaError as error:
        raise FileError([problem_in(node.place, source, error)]) from None


def optional_formula(node: Node | None) -> tree.Formula | None:
    return None if node is None else formula(node)


def reference(node: Node, written: str | None = None) -> tree.Formula:
    """A formula that is one name."""
    found = formula(node, written)
    if not isinstance(found.tree, tree.Name):
        fail(node.place, "the name of a rule is needed here")
    return found


def is_name(word: str) -> bool:
    return re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", word) is not None
