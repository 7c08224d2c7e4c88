"""Keeps plans on disk as JSON. A damaged or read-only cache costs time and nothing else."""

import contextlib
import hashlib
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar

import msgspec

from generator import codec

T = TypeVar("T")


def folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("PROBLEMSMITH_CACHE") or user_cache_path("problemsmith"))


@cache
def _engine() -> bytes:
    """A digest of the code that makes plans, so that no change to it meets a stale one."""
    root = Path(__file__).resolve().parents[1]
    digest = hashlib.sha256((root / "units" / "units.toml").read_bytes())
    for name in ("problem.py", "load/heading.py", "reversal.py"):
        digest.update((root / name).read_bytes())
    for package in ("algebra", "draw", "expr", "plan"):
        for path in sorted((root / package).glob("*.py")):
            digest.update(path.read_bytes())
    return digest.digest()


def cached(key: object, kind: type[T], make: Callable[[], T]) -> T:
    name = hashlib.sha256(_engine() + kind.__name__.encode() + codec.encode(key)).hexdigest()
    path = folder() / f"{name}.json"

    def checksum(body: bytes) -> bytes:
        return hashlib.sha256(name.encode() + body).hexdigest().encode()

    with contextlib.suppress(OSError, msgspec.DecodeError):
        stored, _, body = path.read_bytes().partition(b"\n")
        if stored == checksum(body):
            return codec.decode(body, kind)
    made = make()
    body = codec.encode(made)
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
            fresh = Path(scratch, path.name)
            fresh.write_bytes(checksum(body) + b"\n" + body)
            fresh.replace(path)
    return made
