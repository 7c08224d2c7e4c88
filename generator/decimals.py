"""Rounding to significant figures, and numbers as a reader expects to see them."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_DOWN, ROUND_HALF_UP, Context, Decimal
from typing import TypeAlias

Ends: TypeAlias = tuple[Decimal, Decimal]
"""The least and the greatest number of a range."""

WIDE = Context(prec=80)
"""Has more digits than any key, so that sums in it are exact."""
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


def rounded_ends(low: Decimal, high: Decimal, figures: int) -> Ends:
    """The least and the greatest that a number in this range rounds to. A tie goes either way."""
    ties = [Context(prec=figures, rounding=rule) for rule in (ROUND_HALF_DOWN, ROUND_HALF_UP)]
    return min(each.plus(low) for each in ties), max(each.plus(high) for each in ties)


def rounding_alike(value: Decimal, figures: int) -> Ends:
    """The numbers that round to the same figures as `value`. For 1.0 they are 0.995 to 1.05."""
    if not value:
        return value, value
    low, high = rounded_ends(value, value, figures)
    short = Context(prec=figures)
    below, above = WIDE.add(low, short.next_minus(low)), WIDE.add(high, short.next_plus(high))
    return WIDE.divide(below, 2), WIDE.divide(above, 2)


def as_key(value: float) -> Decimal:
    return Decimal(f"{value * _NUDGE or 0:.{KEY_FIGURES}g}")


def is_round(value: float, figures: int) -> bool:
    """Whether so many figures hold the value exactly, floating-point noise aside."""
    return abs(float(format(value, _FORMATS[figures])) - value) <= 1e-11 * abs(value)


def is_whole(value: float) -> bool:
    """Whether it is a whole number that a key can hold, floating-point noise aside."""
    return abs(value) < 10**KEY_FIGURES and math.isclose(
        value, round(value), rel_tol=1e-12, abs_tol=1e-9
    )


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
