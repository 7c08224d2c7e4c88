"""The base of every object that passes between stages or is stored."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

import msgspec

F = TypeVar("F", bound="Frozen")
T = TypeVar("T")


class Frozen(msgspec.Struct, frozen=True, omit_defaults=True):
    """Immutable, and validated when decoded. A stored field's default must never change."""


def remembered(work: Callable[[F], T]) -> Callable[[F], T]:
    """Keeps the result on its argument, whose class needs `dict=True`. Do not change the result."""
    key = f"{work.__module__}.{work.__qualname__}"

    @wraps(work)
    def recall(owner: F) -> T:
        try:
            result: T = owner.__dict__[key]
        except KeyError:
            result = owner.__dict__[key] = work(owner)
        return result

    return recall
