"""Gaps and overlaps between the cases of a rule."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import combinations, islice, permutations
from typing import NamedTuple

from clausula.catalogue.proofs import witnesses
from clausula.catalogue.proofs.conditions import Claims
from clausula.catalogue.proofs.witnesses import Claim, Test, Variable, Witness, all_of, any_of, described, opposite
from clausula.constructs import Cases
from clausula.constructs.cases import Case, Refusal
from clausula.language.problems import Place, Problem, problem_at
from clausula.locale import Prose, phrase
from clausula.rules import model


class Flaw(NamedTuple):
    kind: str  # gap, overlap, unreached-case
    place: Place
    text: Prose
    is_certain: bool  # not if it takes values that computed rules may never have together
    is_gross: bool = False  # no reading of the file makes it right, so the file does not load


class Border(NamedTuple):
    variable: Variable
    value: float
    cases: tuple[int, int]


class CaseProof:
    def __init__(self, claims: Claims, rule: model.Rule) -> None:
        assert isinstance(rule.body, Cases)
        self.claims, self.rule, self.cases, self.search = claims, rule, rule.body.cases, witnesses.Search()
        self.whens = [claims.of(rule, case.when) for case in self.cases]
        self.taken = [all_of(when, opposite(any_of(*self.whens[:at]))) for at, when in enumerate(self.whens)]
        self.ground = claims.ground(rule, self.whens)
        self.constants = self.search.constants(*self.whens)

    def place(self, case: Case) -> Place:
        formula = case.when or case.outcome
        return self.rule.place if isinstance(formula, Refusal) else formula.place

    def gap(self) -> Flaw | None:
        covered = any_of(*self.whens)
        found = list(islice(self.search.witnesses(all_of(opposite(covered), self.ground)), 20))
        if not found:
            return None
        # A sound rule may leave out a choice, or end at some value, if its users never take it there.
        holes = [witness for witness in found if self._is_hole(witness, covered)]
        witness = (holes or found)[0]
        certain = all(variable.is_free for variable in witness)
        text = gap_text(self.rule, described({key: value for key, value in witness.items() if key in self.constants}))
        return Flaw("gap", self.rule.place, text, certain, certain and bool(holes) and len(self.constants) == 1)

    def _is_hole(self, witness: Witness, covered: Claim) -> bool:
        def has_cases_either_side(variable: Variable) -> bool:
            along = self.search.assuming(covered, {key: value for key, value in witness.items() if key != variable})
            return all(self.search.possible(along, Test(variable, side, witness[variable])) for side in "<>")

        return any(has_cases_either_side(key) for key in witness if key.is_continuous and key in self.constants)

    def overlaps(self) -> Iterator[Flaw]:
        """A later case may take in the whole of an earlier one, or ask about other things: that is a ladder."""
        for later, when in enumerate(self.whens):
            if not isinstance(when, bool) and self.search.possible(when):
                if not self.search.possible(self.taken[later]):
                    yield self._shadowed(later)
                elif flaw := next(filter(None, (self._overlap(earlier, later) for earlier in range(later))), None):
                    yield flaw

    def _shadowed(self, at: int) -> Flaw:
        name, example = self.rule.name, described(self.search.witness(self.whens[at]) or {})
        text = phrase(
            "case {at} of {name} is never reached: earlier cases take all that it covers, such as {example}",
            at=at + 1,
            name=name,
            example=example,
        )
        variables = list(self.search.constants(*self.whens[: at + 1]))
        return Flaw("overlap", self.place(self.cases[at]), text, True, len(variables) == 1 and variables[0].is_free)

    def _overlap(self, earlier: int, later: int) -> Flaw | None:
        search, when = self.search, self.whens[later]
        for side in witnesses.alternatives(self.whens[earlier]):
            constants = search.constants(side, when)
            if search.constants(side).keys() != search.constants(when).keys():
                continue
            first = all_of(side, self.taken[earlier], self.ground)
            if (witness := search.witness(when, first)) is None or not search.possible(opposite(when), first):
                continue
            example = described({key: value for key, value in witness.items() if key in constants})
            text = phrase(
                "cases {one} and {other} of {name} both hold for {example}",
                one=earlier + 1,
                other=later + 1,
                name=self.rule.name,
                example=example,
            )
            free = all(variable.is_free for variable in witness)
            # Standards do print one border in both of its cases.
            is_wide = not any(key.is_continuous and witness.get(key) in values for key, values in constants.items())
            single = len(constants) == 1
            return Flaw("overlap", self.place(self.cases[later]), text, free or single, free and single and is_wide)
        return None

    def unreached(self, is_rebound: Callable[[str], bool]) -> Iterator[Flaw]:
        """Bounds hold for given values alone, so they prove nothing of a rule that contexts or wires also set."""
        ground = self.claims.ground(self.rule, self.whens, is_rebound)
        for at, case in enumerate(self.cases):
            is_shadowed = (
                case.when and self.search.possible(self.whens[at]) and not self.search.possible(self.taken[at])
            )
            is_safety_net = isinstance(case.outcome, Refusal) and self.search.possible(self.whens[at])
            if not (is_shadowed or is_safety_net or self.search.possible(self.taken[at], ground)):
                text = phrase(
                    "case {at} of {name} is never reached within the limits, bounds and choices",
                    at=at + 1,
                    name=self.rule.name,
                )
                yield Flaw("unreached-case", self.place(case), text, False)

    def borders(self) -> Iterator[Border]:
        """Where one case may give way to another as a number changes."""
        for variable, constants in self.constants.items():
            cuts = self.search.constants(self.ground).get(variable, set()) | constants
            points = sorted(witnesses.candidates(variable, cuts)) if variable.is_continuous else []
            for value in sorted(constants) if points else ():
                at = points.index(value)
                below, on, above = (self._sides(variable, point) for point in points[at - 1 : at + 2])
                met = set()
                for one, other in permutations(range(len(self.cases)), 2):
                    if any(self.search.possible(on[one], beside[other]) for beside in (below, above)):
                        met.add(frozenset((one, other)))
                for one, other in combinations(range(len(self.cases)), 2):
                    if {one, other} in met or self.search.possible(below[one], above[other]):
                        yield Border(variable, value, (one, other))

    def _sides(self, variable: Variable, value: float) -> list[Claim]:
        return [self.search.assuming(all_of(taken, self.ground), {variable: value}) for taken in self.taken]


def gap_text(rule: model.Rule, values: str) -> Prose:
    return phrase(
        "no case of {name} holds for {values}; cover it, refuse it or exclude it with 'valid'",
        name=rule.name,
        values=values or phrase("any value"),
    )


def gross_flaws(claims: Claims, rule: model.Rule) -> Iterator[Problem]:
    """The cheap proof that runs when files load: cases that compare one input with constants."""
    with suppress(witnesses.TooHardError):
        if isinstance(rule.body, Cases) and len((proof := CaseProof(claims, rule)).constants) == 1:
            for flaw in filter(None, (proof.gap(), *proof.overlaps())):
                yield from [problem_at(flaw.place, flaw.text)] if flaw.is_gross else []
