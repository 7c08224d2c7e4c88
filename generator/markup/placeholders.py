"""A parsed line with a slot for each `{{ name }}`, to be filled for any variant."""

import re
from typing import Protocol

from generator.markup.inline import Inline, Line, Maths, Text

PLACEHOLDER = re.compile(r"\{\{\s*([A-Za-z][A-Za-z0-9_]*)\s*\}\}")
PLACEHOLDER_IN_MATHS = re.compile(r"\{\{\s+([A-Za-z][A-Za-z0-9_]*)\s+\}\}")
"""In maths it needs its spaces, since `x^{{n}}` is ordinary LaTeX."""


class Filler(Protocol):
    """Says what a name stands for: in text, and in maths."""

    def inline(self, name: str) -> Inline: ...
    def latex(self, name: str) -> str: ...


def _split(pattern: re.Pattern[str], text: str) -> tuple[str, list[tuple[str, str]]]:
    """What comes before the first placeholder, then each one's name and what follows it."""
    opening, *rest = pattern.split(text)
    return opening, list(zip(rest[::2], rest[1::2], strict=True))


class SlottedMaths:
    def __init__(self, latex: str) -> None:
        self._opening, self.slots = _split(PLACEHOLDER_IN_MATHS, latex)

    def latex(self, filler: Filler) -> str:
        filled = (f"{{{filler.latex(name)}}}{after}" for name, after in self.slots)
        return self._opening + "".join(filled)

    def filled(self, filler: Filler) -> list[Inline]:
        return [Maths(self.latex(filler))]


class _SlottedText:
    def __init__(self, text: Text) -> None:
        self._opening, self.slots = _split(PLACEHOLDER, text.text)
        self._style = text.style

    def filled(self, filler: Filler) -> list[Inline]:
        """One run of text, broken only where a placeholder stands for a symbol."""
        inlines: list[Inline] = []
        run = self._opening
        for name, after in self.slots:
            value = filler.inline(name)
            if isinstance(value, Text):
                run += value.text + after
            else:
                inlines += (Text(run, self._style), value)
                run = after
        return [*inlines, Text(run, self._style)]


class SlottedLine:
    def __init__(self, line: Line) -> None:
        self._line = line
        self._pieces = [
            SlottedMaths(inline.latex) if isinstance(inline, Maths) else _SlottedText(inline)
            for inline in line
        ]
        self._has_slots = any(piece.slots for piece in self._pieces)

    def filled(self, filler: Filler) -> Line:
        if not self._has_slots:
            return self._line
        return tuple([inline for piece in self._pieces for inline in piece.filled(filler)])
