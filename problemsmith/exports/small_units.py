"""Canvas may round what is typed to four decimals, so a small key is put in a smaller unit."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from itertools import count

from msgspec.structs import replace

from generator.decimals import SUPERSCRIPT
from generator.language.message import Message
from generator.model.fields import NumberBox
from generator.units.table import standard
from generator.units.unit import Unit
from problemsmith.exports.answer_ranges import AnswerRange
from problemsmith.exports.wording import LOCALE

_STEP = Decimal("0.0001")
_FAMILIAR = (
    *("m", "mm", "um", "nm", "m^2", "cm^2", "mm^2", "L", "mL", "m/s", "mm/s", "mm/s^2"),
    *("L/s", "mL/s", "L/min", "mL/min", "L/h", "ms", "us", "kg", "g", "mg", "g/s", "mrad"),
    *("kN", "N", "mN", "kPa", "Pa", "mPa", "kW", "W", "mW", "kJ", "J", "mJ", "Wh"),
    *("mPa*s", "mm^2/s", "mA", "uA", "mV", "uV", "uF", "nF", "pF", "mH"),
)


def in_four_decimals(key: NumberBox) -> NumberBox:
    """The key in a unit in which the fourth decimal is a small share of the margin.

    A bare power of ten is easily misread, so one is used only if that share is over a quarter.
    """
    if not (least := _least_power(key, 10)):
        return key
    found = _familiar(key.unit, least)
    if not found and not _least_power(key, 4):
        return key
    power, unit = found or _scaled(key.unit, least + -least % 3)
    value, margin, error = (x.scaleb(power) for x in (key.value, key.margin, key.working_error))
    return replace(key, unit=unit, value=value, margin=margin, working_error=error)


def _least_power(key: NumberBox, steps: int) -> int:
    def enough(power: int) -> bool:
        value, margin = abs(key.value).scaleb(power), key.margin.scaleb(power)
        if not margin:
            return value / _STEP == (value / _STEP).to_integral_value()
        return margin >= steps * _STEP and not 0 < value < 100 * _STEP

    return next(filter(enough, count()))


def _familiar(unit: Unit, least: int) -> tuple[int, Unit] | None:
    # N·m is J by its dimension alone, and nobody gives a torque in mJ.
    units = (each for each in map(standard().parse, _FAMILIAR) if each.fits(unit))
    alike = [each for each in units if ("·" in each.shown) == ("·" in unit.shown)]
    for power in range(least, least + 3):
        for each in alike:
            if unit.convert(Fraction(1), each) == 10**power:
                return power, each
    return None


def _scaled(unit: Unit, power: int) -> tuple[int, Unit]:
    size = f"10{str(-power).translate(SUPERSCRIPT)} {unit.shown}".strip()
    shown = LOCALE.text(Message("lms-units-of", size=size))
    return power, replace(unit, shown=shown, scale=unit.scale / 10**power)


def bounds(answer_range: AnswerRange) -> tuple[Decimal, Decimal]:
    """Rounded outwards, so that rounding cannot carry a right answer over an end."""
    low, high = answer_range.centre - answer_range.margin, answer_range.centre + answer_range.margin
    return (
        (low / _STEP).to_integral_value(ROUND_FLOOR) * _STEP,
        (high / _STEP).to_integral_value(ROUND_CEILING) * _STEP,
    )
