"""The kind of each rule, checked against its body, limits and remarks."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import groupby

from clausula.catalogue import cells, model
from clausula.catalogue.dependencies import bound_name
from clausula.language import kinds, units
from clausula.language.kinds import CELSIUS, LENGTH, TIME, TRUTH, Kind, Quantity, Record, Records, Words
from clausula.language.problems import FileError, FormulaError, problem_in
from clausula.language.prose import hint
from clausula.language.tree import Formula
from clausula.language.typecheck import Checker
from clausula.language.yaml_nodes import fail


def declared_kind(rule: model.Rule) -> Kind | None:
    """The kind that a rule states, or None where its body must tell."""
    if isinstance(rule.body, model.Conduction):
        length, area = (kinds.measured_in(units.unit(name)) for name in ("mm", "mm^2"))
        regions = Words(tuple(region.name for region in rule.body.regions))
        theta = kinds.measured_in(units.unit("degC"))
        return Records(Record({"y": length, "z": length, "A": area, "theta": theta, "region": regions}), True)
    if rule.fields:
        return Records(Record({name: column.kind for name, column in rule.fields.items()}))
    if rule.domain.choices is not None:
        return Words(tuple(rule.domain.choices))
    if rule.domain.unit:
        return kinds.measured_in(rule.domain.unit)
    return kinds.measured_in(units.NO_UNIT) if isinstance(rule.body, model.Input) and not rule.body.default else None


@contextmanager
def located(formula: Formula) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise FileError([problem_in(formula.place, formula.text, error)]) from None


@dataclass(frozen=True)
class FileChecker:
    """Checks formulas in the scope of one file."""

    scope: Mapping[str, str]
    kind_of_id: Callable[[str], Kind]
    variables: Mapping[str, Kind] = field(default_factory=dict)

    def checker(self, formula: Formula, reads: Mapping[str, units.Unit] | None = None) -> Checker:
        def kind_of(name: str) -> Kind:
            return self.kind_of_id(self.scope[name])

        return Checker(self.scope, kind_of, formula.kinds, reads or {}, self.variables)

    def formula(
        self, formula: Formula, wanted: Kind | None, role: str, reads: Mapping[str, units.Unit] | None = None
    ) -> Kind:
        with located(formula):
            kind = formula.kinds[formula.tree.span] = self.checker(formula, reads).kind(formula.tree)
            if reads is not None and kinds.is_plain(kind) and isinstance(wanted, Quantity):
                return wanted
            if isinstance(kind, Record):
                raise FormulaError("name a field of the item", formula.tree.span)
            if wanted is not None:
                Checker.fit(kind, wanted, role, formula.tree.span)
            return kind

    def conditions(self, *formulas: Formula | None) -> None:
        for formula in formulas:
            if formula:
                self.formula(formula, TRUTH, "this")

    def remarks(self, remarks: tuple[model.Remark, ...]) -> None:
        self.conditions(*(remark.when for remark in remarks))

    def surroundings(self, rule: model.Rule) -> None:
        """Check what may name the rule itself, and so waits until its kind is known."""
        self.conditions(*(part for limit in rule.all_limits() for part in (limit.that, limit.unless)))
        for basis in rule.bases():
            self.remarks(basis.remarks)
        for key, name in (("order_by", rule.order_by), *(("asked_with", name) for name in rule.asked_with)):
            if name and name not in self.scope and ":" not in name:
                fail(rule.place, f"'{key}' takes a name in this file or a rule id, not '{name}'")

    def rule(self, rule: model.Rule) -> Kind:
        for name, unit in (rule.reads or {}).items():
            if name not in self.scope:
                fail(rule.place, f"'reads' names '{name}', which is unknown{hint(name, self.scope)}")
            actual = self.kind_of_id(self.scope[name])
            if kinds.common(actual, kinds.measured_in(unit)) is None:
                fail(rule.place, f"'{name}' is {kinds.describe(actual)} and cannot be read in {unit.text}")
        declared = declared_kind(rule)
        found = self._body(rule, declared)
        if declared is not None:
            if kinds.common(declared, found) is None:
                fail(rule.place, f"{rule.name} is {kinds.describe(declared)}, but its body is {kinds.describe(found)}")
            return declared
        if not isinstance(found, Quantity):
            return found
        if isinstance(rule.body, model.Lookup):
            return found
        if found.dimension:
            example = kinds.unit_of(found).text
            fail(rule.place, f"{rule.name} is {kinds.describe(found)}: give it a unit, such as `unit: {example}`")
        return kinds.measured_in(units.NO_UNIT)

    def _body(self, rule: model.Rule, declared: Kind | None) -> Kind:
        match body := rule.body:
            case Formula():
                return self.formula(body, declared, rule.name, rule.reads)
            case model.Input():
                if body.default:
                    return self.formula(body.default, declared, rule.name, rule.reads)
            case model.Cases():
                return self._cases(rule, body, declared)
            case model.Lookup():
                return self._lookup(body, declared)
            case model.Evolve():
                state = self._variable(body.state, None)
                self._variable(body.time, TIME)
                self.formula(body.start, state, "the start")
                self.formula(body.change, Quantity(state.dimension), "the change")
                for formula in (body.step, body.until):
                    self.formula(formula, TIME, "this")
                for formula in body.beside:
                    self._variable(formula, None)
                return state
            case model.Solve():
                unknown = self._variable(body.unknown, None)
                for formula in (body.start, body.end):
                    self.formula(formula, unknown, "each end of the range")
                self.conditions(body.until)
                return unknown
            case model.Entries():
                for entry in body.entries:
                    self._entry(entry, rule.fields or {})
            case model.Conduction():
                self._conduction(body)
        assert declared is not None
        return declared

    def _variable(self, name: Formula, wanted: Kind | None) -> Quantity:
        kind = self.formula(name, wanted, bound_name(name))
        if not isinstance(kind, Quantity):
            fail(name.place, f"{name.text} must be a number")
        return kind

    def _cases(self, rule: model.Rule, body: model.Cases, declared: Kind | None) -> Kind:
        kind: Kind | None = None
        for case in body.cases:
            self.conditions(case.when)
            if isinstance(case.outcome, Formula):
                found = self.formula(case.outcome, declared, rule.name, rule.reads)
                joined = declared or (found if kind is None else kinds.common(kind, found))
                if joined is None:
                    fail(case.outcome.place, f"this case is {kinds.describe(found)}, unlike those before it")
                kind = joined
        return kind or declared or kinds.PLAIN

    def _entry(self, entry: model.Entry, fields: Mapping[str, model.ListField]) -> None:
        inside = self
        for variable, over in entry.loops:
            with located(over):
                inside = replace(self, variables=inside.checker(over).within(variable, over.tree).variables)
        inside.conditions(entry.when)
        for name, formula in entry.fields.items():
            inside.formula(formula, fields[name].kind, name)

    def _conduction(self, body: model.Conduction) -> None:
        conductivity, capacity, flux = (kinds.measured_in(units.unit(u)) for u in ("W/m/K", "J/m^3/K", "W/m^2"))
        wanted: list[tuple[Formula, Kind]] = [(body.temperature, CELSIUS), (body.start, CELSIUS), (body.mesh, LENGTH)]
        wanted += [(formula, TIME) for formula in (body.time, body.until, body.step)]
        wanted += [(formula, flux) for formula in body.faces.values()]
        for region in body.regions:
            wanted += [(region.conductivity, conductivity), (region.capacity, capacity)]
            wanted += [(formula, LENGTH) for formula in region.outline]
        for formula, kind in wanted:
            self.formula(formula, kind, "this")

    def _lookup(self, body: model.Lookup, declared: Kind | None) -> Kind:
        table = body.table
        self._keys(table, table.rows, 0)
        column = table.columns[body.column]
        values = [row.values[body.column] for row in table.rows if row.values[body.column] != cells.DASH]
        if isinstance(declared, Words) or (values and not column.unit.text and not any(map(cells.is_number, values))):
            if any(key.lookup == "linear" for key in table.keys):
                fail(table.place, f"the texts of column {column.name} cannot be interpolated")
            for value in values if isinstance(declared, Words) and declared.choices else ():
                if value not in declared.choices:  # type: ignore[union-attr, operator]
                    fail(table.place, f"'{value}' in column {column.name} is not among the rule's choices")
            return Words(tuple(dict.fromkeys(values)))
        for value in values:
            if not cells.is_number(value) or value != cells.digits(value):
                fail(table.place, f"'{value}' in column {column.name} is not a number")
        return kinds.measured_in(column.unit)

    def _keys(self, table: model.Table, rows: tuple[model.Row, ...], level: int) -> None:
        if level == len(table.keys):
            if len(rows) > 1:
                fail(table.place, f"two rows have the same keys: {' '.join(rows[0].keys)}")
            return
        key = table.keys[level]
        if key.name not in self.scope:
            fail(table.place, f"the key '{key.name}' is not a name in this file{hint(key.name, self.scope)}")
        kind = self.kind_of_id(self.scope[key.name])
        ordered = sorted(rows, key=lambda row: row.keys[level])
        groups = {cell: tuple(group) for cell, group in groupby(ordered, lambda row: row.keys[level])}
        if isinstance(kind, Words | kinds.Truth):
            if key.lookup != "exact":
                fail(table.place, f"the key '{key.name}' is not a number, so its look-up is 'exact'")
            choices = kind.choices if isinstance(kind, Words) else ("yes", "no")
            for cell in groups.keys() - set(groups if choices is None else choices):
                fail(table.place, f"'{cell}' is not among the choices of {key.name}{hint(cell, choices or ())}")
        elif kinds.common(kind, kinds.measured_in(key.unit)) is None:
            fail(table.place, f"{key.name} is {kinds.describe(kind)}; give its column a unit to match: {key.name}[…]")
        else:
            _check_numeric_keys(table, key, list(groups))
        for group in groups.values():
            self._keys(table, group, level + 1)


def _check_numeric_keys(table: model.Table, key: model.Key, written: list[str]) -> None:
    for cell in written:
        if not cells.is_number(cell):
            fail(table.place, f"'{cell}' in column {key.name} is not a number")
    values = [float(cells.digits(cell)) for cell in written]
    if len(set(values)) < len(values):
        fail(table.place, f"one value of {key.name} is written in two ways")
    for cell, value in zip(written, values, strict=True):
        if (cell.startswith("<") and value != min(values)) or (cell.startswith(">") and value != max(values)):
            fail(table.place, f"'{cell}' in column {key.name}: only the least key takes <=, and the greatest >=")
