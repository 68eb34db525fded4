"""Running the examples of clause files."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from clausula.language import kinds
from clausula.language.marked import Inline
from clausula.language.prose import figure
from clausula.language.typed_units import BadValueError, typed_unit
from clausula.queries import given
from clausula.queries.result import Query, Result
from clausula.queries.run import answer
from clausula.rules import model
from clausula.rules.catalogue import Catalogue


def query_of(clause: model.Clause, example: model.Example) -> Query:
    whole = clause.check is not None and (example.status in ("ok", "pass", "fail") or not example.expect)
    values = {name: Inline(it) if isinstance(it, str) else it for name, it in example.given.items() if name != "annex"}
    names = example.expect or ([] if whole else [name for name, rule in clause.rules.items() if not rule.is_input])
    rules = tuple(f"{clause.id}:{name}" for name in names)
    return Query(clause.id if whole else "", rules, values, str(example.given.get("annex", "")))


def run_example(catalogue: Catalogue, clause: model.Clause, example: model.Example) -> tuple[Result, list[str]]:
    """The result, and every way in which it differs from what the example expects."""
    result = answer(catalogue, query_of(clause, example))
    return result, list(differences(example, result))


def differences(example: model.Example, result: Result) -> Iterator[str]:
    said = " ".join(f"{message.text} {' '.join(message.cites)}" for message in result.messages)
    if result.status != (example.status or "ok") and not (example.status == "ok" and result.status == "pass"):
        why = "; ".join(message.text for message in result.messages if message.kind in ("error", "limit"))
        yield f"the status is {result.status}, not {example.status or 'ok'}" + (f": {why}" if why else "")
        if result.status == "invalid":
            return
    for name, expected in example.expect.items():
        if name not in result.values:
            yield f"there is no result {name}"
            continue
        found = result.values[name]
        yield from _compare(name, found.value, expected, found.definition.kind, found.definition.domain)
    for words in example.says:
        if words not in said:
            yield f"no message says '{words}'"
    warnings = [f"{message.text} {' '.join(message.cites)}" for message in result.messages if message.kind == "warning"]
    yield from (f"no warning says '{words}'" for words in example.warns or () if words not in " ".join(warnings))
    yield from (f"there is a warning: {text}" for text in warnings if example.warns == ())
    cited = {cite for _, cite in citations_of(result)} if example.cites else set()
    yield from (f"nothing cites {cite}" for cite in example.cites if cite not in cited)
    yield from (f"a message says '{words}'" for words in example.never_says if words in said)


def citations_of(result: Result) -> Iterator[tuple[str, str]]:
    """Each citation in a result's derivation, limits and messages, after the id of its rule."""
    yield from ((step.rule, cite) for step in result.trace for cite in step.cites)
    yield from ((limit.definition.id, cite) for limit in result.limits for cite in limit.cites)
    yield from ((message.rule, cite) for message in result.messages for cite in message.cites)


def _compare(name: str, value: Any, expected: Any, kind: kinds.Kind, domain: model.Domain) -> Iterator[str]:
    wants_none = expected == "" or (expected == "none" and value != "none")
    if value is None or wants_none:
        if value is not None or not wants_none:
            yield f"{name} is {'without a value' if value is None else value}, not {expected or 'none'}"
    elif isinstance(kind, kinds.Records):
        yield from _compare_lists(name, value, expected, kind)
    elif not isinstance(expected, str):
        yield f"{name} is one value, but a list is expected"
    else:
        try:
            if not _agrees(value, expected, kind, domain):
                found = f"{figure(value, 8)} {kinds.unit_of(kind).text}" if isinstance(value, float) else str(value)
                yield f"{name} is {found.strip()}, not {expected}"
        except BadValueError as error:
            yield f"{name} is {value}; the expected value, {expected}, {error.text}"


def _compare_lists(name: str, rows: list[dict[str, Any]], expected: Any, kind: kinds.Records) -> Iterator[str]:
    if not isinstance(expected, list) or len(expected) != len(rows):
        yield f"{name} has {len(rows)} items, which is not what is expected: {rows[:12]}"
        return
    fields = kind.item.fields if isinstance(kind.item, kinds.Record) else {"": kind.item}
    for number, (row, wanted) in enumerate(zip(rows, expected, strict=True), 1):
        cells = (
            wanted
            if isinstance(wanted, Mapping)
            else dict(zip(fields, [wanted] if isinstance(wanted, str) else wanted, strict=False))
        )
        for column, cell in cells.items():
            if column in fields:
                yield from _compare(f"{name}[{number}].{column}", row[column], cell, fields[column], model.Domain())
            else:
                yield f"{name} has no field {column}"


def _agrees(value: Any, expected: str, kind: kinds.Kind, domain: model.Domain) -> bool:
    if not isinstance(kind, kinds.Quantity):
        return bool(value == given.read_single(expected, given.Slot(kind, domain)))
    wanted = kinds.unit_of(kind)
    target, *margin = re.split(r"±|\+-|\+/-", expected)
    digits, written = given.split_number(target)
    allowed, margin_unit = given.split_number(margin[0]) if margin else (str(_half_last_digit(digits)), "")
    unit = (
        typed_unit(written or (margin_unit if margin_unit != "%" else ""), wanted)
        if written or float(digits)
        else wanted
    )
    centre = unit.to_si(digits)
    width = abs(centre) * float(allowed) / 100 if margin_unit == "%" != unit.text else unit.to_si(allowed)
    return bool(abs(value * float(wanted.factor) - given.offset(unit, wanted) - centre) <= width + 1e-11 * abs(centre))


def _half_last_digit(digits: str) -> Decimal:
    return Decimal(5).scaleb(int(Decimal(digits).as_tuple().exponent) - 1)
