"""`solve`: the first value of a rule at which a condition turns true."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import FORMULA, NAME, PROSE, Reader, Shape, key
from clausula.language import ceilings, yaml_values
from clausula.language.kinds import Kind
from clausula.language.tree import Formula
from clausula.language.yaml_nodes import Node, fail
from clausula.locale import Phrase, Written, phrase, together
from clausula.program.expressions import Site, Value
from clausula.program.lower import Lowering, cites_of
from clausula.program.steps import POINT, Captions, Reason
from clausula.rules import model

_NO_SOLUTION = phrase("the search finds no value")


def _whole(name: str, most: int) -> Shape:
    def read(node: Node, _reader: Reader) -> int:
        text = yaml_values.text(node)
        if not (text.isdecimal() and len(text) < 9 and 1 <= int(text) <= most):
            fail(node.place, f"'{name}' is a whole number from 1 to {most:,}")
        return int(text)

    return Shape(read, keys.ANY_TEXT)


@dataclass(frozen=True, eq=False)
class Solve(Construct):
    KEY, ABOUT = "solve", "The first value at which a condition turns true"

    unknown: Formula = key(NAME, "The rule that is varied", role="variable", written="for")
    start: Formula = key(FORMULA, "Where the search starts", written="from")
    end: Formula = key(FORMULA, "Where it ends", written="to")
    until: Formula = key(FORMULA, "The condition", role="inside")
    scan: int = key(_whole("scan", ceilings.LOOP_STEPS), "The equal parts in which the range is scanned", default=20)
    digits: int = key(_whole("digits", 9), "The digits of the range to which the value is found", default=9)
    otherwise: Written | None = key(PROSE, "Why there may be no value", default=None)

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        unknown = checker.variable(self.unknown, None)
        for formula in (self.start, self.end):
            checker.formula(formula, unknown, "each end of the range")
        checker.conditions(self.until)
        return unknown

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        args = [lowering.number(site, self.start), lowering.number(site, self.end)]
        reason = Reason(
            "none" if self.otherwise else "out-of-scope", self.otherwise or _NO_SOLUTION, rule, cites_of(rule)
        )
        captions = Captions(phrase("At the solution, {point}:", point=POINT), together([self._search(), "."]))
        loop = lowering.loop(site, (self.unknown,), (self.until,), reason, captions)
        loop = replace(loop, scan=self.scan, digits=self.digits)
        return lowering.mark(site, lowering.build.loop("solve", args, loop), "clause")

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        yield Statement(self._search(), Symbol(rule.name))
        if self.otherwise:
            yield Statement(phrase("Otherwise: {reason}", reason=self.otherwise), is_part=True)

    def _search(self) -> Phrase:
        return phrase(
            "The first value of {unknown} from {start} to {end} at which {until}",
            unknown=self.unknown,
            start=self.start,
            end=self.end,
            until=self.until,
        )
