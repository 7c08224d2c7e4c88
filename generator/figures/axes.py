"""A chart's axes: their ranges, round ticks, titles and numbers."""

import math
from dataclasses import dataclass
from decimal import Decimal

from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup import prose
from generator.markup.inline import Line, Maths
from generator.markup.sentences import worded
from generator.model.quantities import Quantity


@dataclass(frozen=True)
class Axis:
    """Its values are in the unit that its title names. With no step, it has no ticks."""

    title: Line
    low: float = 0
    high: float = 1
    step: float = 0
    divisions: int = 5
    """Into how many parts a fine grid cuts each step."""

    def ticks(self, parts: int = 1) -> list[float]:
        return ticks_between(self.low, self.high, self.step, parts) if self.step else []


def ticks_between(low: float, high: float, step: float, parts: int = 1) -> list[float]:
    """The ticks from `low` to `high`, which are multiples of `step`, with `parts` to each step."""
    count = round((high - low) / step * parts)
    first = round(low / step * parts)
    return [(first + i) * step / parts for i in range(count + 1)]


def round_step(least: float) -> float:
    """The smallest number that is at least `least`, and is 1, 2 or 5 times a power of ten."""
    digit, power = _round_digit_and_power(least)
    return digit * power


def _round_digit_and_power(least: float) -> tuple[int, float]:
    power = 10.0 ** math.floor(math.log10(least))
    return next(d for d in (1, 2, 5, 10) if d * power >= least * (1 - 1e-9)), power


def spanning(title: Line, low: float, high: float, most_steps: int = 8) -> Axis:
    """An axis that takes in both values. Rounding its ends outwards may add a step."""
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) or 1) / 10, high + (abs(high) or 1) / 10
    digit, power = _round_digit_and_power((high - low) / most_steps)
    step = digit * power
    ends = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
    return Axis(title, *ends, step, 4 if digit == 2 else 5)


def title_of(quantity: Quantity, locale: Locale, with_unit: bool = True) -> Line:
    meaning = prose.phrase(quantity.meaning[:1].upper() + quantity.meaning[1:], locale=locale)
    symbol, unit = Maths(quantity.symbol), quantity.unit.shown
    if with_unit and unit:
        title = Message("axis-title-with-unit", meaning=meaning, symbol=symbol, unit=unit)
    else:
        title = Message("axis-title", meaning=meaning, symbol=symbol)
    return worded(locale.pieces(title))


def conversion(quantity: Quantity) -> tuple[float, float]:
    """The factor and then the shift that restate a value in SI in the axis's unit."""
    shift = quantity.from_si(0, quantity.unit)
    return quantity.from_si(1, quantity.unit) - shift, shift


def number(value: float, locale: Locale, figures: int = 4) -> str:
    """A tick or a reading, with no trailing zeros."""
    if not value:
        return "0"  # Negative zero has no sign either.
    digits = f"{value:.{figures}g}"
    if 1e-3 <= abs(value) < 10**figures - 1:
        return locale.with_decimal_mark(digits).replace("-", "−")
    return locale.number(Decimal(digits).normalize())


def list_separator(locale: Locale) -> str:
    """Commas cannot part numbers that hold commas themselves."""
    return "; " if locale.decimal == "," else ", "
