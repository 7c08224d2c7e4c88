"""The stored form of a student's row of the roster."""

from problemsmith.records.schema.base import Stored


class Student(Stored, frozen=True):
    id: str = ""
    name: str = ""
    email: str = ""
    seat: str = ""
    aliases: tuple[str, ...] = ()
