"""What a kind of figure declares, and what it gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from generator.figures.data import FigureData, FigureSlot
from generator.language.message import Message
from generator.markup.scene import Panel

YES_OR_NO = ("no", "yes")


class Drawing(NamedTuple):
    panels: list[Panel]
    description: list[Message]
    """The sentences of the alt text. What the labels say is added to them."""
    to_scale: bool
    scales: Mapping[str, float] = {}
    """Millimetres to each unit of an axis, by the axis's key."""


class DefaultAxis(NamedTuple):
    """The quantity on an axis for which the author names none."""

    name: str
    meaning: Message
    unit: str


@dataclass(frozen=True)
class FigureKind:
    draw: Callable[[FigureData], Drawing]
    slots: Mapping[str, FigureSlot]
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The choices of each, with the default first."""
    texts: tuple[str, ...] = ()
    axes: Mapping[str, DefaultAxis | None] = field(default_factory=dict)
    """None for an axis that the author must describe."""
    required: tuple[str, ...] = ()
    readable: bool = False
    """Whether values can be read off it, and off its alt text."""
    can_be_schematic: bool = True
    """Whether it can be drawn without its numbers."""
