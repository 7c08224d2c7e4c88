"""Clears out what has expired. Any number of workers may do so at once."""

from datetime import datetime, timedelta

from sqlalchemy import delete, exists
from sqlalchemy.orm import Session

from problemsmith.web.store.tables import Invitation, Person, Practice, SignInCount

GUEST_LIFE = timedelta(days=400)
"""The longest that a browser keeps a cookie, and so a guest's way back to their progress."""
_UNTOUCHED_LIFE = timedelta(days=30)


def sweep(db: Session, now: datetime) -> None:
    db.execute(delete(SignInCount).where(SignInCount.ends < now))
    db.execute(delete(Invitation).where(Invitation.expires < now))
    untouched = (Practice.review.is_(None), Practice.started < now - _UNTOUCHED_LIFE)
    db.execute(delete(Practice).where(*untouched))
    recent = exists().where(Practice.person_id == Person.id, Practice.started > now - GUEST_LIFE)
    db.execute(delete(Person).where(Person.guest, ~recent))
