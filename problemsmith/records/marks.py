"""What marking keeps: the instructor's adjustments, and the answers as they were read."""

from dataclasses import dataclass
from typing import Literal

from generator.frozen import Frozen
from generator.model.tolerance import Tolerance


class Item(Frozen, frozen=True):
    """A part of one problem. Where a question is picked, one label stands for several items."""

    question: int
    problem: str
    part: str


class Change(Frozen, frozen=True):
    """How an item is marked for everyone who has it."""

    item: Item
    tolerance: Tolerance | None = None
    marks: float | None = None
    waived: Literal["void", "full marks"] | None = None
    reason: str = ""


class Override(Frozen, frozen=True):
    """A mark given by hand. It keeps its share if the part's marks change later."""

    student: str
    label: str
    marks: float
    out_of: float
    reason: str
    answer: str = ""
    """The answer that was in front of the marker."""


class Adjustments(Frozen, frozen=True):
    changes: tuple[Change, ...] = ()
    overrides: tuple[Override, ...] = ()


NO_ADJUSTMENTS = Adjustments()


@dataclass(frozen=True)
class Notice:
    """Something for the instructor to look at."""

    kind: str
    student: str
    part: str = ""
    answer: str = ""
    note: str = ""


class Graded(Frozen, frozen=True):
    """The answers that `grade` last read, so that a regrade needs no sheet."""

    exam: str
    """A digest, which tells these from the answers to another issue."""
    answers: dict[str, dict[str, str]]
    notices: tuple[Notice, ...] = ()
    """Those about the sheet itself, which marking again would not bring back."""
