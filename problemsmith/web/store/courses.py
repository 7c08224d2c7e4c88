"""Courses, and who is in them."""

import secrets
from collections.abc import Iterable
from dataclasses import replace

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from generator.errors import InputError
from problemsmith.classfiles.returning import stored_ids
from problemsmith.records import formats
from problemsmith.records.student import MAX_STUDENTS, Student
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Course, Member, Person, Role


def create(db: Session, instructor: Person, title: str, timezone: str) -> Course:
    db.add(course := Course(title=title, timezone=timezone))
    db.flush()
    enrol(db, course, instructor, Role.INSTRUCTOR)
    return course


def external_course(db: Session, key: str, title: str, timezone: str = "UTC") -> Course:
    """The course that another system knows by `key`, made on first sight."""
    insert_new(db, Course, external=key, title=title, timezone=timezone)
    return db.scalars(select(Course).filter_by(external=key)).one()


def enrol(
    db: Session, course: Course, person: Person, role: Role, student: Student | None = None
) -> Member:
    """Adds the person to the course, or brings their role and name up to date.

    A student's id never changes, since their papers carry it. If it is taken, they get another.
    """
    wanted = student.id if student and student.id else person.login or f"person-{person.id}"
    for label in (wanted, f"{wanted}-{person.id}", f"person-{secrets.token_hex(4)}"):
        folded = label.casefold() if role is Role.STUDENT else None
        keys = {"course_id": course.id, "person_id": person.id}
        insert_new(db, Member, **keys, role=role, student=label, folded=folded, name=person.name)
        if member := db.scalar(select(Member).filter_by(**keys)):
            break
    assert member
    member.role, member.name = role, person.name
    if role is Role.STUDENT:
        member.folded = member.student.casefold()
    if student:
        _update_details(member, student)
    return member


def add_students(db: Session, course: Course, roster: Iterable[Student]) -> tuple[int, int]:
    """Returns how many were new, and how many known. Nobody is removed, and old links work."""
    # This changes nothing, but locks the course, so that two uploads take turns.
    db.execute(update(Course).filter_by(id=course.id).values(title=Course.title))
    known = {each.folded: each for each in members(db, course.id, removed=True)}
    students = list(roster)
    listed = {key: formats.STUDENT.decode(m.details or b"{}") for key, m in known.items() if key}
    earlier_ids = stored_ids(students, listed)
    new = kept = 0
    for student in students:
        if member := known.get(earlier_ids.get(student.id, student.id.casefold())):
            kept += 1
            member.active = True
        else:
            new += 1
            db.add(person := Person())
            db.flush()
            member = Member(course_id=course.id, person_id=person.id, role=Role.STUDENT, name="")
            member.student, member.folded, member.link = (
                student.id,
                student.id.casefold(),
                _new_link(),
            )
            db.add(member)
            known[member.folded] = member
        _update_details(member, student)
        db.get_one(Person, member.person_id).name = member.name or member.student
    if len(known) > MAX_STUDENTS:
        raise InputError(f"a course takes at most {MAX_STUDENTS} students", "Split it.")
    return new, kept


def _update_details(member: Member, student: Student) -> None:
    """Where the new roster row is blank, the member keeps what they had."""
    member.name = student.name or member.name
    known = formats.STUDENT.decode(member.details or b"{}")
    merged = Student(
        student.id or known.id,
        student.name or known.name,
        student.email or known.email,
        student.seat or known.seat,
        student.aliases or known.aliases,
    )
    member.details = formats.STUDENT.encode(merged)


def as_student(member: Member) -> Student:
    """An id that a later roster gave them becomes an alias, so that a gradebook may use it."""
    listed = formats.STUDENT.decode(member.details)
    aliases = listed.aliases
    if member.link and listed.id.casefold() not in ("", member.student.casefold()):
        aliases = (listed.id, *aliases)
    return replace(listed, id=member.student, name=member.name, aliases=aliases)


def renew_link(db: Session, member: Member) -> None:
    """The old link stops working, and whoever came in by it is signed out."""
    member.link = _new_link()
    db.get_one(Person, member.person_id).epoch += 1


def _new_link() -> str:
    return secrets.token_urlsafe(18)


def with_link(db: Session, token: str) -> Member | None:
    return db.scalar(select(Member).filter_by(link=token, active=True))


def membership(db: Session, course_id: int, person_id: int, role: Role) -> Member | None:
    keys = {"course_id": course_id, "person_id": person_id, "role": role}
    return db.scalar(select(Member).filter_by(**keys, active=True))


def memberships(db: Session, person: Person, role: Role) -> list[Member]:
    found = select(Member).filter_by(person_id=person.id, role=role, active=True)
    return list(db.scalars(found.order_by(Member.id.desc())))


def members(
    db: Session, course_id: int, role: Role = Role.STUDENT, removed: bool = False
) -> list[Member]:
    found = select(Member).filter_by(course_id=course_id, role=role).order_by(Member.id)
    return list(db.scalars(found if removed else found.filter_by(active=True)))
