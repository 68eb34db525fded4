"""Claims about variables that are compared with constants, and the search for values that make one true."""

import math
import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from clausula.language.prose import figure
from clausula.language.units import NO_UNIT, Unit
from clausula.rules import model

RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
ANY_OTHER_TEXT = "…"
_PATIENCE = 400_000  # claims visited in one search


class TooHardError(Exception):
    """The search was given up, so nothing is proved."""


@dataclass(frozen=True)
class Variable:
    """A rule, or a part of a formula that is taken as a whole."""

    key: str
    label: str = field(compare=False)
    unit: Unit = field(default=NO_UNIT, compare=False)
    options: tuple[Any, ...] | None = field(default=None, compare=False)  # all its values, where they are few
    rule: model.Rule | None = field(default=None, compare=False)
    terms: tuple[tuple[str, float], ...] = field(default=(), compare=False)  # of a number: the sum that it is

    @property
    def is_free(self) -> bool:
        """Whether a user can set it, whatever the others are."""
        return self.rule is not None and self.rule.is_input

    @property
    def is_continuous(self) -> bool:
        return bool(self.terms) and self.options is None and not (self.rule and self.rule.domain.whole)

    def shown(self, value: Any) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return value if isinstance(value, str) else f"{figure(self.unit.from_si(value), 9)} {self.unit.text}".strip()


class Test(NamedTuple):
    variable: Variable
    relation: str
    value: Any


class Join(NamedTuple):
    """All of the parts, or any of them; or the opposite of that."""

    every: bool
    parts: tuple["Claim", ...]
    negated: bool = False


Claim = bool | Test | Join
Witness = Mapping[Variable, Any]


def all_of(*claims: Claim) -> Claim:
    return _joined(True, claims)


def any_of(*claims: Claim) -> Claim:
    return _joined(False, claims)


def opposite(claim: Claim) -> Claim:
    return not claim if isinstance(claim, bool) else Join(True, (claim,), negated=True)


def _joined(every: bool, claims: tuple[Claim, ...]) -> Claim:
    if any(claim is (not every) for claim in claims):
        return not every
    parts = tuple(claim for claim in claims if claim is not every)
    return Join(every, parts) if len(parts) > 1 else parts[0] if parts else every


def alternatives(claim: Claim) -> Iterator[Claim]:
    """The sides of an `or`."""
    if isinstance(claim, Join) and not claim.every and not claim.negated:
        for part in claim.parts:
            yield from alternatives(part)
    else:
        yield claim


def described(witness: Witness) -> str:
    return ", ".join(f"{variable.label} = {variable.shown(value)}" for variable, value in witness.items())


class Search:
    """The constants cut each variable into points and the stretches between, so one value of each settles a claim.

    Variables are taken as independent. That no witness exists is a proof; a witness is real only if they are free.
    """

    def __init__(self) -> None:
        self.visits = 0

    def _spend(self) -> None:
        self.visits += 1
        if self.visits > _PATIENCE:
            raise TooHardError

    def constants(self, *claims: Claim) -> dict[Variable, set[Any]]:
        """What each variable is compared with."""
        found: dict[Variable, set[Any]] = {}
        pending = list(reversed(claims))
        while pending:
            self._spend()
            claim = pending.pop()
            if isinstance(claim, Test):
                found.setdefault(claim.variable, set()).add(claim.value)
            elif isinstance(claim, Join):
                pending += reversed(claim.parts)
        return found

    def assuming(self, claim: Claim, values: Witness) -> Claim:
        self._spend()
        if isinstance(claim, Test) and claim.variable in values:
            return bool(RELATIONS[claim.relation](values[claim.variable], claim.value))
        if isinstance(claim, Join):
            joined = _joined(claim.every, tuple(self.assuming(part, values) for part in claim.parts))
            return opposite(joined) if claim.negated else joined
        return claim

    def witnesses(self, claim: Claim) -> Iterator[Witness]:
        if isinstance(claim, bool):
            yield from [{}] if claim else []
            return
        variable, constants = next(iter(self.constants(claim).items()))
        dead_ends: list[Claim] = []
        for value in candidates(variable, constants):
            if (rest := self.assuming(claim, {variable: value})) not in dead_ends:
                dead_ends.append(rest)
                for count, others in enumerate(self.witnesses(rest)):
                    if not count:
                        dead_ends.pop()
                    yield {variable: value, **others}

    def witness(self, *claims: Claim) -> Witness | None:
        return next(self.witnesses(all_of(*claims)), None)

    def possible(self, *claims: Claim) -> bool:
        return self.witness(*claims) is not None


def candidates(variable: Variable, constants: set[Any]) -> list[Any]:
    """A value in each stretch, the inner ones first, and then the constants themselves."""
    if variable.options is not None:
        return list(variable.options)
    points = sorted(constants)
    if not variable.terms:
        return [*points, ANY_OTHER_TEXT]
    if not variable.is_continuous:
        near = {float(whole) for point in points for whole in range(math.ceil(point) - 1, math.floor(point) + 2)}
        return sorted(near)
    low, high = points[0], points[-1]
    below, above = (abs(end) / 2 or float(variable.unit.factor) for end in (low, high))
    return [*((one + other) / 2 for one, other in pairwise(points)), high + above, low - below, *points]
