"""Arithmetic to many digits, for what floats cannot settle."""

import math
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from generator.expr.evaluate import Arithmetic
from grader.parse.functions import with_own


@cache
def many_digits(digits: int) -> tuple[Any, Arithmetic]:
    """An mpmath context, and real arithmetic in it."""
    import mpmath

    context = mpmath.mp.clone()
    context.dps = digits

    def real(function: Callable[..., Any], most_bits: float) -> Callable[..., Any]:
        """The size of the last argument is limited, since the time taken grows with it."""

        def call(*args: Any) -> Any:
            if context.mag(args[-1]) > most_bits:
                raise OverflowError
            result = function(*args)
            if isinstance(result, context.mpc) or abs(context.mag(result or 1)) > 2**40:
                raise ValueError
            return result

        return call

    unlimited = ("sqrt", "ln", "log10", "abs", "max", "min")
    functions = {
        name: real(function, math.inf if name in unlimited else 100)
        for name, function in with_own(context).items()
    }
    checked = functions["factorial"]
    functions["binomial"] = lambda n, k: checked(n) / checked(k) / checked(n - k)
    any_power = real(context.power, 40)

    def power(base: Any, exponent: Any) -> Any:
        return base * base if exponent == 2 else any_power(base, exponent)

    return context, Arithmetic(lru_cache(maxsize=4096)(context.mpf), power, functions)
