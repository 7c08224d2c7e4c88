"""Words messages, and is the one place where a number gets its decimal mark."""

from collections.abc import Iterable
from decimal import Decimal

from generator.decimals import SUPERSCRIPT
from generator.frozen import Frozen
from generator.language.catalogue import catalogue
from generator.language.message import Expression, Listed, Message, WithUnit

_PLAIN_POWERS = range(-4, 7)
"""A number of any other size is printed with a power of ten."""
_WORDED_AS_TEXT = (WithUnit, Decimal, int, float, Expression)


class Locale(Frozen, frozen=True, cache_hash=True):
    decimal: str = "."
    language: str = "en"

    def number(self, value: Decimal) -> str:
        """`−0.25`, or `1.5 × 10⁷`."""
        power = value.adjusted()
        if power in _PLAIN_POWERS or not value:
            return f"{value:f}".replace(".", self.decimal).replace("-", "−")
        raised = str(power).translate(SUPERSCRIPT)
        return f"{self.number(value.scaleb(-power))}\u00a0×\u00a010{raised}"

    def latex(self, value: Decimal) -> str:
        """The same number, for maths."""
        power = value.adjusted()
        if power in _PLAIN_POWERS or not value:
            digits = f"{value:f}"
            return digits if self.decimal == "." else self.with_decimal_mark_in_latex(digits)
        return rf"{self.latex(value.scaleb(-power))} \times 10^{{{power}}}"

    def short(self, value: float) -> str:
        """A count or a mark, with no more digits than it needs."""
        return self.with_decimal_mark(f"{value:g}")

    def with_decimal_mark(self, digits: str) -> str:
        """Gives the decimal mark to numbers that were written out with a point."""
        return digits.replace(".", self.decimal)

    def with_decimal_mark_in_latex(self, digits: str) -> str:
        """Without its braces, TeX would put a space after the comma."""
        return digits if self.decimal == "." else digits.replace(".", "{,}")

    def text(self, value: object) -> str:
        """A message, or any argument of one, as plain text. It must hold no maths."""
        # The commonest cases come first, since every mark and every solution passes through here.
        if isinstance(value, Message):
            text = ""
            for words, gap in catalogue(self.language).pattern(value):
                text += words if gap is None else words + self.text(value.arguments[gap])
            return text
        if isinstance(value, WithUnit):
            return self.number(value.value) + value.suffix
        if isinstance(value, str):
            return value
        if isinstance(value, Decimal):
            return self.number(value)
        if isinstance(value, tuple):
            return "".join(map(self.text, value))
        if isinstance(value, int):
            return str(value)
        if isinstance(value, float):
            return self.short(value)
        if isinstance(value, Listed):
            return self.text(_joined(value))
        if isinstance(value, Expression):
            separator = "; " if self.decimal == "," else ", "
            return self.with_decimal_mark(value.text.replace(", ", separator))
        raise TypeError(f"{value!r} cannot be worded as plain text")

    def sentences(self, messages: Iterable[object]) -> str:
        return " ".join(filter(None, map(self.text, messages)))

    def pieces(self, value: object) -> list[object]:
        """The same in pieces: text, and whatever else the arguments hold, such as maths."""
        if isinstance(value, _WORDED_AS_TEXT):
            return [self.text(value)]
        pieces: list[object] = []
        if isinstance(value, Message):
            for words, gap in catalogue(self.language).pattern(value):
                pieces.append(words)
                if gap is not None:
                    pieces += self.pieces(value.arguments[gap])
        elif isinstance(value, tuple):
            for each in value:
                pieces += self.pieces(each)
        else:
            return self.pieces(_joined(value)) if isinstance(value, Listed) else [value]
        return pieces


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
