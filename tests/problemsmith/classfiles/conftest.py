import io
import zipfile

import openpyxl
import pytest

from problemsmith.classfiles.responses import parse_responses
from problemsmith.exam.examfile import read_exam
from problemsmith.exam.issuing import issue
from problemsmith.marks.classmarks import mark_answers
from problemsmith.marks.matching import match
from problemsmith.records.student import Student

# Every paper has the keys 1a 8.247 kW, 1b 1500 W, 1c 82 % and 1d 12.5 m.
PROBLEM = """
title: Four numbers
statement: Double each of {{ a }}, {{ b }}, {{ c }} and {{ d }}.
quantities:
  a: {meaning: first power, unit: W}
  b: {meaning: second power, unit: W}
  c: {meaning: share, unit: "%"}
  d: {meaning: length, unit: m}
  p: {meaning: first total, unit: W}
  q: {meaning: second total, unit: W}
  r: {meaning: total share, unit: "%"}
  s: {meaning: total length, unit: m}
given: {a: 4123.5 W, b: 750 W, c: 41 %, d: 6.25 m}
laws:
  - {says: It doubles., equation: p = 2*a}
  - {says: It doubles., equation: q = 2*b}
  - {says: It doubles., equation: r = 2*c}
  - {says: It doubles., equation: s = 2*d}
ask:
  p: {unit: kW, tolerance: 1%}
  q: {unit: W, tolerance: 1%}
  r: {unit: "%", tolerance: 1%}
  s: {unit: m, tolerance: 1%EXTRA}
"""
CLASS = (
    Student("00123", "Zoë Müller", "zoe@example.edu", aliases=("zm1",)),
    Student("123456789", "Ann Lee", "ann@example.edu"),
    Student("S3", "Bo Chen", "bo@example.edu"),
)


class Outcome:
    def __init__(self, marks):
        self.totals = [each.total for each in marks.students]
        self.pending = [each.pending for each in marks.students]
        self.notices = marks.notices

    def notes(self, kind):
        return [notice.note for notice in self.notices if notice.kind == kind]


@pytest.fixture
def graded(write):
    """Marks a sheet, given as text or bytes, for a class that sat the problem above."""

    def grade(sheet, decimal=".", students=CLASS, repeats=None, extra=""):
        write("four.yaml", PROBLEM.replace("EXTRA", extra))
        exam = write("exam.yaml", f"title: T\nseed: 1\ndecimal: '{decimal}'\nquestions: four.yaml")
        record = issue(read_exam(exam).exam, students)
        data = sheet.encode() if isinstance(sheet, str) else sheet
        matched, notices = match(record, parse_responses(data, "f", record.labels()), repeats)
        answers = {student: row.answers for student, row in matched.items()}
        return Outcome(mark_answers(record, answers, notices=notices))

    return grade


@pytest.fixture
def xlsx():
    """A workbook's bytes from rows. A cell may be a pair of value and number format."""

    def build(rows, change=lambda book: None):
        book = openpyxl.Workbook()
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value, form = cell if isinstance(cell, tuple) else (cell, None)
                made = book.active.cell(line, column, value)
                if form:
                    made.number_format = form
        change(book)
        buffer = io.BytesIO()
        book.save(buffer)
        return buffer.getvalue()

    return build


@pytest.fixture
def rewritten():
    """A workbook with some of its first sheet's XML replaced."""

    def rewrite(book, old, new):
        buffer = io.BytesIO()
        with (
            zipfile.ZipFile(io.BytesIO(book)) as source,
            zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
        ):
            for name in source.namelist():
                content = source.read(name)
                if name.endswith("sheet1.xml"):
                    assert old.encode() in content
                    content = content.replace(old.encode(), new.encode(), 1)
                target.writestr(name, content)
        return buffer.getvalue()

    return rewrite
