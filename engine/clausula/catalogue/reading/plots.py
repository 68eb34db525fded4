"""The `plots` of a check."""

from collections.abc import Callable, Sequence

from clausula.language import kinds, yaml_values
from clausula.language.yaml_nodes import Node, fail
from clausula.rules import model

# For each subject, the keys that it needs and those that it may have.
SUBJECTS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "curve": ((), ("levels", "times", "through", "show")),
    "field": ((), ()),
    "profile": (("across", "down"), ()),
}


def read_plot(node: Node, results: Sequence[str]) -> model.Plot:
    kind = next((key for key in yaml_values.entries(node) if key in SUBJECTS), None)
    if kind is None:
        fail(node.place, f"a plot has one of {', '.join(SUBJECTS)}")
    needed, optional = SUBJECTS[kind]
    found = yaml_values.record(node, ("title", kind, *needed, *optional), ("title", *needed))
    if ("through" in found) != ("show" in found):
        fail(node.place, "'through' and 'show' go together")
    subjects, levels, times, show = (
        tuple(yaml_values.one_of(item, results) for item in yaml_values.items(found.get(key)))
        for key in (kind, "levels", "times", "show")
    )
    through = yaml_values.one_of(found["through"], results) if "through" in found else ""
    across, down = (yaml_values.text(found[key]) if key in found else "" for key in ("across", "down"))
    title = yaml_values.prose(found["title"])
    return model.Plot(title, kind, subjects, levels, times, through, show, across, down, node.place)


def check_plot(plot: model.Plot, kind_of: Callable[[str], kinds.Kind]) -> None:
    for name in (*plot.levels, *plot.times, *plot.show, *filter(None, [plot.through])):
        kind = kind_of(name)
        if not isinstance(kind, kinds.Quantity) or (name in plot.times and kind.dimension != kinds.TIME.dimension):
            fail(plot.place, f"{name} must be a {'time' if name in plot.times else 'number'} to be drawn here")
    for name in plot.subjects if plot.kind == "profile" else ():
        kind = kind_of(name)
        fields = kind.item.fields if isinstance(kind, kinds.Records) and isinstance(kind.item, kinds.Record) else {}
        if not all(isinstance(fields.get(field), kinds.Quantity) for field in (plot.across, plot.down)):
            fail(plot.place, f"{name} must be a list with the numbers {plot.across} and {plot.down}")
