"""The stored form of an export's record."""

from typing import Generic, Literal

from problemsmith.records.schema.base import AskT, PartT, Stored
from problemsmith.records.schema.exam import Exam, Question


class Spot(Stored, frozen=True):
    part: str
    values: dict[str, float]


class Item(Stored, Generic[PartT], frozen=True):
    code: str
    question: Question[PartT]
    spots: tuple[Spot, ...] = ()


class Quiz(Stored, Generic[AskT, PartT], frozen=True):
    kind: Literal["export"]
    exam: Exam[AskT]
    pools: tuple[tuple[Item[PartT], ...], ...]
