"""Notices a sheet that is for another exam, or whose rows are under the wrong students.

Either gives a class of near zeros, which looks like any other marking unless somebody says so.
"""

import re
from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from generator.errors import listing
from generator.model.fields import NumberBox
from grader.verdict import Verdict
from problemsmith.marks.classmarks import ClassMarks, Marked, mark_paper
from problemsmith.marks.matching import is_held
from problemsmith.records.exam import Record
from problemsmith.records.marks import Graded, Notice

Array = NDArray[np.float64]

POOR_FIT = "poor fit"
FITS_ANOTHER = "fits another paper"
_FEWEST_ANSWERS = 10
_POOR_SHARE = 0.08
"""A class is expected to get this share right, of the numbers that would not pass by chance."""
_SAMPLE = 40
"""The most rows that are tried to estimate a figure for the class."""
_FACTORS = np.concatenate([np.geomspace(0.6, 0.93, 30), np.geomspace(1.07, 1.6, 30)])
_CHANCE = 0.001
_LEADING_NUMBER = re.compile(r"[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]{1,2})?")


class _Keys:
    """The range that passes for each number, with a row for each paper and a column a label."""

    def __init__(self, record: Record) -> None:
        self.labels = record.labels()
        self.rows = {paper.student: row for row, paper in enumerate(record.papers)}
        columns = {label: at for at, label in enumerate(self.labels)}
        self.low = np.full((len(record.papers), len(columns)), np.nan)
        self.high = self.low.copy()
        for row, paper in enumerate(record.papers):
            for label, _, part in paper.parts():
                if isinstance(part.field, NumberBox):
                    self.low[row, columns[label]] = part.field.low
                    self.high[row, columns[label]] = part.field.high

    def passing(self, numbers: Array) -> NDArray[np.int64]:
        """How many of these numbers pass on each paper."""
        counts: NDArray[np.int64] = ((self.low <= numbers) & (numbers <= self.high)).sum(axis=1)
        return counts

    def other_paper(self, numbers: Array, own: int) -> int | None:
        """The paper, other than `own`, on which most pass, if that is over half of them."""
        counts = self.passing(numbers)
        counts[own] = 0
        best = int(counts.argmax())
        return best if 2 * counts[best] > np.isfinite(numbers).sum() else None


def misfits(marks: ClassMarks, on_sheet: Collection[str], earlier: Graded | None) -> list[Notice]:
    """The notices about the whole sheet, then one for each row that fits another paper."""
    sat = [each for each in marks.students if each.parts and each.paper.student in on_sheet]
    keys = _Keys(marks.record)
    rows = _misplaced_rows(marks.record, sat, keys)
    if rows:
        examples = listing([notice.student for notice in rows[:3]])
        note = (
            f"{len(rows)} rows fit other students' papers and not their own, such as {examples}. "
            "Check whether the ids were sorted or shifted without the answers."
        )
    else:
        note = _few_pass(marks.record, sat, keys) or _marks_fell(marks.record, sat, earlier)
    return [Notice(POOR_FIT, "", note=note), *rows] if note else []


def _few_pass(record: Record, sat: Sequence[Marked], keys: _Keys) -> str:
    """Whether the numbers pass hardly more often on their own papers than on anybody's."""
    results = [
        each.automatic[label]
        for each in sat
        for label, _, part in each.paper.parts()
        if isinstance(part.field, NumberBox)
        and each.automatic[label].verdict is not Verdict.BLANK
        and not is_held(each.answers[label])
    ]
    diagnosed = len([each for each in results if each.mistake])
    if len(results) < _FEWEST_ANSWERS or 2 * diagnosed > len(results):
        return ""
    right = len([each for each in results if each.verdict is Verdict.CORRECT])
    by_chance = 0.0
    if len(record.papers) > 1:
        for each in sat:
            counts = keys.passing(_numbers(record, each, keys))
            by_chance += np.delete(counts, keys.rows[each.paper.student]).mean()
    if right - by_chance >= _POOR_SHARE * (len(results) - by_chance):
        return ""
    return (
        f"This sheet fits the exam badly: {right} of its {len(results)} numbers are right. "
        "Check that it is for this exam, and that each row has the right id."
    )


def _marks_fell(record: Record, sat: Sequence[Marked], earlier: Graded | None) -> str:
    if earlier is None:
        return ""
    changed = [
        (each, old)
        for each in sat
        if (old := earlier.answers.get(each.paper.student)) and old != each.answers
    ]
    if len(changed) < max(2, len(sat) / 2):
        return ""
    was = now = 0.0
    for each, old in changed[:_SAMPLE]:
        was += sum(part.marks for part in mark_paper(record, each.paper, old).values())
        now += sum(part.marks for part in each.automatic.values())
    if 2 * now >= was:
        return ""
    return (
        f"This sheet fits the exam badly: {len(changed)} students' answers have changed, and earn "
        "less than half as much as before. Check that it is the right sheet."
    )


def _misplaced_rows(record: Record, sat: Sequence[Marked], keys: _Keys) -> list[Notice]:
    """Rows that fail on their own paper and pass on another, if chance would give fewer."""
    failing = {}
    for each in sat:
        own, numbers = keys.rows[each.paper.student], _numbers(record, each, keys)
        given = [keys.labels[at] for at in np.flatnonzero(np.isfinite(numbers))]
        right = [
            label
            for label, result in each.automatic.items()
            if label in given and result.verdict is Verdict.CORRECT
        ]
        if 2 * len(right) < len(given):
            failing[own] = numbers
    others = {own: keys.other_paper(numbers, own) for own, numbers in failing.items()}
    found = {own: other for own, other in others.items() if other is not None}
    if len(found) < 2 or _at_least(len(found), len(failing), _by_chance(keys, failing)) > _CHANCE:
        return []
    return [
        Notice(
            FITS_ANOTHER,
            record.papers[own].student,
            note=f"These answers fit the paper of {record.papers[other].student}.",
        )
        for own, other in found.items()
    ]


def _numbers(record: Record, marked: Marked, keys: _Keys) -> Array:
    """The number that each answer starts with. Its unit is unknown until its paper is."""
    numbers = np.full(len(keys.labels), np.nan)
    for at, label in enumerate(keys.labels):
        text = marked.answers.get(label, "").strip()
        text = text.replace(",", "." if record.exam.rules.decimal == "," else "")
        if (found := _LEADING_NUMBER.match(text)) and np.isfinite(keys.low[:, at]).any():
            numbers[at] = float(found[0])
    return numbers


def _by_chance(keys: _Keys, failing: dict[int, Array]) -> float:
    """How often an honest wrong row would fit some other paper: the larger of two estimates.

    One scales each row, as a slip does. The other tries each student's own key, which is what
    they would get for a paper like theirs if they misread a given.
    """
    sample = list(failing.items())[:: 1 + len(failing) // _SAMPLE]
    scaled = [keys.other_paper(row * by, own) for own, row in sample for by in _FACTORS]
    middles = (keys.low + keys.high) / 2
    twins = [
        keys.other_paper(np.where(np.isfinite(row), middles[own], np.nan), own)
        for own, row in sample
    ]
    return max((_hits(scaled) + 1) / (len(scaled) + 1), _hits(twins) / len(twins))


def _hits(papers: Sequence[int | None]) -> int:
    return len(papers) - papers.count(None)


def _at_least(count: int, trials: int, chance: float) -> float:
    """The upper tail of the binomial distribution."""
    spread = np.ones(1)
    for _ in range(trials):
        spread = np.convolve(spread, [1 - chance, chance])
    return float(spread[count:].sum())
