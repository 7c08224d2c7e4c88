"""The marks that an LMS is owed. A row is written in the transaction that changes the total.

Three things keep an old score from replacing a newer one. A row holds only the latest total.
One worker at a time has its lease. And each sending is stamped at least a second after the one
before, so an LMS refuses a request that was overtaken on its way.
"""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, bindparam, case, func, literal, or_, select, update
from sqlalchemy.orm import Session

from problemsmith.web.lti.tables import Link, Score
from problemsmith.web.store.database import insert
from problemsmith.web.store.submissions import TotalChanged
from problemsmith.web.store.tables import (
    Assignment,
    Extension,
    Member,
    Person,
    Submission,
    UtcDateTime,
)

LEASE = timedelta(minutes=2)
_GAP = timedelta(seconds=1)
"""Moodle compares timestamps in whole seconds, and answers 409 to an equal one."""
_BEFORE_CHECK = timedelta(seconds=30)
"""An LMS may take a moment to put a score in its gradebook."""
_FIRST_WAIT = timedelta(seconds=5)
_LONGEST_WAIT = timedelta(minutes=15)
_LONGEST_WAIT_IF_REFUSED = timedelta(hours=6)
_LMS_MEMBERS = select(Member.id).join(Person).where(Person.external.is_not(None))
# Built once, since every answer on the site runs it.
_GRADED_LINKS = select(Link.id).where(
    Link.assignment_id == bindparam("assignment"), Link.line_item.is_not(None)
)


@dataclass(frozen=True)
class LeasedScore:
    """A score as it stood when its lease was taken."""

    link_id: int
    member_id: int
    total: float | None
    out_of: float
    revision: int
    failures: int
    stamp: datetime


def enqueue(db: Session, change: TotalChanged) -> None:
    links = db.connection().scalars(_GRADED_LINKS, {"assignment": change.assignment_id}).all()
    if links and db.scalar(_LMS_MEMBERS.where(Member.id == change.member_id)):
        for link_id in links:
            _upsert(db, link_id, change)


def enqueue_class(db: Session, link_id: int, assignment: Assignment, now: datetime) -> None:
    """Queues every total. Marks that the column has from another assignment are withdrawn."""
    totals: dict[int, float | None] = dict.fromkeys(
        db.scalars(select(Score.member_id).filter_by(link_id=link_id))
    )
    marked = select(Submission.member_id, Submission.total).where(
        Submission.assignment_id == assignment.id,
        Submission.total.is_not(None),
        Submission.member_id.in_(_LMS_MEMBERS.where(Member.course_id == assignment.course_id)),
    )
    totals |= {row.member_id: row.total for row in db.execute(marked)}
    for member_id, total in totals.items():
        _upsert(db, link_id, TotalChanged(assignment.id, member_id, total, assignment.marks, now))


def _upsert(db: Session, link_id: int, change: TotalChanged) -> None:
    key = {"link_id": link_id, "member_id": change.member_id}
    values = {"total": change.total, "out_of": change.out_of, "due": change.at}
    new = insert(db, Score).values(**key, **values, revision=0, held_until=change.at, failures=0)
    again = {**values, "revision": Score.revision + 1}
    db.execute(new.on_conflict_do_update(index_elements=list(key), set_=again))


def claim(
    db: Session, now: datetime, skip_platforms: Collection[int], skip_links: Collection[int]
) -> LeasedScore | None:
    """Commits a lease on one score that is due, passing over these platforms and links.

    A mark from paper waits until the site would show it to the student.
    """
    ready = (Score.due <= now, Score.held_until <= now)
    own_extension = (Extension.assignment_id == Assignment.id) & (
        Extension.member_id == Score.member_id
    )
    is_over = (Assignment.due < now) & (func.coalesce(Extension.due, Assignment.due) < now)
    waiting = (
        select(Score.link_id, Score.member_id)
        .join(Link, Link.id == Score.link_id)
        .join(Assignment, Assignment.id == Link.assignment_id)
        .outerjoin(Extension, own_extension)
        .where(*ready, or_(Assignment.online, is_over))
        .where(Link.platform_id.not_in(skip_platforms), Link.id.not_in(skip_links))
        .order_by(Score.due)
    )
    while found := db.execute(waiting.limit(1)).first():
        lease = update(Score).filter_by(**found._asdict()).where(*ready)
        lease = lease.values(held_until=now + LEASE, stamp=now)
        columns = (Score.total, Score.out_of, Score.revision, Score.failures)
        row = db.execute(lease.returning(*columns)).first()
        db.commit()
        if row:
            return LeasedScore(**found._asdict(), **row._asdict(), stamp=now)
    return None


def delivered(db: Session, score: LeasedScore, now: datetime, read_back: bool) -> None:
    check = {"check_due": now + _BEFORE_CHECK if read_back else None, "shown_instead": None}
    held = score.stamp + _GAP
    _record_outcome(db, score, now, None, failures=0, fault=None, held_until=held, **check)


def failed(
    db: Session, score: LeasedScore, now: datetime, fault: str, refused: bool, in_doubt: bool
) -> None:
    """Schedules another try. A request `in_doubt` may still arrive, so its lease stays."""
    longest = _LONGEST_WAIT_IF_REFUSED if refused else _LONGEST_WAIT
    due = now + min(_FIRST_WAIT * 2 ** min(score.failures, 20), longest)
    held = score.stamp + (LEASE if in_doubt else _GAP)
    _record_outcome(db, score, now, due, failures=score.failures + 1, fault=fault, held_until=held)


def _record_outcome(
    db: Session, score: LeasedScore, now: datetime, due: datetime | None, **values: object
) -> None:
    """Commits. A total that has changed meanwhile stays due."""
    row = update(Score).filter_by(link_id=score.link_id, member_id=score.member_id)
    then = case((Score.revision == score.revision, literal(due, UtcDateTime)), else_=Score.due)
    ours = row.filter_by(stamp=score.stamp).values(due=then, **values)
    if not db.scalar(ours.returning(Score.link_id)):
        # The lease ran out, so this request may have landed after another worker's.
        db.execute(row.values(due=now, revision=Score.revision + 1))
    db.commit()


def send_now(db: Session, link: Link, now: datetime, everyone: bool) -> None:
    rows = update(Score).filter_by(link_id=link.id)
    rows = rows if everyone else rows.where(Score.due.is_not(None))
    db.execute(rows.values(due=now, revision=Score.revision + 1))


def scores(db: Session, link: Link) -> list[tuple[Score, Member]]:
    """Those that fail come first, then those that wait, then those that the LMS does not show."""
    found = select(Score, Member).join(Member).where(Score.link_id == link.id)
    ordered = found.order_by(
        Score.fault.is_(None), Score.due.is_(None), Score.shown_instead.is_(None), Member.name
    )
    return [(score, member) for score, member in db.execute(ordered)]


def undelivered(db: Session, which: ColumnElement[bool]) -> tuple[int, int]:
    """How many scores for these links are not yet delivered, and how many have failed."""
    counts = select(func.count(Score.due), func.count(Score.fault)).join(Link)
    waiting, failing = db.execute(counts.where(which)).one()
    return waiting, failing
