"""The blocks that every format renders."""

from typing import TypeAlias

from generator.frozen import Frozen
from generator.markup.inline import Line
from generator.markup.scene import Scene


class Paragraph(Frozen, frozen=True):
    line: Line
    leads: bool = False
    """Whether it introduces the next block, and so stays on the same page."""


class Heading(Frozen, frozen=True):
    text: str


class Working(Frozen, frozen=True):
    """Displayed maths. A line may break between the pieces."""

    pieces: tuple[str, ...]


class Items(Frozen, frozen=True):
    lines: tuple[Line, ...]
    numbered: bool = False


class Table(Frozen, frozen=True):
    rows: tuple[tuple[Line, ...], ...]
    ruled: bool = False
    """A grid with a heading row, rather than aligned columns."""
    to_fill: bool = False
    """Whether its cells are sized for handwriting."""


class Prompt(Frozen, frozen=True):
    """The opening line of a part."""

    label: str
    line: Line
    marks: str


class AnswerBox(Frozen, frozen=True):
    before: Line
    after: Line
    wide: bool = False


class Options(Frozen, frozen=True):
    """Boxes to tick."""

    lines: tuple[Line, ...]
    in_a_row: bool = False
    lettered: bool = True


class Space(Frozen, frozen=True):
    millimetres: int


class Picture(Frozen, frozen=True):
    """A figure, drawn for one variant."""

    scene: Scene
    alt: str
    caption: Line = ()


class Group(Frozen, frozen=True):
    """Blocks that stay on one page."""

    blocks: tuple["Block", ...]


Block: TypeAlias = (
    Paragraph
    | Heading
    | Working
    | Items
    | Table
    | Prompt
    | AnswerBox
    | Options
    | Space
    | Picture
    | Group
)
