"""Brings the students of an LMS's course in before they launch. A roster never removes anyone."""

import logging
from contextlib import closing
from datetime import datetime, timedelta

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from problemsmith.records.student import Student
from problemsmith.web.lti import admission, signing_keys
from problemsmith.web.lti.calls import CallError
from problemsmith.web.lti.roster_service import MOST_SECONDS, fetch_students
from problemsmith.web.lti.services import Connector
from problemsmith.web.lti.tables import LmsRoster, Platform
from problemsmith.web.site import Site
from problemsmith.web.store import courses
from problemsmith.web.store.database import insert, session_on
from problemsmith.web.store.tables import Course, Member, Person, Role

_LOG = logging.getLogger(__name__)
_FRESH = timedelta(hours=1)
_LEASE = timedelta(seconds=2 * MOST_SECONDS)
_OUR_FAULT = "The roster could not be brought in. This site's log says why."
_STUDENTS_A_COMMIT = 50
"""SQLite has one writer at a time, and answers must not wait for a whole large class."""


def note_launch(db: Session, platform: Platform, course_id: int, url: str, now: datetime) -> None:
    """Keeps the address that an instructor's launch gave, and asks for a roster that is stale."""
    place = {"platform_id": platform.id, "url": url}
    new = insert(db, LmsRoster).values(course_id=course_id, **place, held_until=now)
    db.execute(new.on_conflict_do_update(index_elements=["course_id"], set_=place))
    stale = LmsRoster.fetched.is_(None) | (LmsRoster.fetched < now - _FRESH)
    db.execute(update(LmsRoster).filter_by(course_id=course_id).where(stale).values(due=now))


def departed(db: Session, roster: LmsRoster) -> list[Member]:
    """The students here whom the LMS no longer listed when it was last asked."""
    ids = set(roster.departed)
    return [each for each in courses.members(db, roster.course_id) if each.id in ids]


def fetch_due(site: Site) -> None:
    """Fetches each roster that has been asked for. Every worker runs this."""
    while True:
        with session_on(site.engine) as db:
            if not (roster := _claim(db, site.clock())):
                return
            course_id, asked = roster.course_id, roster.due
            try:
                outcome = _fetch(db, site, roster) | {"fetched": site.clock(), "fault": None}
            except CallError as error:
                _LOG.warning("A roster was not fetched. %s", error)
                outcome = {"fault": str(error)}
            except Exception:  # Left due, it would fail again unseen after every lease.
                _LOG.exception("A roster was not fetched.")
                db.rollback()
                outcome = {"fault": _OUR_FAULT}
            row = update(LmsRoster).filter_by(course_id=course_id)
            db.execute(row.values(**outcome, held_until=site.clock()))
            db.execute(row.filter_by(due=asked).values(due=None))  # a later request stays due
            db.commit()


def _claim(db: Session, now: datetime) -> LmsRoster | None:
    """Commits a lease. If this worker dies, another takes over when it runs out."""
    ready = (LmsRoster.due <= now, LmsRoster.held_until <= now)
    for course_id in db.scalars(
        select(LmsRoster.course_id).where(*ready).order_by(LmsRoster.due)
    ).all():
        lease = update(LmsRoster).filter_by(course_id=course_id).where(*ready)
        roster: LmsRoster | None = db.scalar(
            lease.values(held_until=now + _LEASE).returning(LmsRoster)
        )
        db.commit()
        if roster:
            return roster
    return None


def _fetch(db: Session, site: Site, roster: LmsRoster) -> dict[str, object]:
    platform = db.get_one(Platform, roster.platform_id)
    course = db.get_one(Course, roster.course_id)
    connector = Connector(platform, signing_keys.key_for(db, platform), site.clock)
    # These are read first, so that one who launches meanwhile is not thought to have left.
    known = _members_by_user(db, course, Role.STUDENT)
    db.commit()  # no connection is held while the LMS is waited for
    with closing(connector.calls):
        listed = fetch_students(connector, roster.url, admission.context_id(course))
    # Moodle lists a non-editing teacher as a learner, but launches them as an instructor.
    for user in _members_by_user(db, course, Role.INSTRUCTOR):
        listed.pop(user, None)
    uploaded = _already_uploaded(db, course, listed) - known.keys()
    for count, (user, student) in enumerate(listed.items(), 1):
        if user not in uploaded:
            admission.enrol_student(db, platform, course, user, student)
        if count % _STUDENTS_A_COMMIT == 0:
            db.commit()
    gone = [member_id for user, member_id in known.items() if user not in listed]
    return {"listed": len(listed), "uploaded": len(uploaded), "departed": gone}


def _members_by_user(db: Session, course: Course, role: Role) -> dict[str, int]:
    found = select(Person, Member.id).join(Member).where(Person.external.is_not(None))
    members = found.where(Member.course_id == course.id, Member.role == role)
    return {admission.user_id(person): member_id for person, member_id in db.execute(members)}


def _already_uploaded(db: Session, course: Course, listed: dict[str, Student]) -> set[str]:
    """The users whose student id is on an uploaded roster. Adding them would list them twice."""
    taken = {each.folded for each in courses.members(db, course.id) if each.link}
    return {user for user, student in listed.items() if student.id.casefold() in taken}
