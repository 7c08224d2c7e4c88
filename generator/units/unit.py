"""A unit, and exact conversion between two of them."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from msgspec.structs import replace

from generator.decimals import FROM_SUPERSCRIPT, SUPERSCRIPT_RUN
from generator.frozen import Frozen

BASES = ("kg", "m", "s", "A", "K", "mol", "cd", "dB")
Dimension = tuple[float, ...]
NO_DIMENSION: Dimension = (0,) * len(BASES)
_TEMPERATURE = tuple(int(base == "K") for base in BASES)
PI = Fraction("3.141592653589793238462643383279502884")
_IN_LATEX = {"°": r"{}^{\circ}", "%": r"\%", "Ω": r"\Omega ", "µ": r"\mu ", "·": r"\,", "_": r"\_"}


def combine(first: Dimension, second: Dimension, power: float) -> Dimension:
    """The dimension of first × second^power."""
    sums = (round(a + b * power, 9) for a, b in zip(first, second, strict=True))
    return tuple(round(x) if abs(x - round(x)) < 1e-6 else x for x in sums)


class Unit(Frozen, frozen=True, cache_hash=True):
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

    @property
    def is_temperature(self) -> bool:
        return self.dimension == _TEMPERATURE

    @property
    def is_angle(self) -> bool:
        return self.dimension == NO_DIMENSION and self.turns + self.radians == 1

    @property
    def is_number(self) -> bool:
        return self.dimension == NO_DIMENSION and not self.turns and not self.radians

    @property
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

    @property
    def latex_suffix(self) -> str:
        if self.shown in ("", "°"):
            return self.shown and r"^{\circ}"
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

    def convert(self, value: Fraction, other: "Unit") -> Fraction:
        """`value`, in this unit, restated in another that it fits."""
        value *= self.scale
        if self.turns != other.turns and self.turns + self.radians == other.turns + other.radians:
            value *= (2 * PI) ** (self.turns - other.turns)
        if (self.offset or other.offset) and not (self.difference or other.difference):
            value += (self.offset or 0) - (other.offset or 0)
        return value / other.scale

    def restate(self, value: float | Decimal, other: "Unit") -> float:
        """`convert` in floating point, for working and display rather than for marking."""
        factor, shift = _line(self, other)
        return float(value) * factor.numerator / factor.denominator + shift


@lru_cache(maxsize=4096)
def _line(unit: Unit, other: Unit) -> tuple[Fraction, float]:
    shift = unit.convert(Fraction(0), other)
    return (unit.convert(Fraction(1), other) - shift).limit_denominator(10**100), float(shift)


ONE = Unit("", "", Fraction(1), NO_DIMENSION)
