"""Rounding to significant figures, and numbers as a reader expects to see them."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

KEY_FIGURES = 10
"""Keys keep this many figures, which hides the last-bit differences between maths libraries."""

SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
SUPERSCRIPT_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def rounded(value: float | Decimal, figures: int) -> Decimal:
    """`value` to so many significant figures, halves going up, trailing zeros kept."""
    exact = value if isinstance(value, Decimal) else Decimal(f"{value:.12e}")
    if not exact:
        return Decimal(0)
    for _ in range(2):  # 9.9996 gains a digit in the first pass
        exact = exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP)
    return exact


def as_key(value: float) -> Decimal:
    return Decimal(plain(rounded(value, KEY_FIGURES).normalize()))


def is_round(value: float, figures: int) -> bool:
    """Whether so many figures hold the value exactly, floating-point noise aside."""
    return abs(float(f"{value:.{figures - 1}e}") - value) <= 1e-11 * abs(value)


def half_unit(value: float, figures: int) -> float:
    """The most that rounding to so many figures can change the value."""
    if not value or not math.isfinite(value):
        return 0.0
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value)) + 1e-12) - figures + 1)


def shortened(value: float, figures: int = 4) -> Decimal:
    """For display: 2.890 keeps its zero, but an exact 0.15 gains none."""
    result = rounded(value, figures)
    return result.normalize() if is_round(value, figures) else result


def inside(low: Decimal, high: Decimal) -> tuple[Decimal, Decimal]:
    """A range's ends, rounded inwards to four figures or so, so that both still pass."""
    if low == high:
        return low, high
    place = min(max(abs(low), abs(high)).adjusted() - 3, (high - low).adjusted() - 1)
    step = Decimal(1).scaleb(place)
    return low.quantize(step, ROUND_CEILING), high.quantize(step, ROUND_FLOOR)


def plain(value: Decimal) -> str:
    """As a spreadsheet or a parser reads it."""
    return f"{value:f}" if -12 < value.adjusted() < 15 else f"{value:e}"


def _split(value: Decimal) -> tuple[str, int | None]:
    if not value or -5 < value.adjusted() < 7:
        return f"{value:f}", None
    return f"{value.scaleb(-value.adjusted()):f}", value.adjusted()


def as_text(value: Decimal) -> str:
    digits, power = _split(value)
    digits = digits.replace("-", "−")
    if power is None:
        return digits
    return f"{digits}\u00a0×\u00a010{str(power).translate(SUPERSCRIPT)}"


def as_latex(value: Decimal) -> str:
    digits, power = _split(value)
    return digits if power is None else rf"{digits} \times 10^{{{power}}}"
