"""A rule as a SymPy expression, its derivative or its inverse, with all that must be said about it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import sympy
from sympy import S

from clausula.backends.symbolic.algebra import (
    UNDECIDED,
    Choice,
    Expr,
    Named,
    Piecewise,
    in_pieces,
    number,
    parts_of,
    put,
    relation,
    unknowns,
)
from clausula.backends.symbolic.inverse import Solution, invert, pieces_of
from clausula.backends.symbolic.open_rules import OpenLowering, cut
from clausula.backends.symbolic.printing import text_of
from clausula.backends.symbolic.terms import Condition, Term
from clausula.backends.symbolic.translate import Translation
from clausula.backends.trace import cites_in_use
from clausula.design.formula_messages import said_of
from clausula.design.subject import QuestionError, names_of, rule_named
from clausula.language import kinds
from clausula.language.ceilings import TooLargeError
from clausula.language.typed_units import BadValueError
from clausula.locale import Prose, phrase
from clausula.program.steps import Mark
from clausula.queries import given, messages
from clausula.queries.names import slot_of
from clausula.queries.plan import Plan, prepare
from clausula.queries.result import Displayed, Message, Query, worst
from clausula.rules import model
from clausula.rules.catalogue import Catalogue

KEEP = "?"
_SHORT, _FEW_PIECES = 60, 30


class _RefusedError(Exception):
    """Holds a status and its messages."""


class Limit(NamedTuple):
    that: Expr
    cites: tuple[str, ...]
    evident: bool = False  # the expression is NaN anyway where it does not hold


@dataclass(frozen=True)
class Form(Displayed):
    """A formula. Each symbol is a number in the unit of the rule that `symbols` gives for it; the result is in `unit`.

    `plain` holds only where all the `limits` do. An inverse has `solutions`, each with its own conditions.
    """

    status: str
    messages: tuple[Message, ...] = ()
    name: str = ""
    unit: str = ""
    plain: Expr = S.NaN
    limits: tuple[Limit, ...] = ()
    solutions: tuple[Solution, ...] = ()
    symbols: Mapping[str, model.Rule] = field(default_factory=dict, repr=False)
    cites: tuple[str, ...] = ()
    definition: model.Rule | None = field(default=None, repr=False)
    by: str = ""  # the name that a derivative is taken with respect to
    lang: str = field(default="en", repr=False)

    @property
    def expression(self) -> Expr:
        """`plain`, made NaN beyond each limit that its own symbols decide."""
        own = unknowns(self.plain)
        guards = [that for that, _, evident in self.limits if not evident and unknowns(that) <= own]
        return Piecewise((self.plain, sympy.And(*guards)))


def formula(catalogue: Catalogue, query: Query, depth: int = 0, diff: str = "", inverse: str = "") -> Form:
    try:
        return _formula(catalogue, query, depth, diff, inverse)
    except QuestionError as error:
        return Form("invalid", error.result(query).messages, lang=query.lang)
    except _RefusedError as error:
        return Form(error.args[0], messages.in_order(error.args[1]), lang=query.lang)
    except TooLargeError as error:
        return Form("invalid", (Message("error", error.text.say(query.lang)),), lang=query.lang)


def _formula(catalogue: Catalogue, query: Query, depth: int, diff: str, inverse: str) -> Form:
    if not isinstance(depth, int) or isinstance(depth, bool) or depth < 0:
        raise QuestionError(phrase("the depth is a whole number, 0 or more"))
    if diff and inverse:
        raise QuestionError(phrase("ask for a derivative or an inverse, not both"))
    names = names_of(catalogue, query)
    root = catalogue.rule(names.roots[0])
    variable = rule_named(names, diff or inverse) if diff or inverse else None
    kept, late, values = {variable} if variable else set(), dict[model.Rule, Expr](), {}
    for name, raw in query.given.items():
        is_kept = isinstance(raw, sympy.Symbol) or (isinstance(raw, str) and raw.strip() == KEEP)
        found = names.candidates(name)
        meant = [] if isinstance(found, Prose) else found[0] or found[1]
        if is_kept:
            kept.add(rule := rule_named(names, name))
            late |= {rule: raw} if isinstance(raw, sympy.Symbol) else {}
        elif variable and (variable.id in meant or (inverse and root.id in meant)):
            # The value goes in once the derivative or the inverse has been found.
            rule = variable if variable.id in meant else root
            late[rule] = _read(catalogue, name, rule, raw)
        else:
            values[name] = raw
    for rule in (root, *kept):
        if isinstance(rule.kind, kinds.Records):
            raise QuestionError(phrase("{name} is a list, not a formula", name=rule.name))
    if variable and not (isinstance(root.kind, kinds.Quantity) and isinstance(variable.kind, kinds.Quantity)):
        raise QuestionError(phrase("{name} and {name_2} must both be numbers", name=root.name, name_2=variable.name))
    if variable is root or (inverse and variable in late):
        raise QuestionError(
            phrase("{diff} cannot be both the unknown and a known", diff=diff or inverse),
        )
    form, heads = _written(catalogue, query._replace(given=values), depth, kept)
    if variable:
        x = next((head for head, rule in heads.items() if rule is variable and form.plain.has(head)), None)
        if x is None:
            raise QuestionError(
                phrase("with these values {name} does not depend on {name_2}", name=root.name, name_2=variable.name),
            )
        form = _derivative(form, x, variable) if diff else _inverse(catalogue, form, x, variable)
        heads = {**heads, sympy.Symbol(root.name): root} if inverse else heads
    return _finished(form, heads, late)


def _read(catalogue: Catalogue, name: str, rule: model.Rule, raw: Any) -> Expr:
    try:
        value = given.read_single(raw, slot_of(catalogue, rule))
    except BadValueError as error:
        raise QuestionError(phrase("{name} {text}", name=name, text=error.text)) from None
    return number(rule.unit.from_si(value)) if isinstance(value, float) else Choice(str(value))


def _translated(
    catalogue: Catalogue, query: Query, depth: int, kept: set[model.Rule], into_limits: bool
) -> tuple[Plan, Translation, Term]:
    opened, veiled = {rule.id for rule in kept}, set[str]()
    lowerings: list[OpenLowering] = []

    def lower(*args: Any) -> OpenLowering:
        lowerings.append(OpenLowering(*args, opened=opened, veiled=veiled))  # type: ignore[misc]
        return lowerings[-1]

    # What is a symbol must not be taken for its default, nor for an input that was not given.
    while True:
        plan = prepare(catalogue, query, lower)
        if plan.errors:
            raise _RefusedError("invalid", plan.errors)
        if plan.shapes:
            raise QuestionError(phrase("a formula takes single values, not arrays"))
        lowering, (output,) = lowerings[-1], plan.outputs
        machine = lowering.machine(plan.inputs)
        wanted = {step for rule, step in lowering.free.items() if rule in kept}
        symbols = cut(machine, output.step, depth, wanted, into_limits)
        if known := {machine.steps[index].data.rule.id for index in symbols if machine.steps[index].known is not None}:
            veiled |= known
            continue
        translation = Translation(lowering, machine, output.step, symbols, wanted, plan.name_of)
        term = translation.of(output.step, output.rule)
        inputs = {
            rule.id for head in unknowns(term.expr) if (rule := translation.rules.get(head)) in lowering.free and rule
        }
        if not (assumed_absent := inputs & lowering.not_given):
            return plan, translation, term
        opened |= assumed_absent


def _written(
    catalogue: Catalogue, query: Query, depth: int, kept: set[model.Rule]
) -> tuple[Form, Mapping[Expr, model.Rule]]:
    plan, translation, term = _translated(catalogue, query, depth, kept, into_limits=False)
    # Limits written out can be enforced, but a few would bury the formula: those keep their rules' names.
    own = unknowns(term.expr)
    is_opaque = any(isinstance(part, Named) for part in parts_of(term.expr))
    if (depth or kept) and (is_opaque or not unknowns(*(condition.that for condition in term.conditions)) <= own):
        deeper = _translated(catalogue, query, depth, kept, into_limits=True)
        sizes = [sum(translation.size(x.that) for x in found.conditions) for found in (term, deeper[2])]
        is_short = sizes[1] <= 2 * sizes[0] + _SHORT and deeper[1].too_large.keys() <= translation.too_large.keys()
        if is_short or unknowns(deeper[2].expr) < own:
            plan, translation, term = deeper
    machine, (output,) = translation.machine, plan.outputs
    said = [*plan.notes, *said_of(plan, translation, output.step)]
    broken = [condition for condition in term.conditions if condition.that is S.false or condition.that == UNDECIDED]
    if broken or term.expr is S.NaN:
        reasons = [condition.reason for condition in broken or term.conditions]
        status = worst(reason.status if reason.status != "none" else "out-of-scope" for reason in reasons)
        raise _RefusedError(status, [messages.reason_message(plan, reason) for reason in reasons])
    marks = [x for index in translation.reach.beneath(output.step) if isinstance(x := machine.steps[index].data, Mark)]
    marks.sort(key=lambda mark: mark.rule is not output.rule)
    cites = (cite for mark in marks for cite in cites_in_use(mark, plan.standard))
    form = Form("ok", tuple(said), output.name, output.rule.unit.text, term.expr, _limits(term.conditions))
    return replace(form, cites=tuple(dict.fromkeys(cites)), definition=output.rule, lang=query.lang), translation.rules


def _limits(conditions: Sequence[Condition]) -> tuple[Limit, ...]:
    limits: dict[Expr, Limit] = {}
    for that, reason, evident in conditions:
        for part in sympy.ordered(sympy.And.make_args(that)):
            if part not in limits or not evident:
                limits[part] = Limit(part, reason.cites, evident)
    return tuple(limits.values())


def _derivative(form: Form, x: Expr, variable: model.Rule) -> Form:
    below = "K" if variable.unit.is_point else variable.unit.text
    above = "K" if form.unit == "degC" else form.unit
    unit = above if not below else f"{above or 1}/{below if below.isalpha() else f'({below})'}"
    limits = tuple(limit._replace(evident=False) for limit in form.limits)
    whole = in_pieces(form.plain)
    pieces = pieces_of(whole, x, (), _FEW_PIECES)
    slope = Piecewise(*((piece.diff(x), sympy.And(*where)) for piece, where in pieces)) if pieces else whole.diff(x)
    return replace(form, plain=slope, unit=unit, by=x.name, limits=limits)


def _inverse(catalogue: Catalogue, form: Form, x: Expr, variable: model.Rule) -> Form:
    assert form.definition is not None
    where = [
        relation(model.BOUND_SIGNS[sign], x, number(variable.unit.from_si(end)))
        for sign, end, _ in variable.domain.bounds
    ]
    if not where and not all(holds for holds, _ in given.sanity(-1.0, slot_of(catalogue, variable))):
        where = [relation(">=", x, S.Zero)]
    where += [that for that, _, evident in form.limits if that.has(x) and not evident]
    y = sympy.Symbol(form.definition.name)
    if form.plain.has(y):
        raise QuestionError(phrase("two rules are called {y}; give one a value", y=y))
    found, said = invert(form.plain, x, y, where), list(form.messages)
    advice = phrase("`clausula solve` finds it by search").say(form.lang)
    for pieces, text in (
        (found.flat, phrase("{y} does not vary with {x}", y=y, x=x).say(form.lang)),
        (
            found.unsolved,
            phrase("no closed form was found for {x}", x=x).say(form.lang),
        ),
    ):
        for _, conditions in pieces:
            place = text_of(sympy.And(*conditions))
            place = f" {phrase('where').say(form.lang)} {place}" if conditions and len(place) < 200 else ""
            said.append(Message("note", text + place + (f"; {advice}" if pieces is found.unsolved else "")))
    if not found.solutions:
        raise _RefusedError("out-of-scope", [message._replace(kind="limit") for message in said[len(form.messages) :]])
    arms = ((root, put(sympy.And(*conditions), {x: root})) for root, conditions in found.solutions)
    return replace(
        form,
        messages=tuple(said),
        name=x.name,
        unit=variable.unit.text,
        plain=Piecewise(*arms),
        limits=tuple(limit for limit in form.limits if not limit.that.has(x)),
        solutions=tuple(found.solutions),
        definition=variable,
    )


def _finished(form: Form, heads: Mapping[Expr, model.Rule], late: Mapping[model.Rule, Expr]) -> Form:
    """With the late values in, and a legend of the symbols that remain."""
    values = {head: late[rule] for head, rule in heads.items() if rule in late and isinstance(head, sympy.Symbol)}
    limits = [limit._replace(that=put(limit.that, values)) for limit in form.limits]
    solutions = []
    for root, where in form.solutions:
        root = put(root, values)
        held = put(sympy.And(*where), {**values, sympy.Symbol(form.name): root})
        if held is not S.false and held != UNDECIDED and root is not S.NaN:
            solutions.append(Solution(root, () if held is S.true else tuple(put(part, values) for part in where)))
    plain, said = put(form.plain, values), list(form.messages)
    if len(solutions) > 1:
        several = phrase("every solution whose conditions hold is an answer, and there may be more than one")
        said.append(Message("note", several.say(form.lang)))
    if plain is S.NaN or any(limit.that is S.false or limit.that == UNDECIDED for limit in limits):
        text = phrase("{name} has no value there", name=form.name).say(form.lang)
        cites = [cite for limit in limits if limit.that is S.false for cite in limit.cites] or form.cites[:2]
        notes = [message for message in form.messages if not message.rule and message.kind == "note"]
        raise _RefusedError("out-of-scope", [Message("limit", text, tuple(dict.fromkeys(cites))), *notes])
    limits = [limit for limit in limits if limit.that is not S.true]
    parts = parts_of(plain, *(part for _, where in solutions for part in where), *(limit.that for limit in limits))
    present = parts | {call.func for call in parts if isinstance(call, Named)}
    renamed = {values.get(head, head): rule for head, rule in heads.items()}
    symbols = {getattr(head, "__name__", str(head)): rule for head, rule in renamed.items() if head in present}
    return replace(
        form,
        messages=messages.in_order(said),
        plain=plain,
        limits=tuple(limits),
        solutions=tuple(dict.fromkeys(solutions)),
        symbols=symbols,
    )
