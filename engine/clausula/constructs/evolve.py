"""`evolve`: a state stepped through time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import FORMULA, NAME, key, many
from clausula.language import kinds
from clausula.language.kinds import Kind, Quantity
from clausula.language.tree import Formula
from clausula.locale import phrase
from clausula.program.expressions import Site, Value
from clausula.program.lower import Lowering, cites_of
from clausula.program.steps import POINT, Captions, Reason
from clausula.rules import model
from clausula.rules.dependencies import bound_name

_BAD_TIMES = phrase("stepping needs a positive time step and an end that is not negative")
_CAPTIONS = Captions(
    inside=phrase("The last time step, which starts from {point}:", point=POINT),
    method=phrase("Found step by step in time, as above."),
    shown_once=True,
)


@dataclass(frozen=True, eq=False)
class Evolve(Construct):
    KEY, ABOUT = "evolve", "Steps a state through time"

    state: Formula = key(NAME, "The rule that takes the running value", role="variable")
    time: Formula = key(NAME, "The rule that takes the time at the start of each step", role="variable")
    start: Formula = key(FORMULA, "The first value")
    step: Formula = key(FORMULA, "The time step")
    until: Formula = key(FORMULA, "The time at which it ends")
    change: Formula = key(FORMULA, "The change over one step", role="inside")
    beside: tuple[Formula, ...] = key(many(NAME), "Rules drawn with the curve", role="inside", default=())

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        state = checker.variable(self.state, None)
        checker.variable(self.time, kinds.TIME)
        checker.formula(self.start, state, "the start")
        checker.formula(self.change, Quantity(state.dimension), "the change")
        for formula in (self.step, self.until):
            checker.formula(formula, kinds.TIME, "this")
        for formula in self.beside:
            checker.variable(formula, None)
        return state

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        args = [lowering.number(site, formula) for formula in (self.start, self.step, self.until)]
        reason = Reason("out-of-scope", _BAD_TIMES, rule, cites_of(rule))
        loop = lowering.loop(site, (self.state, self.time), (self.change, *self.beside), reason, _CAPTIONS)
        drawn = (lowering.catalogue.rule(site.scope[bound_name(name)]) for name in self.beside)
        loop = replace(
            loop, bodies=loop.bodies[:1], mode="last", beside=tuple(zip(drawn, loop.bodies[1:], strict=True))
        )
        return lowering.mark(site, lowering.build.loop("evolve", args, loop), "clause")

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        yield Statement(phrase("{state} at {until}", state=self.state, until=self.until), Symbol(rule.name))
        gains = phrase(
            "{state} starts at {start} and gains {change} every {step}",
            state=self.state,
            start=self.start,
            change=self.change,
            step=self.step,
        )
        yield Statement(gains, is_part=True)
