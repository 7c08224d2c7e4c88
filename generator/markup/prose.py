"""An author's prose: Markdown with `$maths$` and `{{ name }}` placeholders.

Placeholders are filled after the Markdown is parsed, so a value can never become markup. They
hold a name and nothing else, so no part of a template is ever evaluated.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import lru_cache

from generator.errors import InputError, suggest
from generator.language.locale import ENGLISH, Locale
from generator.markup import markdown, maths
from generator.markup.blocks import Block, Items, Paragraph, Table, Working
from generator.markup.decimal_marks import line_with_decimal_marks, maths_with_decimal_marks
from generator.markup.inline import Inline, Line, Maths, Text
from generator.markup.placeholders import (
    PLACEHOLDER,
    PLACEHOLDER_IN_MATHS,
    Filler,
    SlottedLine,
    SlottedMaths,
)

MAX_LENGTH = 20_000


def placeholders(text: str) -> list[str]:
    return PLACEHOLDER.findall(text)


def rename(text: str, new_name: Callable[[str], str]) -> str:
    return PLACEHOLDER_IN_MATHS.sub(lambda m: f"{{{{ {new_name(m[1])} }}}}", _spaced(text))


def _spaced(text: str) -> str:
    """`{{D}}` as `{{ D }}`, except in maths, where `x^{{n}}` is LaTeX."""
    pieces = re.split(r"(\$[^$]*\$)", text)
    pieces[::2] = [PLACEHOLDER.sub(r"{{ \1 }}", piece) for piece in pieces[::2]]
    return "".join(pieces)


class _Checker:
    """Fills each placeholder with a dummy, and refuses a name that is not known."""

    def __init__(self, known: Collection[str]) -> None:
        self._known = known

    def inline(self, name: str) -> Inline:
        return Text(self.latex(name))

    def latex(self, name: str) -> str:
        if name not in self._known:
            mend = suggest(name, self._known, "Use a quantity, or site, person or company.")
            raise InputError(f"nothing is called '{name}'", mend)
        return "x"


NO_PLACEHOLDERS = _Checker(())


def checked(text: str, known: Collection[str] = ()) -> str:
    if len(text) > MAX_LENGTH:
        raise InputError(f"the text is longer than {MAX_LENGTH} characters", "Shorten it.")
    for inline in _inlines(blocks(text, _Checker(known))):
        if isinstance(inline, Maths):
            maths.checked(inline.latex)
        elif inline.style != "code" and re.search(r"\{\{|\{%", inline.text):
            raise InputError(
                f"a placeholder in '{inline.text.strip()[:60]}' holds more than a name",
                "Write {{ name }}. Anything to be worked out belongs in a law.",
            )
    return text


def checked_phrase(text: str, known: Collection[str] = ()) -> str:
    """Text that is set within a line."""
    text = " ".join(text.split())
    checked(f"x {text}", known)
    return text


def _inlines(found: Sequence[Block]) -> Iterator[Inline]:
    for block in found:
        match block:
            case Paragraph(line):
                yield from line
            case Working(pieces):
                yield from map(Maths, pieces)
            case Items(lines):
                yield from (inline for line in lines for inline in line)
            case Table(rows):
                yield from (inline for row in rows for line in row for inline in line)


def phrase(text: str, filler: Filler = NO_PLACEHOLDERS, locale: Locale = ENGLISH) -> Line:
    """Text that is set within a line, with its placeholders filled."""
    return _phrase(text, locale).filled(filler)


def blocks(text: str, filler: Filler = NO_PLACEHOLDERS, locale: Locale = ENGLISH) -> list[Block]:
    """Paragraphs, lists, tables and displayed maths, with their placeholders filled."""
    return [fill(filler) for fill in _blocks(text, locale)]


@lru_cache(maxsize=4096)
def _phrase(text: str, locale: Locale) -> SlottedLine:
    return _slotted(markdown.phrase(text), locale)


@lru_cache(maxsize=1024)
def _blocks(text: str, locale: Locale) -> tuple[Callable[[Filler], Block], ...]:
    return tuple(_block(block, locale) for block in markdown.blocks(text))


def _block(block: markdown.ProseBlock, locale: Locale) -> Callable[[Filler], Block]:
    match block:
        case Paragraph():
            line = _slotted(block.line, locale)
            return lambda filler: Paragraph(line.filled(filler))
        case Working():
            [latex] = block.pieces
            maths = SlottedMaths(maths_with_decimal_marks(latex, locale))
            return lambda filler: Working((maths.latex(filler),))
        case Items():
            lines = [_slotted(line, locale) for line in block.lines]
            return lambda filler: Items(tuple(x.filled(filler) for x in lines), block.numbered)
        case Table():
            rows = [[_slotted(cell, locale) for cell in row] for row in block.rows]
            return lambda filler: Table(
                tuple(tuple(cell.filled(filler) for cell in row) for row in rows), ruled=True
            )


def _slotted(line: Line, locale: Locale) -> SlottedLine:
    return SlottedLine(line_with_decimal_marks(line, locale))
