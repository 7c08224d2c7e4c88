"""The blocks and inlines that every format renders. `Text` is never markup."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from generator.figures.scene import Scene
from generator.frozen import Frozen


class Text(Frozen, frozen=True):
    text: str
    style: Literal["", "emphasis", "strong", "code"] = ""


class Maths(Frozen, frozen=True):
    latex: str


Inline: TypeAlias = Text | Maths
Line: TypeAlias = tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Paragraph:
    line: Line
    leads: bool = False
    """Whether it introduces the next block, and so stays on the same page."""


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Working:
    """Displayed maths. A line may break between the pieces."""

    pieces: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Items:
    lines: tuple[Line, ...]
    numbered: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    rows: tuple[tuple[Line, ...], ...]
    ruled: bool = False
    """A grid with a heading row, rather than aligned columns."""
    to_fill: bool = False
    """Whether its cells are sized for handwriting."""


@dataclass(frozen=True, slots=True)
class Prompt:
    """The opening line of a part."""

    label: str
    line: Line
    marks: str


@dataclass(frozen=True, slots=True)
class AnswerBox:
    before: Line
    after: Line
    wide: bool = False


@dataclass(frozen=True, slots=True)
class Options:
    """Boxes to tick."""

    lines: tuple[Line, ...]
    in_a_row: bool = False
    lettered: bool = True


@dataclass(frozen=True, slots=True)
class Space:
    millimetres: int


@dataclass(frozen=True, slots=True)
class Picture:
    """A figure, drawn for one variant."""

    scene: Scene
    alt: str
    caption: Line = ()


@dataclass(frozen=True, slots=True)
class Group:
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
