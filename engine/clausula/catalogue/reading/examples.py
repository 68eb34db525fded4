"""Examples: one by one, in groups that share some keys, or as the rows of a table."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from clausula.language import yaml_values
from clausula.language.problems import Place
from clausula.language.yaml_nodes import Node, fail, plain
from clausula.rules import citations, model

KEYS = ("given", "expect", "status", "says", "never_says", "warns", "cites", "source", "about", "name", "each", "rows")
STATUSES = ("ok", "pass", "fail", "invalid", "out-of-scope")
ARROW, BLANK = "=>", "-"
_NOTHING = model.Example(Place(""), {}, {}, "", (), (), None, (), None, None)


def read_examples(node: Node, clause_id: str, shared: model.Example = _NOTHING) -> Iterator[model.Example]:
    found = yaml_values.record(node, KEYS)
    example = _over(shared, found, clause_id)._replace(place=node.place)
    if "each" in found and "rows" in found:
        fail(node.place, "examples come under 'each' or as 'rows', not both")
    if "each" in found:
        for item in yaml_values.items(found["each"]) or fail(node.place, "'each' needs at least one example"):
            yield from read_examples(item, clause_id, example)
        return
    for one in _rows(found["rows"], example) if "rows" in found else [example]:
        if not one.expect and not one.status:
            fail(one.place, "an example needs 'expect' or 'status': as it is, it cannot fail")
        yield one


def _over(shared: model.Example, found: Mapping[str, Node], clause_id: str) -> model.Example:
    def texts(key: str) -> tuple[str, ...]:
        return tuple(map(yaml_values.text, yaml_values.items(found.get(key))))

    given, expect = (
        {name: plain(value) for name, value in yaml_values.entries(found.get(key)).items()}
        for key in ("given", "expect")
    )
    return shared._replace(
        given={**shared.given, **given},
        expect={**shared.expect, **expect},
        status=yaml_values.one_of(found["status"], STATUSES) if "status" in found else shared.status,
        says=shared.says + texts("says"),
        never_says=shared.never_says + texts("never_says"),
        warns=texts("warns") if "warns" in found else shared.warns,
        cites=shared.cites + tuple(cite for text in texts("cites") for cite in citations.expand(text, clause_id)),
        source=yaml_values.optional_prose(found.get("source")) or shared.source,
        about=yaml_values.optional_prose(found.get("about") or found.get("name")) or shared.about,
    )


def _rows(node: Node, shared: model.Example) -> Iterator[model.Example]:
    """Cells stand two or more spaces apart. In the header, the arrow parts what is given from what is expected."""
    numbered = enumerate(yaml_values.text(node).splitlines(), node.place.line + 1)
    lines = [
        (Place(node.place.path, at, 1), re.split(r"\s{2,}", line.strip())) for at, line in numbered if line.strip()
    ]
    if len(lines) < 2 or lines[0][1].count(ARROW) != 1:
        fail(node.place, f"'rows' needs a header with {ARROW} between what is given and what is expected, and rows")
    (top, header), *rows = lines
    split = header.index(ARROW)
    names = [heading.rstrip("]").partition("[")[::2] for heading in header if heading != ARROW]
    if any(len(dict(side)) < len(side) for side in (names[:split], names[split:])):
        fail(top, "two columns have the same name")
    for place, cells in rows:
        if len(cells) != len(names):
            fail(place, f"this row has {len(cells)} cells and the header {len(names)}; part them by two spaces")
        given, expect = (_values(names[side], cells[side]) for side in (slice(split), slice(split, None)))
        if (status := expect.pop("status", shared.status)) not in ("", *STATUSES):
            fail(place, f"'{status}' is not one of {', '.join(STATUSES)}")
        yield shared._replace(
            place=place, given={**shared.given, **given}, expect={**shared.expect, **expect}, status=status
        )


def _values(columns: list[tuple[str, ...]], cells: list[str]) -> dict[str, Any]:
    """A bare number takes its column's unit, before any margin."""
    return {
        name: re.sub(r"^[-+]?[\d.]+(e[-+]?\d+)?(?=$| ±)", lambda number, unit=unit: f"{number[0]} {unit}".strip(), cell)  # type: ignore[misc]
        for (name, unit), cell in zip(columns, cells, strict=True)
        if cell != BLANK
    }
