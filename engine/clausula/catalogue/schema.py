"""The JSON Schema of clause files. Which keys there are comes from the readers; here is only what each one holds."""

from collections.abc import Iterable, Mapping
from typing import Any

from clausula.catalogue import model, read_clause, read_plot, read_rule, read_table
from clausula.language.prose import LANGUAGES

Schema = dict[str, Any]

# Clausula reads every scalar as text, but an editor takes 4.10 for a number and no for a boolean.
_TEXT: Schema = {"type": ["string", "number", "boolean"]}
_EMPTY: Schema = {"type": "null"}
_FLAG: Schema = {"enum": ["yes", "no", "true", "false", True, False]}


def _named(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _either(*shapes: Schema) -> Schema:
    return {"anyOf": list(shapes)}


def _list(item: Schema) -> Schema:
    """One item may stand alone."""
    return _either({"type": "array", "items": item}, item, _EMPTY)


def _map(value: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": value}


_PROSE, _TEXTS = _named("prose"), _list(_TEXT)

# What a key holds, and what an editor says of it. A key that is not here may hold anything.
_KEYS: dict[str, tuple[Schema, str]] = {
    "format": ({"enum": [1, "1"]}, "The version of the file format; 1 is implied"),
    "title": (_PROSE, "The heading"),
    "about": (_PROSE, "What it is, in a few words"),
    "standard": (_TEXT, "The document in use when this file is queried"),
    "use": (_map(_TEXTS), "Clause id: the names taken from it; `x as y` renames"),
    "inputs": (_map(_named("rule")), "Rules with no formula"),
    "rules": (_map(_named("rule")), "Name: definition. A name that starts with _ is private"),
    "tables": (_map(_named("table")), "Tables that the file's rules look up"),
    "wire": (_map(_TEXT), "Rule of another file: the rule here that supplies it"),
    "check": (_named("check"), "Makes the file a check"),
    "examples": (_list(_named("example")), "Tests, which lint runs"),
    "cite": (_TEXTS, "Where it comes from, such as (1) eq 4.5"),
    "also": (_TEXTS, "The same law in another document"),
    "standing": ({"enum": list(model.STANDINGS)}, "How well founded it is, where the standard does not give it"),
    "source": (_PROSE, "Where it was read, or how it was calculated"),
    "erratum": (_list(_named("erratum")), "A misprint, and what is applied instead"),
    "warnings": (_list(_named("remark")), "What stands beside the verdict, and --strict refuses"),
    "usual": (_TEXTS, "The least and the greatest usual size; a given value beyond them is warned of"),
    "asked_with": (_TEXTS, "Names that, when given, leave this input no default"),
    "unless": (_TEXT, "Where this holds, a broken limit is only warned of"),
    "warns": (_TEXTS, "Words that a warning must hold; [] for no warning at all"),
    "notes": (_list(_named("remark")), "Remarks for the result"),
    "requires": (_list(_named("remark")), "What the engineer must confirm"),
    "unit": (_either(_TEXT, _EMPTY), "One word, such as kN/m^2 or degC"),
    "choices": (_either(_TEXTS, _map(_TEXTS)), "The texts that it may take, or each with its other spellings"),
    "choices_from": (_TEXT, "A table whose first column lists the choices"),
    "spellings": (_map(_TEXT), "Patterns for given values, where {} is a number"),
    "above": (_TEXT, "A given value must be greater than this"),
    "min": (_TEXT, "The least value that may be given"),
    "max": (_TEXT, "The greatest value that may be given"),
    "whole": (_FLAG, "A given value must be a whole number"),
    "signed": (_FLAG, "A given value may be negative"),
    "symbol": (_TEXT, "Its LaTeX, where the name does not spell it"),
    "reads": (_map(_TEXT), "Name: the unit in which an empirical formula reads it"),
    "valid": (_list(_named("limit")), "Limits, outside which the result is out of scope"),
    "default": (_either(_TEXT, {"type": "array", "maxItems": 0}), "Used when no value is given"),
    "aliases": (_TEXTS, "Other names for it in case files and schedules"),
    "order_by": (_TEXT, "The rule that ranks its choices"),
    "national": (_FLAG, "A nationally determined parameter"),
    "replaces": (_TEXT, "In an annex: the id of the parameter that it stands for"),
    "jumps": (_PROSE, "Why the value is discontinuous between cases"),
    "fields": (_map(_either(_TEXT, _named("field"))), "Makes it a list of records"),
    "formula": (_TEXT, "Its value"),
    "cases": (_list(_named("case")), "The first case that holds is taken"),
    "table": (_TEXT, "TABLE or TABLE.COLUMN"),
    "evolve": (_named("evolve"), "Steps a state through time"),
    "solve": (_named("solve"), "The first value at which a condition turns true"),
    "items": (_list(_map(_TEXTS)), "The entries of a list: its fields, with `for` and `when`"),
    "conduction": (_named("conduction"), "Heat conduction through a section"),
    "when": (_TEXT, "A condition"),
    "is": (_TEXT, "The value in this case"),
    "refuse": (_PROSE, "Why this case is out of scope"),
    "invalid": (_PROSE, "Why this case is bad input"),
    "none": (_PROSE, "Why there rightly is no value"),
    "text": (_PROSE, "What is said"),
    "that": (_TEXT, "The condition that must hold"),
    "else": ({"enum": list(read_rule.LIMIT_STATUSES)}, "The status when it does not hold"),
    "keys": (_map({"enum": list(read_table.LOOKUPS)}), "The rules that select the row, outermost first"),
    "rows": ({"type": "string"}, "Aligned text: a header line and the rows"),
    "across": (_TEXT, "What runs across"),
    "gives": (_TEXT, "What the cells hold: name[unit]"),
    "passes": (_TEXT, "The condition for a pass"),
    "results": (_TEXTS, "NAME, or NAME if CONDITION"),
    "secondary": (_TEXTS, "Results that the verdict does not hang on"),
    "plots": (_list(_named("plot")), "What a report draws"),
    "forces": (_map(_TEXT), "Input: how it is taken from a table of member forces"),
    "given": (_map({}), "Name: value"),
    "expect": (_map({}), "Name: value, within ± x or half the last digit"),
    "status": ({"enum": list(read_clause.STATUSES)}, "The status expected"),
    "says": (_TEXTS, "Words that a message must hold"),
    "never_says": (_TEXTS, "Words that no message may hold"),
    "otherwise": (_PROSE, "Why there may be no value"),
    "regions": (_list(_named("region")), "Later ones cover earlier ones"),
    "faces": (_named("faces"), "The heat flux into each face"),
    "nonnegative": (_FLAG, "Refuses negative given values, but for temperatures and signed rules"),
}


def _record(keys: Iterable[str], required: Iterable[str] = (), own: Mapping[str, Schema] | None = None) -> Schema:
    def described(key: str) -> Schema:
        if own and key in own:
            return own[key]
        # In draft 7, a description beside a reference would be dropped.
        return {"description": _KEYS[key][1], "allOf": [_KEYS[key][0]]} if key in _KEYS else {}

    shape: Schema = {"type": "object", "properties": {key: described(key) for key in keys}}
    return shape | {"additionalProperties": False} | ({"required": list(required)} if required else {})


def schema(of_document: bool = False) -> Schema:
    """The schema of a clause file, or of a folder's document.yaml."""
    prose = _either(_TEXT, _record(LANGUAGES, own=dict.fromkeys(LANGUAGES, _TEXT)))
    top: Schema = {"$schema": "http://json-schema.org/draft-07/schema#"}
    if of_document:
        document = _record(read_clause.DOCUMENT_KEYS, own={"items": _map(_TEXTS)})
        return top | {"title": "Clausula document"} | document | {"definitions": {"prose": prose}}
    plot_keys = [key for kind, groups in read_plot.SUBJECTS.items() for keys in ((kind,), *groups) for key in keys]
    erratum, conduction = model.Erratum._fields, model.Conduction._fields
    definitions = {
        "prose": prose,
        "rule": _record(read_rule.RULE_KEYS) | {"type": ["object", "null"]},
        "case": _record(read_rule.CASE_KEYS),
        "field": _record(read_rule.FIELD_KEYS),
        "limit": _either(_TEXT, _record(read_rule.LIMIT_KEYS, ["that"])),
        "remark": _either(_PROSE, _record(read_rule.REMARK_KEYS, ["text"])),
        "erratum": _record(erratum, erratum, dict.fromkeys(erratum, _PROSE)),
        "table": _record((*read_table.KEYS, *read_rule.BASIS_KEYS), ["keys", "rows"]),
        "evolve": _record(model.Evolve._fields),
        "solve": _record(read_rule.SOLVE_KEYS),
        "conduction": _record(conduction),
        "region": _record(read_rule.REGION_KEYS),
        "faces": _record(read_rule.FACES),
        "check": _record(read_clause.CHECK_KEYS, ["results"]),
        "plot": _record(("title", *plot_keys), ["title"]),
        "example": _record(read_clause.EXAMPLE_KEYS),
    }
    file = _record(read_clause.FILE_KEYS.split())
    return top | {"title": "Clausula clause file"} | file | {"definitions": definitions}
