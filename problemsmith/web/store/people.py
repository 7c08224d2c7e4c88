"""Accounts. There is no default password: an instructor's account starts as an invitation."""

import hashlib
import re
import secrets
from datetime import UTC, datetime, timedelta
from functools import cache

from sqlalchemy import delete, select
from sqlalchemy.orm import Session
from werkzeug.security import check_password_hash, generate_password_hash

from generator.errors import InputError
from problemsmith.web.store.database import insert, insert_new
from problemsmith.web.store.tables import Invitation, Person, SignInCount

MIN_PASSWORD_LENGTH = 10
INVITATION_LIFE = timedelta(days=3)
SIGN_IN_WINDOW = timedelta(minutes=15)


def new_guest(db: Session) -> Person:
    db.add(guest := Person(guest=True))
    db.flush()
    return guest


def external_person(db: Session, key: str, name: str, teaches: bool = False) -> Person:
    """The person whom another system knows by `key`, made on first sight."""
    insert_new(db, Person, external=key)
    person = db.scalars(select(Person).filter_by(external=key)).one()
    person.name = name or person.name
    person.teaches |= teaches
    return person


def with_login(db: Session, login: str) -> Person | None:
    return db.scalar(select(Person).filter_by(login=login.strip().casefold()))


def has_accounts(db: Session) -> bool:
    return db.scalar(select(Person.id).where(Person.login.is_not(None)).limit(1)) is not None


def invite(db: Session, now: datetime, reset: Person | None = None) -> str:
    """A token that works once."""
    token = secrets.token_urlsafe(24)
    person = reset.id if reset else None
    db.add(Invitation(digest=_digest(token), person_id=person, expires=now + INVITATION_LIFE))
    return token


def invitation(db: Session, token: str, now: datetime) -> Invitation | None:
    found = db.get(Invitation, _digest(token))
    return found if found and found.expires > now else None


def accept(db: Session, invited: Invitation, name: str, login: str, password: str) -> Person:
    hashed = password_hash(password)
    taken = delete(Invitation).filter_by(digest=invited.digest).returning(Invitation.digest)
    if not db.scalar(taken):
        raise InputError("this link has been used", "Ask for another.")
    if invited.person_id is not None:
        return with_password(db.get_one(Person, invited.person_id), hashed)
    login = login.strip().casefold()
    if not re.fullmatch(r"[\w.@+-]{2,100}", login):
        raise InputError("this user name cannot be used", "Use letters, digits and . @ + - _")
    if not has_accounts(db):
        # Each start of the site so far has printed an invitation, which a log may still hold.
        db.execute(delete(Invitation))
    row = insert(db, Person).values(name=name, login=login, password_hash=hashed, teaches=True)
    if (made := db.scalar(row.on_conflict_do_nothing().returning(Person.id))) is None:
        raise InputError("this user name is taken", "Choose another.")
    return db.get_one(Person, made)


def password_hash(password: str) -> str:
    if len(password) < MIN_PASSWORD_LENGTH:
        raise InputError(
            "this password is too short", f"Use {MIN_PASSWORD_LENGTH} characters or more."
        )
    return generate_password_hash(password)


def with_password(person: Person, hashed: str) -> Person:
    """Sets the password, and ends their other sessions."""
    person.password_hash = hashed
    person.epoch += 1
    return person


def authenticate(db: Session, login: str, password: str) -> Person | None:
    """An unknown name takes as long to refuse as a wrong password."""
    person = with_login(db, login)
    hashed = person.password_hash if person and person.password_hash else _dummy_hash()
    return person if check_password_hash(hashed, password) else None


@cache
def _dummy_hash() -> str:
    return generate_password_hash(secrets.token_hex(16))


def count_sign_in(db: Session, key: str, now: datetime, step: int = 1) -> int:
    """Counts a try under `key`, and returns how many the present window holds."""
    window = SIGN_IN_WINDOW.total_seconds()
    ends = datetime.fromtimestamp((now.timestamp() // window + 1) * window, UTC)
    row = insert(db, SignInCount).values(key=_digest(key), ends=ends, count=step)
    added = row.on_conflict_do_update(
        index_elements=["key", "ends"], set_={"count": SignInCount.count + step}
    )
    return db.execute(added.returning(SignInCount.count)).scalar_one()


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
