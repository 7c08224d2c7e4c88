"""What the marker of one part may know: the variant, the rules, and the earlier answers."""

from dataclasses import dataclass, field
from functools import cached_property

from generator.errors import InputError
from generator.expr.tree import Node
from generator.model.variant import Variant
from generator.notation import Notation
from generator.render.text import PlainText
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


@dataclass
class MarkingContext:
    variant: Variant
    rules: Rules
    numbers: dict[str, float] = field(default_factory=dict)
    """Every readable number of the student's, in SI, whichever part is being marked."""
    right: dict[str, float] = field(default_factory=dict)
    """The true values of the earlier parts that the student had right."""
    wrong: dict[str, float] = field(default_factory=dict)
    """The student's own values for the earlier parts that missed the key."""
    explained: set[str] = field(default_factory=set)
    """Those of `wrong` that a known mistake, or following a plausible number, accounts for."""
    listed: set[str] = field(default_factory=set)
    """Those of `wrong` and `implied` that come of nothing but mistakes which the laws list."""
    implied: dict[str, float] = field(default_factory=dict)
    """The student's values for steps that no part asks for, as their listed mistakes show them."""
    turned: dict[str, float] = field(default_factory=dict)
    """In a reversed problem, the given that would have made the wrong first answer right."""
    near: dict[str, float] = field(default_factory=dict)
    """The student's own values for those of `right` that are not quite the key."""
    wrong_formulas: dict[str, tuple[Node, Node]] = field(default_factory=dict)
    """The student's formula and the key, for each earlier formula that missed."""

    @property
    def table(self) -> UnitTable:
        return table_with(self.variant.template.units)

    @cached_property
    def notation(self) -> Notation:
        return Notation(self.variant)

    def plain(self, prose: str) -> str:
        """An author's feedback as plain text, with its placeholders as symbols."""
        return PlainText().line(self.notation.general(prose))
