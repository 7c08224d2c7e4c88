"""The files that `grade` writes."""

from collections.abc import Iterator, Sequence

from grader.verdict import Verdict
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.files import Files
from problemsmith.marks.classmarks import ClassMarks


def result_files(marks: ClassMarks) -> Files:
    yield "marks.csv", csv_bytes(_marks(marks))
    yield "feedback.csv", csv_bytes(_feedback(marks))
    notices = ((n.kind, n.student, n.part, n.answer, n.note) for n in marks.notices)
    yield "review.csv", csv_bytes([("kind", "student", "part", "answer", "note"), *notices])


def _marks(marks: ClassMarks) -> Iterator[Sequence[object]]:
    """An unreadable answer's cell is left empty, as is an absent student's total."""
    labels = marks.record.labels()
    yield ("student", "name", "total", "max", *labels)
    for each in marks.students:
        read = {k: p.marks for k, p in each.parts.items() if p.verdict is not Verdict.UNREADABLE}
        who = (each.paper.student, each.paper.name)
        yield (*who, each.total, marks.record.exam.marks, *map(read.get, labels))


def _feedback(marks: ClassMarks) -> Iterator[Sequence[object]]:
    yield ("student", "part", "answer", "verdict", "marks", "max", "mistake", "feedback")
    for each in marks.students:
        for label, part in each.parts.items():
            typed = (each.paper.student, label, each.answers.get(label, ""))
            yield (*typed, part.verdict, part.marks, part.max_marks, part.mistake, part.feedback)
