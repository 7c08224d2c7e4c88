"""Reads the JSON files that we store for users, each of which states its format."""

from pathlib import Path
from typing import TypeVar

import msgspec

from generator import codec
from generator.errors import InputError, Where
from generator.frozen import Frozen
from generator.source.text import read_bytes

T = TypeVar("T")
_MAX_BYTES = 2**30


class _Version(Frozen, frozen=True):
    format: int


def read_versioned(path: Path, kind: type[T], newest: int) -> T:
    where = Where(str(path))
    data = read_bytes(path, _MAX_BYTES)
    try:
        version = codec.decode(data, _Version).format
        if version <= newest:
            return codec.decode(data, kind)
    except (msgspec.DecodeError, UnicodeDecodeError, ArithmeticError) as error:
        cause = f"this file is damaged ({error})"
        raise InputError(cause, "Restore it from a copy.", where) from None
    cause = f"this file is in format {version}, and this version reads up to format {newest}"
    raise InputError(cause, "Upgrade Problemsmith.", where)
