"""Finding out which mutants the examples notice."""

import gc
import random
import tomllib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from clausula.backends import progress
from clausula.catalogue.load import load
from clausula.constructs import Lookup
from clausula.language.problems import Place, Problem, refuse
from clausula.language.prose import figure
from clausula.language.tree import Formula
from clausula.locale import phrase, together
from clausula.quality.mutation.mutants import Mutant, applied, mutants_of
from clausula.quality.mutation.probe import Probe
from clausula.queries.examples import citations_of, query_of, run_example
from clausula.queries.names import check_roots, reachable
from clausula.queries.result import Result
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

FATES = ("noticed", "survived", "proved", "explained", "unloadable")
EXPLANATIONS = "equivalent.toml"
_NOT_EQUIVALENT = {
    "noticed": phrase("is not equivalent: an example notices it"),
    "altered": phrase("is not equivalent: it alters a value, a citation, a standing or a warning of an example"),
    "unloadable": phrase("is not equivalent: it does not load"),
}

Key = tuple[str, str]  # a mutant's owner and its change


class Trial(NamedTuple):
    mutant: Mutant
    fate: str
    why: str = ""  # the explanation of an equivalent mutant


class Report(NamedTuple):
    trials: list[Trial]
    errors: list[Problem]  # examples that fail as they stand, and explanations that are stale


class Options(NamedTuple):
    sample: int | None = None
    seed: int = 0
    jobs: int = 1
    cells: bool = True
    own_examples: bool = False  # only those of the clauses that are mutated


def mutate(folders: Sequence[Path], clause_ids: Sequence[str], options: Options) -> Report:
    sample, seed, jobs, cells, own_examples = options
    catalogue = load(folders)
    every = [mutant for clause in clause_ids for mutant in mutants_of(catalogue[clause])]
    explained, errors = _explanations(catalogue, clause_ids, {_key(mutant) for mutant in every})
    chosen = [mutant for mutant in every if cells or mutant.kind != "cell"]
    if sample is not None and sample < len(chosen):
        chosen = [chosen[at] for at in sorted(random.Random(seed).sample(range(len(chosen)), sample))]
    shares: list[dict[str, set[Key]]] = [defaultdict(set) for _ in range(jobs)]
    for mutant in chosen:
        shares[clause_ids.index(mutant.clause) % jobs][mutant.clause].add(_key(mutant))
    work = partial(_work, folders, clause_ids if own_examples else list(catalogue), set(explained))
    if jobs == 1:
        outcomes = [work(shares[0])]
    else:
        with ProcessPoolExecutor(jobs, initializer=_unwatched) as pool:
            outcomes = list(pool.map(work, shares))
    fates = {key: fate for found, _ in outcomes for key, fate in found.items()}
    errors += dict.fromkeys(problem for _, problems in outcomes for problem in problems)
    trials = []
    for mutant in chosen:
        fate, (place, why) = fates[_key(mutant)], explained.get(_key(mutant), (None, ""))
        if place and fate in _NOT_EQUIVALENT:
            errors.append(Problem.of(place, together([f"{mutant.owner}: {mutant.change} ", _NOT_EQUIVALENT[fate]])))
        is_explained = place and fate == "survived"
        trials.append(
            Trial(mutant, "explained", why) if is_explained else Trial(mutant, fate.replace("altered", "survived"))
        )
    return Report(trials, errors)


def _key(mutant: Mutant) -> Key:
    return mutant.owner, mutant.change


def _unwatched() -> None:
    progress.watcher.set(None)


def _explanations(
    catalogue: Catalogue, clause_ids: Sequence[str], known: set[Key]
) -> tuple[dict[Key, tuple[Place, str]], list[Problem]]:
    """The reasons in the folders of these clauses, and a problem for each that names no mutant."""
    found, stale = {}, []
    for path in sorted({Path(catalogue[clause].path).with_name(EXPLANATIONS) for clause in clause_ids}):
        for (owner, change), why in _read(path).items() if path.exists() else ():
            clause = owner.rpartition(":")[0]
            if (owner, change) in known:
                found[owner, change] = Place(str(path)), why
            elif clause in clause_ids or clause not in catalogue:
                text = phrase("{owner} has no mutant {change}", owner=owner, change=change)
                stale.append(Problem.of(Place(str(path)), text))
    return found, stale


def _read(path: Path) -> dict[Key, str]:
    whole = Place(str(path))
    try:
        owners = tomllib.loads(path.read_text("utf-8"))
    except (OSError, ValueError) as error:
        refuse(whole, phrase("cannot be read as TOML: {error}", error=error))
    for owner, changes in owners.items():
        if not isinstance(changes, dict) or not all(isinstance(why, str) and why.strip() for why in changes.values()):
            refuse(
                whole,
                phrase(
                    'write ["{owner}"] in quotes, and under it "CHANGE" = "why no input can reveal it"', owner=owner
                ),
            )
    return {(owner, change): why for owner, changes in owners.items() for change, why in changes.items()}


def _work(
    folders: Sequence[Path], witnesses: Sequence[str], explained: set[Key], share: Mapping[str, set[Key]]
) -> tuple[dict[Key, str], list[Problem]]:
    catalogue = load(folders)
    mutants = [
        mutant for clause, keys in share.items() for mutant in mutants_of(catalogue[clause]) if _key(mutant) in keys
    ]
    with _seldom_collecting():
        hunt = _Hunt(catalogue, mutants, explained)
        hunt.run(witnesses)
    return {_key(mutant): fate for mutant, fate in hunt.fates.items()}, hunt.errors


