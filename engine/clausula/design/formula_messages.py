"""What must be said with a formula."""

from collections.abc import Iterator

from clausula.backends.symbolic.translate import Translation
from clausula.backends.trace import shown
from clausula.constructs import Cases
from clausula.language import kinds, tree
from clausula.locale import phrase
from clausula.program.steps import Mark
from clausula.queries import messages
from clausula.queries.plan import Plan
from clausula.queries.result import Message
from clausula.rules import model
from clausula.rules.catalogue import Catalogue


def said_of(plan: Plan, translation: Translation, root: int) -> Iterator[Message]:
    """What the rules that were written out oblige a result to say, and the given values that do not show."""
    machine, used = translation.machine, set()

    def value(index: int) -> float | None:
        is_open = machine.steps[index].free or translation.reach.is_open(index)
        return None if is_open else float(machine.value(index, machine.top))

    def rests_on_given(index: int) -> bool:
        return any(getattr(machine.steps[x].data, "origin", "") == "given" for x in translation.reach.beneath(index))

    for index in translation.reach.beneath(root):
        if isinstance(mark := machine.steps[index].data, Mark):
            used.add(mark.rule)
            for rule in _asked_if_given(translation.catalogue, mark):
                if rule.id in translation.not_given:
                    name = plan.name_of(rule)
                    yield Message("assumption", phrase("{name} not given", name=name).say(plan.query.lang))
            is_choice = isinstance(mark.rule.kind, kinds.Words) and mark.origin == "clause" and not mark.rule.is_private
            if is_choice and (code := machine.steps[index].known) is not None and not rests_on_given(index):
                yield Message("assumption", f"{plan.name_of(mark.rule)} = {plan.program.texts[int(code)]}")
            known = value(index) if mark.origin in ("default", "annex") else None
            yield from messages.mark_messages(
                plan, mark, None if known is None else shown(plan.program, mark.rule.kind, known)
            )
            for remark, when in mark.remarks:
                message = messages.remark_message(plan, mark, remark)
                if when is not None and remark.when and value(when) is None:
                    lead = phrase("where").say(plan.query.lang)
                    yield message._replace(text=f"{lead} {remark.when.text}: {message.text}")
                elif when is None or value(when) != 0:
                    yield message
    if translation.too_large:
        listed = ", ".join(map(plan.name_of, translation.too_large))
        text = phrase(
            "too large to write out, so left under its name: {listed}; give more values, choices above all",
            listed=listed,
        )
        yield Message("note", text.say(plan.query.lang))
    for name, meant in plan.given.items():
        if meant not in used:
            text = phrase("{name} was given but is not in the formula at this depth", name=name)
            yield Message("unused", text.say(plan.query.lang))


def _asked_if_given(catalogue: Catalogue, mark: Mark) -> Iterator[model.Rule]:
    cases = mark.rule.body.cases if isinstance(mark.rule.body, Cases) else ()
    for written in filter(None, (mark.working and mark.working.formula, *(case.when for case in cases))):
        for node in tree.walk(written.tree):
            if asked := tree.asked_about(node):
                yield catalogue.rule(catalogue[mark.rule.clause].scope[asked.name])
