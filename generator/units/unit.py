"""A unit, and exact conversion between two of them."""

import math
import re
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from msgspec.structs import replace

from generator.decimals import FROM_SUPERSCRIPT, SUPERSCRIPT_RUN
from generator.frozen import Frozen

BASES = ("kg", "m", "s", "A", "K", "mol", "cd", "dB", "bit")
Dimension = tuple[float, ...]
NO_DIMENSION: Dimension = (0,) * len(BASES)
_TEMPERATURE = tuple(int(base == "K") for base in BASES)
PI = Fraction("3.141592653589793238462643383279502884")
_IN_LATEX = {"°": r"{}^{\circ}", "%": r"\%", "Ω": r"\Omega ", "µ": r"\mu ", "·": r"\,", "_": r"\_"}


def combine(first: Dimension, second: Dimension, power: float) -> Dimension:
    """The dimension of first × second^power."""
    sums = (round(a + b * power, 9) for a, b in zip(first, second, strict=True))
    return tuple(round(x) if abs(x - round(x)) < 1e-6 else x for x in sums)


class Unit(Frozen, frozen=True, cache_hash=True, dict=True):
    """Laws work in SI, with both a turn and a radian counting as 1.

    So rpm enters them as rev/s and rad/s as itself. `turns` and `radians` are the powers of
    each in the unit, which lets a conversion between the two bring in its 2π.
    """

    text: str
    shown: str
    scale: Fraction
    dimension: Dimension
    turns: int = 0
    radians: int = 0
    offset: Fraction | None = None
    difference: bool = False

    @cached_property
    def is_temperature(self) -> bool:
        return self.dimension == _TEMPERATURE

    @property
    def is_angle(self) -> bool:
        return self.dimension == NO_DIMENSION and self.turns + self.radians == 1

    @cached_property
    def is_number(self) -> bool:
        return self.dimension == NO_DIMENSION and not self.turns and not self.radians

    @cached_property
    def suffix(self) -> str:
        """What follows a number in prose, with the space if it takes one."""
        shown = re.sub("^1/", "per\u00a0", self.shown)
        return shown if shown in ("", "°") else "\u00a0" + shown

    @property
    def latex(self) -> str:
        text = "".join(_IN_LATEX.get(char, char) for char in self.shown)
        text = re.sub(r"\^\(?([-0-9./]*[0-9])\)?", r"^{\1}", text)
        text = SUPERSCRIPT_RUN.sub(lambda m: f"^{{{m[0].translate(FROM_SUPERSCRIPT)}}}", text)
        return rf"\mathrm{{{text}}}"

    @cached_property
    def latex_suffix(self) -> str:
        if not self.shown:
            return ""
        if self.shown == "°":
            return r"^{\circ}"
        return r"\ " + self.latex.replace("{1/", "{/")

    def as_difference(self) -> "Unit":
        """The unit of a difference between two values in this unit."""
        return replace(self, offset=None, difference=self.is_temperature)

    def fits(self, other: "Unit") -> bool:
        """Whether a value in this unit can be stated in the other."""
        if self.dimension != other.dimension or (self.difference and other.offset):
            return False
        if self.turns + self.radians == other.turns + other.radians:
            return True
        # 1/s may stand for rad/s, and for Hz anywhere; but a pure number is no angle.
        per_time = self.dimension[BASES.index("s")] != 0
        return per_time or (self.dimension != NO_DIMENSION and self.radians == other.radians)

    def _turns_into(self, other: "Unit") -> int:
        """The power of 2π that the conversion takes."""
        alike = self.turns + self.radians == other.turns + other.radians
        return self.turns - other.turns if alike else 0

    def convert(self, value: Fraction, other: "Unit") -> Fraction:
        """`value`, in this unit, restated in another that it fits."""
        value *= self.scale * (2 * PI) ** self._turns_into(other)
        if not (self.difference or other.difference):
            value += (self.offset or 0) - (other.offset or 0)
        return value / other.scale

    @cached_property
    def _floats(self) -> tuple[float, float, float]:
        """The scale's numerator and denominator, and the offset.

        Dividing last makes 200 mm exactly the float 0.2 m, which multiplying by 0.001 may not.
        """
        top, bottom = self.scale.as_integer_ratio()
        if max(top, bottom) > 2**53:
            return float(self.scale), 1.0, float(self.offset or 0)
        return float(top), float(bottom), float(self.offset or 0)

    def restate(self, value: float | Decimal | Fraction, other: "Unit") -> float:
        """`convert` in floating point, which is quick but cannot settle a value on a bound."""
        (top, bottom, zero), (other_top, other_bottom, other_zero) = self._floats, other._floats
        result = float(value) * top / bottom
        if self.turns != other.turns:
            result *= math.tau ** self._turns_into(other)
        if zero != other_zero and not (self.difference or other.difference):
            result += zero - other_zero
        return result * other_bottom / other_top


ONE = Unit("", "", Fraction(1), NO_DIMENSION)
_TURN = replace(ONE, turns=1)


def full_turn(unit: Unit) -> Decimal:
    """One turn in this unit of angle."""
    return Decimal(f"{_TURN.restate(1, unit):.14g}")
