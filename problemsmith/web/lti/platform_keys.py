"""The public keys of each LMS. Workers share them in the database."""

from datetime import datetime, timedelta
from typing import Any

import msgspec
from sqlalchemy.orm import Session

from problemsmith.web.lti.calls import CallError, LmsSession
from problemsmith.web.lti.tables import Platform

_KEY_SET_LIFE = timedelta(hours=1)
_WAIT_AFTER_A_MISS = timedelta(seconds=10)
"""Anyone can post a message with a made-up key id, and must not make us fetch for each."""


class _KeySet(msgspec.Struct):
    keys: list[dict[str, Any]]


def platform_key(db: Session, platform: Platform, kid: str, now: datetime) -> dict[str, Any] | None:
    """Commits. An unknown id fetches the set again, since the LMS may have changed its keys."""
    known = _key_with_id(platform.keys, kid) if platform.keys else None
    if known and platform.keys_fetched and now - platform.keys_fetched < _KEY_SET_LIFE:
        return known
    if not known and platform.key_missed and now - platform.key_missed < _WAIT_AFTER_A_MISS:
        return None
    db.commit()  # no connection is held while the LMS is waited for
    with LmsSession(platform.origins) as calls:
        reply = calls.get(platform.keys_url)
    try:
        key = _key_with_id(reply.content, kid)
    except msgspec.DecodeError:
        raise CallError(f"The LMS did not give its keys (HTTP {reply.status_code}).") from None
    platform.keys, platform.keys_fetched = reply.content, now
    if not key:
        platform.key_missed = now
    db.commit()
    return key


def _key_with_id(key_set: bytes, kid: str) -> dict[str, Any] | None:
    keys = msgspec.json.decode(key_set, type=_KeySet).keys
    return next((key for key in keys if key.get("kid") == kid and key.get("kty") == "RSA"), None)
