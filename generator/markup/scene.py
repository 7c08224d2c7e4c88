"""A finished drawing, in millimetres with y upwards, that knows nothing of any format."""

from typing import Literal, NamedTuple, TypeAlias

from generator.markup.inline import Line

Point: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]
"""Left, bottom, right and top."""

MAX_WIDTH = 165
"""What fits between the margins of a paper."""


class Pen(NamedTuple):
    """Colours are hexadecimal, and empty for none."""

    colour: str = "111111"
    width: float = 0.3
    dashes: tuple[float, ...] = ()
    fill: str = ""
    faint: bool = False
    """Whether a label may stand over it."""


class Stroke(NamedTuple):
    pen: Pen
    points: tuple[Point, ...]
    closed: bool = False


class Label(NamedTuple):
    line: Line
    box: Box
    align: Literal["start", "middle", "end"] = "middle"
    """The side of the box to which the text keeps if its font is narrower than was allowed for."""
    colour: str = "111111"
    backed: bool = False
    """Whether it blanks out the grid behind it."""


class Panel(NamedTuple):
    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...]
    box: Box


class Scene(NamedTuple):
    width: float
    height: float
    panels: tuple[tuple[Point, Panel], ...]
    """Each with the place of its origin, from the scene's top left corner."""


def arranged(panels: list[Panel]) -> Scene:
    """In a row on one base line if they fit the page, and otherwise one under another."""
    margin, gap = 1.5, 6.0
    placed = []
    if sum(p.box[2] - p.box[0] + gap for p in panels) - gap + 2 * margin <= MAX_WIDTH:
        x, top = margin, max(p.box[3] for p in panels) + margin
        for panel in panels:
            placed.append(((x - panel.box[0], -top), panel))
            x += panel.box[2] - panel.box[0] + gap
        return Scene(x - gap + margin, top - min(p.box[1] for p in panels) + margin, tuple(placed))
    y, left = margin, margin - min(p.box[0] for p in panels)
    for panel in panels:
        placed.append(((left, -y - panel.box[3]), panel))
        y += panel.box[3] - panel.box[1] + gap / 2
    return Scene(left + max(p.box[2] for p in panels) + margin, y - gap / 2 + margin, tuple(placed))
