"""Formula text to a syntax tree."""

from __future__ import annotations

import math
import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from clausula.language import ceilings, tree, units
from clausula.language.problems import FormulaError, Span
from clausula.language.resources import shipped

if TYPE_CHECKING:  # a cached catalogue needs no parser, which is slow to import
    from lark import Lark, Token, Tree

_OPERATORS = {"or_": "or", "and_": "and", "add": "+", "subtract": "-", "multiply": "*", "divide": "/", "raise_": "^"}
_QUANTITY = re.compile(r"([0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)\s*(.*)")
_ADVICE = {"**": "write ^ for a power", "=": "write == to compare", '"': "texts take single quotes"}


@lru_cache(maxsize=20_000)
def parse(text: str) -> tree.Expression:
    return _build(_parse(text, "start"), 0)


def parse_loop(text: str) -> tuple[tree.Name, tree.Expression]:
    """The two halves of `layer in layers`."""
    variable, over = _parse(text, "loop").children
    return _name(variable), _build(over, 0)


@cache
def _parser() -> Lark:
    from lark import Lark

    grammar = (shipped("grammar") / "formula.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", start=["start", "loop"], propagate_positions=True)


def _parse(text: str, start: str) -> Any:
    from lark import UnexpectedInput, UnexpectedToken

    if len(text) > ceilings.FORMULA_LENGTH:
        raise FormulaError(f"a formula may hold at most {ceilings.FORMULA_LENGTH:,} characters")
    try:
        return _parser().parse(text, start=start)
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            end = len(text.rstrip())
            raise FormulaError("the formula ends too soon", (max(end - 1, 0), end)) from None
        at = error.pos_in_stream or 0
        found = str(error.token) if isinstance(error, UnexpectedToken) else text[at]
        advice = _ADVICE.get(text[max(at - 1, 0) : at + 1]) or _ADVICE.get(found)
        raise FormulaError(f"unexpected '{found}'" + (f"; {advice}" if advice else ""), (at, at + len(found))) from None


def _token_span(token: Token) -> Span:
    return token.start_pos or 0, token.end_pos or 0


def _name(token: Token) -> tree.Name:
    return tree.Name(_token_span(token), str(token))


def _text(node: Any) -> tree.Text:
    (token,) = node.children
    return tree.Text(_token_span(token), token[1:-1])


def _number(token: Token) -> tree.Number:
    span = _token_span(token)
    parts = _QUANTITY.fullmatch(token)
    assert parts is not None
    digits, written = parts.groups()
    if len(digits) > 40 or float(digits) > ceilings.MAGNITUDE or re.search(r"[eE][-+]?\d{3}", digits):
        raise FormulaError("this number is too long, too large or too small", span)
    try:
        unit = units.unit(written)
    except units.UnitError as error:
        raise FormulaError(f"{error}; a product needs *, and a space ends a unit", span) from None
    return tree.Number(span, unit.to_si(digits), digits, unit)


def _build(node: Tree[Any], depth: int) -> tree.Expression:
    span = node.meta.start_pos, node.meta.end_pos
    if depth > ceilings.FORMULA_DEPTH:
        raise FormulaError(f"a formula may nest at most {ceilings.FORMULA_DEPTH} deep", span)
    parts: list[Any] = node.children

    def built(part: Tree[Any]) -> tree.Expression:
        return _build(part, depth + 1)

    match str(node.data):
        case "number":
            return _number(parts[0])
        case "text":
            return _text(node)
        case "name" if parts[0] == "pi":
            return tree.Number(_token_span(parts[0]), math.pi, "pi", units.NO_UNIT)
        case "name":
            return _name(parts[0])
        case "field":
            return tree.Field(span, built(parts[0]), str(parts[1]))
        case "item":
            return tree.Item(span, built(parts[0]), built(parts[1]))
        case "negate":
            operand = built(parts[0])
            if isinstance(operand, tree.Number) and operand.unit.is_point and operand.value >= 0:
                return tree.Number(span, -operand.value, "-" + operand.digits, operand.unit)
            return tree.Unary(span, "-", operand)
        case "not_":
            return tree.Unary(span, "not", built(parts[0]))
        case "compare":
            return tree.Compare(span, tuple(map(str, parts[1::2])), tuple(map(built, parts[::2])))
        case "among" | "not_among":
            return tree.Among(span, built(parts[0]), tuple(map(_text, parts[1].children)), node.data == "not_among")
        case "branch":
            return tree.Branch(span, *map(built, parts))
        case "apply":
            return tree.Apply(span, str(parts[0]), tuple(map(built, parts[1:])))
        case "in_context":
            bindings = tuple((_name(part.children[0]), built(part.children[1])) for part in parts[1:])
            return tree.InContext(span, _name(parts[0]), bindings)
        case "aggregate":
            function, term, variable, over, condition = parts
            only_if = None if condition is None else built(condition)
            return tree.Aggregate(span, str(function), built(term), _name(variable), built(over), only_if)
        case operator:
            return tree.Binary(span, _OPERATORS[operator], built(parts[0]), built(parts[1]))
