"""What marking yields."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from grader.parse.errors import UnreadableError


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    INCORRECT = "incorrect"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True, slots=True)
class PartResult:
    verdict: Verdict
    marks: float
    max_marks: float
    feedback: str
    """Plain text for the student. It echoes the reading and never gives the key."""
    mistake: str | None = None
    review: str = ""
    """For the instructor: why this mark deserves a second look, if it does."""


@dataclass(frozen=True)
class Result:
    parts: Mapping[str, PartResult]

    @property
    def marks(self) -> float:
        return round(sum(part.marks for part in self.parts.values()), 6)

    @property
    def max_marks(self) -> float:
        return round(sum(part.max_marks for part in self.parts.values()), 6)


def unreadable(error: UnreadableError, max_marks: float) -> PartResult:
    return PartResult(Verdict.UNREADABLE, 0, max_marks, str(error))


def sentences(*texts: str) -> str:
    return " ".join(filter(None, texts))
