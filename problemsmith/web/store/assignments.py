"""Assignments, and the terms on which each student sits one."""

import secrets
from dataclasses import dataclass
from datetime import datetime

from msgspec.structs import replace
from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session

from generator.errors import InputError
from generator.model.parts import Part
from problemsmith.practice.attempts import has_options
from problemsmith.records import formats
from problemsmith.records.exam import Exam
from problemsmith.web.store import reservations, snapshots
from problemsmith.web.store.tables import (
    Assignment,
    Course,
    Extension,
    Member,
    Solutions,
    Submission,
)

MOST_ATTEMPTS = 20


@dataclass(frozen=True)
class Schedule:
    """What an instructor may change at any time."""

    title: str
    timezone: str
    opens: datetime
    due: datetime | None
    attempts: int = 3
    solutions: Solutions = Solutions.CLOSED
    reserved: bool = False


@dataclass(frozen=True)
class Terms:
    """An assignment's schedule for one student, at one moment."""

    due: datetime | None
    attempts: int
    extra: int
    has_opened: bool
    is_over: bool
    online: bool
    shows_solutions: bool

    @property
    def is_open(self) -> bool:
        return self.online and self.has_opened and not self.is_over

    @property
    def shows_questions(self) -> bool:
        """A paper that is sat in a hall is not on the site until it is over."""
        return self.has_opened and (self.online or self.is_over)

    def limit(self, part: Part) -> int:
        """A part with options has one attempt, or a student could try each option in turn."""
        return 1 if has_options(part) else self.attempts + self.extra


def terms(assignment: Assignment, extension: Extension | None, now: datetime) -> Terms:
    due = assignment.due
    if due and extension and extension.due:
        due = max(due, extension.due)
    shown = {Solutions.CLOSED: assignment.closes, Solutions.DUE: due, Solutions.NEVER: None}
    since = shown[Solutions(assignment.solutions)]
    return Terms(
        due,
        assignment.attempts,
        extension.attempts if extension else 0,
        has_opened=assignment.opens <= now,
        is_over=due is not None and now > due,
        online=assignment.online,
        shows_solutions=since is not None and now > since,
    )


def create(
    db: Session, course: Course, exam: Exam, schedule: Schedule, online: bool = True
) -> Assignment:
    """The seed is always a secret of our own: a student could guess `2026` and run `exam`."""
    exam = replace(exam, seed=secrets.token_hex(16))
    assignment = Assignment(
        course_id=course.id, exam=snapshots.save(db, formats.EXAM, exam), marks=exam.marks
    )
    assignment.online = online
    _apply_schedule(assignment, schedule)
    db.add(assignment)
    db.flush()
    _update_closing(db, assignment, exam)
    return assignment


def reschedule(db: Session, assignment: Assignment, schedule: Schedule) -> None:
    lock(db, assignment)
    _apply_schedule(assignment, schedule)
    _update_closing(db, assignment, exam_of(db, assignment))


def extend(
    db: Session, assignment: Assignment, member: Member, due: datetime | None, attempts: int
) -> None:
    """With neither a time nor attempts, the student's extension is withdrawn."""
    lock(db, assignment)
    if due and (assignment.due is None or due <= assignment.due):
        raise InputError("this is no later than the usual due time", "Choose a later time.")
    keys = {"assignment_id": assignment.id, "member_id": member.id}
    db.execute(delete(Extension).filter_by(**keys))
    if due or attempts:
        db.add(Extension(**keys, due=due, attempts=attempts))
    _update_closing(db, assignment, exam_of(db, assignment))


def remove(db: Session, assignment: Assignment) -> None:
    # Writing first locks the rows, and makes an answer that is being marked start again.
    db.execute(update(Submission).filter_by(assignment_id=assignment.id).values(version=-1))
    worked = select(Submission.member_id).filter_by(assignment_id=assignment.id)
    if db.scalar(worked.where(Submission.total.is_not(None)).limit(1)):
        raise InputError("students have answered this assignment", "Close it instead.")
    db.delete(assignment)


def lock(db: Session, assignment: Assignment) -> None:
    """Waits for any other instructor's change to it, and reads it afresh."""
    db.execute(update(Assignment).filter_by(id=assignment.id).values(marks=Assignment.marks))
    db.refresh(assignment)


def _apply_schedule(assignment: Assignment, schedule: Schedule) -> None:
    if schedule.due and schedule.due <= schedule.opens:
        raise InputError("it would be due before it opens", "Change one of the two times.")
    for name, value in vars(schedule).items():
        setattr(assignment, name, value)


def _update_closing(db: Session, assignment: Assignment, exam: Exam) -> None:
    """Works out when the last student is due, and what stays out of practice until then."""
    latest = db.scalar(select(func.max(Extension.due)).filter_by(assignment_id=assignment.id))
    due = assignment.due
    assignment.closes = max(due, latest) if due and latest else due
    reservations.reserve_problems(db, assignment, exam)


def exam_of(db: Session, assignment: Assignment) -> Exam:
    return snapshots.load(db, formats.EXAM, assignment.exam)


def of_course(db: Session, course_id: int) -> list[Assignment]:
    found = select(Assignment).filter_by(course_id=course_id)
    return list(db.scalars(found.order_by(Assignment.opens.desc(), Assignment.id.desc())))


def extensions(db: Session, assignment: Assignment) -> dict[int, Extension]:
    found = db.scalars(select(Extension).filter_by(assignment_id=assignment.id))
    return {each.member_id: each for each in found}
