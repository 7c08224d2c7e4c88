"""The few controls in which any kind of part is answered, each with its key.

Papers, the site, the drill and exports draw these, and need to know no kind of part. Every field
says which `numbers` are its keys, and can be remade `with_numbers` changed.
"""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from msgspec.structs import replace

from generator import decimals
from generator.expr.formula import Formula
from generator.frozen import Frozen
from generator.language.message import Message
from generator.model.quantities import Datum, Draw
from generator.model.tolerance import Comparison, Marking, Tolerance, around
from generator.units.unit import Unit, full_turn

LETTERS = "ABCDEFGH"
MAX_OPTIONS = len(LETTERS)


class NumberBox(Frozen, frozen=True):
    quantity: str
    unit: Unit
    value: Decimal
    margin: Decimal
    marking: Marking = Marking()
    comparison: Comparison = "amount"
    working_error: Decimal = Decimal(0)
    """For figures and for counts, the most that honest working is out by before it is rounded."""
    issued_margin: Decimal | None = None
    """In an exam of version 0.1, the margin by which that version marked it. It is not stored."""
    margin_only: bool = False
    """Whether the rules on figures let nothing else pass, as in version 0.1. It is not stored."""

    @property
    def as_issued(self) -> "NumberBox | None":
        """The key as version 0.1 marked it, where that version's marks still stand."""
        if self.issued_margin is None:
            return None
        return NumberBox(
            self.quantity, self.unit, self.value, self.issued_margin, self.marking, margin_only=True
        )

    @property
    def low(self) -> Decimal:
        return self.ends[0]

    @property
    def high(self) -> Decimal:
        return self.ends[1]

    @property
    def ends(self) -> decimals.Ends:
        if self.is_plain:
            return around(self.value, self.margin)
        lows, highs = zip(*self.ranges, strict=True)
        return min(lows), max(highs)

    @property
    def is_plain(self) -> bool:
        """Whether what passes is just what is within the margin."""
        if self.margin_only:
            return True
        marking = self.marking
        return not (marking.sigfigs or marking.same_figures or self.comparison == "direction")

    @property
    def ranges(self) -> list[decimals.Ends]:
        """What passes in the box's own unit, whole turns aside."""
        if self.is_plain:
            return [around(self.value, self.margin)]
        if self.marking.same_figures:
            return self.rounded_in(self.unit)
        return [around(self.value, self.margin), *self.rounded_in(self.unit)]

    def rounded_in(self, unit: Unit) -> list[decimals.Ends]:
        """What the rules on figures let pass, for an answer that is written in this unit."""

        def stated(value: Decimal) -> Decimal:
            exact = self.unit.convert(Fraction(value), unit)
            return decimals.WIDE.divide(exact.numerator, exact.denominator)

        found = []
        if figures := self.marking.same_figures:
            found.append(decimals.rounding_alike(stated(self.value), figures))
        if figures := self.marking.sigfigs or self.marking.same_figures:
            low, high = map(stated, around(self.value, self.working_error))
            found.append(decimals.rounded_ends(low, high, figures))
        return found

    @property
    def equivalents(self) -> "list[NumberBox]":
        """Itself, and for a direction the same one a turn earlier and a turn later."""
        if self.comparison != "direction":
            return [self]
        turned = around(self.value, full_turn(self.unit))
        return [self, *(replace(self, value=value) for value in turned)]

    def accepts(self, value: Decimal | float) -> bool:
        """Whether this value passes, in the box's own unit."""
        if self.is_plain:
            low, high = around(self.value, self.margin)
            return low <= value <= high
        return any(low <= value <= high for box in self.equivalents for low, high in box.ranges)

    def with_tolerance(self, tolerance: Tolerance) -> "NumberBox":
        margin = tolerance.margin(self.value)
        error = self.working_error if self.working_error <= margin else Decimal(0)
        marking = replace(self.marking, tolerance=tolerance)
        return replace(self, margin=margin, marking=marking, working_error=error)

    def moved_to(self, value: Decimal, margin: Decimal) -> "NumberBox":
        """The box with another key, as in follow-through. `margin` is what suits a plain amount."""
        marking, own = self.marking, self.marking.tolerance
        if own and margin > own.margin(value):
            marking = replace(marking, tolerance=None)
        elif not own and self.comparison == "direction":
            margin = self.margin
        elif not own and self.comparison == "count":
            # A count that no longer comes out whole may be rounded, or left as it is.
            to_whole = abs(value - value.to_integral_value())
            margin = max(margin, to_whole) if to_whole else Decimal(0)
        error = self.working_error
        if self.value and self.comparison != "direction":
            error *= abs(value / self.value)
        return replace(
            self, value=value, margin=margin, marking=marking, working_error=min(error, margin)
        )

    @property
    def printed_unit(self) -> str:
        """What stands beside the box. It is empty where giving the unit earns marks."""
        return self.unit.shown if self.marking.unit_penalty is None else ""

    @property
    def rounded_value(self) -> Decimal:
        """The key as a solution prints it: to four figures, or as many as it takes to pass."""
        if self.marking.sigfigs:
            return decimals.rounded(self.value, self.marking.sigfigs)
        key = float(self.value)
        for figures in range(4, decimals.KEY_FIGURES):
            if self.accepts(short := decimals.shortened(key, figures)):
                return short
        return self.value

    @property
    def numbers(self) -> "tuple[NumberBox, ...]":
        return (self,)

    def with_numbers(self, change: "Change") -> "NumberBox":
        return change(self)


