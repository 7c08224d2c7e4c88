"""What the grader needs of a kind of part: one function to parse an answer, and one to mark it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from generator.expr.tree import Node
from generator.language.message import Message
from generator.model.parts import Part
from grader.context import Finding, MarkingContext
from grader.verdict import Mark

P = TypeVar("P", bound=Part)
V = TypeVar("V")


@dataclass(frozen=True)
class Parsed(Generic[V]):
    """An answer as it was understood."""

    value: V
    echo: Message
    """Tells the student how it was read."""
    number: float | None = None
    """Its value in SI, if it is one number for the part's own quantity."""
    formula: Node | None = None
    """Its tree, if it is a formula, which a page can set as maths."""


@dataclass(frozen=True)
class Marker(Generic[P, V]):
    part_class: type[P]
    parse: Callable[[P, str, MarkingContext], Parsed[V]]
    """It raises `UnreadableError`, and its echo never depends on the key."""
    mark: Callable[[P, Parsed[V], MarkingContext], tuple[Mark, Finding | None]]
