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
from problemsmith.records.quiz import EvaluationPoint

MARGIN = Decimal("0.02")
_MOST_GAIN = 4
"""How much a formula may magnify an error: rounding by 0.5 % then stays within the margin."""
_TRIES = 300


def choose_point(variant: Variant, part: str, box: FormulaBox) -> EvaluationPoint:
    """A point that makes sense, at which rounding does little harm and each mistake shows."""
    constants = variant.template.constant_values
    names = dict.fromkeys(n for n in (*box.variables, *box.value.names) if n != "pi")
    derivation, quantities = variant.plan.derivations[part], variant.template.quantities
    mistakes = [each.formula for each in derivation.mistakes]
    found = []
    for attempt in range(_TRIES):
        seed = (variant.drawn.seed, part, attempt)
        candidate = {name: constants.get(name) or _value(quantities[name], *seed) for name in names}
        values = {**constants, **candidate}
        key = box.value(values)
        if not math.isfinite(key):
            continue
        shifts = (box.value(values | {name: x * 1.0001}) - key for name, x in candidate.items())
        gain = max((abs(shift / key) * 1e4 for shift in shifts), default=0) if key else math.inf
        hidden = [each for each in mistakes if math.isclose(each(values), key, rel_tol=0.08)]
        faults = (not gain <= _MOST_GAIN, not quantities[box.quantity].admits(key), len(hidden))
        found.append((faults, candidate))
        if not any(faults):
            break
    if not found:
        raise InputError(
            f"the formula '{part}' of {variant.template.id} has no value at the points tried",
            "An LMS can only check its value. Leave this problem out of the export.",
        )
    return EvaluationPoint(part, min(found, key=lambda each: each[0])[1])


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


def as_number(variant: Variant, box: FormulaBox, point: EvaluationPoint) -> NumberBox:
    """The part that the LMS marks."""
    key = decimals.as_key(_in_box(variant, box, box.value, point))
    margin = abs(key) * MARGIN or Decimal("0.001")
    return NumberBox(box.quantity, _unit(variant, box), key, margin)


def mistake_values(
    variant: Variant, box: FormulaBox, point: EvaluationPoint
) -> list[tuple[float, str, str]]:
    """Each known mistake's value at the point, its formula and its feedback."""
    return [
        (value, each.formula.text, each.feedback)
        for each in variant.plan.derivations[point.part].mistakes
        if math.isfinite(value := _in_box(variant, box, each.formula, point))
    ]


def _unit(variant: Variant, box: FormulaBox) -> Unit:
    """SI, as the formula gives it. A percentage stays one, since its box also takes a fraction."""
    quantity = variant.template.quantities[box.quantity]
    return quantity.unit if quantity.unit.shown == "%" else quantity.si


def _in_box(variant: Variant, box: FormulaBox, formula: Formula, point: EvaluationPoint) -> float:
    value = formula({**variant.template.constant_values, **point.values})
    return variant.template.quantities[box.quantity].from_si(value, _unit(variant, box))
