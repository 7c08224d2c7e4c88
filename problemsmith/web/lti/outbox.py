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
from problemsmith.web.store.tables import Assignment, Extension, Member, Moment, Person, Submission

LEASE = timedelta(minutes=2)
_GAP = timedelta(seconds=1)
"""Moodle compares timestamps in whole seconds, and answers 409 to an equal one."""
_FIRST_WAIT = timedelta(seconds=5)
_LONGEST_WAIT = timedelta(minutes=15)
_LONGEST_WAIT_IF_REFUSED = timedelta(hours=6)
_FROM_LMS = select(Member.id).join(Person).where(Person.external.is_not(None))
# Built once, since every answer on the site runs it.
_GRADED = select(Link.id).where(
    Link.assignment_id == bindparam("assignment"), Link.line_item.is_not(None)
)


@dataclass(frozen=True)
class Parcel:
    """A score as it stood when its lease was taken."""

    link_id: int
    member_id: int
    total: float | None
    out_of: float
    revision: int
    failures: int
    stamp: datetime


def enqueue(db: Session, change: TotalChanged) -> None:
    links = db.connection().scalars(_GRADED, {"assignment": change.assignment_id}).all()
    if links and db.scalar(_FROM_LMS.where(Member.id == change.member_id)):
        for link_id in links:
            _put(db, link_id, change)


def enqueue_class(db: Session, link_id: int, assignment: Assignment, now: datetime) -> None:
    """What the column was sent for another assignment is withdrawn."""
    totals: dict[int, float | None] = dict.fromkeys(
        db.scalars(select(Score.member_id).filter_by(link_id=link_id))
    )
    marked = select(Submission.member_id, Submission.total).where(
        Submission.assignment_id == assignment.id,
        Submission.total.is_not(None),
        Submission.member_id.in_(_FROM_LMS.where(Member.course_id == assignment.course_id)),
    )
    totals |= {row.member_id: row.total for row in db.execute(marked)}
    for member_id, total in totals.items():
        _put(db, link_id, TotalChanged(assignment.id, member_id, total, assignment.marks, now))


def _put(db: Session, link_id: int, change: TotalChanged) -> None:
    key = {"link_id": link_id, "member_id": change.member_id}
    told = {"total": change.total, "out_of": change.out_of, "due": change.at}
    new = insert(db, Score).values(**key, **told, revision=0, held_until=change.at, failures=0)
    again = {**told, "revision": Score.revision + 1}
    db.execute(new.on_conflict_do_update(index_elements=list(key), set_=again))


def claim(db: Session, now: datetime, but_not: Collection[int] = ()) -> Parcel | None:
    """Commits a lease on a score that is due, to any platform `but_not` these.

    A mark from paper waits until the site would show it to the student.
    """
    ready = (Score.due <= now, Score.held_until <= now)
    own = (Extension.assignment_id == Assignment.id) & (Extension.member_id == Score.member_id)
    is_over = (Assignment.due < now) & (func.coalesce(Extension.due, Assignment.due) < now)
    waiting = (
        select(Score.link_id, Score.member_id)
        .join(Link, Link.id == Score.link_id)
        .join(Assignment, Assignment.id == Link.assignment_id)
        .outerjoin(Extension, own)
        .where(*ready, Link.platform_id.not_in(but_not), or_(Assignment.online, is_over))
        .order_by(Score.due)
    )
    while found := db.execute(waiting.limit(1)).first():
        lease = update(Score).filter_by(**found._asdict()).where(*ready)
        lease = lease.values(held_until=now + LEASE, stamp=now)
        columns = (Score.total, Score.out_of, Score.revision, Score.failures)
        row = db.execute(lease.returning(*columns)).first()
        db.commit()
        if row:
            return Parcel(**found._asdict(), **row._asdict(), stamp=now)
    return None


def delivered(db: Session, parcel: Parcel, now: datetime) -> None:
    _settle(db, parcel, now, None, failures=0, fault=None, held_until=parcel.stamp + _GAP)


def failed(
    db: Session, parcel: Parcel, now: datetime, fault: str, refused: bool, in_doubt: bool
) -> None:
    """Nothing is given up. A request that is `in_doubt` may still land, so its lease stays."""
    longest = _LONGEST_WAIT_IF_REFUSED if refused else _LONGEST_WAIT
    due = now + min(_FIRST_WAIT * 2 ** min(parcel.failures, 20), longest)
    held = parcel.stamp + (LEASE if in_doubt else _GAP)
    _settle(db, parcel, now, due, failures=parcel.failures + 1, fault=fault, held_until=held)


def _settle(
    db: Session, parcel: Parcel, now: datetime, due: datetime | None, **values: object
) -> None:
    """Commits. A total that has changed meanwhile stays due."""
    row = update(Score).filter_by(link_id=parcel.link_id, member_id=parcel.member_id)
    then = case((Score.revision == parcel.revision, literal(due, Moment)), else_=Score.due)
    ours = row.filter_by(stamp=parcel.stamp).values(due=then, **values)
    if not db.scalar(ours.returning(Score.link_id)):
        # The lease ran out, so this request may have landed after another worker's.
        db.execute(row.values(due=now, revision=Score.revision + 1))
    db.commit()


def hasten(db: Session, link: Link, now: datetime, everyone: bool) -> None:
    rows = update(Score).filter_by(link_id=link.id)
    rows = rows if everyone else rows.where(Score.due.is_not(None))
    db.execute(rows.values(due=now, revision=Score.revision + 1))


def scores(db: Session, link: Link) -> list[tuple[Score, Member]]:
    """Those that fail come first, and then those that wait."""
    found = select(Score, Member).join(Member).where(Score.link_id == link.id)
    ordered = found.order_by(Score.fault.is_(None), Score.due.is_(None), Member.name)
    return [(score, member) for score, member in db.execute(ordered)]


def owed(db: Session, which: ColumnElement[bool]) -> tuple[int, int]:
    """How many scores for these links are not yet delivered, and how many have failed."""
    counts = select(func.count(Score.due), func.count(Score.fault)).join(Link)
    waiting, failing = db.execute(counts.where(which)).one()
    return waiting, failing
