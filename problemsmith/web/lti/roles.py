"""What an LMS's roles make of a person here."""

import re
from collections.abc import Iterable

from problemsmith.web.store.tables import Role

_IN_COURSE = re.compile(
    r"http://purl\.imsglobal\.org/vocab/lis/v2/membership(?:#(\w+)|/(\w+)#\w+)|(\w+)"
)
"""A role in the course, a sub-role of one, or the bare name that Moodle's rosters give."""
_TEACHING = frozenset({"Instructor", "Administrator", "TeachingAssistant"})


def role_in_course(roles: Iterable[str]) -> Role | None:
    """Only a role in this course counts: Canvas also names those held anywhere else.

    A sub-role counts as its principal role, so `Learner#Instructor` is a student.
    """
    matches = filter(None, map(_IN_COURSE.fullmatch, roles))
    held = {found[1] or found[2] or found[3] for found in matches}
    if held & _TEACHING:
        return Role.INSTRUCTOR
    return Role.STUDENT if "Learner" in held else None
