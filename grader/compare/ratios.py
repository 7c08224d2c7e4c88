"""Compares two ratios of polynomials exactly, at one point of large whole numbers.

Two that differ agree there with a chance below 10⁻¹². The point is seeded by the formulas
themselves, so no answer can be made to fit it. π and e satisfy no polynomial, so they count
as variables.
"""

from collections.abc import Mapping
from fractions import Fraction

from generator import seeded
from generator.expr.tree import Bin, Neg, Node, Num, Sym, source

_MOST_BITS = 8000


class _NotARatioError(Exception):
    """It holds a function or a root, divides by zero, or is too large."""


def same_ratio(key: Node, answer: Node, constants: Mapping[str, float]) -> bool | None:
    """None if this test does not suit the two."""
    values = {name: Fraction(repr(value)).as_integer_ratio() for name, value in constants.items()}
    seed = seeded.integer(source(key), source(answer))

    def value(node: Node) -> tuple[int, int]:
        if type(node) is Bin:
            if node.op == "^" and not _is_written_out(node.right):
                raise _NotARatioError
            return _combined(node.op, value(node.left), value(node.right))
        if type(node) is Sym:
            if node.name not in values:
                values[node.name] = (seeded.integer(seed, node.name), 1)
            return values[node.name]
        if type(node) is Num:
            text = node.text
            return (int(text), 1) if text.isdigit() else Fraction(text).as_integer_ratio()
        if type(node) is Neg:
            top, bottom = value(node.arg)
            return -top, bottom
        raise _NotARatioError

    try:
        (a, b), (c, d) = value(key), value(answer)
    except _NotARatioError:
        return None
    return a * d == b * c


def _is_written_out(power: Node) -> bool:
    """Whether the exponent is a plain number.

    Variables are given whole values here, which would wrongly make `(-1)^(2n)` equal to 1.
    """
    return type(power.arg if type(power) is Neg else power) is Num


def _combined(op: str, left: tuple[int, int], right: tuple[int, int]) -> tuple[int, int]:
    """Arithmetic on pairs of numerator and denominator, which are quicker than `Fraction`."""
    (a, b), (c, d) = left, right
    if op == "^":
        power, rest = divmod(c, d)
        if rest or not a or abs(power) * max(a.bit_length(), b.bit_length()) > _MOST_BITS:
            raise _NotARatioError
        return (a**power, b**power) if power >= 0 else (b**-power, a**-power)
    if op == "*":
        return a * c, b * d
    if op == "+":
        return a * d + b * c, b * d
    if op == "-":
        return a * d - b * c, b * d
    if not c:
        raise _NotARatioError
    return a * d, b * c
