"""How a check gathers its members: the table of many, and the worst of one member's combinations."""

from collections.abc import Callable, Collection, Mapping

from clausula.language import kinds, yaml_values
from clausula.language.prose import hint
from clausula.language.yaml_nodes import Node, fail
from clausula.rules import model

KEYS = ("title", "columns", "totals_by", "headings")
EXTREMES = ("least", "greatest")
WAYS = ("group", *EXTREMES, "sum")


def _entries(node: Node | None, results: Collection[str]) -> Mapping[str, Node]:
    found = yaml_values.entries(node)
    for name, entry in found.items():
        if name not in results:
            fail(entry.place, f"'{name}' is not among the results here{hint(name, results)}")
    return found


def read_ways(node: Node, ways: Collection[str], results: Collection[str]) -> dict[str, str]:
    return {name: yaml_values.one_of(way, ways) for name, way in _entries(node, results).items()}


def read_summary(node: Node, results: Collection[str]) -> model.Summary:
    found = yaml_values.record(node, KEYS, ("title", "columns"))
    columns = read_ways(found["columns"], WAYS, results)
    grouping = [name for name, way in columns.items() if way == "group"]
    totals_by = tuple(yaml_values.one_of(item, grouping) for item in yaml_values.items(found.get("totals_by")))
    headings = {name: yaml_values.prose(text) for name, text in _entries(found.get("headings"), columns).items()}
    return model.Summary(yaml_values.prose(found["title"]), columns, totals_by, headings, node.place)


def check_summary(summary: model.Summary, kind_of: Callable[[str], kinds.Kind]) -> None:
    for name, way in summary.columns.items():
        kind = kind_of(name)
        is_number = isinstance(kind, kinds.Quantity) and not (kind.is_point and way == "sum")
        if isinstance(kind, kinds.Records) or (way != "group" and not is_number):
            fail(summary.place, f"{name} is {kinds.describe(kind)}, and cannot be gathered by '{way}'")
