"""A stored format: its number, and the chain of upgrades that leads to it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Generic, TypeAlias, TypeVar

import msgspec

from generator.errors import InputError, Where
from generator.source.text import read_bytes

Value = TypeVar("Value")
Schema = TypeVar("Schema")
Json: TypeAlias = dict[str, Any]
Upgrade: TypeAlias = Callable[[Json], Json]
"""Takes the plain JSON of one format, without its `format` key, and returns that of the next."""

_MAX_BYTES = 2**30


class DamagedError(Exception):
    """The data is not what its format describes."""


class NewerFormatError(Exception):
    """A later release wrote the data."""

    def __init__(self, found: int, newest: int) -> None:
        super().__init__(f"in format {found}, and this version reads up to format {newest}")
        self.found = found


class _Header(msgspec.Struct):
    format: Annotated[int, msgspec.Meta(ge=1)] | None = None


@dataclass(frozen=True, eq=False)
class Format(Generic[Value, Schema]):
    """How one kind of value is stored: as a JSON object whose key `format` holds its number."""

    schema: type[Schema]
    """The newest format. Older ones have no schema, only an upgrade."""
    to_schema: Callable[[Value], Schema]
    from_schema: Callable[[Schema], Value]
    upgrades: tuple[Upgrade, ...] = ()
    """The first turns format 1 into format 2, and so on."""
    always_numbered: bool = False
    """Whether format 1 states its number too. Otherwise, JSON without a number is format 1."""

    @property
    def number(self) -> int:
        return len(self.upgrades) + 1

    def encode(self, value: Value) -> bytes:
        data = msgspec.json.encode(self.to_schema(value))
        if self.number == 1 and not self.always_numbered:
            return data
        if data == b"{}":
            return b'{"format":%d}' % self.number
        return b'{"format":%d,%s' % (self.number, data.removeprefix(b"{"))

    def decode(self, data: bytes) -> Value:
        """Raises `DamagedError` or `NewerFormatError` if the data cannot be read."""
        try:
            return self.from_schema(msgspec.json.decode(self._upgraded(data), type=self.schema))
        except (msgspec.DecodeError, ValueError, ArithmeticError) as error:
            cause = error.cause if isinstance(error, InputError) else str(error)
            raise DamagedError(cause) from error

    def read(self, path: Path) -> Value:
        """Decodes a user's file, and tells them what to do if it cannot be read."""
        data, where = read_bytes(path, _MAX_BYTES), Where(str(path))
        try:
            return self.decode(data)
        except DamagedError as error:
            cause = f"this file is damaged ({error})"
            raise InputError(cause, "Restore it from a copy.", where) from None
        except NewerFormatError as error:
            raise InputError(f"this file is {error}", "Upgrade Problemsmith.", where) from None

    def _upgraded(self, data: bytes) -> bytes:
        found = self._number_of(data)
        if found > self.number:
            raise NewerFormatError(found, self.number)
        if found == self.number:
            return data
        plain: Json = msgspec.json.decode(data)
        plain.pop("format", None)
        try:
            for upgrade in self.upgrades[found - 1 :]:
                plain = upgrade(plain)
        except (LookupError, TypeError, AttributeError) as error:
            # No schema has checked the old JSON, so an upgrade is the first to meet any damage.
            raise DamagedError(f"it does not have the shape of format {found}") from error
        return msgspec.json.encode(plain)

    def _number_of(self, data: bytes) -> int:
        stated = msgspec.json.decode(data, type=_Header).format
        if stated is None and self.always_numbered:
            raise DamagedError("Object missing required field `format`")
        return stated or 1
