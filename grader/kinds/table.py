"""A table of values. Its cells share the marks equally."""

import re
from decimal import Decimal

from generator.kinds.table import TablePart
from generator.language.message import Listed, Message, WithUnit
from generator.plan.solve import values_across
from grader.compare.numbers import Answer, read_answer
from grader.context import Finding, MarkingContext
from grader.findings import JudgedNumber, finding_across
from grader.kinds.marker import Marker, Parsed
from grader.parse.errors import UnreadableError
from grader.second_look import judge_with_second_look
from grader.verdict import BLANK, Mark, Verdict

_MAX_LENGTH = 4000

Cells = list[Answer | None]
"""None for a cell that was left empty."""


def parse(part: TablePart, typed: str, context: MarkingContext) -> Parsed[Cells]:
    grid = part.field
    cells: Cells = []
    for at, text in zip(grid.over.values, _split(typed, len(grid.numbers)), strict=True):
        try:
            cells.append(_cell(text, part, context))
        except UnreadableError as error:
            raise UnreadableError(_about(part, at, Listed(error.messages, "spaces"))) from None
    shown = tuple(cell.shown if cell else Message("empty-cell") for cell in cells)
    return Parsed(cells, Message("read-as", answer=Listed(shown, "semicolons")))


def _cell(text: str, part: TablePart, context: MarkingContext) -> Answer | None:
    if not text:
        return None
    quantity = context.variant.template.quantities[part.field.quantity]
    return read_answer(text, part.field.unit, context.table, context.rules.decimal, quantity)


def _split(typed: str, count: int) -> list[str]:
    """Values between semicolons, or else between tabs, new lines, or commas with a space."""
    for separator in (r";", r"[\t\n]", r",\s"):
        cells = re.split(separator, typed[:_MAX_LENGTH].strip(" \r\n"))
        if len(cells) == count + 1 and not cells[-1].strip():
            cells.pop()
        if len(cells) == count and len(typed) <= _MAX_LENGTH:
            return [cell.strip() for cell in cells]
    raise UnreadableError(Message("give-values-in-order", count=count))


def _about(part: TablePart, at: Decimal, sentences: Listed) -> Message:
    return Message(
        "about-one-cell", place=WithUnit(at, part.field.over.unit.suffix), sentences=sentences
    )


def mark(
    part: TablePart, parsed: Parsed[Cells], context: MarkingContext
) -> tuple[Mark, Finding | None]:
    grid = part.field
    columns = zip(
        parsed.value, grid.numbers, values_across(context.variant, grid.over), strict=True
    )
    cells, judged = [], []
    for answer, key, true in columns:
        if answer is None:
            cells.append(BLANK)
        else:
            judgement = judge_with_second_look(answer, key, 1, context, true)
            judged.append(JudgedNumber(answer, key, true, judgement))
            cells.append(judgement.mark)
    places = zip(grid.over.values, cells, strict=True)
    missed = [(at, cell) for at, cell in places if cell.verdict is not Verdict.CORRECT]
    verdict = Verdict.INCORRECT
    if not missed:
        verdict = Verdict.CORRECT
    elif all(cell.verdict is Verdict.FOLLOW_THROUGH for _, cell in missed):
        verdict = Verdict.FOLLOW_THROUGH
    summary = Message("cells-correct", correct=len(cells) - len(missed), cells=len(cells))
    if verdict is Verdict.FOLLOW_THROUGH:
        summary, missed = Message("cells-follow-through"), []
    whole = Mark(
        verdict,
        round(part.marks * sum(cell.marks for cell in cells) / len(cells), 6),
        (summary, *(_about(part, at, cell.feedback) for at, cell in missed)),
        next((cell.mistake for cell in cells if cell.mistake), None),
        next((cell.review for cell in cells if cell.review), None),
    )
    return whole, finding_across(judged, context)


MARKER = Marker(TablePart, parse, mark)
