"""Large frozen objects that many rows share: an exam, or a planned problem."""

import hashlib
from typing import TypeVar

from sqlalchemy import select
from sqlalchemy.orm import Session

from generator import codec
from problemsmith.exam.record import FORMAT
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Snapshot

T = TypeVar("T")
_CACHED = 300
_cache: dict[str, object] = {}


def keep(db: Session, value: object) -> str:
    data = codec.encode(value)
    digest = hashlib.sha256(data).hexdigest()
    if not db.scalar(select(Snapshot.digest).filter_by(digest=digest)):
        insert_new(db, Snapshot, digest=digest, format=FORMAT, data=data)
    return digest


def load(db: Session, digest: str, kind: type[T]) -> T:
    found = _cache.get(digest)
    if isinstance(found, kind):
        return found
    if len(_cache) >= _CACHED:
        _cache.clear()
    _cache[digest] = value = codec.decode(db.get_one(Snapshot, digest).data, kind)
    return value
