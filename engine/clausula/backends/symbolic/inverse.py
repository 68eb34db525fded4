"""Closed-form inverses, found piece by piece by undoing one operation at a time, and tried on numbers."""

import math
import random
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import islice
from typing import NamedTuple

import sympy
from sympy import S

from clausula.backends.symbolic.algebra import Expr, Named, Piecewise, in_pieces, negation, number, put, relation

_MOST_PIECES = 200
_DRAWS, _AGREEMENTS = 300, 5
_UNDO = {sympy.exp: sympy.log, sympy.log: sympy.exp}
_ARCS = {sympy.asin: (sympy.sin, -1, 1), sympy.acos: (sympy.cos, 0, 2), sympy.atan: (sympy.tan, -1, 1)}

End = tuple[float, int]  # a number, and whether just under it, on it or just over it
Stretches = list[tuple[End, End]]  # SymPy's own sets are too slow for a table's worth of pieces
_LEAST, _GREATEST = (-math.inf, 0), (math.inf, 0)


class Solution(NamedTuple):
    expr: Expr
    where: tuple[Expr, ...]  # conditions on the result, and on the unknown that it gives


class Inverse(NamedTuple):
    solutions: list[Solution]
    flat: list[Solution]  # the pieces on which the result does not hang on the unknown, with that result
    unsolved: list[Solution]


def invert(expr: Expr, x: Expr, y: Expr, conditions: Sequence[Expr]) -> Inverse:
    """Every `x` for which `expr` is `y` and the conditions hold."""
    inverse = Inverse([], [], [])
    if (pieces := pieces_of(in_pieces(expr), x, conditions, _MOST_PIECES)) is None:
        return Inverse([], [], [Solution(expr, ())])
    for piece, where in pieces:
        if not piece.has(x):
            inverse.flat.append(Solution(piece, where))
            continue
        roots = _undone(piece, x, y, ())
        if roots is None or not _confirmed(piece, x, y, roots, where):
            inverse.unsolved.append(Solution(piece, where))
            continue
        is_positive = _range_of(where, x)[0][0] >= (0, 0)
        for root, needs in roots:
            if not (is_positive and (-root).is_Pow and not (-root).exp.is_Integer):
                inverse.solutions.append(Solution(root, (*needs, *where)))
    return inverse


def pieces_of(expr: Expr, x: Expr, conditions: Sequence[Expr], most: int) -> list[Solution] | None:
    """The formulas that `expr` takes as `x` varies, with conditions that exclude each other; None if too many."""
    found = list(islice(_pieces(expr, x, tuple(conditions)), 4 * most + 1))
    if len(found) > 4 * most:
        return None
    pieces: list[Solution] = []
    for piece, where in filter(None, found):
        if pieces and pieces[-1].expr == piece:
            either = sympy.And(*pieces[-1].where) | sympy.And(*where)
            if _span(either, x) is not None:
                where, _ = _tidied([either], x) or (), pieces.pop()
        pieces.append(Solution(piece, where))
    return pieces if len(pieces) <= most else None


def _pieces(expr: Expr, x: Expr, where: tuple[Expr, ...]) -> Iterator[Solution | None]:
    """None marks a dead end, so that the caller's count bounds the work."""
    if (tidied := _tidied(where, x)) is None or expr is S.NaN:
        yield None
        return
    inner = (part for part in sympy.preorder_traversal(expr) if isinstance(part, Piecewise) and part.has(x))
    if (choice := next(inner, None)) is None:
        yield Solution(expr, tidied)
        return
    for value, when in choice.args:
        yield from _pieces(put(expr, {choice: value}), x, (*tidied, when))
        tidied = (*tidied, negation(when))


def _span(condition: Expr, x: Expr) -> Stretches | None:
    """The values of `x` for which a condition holds, if it only compares `x` with numbers."""
    if condition is S.true or condition is S.false:
        return [(_LEAST, _GREATEST)] if condition else []
    if isinstance(condition, sympy.And | sympy.Or):
        spans = [span for part in condition.args if (span := _span(part, x)) is not None]
        join = _shared if isinstance(condition, sympy.And) else _either
        return reduce(join, spans) if len(spans) == len(condition.args) else None
    if not condition.is_Relational or x not in condition.args:
        return None
    sign, end = (condition.rel_op, condition.rhs) if condition.lhs == x else (condition.reversed.rel_op, condition.lhs)
    if not end.is_Number:
        return None
    under, at, over = ((float(end), side) for side in (-1, 0, 1))
    return {
        "<": [(_LEAST, under)],
        "<=": [(_LEAST, at)],
        "==": [(at, at)],
        "!=": [(_LEAST, under), (over, _GREATEST)],
        ">=": [(at, _GREATEST)],
        ">": [(over, _GREATEST)],
    }[sign]


def _shared(one: Stretches, other: Stretches) -> Stretches:
    overlaps = ((max(a, c), min(b, d)) for a, b in one for c, d in other)
    return [(low, high) for low, high in overlaps if low <= high]


def _either(one: Stretches, other: Stretches) -> Stretches:
    joined: Stretches = []
    for low, high in sorted(one + other):
        if joined and (low[0], low[1] - 1) <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(high, joined[-1][1])
        else:
            joined.append((low, high))
    return joined


