"""Large frozen objects that many rows share: an exam, or a planned problem."""

import hashlib
from functools import lru_cache
from typing import Any, TypeVar, cast

from sqlalchemy import Connection, Engine, select
from sqlalchemy.orm import Session

from problemsmith.records.versioning import Format
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Snapshot

T = TypeVar("T")


def save(db: Session, format: Format[T, Any], value: T) -> str:
    """Returns the digest by which to load it, once this transaction is committed."""
    data = format.encode(value)
    digest = hashlib.sha256(data).hexdigest()
    if not db.scalar(select(Snapshot.digest).filter_by(digest=digest)):
        insert_new(db, Snapshot, digest=digest, format=format.number, data=data)
    return digest


def load(db: Session, format: Format[T, Any], digest: str) -> T:
    return cast(T, _read(db.get_bind(), format, digest))


@lru_cache(maxsize=300)
def _read(engine: Engine | Connection, format: Format[object, Any], digest: str) -> object:
    """A snapshot never changes, so it is read apart from any request's session, and cached."""
    with Session(engine) as db:
        return format.decode(db.get_one(Snapshot, digest).data)
