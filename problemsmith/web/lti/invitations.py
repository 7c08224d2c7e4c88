"""The addresses by which an LMS may register itself. Each is for one LMS, once, for a few days."""

import hashlib
import secrets
from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.orm import Session

from generator.errors import InputError
from problemsmith.web import times
from problemsmith.web.lti import platforms
from problemsmith.web.lti.tables import PlatformInvitation

LIFE = timedelta(days=3)
MOST_TRIES = 20
_LEASE = timedelta(minutes=2)


def invite(
    db: Session, address: str, kind: str, origins: Sequence[str], timezone: str, now: datetime
) -> str:
    """Returns the secret part of the address. An earlier address for this LMS stops working."""
    if kind == "blackboard":
        raise InputError(
            "a Blackboard client id is shared by every school, so its deployment must be named",
            "Use lti-add --kind blackboard.",
        )
    allowed = platforms.safe_origins([address.strip(), *origins, *platforms.vendor_urls(kind)])
    zone = times.checked_zone(timezone)
    for earlier in db.scalars(select(PlatformInvitation)).all():
        if earlier.origins[0] == allowed[0]:
            db.delete(earlier)
    token = secrets.token_urlsafe(24)
    terms = {"kind": kind, "origins": allowed, "timezone": zone, "expires": now + LIFE}
    db.add(PlatformInvitation(digest=_digest(token), **terms, held_until=now, tries=0))
    return token


def _is_open(now: datetime) -> ColumnElement[bool]:
    return (PlatformInvitation.expires > now) & (PlatformInvitation.tries < MOST_TRIES)


def all_open(db: Session, now: datetime) -> list[PlatformInvitation]:
    found = select(PlatformInvitation).where(_is_open(now))
    return list(db.scalars(found.order_by(PlatformInvitation.expires)))


def find(db: Session, token: str, now: datetime) -> PlatformInvitation | None:
    return db.scalar(
        select(PlatformInvitation).filter_by(digest=_digest(token)).where(_is_open(now))
    )


def begin_try(db: Session, invitation: PlatformInvitation, now: datetime) -> bool:
    """Commits a lease, so that of two requests at once only one goes on."""
    row = update(PlatformInvitation).filter_by(digest=invitation.digest)
    free = row.where(_is_open(now), PlatformInvitation.held_until <= now)
    lease = free.values(held_until=now + _LEASE, tries=PlatformInvitation.tries + 1)
    taken = db.scalar(lease.returning(PlatformInvitation.digest))
    db.commit()
    return taken is not None


def end_failed_try(db: Session, digest: str, now: datetime) -> None:
    db.execute(update(PlatformInvitation).filter_by(digest=digest).values(held_until=now))
    db.commit()


def use_up(db: Session, digest: str) -> None:
    db.execute(delete(PlatformInvitation).filter_by(digest=digest))


def sweep(db: Session, now: datetime) -> None:
    db.execute(delete(PlatformInvitation).where(PlatformInvitation.expires < now))


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
