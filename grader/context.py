"""What the marker of one part may know: the variant, the rules, and the earlier answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from generator.errors import InputError
from generator.expr.tree import Node
from generator.language.locale import Locale
from generator.model.notation import VariantNotation
from generator.model.variant import Variant
from generator.units.table import UnitTable, table_with


@dataclass(frozen=True)
class Rules:
    decimal: str = "."
    follow_through: float = 1.0
    """The share of its marks that a part earns by follow-through."""

    def __post_init__(self) -> None:
        if self.decimal not in (".", ","):
            raise InputError(f"the decimal mark cannot be '{self.decimal}'", "Use '.' or ','.")
        if not 0 <= self.follow_through <= 1:
            cause = f"the follow-through share cannot be {self.follow_through}"
            raise InputError(cause, "Use a number from 0 to 1.")

    @property
    def locale(self) -> Locale:
        return Locale(self.decimal)


@dataclass(frozen=True)
class Finding:
    """What one marked answer shows of the student's own working, for the parts after it."""

    quantity: str
    value: float | None
    """The student's value for it, in SI. A formula may have none."""
    right: bool = False
    explained: bool = False
    """Whether a known mistake, or following on from a plausible number, accounts for it."""
    listed: bool = False
    """Whether it comes of nothing but mistakes that the laws list."""
    implied: Mapping[str, float] = field(default_factory=dict)
    """The values that its listed mistake gives to steps which no part asks for."""
    matching_given: Mapping[str, float] = field(default_factory=dict)
    """In a reversed problem, the given that would have made this wrong answer right."""
    formula: tuple[Node, Node] | None = None
    """The student's wrong formula, and the key."""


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
