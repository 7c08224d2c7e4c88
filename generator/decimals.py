"""Rounding to significant figures, and numbers as a reader expects to see them."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

KEY_FIGURES = 10
"""Keys keep this many figures, which hides the last-bit differences between maths libraries."""
_NUDGE = 1 + 1e-13
"""Lifts a float that stands for an exact half, such as 2.675, from just below it to just above."""
_ONE = Decimal(1)
_FORMATS = {figures: f".{figures - 1}e" for figures in range(1, 18)}

SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
SUPERSCRIPT_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def rounded(value: float | Decimal, figures: int) -> Decimal:
    """`value` to so many significant figures, halves going up, trailing zeros kept."""
    if not value:
        return Decimal(0)
    if not isinstance(value, Decimal):
        return Decimal(f"{value * _NUDGE:.{figures - 1}e}")
    for _ in range(2):  # 9.9996 gains a digit in the first pass.
        value = value.quantize(Decimal(1).scaleb(value.adjusted() - figures + 1), ROUND_HALF_UP)
    return value


def as_key(value: float) -> Decimal:
    return Decimal(f"{value * _NUDGE or 0:.{KEY_FIGURES}g}")


def is_round(value: float, figures: int) -> bool:
    """Whether so many figures hold the value exactly, floating-point noise aside."""
    return abs(float(format(value, _FORMATS[figures])) - value) <= 1e-11 * abs(value)


def half_unit(value: float, figures: int) -> float:
    """The most that rounding to so many figures can change the value."""
    if not value or not math.isfinite(value):
        return 0.0
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value)) + 1e-12) - figures + 1)


def shortened(value: float, figures: int = 4) -> Decimal:
    """For display: 2.890 keeps its zero, but an exact 0.15 gains none."""
    text = format(value * _NUDGE or 0.0, _FORMATS[figures])
    exact = abs(float(text) - value) <= 1e-11 * abs(value)
    return Decimal(text).normalize() if exact else Decimal(text)


def rounded_inwards(low: Decimal, high: Decimal) -> tuple[Decimal, Decimal]:
    """A range's ends, rounded inwards to four figures or so, so that both still pass."""
    if low == high:
        return low, high
    place = min(max(-low, high).adjusted() - 3, (high - low).adjusted() - 1)
    step = _ONE.scaleb(place)
    return low.quantize(step, ROUND_CEILING), high.quantize(step, ROUND_FLOOR)


def plain(value: Decimal) -> str:
    """As a spreadsheet or a parser reads it."""
    return f"{value:f}" if -12 < value.adjusted() < 15 else f"{value:e}"
