"""Classical test statistics for a marked class. Absent students are left out."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import correlation, fmean, median, stdev, variance

from generator.figures.axes import round_step
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.verdict import PartResult, Verdict
from problemsmith.marks.classmarks import ClassMarks, Marked
from problemsmith.records.exam import label

_FEWEST = 3
"""Two students always correlate perfectly."""
_MOST_BINS = 14


@dataclass(frozen=True)
class PartStatistics:
    labels: tuple[str, ...]
    part: Part
    """One student's, for its wording and its marks."""
    students: int
    facility: float | None
    """The mean share of the marks, of answers that could be read."""
    discrimination: float | None
    """Pearson's correlation of that share with the marks for the rest of the paper."""
    verdicts: Counter[Verdict]


@dataclass(frozen=True)
class ProblemStatistics:
    questions: tuple[int, ...]
    """A picked problem may be question 3 on one paper and question 4 on another."""
    variant: Variant
    students: int
    facility: float | None
    parts: tuple[PartStatistics, ...]


@dataclass(frozen=True)
class MistakeCount:
    name: str
    students: int
    """Each counts once, however many parts the mistake spoilt."""
    labels: tuple[str, ...]
    variant: Variant
    """One on which it was made."""


@dataclass(frozen=True)
class Bin:
    low: float
    high: float
    students: int


@dataclass(frozen=True)
class ClassStatistics:
    totals: tuple[float, ...]
    mean: float | None
    median: float | None
    deviation: float | None
    alpha: float | None
    error: float | None
    """The standard error of measurement, in marks."""
    bins: tuple[Bin, ...]
    problems: tuple[ProblemStatistics, ...]
    mistakes: tuple[MistakeCount, ...]


def class_statistics(marks: ClassMarks) -> ClassStatistics:
    sat = [each for each in marks.students if each.parts]
    totals = [each.total or 0.0 for each in sat]
    deviation = stdev(totals) if len(totals) > 1 else None
    alpha = cronbach_alpha(_scores(marks, sat))
    error = deviation * math.sqrt(max(0, 1 - alpha)) if deviation and alpha and alpha > 0 else None
    return ClassStatistics(
        tuple(totals),
        fmean(totals) if totals else None,
        median(totals) if totals else None,
        deviation,
        alpha,
        error,
        histogram(totals, marks.record.exam.marks),
        _problems(marks, sat),
        _mistakes(marks, sat),
    )


def cronbach_alpha(rows: Sequence[Sequence[float]]) -> float | None:
    """A row is one student's scores."""
    if len(rows) < _FEWEST or (count := len(rows[0])) < 2:
        return None
    spread = variance([round(sum(row), 6) for row in rows])
    within = sum(variance(column) for column in zip(*rows, strict=True))
    return count / (count - 1) * (1 - within / spread) if spread else None


def _scores(marks: ClassMarks, sat: Sequence[Marked]) -> list[list[float]]:
    """Whole questions: the parts of one stand or fall together, which would flatter alpha."""
    specs = marks.record.exam.question_specs
    if len(specs) == 1 and not specs[0].is_picked:
        return [[float(p.marks) for p in each.parts.values() if p.max_marks] for each in sat]
    return [
        [
            math.fsum(each.parts[label(number, i)].marks for i in range(len(question.drawn.parts)))
            for number, question in enumerate(each.paper.questions, 1)
            if specs[number - 1].marks
        ]
        for each in sat
    ]


def histogram(totals: Sequence[float], most: float) -> tuple[Bin, ...]:
    """Each bin holds its lower end, and the last also holds full marks."""
    width = round_step(max(most / _MOST_BINS, min(1, most / 4), 0.01))
    count = math.ceil(round(most / width, 6))
    filled = Counter(min(count - 1, int(round(total / width, 6))) for total in totals)
    return tuple(
        Bin(round(i * width, 6), min(most, round((i + 1) * width, 6)), filled[i])
        for i in range(count)
    )


@dataclass
class _ProblemGroup:
    """Everyone who had one problem, with the question at which they met it."""

    variant: Variant
    had: list[tuple[Marked, int]] = field(default_factory=list)


def _problems(marks: ClassMarks, sat: Sequence[Marked]) -> tuple[ProblemStatistics, ...]:
    record, found = marks.record, dict[tuple[int, int], _ProblemGroup]()
    for number, spec in enumerate(record.exam.question_specs, 1):
        for each in sorted(sat, key=lambda each: each.paper.questions[number - 1].problem):
            question = each.paper.questions[number - 1]
            key = (0 if spec.is_picked else number, question.problem)
            found.setdefault(key, _ProblemGroup(record.variant(question))).had.append(
                (each, number)
            )
    return tuple(map(_problem, found.values()))


def _problem(group: _ProblemGroup) -> ProblemStatistics:
    parts = tuple(
        _part(part, [(each, label(number, index)) for each, number in group.had])
        for index, part in enumerate(group.variant.parts)
    )
    weighed = [(p.facility, p.part.marks) for p in parts if p.facility is not None]
    facility = fmean(*zip(*weighed, strict=True)) if any(w for _, w in weighed) else None
    numbers = tuple(dict.fromkeys(number for _, number in group.had))
    return ProblemStatistics(numbers, group.variant, len(group.had), facility, parts)


def _part(part: Part, had: Sequence[tuple[Marked, str]]) -> PartStatistics:
    read: list[tuple[Marked, PartResult]] = [
        (each, each.parts[own])
        for each, own in had
        if each.parts[own].max_marks and own not in each.pending
    ]
    shares = [round(result.marks / result.max_marks, 6) for _, result in read]
    rests = [round((each.total or 0) - result.marks, 6) for each, result in read]
    varied = len(read) >= _FEWEST and len(set(shares)) > 1 and len(set(rests)) > 1
    return PartStatistics(
        tuple(dict.fromkeys(own for _, own in had)),
        part,
        len(had),
        fmean(shares) if shares else None,
        correlation(shares, rests) if varied else None,
        Counter(each.parts[own].verdict for each, own in had),
    )


def _mistakes(marks: ClassMarks, sat: Sequence[Marked]) -> tuple[MistakeCount, ...]:
    students, labels = defaultdict[str, set[str]](set), defaultdict[str, set[str]](set)
    variants: dict[str, Variant] = {}
    for each in sat:
        for own, question, _ in each.paper.parts():
            result = each.parts[own]
            if result.mistake and result.marks < result.max_marks:
                students[result.mistake].add(each.paper.student)
                labels[result.mistake].add(own)
                variants.setdefault(result.mistake, marks.record.variant(question))
    order = marks.record.labels()
    counts = (
        MistakeCount(name, len(who), tuple(sorted(labels[name], key=order.index)), variants[name])
        for name, who in students.items()
    )
    return tuple(sorted(counts, key=lambda count: (-count.students, count.name)))
