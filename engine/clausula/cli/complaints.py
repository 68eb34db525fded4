"""The language of a command line that could not be carried out, and the argument parser's complaints in it."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from clausula.language import ceilings
from clausula.language.decoding import decode
from clausula.locale import LANGUAGES, phrase_in

# The parser says them in English alone, so each is known by its pattern.
_PARSER = {
    r"No such option:? '?([^\s']+?)'?\.?(?=\s|$)": phrase_in("parser", "No such option: {name}", name=r"\1"),
    r"No such command (.+?)\.": phrase_in("parser", "No such command {name}.", name=r"\1"),
    r"Missing command": phrase_in("parser", "Missing command"),
    r"Missing argument": phrase_in("parser", "Missing argument"),
    r"Missing option": phrase_in("parser", "Missing option"),
    r"Option (\S+) requires an argument": phrase_in("parser", "Option {name} requires an argument", name=r"\1"),
    r"Option (\S+) does not take a value": phrase_in("parser", "Option {name} does not take a value", name=r"\1"),
    r"Got unexpected extra argument(s|\(s\))?": phrase_in("parser", "Got unexpected extra argument"),
    r"Invalid value for": phrase_in("parser", "Invalid value for"),
    r"is not one of": phrase_in("parser", "is not one of"),
    r"is not a valid (int\w*|float)( range)?": phrase_in("parser", "is not a valid number"),
    r"is not in the range": phrase_in("parser", "is not in the range"),
    r"Did you mean (.+)\?": phrase_in("parser", "Did you mean {name}?", name=r"\1"),
    r"Possible options": phrase_in("parser", "Possible options"),
}


def language_of(arguments: Sequence[str]) -> str:
    """Found without the parser or the YAML reader, since either may be what failed."""
    if asked := re.findall(r"(?:^|\0)--lang[=\0]([^\0]*)", "\0".join(arguments)):
        return str(asked[-1])
    for path in (Path(argument) for argument in arguments if argument.lower().endswith((".yaml", ".yml"))):
        with suppress(OSError, ValueError):
            if path.is_file() and path.stat().st_size <= ceilings.YAML_BYTES:
                if found := re.search(r"(?m)^lang: *['\"]?(\w+)", decode(path.read_bytes())):
                    return found[1]
    return "en"


def parser_complaint(complaint: str, lang: str) -> str:
    for pattern, words in _PARSER.items() if lang in LANGUAGES[1:] else ():
        complaint = re.sub(pattern, words.say(lang), complaint)
    return complaint
