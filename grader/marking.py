"""Marks a whole variant: every answer is parsed, and then each part is marked in turn."""

from collections.abc import Mapping
from typing import Any

from generator.errors import InputError, listing, suggest
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.context import Finding, MarkingContext, Rules
from grader.kinds.marker import Parsed
from grader.kinds.registry import marker_for
from grader.parse.errors import UnreadableError
from grader.verdict import BLANK, Mark, Result


def as_typed(response: object, decimal: str) -> str:
    """A program may pass a number, a bool, or a list for a part that takes several values."""
    if isinstance(response, str):
        return response
    if isinstance(response, list | tuple | set | frozenset):
        return ";".join(as_typed(each, decimal) for each in response)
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
        part.name: _answer(variant, part, as_typed(responses.get(part.name), rules.decimal), rules)
        for part in variant.parts
    }
    numbers = {
        name: answer.number
        for name, answer in answers.items()
        if isinstance(answer, Parsed) and answer.number is not None
    }
    context = MarkingContext(variant, rules, numbers)
    word, results = context.notation.plain, {}
    for part in variant.parts:
        mark, finding = _marked(part, answers[part.name], context)
        results[part.name] = mark.worded(part.marks, word)
        context = context.after(finding) if finding else context
    return Result(results)


def _answer(variant: Variant, part: Part, typed: str, rules: Rules) -> Parsed[Any] | Mark:
    """The parsed answer, or the mark of one that is blank or unreadable."""
    if is_blank(typed):
        return BLANK
    try:
        return parse(variant, part, typed, rules)
    except UnreadableError as error:
        return error.mark


def _marked(
    part: Part, answer: Parsed[Any] | Mark, context: MarkingContext
) -> tuple[Mark, Finding | None]:
    if isinstance(answer, Mark):
        return answer, None
    return marker_for(part).mark(part, answer, context)
