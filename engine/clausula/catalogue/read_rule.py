"""One rule, from its YAML."""

from collections.abc import Mapping
from dataclasses import dataclass

from clausula.catalogue import citations, model, shapes
from clausula.catalogue.model import Basis, Domain, Rule
from clausula.catalogue.shapes import formula, record, reference
from clausula.language import ceilings, kinds, tree
from clausula.language.parse import parse_loop
from clausula.language.problems import FileError, FormulaError, Place, problem_in
from clausula.language.prose import hint
from clausula.language.yaml_nodes import Items, Keyed, Node, Scalar, fail

BODIES = ("formula", "cases", "table", "evolve", "solve", "items", "conduction")
BASIS_KEYS = ("cite", "also", "standing", "source", "erratum", "warnings", "notes", "requires")
DOMAIN_KEYS = ("unit", "choices", "spellings", "above", "min", "max", "whole", "signed", "usual")
RULE_KEYS = (
    *BODIES,
    *BASIS_KEYS,
    *DOMAIN_KEYS,
    *[
        "about",
        "symbol",
        "reads",
        "valid",
        "default",
        "asked_with",
        "choices_from",
        "aliases",
        "order_by",
        "national",
        "replaces",
        "jumps",
        "fields",
    ],
)
REFUSALS = {"refuse": "out-of-scope", "invalid": "invalid", "none": "none"}
CASE_KEYS = ("when", "is", "valid", *REFUSALS, *BASIS_KEYS)
REMARK_KEYS = ("text", "cite", "when")
LIMIT_KEYS = ("that", "cite", "about", "else", "unless")
LIMIT_STATUSES = ("invalid", "out-of-scope")
FIELD_KEYS = (*DOMAIN_KEYS, "about", "default")
SOLVE_KEYS = ("for", "from", "to", "until", "scan", "otherwise")
REGION_KEYS = ("name", "conductivity", "capacity", "rectangle", "circle")
FACES = ("all", "top", "bottom", "left", "right")
_RESERVED = (*model.OPTION_NAMES, "pi", "if", "then", "else", "and", "or", "not", "in", "for")


def check_name(name: str, place: Place) -> None:
    if not shapes.is_name(name):
        fail(place, f"'{name}' is not a name: use letters, digits and underscores")
    if name in _RESERVED:
        fail(place, f"'{name}' is kept for the language and its options; choose another name")


