"""What each operation means on arrays.

A value is a float where it is the same for every row, and an array otherwise. A condition is a
boolean array unless some row has no value. The meanings are those of `program.arithmetic`.
"""

from collections.abc import Callable, Sequence
from math import isinf, nan
from typing import Any

import numpy as np

from clausula.program import arithmetic
from clausula.program.arithmetic import TOLERANCE
from clausula.program.steps import Search

Values = Any


def quiet() -> np.errstate:
    """The floating-point state that the operations rely on."""
    return np.errstate(all="ignore", divide="raise")


def _finite(function: Callable[..., Values], scalar: Callable[..., float]) -> Callable[..., Values]:
    def operation(a: Values, *rest: Values) -> Values:
        if type(a) is float and (not rest or type(rest[0]) is float):
            return scalar(a, *rest)
        try:
            return function(a, *rest)
        except FloatingPointError:
            with np.errstate(divide="ignore"):
                return without_infinity(function(a, *rest))

    return operation


def without_infinity(values: Values) -> Values:
    if type(values) is float:
        return nan if isinf(values) else values
    infinite = np.isinf(values)
    return np.where(infinite, nan, values) if infinite.any() else values


def _power(base: Values, exponent: Values) -> Values:
    if type(exponent) is float and exponent in (2, 3, 4):
        square = base * base
        if exponent != 2:
            square *= base if exponent == 3 else square
        return square
    return without_infinity(np.power(base, exponent)) + (base * 0 + exponent * 0)


def _comparison(function: Callable[..., Values], scalar: Callable[..., float]) -> Callable[..., Values]:
    def compare(a: Values, b: Values) -> Values:
        if type(a) is float and type(b) is float:
            return scalar(a, b)
        holds = function(a, b)
        count = np.count_nonzero(holds)
        if count == holds.size:
            return 1.0
        if has_nan(a) or has_nan(b):
            return np.where(np.isnan(a) | np.isnan(b), nan, holds)
        return holds if count else 0.0

    return compare


def has_nan(values: Values) -> bool:
    if type(values) is not float:
        values = values.dtype != bool and np.maximum.reduce(values)
    return bool(values != values)


def is_true(condition: Values) -> Values:
    return condition if type(condition) is not float and condition.dtype == bool else condition == 1


def is_false(condition: Values) -> Values:
    return ~condition if type(condition) is not float and condition.dtype == bool else condition == 0


def rows_of(values: Values, rows: Values) -> Values:
    return values if type(values) is float else values[rows]


def uniform(values: Values) -> Values:
    """One number where all rows agree: what hangs on it alone is then computed once."""
    return float(values[0]) if type(values) is not float and len(values) and (values == values[0]).all() else values


def some(mask: Values) -> bool:
    return mask if type(mask) is bool else bool(np.count_nonzero(mask))


def select(condition: Values, then: Values, otherwise: Values) -> Values:
    if type(condition) is float:
        return then if condition == 1 else otherwise if condition == 0 else nan
    if condition.dtype != bool:
        return np.where(condition == 1, then, np.where(condition == 0, otherwise, nan))
    if type(otherwise) is float and otherwise == 0 and type(then) is not float and then.dtype == bool:
        return condition & then
    return np.where(condition, then, otherwise)


def _after(*values: Values) -> Values:
    value = values[-1]
    for gate in values[:-1]:
        if has_nan(gate):
            value = nan if type(gate) is float else np.where(np.isnan(gate), nan, value)
    return value


def _pick(position: Values, values: Sequence[Values]) -> Values:
    if type(position) is float:
        return values[int(position)] if 0 <= position < len(values) else nan
    inside = (position >= 0) & (position < len(values))
    return np.where(inside, _gather(values, np.where(inside, position, 0).astype(int)), nan) if values else nan


def _gather(values: Sequence[Values], rows: Values) -> Values:
    if all(type(value) is float for value in values):
        return np.asarray(values)[rows]
    gathered = np.empty(len(rows))
    for row in np.unique(rows):
        np.copyto(gathered, values[row], where=rows == row)
    return gathered


def locate(search: Search, x: Values, keys: Sequence[Values]) -> tuple[Values, Values, Values]:
    """For each row: whether the table covers it, the row of the table, and how far it lies towards the next."""
    x = np.broadcast_arrays(np.atleast_1d(x).astype(float), *(key for key in keys if type(key) is not float))[0]
    margin = np.abs(x) * TOLERANCE
    if all(type(key) is float for key in keys):
        at = np.searchsorted(keys, x - margin)
    else:
        at = sum((key < x - margin).astype(int) for key in keys)
    upper, lower = np.minimum(at, len(keys) - 1), np.maximum(at - 1, 0)
    high, low = _gather(keys, upper), _gather(keys, lower)
    above = at == len(keys)
    on_key = ~above & (high <= x + margin)
    between = ~above & ~on_key & (at > 0)
    below = ~above & ~on_key & (at == 0)
    covered = on_key | (between & (search.how != "exact")) | (above & search.open_above) | (below & search.open_below)
    row = np.where(between & (search.how != "up"), lower, upper)
    share = np.where(between, (x - low) / np.where(between, high - low, 1), 0) * (search.how == "linear")
    return covered & (x == x) & (keys[0] == keys[0]) & (keys[-1] == keys[-1]), row, share


def _look_up(search: Search, x: Values, keys: Sequence[Values], values: Sequence[Values]) -> Values:
    if not keys:
        return nan
    if all(type(key) is float for key in keys):
        if type(x) is float:
            return arithmetic.look_up(search, x, keys, values)
        plain = search.how == "linear" and all(type(value) is float and value == value for value in values)
        if plain and len(set(keys)) == len(keys) and keys[0] <= x.min() and x.max() <= keys[-1]:
            return np.interp(x, keys, values)
    covered, row, share = locate(search, x, keys)
    value = _gather(values, row)
    if search.how == "linear":
        value = np.where(
            share != 0, value + share * (_gather(values, np.minimum(row + 1, len(keys) - 1)) - value), value
        )
    return np.where(covered, value, nan)


_UFUNCS: dict[str, Callable[..., Values]] = {
    "div": np.divide,
    "pow": _power,
    "min": np.minimum,
    "max": np.maximum,
    "not": lambda a: ~a if a.dtype == bool else 1.0 - a,
    "exp": lambda a: without_infinity(np.exp(a)),
    "ln": np.log,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": np.arctan2,
    **{name: getattr(np, name) for name in ["sqrt", "log10", "sin", "cos", "tan", "floor", "ceil"]},
}

OPERATIONS: dict[str, Callable[..., Values]] = {
    **arithmetic.OPERATIONS,
    **{name: _finite(function, arithmetic.OPERATIONS[name]) for name, function in _UFUNCS.items()},
    "lt": _comparison(np.less, arithmetic.OPERATIONS["lt"]),
    "le": _comparison(np.less_equal, arithmetic.OPERATIONS["le"]),
    "limit": lambda holds: select(holds, 1.0, nan),
    "applies": lambda value: float(value == value) if type(value) is float else value == value,
    "after": _after,
    "pick": _pick,
    "lookup": _look_up,
}
