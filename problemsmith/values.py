"""Givens and keys, as a program sees them."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import assert_never

from generator import decimals
from generator.errors import InputError
from generator.model.variant import (
    LETTERS,
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    YesNoPart,
)
from generator.units.table import UnitTable
from generator.units.unit import Unit


class Quantity(float):
    """A float that knows its unit. A key also has the `low` and `high` that pass."""

    _unit: Unit
    _table: UnitTable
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
        other = self._table.parse(unit)
        other = other.as_difference() if self._unit.difference else other
        if not self._unit.fits(other):
            raise InputError(f"{self} cannot be stated in '{unit}'", "Use a unit of the same kind.")
        value, low, high = (self._unit.convert(x, other) for x in (self._exact, *self._ends))
        return quantity(value, other, self._table, (high - low) / 2)

    def __str__(self) -> str:
        return f"{self.value:.10g} {self.unit}".strip()

    def __repr__(self) -> str:
        return f"<Quantity {self}>"


def quantity(
    value: Decimal | Fraction,
    unit: Unit,
    table: UnitTable,
    margin: Decimal | Fraction = Fraction(0),
) -> Quantity:
    made = Quantity(value)
    made._unit, made._table, made._exact = unit, table, Fraction(value)
    made._ends = (made._exact - Fraction(margin), made._exact + Fraction(margin))
    return made


@dataclass(frozen=True)
class Answer:
    """The key of a part that is not one number. As text, it is an answer that passes."""

    value: bool | str | tuple[Quantity, ...]
    """Yes or no; the right letters; a formula; or a table's cells."""
    unit: str = ""

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        return self.value if isinstance(self.value, str) else "; ".join(map(str, self.value))


def key_of(part: Part, table: UnitTable) -> Quantity | Answer:
    match part:
        case NumberPart() if part.options:
            return Answer(LETTERS[part.right_option])
        case NumberPart():
            return quantity(part.value, part.unit, table, part.margin)
        case YesNoPart():
            return Answer(part.value)
        case ChoicePart():
            return Answer(part.letters)
        case FormulaPart():
            return Answer(part.value.text)
        case TablePart():
            cells = (quantity(cell.value, part.unit, table, cell.margin) for cell in part.cells)
            return Answer(tuple(cells), part.unit.text)
        case _:
            assert_never(part)


def key_cells(part: Part) -> tuple[str, str, str, str]:
    """A key's value, unit, low and high, as text. A table's numbers stand between semicolons."""
    if isinstance(part, TablePart) or (isinstance(part, NumberPart) and not part.options):
        cells = part.cells if isinstance(part, TablePart) else (part,)
        value, low, high = (
            "; ".join(decimals.plain(getattr(cell, end).normalize()) for cell in cells)
            for end in ("value", "low", "high")
        )
        return value, part.unit.text, low, high
    return str(key_of(part, UnitTable())), "", "", ""
