"""Who an LMS's user is on this site, and in which course."""

import json
import re

from sqlalchemy.orm import Session

from generator.language.message import Message
from problemsmith.records.student import Student
from problemsmith.web.lti.launches import Launch, RefusedError
from problemsmith.web.lti.roles import role_in_course
from problemsmith.web.lti.tables import Platform
from problemsmith.web.store import courses, people
from problemsmith.web.store.tables import Course, Member, Person, Role

_LONGEST = 200
_VARIABLE = re.compile(r"\$[A-Za-z]\w*(\.\w+)+")
"""Where an LMS has no value it may send the variable's name, such as `$Person.sourcedId`."""


def admit(db: Session, platform: Platform, launch: Launch) -> Member:
    """An instructor is a separate person in each course.

    So their session opens no other course, and gives no rights where they are a student.
    """
    if not (role := role_in_course(launch.roles)):
        raise RefusedError(Message("site-launch-no-role"))
    if launch.deep_linking and role is Role.STUDENT:
        raise RefusedError(Message("site-launch-cannot-choose"))
    lms, place = [platform.issuer, platform.client_id], [launch.deployment, launch.context.id]
    title = _value(launch.context.title)
    course = courses.external_course(
        db, json.dumps(lms + place), title or "Course", platform.timezone
    )
    course.title = title or course.title
    if role is Role.STUDENT:
        number = launch.lis.person_sourcedid if launch.lis else None
        student = as_student(launch.sub, number, launch.name, launch.email)
        member = enrol_student(db, platform, course, launch.sub, student)
    else:
        key = json.dumps([*lms, launch.sub, *place])
        person = people.external_person(db, key, _value(launch.name), teaches=True)
        member = courses.enrol(db, course, person, role)
    if not member.active:
        raise RefusedError(Message("site-launch-taken-off"))
    return member


def as_student(user: str, number: str | None, name: str | None, email: str | None) -> Student:
    """`user` is their id in the LMS, and `number` their student number."""
    return Student(_value(number) or _value(email) or user, _value(name), _value(email))


def enrol_student(
    db: Session, platform: Platform, course: Course, user: str, student: Student
) -> Member:
    """A launch and a roster that name the same user find the same member."""
    key = json.dumps([platform.issuer, platform.client_id, user])
    person = people.external_person(db, key, student.name)
    return courses.enrol(db, course, person, Role.STUDENT, student)


def user_id(person: Person) -> str:
    """Their id in their LMS, which is the third item of their key."""
    return str(json.loads(person.external or "")[2])


def context_id(course: Course) -> str:
    """Its id in its LMS, which is the last item of its key."""
    return str(json.loads(course.external or "")[-1])


def _value(text: str | None) -> str:
    line = " ".join((text or "").split())[:_LONGEST]
    return "" if _VARIABLE.fullmatch(line) else line
