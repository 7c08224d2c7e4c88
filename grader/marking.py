"""Marks a whole variant: every answer is parsed, and then each part is marked in turn.

If our own code fails on one answer, that answer is held for the instructor and the rest go on.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from generator.errors import InputError, listing, suggest
from generator.language.message import Message
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.context import Finding, MarkingContext, Rules
from grader.kinds.marker import Parsed
from grader.kinds.registry import marker_for
from grader.parse.errors import UnreadableError
from grader.verdict import BLANK, Mark, PartResult, Result, Verdict

_LONGEST_CAUSE = 200


def response_text(response: object, decimal: str) -> str:
    """A program may pass a number, a bool, or a list for a part that takes several values."""
    if isinstance(response, str):
        return response
    if isinstance(response, list | tuple | set | frozenset):
        return ";".join(response_text(each, decimal) for each in response)
    if isinstance(response, float):
        digits = repr(float(response)).replace(".", decimal)
        return f"{digits} {getattr(response, 'unit', '')}".strip()
    return "" if response is None else str(response)


def is_blank(typed: str) -> bool:
    """A row of empty boxes arrives as nothing but the semicolons between them."""
    return not typed.replace(";", "").strip()


def parse(variant: Variant, part: Part, typed: str, rules: Rules) -> Parsed[Any]:
    """One answer as `grade` will understand it. Raises `UnreadableError` if it will not."""
    return marker_for(part).parse(part, typed, MarkingContext(variant, rules))


def grade(variant: Variant, responses: Mapping[str, object], rules: Rules) -> Result:
    names = [part.name for part in variant.parts]
    for name in responses:
        if name not in names:
            mend = suggest(name, names, f"Its parts are {listing(names)}.")
            raise InputError(f"'{name}' is not a part of {variant.template.id}", mend)
    answers = {
        part.name: read_part(
            variant, part, response_text(responses.get(part.name), rules.decimal), rules
        )
        for part in variant.parts
    }
    numbers = {
        name: answer.number
        for name, answer in answers.items()
        if isinstance(answer, Parsed) and answer.number is not None
    }
    context = MarkingContext(variant, rules, numbers)
    results: dict[str, PartResult] = {}
    for part in variant.parts:
        result, finding = mark_part(part, answers[part.name], context)
        if any(earlier.is_held for earlier in results.values()):
            result = _after_held_answer(result, rules)
        results[part.name] = result
        context = context.after(finding) if finding else context
    return Result(results)


def held(error: Exception) -> Mark:
    """The mark of an answer on which we failed. As an unreadable one, it waits for a ruling."""
    cause = ascii(error)[:_LONGEST_CAUSE]
    review = Message("review-held", cause=cause)
    return Mark(Verdict.UNREADABLE, 0, (Message("answer-held"),), review=review)


def read_part(variant: Variant, part: Part, typed: str, rules: Rules) -> Parsed[Any] | Mark:
    """The parsed answer, or the mark of one that is blank, unreadable or held."""
    if is_blank(typed):
        return BLANK
    try:
        return parse(variant, part, typed, rules)
    except UnreadableError as error:
        return error.mark
    except Exception as error:
        return held(error)


def mark_part(
    part: Part, answer: Parsed[Any] | Mark, context: MarkingContext
) -> tuple[PartResult, Finding | None]:
    word = context.notation.plain
    try:
        if isinstance(answer, Mark):
            return answer.worded(part.marks, word), None
        mark, finding = marker_for(part).mark(part, answer, context)
        return mark.worded(part.marks, word), finding
    except Exception as error:
        return held(error).worded(part.marks, word), None


def _after_held_answer(result: PartResult, rules: Rules) -> PartResult:
    """A held answer cannot be followed through, so a later wrong one may be owed marks."""
    if result.verdict is not Verdict.INCORRECT or result.review:
        return result
    return replace(result, review=rules.locale.text(Message("review-after-held")))
