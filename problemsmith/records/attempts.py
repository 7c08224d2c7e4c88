"""Answers that arrive one at a time: work on an assignment, and rounds of practice."""

from datetime import datetime
from enum import StrEnum
from typing import TypeAlias

from msgspec.structs import replace

from generator.frozen import Frozen
from grader.verdict import PartResult


class Attempt(Frozen, frozen=True):
    part: str
    text: str
    at: datetime
    result: PartResult

    @property
    def typed(self) -> dict[str, str]:
        """The answer under its part's name, and any working under its quantities' names."""
        return {step.quantity: step.typed for step in self.result.working} | {self.part: self.text}


Attempts: TypeAlias = tuple[Attempt, ...]
"""Those at one variant, oldest first."""


class Work(Frozen, frozen=True):
    """A student's attempts at each question of their paper."""

    questions: tuple[Attempts, ...]
    revealed: tuple[int, ...] = ()
    """The numbers of the questions whose solutions the student has opened."""

    def with_attempts(self, number: int, attempts: Attempts) -> "Work":
        before, after = self.questions[: number - 1], self.questions[number:]
        return replace(self, questions=(*before, attempts, *after))


class Round(Frozen, frozen=True):
    """One go at a practice variant."""

    attempts: Attempts = ()
    hints: tuple[str, ...] = ()
    """A part's name, once for each of its hints that was opened."""
    helped: tuple[str, ...] = ()
    """The parts that were still unsolved when they got a hint, or had a step checked."""
    revealed: bool = False
    steps: tuple[tuple[str, str], ...] = ()
    """Each intermediate quantity that was checked, with its latest value as typed."""


class Recall(StrEnum):
    AGAIN = "again"
    HARD = "hard"
    GOOD = "good"


class Review(Frozen, frozen=True):
    problem: str
    at: datetime
    recall: Recall
    score: float
    """From 0 to 1."""
    mistakes: tuple[str, ...] = ()
