"""One go at a practice variant, and what it says about the student."""

from datetime import datetime

from msgspec.structs import replace

from generator.frozen import Frozen
from generator.model.variant import Part, Variant
from grader.context import Rules
from grader.verdict import Verdict
from problemsmith.practice.attempts import (
    Attempts,
    NotCountedError,
    at_part,
    is_pick,
    is_solved,
    submit,
)
from problemsmith.practice.hints import hints
from problemsmith.practice.progress import Recall, Review

RULES = Rules()
MOST_ATTEMPTS = 50
_WITH_HELP = 0.5


class Round(Frozen, frozen=True):
    attempts: Attempts = ()
    hints: tuple[str, ...] = ()
    """A part's name, once for each of its hints that was opened."""
    helped: tuple[str, ...] = ()
    """The parts that were still unsolved when a hint that bears on them was opened."""
    revealed: bool = False

    def is_solved(self, variant: Variant) -> bool:
        return all(is_solved(self.attempts, part.name) for part in variant.parts)

    def answered(self, variant: Variant, part: Part, text: str, now: datetime) -> "Round":
        if self.revealed:
            raise NotCountedError("The solution is open. Try another like this.")
        attempts = submit(variant, RULES, self.attempts, part, text, now, MOST_ATTEMPTS)
        return replace(self, attempts=attempts)

    def hinted(self, variant: Variant, part: Part) -> "Round":
        """With the part's next hint open. Its working may show the earlier parts' answers."""
        if self.revealed or self.hints.count(part.name) >= len(hints(variant, part)):
            return self
        reached = variant.parts[: variant.parts.index(part) + 1]
        unsolved = [each.name for each in reached if not is_solved(self.attempts, each.name)]
        helped = tuple(dict.fromkeys([*self.helped, *unsolved]))
        return replace(self, hints=(*self.hints, part.name), helped=helped)

    def given_up(self) -> "Round":
        return replace(self, revealed=True)

    def review(self, variant: Variant, now: datetime) -> Review | None:
        """None if the student did nothing but look."""
        if self == Round():
            return None
        shares = [self._share(part) for part in variant.parts]
        weights = [part.marks or 1e-9 for part in variant.parts]
        score = sum(s * w for s, w in zip(shares, weights, strict=True)) / sum(weights)
        recall = (
            Recall.GOOD if min(shares) == 1 else Recall.HARD if min(shares) > 0 else Recall.AGAIN
        )
        mistakes = dict.fromkeys(filter(None, (each.result.mistake for each in self.attempts)))
        return Review(variant.template.id, now, recall, round(score, 4), tuple(mistakes))

    def _share(self, part: Part) -> float:
        """All for a sound first attempt, half after help or a slip, none for a second guess."""
        tries = at_part(self.attempts, part.name)
        sound = [t.result.verdict in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH) for t in tries]
        if not any(sound[:1] if is_pick(part) else sound):
            return 0
        return 1 if sound[0] and part.name not in self.helped else _WITH_HELP
