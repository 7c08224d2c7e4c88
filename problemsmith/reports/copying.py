"""Finds wrong answers that fit another student's key, and how likely that is by coincidence.

If nobody copies, one student's answers are independent of another's data. So a match is judged by
how often papers drawn at random fit those answers as well. Whole variants are drawn, because the
parts of a question rise and fall together, and multiplying their chances would understate it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce

import numpy as np
from numpy.typing import NDArray

from generator.draw import variants
from generator.kinds.number import NumberPart
from generator.model.fields import NumberBox
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.context import MarkingContext
from grader.kinds import number
from grader.parse.errors import UnreadableError
from grader.verdict import Verdict
from problemsmith.exam import spacing
from problemsmith.marks.classmarks import ClassMarks, Marked
from problemsmith.records.exam import Paper, Record, label

Array = NDArray[np.float64]

LEVEL = 0.05
"""At most this share of honest classes get any note at all."""
_SEVERAL = 2
_FIRST_DRAWS = 300
_DRAWS = 4000


@dataclass(frozen=True)
class Likeness:
    student: Paper
    other: Paper
    labels: tuple[str, ...]
    """The student's wrong answers that pass for the other's key."""
    near: bool
    pairs: int
    """How many pairs of this kind, near or not, were looked at."""
    chance: float
    """That an honest class would show a match as unlikely as this, among all the pairs."""


@dataclass(frozen=True)
class _Wrong:
    """One question's wrong numbers. A part that is right, blank or no number holds NaN."""

    number: int
    problem: int
    values: Array
    own: Array


def _passing_ranges(parts: Sequence[Part]) -> Array:
    """A row of lows and a row of highs."""
    boxes = (part.field for part in parts)
    ends = [(b.low, b.high) if isinstance(b, NumberBox) else (np.nan, np.nan) for b in boxes]
    return np.array(ends, dtype=float).T


def _fits(wrong: _Wrong, ranges: Array) -> NDArray[np.bool_]:
    return (ranges[:, 0] <= wrong.values) & (wrong.values <= ranges[:, 1])


def _wrong_questions(record: Record, marked: Marked) -> Iterator[_Wrong]:
    """The questions that hold a wrong number which no known mistake explains."""
    for place, question in enumerate(marked.paper.questions, 1):
        variant, values, unexplained = record.variant(question), [], False
        for index, part in enumerate(variant.parts):
            own = label(place, index)
            result = marked.automatic[own]
            missed = result.verdict in (Verdict.INCORRECT, Verdict.FOLLOW_THROUGH)
            value = _missed_by(record, variant, part, marked.answers[own]) if missed else None
            values.append(np.nan if value is None else value)
            if value is not None and result.verdict is Verdict.INCORRECT and not result.mistake:
                unexplained = True
        if unexplained:
            yield _Wrong(place, question.problem, np.array(values), _passing_ranges(variant.parts))


def _missed_by(record: Record, variant: Variant, part: Part, typed: str) -> float | None:
    if not isinstance(part, NumberPart):
        return None
    try:
        answer = number.parse(part, typed, MarkingContext(variant, record.exam.rules)).value.answer
    except UnreadableError:
        return None
    key = part.field
    if not answer.values or answer.passes(key):
        return None
    return float(min(answer.values, key=lambda value: abs(float(value) - float(key.value))))


