"""A definite integral in floats, for where no algebra is at hand."""

import math
from collections.abc import Callable

_STEP = 1 / 16
_STEPS_EACH_SIDE = 50


def integral(function: Callable[[float], float], low: float, high: float) -> float:
    """By the tanh-sinh rule, whose points crowd towards the ends.

    It is good to about ten figures for a smooth function, even one with a root's cusp at an end.
    """
    half, total = (high - low) / 2, math.pi / 2 * function((low + high) / 2)
    for index in range(1, _STEPS_EACH_SIDE + 1):
        stretched = math.pi / 2 * math.sinh(index * _STEP)
        weight = math.pi / 2 * math.cosh(index * _STEP) / math.cosh(stretched) ** 2
        inset = half * math.exp(-stretched) / math.cosh(stretched)
        for end, point in ((low, low + inset), (high, high - inset)):
            if point != end:  # The function may have no value at the very end.
                total += weight * function(point)
    return total * half * _STEP