@dataclass(frozen=True)
class RuleReader:
    clause: str
    tables: Mapping[str, model.Table]
    inherited: Basis

    def rule(self, name: str, place: Place, node: Node, is_input: bool) -> Rule:
        check_name(name, place)
        found = record(node, RULE_KEYS)
        if "asked_with" in found and "default" not in found:
            fail(found["asked_with"].place, "'asked_with' goes with a default")
        fields = self.fields(found["fields"]) if "fields" in found else None
        reads = {name: shapes.unit(unit) for name, unit in shapes.entries(found.get("reads")).items()}
        words = {key: shapes.text(found[key]) if key in found else "" for key in ("symbol", "replaces", "order_by")}
        basis = self.basis(found)
        if not basis.standing and self.inherited.standing:
            basis = basis._replace(standing=self.inherited.standing, source=basis.source or self.inherited.source)
        return Rule(
            id=f"{self.clause}:{name}",
            clause=self.clause,
            name=name,
            place=place,
            body=self.body(name, place, found, is_input, fields),
            domain=self.domain(found),
            fields=fields,
            reads=reads if "reads" in found else None,
            basis=basis,
            limits=self.limits(found.get("valid")),
            about=shapes.optional_prose(found.get("about")),
            symbol=words["symbol"],
            aliases=tuple(map(shapes.text, shapes.items(found.get("aliases")))),
            national=shapes.flag(found.get("national")),
            replaces=words["replaces"],
            order_by=words["order_by"],
            jumps=shapes.optional_prose(found.get("jumps")),
            asked_with=tuple(map(shapes.text, shapes.items(found.get("asked_with")))),
        )

    def cites(self, node: Node | None) -> tuple[str, ...]:
        return tuple(cite for item in shapes.items(node) for cite in citations.expand(shapes.text(item), self.clause))

    def basis(self, found: Mapping[str, Node]) -> Basis:
        keys = model.Erratum._fields
        errata = (record(node, keys, keys) for node in shapes.items(found.get("erratum")))
        return Basis(
            cites=self.cites(found.get("cite")),
            also=self.cites(found.get("also")),
            standing=shapes.one_of(found["standing"], model.STANDINGS) if "standing" in found else "",
            source=shapes.optional_prose(found.get("source")),
            errata=tuple(model.Erratum(*(shapes.prose(erratum[key]) for key in keys)) for erratum in errata),
            remarks=tuple(
                self.remark(kind, node)
                for key, kind in (("warnings", "warning"), ("notes", "note"), ("requires", "requires"))
                for node in shapes.items(found.get(key))
            ),
        )

    def remark(self, kind: str, node: Node) -> model.Remark:
        if not isinstance(node, Keyed) or node.entries.keys() & {"en", "es"}:
            return model.Remark(kind, shapes.prose(node), (), None)
        found = record(node, REMARK_KEYS, ("text",))
        when = shapes.optional_formula(found.get("when"))
        return model.Remark(kind, shapes.prose(found["text"]), self.cites(found.get("cite")), when)

    def limits(self, node: Node | None) -> tuple[model.Limit, ...]:
        limits = []
        for item in shapes.items(node):
            simple = isinstance(item, Scalar)
            found = {"that": item} if simple else record(item, LIMIT_KEYS, ("that",))
            status = shapes.one_of(found["else"], LIMIT_STATUSES) if "else" in found else "out-of-scope"
            about = shapes.optional_prose(found.get("about"))
            unless = shapes.optional_formula(found.get("unless"))
            limits.append(model.Limit(formula(found["that"]), self.cites(found.get("cite")), about, status, unless))
        return tuple(limits)

    def domain(self, found: Mapping[str, Node]) -> Domain:
        unit = shapes.unit(found["unit"]) if "unit" in found else None
        choices: dict[str, tuple[str, ...]] | None = None
        if "choices_from" in found:
            choices = dict.fromkeys((row[0] for row in self.table(found["choices_from"]).printed), ())
        if isinstance(listed := found.get("choices"), Keyed):
            others = {key: tuple(map(shapes.text, shapes.items(value))) for key, value in listed.entries.items()}
            choices = (choices or {}) | others
        elif listed is not None:
            choices = (choices or {}) | dict.fromkeys(map(shapes.text, shapes.items(listed)), ())
        if unit and choices is not None:
            fail(found["unit"].place, "a rule has a unit or choices, not both")
        spellings = shapes.entries(found.get("spellings"))
        for pattern, meaning in spellings.items():
            if not shapes.text(meaning).count("{}") <= pattern.count("{}") <= 6 or "{}{}" in pattern:
                fail(meaning.place, "a spelling holds up to six separate {}, and its meaning no more than it does")
        return Domain(
            unit=unit,
            choices=choices,
            spellings=tuple((pattern, shapes.text(meaning)) for pattern, meaning in spellings.items()),
            bounds=tuple(_bound(key, found[key], found) for key in ("above", "min", "max") if key in found),
            whole=shapes.flag(found.get("whole")),
            signed=shapes.flag(found.get("signed")),
            usual=_usual(found) if "usual" in found else None,
        )

    def fields(self, node: Node) -> dict[str, model.ListField]:
        fields = {}
        for name, spec in shapes.entries(node).items():
            if not shapes.is_name(name) or name in ("index", "for", "when"):
                fail(spec.place, f"'{name}' cannot be the name of a field")
            found = {"unit": spec} if isinstance(spec, Scalar) else record(spec, FIELD_KEYS)
            is_text = "unit" in found and shapes.text(found["unit"]) == "text"
            domain = Domain() if is_text else self.domain(found)
            kind: kinds.Kind = kinds.measured_in(domain.unit) if domain.unit else kinds.PLAIN
            if is_text or domain.choices is not None:
                kind = kinds.Words(tuple(domain.choices) if domain.choices else None)
            default = shapes.text(found["default"]) if "default" in found else None
            fields[name] = model.ListField(kind, domain, shapes.optional_prose(found.get("about")), default)
        if not fields:
            fail(node.place, "a list needs at least one field")
        return fields

    def table(self, node: Node) -> model.Table:
        name = shapes.text(node).partition(".")[0]
        if name not in self.tables:
            fail(node.place, f"this file has no table '{name}'{hint(name, self.tables)}")
        return self.tables[name]

    def body(
        self, name: str, place: Place, found: dict[str, Node], is_input: bool, fields: Mapping[str, object] | None
    ) -> model.Body:
        bodies = [key for key in BODIES if key in found]
        if len(bodies) > 1 or (bodies and (is_input or "default" in found)):
            fail(place, f"a rule has one of {', '.join(BODIES)}; an input has none, and only it has a default")
        if not bodies:
            default = found.get("default")
            if fields and isinstance(default, Items) and not default.items:
                return model.Input(None, empty_by_default=True)
            return model.Input(None if default is None else _default(default, self.domain(found)))
        node = found[bodies[0]]
        match bodies[0]:
            case "formula":
                return formula(node)
            case "cases":
                return self.cases(node)
            case "table":
                table, column = self.table(node), shapes.text(node).partition(".")[2]
                names = [heading.name for heading in table.columns]
                column = column or (names[0] if len(names) == 1 else name)
                if column not in names:
                    fail(node.place, f"the table has no column '{column}'; it has {', '.join(names)}")
                return model.Lookup(table, names.index(column))
            case "evolve":
                return _evolve(node)
            case "solve":
                return _solve(node)
            case "items":
                if not fields:
                    fail(place, "a rule with 'items' needs 'fields'")
                return model.Entries(tuple(_entry(item, fields) for item in shapes.items(node)))
        return _conduction(node)

    def cases(self, node: Node) -> model.Cases:
        cases: list[model.Case] = []
        for item in shapes.items(node):
            found = record(item, CASE_KEYS)
            outcomes = [key for key in ("is", *REFUSALS) if key in found]
            if len(outcomes) != 1:
                fail(item.place, "a case has one of is, refuse, invalid, none")
            if cases and cases[-1].when is None:
                fail(item.place, "this case is never reached: the one before it has no 'when'")
            key = outcomes[0]
            outcome = formula(found[key]) if key == "is" else model.Refusal(REFUSALS[key], shapes.prose(found[key]))
            when = shapes.optional_formula(found.get("when"))
            cases.append(model.Case(when, outcome, self.basis(found), self.limits(found.get("valid"))))
        if not cases or len(cases) > ceilings.FORMULA_DEPTH:
            fail(node.place, f"'cases' holds from 1 to {ceilings.FORMULA_DEPTH} cases")
        return model.Cases(tuple(cases))


