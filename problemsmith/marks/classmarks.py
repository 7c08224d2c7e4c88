"""Marks a class. Nobody is dropped or given zero in silence."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from grader.marking import grade
from grader.verdict import PartResult, Verdict
from problemsmith.classfiles.responses import Script
from problemsmith.exam.record import Paper, Record, label
from problemsmith.marks.matching import Notice, match


@dataclass(frozen=True)
class Marked:
    paper: Paper
    answers: Mapping[str, str]
    parts: Mapping[str, PartResult]
    """By label. Empty for an absent student."""

    @property
    def total(self) -> float | None:
        return round(sum(part.marks for part in self.parts.values()), 6) if self.parts else None


@dataclass(frozen=True)
class ClassMarks:
    record: Record
    students: tuple[Marked, ...]
    notices: tuple[Notice, ...]


def mark_paper(record: Record, paper: Paper, answers: Mapping[str, str]) -> dict[str, PartResult]:
    results: dict[str, PartResult] = {}
    for number, question in enumerate(paper.questions, 1):
        labels = {p.name: label(number, index) for index, p in enumerate(question.drawn.parts)}
        typed = {name: answers.get(own, "") for name, own in labels.items()}
        result = grade(record.variant(question), typed, record.exam.rules)
        results |= {labels[name]: part for name, part in result.parts.items()}
    return results


def mark_class(record: Record, scripts: Iterable[Script]) -> ClassMarks:
    matched, notices = match(record, scripts)
    students = []
    for paper in record.papers:
        answers = matched[paper.student].answers if paper.student in matched else {}
        if not any(answers.values()):
            notices.append(Notice("absent", paper.student, note="No answers, so no total."))
            students.append(Marked(paper, {}, {}))
            continue
        students.append(Marked(paper, answers, mark_paper(record, paper, answers)))
        notices += _notices(students[-1])
    return ClassMarks(record, tuple(students), tuple(notices))


def _notices(marked: Marked) -> Iterable[Notice]:
    student = marked.paper.student
    for part, answer in marked.answers.items():
        result = marked.parts.get(part)
        if result is None:
            if answer:
                yield Notice("no such part", student, part, answer, "It is not on this paper.")
        elif result.verdict is Verdict.UNREADABLE:
            yield Notice("unreadable", student, part, answer, result.feedback)
        elif result.review:
            yield Notice("second look", student, part, answer, result.review)
