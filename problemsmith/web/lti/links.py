"""Which assignment an LMS's activity opens."""

from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from problemsmith.web.lti import outbox, score_checker
from problemsmith.web.lti.launches import Launch
from problemsmith.web.lti.tables import Link, Platform
from problemsmith.web.store import assignments
from problemsmith.web.store.database import insert
from problemsmith.web.store.tables import Assignment, Submission


def assignment_named(db: Session, course_id: int, text: str | None) -> Assignment | None:
    """The assignment with this id, if it is in this course. A link may name any id."""
    return next((a for a in assignments.of_course(db, course_id) if str(a.id) == text), None)


def linked_assignment(db: Session, course_id: int, launch: Launch) -> Assignment | None:
    """The one that the link names, or else the one that an instructor chose for it here."""
    if named := assignment_named(db, course_id, launch.assignment):
        return named
    link = _stored(db, course_id, launch)
    return db.get(Assignment, link.assignment_id) if link else None


def bind(
    db: Session, platform: Platform, launch: Launch, assignment: Assignment, now: datetime
) -> None:
    """Ties the activity to the assignment. A new or changed column is sent all marks so far."""
    assert launch.link
    old = _stored(db, assignment.course_id, launch)
    line_item = launch.line_item or (old.line_item if old else None)
    title = launch.link.title or assignment.title
    readable = old.readable if old and not launch.line_item else launch.may_read_column
    if old and (old.assignment_id, old.line_item) == (assignment.id, line_item):
        if readable and not old.readable:
            score_checker.check_now(db, old, now)
        old.title, old.readable = title, readable
        return
    # An answer that is being written is either waited for here, or will find the link.
    for each in sorted({assignment.id, old.assignment_id if old else assignment.id}):
        assignments.lock(db, db.get_one(Assignment, each))
        db.execute(select(Submission.member_id).filter_by(assignment_id=each).with_for_update())
    place = {"course_id": assignment.course_id, "resource": launch.link.id}
    values = {"assignment_id": assignment.id, "line_item": line_item, "title": title}
    values["readable"] = readable
    new = insert(db, Link).values(platform_id=platform.id, **place, **values)
    made = new.on_conflict_do_update(index_elements=list(place), set_=values).returning(Link.id)
    link_id = db.execute(made).scalar_one()
    if line_item:
        outbox.enqueue_class(db, link_id, assignment, now)


def _stored(db: Session, course_id: int, launch: Launch) -> Link | None:
    assert launch.link
    return db.scalar(select(Link).filter_by(course_id=course_id, resource=launch.link.id))


def of_assignment(db: Session, assignment: Assignment) -> list[Link]:
    return list(db.scalars(select(Link).filter_by(assignment_id=assignment.id).order_by(Link.id)))
