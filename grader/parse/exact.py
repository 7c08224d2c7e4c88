"""Works out typed arithmetic: exactly where it can be, and otherwise to forty digits."""

import math
from fractions import Fraction

from generator.expr.arithmetic import FLOATS, Arithmetic, many_digits
from generator.expr.evaluate import compile_tree
from generator.expr.tree import Node
from generator.language.message import Message
from grader.parse.errors import UnreadableError

_MAX_BITS = 4000
_DIGITS = 40
_CONSTANTS = {"pi": math.pi, "e": math.e}


def _power(base: Fraction | float, exponent: Fraction | float) -> Fraction | float:
    """Exact for a whole exponent, unless the result would be too long."""
    if isinstance(base, Fraction) and isinstance(exponent, Fraction) and exponent.denominator == 1:
        bits = max(base.numerator.bit_length(), base.denominator.bit_length())
        if bits * abs(exponent) <= _MAX_BITS:
            return base**exponent.numerator
    result = math.pow(base, exponent)
    if base and not result:
        raise OverflowError
    return result


_FRACTIONS = Arithmetic(Fraction, _power, FLOATS.functions)


def exact_value(tree: Node) -> Fraction:
    try:
        value = compile_tree(tree, _FRACTIONS)(_CONSTANTS)
        exact = value if isinstance(value, Fraction) else _to_many_digits(tree)
        if exact and not 1e-300 <= abs(float(exact)) <= 1e300:
            raise OverflowError
    except OverflowError:
        raise UnreadableError(Message("number-too-large-or-small")) from None
    except ZeroDivisionError:
        raise UnreadableError(Message("divides-by-zero")) from None
    except ValueError:
        raise UnreadableError(Message("no-real-value")) from None
    return exact


def _to_many_digits(tree: Node) -> Fraction:
    """Works it out twice, with more digits the second time, to tell a true 0 or a pole."""
    found = []
    for digits in (_DIGITS + 10, 3 * _DIGITS):
        context, arithmetic = many_digits(digits)
        values = {"pi": +context.pi, "e": +context.e}
        found.append(compile_tree(tree, arithmetic)(values))
    rough, fine = map(abs, found)
    if fine < rough * 1e-20:  # Rounding noise, as in sin(π), shrinks with more digits.
        return Fraction(0)
    if fine > rough * 1e20 > 0:  # The value at a pole, as in tan(π/2), grows.
        raise ValueError
    if fine and not 1e-300 <= fine <= 1e300:
        raise OverflowError
    return Fraction(context.nstr(found[1], _DIGITS))
