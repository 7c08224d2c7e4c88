"""Marks a class. Nobody is dropped or given zero in silence."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from generator.language.message import Message
from grader.verdict import PartResult, Verdict
from grader.working import grade_with_working
from problemsmith.classfiles.responses import SheetRow
from problemsmith.marks.adjustments import adjusted, items_of
from problemsmith.marks.matching import Repeats, as_given, is_held, match
from problemsmith.records.exam import Exam, Paper, Record, label, step_label
from problemsmith.records.marks import NO_ADJUSTMENTS, Adjustments, Change, Item, Notice, Override

Answers = Mapping[str, Mapping[str, str]]
"""The typed text, by student and then by label."""
Track = Callable[[Sequence[Paper]], Iterable[Paper]]
"""Wraps a long loop, for a progress bar."""
Marker = Callable[[Record, Paper, Mapping[str, str]], Mapping[str, PartResult]]
"""Gives a paper's automatic results by label, from the adjusted record."""


@dataclass(frozen=True)
class Marked:
    paper: Paper
    answers: Mapping[str, str]
    automatic: Mapping[str, PartResult]
    """By label. Empty for an absent student."""
    parts: Mapping[str, PartResult]
    """The same, with the marks that count."""
    rulings: Mapping[str, str] = field(default_factory=dict)
    """Why a part's mark is not the automatic one, worded for the student."""

    @property
    def total(self) -> float | None:
        return round(sum(part.marks for part in self.parts.values()), 6) if self.parts else None

    @property
    def pending(self) -> list[str]:
        """The unreadable answers that nobody has ruled on. Until then the total may be too low."""
        unread = (own for own, part in self.parts.items() if part.verdict is Verdict.UNREADABLE)
        return [own for own in unread if own not in self.rulings]


@dataclass(frozen=True)
class ClassMarks:
    record: Record
    """With the adjusted tolerances and marks. It is never to be stored."""
    students: tuple[Marked, ...]
    notices: tuple[Notice, ...]
    adjustments: Adjustments = NO_ADJUSTMENTS


def mark_paper(record: Record, paper: Paper, answers: Mapping[str, str]) -> dict[str, PartResult]:
    results: dict[str, PartResult] = {}
    for number, question in enumerate(paper.questions, 1):
        labels = {p.name: label(number, index) for index, p in enumerate(question.drawn.parts)}
        typed = {name: answers.get(own, "") for name, own in labels.items()}
        for part in question.drawn.parts:
            for index, step in enumerate(question.drawn.steps_of(part)):
                typed[step.name] = answers.get(step_label(labels[part.name], index), "")
        result = grade_with_working(record.variant(question), typed, record.exam.rules)
        results |= {labels[name]: part for name, part in result.parts.items()}
    return results


def matched_answers(
    record: Record, rows: Iterable[SheetRow], repeats: Repeats | None = None
) -> tuple[Answers, list[Notice]]:
    matched, notices = match(record, rows, repeats)
    return {student: row.answers for student, row in matched.items()}, notices


def mark_answers(
    issued: Record,
    answers: Answers,
    adjustments: Adjustments = NO_ADJUSTMENTS,
    notices: Iterable[Notice] = (),
    track: Track = iter,
    mark: Marker = mark_paper,
) -> ClassMarks:
    record = adjusted(issued, adjustments)
    waived = {change.item: change for change in adjustments.changes if change.waived}
    overrides: defaultdict[str, dict[str, Override]] = defaultdict(dict)
    for override in adjustments.overrides:
        overrides[override.student][override.label] = override
    students, found = [], [each for each in notices if each.part not in overrides[each.student]]
    explained = {(each.student, each.part) for each in found if each.kind == "in doubt"}
    for paper in track(record.papers):
        own, manual = answers.get(paper.student, {}), overrides[paper.student]
        if any(text.strip() for text in own.values()) or manual:
            results = _with_held_worded(record.exam, own, mark(record, paper, own))
            automatic = Marked(paper, own, results, results)
            students.append(_with_rulings(record.exam, automatic, waived, manual))
            found += _notices(students[-1], manual, explained)
        else:
            students.append(Marked(paper, {}, {}, {}))
            found.append(Notice("absent", paper.student, note="No answers, so no total."))
    return ClassMarks(record, tuple(students), tuple(found), adjustments)


def _with_held_worded(
    exam: Exam, answers: Mapping[str, str], results: Mapping[str, PartResult]
) -> Mapping[str, PartResult]:
    """The grader's complaint would be about the sign of a held answer, not about the answer."""
    worded = dict(results)
    for own, result in results.items():
        if is_held(answers.get(own, "")) and result.verdict is Verdict.UNREADABLE:
            text = exam.rules.locale.text(Message("answer-in-doubt"))
            worded[own] = replace(result, feedback=text, detail=text)
    return worded


def _with_rulings(
    exam: Exam,
    marked: Marked,
    waived: Mapping[Item, Change],
    manual: Mapping[str, Override],
) -> Marked:
    automatic, locale = marked.automatic, exam.rules.locale
    parts, rulings = dict(automatic), {}
    for own, item in items_of(exam, marked.paper).items():
        result, change, override = automatic[own], waived.get(item), manual.get(own)
        if change and change.waived == "void":
            rulings[own] = locale.sentences([Message("ruling-void"), change.reason])
        elif change:
            parts[own] = replace(result, marks=result.max_marks)
            rulings[own] = locale.sentences([Message("ruling-full-marks"), change.reason])
        elif override:
            marks = round(result.max_marks * override.marks / override.out_of, 6)
            parts[own] = replace(result, marks=marks)
            rulings[own] = locale.sentences([Message("ruling-by-hand"), override.reason])
    return replace(marked, parts=parts, rulings=rulings)


def _notices(
    marked: Marked, manual: Mapping[str, Override], explained: Collection[tuple[str, str]]
) -> Iterator[Notice]:
    """`explained` has the student and part of each held answer that already has its notice."""
    student, pending = marked.paper.student, marked.pending
    on_paper = {own for own, _, _ in marked.paper.boxes()}
    for part, answer in marked.answers.items():
        if answer and part not in on_paper:
            yield Notice("no such part", student, part, answer, "It is not on this paper.")
    for part, result in marked.parts.items():
        answer, override = marked.answers.get(part, ""), manual.get(part)
        if part in pending and is_held(answer):
            if (student, part) not in explained:
                note = "It was held when it was read. Correct it without '(?)', or mark it by hand."
                yield Notice("in doubt", student, part, as_given(answer), note)
        elif part in pending:
            yield Notice("unreadable", student, part, answer, result.review or result.feedback)
        elif override and override.answer != answer:
            note = f"It was marked by hand when it was '{override.answer}'. That mark stands."
            yield Notice("answer changed", student, part, answer, note)
        elif result.review and part not in marked.rulings:
            yield Notice("second look", student, part, answer, result.review)
