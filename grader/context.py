"""What the marker of one part may know: the variant, the rules, and the earlier answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from generator.errors import InputError
from generator.expr.tree import Node
from generator.language.locale import ENGLISH, Locale
from generator.model.notation import VariantNotation
from generator.model.quantities import Values
from generator.model.tolerance import LEAST_TOLERANCE
from generator.model.variant import Variant
from generator.units.table import UnitTable, table_with
from grader.route import Route


@dataclass(frozen=True)
class Rules:
    decimal: str = "."
    follow_through: float = 1.0
    """The share of its marks that a part earns by follow-through."""
    direct_only: bool = False
    """For an exam that version 0.1 issued, whose marks may have been published.

    It paid only for working straight on from an earlier answer. Whatever else would now follow
    through gets a review note instead, and nothing that it paid for is taken away. Its
    variants are restored with their old margins, which pass beside today's rules.
    """

    def __post_init__(self) -> None:
        if self.decimal not in (".", ","):
            raise InputError(f"the decimal mark cannot be '{self.decimal}'", "Use '.' or ','.")
        if not 0 <= self.follow_through <= 1:
            cause = f"the follow-through share cannot be {self.follow_through}"
            raise InputError(cause, "Use a number from 0 to 1.")

    @property
    def locale(self) -> Locale:
        # Caches know the very same object sooner than an equal one.
        return ENGLISH if self.decimal == ENGLISH.decimal else Locale(self.decimal)


class Observation(NamedTuple):
    """A number of the student's, with the true solution that it should have matched."""

    true: Values
    own: float


@dataclass(frozen=True)
class Finding:
    """What one marked answer shows of the student's own working, for the parts after it."""

    quantity: str
    value: float | None
    """The student's value for it at the variant's own data, in SI, if they gave one."""
    right: bool = False
    typed: float | None = None
    """The number as it was written, whatever its unit."""
    observations: tuple[Observation, ...] = ()
    """Its numbers. A part that varies a given has one for each value that lost marks."""
    tolerance: tuple[float, float] = (0, 0)
    """The key's, as an amount in SI and as a share."""
    lost_marks: bool = False
    """Whether a slip was charged here, as opposed to carried from an earlier part."""
    is_excused: bool = False
    """Whether it passes only thanks to a regrade. Its slip is then not charged to a later part."""
    explained: bool = False
    """Whether a known mistake, or following on from a plausible number, accounts for it."""
    listed: bool = False
    """Whether it comes of nothing but mistakes that the laws list."""
    carries: bool = True
    """False if it merely repeats a printed number or an earlier box."""
    other_reading: float | None = None
    """For a bare 0.5 in a box for a percentage, whichever of 0.5 % and 50 % is not `value`."""
    routes: tuple[Route, ...] = ()
    """The known mistakes that give it, or the plan with the student's own formula in it."""
    implied: Mapping[str, float] = field(default_factory=dict)
    """The values that its listed mistake gives to steps which no part asks for."""
    matching_given: Mapping[str, float] = field(default_factory=dict)
    """In a reversed problem, the given that would have made this wrong answer right."""
    formula: tuple[Node, Node] | None = None
    """The student's wrong formula, and the key."""

    def read_otherwise(self) -> "Finding":
        if (value := self.other_reading) is None:
            return self
        observations = tuple(Observation(true, value) for true, _ in self.observations)
        return replace(self, value=value, observations=observations, other_reading=None)

    def allowance(self, value: float) -> float:
        """How far rounding may have moved a value of this size."""
        amount, share = self.tolerance
        return max(amount, share * abs(value))

    def rounding_of(self, value: float) -> float:
        """The same, were the value far smaller than the key."""
        return max(self.tolerance[1], float(LEAST_TOLERANCE)) * abs(value)


@dataclass(frozen=True)
class MarkingContext:
    """It never changes. Marking a part gives a new context for the next."""

    variant: Variant
    rules: Rules
    numbers: Mapping[str, float] = field(default_factory=dict)
    """Every readable number of the student's, in SI, whichever part is being marked."""
    findings: tuple[Finding, ...] = ()
    """Those of the earlier parts, in order. The properties below are views of them."""

    def after(self, finding: Finding) -> "MarkingContext":
        return replace(self, findings=(*self.findings, finding))

    def before(self, index: int) -> "MarkingContext":
        """The context in which the finding at this index was made."""
        return replace(self, findings=self.findings[:index])

    def usable(self, answers: Mapping[str, float], true: Values) -> dict[str, float]:
        """Where `true` is for another value of a given, answers that depend on it do not apply."""
        drawn = self.variant.drawn.values
        return {name: value for name, value in answers.items() if true[name] == drawn[name]}

    @property
    def table(self) -> UnitTable:
        return table_with(self.variant.template.units)

    @cached_property
    def notation(self) -> VariantNotation:
        return self.variant.notation(self.rules.locale)

    @cached_property
    def right(self) -> Mapping[str, float]:
        """The true values of the quantities that the student had right."""
        true = self.variant.drawn.values
        return {each.quantity: true[each.quantity] for each in self.findings if each.right}

    @cached_property
    def near(self) -> Mapping[str, float]:
        """The student's own values for those of `right` that are not quite the key."""
        own = self._values(right=True)
        return {name: value for name, value in own.items() if value != self.right[name]}

    @cached_property
    def wrong(self) -> Mapping[str, float]:
        """The student's own values for the quantities that missed the key.

        A right number takes the place of what an earlier wrong formula for it came to.
        """
        own = self._values(right=False)
        return {name: value for name, value in own.items() if name not in self.right}

    @cached_property
    def repeats(self) -> frozenset[str]:
        return frozenset(each.quantity for each in self.findings if not each.carries)

    @cached_property
    def readings(self) -> "list[MarkingContext]":
        """This context, and the one in which its bare percentages are read the other way."""
        others = tuple(each.read_otherwise() for each in self.findings)
        is_open = any(each.other_reading is not None for each in self.findings)
        return [self, replace(self, findings=others)] if is_open else [self]

    @property
    def known_routes(self) -> list[Route]:
        return [route for each in self.findings if each.carries for route in each.routes]

    def _values(self, right: bool) -> dict[str, float]:
        return {
            each.quantity: each.value
            for each in self.findings
            if each.right == right and each.value is not None
        }

    @cached_property
    def implied(self) -> Mapping[str, float]:
        """Where two answers imply a value for the same step, the earlier one's stands."""
        return {n: x for each in reversed(self.findings) for n, x in each.implied.items()}

    @cached_property
    def matching_given(self) -> Mapping[str, float]:
        return {n: x for each in self.findings for n, x in each.matching_given.items()}

    @cached_property
    def explained(self) -> frozenset[str]:
        return frozenset(n for each in self.findings if each.explained for n in _names(each))

    @cached_property
    def listed(self) -> frozenset[str]:
        return frozenset(n for each in self.findings if each.listed for n in _names(each))

    @property
    def wrong_formulas(self) -> Mapping[str, tuple[Node, Node]]:
        return {each.quantity: each.formula for each in self.findings if each.formula}


def _names(finding: Finding) -> tuple[str, ...]:
    return finding.quantity, *finding.implied, *finding.matching_given
