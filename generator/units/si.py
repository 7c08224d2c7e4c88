"""Names the SI unit in which a quantity enters the laws."""

from fractions import Fraction

from generator.units import grammar
from generator.units.table import UnitTable, standard, written
from generator.units.unit import BASES, NO_DIMENSION, Dimension, Unit

_NAMED = ("N", "Pa", "J", "W", "V", "ohm", "C", "F", "H", "T", "Wb", "S")


def _powers(dimension: Dimension) -> list[tuple[str, Fraction]]:
    for symbol in _NAMED:
        if (unit := standard().symbols[symbol]).dimension == dimension:
            return [(unit.shown, Fraction(1))]
    pairs = zip(BASES, dimension, strict=True)
    return [(base, Fraction(power).limit_denominator(100)) for base, power in pairs if power]


def describe(dimension: Dimension) -> str:
    """For a message: `in m³/s`, or `a pure number`."""
    return "a pure number" if dimension == NO_DIMENSION else f"in {written(_powers(dimension))}"


def coherent(unit: Unit, table: UnitTable) -> Unit:
    """The SI counterpart, found word by word, so that kN·m becomes N·m and not J."""
    if unit.scale == 1 and not unit.offset:
        return unit
    total: dict[str, Fraction] = {}
    for word, power in grammar.factors(table.tidy(unit.text)):
        part = table.get(word)
        angles = [("rev", Fraction(part.turns)), ("rad", Fraction(part.radians))]
        for symbol, own in angles + _powers(part.dimension):
            total[symbol] = total.get(symbol, Fraction(0)) + own * power
    shown = written(list(total.items()))
    return Unit(
        shown, shown, Fraction(1), unit.dimension, unit.turns, unit.radians, None, unit.difference
    )
