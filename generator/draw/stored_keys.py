"""Gives a stored variant the rules for counts, directions and figures, if it has none."""

from decimal import Decimal

from msgspec.structs import replace

from generator import decimals
from generator.draw.fairness import SolvedDraw
from generator.model.directions import directions
from generator.model.fields import Grid, Menu, NumberBox
from generator.model.parts import AskedNumber, Part
from generator.model.quantities import Values
from generator.model.template import Template
from generator.model.tolerance import KeyRange
from generator.model.variant import Drawn, Planned, Variant
from generator.plan.solve import values_across


def restored(planned: Planned, drawn: Drawn, keep_old_marks: bool = False) -> Variant:
    """Its data and keys stay as they were issued. Only what passes for a key may change.

    With `keep_old_marks`, each key also holds the margin by which version 0.1 marked it.
    """
    variant = Variant(planned, drawn)

    def changed(box: NumberBox, values: Values, is_picked: bool) -> NumberBox:
        # Options were chosen to suit the stored margin: that for a count of 1911 may read 1910.
        current = box if is_picked else _with_rules(box, variant, values)
        if keep_old_marks and (current.comparison != "amount" or not current.is_plain):
            return replace(current, issued_margin=_old_margin(box, variant, values))
        return current

    def restored_part(part: Part) -> Part:
        field = part.field
        if isinstance(field, Grid):
            columns = zip(field.numbers, values_across(variant, field.over), strict=True)
            boxes = tuple(changed(box, values, False) for box, values in columns)
            return replace(part, field=Grid(field.over, boxes))
        is_picked = isinstance(field, Menu)
        return replace(
            part, field=field.with_numbers(lambda box: changed(box, drawn.values, is_picked))
        )

    boxes = (box for part in drawn.parts for box in part.field.numbers)
    if not any(_has_own_rules(box, planned.template) for box in boxes):
        return variant
    return Variant(planned, replace(drawn, parts=tuple(map(restored_part, drawn.parts))))


def _has_own_rules(box: NumberBox, template: Template) -> bool:
    return not box.is_plain or box.comparison != "amount" or _lacks_rules(box, template)


def _lacks_rules(box: NumberBox, template: Template) -> bool:
    if (box.marking.sigfigs or box.marking.same_figures) and not box.working_error:
        return True
    is_count = template.quantities[box.quantity].whole and decimals.is_whole(float(box.value))
    return box.comparison == "amount" and (is_count or box.quantity in directions(template))


def _with_rules(box: NumberBox, variant: Variant, values: Values) -> NumberBox:
    if not _lacks_rules(box, variant.template):
        return box
    key = _key_range(box, variant, values)
    margin = box.margin if key.comparison == "amount" else key.margin
    return _asked(box).box(replace(key, value=box.value, margin=margin))


def _old_margin(box: NumberBox, variant: Variant, values: Values) -> Decimal:
    """A late student's paper was stored with today's rules, but is marked as the others are."""
    if box.comparison == "amount":
        return box.margin
    return _key_range(box, variant, values).drawing_margin


def _key_range(box: NumberBox, variant: Variant, values: Values) -> KeyRange:
    return SolvedDraw(variant.template, variant.plan, values).key_range(_asked(box))


def _asked(box: NumberBox) -> AskedNumber:
    return AskedNumber(box.quantity, box.unit, box.marking)
