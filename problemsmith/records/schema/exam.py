"""The stored form of an exam and its papers."""

from typing import Generic, Literal

from problemsmith.records.schema.base import AskT, PartT, Stored
from problemsmith.records.schema.variant import Drawn, Planned


class Cover(Stored, frozen=True):
    title: str
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: str = ""
    paper: Literal["a4", "letter"] = "a4"


class Rules(Stored, frozen=True, omit_defaults=False):
    decimal: str = "."
    follow_through: float = 1.0
    direct_only: bool = False


class Slot(Stored, frozen=True):
    problems: tuple[int, ...]
    marks: float
    space: float = 1
    working: float | None = None


class Exam(Stored, Generic[AskT], frozen=True):
    cover: Cover
    seed: str
    rules: Rules
    slots: tuple[Slot, ...]
    problems: tuple[Planned[AskT], ...]


class Question(Stored, Generic[PartT], frozen=True):
    problem: int
    drawn: Drawn[PartT]


class Paper(Stored, Generic[PartT], frozen=True):
    student: str
    name: str
    code: str
    questions: tuple[Question[PartT], ...]
    seat: str = ""
    email: str = ""
    aliases: tuple[str, ...] = ()


class Record(Stored, Generic[AskT, PartT], frozen=True):
    exam: Exam[AskT]
    papers: tuple[Paper[PartT], ...]
