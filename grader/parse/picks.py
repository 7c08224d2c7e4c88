"""The options that an answer picks from a menu."""

import re

from generator.language.locale import ENGLISH
from generator.language.message import Message
from generator.markup.plain import plain_line
from generator.model.fields import Menu
from generator.model.notation import VariantNotation
from generator.model.variant import Variant
from grader.parse.characters import normalised
from grader.parse.errors import UnreadableError

_LONGEST_OPTION = 280


def read_picks(typed: str, menu: Menu, variant: Variant, notation: VariantNotation) -> list[int]:
    """`B`, `(b)`, `A, C` or `AC`; or one option's own text, as a form records it."""
    text, letters = _folded(typed), "".join(menu.names).lower()
    marks = re.sub(r"\band\b|[\s,;&+/().]", "", text)
    named = _named(text, menu, notation)
    if not named and notation.locale.decimal != ".":
        # Papers that were issued by version 0.1 printed a point, whatever the exam's mark.
        named = _named(text, menu, variant.notation(ENGLISH))
    lettered = marks and len(set(marks)) == len(marks) and all(mark in letters for mark in marks)
    if lettered and not (named and len(marks) > 1):
        picks = sorted(map(letters.index, marks))
    elif len(named) == 1:
        picks = named
    else:
        raise UnreadableError(Message("give-a-letter", last=menu.names[-1]))
    if len(picks) > 1 and not menu.multiple:
        raise UnreadableError(Message("choose-one-option"))
    return picks


def _named(text: str, menu: Menu, notation: VariantNotation) -> list[int]:
    options = (plain_line(line)[:_LONGEST_OPTION] for line in notation.option_lines(menu))
    return [index for index, option in enumerate(options) if text == _folded(option)]


def _folded(text: str) -> str:
    return normalised(text).lower().rstrip(".")
