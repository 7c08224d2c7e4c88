"""Marks a whole variant, part by part."""

import contextlib
from collections.abc import Callable, Mapping
from typing import Any

from generator.errors import InputError, listing, suggest
from generator.model.variant import (
    ChoicePart,
    FormulaPart,
    NumberPart,
    TablePart,
    Variant,
    YesNoPart,
)
from grader.context import MarkingContext, Rules
from grader.kinds import choice, formula, number, table, yes_no
from grader.parse.errors import UnreadableError
from grader.verdict import PartResult, Result, Verdict, unreadable

_MARKERS: dict[type, Callable[[Any, str, MarkingContext], PartResult]] = {
    NumberPart: number.mark,
    YesNoPart: yes_no.mark,
    ChoicePart: choice.mark,
    FormulaPart: formula.mark,
    TablePart: table.mark,
}


def as_typed(response: object, decimal: str) -> str:
    """A program may pass a number, a bool, or a list for a table or a multiple choice."""
    if isinstance(response, str):
        return response
    if isinstance(response, list | tuple | set | frozenset):
        return ";".join(as_typed(each, decimal) for each in response)
    if isinstance(response, float):
        digits = repr(float(response)).replace(".", decimal)
        return f"{digits} {getattr(response, 'unit', '')}".strip()
    return "" if response is None else str(response)


def grade(variant: Variant, responses: Mapping[str, object], rules: Rules) -> Result:
    names = [part.name for part in variant.parts]
    for name in responses:
        if name not in names:
            mend = suggest(name, names, f"Its parts are {listing(names)}.")
            raise InputError(f"'{name}' is not a part of {variant.template.id}", mend)
    typed = {name: as_typed(responses.get(name), rules.decimal) for name in names}
    context = MarkingContext(variant, rules)
    for part in variant.parts:
        with contextlib.suppress(UnreadableError):
            if isinstance(part, NumberPart) and typed[part.name].strip():
                answer = number.read(part, typed[part.name], context)
                if answer.values:
                    context.numbers[part.name] = number.in_si(answer, part, context)
    results = {}
    for part in variant.parts:
        text = typed[part.name]
        if not text.replace(";", "").strip():
            results[part.name] = PartResult(Verdict.BLANK, 0, part.marks, "No answer.")
            continue
        try:
            results[part.name] = _MARKERS[type(part)](part, text, context)
        except UnreadableError as error:
            results[part.name] = unreadable(error, part.marks)
    return Result(results)
