"""`supplied`: a look-up in a table that the user supplies, for an input that declares its `columns`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import NAME, TEXT, key, many
from clausula.constructs.table import BEYOND
from clausula.language import kinds
from clausula.language.kinds import Kind
from clausula.language.tree import Formula
from clausula.language.yaml_nodes import fail
from clausula.locale import phrase, together
from clausula.program.builder import Builder
from clausula.program.expressions import Site, Value, step
from clausula.program.lower import Lowering, cites_of
from clausula.program.steps import Reason, Search
from clausula.rules import model
from clausula.rules.dependencies import bound_name

_NO_TABLE = phrase("needs a table, which only the command line and Python can read")


@dataclass(frozen=True, eq=False)
class Supplied(Construct):
    KEY, ABOUT = "supplied", "A look-up in a table that the user supplies"
    states_its_unit = True

    table: Formula = key(NAME, "The input that declares the table's columns")
    at: Mapping[str, Formula] = key(keys.named(NAME), "For each key of the table, the rule that selects the row")
    interpolate: tuple[str, ...] = key(many(TEXT), "The keys between whose rows it is interpolated", default=())

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        kind = checker.formula(self.table, None, "")
        if not isinstance(kind, kinds.Words) or not kind.columns:
            fail(self.table.place, f"{self.table.text} declares no 'columns'")
        *selecting, (_, cells) = kind.columns
        if self.at.keys() != dict(selecting).keys():
            fail(self.table.place, f"'at' names each key of the table: {', '.join(dict(selecting))}")
        for name, wanted in selecting:
            checker.formula(self.at[name], wanted, name)
        for name in self.interpolate:
            if not isinstance(dict(selecting).get(name), kinds.Quantity):
                fail(self.table.place, f"'{name}' is not a key that can be interpolated")
        return cells

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        build, named = lowering.build, lowering.number(site, self.table)
        columns = lowering.catalogue.rule(site.scope[bound_name(self.table)]).domain.columns[:-1]
        rules = [lowering.catalogue.rule(site.scope[bound_name(self.at[column.name])]) for column in columns]
        entered = [step(lowering.rule(it.id, site.context)) for it in rules]

        def first_of(tables: Sequence[model.SuppliedTable]) -> int:
            if not tables:
                return build.after(entered, build.fault(Reason("out-of-scope", _NO_TABLE, rule, cites_of(rule))))
            table, *others = tables

            def looked_up() -> int:
                found = _Cells(build, rule, table, columns, entered, self.interpolate).within(table.tree, 0)
                at = tuple(zip(rules, entered, strict=True))
                return step(lowering.mark(site, found, "clause", keys=at, table=table))

            return build.branch(build.compare("==", named, build.text(table)), looked_up, partial(first_of, others))

        return first_of([text for text in build.program.texts if isinstance(text, model.SuppliedTable)])

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        by = together(self.at.values(), ", ")
        yield Statement(phrase("{table}, by {keys}", table=self.table, keys=by), Symbol(rule.name))
        if self.interpolate:
            between = together((self.at[name] for name in self.interpolate), ", ")
            yield Statement(phrase("Interpolated in {keys}", keys=between), is_part=True)


@dataclass(frozen=True)
class _Cells:
    """One lookup step for the first key, whose values are lookups for the next, down to the cells."""

    build: Builder
    rule: model.Rule
    table: model.SuppliedTable
    columns: Sequence[model.TableColumn]
    entered: Sequence[int]
    interpolated: Sequence[str]

    def within(self, tree: Any, depth: int) -> int:
        build = self.build
        if depth == len(self.columns):
            return self._cell(*tree)
        column, x = self.columns[depth], self.entered[depth]
        if isinstance(column.kind, kinds.Words):
            if list(tree) == [None]:
                return self.within(tree[None], depth + 1)
            chosen = {choice: tree.get(choice, tree.get(None)) for choice in column.kind.choices or ()}
            tree = {build.code(choice): rows for choice, rows in chosen.items() if rows}
            if (known := build.known(x)) in tree:
                return build.after([x], self.within(tree[known], depth + 1))
        # The row to the safe side serves whatever lies beyond the table on the other.
        below, above = column.lookup == "up", column.lookup == "down"
        how = "linear" if column.name in self.interpolated else column.lookup
        unit = None if isinstance(column.kind, kinds.Words) else kinds.unit_of(column.kind)
        search = Search(how, below, above, column.name, unit, self._refusal(BEYOND))
        ordered = sorted(tree)
        values = [self.within(tree[value], depth + 1) for value in ordered]
        return build.add("lookup", [x, *map(build.const, ordered), *values], search)

    def _cell(self, row: int, value: float | None) -> int:
        if value is not None:
            return self.build.add("cell", data=(row, value), known=value)
        cell, *stated, _ = self.table.printed[row]
        headings = (heading.rstrip("]").partition("[") for heading in self.table.header[1:])
        where = "; ".join(
            f"{name} = {text} {unit}".strip() for (name, _, unit), text in zip(headings, stated, strict=False) if text
        )
        blank = phrase("{table} is blank in cell {cell}, for {where}", table=str(self.table), cell=cell, where=where)
        return self.build.fault(self._refusal(blank))

    def _refusal(self, text: Any) -> Reason:
        return Reason("out-of-scope", text, self.rule, cites_of(self.rule))