class _Keys:
    """The passing ranges of every paper, and of as many papers drawn at random as are needed."""

    def __init__(self, record: Record) -> None:
        self._record = record
        # Every pair of students is compared with the same arrays, so each is made once.
        self._issued = cache(self._issued_ranges)
        self._random = cache(self._random_ranges)

    def issued(self, wrong: _Wrong) -> Array:
        """A row for each paper, which holds NaN if that paper lacks the problem."""
        return self._issued(wrong.number, wrong.problem, wrong.own.shape)

    def _issued_ranges(self, number: int, problem: int, shape: tuple[int, ...]) -> Array:
        ranges = np.full((len(self._record.papers), *shape), np.nan)
        picked = self._record.exam.question_specs[number - 1].is_picked
        for row, paper in enumerate(self._record.papers):
            for place, question in enumerate(paper.questions, 1):
                if question.problem == problem and (picked or place == number):
                    ranges[row] = _passing_ranges(question.drawn.parts)
        return ranges

    def _random_ranges(self, problem: int, count: int) -> Array:
        exam = self._record.exam
        seeds = (f"{exam.seed} yardstick {index}" for index in range(count))
        drawn = (variants.draw(exam.problems[problem], seed, {}) for seed in seeds)
        return np.array([_passing_ranges(variant.parts) for variant in drawn])

    def chance(self, wrongs: Sequence[_Wrong], other: int, near: bool, draws: int) -> float:
        """That a random paper with the other's problems fits at least as many of these answers.

        The other's real variant counts as one of the draws, so the estimate is never too low on
        average. The first, small sample leaves it out, and serves only to drop plain coincidences.
        """
        spreads, seen = [], 0
        for wrong in wrongs:
            theirs = self.issued(wrong)[other : other + 1]
            if np.isnan(theirs).all():
                continue
            sample = self._random(wrong.problem, draws)
            if near:  # A neighbour's keys were drawn to keep clear of this student's.
                clear = ~_overlaps(sample, wrong.own) | _overlaps(theirs, wrong.own)
                sample = sample[clear.all(axis=1)]
            if draws == _DRAWS or not len(sample):
                sample = np.concatenate([sample, theirs])
            spreads.append(np.bincount(_fits(wrong, sample).sum(axis=1)) / len(sample))
            seen += int(_fits(wrong, theirs).sum())
        return float(reduce(np.convolve, spreads)[seen:].sum())


def _overlaps(ranges: Array, own: Array) -> NDArray[np.bool_]:
    found: NDArray[np.bool_] = (ranges[:, 0] <= own[1]) & (own[0] <= ranges[:, 1])
    return found


def likenesses(marks: ClassMarks) -> list[Likeness]:
    """The least likely first. Neighbours and all other pairs each have half of the allowance."""
    record = marks.record
    suspects = {
        place: wrongs
        for place, marked in enumerate(marks.students)
        if marked.parts
        and (wrongs := list(_wrong_questions(record, marked)))
        and sum(np.isfinite(wrong.values).sum() for wrong in wrongs) >= _SEVERAL
    }
    near = spacing.neighbours([paper.seat for paper in record.papers])
    close = sum(len(near[place]) for place in suspects)
    pairs = {True: close, False: len(suspects) * (len(record.papers) - 1) - close}
    keys, found = _Keys(record), []
    for place, wrongs in suspects.items():
        fits = [_fits(wrong, keys.issued(wrong)) for wrong in wrongs]
        counts = np.sum([each.sum(axis=1) for each in fits], axis=0)
        for other in _closest(counts, near[place]):
            is_near = other in near[place]
            weight = 2 * pairs[is_near]
            involved = len([each for each in fits if each[other].any()])
            if weight / (_DRAWS + 1) ** involved > LEVEL:  # So few draws cannot show it.
                continue
            if weight * keys.chance(wrongs, other, is_near, _FIRST_DRAWS) > 10 * LEVEL:
                continue
            if (chance := weight * keys.chance(wrongs, other, is_near, _DRAWS)) <= LEVEL:
                labels = tuple(
                    label(wrong.number, int(index))
                    for wrong, each in zip(wrongs, fits, strict=True)
                    for index in np.flatnonzero(each[other])
                )
                papers = (record.papers[place], record.papers[other])
                found.append(Likeness(*papers, labels, is_near, pairs[is_near], chance))
    return sorted(found, key=lambda each: each.chance)


def _closest(counts: NDArray[np.int64], near: set[int]) -> list[int]:
    """Any neighbour who fits several answers, and the few others who fit most."""
    best = np.argsort(-counts, kind="stable")[:3]
    return sorted(other for other in {*near, *map(int, best)} if counts[other] >= _SEVERAL)
