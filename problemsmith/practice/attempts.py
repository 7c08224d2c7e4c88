"""Marks answers that arrive one part at a time, perhaps several times over.

An attempt is marked against the student's latest answers to the earlier parts, and a part keeps
its best attempt. So mending (a) never costs the follow-through that (b) has earned, and no later
answer can turn a wrong guess into a right one.
"""

import logging
from collections.abc import Iterable
from datetime import datetime

from msgspec.structs import replace

from generator.language.locale import ENGLISH
from generator.language.message import Message
from generator.model.fields import Menu
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.context import Rules
from grader.marking import grade
from grader.verdict import Verdict
from problemsmith.practice.reading import reading
from problemsmith.records.attempts import Attempt, Attempts

_log = logging.getLogger(__name__)


class NotCountedError(Exception):
    """An answer was not taken, and cost no attempt. The message is for the student."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return ENGLISH.text(self.message)


class RepeatedError(NotCountedError):
    """The same answer has been marked already, as after a double click."""


def has_options(part: Part) -> bool:
    """Whether the student chooses from options, so that a second try could be a mere guess."""
    return isinstance(part.field, Menu)


def at_part(attempts: Attempts, name: str) -> Attempts:
    return tuple(each for each in attempts if each.part == name)


def best(attempts: Attempts, name: str) -> Attempt | None:
    """Of attempts that earn the same, the latest, unless an earlier one was correct."""
    return max(
        reversed(at_part(attempts, name)),
        key=lambda each: (each.result.marks, each.result.verdict is Verdict.CORRECT),
        default=None,
    )


def is_solved(attempts: Attempts, name: str) -> bool:
    return any(each.result.verdict is Verdict.CORRECT for each in at_part(attempts, name))


def submit(
    variant: Variant,
    rules: Rules,
    attempts: Attempts,
    part: Part,
    text: str,
    at: datetime,
    limit: int | None = None,
) -> Attempts:
    """The attempts with this one added. Raises `NotCountedError` if it is not one."""
    text = text.strip()
    context = _earlier_answers(variant, attempts, part.name)
    for index, each in enumerate(attempts):
        same = (each.part, each.text) == (part.name, text)
        if same and _earlier_answers(variant, attempts[:index], part.name) == context:
            raise RepeatedError(Message("answer-repeated"))
    if is_solved(attempts, part.name):
        raise NotCountedError(Message("part-already-correct"))
    if limit is not None and len(at_part(attempts, part.name)) >= limit:
        raise NotCountedError(Message("no-attempts-at-part"))
    if not (read := reading(variant, rules, part, text)).readable:
        raise NotCountedError(Message("no-attempt-used", reason=read.text))
    added = _with_attempt(variant, rules, attempts, part.name, text, at)
    result = added[-1].result
    if result.is_held:
        _log.warning("Marking %r failed in %s: %s", text, variant.template.id, result.review)
    if result.verdict is Verdict.UNREADABLE:
        raise NotCountedError(Message("no-attempt-used", reason=result.feedback))
    return added


def marked_again(variant: Variant, rules: Rules, attempts: Iterable[Attempt]) -> Attempts:
    """The same answers in the same order, as this variant and these rules mark them."""
    fresh: Attempts = ()
    for each in attempts:
        fresh = _with_attempt(variant, rules, fresh, each.part, each.text, each.at)
    return fresh


def _earlier_answers(variant: Variant, attempts: Iterable[Attempt], name: str) -> dict[str, str]:
    """The last answer to each part that comes before this one."""
    names = [part.name for part in variant.parts]
    earlier = names[: names.index(name)]
    return {each.part: each.text for each in attempts if each.part in earlier}


def _with_attempt(
    variant: Variant, rules: Rules, attempts: Attempts, name: str, text: str, at: datetime
) -> Attempts:
    result = grade(variant, _earlier_answers(variant, attempts, name) | {name: text}, rules).parts[
        name
    ]
    added = (*attempts, Attempt(name, text, at, result))
    if at_part(attempts, name):
        return added
    return tuple(_with_later_answers(variant, rules, added, index) for index in range(len(added)))


def _with_later_answers(variant: Variant, rules: Rules, attempts: Attempts, index: int) -> Attempt:
    """Marks an answer again if it came before those to earlier parts, so that it can follow them.

    A chosen option does not: told that it is wrong, a student could work back to data that fit it.
    """
    own = attempts[index]
    part = next(part for part in variant.parts if part.name == own.part)
    first = _earlier_answers(variant, reversed(attempts[index + 1 :]), own.part)
    if attempts[-1].part not in first or has_options(part) or own.result.verdict is Verdict.CORRECT:
        return own
    answers = first | _earlier_answers(variant, attempts[:index], own.part) | {own.part: own.text}
    result = grade(variant, answers, rules).parts[own.part]
    return replace(own, result=result) if result.marks > own.result.marks else own
