"""Faults in what an author or instructor gave us, worded for that reader."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from generator.language.locale import ENGLISH
from generator.language.message import Message


@dataclass(frozen=True)
class Where:
    """A place in a user's file."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class InputError(ValueError):
    """Something in the input cannot be used: what, where, and how to mend it.

    A fault that a student can also make, such as an unknown unit, is given as messages.
    """

    def __init__(
        self, cause: str | Message, mend: str | Message = "", where: Where | None = None
    ) -> None:
        self.messages = (cause, mend)
        self.cause = ENGLISH.text(cause)
        self.mend = ENGLISH.text(mend)
        self.where = where
        super().__init__(self.cause)

    def __str__(self) -> str:
        place = f"{self.where}: " if self.where else ""
        return place + self.cause + (f"\n  {self.mend}" if self.mend else "")


class TemplateError(InputError):
    """A fault found after loading. `subject` names the entry, such as `law:2` or `ask:P`."""

    def __init__(self, subject: str, cause: str, mend: str = "") -> None:
        super().__init__(cause, mend)
        self.subject = subject

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.subject, self.cause), self.__dict__


@contextmanager
def located(where: Where) -> Iterator[None]:
    """Give `where` to any fault inside that has no place yet."""
    try:
        yield
    except InputError as error:
        error.where = error.where or where
        raise


def did_you_mean(word: str, known: Iterable[str]) -> Message | None:
    """A question that offers the known word nearest to a misspelt one, if any is near."""
    folded = {name.lower(): name for name in sorted(known)}
    close = difflib.get_close_matches(word.lower(), folded, n=1, cutoff=0.7)
    return Message("did-you-mean", word=folded[close[0]]) if close else None


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """The same question, worded for an author or an instructor."""
    return ENGLISH.text(did_you_mean(word, known) or otherwise)


def listing(words: Iterable[str], last: str = "and") -> str:
    """`a, b and c`, for an author or an instructor."""
    *head, tail = list(words) or [""]
    return f"{', '.join(head)} {last} {tail}" if head else tail
