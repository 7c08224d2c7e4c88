"""What a kind of figure declares, and what it gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from generator.figures.data import FigureData, FigureSlot
from generator.markup.scene import Panel

YES_OR_NO = ("no", "yes")


class Drawing(NamedTuple):
    panels: list[Panel]
    description: str
    """The alt text. What the labels say is added to it."""
    to_scale: bool
    scales: Mapping[str, float] = {}
    """Millimetres to each unit of an axis, by the axis's key."""


@dataclass(frozen=True)
class FigureKind:
    draw: Callable[[FigureData], Drawing]
    slots: Mapping[str, FigureSlot]
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The choices of each, with the default first."""
    texts: tuple[str, ...] = ()
    axes: Mapping[str, tuple[str, str, str] | None] = field(default_factory=dict)
    """The name, meaning and unit of each, or None if the author must say."""
    required: tuple[str, ...] = ()
    readable: bool = False
    """Whether values can be read off it, and off its alt text."""
    can_be_schematic: bool = True
    """Whether it can be drawn without its numbers."""
