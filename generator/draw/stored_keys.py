"""Gives a stored variant the rules for counts, directions and figures, if it has none."""

from msgspec.structs import replace

from generator import decimals
from generator.draw.fairness import SolvedDraw
from generator.model.directions import directions
from generator.model.fields import Grid, NumberBox
from generator.model.parts import AskedNumber, Part
from generator.model.quantities import Values
from generator.model.template import Template
from generator.model.variant import Drawn, Planned, Variant
from generator.plan.solve import values_across


def restored(planned: Planned, drawn: Drawn) -> Variant:
    """Its data and keys stay as they were issued. Only what passes for a key may change."""
    variant = Variant(planned, drawn)
    boxes = (box for part in drawn.parts for box in part.field.numbers)
    if not any(_lacks_rules(box, planned.template) for box in boxes):
        return variant
    parts = tuple(_part(part, variant) for part in drawn.parts)
    return Variant(planned, replace(drawn, parts=parts))


def _lacks_rules(box: NumberBox, template: Template) -> bool:
    if box.marking.sigfigs and not box.working_error:
        return True
    is_count = template.quantities[box.quantity].whole and decimals.is_whole(float(box.value))
    return box.comparison == "amount" and (is_count or box.quantity in directions(template))


def _part(part: Part, variant: Variant) -> Part:
    field = part.field
    if isinstance(field, Grid):
        columns = zip(field.numbers, values_across(variant, field.over), strict=True)
        boxes = tuple(_box(box, variant, values) for box, values in columns)
        return replace(part, field=Grid(field.over, boxes))
    return replace(part, field=field.with_numbers(lambda b: _box(b, variant, variant.drawn.values)))


def _box(box: NumberBox, variant: Variant, values: Values) -> NumberBox:
    if not _lacks_rules(box, variant.template):
        return box
    number = AskedNumber(box.quantity, box.unit, box.marking)
    key = SolvedDraw(variant.template, variant.plan, values).key_range(number)
    margin = box.margin if key.comparison == "amount" else key.margin
    return number.box(replace(key, value=box.value, margin=margin))
