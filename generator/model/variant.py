"""One student's version of a problem, with everything that marking it needs."""

from decimal import Decimal
from typing import TypeAlias

from generator.expr.formula import Formula, Relation
from generator.frozen import Frozen
from generator.model.plan import Plan
from generator.model.template import Asked, Draw, Marking, Option, Template
from generator.units.unit import Unit

LETTERS = "ABCDEFGH"


class NumberPart(Asked, frozen=True, tag="number"):
    unit: Unit
    value: Decimal
    margin: Decimal
    marking: Marking = Marking()
    options: tuple[Decimal, ...] = ()
    """When it is posed as multiple choice, the values offered, smallest first."""

    @property
    def low(self) -> Decimal:
        return self.value - self.margin

    @property
    def high(self) -> Decimal:
        return self.value + self.margin

    @property
    def right_option(self) -> int:
        return min(range(len(self.options)), key=lambda i: abs(self.options[i] - self.value))


class YesNoPart(Asked, frozen=True, tag="yes-no"):
    test: Relation
    value: bool


class ChoicePart(Asked, frozen=True, tag="choice"):
    options: tuple[Option, ...]
    """In the order printed."""
    explanation: str
    multiple: bool = False

    @property
    def letters(self) -> str:
        return "".join(LETTERS[i] for i, option in enumerate(self.options) if option.right)


class FormulaPart(Asked, frozen=True, tag="formula"):
    of: str
    variables: tuple[str, ...]
    value: Formula


class TablePart(Asked, frozen=True, tag="table"):
    of: str
    unit: Unit
    over: Draw
    cells: tuple[NumberPart, ...]


Part: TypeAlias = NumberPart | YesNoPart | ChoicePart | FormulaPart | TablePart


class Datum(Frozen, frozen=True):
    """A given as it is printed."""

    value: Decimal
    unit: Unit


class Planned(Frozen, frozen=True):
    """What all the variants of a problem share."""

    template: Template
    plan: Plan


class Drawn(Frozen, frozen=True):
    """What is a variant's own."""

    seed: str
    given: dict[str, Datum]
    values: dict[str, float]
    """Every quantity in SI, worked out from the givens as printed."""
    parts: tuple[Part, ...]
    words: dict[str, str] = {}  # noqa: RUF012 (msgspec copies it)
    warnings: tuple[str, ...] = ()


class Variant(Frozen, frozen=True):
    template: Template
    plan: Plan
    drawn: Drawn

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.drawn.parts

    @property
    def marks(self) -> float:
        return round(sum(part.marks for part in self.parts), 6)
