"""Who a launch's user is on this site, and in which course."""

import json

from sqlalchemy.orm import Session

from generator.language.message import Message
from problemsmith.records.student import Student
from problemsmith.web.lti.launches import Launch, RefusedError
from problemsmith.web.lti.tables import Platform
from problemsmith.web.store import courses, people
from problemsmith.web.store.tables import Member, Person, Role

_IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
_LONGEST = 200


def role_of(launch: Launch) -> Role:
    """Only a role in this course counts: Canvas also names those held anywhere else."""
    held = {role.removeprefix(_IN_COURSE) for role in launch.roles}
    if held & {"Instructor", "Administrator"}:
        return Role.INSTRUCTOR
    if "Learner" in held:
        return Role.STUDENT
    raise RefusedError(Message("site-launch-no-role"))


def admit(db: Session, platform: Platform, launch: Launch) -> tuple[Person, Member]:
    """An instructor is a separate person in each course.

    So their session opens no other course, and gives no rights where they are a student.
    """
    role = role_of(launch)
    teaches = role is Role.INSTRUCTOR
    if launch.deep_linking and not teaches:
        raise RefusedError(Message("site-launch-cannot-choose"))
    lms, place = [platform.issuer, platform.client_id], [launch.deployment, launch.context.id]
    title = _one_line(launch.context.title) or "Course"
    course = courses.external_course(db, json.dumps(lms + place), title, platform.timezone)
    course.title = _one_line(launch.context.title) or course.title
    user = [*lms, launch.sub]
    key = json.dumps(user + place if teaches else user)
    name, email = _one_line(launch.name), _one_line(launch.email)
    person = people.external_person(db, key, name, teaches)
    known_as = _one_line(launch.lis.person_sourcedid if launch.lis else None) or email or launch.sub
    student = None if teaches else Student(known_as, name, email)
    member = courses.enrol(db, course, person, role, student)
    if not member.active:
        raise RefusedError(Message("site-launch-taken-off"))
    return person, member


def user_id(person: Person) -> str:
    """Their id in their LMS, which is the third item of the key that `admit` made."""
    return str(json.loads(person.external or "")[2])


def _one_line(text: str | None) -> str:
    return " ".join((text or "").split())[:_LONGEST]
