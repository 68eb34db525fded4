"""`limits`: a field of application with no value of its own, which other rules name under `valid`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from clausula.constructs import keys
from clausula.constructs.cases import REFUSALS, REFUSED, Case, Refusal, refused
from clausula.constructs.checker import FileChecker
from clausula.constructs.construct import Construct, Statement
from clausula.constructs.keys import Reader, Shape
from clausula.language import kinds, yaml_values
from clausula.language.kinds import Kind
from clausula.language.yaml_nodes import Keyed, Node, fail
from clausula.locale import phrase, together
from clausula.program.expressions import Site, Value, behind, step
from clausula.program.lower import Lowering
from clausula.rules import model

_REFUSAL = {
    "when": keys.ANY_TEXT,
    "refuse": keys.PROSE.schema,
    "invalid": keys.PROSE.schema,
    "cite": keys.defined("key-cite"),
}


@dataclass(frozen=True, eq=False)
class Limits(Construct):
    KEY, ABOUT = "limits", "Limits and refusals: the rule is true where none of them stops it"
    holds_when_given = True

    held: tuple[model.Limit, ...]
    cases: tuple[Case, ...]  # refusals; the first that applies is told

    @classmethod
    def shape(cls) -> Shape:
        def read(node: Node, reader: Reader) -> Limits:
            held: list[model.Limit] = []
            refusals = []
            for item in yaml_values.items(node):
                if isinstance(item, Keyed) and "when" in item.entries:
                    refusals.append(_read_refusal(item, reader))
                else:
                    held += reader.limits(item)
            if not held and not refusals:
                fail(node.place, "'limits' holds at least one limit or refusal")
            return cls(tuple(held), tuple(refusals))

        entry = {"anyOf": [keys.defined("limit"), keys.schema_of_record(_REFUSAL, ["when"])]}
        return Shape(read, keys.schema_of_list(entry))

    def readings(self) -> Iterator[model.Reading]:
        return keys.readings_of(tuple(case.when for case in self.cases))

    def bases(self) -> Iterable[model.Basis]:
        return (case.basis for case in self.cases)

    def field(self) -> tuple[model.Limit, ...]:
        return self.held

    def own_kind(self) -> Kind:
        return kinds.TRUTH

    def check(self, checker: FileChecker, rule: model.Rule, declared: Kind | None) -> Kind:
        checker.conditions(*(case.when for case in self.cases))
        return kinds.TRUTH

    def lower(self, lowering: Lowering, site: Site, rule: model.Rule) -> Value:
        build = lowering.build

        def first_of(cases: tuple[Case, ...]) -> int:
            if not cases:
                return step(lowering.limited(site, build.one, self.held, rule.basis))
            when, refusal, basis, _ = cases[0]
            assert when is not None and isinstance(refusal, Refusal)
            condition, working = lowering.working(site, when)
            stop = partial(refused, build, rule, refusal, basis, (working,))
            return build.branch(step(condition), stop, partial(first_of, cases[1:]))

        return behind(build, [first_of(self.cases)], lowering.mark(site, build.one, "clause"))

    def describe(self, rule: model.Rule) -> Iterator[Statement]:
        for when, refusal, basis, _ in self.cases:
            assert isinstance(refusal, Refusal)
            says = together([REFUSED[refusal.status], refusal.text], ": ")
            yield Statement(says, when=phrase("if {condition}", condition=when), basis=basis)
        yield Statement(phrase("met"), when=phrase("otherwise") if self.cases else None, limits=self.held)


def _read_refusal(node: Node, reader: Reader) -> Case:
    found = yaml_values.record(node, _REFUSAL)
    outcomes = [name for name in REFUSALS if name in found]
    if len(outcomes) != 1:
        fail(node.place, "beside 'when' stands one of refuse, invalid")
    refusal = Refusal(REFUSALS[outcomes[0]], yaml_values.prose(found[outcomes[0]]))
    return Case(yaml_values.formula(found["when"]), refusal, reader.basis(found), ())
