"""The functions that round to a whole number, each built from `math`, NumPy or mpmath."""

from collections.abc import Callable
from typing import Any

from generator.expr.function_entry import Function

_NOISE = 10**13
"""Less than one part in this many is noise, which must not make 0.9/0.3 round up to 4."""


def _floor(library: Any) -> Callable[[Any], Any]:
    # Adding 0 * x turns the int that `math` returns into a number of the argument's own type.
    return lambda x: library.floor(x + _noise(x)) + 0 * x


def _ceil(library: Any) -> Callable[[Any], Any]:
    return lambda x: library.ceil(x - _noise(x)) + 0 * x


def _nearest(library: Any) -> Callable[[Any], Any]:
    """A half goes up."""
    down = _floor(library)
    return lambda x: down((2 * x + 1) / 2)


def _noise(x: Any) -> Any:
    """In proportion to the number, but always far less than one."""
    return (1 + abs(x)) / (_NOISE + 1000 * abs(x))


ROUNDING = (
    Function(
        "floor",
        value=_floor,
        numpy=_floor,
        derivative="0",
        rounds=True,
        also_units=("floor",),
    ),
    Function(
        "ceil",
        ("ceiling",),
        value=_ceil,
        numpy=_ceil,
        derivative="0",
        rounds=True,
        sympy="ceiling",
    ),
    Function(
        "round",
        value=_nearest,
        numpy=_nearest,
        derivative="0",
        rounds=True,
        sympy_rule="floor(u + 1/2)",
        also_units=("round",),
    ),
)
