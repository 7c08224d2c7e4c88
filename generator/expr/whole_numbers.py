"""Rounding to a whole number, built from `math`, NumPy or mpmath."""

from collections.abc import Callable
from typing import Any

_NOISE = 10**13
"""Less than one part in this many is noise, which must not make 0.9/0.3 round up to 4."""


def floor(library: Any) -> Callable[[Any], Any]:
    # Adding 0 * x turns the int that `math` returns into a number of the argument's own type.
    return lambda x: library.floor(x + _noise(x)) + 0 * x


def ceil(library: Any) -> Callable[[Any], Any]:
    return lambda x: library.ceil(x - _noise(x)) + 0 * x


def nearest(library: Any) -> Callable[[Any], Any]:
    """A half goes up."""
    down = floor(library)
    return lambda x: down((2 * x + 1) / 2)


def _noise(x: Any) -> Any:
    """In proportion to the number, but always far less than one."""
    return (1 + abs(x)) / (_NOISE + 1000 * abs(x))
