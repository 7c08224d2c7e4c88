"""The list of students."""

from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.classfiles.sheets import read_sheet

MAX_STUDENTS = 20_000
ID_HEADINGS = ("studentid", "id", "idnumber", "studentnumber", "student", "username", "email")
_NAME_HEADINGS = ("name", "fullname", "studentname")


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    email: str = ""
    seat: str = ""
    aliases: tuple[str, ...] = ()
    """Other ids by which a form or a gradebook may know this student, such as a login."""


def read_roster(path: Path) -> list[Student]:
    sheet = read_sheet(
        path,
        lambda headings: any(each in (*ID_HEADINGS, *_NAME_HEADINGS) for each in headings),
        "Start with the line 'student,name'.",
    )
    names = sheet.column(*_NAME_HEADINGS)
    ids = sheet.column(*ID_HEADINGS, *_NAME_HEADINGS)
    students, seen = [], dict[str, Where]()
    for row in sheet.rows:
        student = Student(*(" ".join(row.cell(column).split()) for column in (ids, names)))
        if not student.id:
            raise InputError("this student has no id", "Fill it in.", row.where)
        first = seen.setdefault(student.id.casefold(), row.where)
        if first != row.where:
            cause = f"the id '{student.id}' is also on line {first.line}"
            raise InputError(cause, "Give each student one row and their own id.", row.where)
        students.append(student)
    if not 0 < len(students) <= MAX_STUDENTS:
        mend = f"List from 1 to {MAX_STUDENTS} below the headings."
        raise InputError(f"the roster has {len(students)} students", mend, Where(str(path)))
    return students


def numbered(copies: int) -> list[Student]:
    """Papers on which students write their own names."""
    return [Student(str(number), "") for number in range(1, copies + 1)]
