"""Moves each LMS to this site's newest key, once it has been seen to accept that key.

No fixed delay would do. An LMS keeps our key set for as long as it likes, and one that was given
a pasted key learns of another only when its administrator pastes that too.
"""

from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from problemsmith.web.lti import platforms, signing_keys
from problemsmith.web.lti.calls import CallError
from problemsmith.web.lti.scopes import SCORE_SCOPE
from problemsmith.web.lti.services import Connector
from problemsmith.web.lti.tables import Platform, SigningKey

_NOTICE = timedelta(hours=1)
"""Time for all of an LMS's servers to learn of a key, since a trial reaches only one of them."""


def advance_all(db: Session, now: datetime) -> None:
    """Commits."""
    for platform in platforms.find(db):
        if platform.key_number is not None:
            advance(db, platform, now)
    signing_keys.sweep(db, now)
    db.commit()


def advance(db: Session, platform: Platform, now: datetime) -> SigningKey:
    """Returns the key to sign with. If there is a newer one, this commits and asks the LMS."""
    present, newest = signing_keys.key_for(db, platform), signing_keys.newest(db)
    if present.number == newest.number:
        return present
    db.commit()  # no connection is held while the LMS is waited for
    if now - newest.made < _NOTICE and _accepts(platform, present, now):
        return present
    if not _accepts(platform, newest, now):
        return present
    platform.key_number = newest.number
    db.commit()
    return newest


def _accepts(platform: Platform, key: SigningKey, now: datetime) -> bool:
    """Asks for an access token, which changes nothing in the LMS."""
    connector = Connector(platform, key, lambda: now)
    try:
        connector.token(SCORE_SCOPE)
    except CallError:
        return False
    finally:
        connector.calls.close()
    return True
