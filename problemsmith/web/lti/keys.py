"""This site's signing key, and the public keys of each LMS. Workers share both in the database."""

from datetime import datetime, timedelta
from typing import Any

import msgspec
from cryptography.hazmat.primitives import serialization as pem
from cryptography.hazmat.primitives.asymmetric import rsa
from pylti1p3.registration import Registration
from sqlalchemy.orm import Session

from problemsmith.web.lti.calls import CallError, LmsSession
from problemsmith.web.lti.tables import Platform
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Secret

_NAME = "lti-key"
_KEY_SET_LIFE = timedelta(hours=1)
_BETWEEN_FETCHES = timedelta(seconds=10)


class _KeySet(msgspec.Struct):
    keys: list[dict[str, Any]]


def _new_key() -> rsa.RSAPrivateKey:
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def own_pair(db: Session) -> tuple[str, str]:
    """The private key and the public one, as PEM. The first use makes them, and commits."""
    if not db.get(Secret, _NAME):
        key = _new_key()
        both = key.private_bytes(pem.Encoding.PEM, pem.PrivateFormat.PKCS8, pem.NoEncryption())
        both += b"\n" + key.public_key().public_bytes(
            pem.Encoding.PEM, pem.PublicFormat.SubjectPublicKeyInfo
        )
        insert_new(db, Secret, name=_NAME, value=both.decode())
        db.commit()
    private, public = db.get_one(Secret, _NAME).value.split("\n\n")
    return private, public


def own_key_set(db: Session) -> dict[str, object]:
    return {"keys": [Registration.get_jwk(own_pair(db)[1])]}


def registration(db: Session, platform: Platform) -> Registration:
    """The platform as the library knows it, able to sign."""
    private, public = own_pair(db)
    made = Registration().set_issuer(platform.issuer).set_client_id(platform.client_id)
    made.set_auth_token_url(platform.token_url)
    made.set_auth_audience(platform.audience or platform.token_url)
    return made.set_tool_private_key(private).set_tool_public_key(public)


def platform_key(db: Session, platform: Platform, kid: str, now: datetime) -> dict[str, Any] | None:
    """Commits. An unknown id fetches the set again, since the LMS may have changed its keys."""
    known = _key_with_id(platform.keys, kid) if platform.keys else None
    age = now - platform.keys_fetched if platform.keys_fetched else _KEY_SET_LIFE
    if age < (_KEY_SET_LIFE if known else _BETWEEN_FETCHES):
        return known
    db.commit()  # no connection is held while the LMS is waited for
    with LmsSession(platform.origins) as calls:
        reply = calls.get(platform.keys_url)
    try:
        key = _key_with_id(reply.content, kid)
    except msgspec.DecodeError:
        raise CallError(f"The LMS did not give its keys (HTTP {reply.status_code}).") from None
    platform.keys, platform.keys_fetched = reply.content, now
    db.commit()
    return key


def _key_with_id(key_set: bytes, kid: str) -> dict[str, Any] | None:
    keys = msgspec.json.decode(key_set, type=_KeySet).keys
    return next((key for key in keys if key.get("kid") == kid and key.get("kty") == "RSA"), None)
