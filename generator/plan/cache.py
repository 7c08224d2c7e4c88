"""Keeps plans on disk as JSON. A damaged or read-only cache costs time and nothing else."""

import contextlib
import hashlib
import os
import secrets
import sys
from collections.abc import Callable
from functools import wraps
from importlib.util import find_spec
from pathlib import Path
from typing import ParamSpec, TypeVar

import msgspec

from generator import codec

Arguments = ParamSpec("Arguments")
T = TypeVar("T")


def folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("PROBLEMSMITH_CACHE") or user_cache_path("problemsmith"))


def _engine_digest() -> bytes:
    """Covers every file of this package, so that there is no list to fall out of date.

    The versions of Python and SymPy count too, since another may solve a law another way.
    """
    root = Path(__file__).resolve().parents[1]
    paths = []
    for parent, folders, names in os.walk(root):
        folders[:] = sorted(name for name in folders if name != "__pycache__")
        paths += [Path(parent, name) for name in sorted(names)]
    if (sympy := find_spec("sympy")) and sympy.origin:
        paths.append(Path(sympy.origin).with_name("release.py"))
    digest = hashlib.sha256(sys.version.encode())
    for path in paths:
        with contextlib.suppress(OSError):  # An editor's lock file may be a link to nothing.
            digest.update(path.name.encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.digest()


_ENGINE = _engine_digest()
"""Taken on import, so that it describes the code that is running, whatever is edited later."""


def cached_on_disk(kind: type[T]) -> Callable[[Callable[Arguments, T]], Callable[Arguments, T]]:
    """For a slow function whose result, a `kind`, depends on its arguments and on nothing else."""

    def decorate(work: Callable[Arguments, T]) -> Callable[Arguments, T]:
        @wraps(work)
        def recall(*args: Arguments.args, **kwargs: Arguments.kwargs) -> T:
            call = codec.encode((work.__module__, work.__qualname__, args, kwargs))
            path = folder() / f"{hashlib.sha256(_ENGINE + call).hexdigest()}.json"
            with contextlib.suppress(OSError, msgspec.DecodeError):
                checksum, _, body = path.read_bytes().partition(b"\n")
                if checksum == _checksum(path, body):
                    return codec.decode(body, kind)
            result = work(*args, **kwargs)
            with contextlib.suppress(OSError):
                _write(path, codec.encode(result))
            return result

        return recall

    return decorate


def _checksum(path: Path, body: bytes) -> bytes:
    return hashlib.sha256(path.stem.encode() + body).hexdigest().encode()


def _write(path: Path, body: bytes) -> None:
    """In one step, so that another process never reads half of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    # Not by `tempfile`, whose files would keep their owner-only permissions in a shared cache.
    fresh = path.with_suffix(f".{secrets.token_hex(8)}.part")
    try:
        fresh.write_bytes(_checksum(path, body) + b"\n" + body)
        fresh.replace(path)
    finally:
        fresh.unlink(missing_ok=True)
