"""The base of every object that passes between stages."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

import msgspec

Owner = TypeVar("Owner", bound="Frozen")
Arguments = ParamSpec("Arguments")
T = TypeVar("T")


class Frozen(msgspec.Struct, frozen=True, omit_defaults=True):
    """Immutable, compared by value, and quick to make."""


def remembered(
    work: Callable[Concatenate[Owner, Arguments], T],
) -> Callable[Concatenate[Owner, Arguments], T]:
    """Like `functools.cache`, for a first argument that cannot be hashed, such as a template.

    Results are kept on that argument, whose class needs `dict=True`, and go when it goes.
    """

    @wraps(work)
    def recall(owner: Owner, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> T:
        key = (work, args, *kwargs.items())
        try:
            result: T = owner.__dict__["_remembered"][key]
        except KeyError:
            result = work(owner, *args, **kwargs)
            owner.__dict__.setdefault("_remembered", {})[key] = result
        return result

    return recall
