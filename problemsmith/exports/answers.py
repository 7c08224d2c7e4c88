"""Turns what Moodle recorded of a cloze into the answers that the grader takes."""

from collections.abc import Sequence
from decimal import Decimal

from generator.model.fields import FormulaBox, Menu
from generator.model.parts import Part
from generator.model.variant import Variant
from generator.units.table import table_with
from grader.compare.numbers import read_answer
from grader.parse.errors import UnreadableError
from problemsmith.exports import cloze, formulas
from problemsmith.marks.matching import HELD
from problemsmith.records.quiz import EvaluationPoint, Item


def answers_to(variant: Variant, item: Item, response: str, decimal: str) -> list[str]:
    """One for each part. If the fields cannot be told apart, all are held for review."""
    sizes = [max(1, len(part.field.numbers)) for part in variant.parts]
    if response in ("", "-"):
        return [""] * len(sizes)
    fields = cloze.split_response(response, sum(sizes))
    if fields is None:
        return [HELD + response] * len(sizes)
    points = {point.part: point for point in item.points}
    answers = []
    for part, size in zip(variant.parts, sizes, strict=True):
        own, fields = fields[:size], fields[size:]
        if isinstance(part.field, FormulaBox) and own[0]:
            answers.append(_formula(variant, part.field, points[part.name], own[0], decimal))
        else:
            answers.append(_answer(part, own, decimal))
    return answers


def _answer(part: Part, fields: Sequence[str], decimal: str) -> str:
    if not any(fields):
        return ""
    if isinstance(part.field, Menu) and part.field.lettered:
        return cloze.ticked(fields[0]) or fields[0]
    return "; ".join(_with_decimal_mark(field, decimal) for field in fields)


def _with_decimal_mark(typed: str, decimal: str) -> str:
    """Moodle takes a point as the decimal mark in any language, and the question asks for one."""
    return typed.replace(",", "").replace(".", ",") if decimal == "," and "." in typed else typed


def _formula(
    variant: Variant, box: FormulaBox, point: EvaluationPoint, typed: str, decimal: str
) -> str:
    """The formula whose value was typed: the key, or a known mistake. Otherwise, as typed."""
    key, typed = formulas.as_number(variant, box, point), _with_decimal_mark(typed, decimal)
    known = [(key.value, key.margin, box.value.text)]
    for value, formula, _ in formulas.mistake_values(variant, box, point):
        known.append((Decimal(value), abs(Decimal(value)) * formulas.MARGIN, formula))
    try:
        answer = read_answer(typed, key.unit, table_with(variant.template.units), decimal)
        for centre, margin, formula in known:
            if answer.within(centre, margin):
                return formula.replace(".", decimal)
    except UnreadableError:
        return typed
    except Exception:  # No one answer may stop the marking of a class.
        return HELD + typed
    return typed
