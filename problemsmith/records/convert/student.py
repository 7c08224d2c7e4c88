"""To and from the stored form of a student's row of the roster."""

from problemsmith.records.schema import student as schema
from problemsmith.records.student import Student


def store_student(student: Student) -> schema.Student:
    return schema.Student(
        id=student.id,
        name=student.name,
        email=student.email,
        seat=student.seat,
        aliases=student.aliases,
    )


def load_student(stored: schema.Student) -> Student:
    return Student(
        id=stored.id, name=stored.name, email=stored.email, seat=stored.seat, aliases=stored.aliases
    )
