"""Words messages, and is the one place where a number gets its decimal mark."""

from collections.abc import Iterable
from decimal import Decimal

from generator.decimals import SUPERSCRIPT
from generator.frozen import Frozen
from generator.language.catalogue import catalogue
from generator.language.message import Expression, Listed, Message

_PLAIN_POWERS = range(-4, 7)
"""A number of any other size is printed with a power of ten."""


class Locale(Frozen, frozen=True, cache_hash=True):
    decimal: str = "."
    language: str = "en"

    def number(self, value: Decimal) -> str:
        """`−0.25`, or `1.5 × 10⁷`."""
        power = value.adjusted()
        if power in _PLAIN_POWERS or not value:
            return self.with_mark(f"{value:f}").replace("-", "−")
        raised = str(power).translate(SUPERSCRIPT)
        return f"{self.number(value.scaleb(-power))}\u00a0×\u00a010{raised}"

    def latex(self, value: Decimal) -> str:
        """The same number, for maths."""
        power = value.adjusted()
        if power in _PLAIN_POWERS or not value:
            return self.with_mark_in_latex(f"{value:f}")
        return rf"{self.latex(value.scaleb(-power))} \times 10^{{{power}}}"

    def short(self, value: float) -> str:
        """A count or a mark, with no more digits than it needs."""
        return self.with_mark(f"{value:g}")

    def with_mark(self, digits: str) -> str:
        """Numbers that were written out with a point."""
        return digits.replace(".", self.decimal)

    def with_mark_in_latex(self, digits: str) -> str:
        """Without its braces, TeX would put a space after the comma."""
        return digits if self.decimal == "." else digits.replace(".", "{,}")

    def text(self, message: object) -> str:
        """A message, or any argument of one, as plain text. It must hold no maths."""
        pieces: list[object] = []
        self._add(message, pieces)
        return "".join(pieces)  # type: ignore[arg-type]

    def sentences(self, messages: Iterable[object]) -> str:
        return " ".join(filter(None, map(self.text, messages)))

    def pieces(self, message: object) -> list[object]:
        """The same in pieces: text, and whatever else the arguments held, such as maths."""
        pieces: list[object] = []
        self._add(message, pieces)
        return pieces

    def _add(self, value: object, pieces: list[object]) -> None:
        if isinstance(value, str):
            pieces.append(value)
        elif isinstance(value, Message):
            for words, gap in catalogue(self.language).pattern(value):
                pieces.append(words)
                if gap is not None:
                    self._add(value.arguments[gap], pieces)
        elif isinstance(value, tuple):
            for each in value:
                self._add(each, pieces)
        elif isinstance(value, Decimal):
            pieces.append(self.number(value))
        elif isinstance(value, int):
            pieces.append(str(value))
        elif isinstance(value, float):
            pieces.append(self.short(value))
        elif isinstance(value, Listed):
            self._add(_joined(value), pieces)
        elif isinstance(value, Expression):
            pieces.append(self.with_mark(value.text))
        else:
            pieces.append(value)


def _joined(listed: Listed) -> object:
    if len(listed.items) < 2:
        return listed.items
    first, *middle, last = listed.items
    separator = {"semicolons": "; ", "spaces": " "}.get(listed.joined_by, ", ")
    others = (first, *((separator, item) for item in middle))
    if listed.joined_by == "and":
        return Message("list-and", others=others, last=last)
    if listed.joined_by == "or":
        return Message("list-or", others=others, last=last)
    return others, separator, last


ENGLISH = Locale()
