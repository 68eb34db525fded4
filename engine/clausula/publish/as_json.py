"""Results and rules as JSON of format 1."""

from collections.abc import Collection, Iterable
from typing import Any

from clausula.backends.trace import TraceStep
from clausula.constructs import Lookup, sole_formula
from clausula.language import kinds
from clausula.queries.result import Message, Result, Value
from clausula.rules import cells, model

Json = dict[str, Any]
FORMAT = 1


def results_json(results: Iterable[Result], trace: bool = True) -> Json:
    return {"format": FORMAT, "results": [result_json(result, trace) for result in results]}


def result_json(result: Result, trace: bool = True) -> Json:
    found: Json = {
        "name": result.name,
        "status": result.status,
        "values": {name: _value(value) for name, value in result.values.items()},
        "governing": result.governing and result.governing._asdict(),
        "messages": list(map(message_json, result.messages)),
    }
    if trace:
        found["trace"] = list(map(_step, result.trace))
        found["limits"] = [
            {
                "rule": rule.id,
                "limit": worked.formula.text,
                "substitution": worked.substitution,
                "holds": holds,
                "cites": cites,
            }
            | _present({"waived": waived})
            for rule, worked, cites, holds, waived in result.limits
        ]
    return found


def _present(found: Json) -> Json:
    return {key: value for key, value in found.items() if value}


def _value(value: Value) -> Json:
    return {"value": value.value, "unit": value.unit} | _present({"cites": value.cites, "units": value.field_units})


def message_json(message: Message) -> Json:
    extra = _present({"rule": message.rule, "place": message.place})
    return {"kind": message.kind, "text": message.text, "cites": message.cites} | extra


def _step(step: TraceStep) -> Json:
    curve = step.curve
    return {
        "rule": step.rule,
        "value": step.value,
        "unit": step.unit,
        "cites": step.cites,
        "origin": step.origin,
    } | _present(
        {
            "formula": step.worked and step.worked.text,
            "substitution": step.worked and step.worked.substitution,
            "when": step.condition and step.condition.formula.text,
            "within": step.within,
            "for": {rule.name: shown._asdict() for rule, shown in step.context},
            "replaces": step.replaces and step.replaces.id,
            "rows": step.table and [step.table.printed[row] for row in step.table_rows],
            "at": {rule.name: shown._asdict() for rule, shown in step.point},
            "curve": curve
            and {"minutes": curve.minutes, "series": {rule.name: values for rule, values in curve.series}},
        }
    )


def rule_json(rule: model.Rule, lang: str, tested: Collection[str] | None = None) -> Json:
    cites = rule.all_cites()
    found: Json = {
        "id": rule.id,
        "cites": cites,
        "unit": rule.unit.text,
        "input": rule.is_input,
        "national": rule.national,
    }
    found["about"] = rule.described(lang)
    if tested is not None:
        found["tested"] = [cite for cite in cites if cite in tested]
    if isinstance(rule.body, Lookup):
        table = rule.body.table
        found["table"] = [[float(cells.digits(cell)) for cell in row if cells.is_number(cell)] for row in table.printed]
        found["cells"] = [table.header, *table.printed]
    formula = sole_formula(rule)
    return found | _present(
        {
            "default" if rule.is_input else "formula": formula and formula.text,
            "choices": rule.kind.choices if isinstance(rule.kind, kinds.Words) else None,
            "standing": [basis.standing for basis in rule.bases() if basis.standing],
            "replaces": rule.replaces,
        }
    )
