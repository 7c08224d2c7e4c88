"""Finds what a value must be multiplied by for a result to come out as the student has it."""

import math
from collections.abc import Callable

_TRIES = 40
_LONGEST_STRIDE = 2.0
_STAIR_STRIDE = 1.02
_STAIR_MATCH = 0.005
"""A result worked from a whole number may then have been written to three figures."""


def factor_for(result: Callable[[float], float], target: float) -> float | None:
    """The positive factor near 1 at which `result` gives `target`, if the search finds one.

    It is the secant method on logarithms, in which most laws are nearly straight lines.
    """
    start = result(1.0)
    in_ratio = start * target > 0
    scale = abs(target) or abs(start) or 1.0

    def miss(growth: float) -> float:
        value = result(math.exp(growth)) if abs(growth) < 100 else math.nan
        if not in_ratio:
            return (value - target) / scale
        return math.log(value / target) if 0 < value / target < math.inf else math.nan

    at, error, stride = 0.0, miss(0.0), 1e-3
    for _ in range(_TRIES):
        if abs(error) < 1e-9:
            return math.exp(at)
        new = miss(at + stride)
        if math.isnan(new):
            stride /= 2
        elif new == error:
            return None
        else:
            at, error, stride = at + stride, new, stride * new / (error - new)
            stride = max(-_LONGEST_STRIDE, min(stride, _LONGEST_STRIDE))
    return None


def factors_on_a_stair(
    result: Callable[[float], float], target: float, most: float
) -> list[tuple[float, float]]:
    """For a result that moves in steps: factors that cover the range in which it gives `target`.

    Each comes with the share either side of it that it stands for.
    """
    reach = math.ceil(math.log(most, _STAIR_STRIDE))
    factors = (_STAIR_STRIDE**power for power in range(-reach, reach + 1))
    matches = (each for each in factors if math.isclose(result(each), target, rel_tol=_STAIR_MATCH))
    return [(factor, _STAIR_STRIDE - 1) for factor in matches]
