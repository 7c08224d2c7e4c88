"""Random choices from SHA-256, so that a seed means the same on every machine and version."""

import hashlib
from collections.abc import Iterable
from typing import TypeVar

T = TypeVar("T")


def _number(text: str) -> int:
    return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest()[:8], "big")


def integer(*key: object) -> int:
    """A 64-bit number that depends on the key alone."""
    return _number("\x1f".join(map(str, key)))


def integers(endings: Iterable[str], *key: object) -> list[int]:
    """`integer` of the key with each ending in turn."""
    start = "\x1f".join(map(str, key))
    return [_number(f"{start}\x1f{ending}") for ending in endings]


def fraction(*key: object) -> float:
    """A number in [0, 1)."""
    return (integer(*key) >> 11) / 2**53


def shuffled(items: Iterable[T], *key: object) -> list[T]:
    ranked = sorted(enumerate(items), key=lambda pair: integer(*key, pair[0]))
    return [item for _, item in ranked]
