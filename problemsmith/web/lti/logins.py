"""A login is good once, for a few minutes, in the browser that began it.

The library keeps a nonce for a day and takes it any number of times, so ours are kept here.
"""

import hashlib
import secrets
from datetime import datetime, timedelta

from sqlalchemy import delete
from sqlalchemy.orm import Session

from problemsmith.web.lti.tables import Choice, Login, Platform

LIFE = timedelta(minutes=10)


def begin(db: Session, platform: Platform, now: datetime) -> str:
    """Returns the secret that the browser is to keep."""
    secret, nonce = secrets.token_urlsafe(24), secrets.token_urlsafe(24)
    db.add(Login(state=state_of(secret), nonce=nonce, platform_id=platform.id, expires=now + LIFE))
    return secret


def state_of(secret: str) -> str:
    """The state appears in addresses and logs, so it is a hash that hides the secret."""
    return hashlib.sha256(secret.encode()).hexdigest()[:32]


def take(db: Session, state: str, now: datetime) -> tuple[Platform, str] | None:
    """The platform and the nonce. Commits, so that of two workers only one gets them."""
    taking = delete(Login).where(Login.state == state, Login.expires > now)
    row = db.execute(taking.returning(Login.platform_id, Login.nonce)).first()
    db.commit()
    return (db.get_one(Platform, row.platform_id), row.nonce) if row else None


def sweep(db: Session, now: datetime) -> None:
    db.execute(delete(Login).where(Login.expires < now))
    db.execute(delete(Choice).where(Choice.expires < now))
