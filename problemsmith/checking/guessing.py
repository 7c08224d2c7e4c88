"""Measures what a student who does no working can earn by follow-through."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from generator import seeded
from generator.model.fields import NumberBox
from generator.model.variant import Variant
from grader.context import Rules
from grader.marking import grade
from grader.verdict import PartResult, Verdict

_CONSTANTS = ("1", "2", "5", "10", "20", "50", "100", "1000", "0.5", "0.1", "3.14", "42")
_SPREAD = 3


@dataclass
class Tally:
    hits: int = 0
    tries: int = 0

    def count(self, hit: bool) -> None:
        self.tries += 1
        if hit:
            self.hits += 1

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.hits + other.hits, self.tries + other.tries)

    @property
    def share(self) -> float:
        return self.hits / self.tries if self.tries else 0


@dataclass
class Guesses:
    """How often each way of guessing is paid, over the numbers after a problem's first."""

    constant: Tally = field(default_factory=Tally)
    """One constant, typed in every box."""
    copied: Tally = field(default_factory=Tally)
    """A given, copied into each box."""
    random: Tally = field(default_factory=Tally)
    """Numbers within a factor of three of their keys."""
    named: Tally = field(default_factory=Tally)
    """How often one of those, in any box, is put down to a named mistake."""

    def __add__(self, other: "Guesses") -> "Guesses":
        return Guesses(*(own + getattr(other, name) for name, own in vars(self).items()))

    def try_on(self, variant: Variant) -> None:
        boxes = {p.name: p.field for p in variant.parts if isinstance(p.field, NumberBox)}
        seed, data = (variant.template.id, variant.drawn.seed), list(variant.drawn.given.values())
        if not (boxes and data):
            return

        def results(typed: dict[str, str]) -> list[PartResult]:
            parts = grade(variant, typed, Rules()).parts
            return [parts[name] for name in boxes]

        if len(boxes) > 1:
            constant = _CONSTANTS[seeded.integer(*seed, "constant") % len(_CONSTANTS)]
            _count_paid(self.constant, results(dict.fromkeys(boxes, constant)))
            picks = {name: data[seeded.integer(*seed, name) % len(data)] for name in boxes}
            _count_paid(self.copied, results({n: f"{d.value:f}" for n, d in picks.items()}))
        guessed = results(dict(_near_keys(boxes, seed)))
        _count_paid(self.random, guessed)
        for result in guessed:
            self.named.count(result.mistake is not None)


def _near_keys(boxes: dict[str, NumberBox], seed: tuple[str, str]) -> Iterator[tuple[str, str]]:
    for name, box in boxes.items():
        factor = _SPREAD ** (2 * seeded.fraction(*seed, name, "guess") - 1)
        yield name, f"{float(box.value) * factor:.3g}"


def _count_paid(tally: Tally, results: list[PartResult]) -> None:
    for result in results[1:]:
        tally.count(result.verdict is Verdict.FOLLOW_THROUGH)
