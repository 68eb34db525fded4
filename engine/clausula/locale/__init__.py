"""Every word that the engine says. English stands in the code, as a `phrase`; other languages are .po files."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

FOLDER = Path(__file__).parent
LANGUAGES = ("en", *sorted(name.removesuffix(".po") for name in os.listdir(FOLDER) if name.endswith(".po")))


class Prose:
    """Words that can be said in any language. With none to say, it is false."""

    __slots__ = ()

    def say(self, lang: str) -> str:
        raise NotImplementedError

    def __str__(self) -> str:
        return self.say("en")


@dataclass(frozen=True, slots=True)
class Written(Prose):
    """Prose from a clause file, in the languages that the file gives."""

    texts: tuple[tuple[str, str], ...] = ()  # each with its language, English first

    @classmethod
    def of(cls, text: str = "", **others: str) -> "Written":
        texts = {"en": text} | others
        return cls(tuple((lang, texts[lang]) for lang in LANGUAGES if texts.get(lang)))

    def say(self, lang: str) -> str:
        return next((text for own, text in self.texts if own == lang), self.texts[0][1] if self.texts else "")

    def __bool__(self) -> bool:
        return bool(self.texts)


NO_WORDS = Written()


@dataclass(frozen=True, slots=True)
class Phrase(Prose):
    """Words of the engine, with values for their `{gaps}`."""

    source: str
    values: tuple[tuple[str, Any], ...] = ()
    context: str | None = ""  # None where there is nothing to translate

    def template(self, lang: str) -> str:
        return self.source if self.context is None else translated(self.source, lang, self.context)

    def say(self, lang: str) -> str:
        said = {name: value.say(lang) if isinstance(value, Prose) else value for name, value in self.values}
        return self.template(lang).format_map(said) if said else self.template(lang)

    def pieces(self, lang: str) -> Iterator[Any]:
        """Its words, and between them the values themselves, for a layout that sets each in its own way."""
        values = dict(self.values)
        for words, gap, _, _ in Formatter().parse(self.template(lang)) if values else [(self.template(lang), "", 0, 0)]:
            yield from [words] if words else []
            if gap:
                yield from value.pieces(lang) if isinstance(value := values[gap], Phrase) else [value]

    def __bool__(self) -> bool:
        return bool(self.source)


def phrase(source: str, /, **values: Any) -> Phrase:
    """`source` must be a literal, so that Babel finds it."""
    return Phrase(source, tuple(values.items()))


def phrase_in(context: str, source: str, /, **values: Any) -> Phrase:
    """The same, for words that are translated differently from place to place."""
    return Phrase(source, tuple(values.items()), context)


def together(parts: Iterable[Any], gap: str = "") -> Phrase:
    """Prose and other values one after another."""
    values = tuple((f"part_{at}", part) for at, part in enumerate(parts))
    return Phrase(gap.join(f"{{{name}}}" for name, _ in values), values, None)


class ProseError(Exception):
    """An error that is told to the user, in the user's language."""

    def __init__(self, text: Prose | str) -> None:
        super().__init__(text)
        self.text = text if isinstance(text, Prose) else Written.of(text)


def translated(source: str, lang: str, context: str = "") -> str:
    return source if lang == "en" else _translations(lang).get((context, source), source)


@cache
def _translations(lang: str) -> Mapping[tuple[str, str], str]:
    if lang not in LANGUAGES:
        return {}
    from babel.messages.pofile import read_po

    with (FOLDER / f"{lang}.po").open("rb") as file:
        entries = [entry for entry in read_po(file) if entry.id and entry.string and not entry.fuzzy]
    return {(entry.context or "", str(entry.id)): str(entry.string) for entry in entries}


# ---- What a language does with numbers

LANGUAGE_NAME = phrase_in("the language's own name", "English")
LANGUAGE_TAG = phrase_in("language tag", "en-GB")
_DECIMAL_MARK = phrase_in("decimal mark", ".")


def has_decimal_comma(lang: str) -> bool:
    return _DECIMAL_MARK.say(lang) == ","


def separator(lang: str) -> str:
    """What stands between the numbers of a list."""
    return ";" if has_decimal_comma(lang) else ","
