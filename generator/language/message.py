"""A thing to be said, before it is put into words."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from generator.frozen import Frozen


class Message:
    """The id of a sentence in the catalogue, and the values for its gaps.

    An argument may be text, a number, another message, one of the classes below, a piece of a line
    such as maths, or a tuple of any of these, which are set side by side. An argument that is
    named `count` also chooses between the singular and the plural.
    """

    __slots__ = ("arguments", "id")

    def __init__(self, id: str, /, **arguments: object) -> None:
        self.id = id
        self.arguments = arguments

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Message):
            return NotImplemented
        return (self.id, self.arguments) == (other.id, other.arguments)

    def __hash__(self) -> int:
        return hash(self.id)

    def __repr__(self) -> str:
        return f"Message({self.id!r}, **{self.arguments!r})"


class Listed(Frozen, frozen=True):
    """Arguments to be worded as `a, b and c`, `a, b or c`, `a; b; c` or `a b c`."""

    items: tuple[object, ...]
    joined_by: Literal["and", "or", "semicolons", "spaces"] = "and"


def all_of(items: Iterable[object]) -> Listed:
    return Listed(tuple(items))


def one_of(items: Iterable[object]) -> Listed:
    return Listed(tuple(items), "or")


class WithUnit(Frozen, frozen=True):
    value: Decimal
    suffix: str
    """The unit as it follows a number, with its space."""


class Prose(Frozen, frozen=True):
    """An author's own words, as Markdown. Its placeholders are printed as their symbols."""

    text: str


class Expression(Frozen, frozen=True):
    """A formula as it would be typed. Decimal commas turn `max(0.5, x)` into `max(0,5; x)`."""

    text: str
