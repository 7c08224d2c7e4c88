"""The stored form of adjustments, and of the answers that were marked."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta

from problemsmith.records.schema.base import Stored
from problemsmith.records.schema.values import Tolerance

_Marks: TypeAlias = Annotated[float, Meta(ge=0)]


class Item(Stored, frozen=True):
    question: int
    problem: str
    part: str


class Change(Stored, frozen=True):
    item: Item
    tolerance: Tolerance | None = None
    marks: _Marks | None = None
    waived: Literal["void", "full marks"] | None = None
    reason: str = ""


class Override(Stored, frozen=True):
    student: str
    label: str
    marks: _Marks
    out_of: Annotated[float, Meta(gt=0)]
    reason: str
    answer: str = ""


class Adjustments(Stored, frozen=True):
    changes: tuple[Change, ...] = ()
    overrides: tuple[Override, ...] = ()


class Notice(Stored, frozen=True, omit_defaults=False):
    kind: str
    student: str
    part: str = ""
    answer: str = ""
    note: str = ""


class Graded(Stored, frozen=True):
    exam: str
    answers: dict[str, dict[str, str]]
    notices: tuple[Notice, ...] = ()
