"""A number that is picked from options. It follows through, and is diagnosed, like any other."""

from msgspec.structs import replace

from generator.kinds.number_choice import NumberChoicePart
from generator.model.tolerance import Marking
from grader.compare.numbers import Answer
from grader.context import Finding, MarkingContext
from grader.findings import in_si, mark_number
from grader.kinds.marker import Marker, Parsed
from grader.parse.amounts import Amount
from grader.parse.picks import read_picks
from grader.verdict import Mark


def parse(part: NumberChoicePart, typed: str, context: MarkingContext) -> Parsed[Answer]:
    menu, unit = part.field, part.box.unit
    [pick] = read_picks(typed, menu, context.variant, context.notation)
    value = menu.amounts[pick]
    shown = (menu.names[pick], ", ", value, unit.suffix)
    answer = Answer(Amount(value, unit.text, None), unit, unit, (float(value),), shown)
    return Parsed(answer, answer.echo, number=in_si(answer, part.box, context))


def mark(
    part: NumberChoicePart, parsed: Parsed[Answer], context: MarkingContext
) -> tuple[Mark, Finding | None]:
    # Rules on how a number is written, and credit for being close, do not suit a tick.
    key = replace(part.box, marking=Marking(part.box.marking.tolerance))
    return mark_number(parsed.value, key, part.marks, context, picked=True)


MARKER = Marker(NumberChoicePart, parse, mark)
