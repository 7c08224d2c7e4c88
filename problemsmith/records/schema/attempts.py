"""The stored form of attempts, rounds of practice and reviews."""

from datetime import datetime
from typing import Annotated, Literal, TypeAlias

from msgspec import UNSET, Meta, UnsetType

from problemsmith.records.schema.base import Stored

Verdict: TypeAlias = Literal["correct", "follow-through", "incorrect", "unreadable", "blank"]
Recall: TypeAlias = Literal["again", "hard", "good"]


class StepResult(Stored, frozen=True):
    quantity: str
    typed: str
    verdict: Verdict
    feedback: str
    mistake: str | None = None


class PartResult(Stored, frozen=True, omit_defaults=False):
    verdict: Verdict
    marks: float
    max_marks: float
    feedback: str
    detail: str
    mistake: str | None = None
    review: str = ""
    working: tuple[StepResult, ...] | UnsetType = UNSET


class Attempt(Stored, frozen=True):
    part: str
    text: str
    at: datetime
    result: PartResult


class Work(Stored, frozen=True):
    questions: tuple[tuple[Attempt, ...], ...]
    revealed: tuple[int, ...] = ()


class Round(Stored, frozen=True):
    attempts: tuple[Attempt, ...] = ()
    hints: tuple[str, ...] = ()
    helped: tuple[str, ...] = ()
    revealed: bool = False
    steps: tuple[tuple[str, str], ...] = ()


class Review(Stored, frozen=True):
    problem: str
    at: Annotated[datetime, Meta(tz=True)]
    recall: Recall
    score: Annotated[float, Meta(ge=0, le=1)]
    mistakes: tuple[str, ...] = ()


class DrillLine(Stored, frozen=True):
    review: Review
