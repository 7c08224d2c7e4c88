"""Marks answers that arrive one part at a time, perhaps several times over.

An attempt is marked against the student's latest answers to the earlier parts, and a part keeps
its best attempt. So mending (a) never costs the follow-through that (b) has earned, and no later
answer can turn a wrong guess into a right one.
"""

import logging
from collections.abc import Iterable, Sequence
from datetime import datetime

from msgspec.structs import replace

from generator.language.locale import ENGLISH
from generator.language.message import Message
from generator.model.fields import Menu
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.context import Rules
from grader.marking import is_blank
from grader.verdict import Verdict
from grader.working import grade_with_working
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
    working: Sequence[str] = (),
) -> Attempts:
    """The attempts with this one added. Raises `NotCountedError` if it is not one.

    `working` is what the boxes for the part's steps hold. With any of that, `text` may be blank.
    """
    text = text.strip()
    steps = zip(variant.drawn.steps_of(part), working, strict=False)
    typed = {step.name: own.strip() for step, own in steps if not is_blank(own)}
    typed[part.name] = text
    context = _earlier_answers(variant, attempts, part.name)
    for index, each in enumerate(attempts):
        same = _filled(each.typed) == _filled(typed) and each.part == part.name
        if same and _earlier_answers(variant, attempts[:index], part.name) == context:
            raise RepeatedError(Message("answer-repeated"))
    if is_solved(attempts, part.name):
        raise NotCountedError(Message("part-already-correct"))
    if limit is not None and len(at_part(attempts, part.name)) >= limit:
        raise NotCountedError(Message("no-attempts-at-part"))
    _refuse_if_unreadable(variant, rules, part, typed)
    added = _with_attempt(variant, rules, attempts, part.name, typed, at)
    result = added[-1].result
    if result.is_held:
        _log.warning("Marking %r failed in %s: %s", text, variant.template.id, result.review)
    if result.verdict is Verdict.UNREADABLE:
        raise NotCountedError(Message("no-attempt-used", reason=result.feedback))
    return added


def _filled(typed: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in typed.items() if not is_blank(text)}


def _refuse_if_unreadable(
    variant: Variant, rules: Rules, part: Part, typed: dict[str, str]
) -> None:
    filled = _filled(typed)
    for number, step in enumerate(variant.drawn.steps_of(part), 1):
        read = reading(variant, rules, step.part, filled.get(step.name, ""))
        if step.name in filled and not read.readable:
            reason = Message("step-unreadable", number=number, reason=read.text)
            raise NotCountedError(Message("no-attempt-used", reason=reason))
    if filled and part.name not in filled:
        return
    if not (read := reading(variant, rules, part, typed[part.name])).readable:
        raise NotCountedError(Message("no-attempt-used", reason=read.text))


def marked_again(variant: Variant, rules: Rules, attempts: Iterable[Attempt]) -> Attempts:
    """The same answers in the same order, as this variant and these rules mark them."""
    fresh: Attempts = ()
    for each in attempts:
        fresh = _with_attempt(variant, rules, fresh, each.part, each.typed, each.at)
    return fresh


def _earlier_answers(variant: Variant, attempts: Iterable[Attempt], name: str) -> dict[str, str]:
    """The last answer to each part that comes before this one, with its last working.

    An attempt that held only working leaves the answer before it standing.
    """
    names = [part.name for part in variant.parts]
    earlier = names[: names.index(name)]
    own = [each for each in attempts if each.part in earlier]
    last = {each.part: each for each in own}
    boxes = {box: text for each in last.values() for box, text in each.typed.items()}
    return boxes | {each.part: each.text for each in own if not is_blank(each.text)}


def _with_attempt(
    variant: Variant,
    rules: Rules,
    attempts: Attempts,
    name: str,
    typed: dict[str, str],
    at: datetime,
) -> Attempts:
    answers = _earlier_answers(variant, attempts, name) | typed
    result = grade_with_working(variant, answers, rules).parts[name]
    added = (*attempts, Attempt(name, typed[name], at, result))
    if any(not is_blank(each.text) for each in at_part(attempts, name)):
        return added
    return tuple(_with_later_answers(variant, rules, added, index) for index in range(len(added)))


def _with_later_answers(variant: Variant, rules: Rules, attempts: Attempts, index: int) -> Attempt:
    """Marks an answer again if it came before those to earlier parts, so that it can follow them.

    A chosen option does not: told that it is wrong, a student could work back to data that fit it.
    """
    own = attempts[index]
    part = next(part for part in variant.parts if part.name == own.part)
    later = attempts[index + 1 :]
    first = _earlier_answers(variant, reversed(later), own.part)
    if attempts[-1].part not in first or has_options(part) or own.result.verdict is Verdict.CORRECT:
        return own
    answers = _earlier_answers(variant, (*reversed(later), *attempts[:index]), own.part) | own.typed
    result = grade_with_working(variant, answers, rules).parts[own.part]
    return replace(own, result=result) if result.marks > own.result.marks else own
