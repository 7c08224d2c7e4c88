"""No LMS can compare algebra, so a student works their formula out at one point."""

import math
from decimal import Decimal

from generator import decimals, seeded
from generator.errors import InputError
from generator.expr.formula import Formula
from generator.model.fields import FormulaBox, NumberBox
from generator.model.quantities import Quantity
from generator.model.variant import Variant
from generator.units.unit import Unit
from problemsmith.records.quiz import Spot

MARGIN = Decimal("0.02")
_MOST_GAIN = 4
"""Three-figure rounding is out by 0.5 % at worst, which this gain turns into the whole margin."""
_TRIES = 300


def choose_spot(variant: Variant, part: str, box: FormulaBox) -> Spot:
    """A point that makes sense, at which rounding does little harm and each mistake shows."""
    constants = variant.template.constant_values
    names = dict.fromkeys(n for n in (*box.variables, *box.value.names) if n != "pi")
    derivation, quantities = variant.plan.derivations[part], variant.template.quantities
    mistakes = [each.formula for each in derivation.mistakes]
    found = []
    for attempt in range(_TRIES):
        seed = (variant.drawn.seed, part, attempt)
        point = {name: constants.get(name) or _value(quantities[name], *seed) for name in names}
        values = {**constants, **point}
        key = box.value(values)
        if not math.isfinite(key):
            continue
        shifts = (box.value(values | {name: x * 1.0001}) - key for name, x in point.items())
        gain = max((abs(shift / key) * 1e4 for shift in shifts), default=0) if key else math.inf
        hidden = sum(math.isclose(wrong(values), key, rel_tol=0.08) for wrong in mistakes)
        faults = (not gain <= _MOST_GAIN, not quantities[box.quantity].admits(key), hidden)
        found.append((faults, point))
        if not any(faults):
            break
    if not found:
        raise InputError(
            f"the formula '{part}' of {variant.template.id} has no value at the points tried",
            "An LMS can only check its value. Leave this problem out of the export.",
        )
    return Spot(part, min(found, key=lambda each: each[0])[1])


def _value(quantity: Quantity, *seed: object) -> float:
    share = seeded.fraction(*seed, quantity.name)
    if quantity.name == "g" and quantity.si.shown == "m/s²":
        return 9.81  # a student would use this, whatever the question said
    if quantity.whole:
        return 2 + int(5 * share)
    if quantity.si.is_angle:
        value = 0.6 + 0.7 * share
    elif quantity.si.is_number:
        value = 0.3 + 0.6 * share
    else:
        value = 1.2 + 6 * share
    if quantity.most and 0 < quantity.most <= value:
        value = quantity.most * (0.3 + 0.6 * share)
    return float(decimals.rounded(value, 2))


def as_number(variant: Variant, box: FormulaBox, spot: Spot) -> NumberBox:
    """The part that the LMS marks."""
    key = decimals.as_key(_in_box(variant, box, box.value, spot))
    margin = abs(key) * MARGIN or Decimal("0.001")
    return NumberBox(box.quantity, _unit(variant, box), key, margin)


def mistaken(variant: Variant, box: FormulaBox, spot: Spot) -> list[tuple[float, str, str]]:
    """Each known mistake's value at the point, its formula and its feedback."""
    return [
        (value, each.formula.text, each.feedback)
        for each in variant.plan.derivations[spot.part].mistakes
        if math.isfinite(value := _in_box(variant, box, each.formula, spot))
    ]


def _unit(variant: Variant, box: FormulaBox) -> Unit:
    """SI, as the formula gives it. A percentage stays one, since its box also takes a fraction."""
    quantity = variant.template.quantities[box.quantity]
    return quantity.unit if quantity.unit.shown == "%" else quantity.si


def _in_box(variant: Variant, box: FormulaBox, formula: Formula, spot: Spot) -> float:
    value = formula({**variant.template.constant_values, **spot.values})
    return variant.template.quantities[box.quantity].from_si(value, _unit(variant, box))
