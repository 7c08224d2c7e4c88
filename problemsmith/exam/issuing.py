"""Gives each student a paper."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from msgspec.structs import replace

from generator import seeded
from generator.errors import InputError
from grader.passable import require_passable
from problemsmith.exam.assigning_variants import VariantAssigner, draw_question
from problemsmith.exam.picks import pick
from problemsmith.records.exam import Exam, Paper, Record
from problemsmith.records.student import Student

__all__ = ["add_students", "draw_question", "issue", "variant_code"]

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
"""No 0, 1, I, L, O or U, which are misread by hand."""

Track = Callable[[Sequence[Student]], Iterable[Student]]


def issue(exam: Exam, students: Iterable[Student], track: Track = iter) -> Record:
    return add_students(Record(exam, ()), students, track)


def add_students(record: Record, students: Iterable[Student], track: Track = iter) -> Record:
    """The record with a paper for each of these at its end. No earlier paper changes."""
    exam, new = record.exam, list(students)
    ids = Counter(map(str.casefold, [*(p.student for p in record.papers), *(s.id for s in new)]))
    if twice := next((student.id for student in new if ids[student.id.casefold()] > 1), None):
        raise InputError(f"'{twice}' already has a paper", "Give each student their own id.")
    assigner = VariantAssigner(record, [student.seat for student in new])
    codes = {paper.code for paper in record.papers}
    for student in track(new):
        code = variant_code(exam.seed, exam.cover.title, student.id)
        while code in codes:
            code = variant_code(code)
        codes.add(code)
        known = (student.seat, student.email, student.aliases)
        assigner.add_paper(
            Paper(student.id, student.name, code, (), *known), pick(exam, student.id)
        )
    for paper in assigner.papers[len(record.papers) :]:
        for question in paper.questions:
            require_passable(record.variant(question))
    return replace(record, papers=tuple(assigner.papers))


def variant_code(*key: object) -> str:
    number, base = seeded.integer("code", *key), len(_CODE_LETTERS)
    # A leading letter keeps a spreadsheet from reading a code such as 23E456 as a number.
    first = _CODE_LETTERS[8 + number % (base - 8)]
    return first + "".join(_CODE_LETTERS[number // base**place % base] for place in range(1, 6))
