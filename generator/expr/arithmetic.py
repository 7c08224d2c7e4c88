"""The kinds of number that a tree can be evaluated in, each with the table's functions."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from generator.expr.function_entry import Function
from generator.expr.functions import FUNCTIONS

_COMPUTED = [function for function in FUNCTIONS.values() if function.is_computed]
_MOST_ARGUMENT_BITS = 100
_MOST_EXPONENT_BITS = 40
_MOST_RESULT_BITS = 2**40


@dataclass(frozen=True)
class Arithmetic:
    """A kind of number: floats, NumPy arrays, fractions or many-digit floats."""

    number: Callable[[str], Any]
    power: Callable[[Any, Any], Any]
    functions: Mapping[str, Callable[..., Any]]
    pi: Any = math.pi


FLOATS = Arithmetic(
    float, math.pow, {each.name: each.taken_from(math, each.value) for each in _COMPUTED}
)


@cache
def arrays() -> Arithmetic:
    """NumPy arrays, in which an element that has no real value is NaN or infinite."""
    import numpy  # Only `check` needs it, and it is slow to import.

    def for_arrays(function: Function) -> Callable[..., Any]:
        if function.numpy or hasattr(numpy, function.name):
            return function.taken_from(numpy, function.numpy)
        return numpy.vectorize(_nan_on_failure(FLOATS.functions[function.name]), otypes=[float])

    functions = {function.name: for_arrays(function) for function in _COMPUTED}
    return Arithmetic(numpy.float64, numpy.power, functions)


def _nan_on_failure(function: Callable[..., float]) -> Callable[..., float]:
    def call(*args: float) -> float:
        try:
            return function(*args)
        except (ArithmeticError, ValueError):
            return math.nan

    return call


@cache
def many_digits(digits: int) -> tuple[Any, Arithmetic]:
    """An mpmath context, and real arithmetic in it, for what floats cannot settle."""
    import mpmath  # Most answers are marked without it, and it is slow to import.

    context = mpmath.mp.clone()
    context.dps = digits

    def real(function: Callable[..., Any], most_bits: float) -> Callable[..., Any]:
        """The size of the last argument is limited, since the time taken grows with it."""

        def call(*args: Any) -> Any:
            if context.mag(args[-1]) > most_bits:
                raise OverflowError
            result = function(*args)
            if isinstance(result, context.mpc) or abs(context.mag(result or 1)) > _MOST_RESULT_BITS:
                raise ValueError
            return result

        return call

    functions = {
        each.name: real(
            each.taken_from(context, each.mpmath or each.value),
            math.inf if each.any_size else _MOST_ARGUMENT_BITS,
        )
        for each in _COMPUTED
    }
    any_power = real(context.power, _MOST_EXPONENT_BITS)

    def power(base: Any, exponent: Any) -> Any:
        return base * base if exponent == 2 else any_power(base, exponent)

    number = lru_cache(maxsize=4096)(context.mpf)
    return context, Arithmetic(number, power, functions, +context.pi)
