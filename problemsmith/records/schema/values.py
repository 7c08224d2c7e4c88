"""The stored form of units, quantities and tolerances."""

from decimal import Decimal
from typing import Literal

from problemsmith.records.schema.base import Stored


class Unit(Stored, frozen=True):
    text: str
    shown: str
    scale: str
    dimension: tuple[float, ...]
    """The powers of the base units. Any that are missing at the end are 0."""
    turns: int = 0
    radians: int = 0
    offset: str | None = None
    difference: bool = False


class Quantity(Stored, frozen=True):
    name: str
    meaning: str
    symbol: str
    unit: Unit
    si: Unit
    signed: bool = False
    whole: bool = False
    most: float | None = None
    labels: tuple[str, ...] = ()
    direction: bool | None = None


class Draw(Stored, frozen=True):
    name: str
    unit: Unit
    values: tuple[Decimal, ...]
    group: str = ""


class Given(Stored, frozen=True):
    name: str
    unit: Unit
    figures: int | None = None


class Tolerance(Stored, frozen=True):
    kind: Literal["relative", "absolute", "figures"]
    amount: Decimal


class Band(Stored, frozen=True):
    within: Tolerance
    credit: float


class Marking(Stored, frozen=True):
    tolerance: Tolerance | None = None
    sigfigs: int | None = None
    bands: tuple[Band, ...] = ()
    unit_penalty: float | None = None
