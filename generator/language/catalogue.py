"""Reads a language's sentences from its gettext file, in which each `msgid` is a message's id."""

import gettext
import string
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeAlias

import templates
from generator.language.message import Message

FOLDER = templates.ROOT / "messages"

Pattern: TypeAlias = tuple[tuple[str, str | None], ...]
"""Each run of a sentence's own words, with the name of the gap that follows it, if one does."""


@dataclass(frozen=True)
class Catalogue:
    patterns: Mapping[str, tuple[Pattern, ...]]
    """By id. A message with a `count` has a pattern for each of the language's plural forms."""
    plural_form: Callable[[int], int]

    def pattern(self, message: Message) -> Pattern:
        forms = self.patterns[message.id]
        if len(forms) == 1:
            return forms[0]
        count = message.arguments["count"]
        assert isinstance(count, int | float)
        # Gettext's rules take whole numbers only. A fraction, as in 1.5 marks, goes with 2.
        return forms[self.plural_form(int(count) if count == int(count) else 2)]


@cache
def catalogue(language: str) -> Catalogue:
    return read_catalogue(FOLDER / f"{language}.po")


def read_catalogue(path: Path) -> Catalogue:
    from babel.messages.pofile import read_po  # Most commands print no message, and start sooner.

    with path.open("rb") as file:
        entries = read_po(file, abort_invalid=True)
    patterns = {}
    for entry in entries:
        name = entry.id if isinstance(entry.id, str) else entry.id[0]
        forms = [entry.string] if isinstance(entry.string, str) else entry.string or ()
        if name:  # The entry with no id is the file's header.
            patterns[name] = tuple(map(_pattern, forms))
    return Catalogue(patterns, gettext.c2py(entries.plural_expr))


def _pattern(sentence: str) -> Pattern:
    """A gap is only ever looked up by its name, so a catalogue can evaluate nothing."""
    return tuple((words, gap) for words, gap, _, _ in string.Formatter().parse(sentence))
