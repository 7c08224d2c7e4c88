"""The marks as spreadsheets."""

from collections.abc import Iterator, Sequence

from problemsmith.classfiles.writing import csv_bytes
from problemsmith.exam import filenames
from problemsmith.marks.classmarks import ClassMarks
from problemsmith.records.exam import step_label


def result_files(marks: ClassMarks) -> Iterator[tuple[str, bytes]]:
    yield filenames.MARKS, csv_bytes(_marks(marks))
    yield filenames.VERDICTS, csv_bytes(_feedback(marks))
    notices = ((n.kind, n.student, n.part, n.answer, n.note) for n in marks.notices)
    yield filenames.REVIEW, csv_bytes([("kind", "student", "part", "answer", "note"), *notices])


def _marks(marks: ClassMarks) -> Iterator[Sequence[object]]:
    """An unreadable answer's cell is left empty, as is an absent student's total."""
    labels = marks.record.labels()
    yield ("student", "name", "total", "max", *labels)
    for each in marks.students:
        pending = each.pending
        read = {own: part.marks for own, part in each.parts.items() if own not in pending}
        who = (each.paper.student, each.paper.name)
        yield (*who, each.total, marks.record.exam.marks, *map(read.get, labels))


def _feedback(marks: ClassMarks) -> Iterator[Sequence[object]]:
    columns = ("verdict", "marks", "max", "mistake", "feedback", "automatic", "ruling")
    yield ("student", "part", "answer", *columns)
    for each in marks.students:
        for label, part in each.parts.items():
            # What a step earns is in its part's row, so that the marks still add up to the total.
            for index, step in enumerate(part.working):
                yield (
                    *(each.paper.student, step_label(label, index), step.typed, step.verdict),
                    *(None, None, step.mistake, step.feedback, None, None),
                )
            yield (
                *(each.paper.student, label, each.answers.get(label, "")),
                *(part.verdict, part.marks, part.max_marks, part.mistake, part.feedback),
                *(each.automatic[label].marks, each.rulings.get(label)),
            )
