"""What marking yields."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TypeAlias

from generator.frozen import Frozen
from generator.language.message import Listed, Message, Prose

Remark: TypeAlias = Message | Prose

CORRECT = Message("correct")
NOT_CORRECT = Message("not-correct")
NO_ANSWER = Message("no-answer")
FOLLOWS = Message("follows-through")


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    INCORRECT = "incorrect"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True, slots=True)
class StepResult:
    """How one box of working was marked. What it earns is in its part's marks."""

    quantity: str
    typed: str
    verdict: Verdict
    feedback: str
    mistake: str | None = None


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
    detail: str = field(default="", compare=False, repr=False)
    """The feedback without its bare `Correct.` or `Not correct.`, to go under a verdict."""
    working: tuple[StepResult, ...] = field(default=(), repr=False)
    """One for each of the part's steps, if any of them was filled in."""

    @property
    def is_held(self) -> bool:
        """Whether the grader itself failed on the answer. `review` then says how."""
        return self.verdict is Verdict.UNREADABLE and bool(self.review)


@dataclass(frozen=True)
class Result:
    parts: Mapping[str, PartResult]

    @property
    def marks(self) -> float:
        return round(sum(part.marks for part in self.parts.values()), 6)

    @property
    def max_marks(self) -> float:
        return round(sum(part.max_marks for part in self.parts.values()), 6)


class Mark(Frozen, frozen=True):
    """A part's result before it is put into words."""

    verdict: Verdict
    marks: float
    remarks: tuple[Remark, ...]
    mistake: str | None = None
    review: Message | None = None

    @property
    def feedback(self) -> Listed:
        """The remarks as one argument of another message."""
        return Listed(self.remarks, "spaces")

    def worded(self, max_marks: float, word: Callable[[Remark], str]) -> PartResult:
        sentences, details = [], []
        for remark in self.remarks:
            sentences.append(sentence := word(remark))
            if remark not in (CORRECT, NOT_CORRECT):
                details.append(sentence)
        review = word(self.review) if self.review else ""
        feedback, detail = " ".join(sentences), " ".join(details)
        return PartResult(
            self.verdict, self.marks, max_marks, feedback, self.mistake, review, detail
        )


BLANK = Mark(Verdict.BLANK, 0, (NO_ANSWER,))