Change: TypeAlias = Callable[[NumberBox], NumberBox]


class FormulaBox(Frozen, frozen=True):
    quantity: str
    variables: tuple[str, ...]
    value: Formula

    @property
    def numbers(self) -> tuple[NumberBox, ...]:
        return ()

    def with_numbers(self, change: Change) -> "FormulaBox":
        return self


class Option(Frozen, frozen=True):
    label: str | Message | Datum
    """An author's prose, our own words, or a number."""
    right: bool = False
    feedback: str = ""
    """An author's prose, for a student who chooses it wrongly."""


class Menu(Frozen, frozen=True):
    """Options, in the order in which they are printed."""

    options: tuple[Option, ...]
    multiple: bool = False
    """Whether any number of them may be ticked, rather than one chosen."""
    words: tuple[str, ...] = ()
    """What is typed to choose each option, where that is a word rather than a letter."""
    truth: bool | None = None
    """The key, where it is a truth value."""
    number: NumberBox | None = None
    """The exact key, where the options are numbers."""

    @property
    def lettered(self) -> bool:
        """Whether its options are chosen by letter, rather than by a word such as yes."""
        return not self.words

    @property
    def names(self) -> tuple[str, ...]:
        """What is typed to choose each option."""
        return self.words or tuple(LETTERS[: len(self.options)])

    @property
    def right_names(self) -> list[str]:
        return [name for name, each in zip(self.names, self.options, strict=True) if each.right]

    @property
    def amounts(self) -> list[Decimal]:
        """The options that are numbers."""
        return [option.label.value for option in self.options if isinstance(option.label, Datum)]

    @property
    def is_short(self) -> bool:
        """Whether the options fit in a row, which an author's prose may not."""
        return not any(isinstance(option.label, str) for option in self.options)

    @property
    def numbers(self) -> tuple[NumberBox, ...]:
        return (self.number,) if self.number else ()

    def with_numbers(self, change: Change) -> "Menu":
        return replace(self, number=change(self.number)) if self.number else self


class Grid(Frozen, frozen=True):
    """A row of boxes for one quantity, each under one value of another."""

    over: Draw
    numbers: tuple[NumberBox, ...]

    @property
    def quantity(self) -> str:
        return self.numbers[0].quantity

    @property
    def unit(self) -> Unit:
        return self.numbers[0].unit

    def with_numbers(self, change: Change) -> "Grid":
        return Grid(self.over, tuple(map(change, self.numbers)))


Field: TypeAlias = NumberBox | FormulaBox | Menu | Grid


def typed_numbers(field: Field) -> tuple[NumberBox, ...]:
    """The keys of the numbers that a student writes, as opposed to picks."""
    return () if isinstance(field, Menu) else field.numbers
