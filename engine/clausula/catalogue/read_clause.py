"""One clause file, from its YAML. Names are not yet linked."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from clausula.catalogue import model, read_table, shapes
from clausula.catalogue.read_plot import read_plot
from clausula.catalogue.read_rule import BASIS_KEYS, RuleReader, check_name
from clausula.language.problems import FileError, Problem
from clausula.language.prose import Prose
from clausula.language.yaml_nodes import Keyed, Node, fail, plain, read_yaml

FILE_KEYS = (
    "format title about standard standing source warnings notes requires use inputs rules tables wire check examples"
)
DOCUMENT_KEYS = (
    "format",
    "title",
    "about",
    "nonnegative",
    "short",
    "spanish",
    "items",
    "publications",
    "never_ignored",
)
CHECK_KEYS = ("passes", "results", "secondary", "plots", "forces")
EXAMPLE_KEYS = ("given", "expect", "status", "says", "never_says", "warns", "source", "about", "name")
STATUSES = ("ok", "pass", "fail", "invalid", "out-of-scope")


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """Note a mistake and carry on, so that one run reports them all."""
    try:
        yield
    except FileError as error:
        problems.extend(error.problems)


def read_document(path: Path) -> model.Document:
    found = _top(read_yaml(path), DOCUMENT_KEYS)
    title = shapes.optional_prose(found.get("title")) or Prose(path.parent.name)
    about, nonnegative = shapes.optional_prose(found.get("about")), shapes.flag(found.get("nonnegative"))
    spanish = {word: shapes.text(node) for word, node in shapes.entries(found.get("spanish")).items()}
    numbered = shapes.record(found["items"], ("eq", "table", "figure")) if "items" in found else {}
    items = tuple(f"{kind} {shapes.text(number)}" for kind, node in numbered.items() for number in shapes.items(node))
    works = (
        shapes.record(node, ("source", "about"), ("source", "about"))
        for node in shapes.items(found.get("publications"))
    )
    publications = tuple(model.Publication(shapes.text(work["source"]), shapes.prose(work["about"])) for work in works)
    short = shapes.text(found["short"]) if "short" in found else ""
    weighty = tuple(map(shapes.unit, shapes.items(found.get("never_ignored"))))
    return model.Document(title, about, nonnegative, short, spanish, items, publications, weighty)


def read_clause(clause_id: str, path: Path) -> model.Clause:
    found = _top(read_yaml(path), tuple(FILE_KEYS.split()))
    problems: list[Problem] = []
    inherited = RuleReader(clause_id, {}, model.Basis()).basis(found)
    tables: dict[str, model.Table] = {}
    reader = RuleReader(clause_id, tables, inherited)
    for name, node in shapes.entries(found.get("tables")).items():
        spec = shapes.record(node, (*read_table.KEYS, *BASIS_KEYS), ("keys", "rows"))
        tables[name] = read_table.read_table(name, node.place, spec, reader.basis(spec))
    uses = _uses(found.get("use"))
    rules: dict[str, model.Rule] = {}
    for section in ("inputs", "rules"):
        holder = found.get(section)
        for name, node in shapes.entries(holder).items():
            assert isinstance(holder, Keyed)
            with collecting(problems):
                if name in rules or name in uses:
                    fail(holder.key_places[name], f"'{name}' is already a name in this file; `x as y` renames a use")
                rules[name] = reader.rule(name, holder.key_places[name], node, section == "inputs")
    examples = []
    for node in shapes.items(found.get("examples")):
        with collecting(problems):
            examples.append(_example(node))
    if problems:
        raise FileError(problems)
    wires = shapes.entries(found.get("wire"))
    is_check = "check" in found or clause_id.startswith("checks/")
    return model.Clause(
        id=clause_id,
        path=str(path),
        title=shapes.optional_prose(found.get("title")) or Prose(clause_id),
        about=shapes.optional_prose(found.get("about")),
        standard=shapes.text(found["standard"]) if "standard" in found else clause_id.partition("/")[0],
        remarks=inherited.remarks,
        uses=uses,
        rules=rules,
        tables=tables,
        wiring=tuple(model.Wire(node.place, rule, shapes.reference(node)) for rule, node in wires.items()),
        check=_check(found.get("check"), rules) if is_check else None,
        examples=tuple(examples),
        scope={},
        wires={},
    )


def _top(node: Node, keys: tuple[str, ...]) -> dict[str, Node]:
    version = shapes.entries(node).get("format")
    if version is not None and shapes.text(version) != "1":
        fail(version.place, f"this version of Clausula reads format 1, not {shapes.text(version)}")
    return shapes.record(node, keys)


def _uses(node: Node | None) -> dict[str, model.Use]:
    uses = {}
    for clause, names in shapes.entries(node).items():
        for item in shapes.items(names):
            name, _, alias = (part.strip() for part in shapes.text(item).partition(" as "))
            check_name(alias or name, item.place)
            if (alias or name) in uses:
                fail(item.place, f"'{alias or name}' is used twice; `x as y` renames one")
            uses[alias or name] = model.Use(item.place, clause, name)
    return uses


def _check(node: Node | None, rules: Mapping[str, model.Rule]) -> model.Check:
    if node is None:
        shown = [rule for rule in rules.values() if not rule.is_private and not rule.is_input]
        results = tuple(model.Wanted(shapes.reference(Node(rule.place), rule.name), None) for rule in shown)
        judged = rules.get("utilisation")
        return model.Check(shapes.formula(Node(judged.place), "utilisation <= 1") if judged else None, results, ())
    found = shapes.record(node, CHECK_KEYS, ("results",))
    results, secondary = (tuple(map(_wanted, shapes.items(found.get(key)))) for key in ("results", "secondary"))
    names = [wanted.rule.text for wanted in results + secondary]
    plots = tuple(read_plot(plot, names) for plot in shapes.items(found.get("plots")))
    forces = tuple(_force(name, taken) for name, taken in shapes.entries(found.get("forces")).items())
    return model.Check(shapes.optional_formula(found.get("passes")), results, secondary, plots, forces)


def _force(name: str, node: Node) -> model.Force:
    # Programs disagree on the signs of shears and moments, so only their sizes are offered.
    forms: dict[str, tuple[str, tuple[int, ...]]] = {"max(N)": ("N", (1,)), "max(-N)": ("N", (-1,))}
    forms |= {f"max(abs({component}))": (component, (1, -1)) for component in model.COMPONENTS}
    return model.Force(name, *forms[shapes.one_of(node, forms)], node.place)


def _wanted(node: Node) -> model.Wanted:
    name, _, when = " ".join(shapes.text(node).split()).partition(" if ")
    return model.Wanted(shapes.reference(node, name), shapes.formula(node, when) if when else None)


def _example(node: Node) -> model.Example:
    found = shapes.record(node, EXAMPLE_KEYS)
    given, expect = (
        {name: plain(value) for name, value in shapes.entries(found.get(key)).items()} for key in ("given", "expect")
    )
    if not expect and "status" not in found:
        fail(node.place, "an example needs 'expect' or 'status': as it is, it cannot fail")
    return model.Example(
        place=node.place,
        given=given,
        expect=expect,
        status=shapes.one_of(found["status"], STATUSES) if "status" in found else "",
        says=tuple(map(shapes.text, shapes.items(found.get("says")))),
        never_says=tuple(map(shapes.text, shapes.items(found.get("never_says")))),
        warns=tuple(map(shapes.text, shapes.items(found["warns"]))) if "warns" in found else None,
        source=shapes.optional_prose(found.get("source")),
        about=shapes.optional_prose(found.get("about") or found.get("name")),
    )
