"""Large frozen objects that many rows share: an exam, or a planned problem."""

import hashlib
from typing import Any, TypeVar, cast

from sqlalchemy import select
from sqlalchemy.orm import Session

from problemsmith.records.versioning import Format
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Snapshot

T = TypeVar("T")
_CACHED = 300
_cache: dict[str, object] = {}


def keep(db: Session, format: Format[T, Any], value: T) -> str:
    data = format.encode(value)
    digest = hashlib.sha256(data).hexdigest()
    if not db.scalar(select(Snapshot.digest).filter_by(digest=digest)):
        insert_new(db, Snapshot, digest=digest, format=format.number, data=data)
    return digest


def load(db: Session, format: Format[T, Any], digest: str) -> T:
    if (found := _cache.get(digest)) is not None:
        return cast(T, found)
    if len(_cache) >= _CACHED:
        _cache.clear()
    _cache[digest] = value = format.decode(db.get_one(Snapshot, digest).data)
    return value
