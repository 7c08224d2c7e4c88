"""Quantities, and the ways in which a problem gives them values."""

import math
from decimal import Decimal
from typing import Any, TypeAlias

from generator import decimals
from generator.frozen import Frozen
from generator.units.unit import Unit

Values: TypeAlias = dict[str, float]
"""Quantities by name, in SI, with `pi` among them."""


class Quantity(Frozen, frozen=True):
    name: str
    meaning: str
    symbol: str
    unit: Unit
    si: Unit
    """The unit in which it enters the laws."""
    signed: bool = False
    whole: bool = False
    most: float | None = None
    """Its greatest meaningful value, in SI."""
    labels: tuple[str, ...] = ()
    """What a student may write in place of its unit, such as rpm for a specific speed."""
    direction: bool | None = None
    """Whether it is a direction, if its author has said."""

    def to_si(self, value: Decimal | float, unit: Unit) -> float:
        return unit.restate(value, self.si)

    def from_si(self, value: float, unit: Unit) -> float:
        return self.si.restate(value, unit)

    def stretch(self, unit: Unit) -> float:
        """How many of `unit` there are to a step of one in SI."""
        return abs(self.from_si(1, unit) - self.from_si(0, unit))

    def admits(self, value: Any) -> Any:
        """Whether it can have this value, in SI. For an array, the answer is an array too."""
        greatest = math.inf if self.most is None else self.most + 1e-12
        return (self.signed | (value >= 0)) & (value <= greatest)


class Constant(Frozen, frozen=True):
    name: str
    value: Decimal
    rough: Decimal | None = None
    """What students often use instead, such as 9.8 for g."""


class Draw(Frozen, frozen=True):
    """The values that a quantity is drawn from. Draws in one `group` take the same row."""

    name: str
    unit: Unit
    values: tuple[Decimal, ...]
    group: str = ""

    @property
    def chosen_with(self) -> str:
        """The name under which its row is chosen. A whole group shares one."""
        return self.group or self.name


class Words(Frozen, frozen=True):
    """A word of the statement that goes with a group's numbers, such as a liquid's name."""

    name: str
    values: tuple[str, ...]
    group: str


class Given(Frozen, frozen=True):
    """A printed datum. One with `figures` is not drawn, but worked out and then rounded."""

    name: str
    unit: Unit
    figures: int | None = None

    def measured(self, quantity: Quantity, exact: float) -> "Datum":
        """How it is printed when it works out at `exact`, in SI."""
        stated = quantity.from_si(exact, self.unit)
        return Datum(decimals.rounded(stated, self.figures or 3), self.unit)


class Datum(Frozen, frozen=True):
    """A number with its unit, as it is printed."""

    value: Decimal
    unit: Unit
