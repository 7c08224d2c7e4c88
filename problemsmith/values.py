"""Givens and keys, as a program sees them."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import assert_never

from generator import decimals
from generator.errors import InputError
from generator.model.fields import Field, FormulaBox, Grid, Menu, NumberBox, typed_numbers
from generator.units.table import table_with
from generator.units.unit import Unit


class Quantity(float):
    """A float that knows its unit. A key also has the `low` and `high` that pass."""

    _unit: Unit
    _own_units: tuple[Unit, ...]
    """Those that the problem's author defined, to which it can also be converted."""
    _exact: Fraction
    _ends: tuple[Fraction, Fraction]

    @property
    def value(self) -> float:
        return float(self._exact)

    @property
    def unit(self) -> str:
        return self._unit.text

    @property
    def low(self) -> float:
        return float(self._ends[0])

    @property
    def high(self) -> float:
        return float(self._ends[1])

    def to(self, unit: str) -> "Quantity":
        other = table_with(self._own_units).parse(unit)
        other = other.as_difference() if self._unit.difference else other
        if not self._unit.fits(other):
            raise InputError(f"{self} cannot be stated in '{unit}'", "Use a unit of the same kind.")
        value, low, high = (self._unit.convert(x, other) for x in (self._exact, *self._ends))
        return quantity(value, other, self._own_units, (low, high))

    def __str__(self) -> str:
        return f"{self.value:.10g} {self.unit}".strip()

    def __repr__(self) -> str:
        return f"<Quantity {self}>"


def quantity(
    value: Decimal | Fraction,
    unit: Unit,
    own_units: tuple[Unit, ...],
    ends: tuple[Decimal | Fraction, Decimal | Fraction] | None = None,
) -> Quantity:
    made = Quantity(value)
    made._unit, made._own_units, made._exact = unit, own_units, Fraction(value)
    low, high = ends or (value, value)
    made._ends = (Fraction(low), Fraction(high))
    return made


@dataclass(frozen=True)
class Answer:
    """The key of a part that is not one number. As text, it is an answer that passes."""

    value: bool | str | tuple[Quantity, ...]
    """A truth value, the right letters, a formula, or a row of quantities."""
    unit: str = ""

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        return self.value if isinstance(self.value, str) else "; ".join(map(str, self.value))


def key_of(field: Field, own_units: tuple[Unit, ...] = ()) -> Quantity | Answer:
    def number(box: NumberBox) -> Quantity:
        return quantity(box.value, box.unit, own_units, box.ends)

    match field:
        case NumberBox():
            return number(field)
        case FormulaBox():
            return Answer(field.value.text)
        case Menu():
            return Answer("".join(field.right_names) if field.truth is None else field.truth)
        case Grid():
            return Answer(tuple(map(number, field.numbers)), field.unit.text)
        case _:
            assert_never(field)


def key_cells(field: Field) -> tuple[str, str, str, str]:
    """A key's value, unit, low and high, as text. Several numbers stand between semicolons."""
    boxes = typed_numbers(field)
    if not boxes:
        return str(key_of(field)), "", "", ""
    columns = zip(*((box.value, box.low, box.high) for box in boxes), strict=True)
    value, low, high = ("; ".join(decimals.plain(x.normalize()) for x in xs) for xs in columns)
    return value, boxes[0].unit.text, low, high
