"""This site's signing keys. There are several only while an LMS still relies on an old one."""

from datetime import UTC, datetime, timedelta

from cryptography.hazmat.primitives import serialization as pem
from cryptography.hazmat.primitives.asymmetric import rsa
from pylti1p3.registration import Registration
from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session

from problemsmith.web.lti.tables import Platform, SigningKey
from problemsmith.web.store.database import insert_new

_KEPT_AFTER_LAST_USE = timedelta(days=1)
"""A message that the key signed may still be on its way."""


def _new_key() -> rsa.RSAPrivateKey:
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def _add(db: Session, number: int, now: datetime) -> None:
    key = _new_key()
    private = key.private_bytes(pem.Encoding.PEM, pem.PrivateFormat.PKCS8, pem.NoEncryption())
    public = key.public_key().public_bytes(pem.Encoding.PEM, pem.PublicFormat.SubjectPublicKeyInfo)
    pair = {"private": private.decode(), "public": public.decode()}
    insert_new(db, SigningKey, number=number, made=now, **pair)


def published(db: Session) -> list[SigningKey]:
    """The newest comes first. The first use makes a key, and commits."""
    every = select(SigningKey).order_by(SigningKey.number.desc())
    if keys := list(db.scalars(every)):
        return keys
    _add(db, 1, datetime.now(UTC))
    db.commit()
    return list(db.scalars(every))


def newest(db: Session) -> SigningKey:
    return published(db)[0]


def key_set(db: Session) -> dict[str, object]:
    return {"keys": [Registration.get_jwk(key.public) for key in published(db)]}


def key_for(db: Session, platform: Platform) -> SigningKey:
    """The key that this LMS is known to accept."""
    keys = published(db)
    return next((key for key in keys if key.number == platform.key_number), keys[0])


def signer(platform: Platform, key: SigningKey) -> Registration:
    """The platform as the library knows it, able to sign."""
    made = Registration().set_issuer(platform.issuer).set_client_id(platform.client_id)
    made.set_auth_token_url(platform.token_url)
    made.set_auth_audience(platform.audience or platform.token_url)
    return made.set_tool_private_key(key.private).set_tool_public_key(key.public)


def rotate(db: Session, now: datetime, withdraw_old: bool = False) -> SigningKey:
    """Publishes a new key. Each LMS keeps its present one, unless the old keys are withdrawn."""
    last = newest(db).number
    _add(db, last + 1, now)
    if withdraw_old:
        db.execute(update(Platform).values(key_number=None))
        db.execute(delete(SigningKey).where(SigningKey.number <= last))
    else:
        db.execute(update(Platform).filter_by(key_number=None).values(key_number=last))
    return newest(db)


def sweep(db: Session, now: datetime) -> None:
    """Deletes each old key a day after the last LMS has left it."""
    last = select(func.max(SigningKey.number)).correlate(None).scalar_subquery()
    in_use = select(Platform.key_number).where(Platform.key_number.is_not(None))
    unused = (SigningKey.number < last, SigningKey.number.not_in(in_use))
    db.execute(
        update(SigningKey).where(*unused).filter_by(unused_since=None).values(unused_since=now)
    )
    long_enough = SigningKey.unused_since <= now - _KEPT_AFTER_LAST_USE
    db.execute(delete(SigningKey).where(*unused, long_enough))