def _within(low: End, high: End, x: Expr) -> Expr:
    if low == high:
        return relation("==", x, number(low[0]))
    above = S.true if low == _LEAST else relation(">" if low[1] else ">=", x, number(low[0]))
    return above & (S.true if high == _GREATEST else relation("<" if high[1] else "<=", x, number(high[0])))


def _range_of(where: Sequence[Expr], x: Expr) -> Stretches:
    return reduce(_shared, (span for part in where if (span := _span(part, x)) is not None), [(_LEAST, _GREATEST)])


def _tidied(where: Sequence[Expr], x: Expr) -> tuple[Expr, ...] | None:
    """The conditions, with those on `x` alone as one range; None where they cannot all hold."""
    parts = list(dict.fromkeys(part for condition in where for part in sympy.And.make_args(condition)))
    span, others = _range_of(parts, x), [part for part in parts if _span(part, x) is None]
    if not span or any(negation(part) in others for part in others):
        return None
    within = sympy.Or(*(_within(low, high, x) for low, high in span))
    return tuple(others) if within is S.true else (within, *others)


def _undone(left: Expr, x: Expr, right: Expr, where: tuple[Expr, ...]) -> list[Solution] | None:
    """Every real solution of left = right, or None if they cannot all be written."""
    if left == x:
        return [Solution(right, where)]
    holders = [arg for arg in left.args if arg.has(x)]
    if len(holders) != 1:
        return _quadratic(left, x, right, where)
    (inner,) = holders
    options: list[tuple[Expr, Expr]]
    if left.is_Add or left.is_Mul:
        rest = left.func(*(arg for arg in left.args if arg is not inner))
        # Left to itself, SymPy would spread a whole divisor over a sum, as fractions that nobody would recognise.
        spreads = right.is_Add and rest.is_Rational and abs(rest) != 1
        options = [(right - rest if left.is_Add else sympy.Mul(1 / rest, right, evaluate=not spreads), S.true)]
    elif left.is_Pow and inner is left.exp:
        options = [(sympy.log(right) / sympy.log(left.base), relation(">", right, S.Zero))]
    elif left.is_Pow and abs(left.exp) == 1:
        options = [(1 / right, S.true)]
    elif left.is_Pow:
        root, positive = right ** (1 / left.exp), relation(">=", right, S.Zero)
        options = [(root, positive)]
        if left.exp.is_Integer:
            options += [(-root, positive) if left.exp.is_even else (-((-right) ** (1 / left.exp)), negation(positive))]
    elif left.func in _UNDO:
        options = [(_UNDO[left.func](right), S.true if left.func is sympy.log else relation(">", right, S.Zero))]
    elif left.func in _ARCS:
        undo, low, high = _ARCS[left.func]
        options = [(undo(right), relation(">=", right, low * S.Pi / 2) & relation("<=", right, high * S.Pi / 2))]
    else:
        return None
    return _each(inner, x, options, where)


def _each(inner: Expr, x: Expr, options: Sequence[tuple[Expr, Expr]], where: tuple[Expr, ...]) -> list[Solution] | None:
    found = []
    for value, need in options:
        if (solutions := _undone(inner, x, value, where if need is S.true else (*where, need))) is None:
            return None
        found += solutions
    return found


def _quadratic(left: Expr, x: Expr, right: Expr, where: tuple[Expr, ...]) -> list[Solution] | None:
    """Where `x` stands more than once: a ratio of polynomials in it, of at most the second degree."""
    if sympy.count_ops(left) > 200 or not left.is_rational_function(x):
        return None
    if any(power.has(x) and abs(power.exp) > 4 for power in left.atoms(sympy.Pow)):
        return None
    above, below = sympy.together(left).as_numer_denom()
    target = sympy.Dummy()
    match [part.subs(target, right) for part in sympy.Poly(above - target * below, x).all_coeffs()]:
        case [b, c]:
            return [Solution(-c / b, where)]
        case [a, b, c]:
            square = b**2 - 4 * a * c
            real = (*where, relation(">=", square, S.Zero))
            return [Solution((-b + sign * sympy.sqrt(square)) / (2 * a), real) for sign in (1, -1)]
    return None


def _confirmed(piece: Expr, x: Expr, y: Expr, roots: Sequence[Solution], where: Sequence[Expr]) -> bool:
    """Whether, at seeded points, some root gives back the `x` that made the result."""
    draw, agreed, missed = random.Random(0), 0, 0
    # What does not hang on the unknown is only a number here, whatever it is made of.
    opaque = {part for part in piece.atoms(Named, Piecewise) if not part.has(x)}
    borders = [float(end) for part in where if part.free_symbols == {x} for end in part.atoms(sympy.Number)]
    for attempt in range(_DRAWS):
        spread = 1 + attempt % 4
        values = {
            part: number(10 ** draw.uniform(-spread, spread)) for part in sympy.ordered(piece.free_symbols | opaque)
        }
        if borders and attempt % 3 < 2:
            values[x] = number(draw.uniform(min(borders), max(borders)) * draw.uniform(0.9, 1.1))
        values[y] = put(piece, values)
        if not values[y].is_Number or values[y] is S.NaN:
            continue
        back = [put(root, values) for root, needs in roots if put(sympy.And(*needs), values) is S.true]
        if any(root.is_Number and math.isclose(root, values[x], rel_tol=1e-6) for root in back):
            agreed += 1
        else:
            missed += 1  # rounding can swallow the unknown at a far-flung point
        if agreed >= _AGREEMENTS and agreed > missed:
            return True
    return False
