"""`conduction`: transient heat conduction through a section, whose result is a list of fibres."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import nan

from clausula.constructs import keys
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement, Symbol
from clausula.constructs.keys import FORMULA, NAME, TEXT, key, many
from clausula.language import kinds, units
from clausula.language.kinds import Kind, Quantity, Words
from clausula.language.tree import Formula
from clausula.locale import NO_WORDS, phrase, together
from clausula.program import listing as lists
from clausula.program.expressions import Site, Value
from clausula.program.lower import Lowering, cites_of
from clausula.program.steps import POINT, Captions, Kernel, Law, Outcome, Reason, Solution
from clausula.rules import model

_FACES = ("all", "top", "bottom", "left", "right")
_FIBRE = {"y": "y", "z": "z", "A": "area", "theta": "temperature", "region": "region"}  # as the solver names them
_CAPTIONS = Captions(
    inside=phrase("The thermal laws, shown at one point, {point}:", point=POINT),
    method=phrase("Transient conduction, by finite elements."),
)


def _in(unit: str) -> Quantity:
    return kinds.measured_in(units.unit(unit))


@dataclass(frozen=True, eq=False)
class Region:
    name: str = key(TEXT, "What its fibres have as `region`")
    rectangle: tuple[Formula, ...] = key(many(FORMULA), "Least y, least z, greatest y, greatest z", default=())
    circle: tuple[Formula, ...] = key(many(FORMULA), "The radius, about the origin", default=())
    conductivity: Formula = key(FORMULA, "In W/m/K or the like", role="inside")
    capacity: Formula = key(FORMULA, "Density times specific heat", role="inside")

    @property
    def outline(self) -> tuple[Formula, ...]:
        return self.rectangle + self.circle

    def complaint(self) -> str:
        is_whole = (len(self.rectangle), len(self.circle)) in ((4, 0), (0, 1))
        return (
            ""
            if is_whole
            else "a region has `circle: RADIUS` or `rectangle: [least y, least z, greatest y, greatest z]`"
        )


@dataclass(frozen=True, eq=False)
class Conduction(Construct, Kernel):
    KEY, ABOUT = "conduction", "Heat conduction through a section"
    label = phrase("the conduction solver")

    temperature: Formula = key(NAME, "The rule that takes the local temperature in the laws", role="variable")
    time: Formula = key(NAME, "The rule that takes the time in the laws", role="variable")
    start: Formula = key(FORMULA, "The first temperature")
    until: Formula = key(FORMULA, "The time at which it ends")
    step: Formula = key(FORMULA, "The time step")
    mesh: Formula = key(FORMULA, "The size of the elements")
    mirror: tuple[str, ...] = key(many(keys.one_of("y", "z")), "Symmetric about y = 0, about z = 0", default=())
    regions: tuple[Region, ...] = key(many(keys.record(Region)), "Later ones cover earlier ones")
    faces: Mapping[str, Formula] = key(keys.some_of(_FACES, FORMULA), "The heat flux into each face", role="inside")

    def complaint(self) -> str:
        is_alike = len({len(region.outline) for region in self.regions}) == 1
        return "" if is_alike else "the regions are all rectangles or all circles, and there is at least one"

    def own_kind(self) -> Kind:
        regions = Words(tuple(region.name for region in self.regions))
        fibre = {"y": _in("mm"), "z": _in("mm"), "A": _in("mm^2"), "theta": _in("degC"), "region": regions}
        return kinds.Records(kinds.Record(fibre), has_probe=True)  # type: ignore[arg-type]

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        wanted = [(self.temperature, kinds.CELSIUS), (self.start, kinds.CELSIUS), (self.mesh, kinds.LENGTH)]
        wanted += [(formula, kinds.TIME) for formula in (self.time, self.until, self.step)]
        wanted += [(formula, _in("W/m^2")) for formula in self.faces.values()]
        for region in self.regions:
            wanted += [(region.conductivity, _in("W/m/K")), (region.capacity, _in("J/m^3/K"))]
            wanted += [(formula, kinds.LENGTH) for formula in region.outline]
        for formula, kind in wanted:
            checker.formula(formula, kind, "this")
        return self.own_kind()

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        # In the order of the keys: the four settings and each outline; each region's two laws, then the faces.
        args = [lowering.number(site, formula) for formula in keys.with_role(self, "")]
        reason = Reason("out-of-scope", NO_WORDS, rule, cites_of(rule))
        loop = lowering.loop(
            site, (self.temperature, self.time), list(keys.with_role(self, "inside")), reason, _CAPTIONS
        )
        solved = lowering.build.loop("kernel", args, replace(loop, kernel=self))
        fibres = lists.of_solution(lowering.build, solved, {"region": [region.name for region in self.regions]})
        return lowering.mark(site, fibres, "clause")

    def run(self, args: Sequence[float], laws: Sequence[Law], report: Callable[[float], None]) -> Outcome:
        from clausula.numerics import conduction

        start, until, step, mesh, *outlines = args
        pending, width = iter(laws), len(self.regions[0].outline)
        regions = [
            conduction.Region(tuple(outlines[at : at + width]), next(pending), next(pending))
            for at in range(0, len(outlines), width)
        ]
        faces = dict(zip(self.faces, pending, strict=True))
        settings = {"start": start, "until": until, "step": step, "mesh": mesh}
        try:
            field = conduction.conduct(regions, faces, mirror=self.mirror, progress=report, **settings)
        except conduction.NoValue as error:
            return Outcome(nan, (float(error.temperature), float(error.time)))
        except conduction.Unsolvable as error:
            return Outcome(nan, None, error.text)
        columns = {name: getattr(field, own) for name, own in _FIBRE.items()}
        return Outcome(Solution(columns, field.probe, field), (float(field.temperature.max()), until))

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        says = phrase(
            "conduction from {start} until {until}, with a mesh of {mesh} and steps of {step}",
            start=self.start,
            until=self.until,
            mesh=self.mesh,
            step=self.step,
        )
        yield Statement(says, Symbol(rule.name))
        for region in self.regions:
            laws = phrase(
                "{name} ({outline}): conductivity {conductivity}; heat capacity {capacity}",
                name=region.name,
                outline=together(region.outline, "; "),
                conductivity=region.conductivity,
                capacity=region.capacity,
            )
            yield Statement(laws, is_part=True)
        for face, flux in self.faces.items():
            yield Statement(phrase("heat flux into {face}: {flux}", face=face, flux=flux), is_part=True)
