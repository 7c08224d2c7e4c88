"""What the table in `functions.py` says about one function.

A *rule* is an expression in which `u` and `v` stand for the first and second arguments.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

Source: TypeAlias = str | Callable[[Any], Callable[..., Any]]
"""A function's name in a library, or a callable that builds the function from the library."""

DimensionRule: TypeAlias = Literal["pure", "same", "ratio", "root", "derivative", "integral"]
"""
- pure: the arguments and the result are pure numbers.
- same: the arguments and the result share one dimension.
- ratio: the arguments share one dimension, and the result is a pure number.
- root: the result has the square root of the argument's dimension.
- derivative, integral: the first argument's dimension, over or times that of the others.
"""


@dataclass(frozen=True)
class Inverse:
    """How to solve `f(x) = u` for x."""

    rules: tuple[str, ...]
    """One for each solution."""
    quadrants: bool = False
    """Whether they are one angle in two quadrants, of which the first admissible one is meant."""
    verify: bool = False
    """Whether a solution may be spurious, and must be tried in the equation."""


@dataclass(frozen=True)
class Function:
    name: str
    aliases: tuple[str, ...] = ()
    """Its other spellings, in lower case."""
    used_in: Literal["both", "laws", "answers"] = "both"
    arguments: int = 1
    or_more: bool = False
    """Whether it also takes any greater number of arguments."""

    # Its value.
    value: Source | None = None
    """In `math`, if that has no function of the same name."""
    mpmath: Source | None = None
    """In mpmath, if `value` does not serve there too."""
    numpy: Source | None = None
    """In NumPy, if the name differs. Where NumPy has none, floats are worked out one by one."""
    definition: str | None = None
    """A rule that gives the value and the derivative from other functions, with no library."""
    any_size: bool = False
    """Whether mpmath is quick for an argument of any size. If not, a huge one overflows."""
    exponential: bool = False
    """Whether a large argument makes one of its terms vanishingly small, as in tanh(100)."""
    slow: bool = False
    """Whether it takes too long to work out to hundreds of digits."""
    rounds: bool = False
    """Whether it rounds to a whole number, so that a small error can change it by a whole step."""

    # Its algebra.
    dimension: DimensionRule = "pure"
    derivative: tuple[str, ...] | str = ()
    """A rule, or one for each argument. With none, marking follows no formula through it."""
    sympy: Source | None = None
    """In SymPy, if the name differs."""
    sympy_rule: str | None = None
    """What SymPy is given instead, if it has no such function."""
    inverse: Inverse | None = None
    """With none, SymPy is asked for one, and failing that the equation is solved numerically."""

    # Its printing.
    latex: str | tuple[str, str] | None = None
    """The command before its bracket, or what stands on either side of its argument.

    With none, its name is printed upright.
    """
    takes_angle: bool = False
    """Whether its argument may be printed in degrees, and its square as sin²θ."""

    # What only a student's answer may do with it.
    answer_aliases: tuple[str, ...] = ()
    shorthand: Mapping[int, str] = field(default_factory=dict)
    """For a number of arguments, the rule that such a call is replaced with as it is read."""
    odd: bool = False
    """Whether its shorthand moves a minus sign outside, so that ∛-8 has a real value."""
    arc: str | None = None
    """The function that it becomes with the power -1, as in `sin^-1(x)`."""
    radical: str | None = None
    """Its root sign. Without brackets, a root covers only the next factor."""
    needs_bracket: bool = False
    """Whether its last digit starts the argument unless a bracket follows: `log2x` is log(2x)."""
    also_units: tuple[str, ...] = ()
    """Spellings that are taken for a unit after a number, unless a bracket follows."""
    hidden_by: str | None = None
    """A variable that makes a product the likelier reading: `acot x` as a·cot(x)."""

    def takes(self, count: int) -> bool:
        return count == self.arguments or (self.or_more and count > self.arguments)

    @property
    def is_only_shorthand(self) -> bool:
        """Whether it is always replaced as it is read, and so never stands in a tree."""
        return self.arguments in self.shorthand

    @property
    def is_computed(self) -> bool:
        """Whether a library gives its value."""
        return not (self.definition or self.is_only_shorthand or self.used_in == "laws")

    @property
    def partial_derivatives(self) -> tuple[str, ...]:
        return (self.derivative,) if isinstance(self.derivative, str) else self.derivative

    def taken_from(self, library: Any, source: Source | None) -> Callable[..., Any]:
        """The function as this library has it. With no `source`, it goes by its own name."""
        if callable(source):
            return source(library)
        found: Callable[..., Any] = getattr(library, source or self.name)
        return found
