"""A number or a quantity, which the student writes."""

import contextlib
from typing import NamedTuple

from msgspec.structs import replace

from generator.kinds.number import NumberPart
from generator.language.message import Message
from generator.model.fields import NumberBox
from grader.compare.numbers import Answer, read_answer
from grader.context import Finding, MarkingContext
from grader.findings import in_si, mark_number
from grader.kinds.marker import Marker, Parsed
from grader.parse.errors import UnreadableError
from grader.parse.labels import without_number_label
from grader.verdict import Mark, Verdict


class Written(NamedTuple):
    answer: Answer
    typed: str
    """Without its label."""


def parse(part: NumberPart, typed: str, context: MarkingContext) -> Parsed[Written]:
    box = part.field
    quantity = context.variant.template.quantities[box.quantity]
    text = without_number_label(typed, quantity)
    answer = read_answer(text, box.unit, context.table, context.rules.decimal, quantity)
    return Parsed(Written(answer, text), answer.echo, number=in_si(answer, box, context))


def mark(
    part: NumberPart, parsed: Parsed[Written], context: MarkingContext
) -> tuple[Mark, Finding | None]:
    answer, typed = parsed.value
    mark, finding = mark_number(answer, part.field, part.marks, context)
    missed = finding and not finding.right and mark.verdict is Verdict.INCORRECT
    if missed and _passes_with_the_other_mark(part.field, typed, context):
        mark = replace(mark, review=Message("review-other-decimal-mark"))
    return mark, finding


def _passes_with_the_other_mark(box: NumberBox, typed: str, context: MarkingContext) -> bool:
    other = "," if context.rules.decimal == "." else "."
    quantity = context.variant.template.quantities[box.quantity]
    with contextlib.suppress(UnreadableError):
        return read_answer(typed, box.unit, context.table, other, quantity).passes(box)
    return False


MARKER = Marker(NumberPart, parse, mark)
