"""How near to its key a number must be."""

import math
from collections.abc import Callable
from decimal import Decimal
from typing import Literal, TypeAlias

from generator import decimals
from generator.frozen import Frozen

LEAST_TOLERANCE = Decimal("0.01")
MOST_TOLERANCE = Decimal("0.05")
"""A tolerance that the author leaves to us is a share of the key between these two."""
_LEAST_SHARE, _MOST_SHARE = float(LEAST_TOLERANCE), float(MOST_TOLERANCE)
LEAST_DIRECTION_TOLERANCE = 1
MOST_DIRECTION_TOLERANCE = 18
"""That of a direction is a number of degrees between these two."""

Comparison: TypeAlias = Literal["amount", "count", "direction"]
"""A count is marked exactly, and a direction is compared round the circle."""


class Tolerance(Frozen, frozen=True):
    kind: Literal["relative", "absolute", "figures"]
    amount: Decimal
    """A fraction of the key, an amount in the part's unit, or a count of figures."""

    def margin(self, key: Decimal) -> Decimal:
        if self.kind == "figures":
            return Decimal(5).scaleb(key.adjusted() - int(self.amount)) if key else Decimal(0)
        return self.amount * abs(key) if self.kind == "relative" else self.amount

    def ends(self, key: Decimal) -> decimals.Ends:
        if self.kind == "figures":
            return decimals.rounding_alike(key, int(self.amount))
        return around(key, self.margin(key))


def around(key: Decimal, margin: Decimal) -> decimals.Ends:
    return decimals.WIDE.subtract(key, margin), decimals.WIDE.add(key, margin)


class Band(Frozen, frozen=True):
    within: Tolerance
    credit: float


class Marking(Frozen, frozen=True):
    """How a number is marked. With no tolerance, each variant gets a fair one."""

    tolerance: Tolerance | None = None
    sigfigs: int | None = None
    bands: tuple[Band, ...] = ()
    unit_penalty: float | None = None
    """The share of the marks that a missing unit costs. None means that no unit is needed."""

    @property
    def same_figures(self) -> int | None:
        """The figures to which an answer must round as the key does, if the tolerance is so put."""
        if self.tolerance and self.tolerance.kind == "figures":
            return int(self.tolerance.amount)
        return None


class KeyRange(Frozen, frozen=True):
    """A key and what passes for it, in the unit of its answer box."""

    value: Decimal
    margin: Decimal
    rounding_error: float
    """The most that honest working can be out by."""
    comparison: Comparison = "amount"
    drawn_as: "KeyRange | None" = None
    """The plain range by which draws are judged, where the rules for marking must not choose them.

    Version 0.1 knew no counts, directions or rounding alike, and a seed must keep its data.
    """

    @property
    def drawing_margin(self) -> Decimal:
        return (self.drawn_as or self).margin

    @property
    def is_exact_count(self) -> bool:
        return self.comparison == "count" and not self.margin

    @property
    def is_fair(self) -> bool:
        if self.is_exact_count:
            return self.rounding_error < 0.5
        if self.comparison == "direction":
            return self.rounding_error <= float(self.drawing_margin)
        return self.rounding_error <= float(self.margin)

    def rejection_test(self) -> Callable[[float], bool]:
        """Tells whether an answer is outside the margin however it is rounded on the way."""
        value, margin = float(self.value), float(self.margin)
        reach = margin + min(self.rounding_error, margin)
        if self.comparison == "count":
            reach = max(reach, 0.5)
        return lambda answer: not abs(answer - value) <= reach


def fair_share(rounding_error: float, value: float) -> Decimal:
    """The error as a share of the key, rounded up to 0.1 % and kept between the limits."""
    if rounding_error < _LEAST_SHARE * abs(value):
        return LEAST_TOLERANCE
    if not rounding_error < _MOST_SHARE * abs(value):
        return MOST_TOLERANCE
    thousandths = math.ceil(round(1000 * rounding_error / abs(value), 6))
    return max(LEAST_TOLERANCE, Decimal(thousandths).scaleb(-3))
