"""How near to its key a number must be."""

import math
from collections.abc import Callable
from decimal import Decimal
from typing import Literal

from generator.frozen import Frozen

LEAST_TOLERANCE = Decimal("0.01")
MOST_TOLERANCE = Decimal("0.05")
"""A tolerance that the author leaves to us is a share of the key between these two."""


class Tolerance(Frozen, frozen=True):
    kind: Literal["relative", "absolute", "figures"]
    amount: Decimal
    """A fraction of the key, an amount in the part's unit, or a count of figures."""

    def margin(self, key: Decimal) -> Decimal:
        if self.kind == "figures":
            return Decimal(5).scaleb(key.adjusted() - int(self.amount)) if key else Decimal(0)
        return self.amount * abs(key) if self.kind == "relative" else self.amount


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


class KeyRange(Frozen, frozen=True):
    """A key and what passes for it, in the unit of its answer box."""

    value: Decimal
    margin: Decimal
    rounding_error: float
    """The most that honest working can be out by."""

    @property
    def is_fair(self) -> bool:
        return self.rounding_error <= float(self.margin)

    def rejection_test(self) -> Callable[[float], bool]:
        """Tells whether an answer fails however it is rounded on the way."""
        value, margin = float(self.value), float(self.margin)
        reach = margin + min(self.rounding_error, margin)
        return lambda answer: not abs(answer - value) <= reach


def fair_share(rounding_error: float, value: float) -> Decimal:
    """The error as a share of the key, rounded up to 0.1 % and kept between the limits."""
    if not rounding_error < float(MOST_TOLERANCE) * abs(value):
        return MOST_TOLERANCE
    thousandths = math.ceil(round(1000 * rounding_error / abs(value), 6))
    return max(LEAST_TOLERANCE, Decimal(thousandths).scaleb(-3))
