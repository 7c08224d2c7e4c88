"""What a kind of part must provide. Each kind is one module of `generator.kinds`.

An `Ask` is a part as its author wrote it. Given one solved draw, it yields a `Key`, which says
whether the draw suits it, and makes the `Part` that a student answers.
"""

import math
from abc import abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar, Protocol, TypeAlias

from msgspec.structs import replace

from generator import decimals
from generator.frozen import Frozen
from generator.markup.blocks import Block
from generator.model.fields import Field, NumberBox
from generator.model.notation import VariantNotation
from generator.model.plan import FormulaGoal, MistakePlan, Plan
from generator.model.quantities import Quantity, Values
from generator.model.tolerance import KeyRange, Marking
from generator.units.unit import Unit

Seed: TypeAlias = tuple[object, ...]
"""What `generator.seeded` takes, for the random choices of one part of one variant."""


class Part(Frozen, frozen=True):
    kind: ClassVar[str]
    """Its name in `to_dict`."""
    description: ClassVar[str]
    """What the gallery calls it."""
    working_space: ClassVar[float] = 1
    """The share of the usual room for working that a paper gives it."""

    name: str
    prompt: str
    marks: float
    field: Field

    @property
    def needs(self) -> tuple[str, ...]:
        """The quantities that its solution must work out."""
        return tuple(box.quantity for box in self.field.numbers[:1])

    @abstractmethod
    def conclusion(self, notation: VariantNotation) -> list[Block]:
        """How its solution ends, once all that it needs has been worked out."""

    def last_hint(self, notation: VariantNotation) -> list[Block]:
        """What a student who has seen the working still needs to be told, short of the answer."""
        return []

    def answer_from(self, values: Values) -> str | None:
        """The option that follows from a student's own values, if it depends on them."""
        return None


class AskedNumber(Frozen, frozen=True):
    quantity: str
    unit: Unit
    marking: Marking = Marking()

    def box(self, key: KeyRange) -> NumberBox:
        error = Decimal(0)
        has_figures = self.marking.sigfigs or self.marking.same_figures
        # A tolerance that is strict on purpose makes no allowance for rounded working.
        is_allowed = has_figures and key.rounding_error <= key.margin
        if is_allowed or (key.is_exact_count and math.isfinite(key.rounding_error)):
            error = decimals.rounded(key.rounding_error, 3)
        return NumberBox(
            self.quantity, self.unit, key.value, key.margin, self.marking, key.comparison, error
        )

    def is_fair(self, key: KeyRange) -> bool:
        """Whether the draw suits honest working. Near a tie, that may round to other figures."""
        if key.drawn_as:
            return key.drawn_as.is_fair
        if not (key.is_fair and self.marking.same_figures):
            return key.is_fair
        box, error = replace(self.box(key), working_error=Decimal(0)), Decimal(key.rounding_error)
        return box.accepts(key.value - error) and box.accepts(key.value + error)

    def rejection_test(self, key: KeyRange) -> Callable[[float], bool]:
        """Tells whether an answer fails, even when it is rounded as the part asks."""
        if key.drawn_as:
            return key.drawn_as.rejection_test()
        is_outside, box, figures = key.rejection_test(), self.box(key), self.marking.sigfigs
        if box.is_plain:
            return is_outside

        def rejects(answer: float) -> bool:
            if not math.isfinite(answer):
                return True
            written = decimals.rounded(answer, figures) if figures else answer
            return is_outside(answer) and not box.accepts(written)

        return rejects


class Solved(Protocol):
    """One draw with its solution, as a kind of part may examine it."""

    values: Values
    quantities: Mapping[str, Quantity]
    plan: Plan

    def key_range(self, number: AskedNumber) -> KeyRange:
        """The number's key, with its author's tolerance or else a fair one."""

    def rounding_error(self, result: Callable[[Values], float]) -> float:
        """The most that honest, rounded working can move the result."""

    def mistaken(self, mistake: MistakePlan) -> Values:
        """The values that a student who makes this mistake arrives at."""

    def with_given(self, name: str, value: float, goal: str) -> "Solved | None":
        """The draw with one given changed, and solved again as far as `goal`, if it can be."""


@dataclass(frozen=True, slots=True)
class Key:
    """One part's answer on one draw. Most draws are refused, so its part is made on demand."""

    part: Callable[[Seed], Part]
    is_fair: bool = True
    """Whether the draw leaves enough room for honest, rounded working."""
    exposes: Callable[[MistakePlan, Values], bool] = lambda mistake, values: False
    """Whether a student who makes the mistake, and so arrives at these values, loses marks."""


class Ask(Frozen, frozen=True, tag=True):
    name: str
    prompt: str
    marks: float

    @abstractmethod
    def key(self, solved: Solved) -> Key: ...

    @property
    def number(self) -> AskedNumber | None:
        """The quantity whose values are its answer, if they are."""
        return None

    @property
    def formula(self) -> FormulaGoal | None:
        """The formula that the algebra must derive for it, if any."""
        return None

    @property
    def needs(self) -> tuple[str, ...]:
        """The quantities whose values its key rests on."""
        return (self.number.quantity,) if self.number else ()

    @property
    def varied(self) -> tuple[str, ...]:
        """The givens for which it prints values of its own."""
        return ()

    @property
    def texts(self) -> list[str]:
        """All of its prose that may hold placeholders."""
        return [self.prompt]

    @property
    def is_typed_number(self) -> bool:
        """Whether students write numbers for it, so that its tolerance decides their marks."""
        return self.number is not None

    @property
    def mend_if_unfair(self) -> str:
        """What its author can do if honest working can miss it."""
        return (
            "An answer that is zero, or a small difference of large values, needs an absolute "
            "'tolerance', or ranges that make it larger."
        )

    def suits_reversal(self, printed: Collection[str]) -> bool:
        """Whether it is still worth asking in a reversed problem, which prints these values."""
        return any(name not in printed for name in self.needs)
