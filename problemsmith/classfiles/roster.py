"""The list of students."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

from generator.errors import InputError, Where
from generator.source.text import read_bytes
from problemsmith.classfiles.ids import KEEP_AS_TEXT, is_rounded
from problemsmith.classfiles.people import Columns, heading_count
from problemsmith.classfiles.rows import MAX_BYTES, Row
from problemsmith.classfiles.sheets import find_sheet
from problemsmith.records.student import Student

MAX_STUDENTS = 20_000
_MAX_LENGTH = 200
_FOOTER = re.compile(r"(?i)(?:total|count|average)(?:$|:| students| \d)|\d+ (?:students|rows)\b|# ")


def read_roster(path: Path) -> list[Student]:
    return parse_roster(read_bytes(path, MAX_BYTES), str(path))


def parse_roster(data: bytes, file: str) -> list[Student]:
    sheet = find_sheet(data, file, heading_count, "Start with the line 'student,name'.")
    columns = Columns(sheet)
    for column in columns.ids:
        sheet.column(sheet.headings[column])  # refuses a heading that appears twice
    rows = columns.rows()
    if not 0 < len(rows) <= MAX_STUDENTS:
        mend = f"List from 1 to {MAX_STUDENTS:,} below the headings."
        raise InputError(f"the roster has {len(rows):,} students", mend, Where(file))
    # A paper's code is no id for a roster, since it changes from one exam to the next.
    ids = [at for at in columns.ids if at not in columns.of("code")]
    if not any(row.cell(at) for row in rows for at in ids):
        ids = []
    students, seen = [], dict[str, Where]()
    for row in rows:
        student = _student(columns, row, ids)
        first = seen.setdefault(student.id.casefold(), row.where)
        if first != row.where:
            cause = f"the {'id' if ids else 'name'} '{student.id}' is also on line {first.line}"
            raise InputError(cause, "Give each student one row and their own id.", row.where)
        students.append(student)
    uses = Counter(alias for student in students for alias in student.aliases)
    return [replace(s, aliases=tuple(a for a in s.aliases if uses[a] == 1)) for s in students]


def _student(columns: Columns, row: Row, ids: list[int]) -> Student:
    person = columns.person(row)
    given = {
        at: text for at, text in zip(columns.ids, person.ids, strict=True) if at in ids and text
    }
    student_id = next(iter(given.values()), "") if ids else person.name
    if not student_id:
        raise InputError("this row has no student id", "Fill it in, or remove the row.", row.where)
    if fault := row.faults.get(next(iter(given), -1)):
        raise InputError(f"the id '{student_id}' is damaged: {fault}", KEEP_AS_TEXT, row.where)
    if is_rounded(student_id):
        raise InputError(
            f"a spreadsheet has rounded the id to {student_id}", KEEP_AS_TEXT, row.where
        )
    if _FOOTER.match(student_id):
        raise InputError(
            f"'{student_id}' looks like a note, not a student", "Remove the row.", row.where
        )
    if max(len(student_id), len(person.name)) > _MAX_LENGTH or any(
        re.search(r"\n.*[,;\t]", row.cell(at))
        for at in (*ids, *columns.of("name", "first", "last"))
    ):
        cause = "this id or name is too long, or runs on into the next row"
        raise InputError(cause, "Check the row's quotes.", row.where)
    if re.search(r"[\x00-\x1f\x7f-\x9f]", student_id + person.name):
        raise InputError("this id or name holds a control character", "Type it again.", row.where)
    email = columns.text(row, "email")
    others = (
        text for text in given.values() if text not in (student_id, email) and not is_rounded(text)
    )
    return Student(
        student_id, person.name, email, columns.text(row, "seat"), tuple(dict.fromkeys(others))
    )


def numbered(copies: int) -> list[Student]:
    """Papers on which students write their own names."""
    return [Student(str(number), "") for number in range(1, copies + 1)]