def _default(node: Node, domain: Domain) -> tree.Formula:
    # A choice may be written bare: `default: none`.
    written = shapes.text(node)
    return formula(node, f"'{written}'" if written in (domain.choices or ()) else None)


def _bound(relation: str, node: Node, found: Mapping[str, Node]) -> model.Bound:
    written = formula(node)
    number, sign = written.tree, 1
    if isinstance(number, tree.Unary) and number.operator == "-":
        number, sign = number.operand, -1
    if not isinstance(number, tree.Number):
        fail(node.place, f"'{relation}' takes a number; a condition belongs in 'valid'")
    wanted = kinds.measured_in(shapes.unit(found["unit"])) if "unit" in found else kinds.PLAIN
    if written.text != "0" and kinds.common(wanted, kinds.measured_in(number.unit)) is None:
        fail(node.place, f"'{relation}' must be {kinds.describe(wanted)}, with its unit")
    return model.Bound(relation, sign * number.value, written.text)


def _usual(found: Mapping[str, Node]) -> model.Usual:
    ends = [_bound("usual", node, found) for node in shapes.items(found["usual"])]
    if len(ends) != 2 or not ends[0].value < ends[1].value:
        fail(found["usual"].place, "'usual' takes the least and the greatest usual value: [0.5 m, 30 m]")
    return model.Usual(ends[0].value, ends[1].value, (ends[0].text, ends[1].text))


