"""A table of values. Its cells share the marks equally."""

import re

from generator import decimals
from generator.model.plan import following
from generator.model.variant import TablePart
from generator.plan.solve import rework
from grader.compare.numbers import read_answer
from grader.context import MarkingContext
from grader.kinds.number import judge
from grader.parse.errors import UnreadableError
from grader.verdict import PartResult, Verdict, sentences

_MAX_LENGTH = 4000


def split(typed: str, count: int) -> list[str]:
    """Values between semicolons, or else between tabs, new lines, or commas with a space."""
    for separator in (r";", r"[\t\n]", r",\s"):
        cells = re.split(separator, typed[:_MAX_LENGTH].strip(" \r\n"))
        if len(cells) == count + 1 and not cells[-1].strip():
            cells.pop()
        if len(cells) == count and len(typed) <= _MAX_LENGTH:
            return [cell.strip() for cell in cells]
    raise UnreadableError(f"Give {count} values in order, with a semicolon after each.")


def mark(part: TablePart, typed: str, context: MarkingContext) -> PartResult:
    template, values = context.variant.template, context.variant.drawn.values
    over = template.quantities[part.over.name]
    steps = following([over.name], context.variant.plan.steps)
    results: dict[str, PartResult] = {}
    texts = split(typed, len(part.cells))
    for at, cell, text in zip(part.over.values, part.cells, texts, strict=True):
        place = f"At {decimals.as_text(at)}{part.over.unit.suffix}:"
        if not text:
            results[place] = PartResult(Verdict.BLANK, 0, 1, "No answer.")
            continue
        try:
            answer = read_answer(text, part.unit, context.table, context.rules.decimal)
        except UnreadableError as error:
            raise UnreadableError(f"{place} {error}") from None
        true = rework(template, steps, values, {over.name: over.to_si(at, part.over.unit)})
        results[place] = judge(cell, answer, context, true)
    cells = list(results.values())
    missed = {place: each for place, each in results.items() if each.verdict != Verdict.CORRECT}
    verdicts = {each.verdict for each in missed.values()}
    verdict = Verdict.FOLLOW_THROUGH if verdicts == {Verdict.FOLLOW_THROUGH} else Verdict.INCORRECT
    return PartResult(
        verdict if missed else Verdict.CORRECT,
        round(part.marks * sum(each.marks for each in cells) / len(cells), 6),
        part.marks,
        sentences(
            f"{len(cells) - len(missed)} of {len(cells)} values are correct.",
            *(f"{place} {each.feedback}" for place, each in missed.items()),
        ),
        next((each.mistake for each in cells if each.mistake), None),
        next((each.review for each in cells if each.review), ""),
    )
