"""A student, as a roster lists them."""

from dataclasses import dataclass

MAX_STUDENTS = 20_000


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    email: str = ""
    seat: str = ""
    aliases: tuple[str, ...] = ()
    """Other ids by which a form or a gradebook may know this student, such as a login."""