def _substance(result: Result) -> object:
    """What a result says, less the wording of its formulas."""
    values = {
        name: figure(it.value, 9) if isinstance(it.value, float) else it.value for name, it in result.values.items()
    }
    told = {(it.kind, it.rule) for it in result.messages if it.kind in ("warning", "standing")}
    return result.status, values, {cite for _, cite in citations_of(result)}, told


@contextmanager
def _seldom_collecting() -> Iterator[None]:
    """Lowering makes many short-lived objects; at the usual rate, the collector takes as long as the work."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 20, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


class _Hunt:
    """Takes the examples from the simplest up, and runs each on the live mutants that it might notice."""

    def __init__(self, catalogue: Catalogue, mutants: Sequence[Mutant], explained: set[Key]) -> None:
        self.catalogue, self.explained = catalogue, explained
        self.fates: dict[Mutant, str] = {}
        self.errors: list[Problem] = []
        self.changed: dict[Mutant, tuple[model.Clause, Formula | model.Table]] = {}
        self.live: dict[Formula | str, list[Mutant]] = defaultdict(list)  # by formula, or by the owner of a table
        self.unproved: set[Mutant] = set()
        self.altered: set[Mutant] = set()  # said to be equivalent, and shown not to be, though no example asserts it
        for mutant in mutants:
            if changed := applied(catalogue, mutant):
                self.changed[mutant] = changed
                self.live[mutant.target if isinstance(mutant.target, Formula) else mutant.owner].append(mutant)
            else:
                self.fates[mutant] = "unloadable"

    def run(self, witnesses: Sequence[str]) -> None:
        examples = sorted(self.examples(witnesses), key=lambda entry: len(entry[0]))
        with progress.task("mutants") as report:
            for done, (reach, clause, example) in enumerate(examples):
                report(done / len(examples))
                if any(mutant.owner in reach for mutant in self.changed):
                    self.attempt(clause, example)
        self.fates |= {mutant: "proved" if self.proves(mutant) else "survived" for mutant in self.changed}
        self.fates |= dict.fromkeys(self.altered & self.changed.keys(), "altered")

    def examples(self, witnesses: Sequence[str]) -> Iterator[tuple[frozenset[str], model.Clause, model.Example]]:
        """Each example, after the owners of the mutants that could lie beneath it."""
        catalogue = self.catalogue
        annexes = [catalogue[clause] for clauses in catalogue.annexes().values() for clause in clauses]
        annexed = [rule.id for clause in annexes for rule in clause.rules.values() if rule.replaces]

        @cache
        def reach(*roots: str) -> frozenset[str]:
            rules = reachable(catalogue, roots).values()
            tables = [f"{r.clause}:table {r.body.table.name}" for r in rules if isinstance(r.body, Lookup)]
            return frozenset([*(rule.id for rule in rules), *(f"{rule.clause}:notes" for rule in rules), *tables])

        for clause in map(catalogue.__getitem__, witnesses):
            for example in catalogue.examples(clause.id):
                query = query_of(clause, example)
                roots = [clause.scope.get(rule.rpartition(":")[2]) for rule in query.rules]
                roots += [*clause.wires.values(), *(annexed if query.annex else ())]
                roots += check_roots(clause) if query.check else ()
                owners = reach(*filter(None, roots))
                yield owners | {f"{clause.id}:check"} if query.check else owners, clause, example

    def attempt(self, clause: model.Clause, example: model.Example) -> None:
        probe = Probe(self.catalogue, clause, example)
        holds = False  # with no change made; found out only when a mutant fails it
        targets: list[Formula | str] = [*probe.formulas, *probe.lookups]
        for target in targets:
            for mutant in self.live.get(target, ()):
                if mutant in self.changed and _key(mutant) in self.explained and self.alters(mutant, probe, clause):
                    self.altered.add(mutant)
                if mutant not in self.changed or not probe.may_notice(mutant, *self.changed[mutant]):
                    continue
                if not run_example(self.catalogue.with_clause(self.changed[mutant][0]), clause, example)[1]:
                    if mutant.kind == "strictness" and self.proves(mutant):
                        self.settle(mutant, "proved")
                elif holds := holds or not run_example(self.catalogue, clause, example)[1]:
                    self.settle(mutant, "noticed")
                else:
                    self.errors.append(Problem.of(example.place, phrase("this example fails with no change made")))
                    return

    def alters(self, mutant: Mutant, probe: Probe, clause: model.Clause) -> bool:
        if mutant in self.altered or not probe.may_differ(mutant, *self.changed[mutant]):
            return False
        catalogues = self.catalogue, self.catalogue.with_clause(self.changed[mutant][0])
        old, new = (_substance(run_example(catalogue, clause, probe.example)[0]) for catalogue in catalogues)
        return old != new

    def settle(self, mutant: Mutant, fate: str) -> None:
        self.fates[mutant] = fate
        del self.changed[mutant]

    def proves(self, mutant: Mutant) -> bool:
        clause, new = self.changed[mutant]
        if mutant in self.unproved or not (isinstance(mutant.target, Formula) and isinstance(new, Formula)):
            return False
        from clausula.quality.mutation.equivalence import is_equivalent

        self.unproved.add(mutant)
        name = mutant.owner.rpartition(":")[2]
        rules = (self.catalogue[clause.id].rules[name], clause.rules[name]) if name in clause.rules else None
        return is_equivalent(rules, mutant.target, new)
