"""Walking the model by its structure, so that a formula in a new place cannot be overlooked."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from clausula.language.tree import Formula
from clausula.locale import Prose, Written
from clausula.rules import model

T = TypeVar("T", Formula, Written)
_LEAVES = Formula | Prose | model.Row | model.Domain


def _members(holder: Any) -> Mapping[Any, Any]:
    if isinstance(holder, _LEAVES):
        return {}
    if is_dataclass(holder):
        return {field.name: getattr(holder, field.name) for field in fields(holder)}
    if isinstance(holder, tuple):
        return holder._asdict() if hasattr(holder, "_asdict") else dict(enumerate(holder))
    return holder if isinstance(holder, Mapping) else {}


def found_in(holder: Any, kind: type[T], skipping: tuple[str, ...] = ()) -> Iterator[T]:
    """Every formula, or all the prose, within a part of the model, but for the fields named."""
    if isinstance(holder, kind):
        yield holder
    for key, member in _members(holder).items():
        yield from () if key in skipping else found_in(member, kind, skipping)


def formulas_in(holder: Any) -> Iterator[Formula]:
    return found_in(holder, Formula, ("rows", "printed", "kind"))


def swapped(holder: Any, old: Formula, new: Formula) -> Any:
    """A part of the model with one formula in place of another."""
    if holder is old or not any(formula is old for formula in formulas_in(holder)):
        return new if holder is old else holder
    members = {key: swapped(member, old, new) for key, member in _members(holder).items()}
    if isinstance(holder, Mapping):
        return members
    if isinstance(holder, tuple):
        return type(holder)(**members) if hasattr(holder, "_asdict") else tuple(members.values())
    return replace(holder, **members)
