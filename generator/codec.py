"""JSON for the plan cache and the algebra's process. Nothing that users keep is written by it."""

from fractions import Fraction
from typing import TypeVar

import msgspec

from generator.expr.formula import Formula, Relation

T = TypeVar("T")


def _to_text(value: object) -> str:
    if isinstance(value, Formula | Relation | Fraction):
        return str(value)
    raise NotImplementedError(type(value))


def _from_text(kind: type, text: object) -> object:
    if not isinstance(text, str):
        raise TypeError("expected text")
    if kind is Formula:
        return Formula.parse(text)
    if kind is Relation:
        return Relation.parse(text)
    if kind is Fraction:
        numerator, _, denominator = text.partition("/")
        return Fraction(int(numerator), int(denominator or 1))
    raise NotImplementedError(kind)


def encode(value: object) -> bytes:
    return msgspec.json.encode(value, enc_hook=_to_text)


def decode(data: bytes, kind: type[T]) -> T:
    """Raises `msgspec.DecodeError` unless the data has exactly the shape of `kind`."""
    return msgspec.json.decode(data, type=kind, dec_hook=_from_text)
