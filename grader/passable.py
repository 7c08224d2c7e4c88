"""Finds a part that no answer can pass, by marking its key as a student would type it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import assert_never

from generator import decimals
from generator.errors import TemplateError
from generator.expr import tree
from generator.frozen import remembered
from generator.model.fields import Field, FormulaBox, Grid, Menu, NumberBox
from generator.model.parts import Part
from generator.model.variant import Planned, Variant
from generator.units.table import standard
from grader.context import Rules
from grader.marking import grade
from grader.verdict import Verdict

_LONGEST_QUOTE = 80


def require_passable(variant: Variant) -> None:
    """Raises a `TemplateError` for a variant that must not be issued."""
    for fault in unpassable_parts(variant):
        raise fault


def unpassable_parts(variant: Variant) -> Iterator[TemplateError]:
    passed = _passed_formulas(variant.planned)
    for part in variant.parts:
        if isinstance(part.field, FormulaBox) and part.field in passed:
            continue
        if not any(_passes(variant, part, typed) for typed in _ways_to_type(part.field)):
            yield _fault(variant, part)
        elif isinstance(part.field, FormulaBox):
            passed.add(part.field)


@remembered
def _passed_formulas(planned: Planned) -> set[FormulaBox]:
    """A formula is slow to mark and the same in every variant, so it is tried only once."""
    return set()


def _passes(variant: Variant, part: Part, typed: str) -> bool:
    return grade(variant, {part.name: typed}, Rules()).parts[part.name].verdict is Verdict.CORRECT


def _ways_to_type(field: Field) -> Iterator[str]:
    """The likeliest way first."""
    match field:
        case NumberBox():
            yield from _ways_to_type_number(field)
        case FormulaBox():
            yield field.value.text
            yield tree.source(tree.rewrite(field.value.tree, _unit_as_number))
        case Menu():
            yield ", ".join(field.right_names)
        case Grid():
            cells = map(_ways_to_type_number, field.numbers)
            yield from map("; ".join, zip(*cells, strict=True))
        case _:
            assert_never(field)


def _ways_to_type_number(box: NumberBox) -> Iterator[str]:
    figures = box.marking.sigfigs
    unit = "" if box.printed_unit else box.unit.text
    yield f"{decimals.plain(box.rounded_value)} {unit}".strip()
    if figures:
        # With a power of ten there is no doubt which zeros count.
        digits = f"{box.rounded_value:.{figures - 1}e}" if box.value else f"{0:.{figures - 1}f}"
        yield f"{digits} {unit}".strip()
    else:
        yield f"{box.value} {unit}".strip()


def _unit_as_number(node: tree.Node) -> tree.Node | None:
    """A formula is answered in SI, with no units in it."""
    if not isinstance(node, tree.UnitRef):
        return None
    return tree.Num(f"{Decimal(repr(float(standard().parse(node.text).scale))):f}")


def _fault(variant: Variant, part: Part) -> TemplateError:
    typed = next(_ways_to_type(part.field))
    result = grade(variant, {part.name: typed}, Rules()).parts[part.name]
    quoted = typed if len(typed) <= _LONGEST_QUOTE else typed[:_LONGEST_QUOTE] + "…"
    data = [f"{name} = {x.value} {x.unit.text}".strip() for name, x in variant.drawn.given.items()]
    opening = f"with {', '.join(data)}, " if data else ""
    cause = (
        f"no answer can pass part {part.name} of {variant.template.id}: {opening}its own key, "
        f"typed as '{quoted}', is {result.verdict}. {result.review or result.feedback}"
    )
    return TemplateError(f"ask:{part.name}", cause, _mend(part.field))


def _mend(field: Field) -> str:
    if isinstance(field, FormulaBox):
        return "Ask for a shorter or simpler formula, or for a number."
    if any(box.marking.sigfigs for box in field.numbers):
        return "Widen its 'tolerance', or change its 'sigfigs'."
    if field.numbers:
        return "Change its 'unit' or its 'tolerance', or the ranges of the givens."
    return "Reword its options."
