"""What a student knows, worked out from the log of their reviews. FSRS says when each is due."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from statistics import fmean

import fsrs

from generator.load.heading import Heading
from problemsmith.records.attempts import Recall, Review

# A problem takes minutes and comes back with new numbers, so a flash card's one-minute steps
# are too short. Without fuzzing, the same log always gives the same schedule.
_SCHEDULER = fsrs.Scheduler(
    learning_steps=[timedelta(minutes=10)], maximum_interval=365, enable_fuzzing=False
)
_WEIGHT_OF_LATEST = 0.6
"""The weight of the latest score in a problem's skill."""


@dataclass(frozen=True)
class ProblemProgress:
    """How well a student knows one problem."""

    card: fsrs.Card
    skill: float
    mistakes: Counter[str]
    """How often each was made since the problem was last solved cleanly."""


@dataclass(frozen=True)
class Mastery:
    level: float
    """From 0 to 1. A problem that was never tried counts as 0."""
    tried: int
    problems: int
    due: int


class Progress:
    def __init__(self, reviews: Iterable[Review], now: datetime) -> None:
        self.now = now
        self.standings: dict[str, ProblemProgress] = {}
        self.last: str | None = None
        for review in sorted(reviews, key=lambda each: each.at):
            self.standings[review.problem] = _after(self.standings.get(review.problem), review)
            self.last = review.problem

    def level(self, problem: str) -> float:
        """Recent scores, faded by the chance of having forgotten since."""
        if not (standing := self.standings.get(problem)):
            return 0
        return standing.skill * _SCHEDULER.get_card_retrievability(standing.card, self.now)

    def is_due(self, problem: str) -> bool:
        return problem in self.standings and self.standings[problem].card.due <= self.now

    def mastery(self, problems: Sequence[Heading]) -> Mastery:
        ids = [each.id for each in problems]
        tried = [each for each in ids if each in self.standings]
        due = [each for each in ids if self.is_due(each)]
        return Mastery(fmean(map(self.level, ids)), len(tried), len(ids), len(due))

    def repeated_mistakes(self) -> dict[str, int]:
        """Those made more than once, in any problems, and not yet put right. Commonest first."""
        counts = sum((each.mistakes for each in self.standings.values()), Counter[str]())
        return {name: count for name, count in counts.most_common() if count > 1}


def _after(before: ProblemProgress | None, review: Review) -> ProblemProgress:
    at = review.at.astimezone(UTC)
    card = before.card if before else fsrs.Card(card_id=0, due=at)
    card, _ = _SCHEDULER.review_card(card, fsrs.Rating[review.recall.value.title()], at)
    if before is None:
        return ProblemProgress(card, review.score, Counter(review.mistakes))
    kept = Counter[str]() if review.recall is Recall.GOOD else before.mistakes
    skill = _WEIGHT_OF_LATEST * review.score + (1 - _WEIGHT_OF_LATEST) * before.skill
    return ProblemProgress(card, skill, kept + Counter(review.mistakes))
