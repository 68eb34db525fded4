"""What the commands share: their options, their arguments and their way of ending."""

import os
import sys
from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NoReturn

import typer

from clausula.cli import console
from clausula.jobs.entries import Entries
from clausula.locale import LANGUAGES, ProseError, phrase
from clausula.publish.lines import Line, plain_text
from clausula.publish.saving import save
from clausula.queries.result import Result, worst

EXIT_CODES = {"ok": 0, "pass": 0, "fail": 1, "invalid": 2, "out-of-scope": 3}
INTERNAL_ERROR = 4
_NOT_TEXT = ".csv .tsv .xlsx .xlsm .xls .ods .pdf .docx .doc .html .svg .png .jpg".split()


if TYPE_CHECKING:

    class Lang(StrEnum): ...

else:
    Lang = StrEnum("Lang", LANGUAGES)


AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]
Clauses = Annotated[
    list[Path] | None, typer.Option("--clauses", metavar="DIR", help="Add a folder of clause files; may be repeated.")
]
Language = Annotated[Lang | None, typer.Option("--lang", help="The language of the output.", show_default="en")]
Out = Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Write the output to a file.")]
Strict = Annotated[bool, typer.Option("--strict", help="Make a result with a warning invalid.")]
Trace = Annotated[bool, typer.Option("--trace", help="Show the whole derivation.")]


class UsageError(ProseError):
    """The command line cannot be carried out; the message says why."""


def split_arguments(arguments: Sequence[str] | None) -> tuple[list[str], Entries]:
    """The plain words, and the `name=value` pairs. A unit may follow its number as a word of its own."""
    words: list[str] = []
    values: dict[str, str] = {}
    last = ""
    for argument in arguments or ():
        name, equals, value = argument.partition("=")
        is_file = Path(argument).suffix.lower() in (".yaml", ".yml", ".csv", ".xlsx") and os.path.exists(argument)
        if equals and not is_file:
            last = name.strip()
            if last in ("lang", "clauses", "trace", "depth"):
                raise UsageError(
                    phrase("on the command line, {last} is the option --{last}", last=last),
                )
            if last in values:
                raise UsageError(phrase("{last} is given twice", last=last))
            values[last] = value
        elif last and ":" not in argument and not _names_a_file(argument):
            values[last] += f" {argument}"
        else:
            words.append(argument)
            last = ""
    return words, Entries(values, {})


def _names_a_file(word: str) -> bool:
    return Path(word).suffix[1:].isalpha() and len(Path(word).suffix) > 2


def deliver(lines: Iterable[Line], document: Any, as_json: bool, out: Path | None, inputs: Sequence[Path] = ()) -> None:
    """Print the lines or the JSON document, or save them."""
    if out:
        if out.suffix.lower() in _NOT_TEXT:
            raise UsageError(
                phrase(
                    "this command's --out writes no {suffix} file; name a .txt or .json file. A report takes --report",
                    suffix=out.suffix,
                ),
            )
        wants_json = as_json or out.suffix.lower() == ".json"
        save(out, (console.json_text(document) if wants_json else plain_text(lines)).encode(), inputs)
    if as_json:
        sys.stdout.write(console.json_text(document))
    elif not out:
        console.show(lines)


def finish(results: Iterable[Result]) -> NoReturn:
    raise typer.Exit(EXIT_CODES[worst(result.status for result in results)])
