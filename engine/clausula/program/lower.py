"""Lowering rules to steps, in the context of the values that are bound, wired or given."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Protocol, cast

from clausula.language import ceilings, kinds
from clausula.language.tree import Formula, Name
from clausula.locale import NO_WORDS, phrase
from clausula.program import listing as lists
from clausula.program.builder import Builder
from clausula.program.expressions import Context, Site, Value, Wired, behind, step
from clausula.program.listing import Listing
from clausula.program.steps import Captions, Loop, Mark, Reason, Working
from clausula.rules import citations, model
from clausula.rules.catalogue import Catalogue
from clausula.rules.dependencies import bound_name, mentions, names_in

_MISSING = phrase("is missing")

# A rule's values: by the rules met on the way (a bit for each), then by the part of the context that concerns those.
_Lowered = dict[int, dict[frozenset[tuple[str, Value | Wired]], Value]]


class _Lowerable(Protocol):
    def lower(self, lowering: "Lowering", site: Site, rule: model.Rule) -> Value: ...


class Lowering:
    leaves_open = False  # whether some rules stay symbols, so that what is not read here may yet count

    def __init__(
        self,
        catalogue: Catalogue,
        given: Callable[[model.Rule, Builder], Value | None],
        replacements: Mapping[str, model.Rule],
    ) -> None:
        self.catalogue, self.given, self.replacements = catalogue, given, replacements
        self.build = Builder()
        self._bits: dict[str, int] = {}
        self._done: dict[str, _Lowered] = {}
        self._absent: dict[str, Reason] = {}
        self.read: set[str] = set()  # the rules whose given value was needed
        self.defaulted: dict[str, int] = {}  # the inputs that took their default, each with a step of it
        self.spelt: Callable[[model.Rule, str], int] = lambda _rule, _pattern: self.build.zero
        self._met = 0
        self._depth = 0
        self.most_contexts = ceilings.RULE_CONTEXTS

    def site(self, clause: model.Clause, context: Context, owner: model.Rule | None = None) -> Site:
        if not clause.wires.keys() <= context.keys():
            context = {**{target: Wired(source) for target, source in clause.wires.items()}, **context}
        return Site(self, clause.scope, context, {}, {}, owner)

    def rule(self, rule_id: str, context: Context) -> Value:
        """The rule's value. Contexts that agree on everything beneath it share one lowering."""
        done = self._done.setdefault(rule_id, {})
        for met, values in done.items():
            if (earlier := values.get(frozenset(self._concerning(met, context).items()))) is not None:
                self._met |= met
                return earlier
        self._depth += 1
        if self._depth > 2 * ceilings.RULE_DEPTH or sum(map(len, done.values())) > self.most_contexts:
            raise ceilings.TooLargeError(
                phrase("{rule_id} depends on itself through a wire or an annex, or expands too far", rule_id=rule_id),
            )
        outer, self._met = self._met, self._bit(rule_id)
        value = self._rule(self.catalogue.rule(rule_id), context)
        done.setdefault(self._met, {})[frozenset(self._concerning(self._met, context).items())] = value
        self._met |= outer
        self._depth -= 1
        return value

    def is_given(self, rule_id: str, context: Context) -> bool:
        self._met |= self._bit(rule_id)
        return rule_id in context or self.given(self.catalogue.rule(rule_id), self.build) is not None

    def ask_given(self, rule_id: str, context: Context) -> int:
        return self.build.const(self.is_given(rule_id, context))

    def as_given(self, rule_id: str, context: Context) -> Value:
        """The value given for a rule. Its own body is never lowered from here, so it may need whoever asks."""
        return self.rule(rule_id, context) if self.is_given(rule_id, context) else self._not_given(rule_id)

    def ask_spelt(self, rule_id: str, pattern: str, context: Context) -> int:
        self._met |= self._bit(rule_id)
        if isinstance(bound := context.get(rule_id), Wired):
            return self.ask_spelt(bound.source, pattern, context)
        return self.spelt(self.catalogue.rule(rule_id), pattern) if bound is None else self.build.zero

    def _not_given(self, rule_id: str) -> int:
        return Lowering.missing(self, self.catalogue.rule(rule_id))

    def met(self) -> list[str]:
        """The ids of the rules met so far."""
        return list(self._bits)

    def binding(self, bound: Context, context: Context, lower: Callable[[Context], Value]) -> Value:
        outer, self._met = self._met, 0
        value = lower({**context, **bound})
        self._met = outer | self._met & ~sum(map(self._bit, bound))
        return value

    def working(self, site: Site, formula: Formula, as_result: bool = False) -> tuple[Value, Working]:
        """Lower a formula. As a rule's result, it follows the rule's `reads`."""
        reads = site.owner.reads if site.owner and as_result else None
        site = site._replace(reads=reads, operands={}, conditions={}, found_kinds=formula.kinds)
        value = site.value(formula.tree)
        if site.owner and reads is not None and kinds.is_plain(formula.kinds[formula.tree.span]):
            if (factor := site.owner.unit.factor) != 1:
                value = self.build.operation("mul", step(value), self.build.const(float(factor)))
        return value, Working(formula, site.operands, reads, site.conditions)

    def number(self, site: Site, formula: Formula) -> int:
        return step(self.working(site, formula)[0])

    def condition(self, site: Site, formula: Formula | None) -> int | None:
        return None if formula is None else self.number(site, formula)

    def _bit(self, rule_id: str) -> int:
        return self._bits.setdefault(rule_id, 1 << len(self._bits))

    def _concerning(self, met: int, context: Context) -> Context:
        bits = self._bits
        return {rule_id: value for rule_id, value in context.items() if bits.get(rule_id, 0) & met}

    def _rule(self, rule: model.Rule, context: Context) -> Value:
        site = self.site(self.catalogue[rule.clause], context, rule)
        value = site.context.get(rule.id)
        if isinstance(value, Wired):
            value = self.rule(value.source, site.context)
        return self._unbound(site, rule) if value is None else self._taken(site, rule, value)

    def _unbound(self, site: Site, rule: model.Rule) -> Value:
        if (value := self.given(rule, self.build)) is not None:
            return self._given(site, rule, value)
        if replacement := self.replacements.get(rule.id):
            return self._replaced(site, rule, replacement)
        return self._computed(site, rule)

    def _given(self, site: Site, rule: model.Rule, value: Value) -> Value:
        """The user's value. It switches off the limits of the formula that it stands for, which are still told."""
        self.read.add(rule.id)
        value = self._taken(site, rule, self.mark(site, value, "given"))
        if rule.body.holds_when_given:
            return behind(self.build, [step(self._computed(site, rule))], value)
        return behind(self.build, [] if rule.is_input else list(self._dropped(site, rule.limits, rule)), value)

    def _dropped(self, site: Site, limits: Iterable[model.Limit], given: model.Rule) -> Iterator[int]:
        rule = site.owner
        assert rule is not None
        for limit in (limit for limit in limits if not mentions(limit.that, rule.name)):
            field = (
                self.catalogue.rule(site.scope[bound_name(limit.that)]) if isinstance(limit.that.tree, Name) else None
            )
            # A limit that only names a field of application stands for the limits of that field.
            if field and (own := (*field.limits, *field.body.field())) and not self.is_given(field.id, site.context):
                yield from self._dropped(self.site(self.catalogue[field.clause], site.context, field), own, given)
            else:
                yield self._gate(site, limit, rule.basis, given)

    def _taken(self, site: Site, rule: model.Rule, value: Value) -> Value:
        kept = [limit for limit in rule.limits if rule.is_input or mentions(limit.that, rule.name)]
        return self.limited(site, value, kept, rule.basis)

    def _replaced(self, site: Site, rule: model.Rule, replacement: model.Rule) -> Value:
        value = self.rule(replacement.id, site.context)
        value = self._marked(value, Mark(replacement, "annex", (rule.basis,), replaces=rule))
        return self.limited(site, value, [x for x in rule.limits if mentions(x.that, rule.name)], rule.basis)

    def _computed(self, site: Site, rule: model.Rule) -> Value:
        value = cast(_Lowerable, rule.body).lower(self, site, rule)
        if isinstance(value, Listing) and rule.fields:
            # A list is lowered when its items are asked for. Ask once now, to learn which rules lie beneath it.
            lists.as_rows(self.build, value, list(rule.fields))
        return self.limited(site, value, rule.limits, rule.basis)

    def limited(self, site: Site, value: Value, limits: Sequence[model.Limit], basis: model.Basis) -> Value:
        if not limits:
            return value
        rule = site.owner
        assert rule is not None
        before: list[int] = []
        on_the_value: list[int] = []
        for limit in limits:
            is_own = rule.name in names_in(limit.that) | names_in(limit.unless) and not rule.is_input
            (on_the_value if is_own else before).append(self._gate(site._replace(own_value=value), limit, basis))
        return behind(self.build, before, behind(self.build, on_the_value, value))

    def _gate(self, site: Site, limit: model.Limit, basis: model.Basis, by_given: model.Rule | None = None) -> int:
        rule = site.owner
        assert rule is not None
        condition, working = self.working(site, limit.that)
        cites = limit.cites or cites_of(rule, basis)
        reason = Reason(limit.status, limit.about or NO_WORDS, rule, cites, workings=(working,), limit=limit)
        waived = self.build.one if by_given else self.condition(site, limit.unless)
        if waived is None:
            return self.build.limit(step(condition), reason)
        passes = self.build.either(waived, lambda: step(condition))
        return self.build.limit(passes, replace(reason, unwaived=step(condition), by_given=by_given))

    def mark(
        self,
        site: Site,
        value: Value,
        origin: str,
        basis: model.Basis | None = None,
        working: Working | None = None,
        condition: Working | None = None,
        keys: tuple[tuple[model.Rule, int], ...] = (),
        table: model.Table | model.SuppliedTable | None = None,
    ) -> Value:
        rule = site.owner
        assert rule is not None
        bases: tuple[model.Basis, ...] = (rule.basis, basis) if basis else (rule.basis,)
        remarks = self.catalogue[rule.clause].remarks + tuple(remark for part in bases for remark in part.remarks)
        if origin == "given" and not rule.is_input:
            bases, remarks = (), ()
        own = site._replace(own_value=value)
        conditions = tuple((remark, self.condition(own, remark.when)) for remark in remarks)
        context = tuple(
            (self.catalogue.rule(rule_id), bound)
            for rule_id, bound in self._concerning(self._met, site.context).items()
            if isinstance(bound, int) and self.build.steps[bound].op != "var"
        )
        return self._marked(
            value, Mark(rule, origin, bases, working, condition, conditions, context=context, keys=keys, table=table)
        )

    def _marked(self, value: Value, mark: Mark) -> Value:
        if isinstance(value, Listing):
            return replace(value, gate=self.build.mark(self.build.after([value.gate], value.length), mark))
        return self.build.mark(value, mark)

    def formula(
        self,
        site: Site,
        formula: Formula,
        origin: str,
        basis: model.Basis | None = None,
        condition: Working | None = None,
    ) -> Value:
        value, working = self.working(site, formula, as_result=True)
        return self.mark(site, value, origin, basis, working, condition)

    def missing(self, rule: model.Rule) -> int:
        reason = self._absent.setdefault(rule.id, Reason("invalid", _MISSING, rule, missing=True))
        return self.build.fault(reason)

    def loop(
        self, site: Site, names: Sequence[Formula], formulas: Sequence[Formula], reason: Reason, captions: Captions
    ) -> Loop:
        """Formulas lowered with a fresh variable in place of each named rule."""
        bound = {site.scope[bound_name(name)]: self.build.variable() for name in names}

        def body(formula: Formula) -> int:
            return step(
                self.binding(bound, site.context, lambda inner: self.number(site._replace(context=inner), formula))
            )

        subjects = tuple(map(self.catalogue.rule, bound))
        return Loop(tuple(bound.values()), tuple(map(body, formulas)), reason, subjects=subjects, captions=captions)


def cites_of(rule: model.Rule, basis: model.Basis | None = None) -> tuple[str, ...]:
    return (basis.cites if basis else ()) or rule.basis.cites or (citations.of_clause(rule.clause),)