def _evolve(node: Node) -> model.Evolve:
    formulas = ("start", "step", "until", "change")
    found = record(node, model.Evolve._fields, ("state", "time", *formulas))
    start, step, until, change = (formula(found[key]) for key in formulas)
    beside = tuple(map(reference, shapes.items(found.get("beside"))))
    return model.Evolve(reference(found["state"]), reference(found["time"]), start, step, until, change, beside)


def _solve(node: Node) -> model.Solve:
    found = record(node, SOLVE_KEYS, ("for", "from", "to", "until"))
    scan = shapes.text(found["scan"]) if "scan" in found else "20"
    if not (scan.isdecimal() and len(scan) < 9 and 1 <= int(scan) <= ceilings.LOOP_STEPS):
        fail(found["scan"].place, f"'scan' is a whole number from 1 to {ceilings.LOOP_STEPS:,}")
    start, end, until = (formula(found[key]) for key in ("from", "to", "until"))
    otherwise = shapes.optional_prose(found.get("otherwise"))
    return model.Solve(reference(found["for"]), start, end, until, int(scan), otherwise)


def _entry(node: Node, fields: Mapping[str, object]) -> model.Entry:
    found = record(node, ("for", "when", *fields), fields)
    loops = []
    for loop in shapes.items(found.get("for")):
        try:
            variable, expression = parse_loop(shapes.text(loop))
        except FormulaError as error:
            raise FileError([problem_in(loop.place, shapes.text(loop), error)]) from None
        loops.append((variable, tree.Formula(shapes.text(loop), expression, loop.place)))
    when = shapes.optional_formula(found.get("when"))
    return model.Entry(tuple(loops), when, {name: formula(found[name]) for name in fields})


def _conduction(node: Node) -> model.Conduction:
    keys = model.Conduction._fields
    found = record(node, keys, [key for key in keys if key != "mirror"])
    regions = tuple(map(_region, shapes.items(found["regions"])))
    if len({len(region.outline) for region in regions}) != 1:
        fail(found["regions"].place, "the regions are all rectangles or all circles, and there is at least one")
    start, until, step, mesh = (formula(found[key]) for key in ("start", "until", "step", "mesh"))
    mirror = tuple(shapes.one_of(axis, ("y", "z")) for axis in shapes.items(found.get("mirror")))
    faces = {face: formula(flux) for face, flux in record(found["faces"], FACES).items()}
    temperature, time = reference(found["temperature"]), reference(found["time"])
    return model.Conduction(temperature, time, start, until, step, mesh, mirror, regions, faces)


def _region(node: Node) -> model.Region:
    found = record(node, REGION_KEYS, ("name", "conductivity", "capacity"))
    outline = shapes.items(found.get("rectangle")) + shapes.items(found.get("circle"))
    if len(outline) != (4 if "rectangle" in found else 1):
        fail(node.place, "a region has `circle: RADIUS` or `rectangle: [least y, least z, greatest y, greatest z]`")
    laws = formula(found["conductivity"]), formula(found["capacity"])
    return model.Region(shapes.text(found["name"]), tuple(map(formula, outline)), *laws)
