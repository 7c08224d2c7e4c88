"""No LMS can compare algebra, so a student works their formula out at one point."""

import math
from decimal import Decimal

from generator import decimals, seeded
from generator.errors import InputError
from generator.expr.formula import Formula
from generator.model.template import Quantity
from generator.model.variant import FormulaPart, NumberPart, Variant
from generator.plan import solve
from generator.units.unit import Unit
from problemsmith.records.quiz import Spot

MARGIN = Decimal("0.02")
_MOST_GAIN = 4
"""Three-figure rounding is out by 0.5 % at worst, which this gain turns into the whole margin."""
_TRIES = 300


def choose_spot(variant: Variant, part: FormulaPart) -> Spot:
    """A point that makes sense, at which rounding does little harm and each mistake shows."""
    constants = solve.constants(variant.template)
    names = dict.fromkeys(n for n in (*part.variables, *part.value.names) if n != "pi")
    derivation, quantities = variant.plan.derivations[part.name], variant.template.quantities
    mistakes = [each.formula for each in derivation.mistakes]
    found = []
    for attempt in range(_TRIES):
        seed = (variant.drawn.seed, part.name, attempt)
        point = {name: constants.get(name) or _value(quantities[name], *seed) for name in names}
        values = {**constants, **point}
        key = part.value(values)
        if not math.isfinite(key):
            continue
        shifts = (part.value(values | {name: x * 1.0001}) - key for name, x in point.items())
        gain = max((abs(shift / key) * 1e4 for shift in shifts), default=0) if key else math.inf
        hidden = sum(math.isclose(wrong(values), key, rel_tol=0.08) for wrong in mistakes)
        faults = (not gain <= _MOST_GAIN, not quantities[part.of].admits(key), hidden)
        found.append((faults, point))
        if not any(faults):
            break
    if not found:
        raise InputError(
            f"the formula '{part.name}' of {variant.template.id} has no value at the points tried",
            "An LMS can only check its value. Leave this problem out of the export.",
        )
    return Spot(part.name, min(found, key=lambda each: each[0])[1])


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


def as_number(variant: Variant, part: FormulaPart, spot: Spot) -> NumberPart:
    """The part that the LMS marks."""
    key = decimals.as_key(_in_box(variant, part, part.value, spot))
    margin = abs(key) * MARGIN or Decimal("0.001")
    return NumberPart(part.of, part.prompt, part.marks, _unit(variant, part), key, margin)


def mistaken(variant: Variant, part: FormulaPart, spot: Spot) -> list[tuple[float, str, str]]:
    """Each known mistake's value at the point, its formula and its feedback."""
    return [
        (value, each.formula.text, each.feedback)
        for each in variant.plan.derivations[part.name].mistakes
        if math.isfinite(value := _in_box(variant, part, each.formula, spot))
    ]


def _unit(variant: Variant, part: FormulaPart) -> Unit:
    """SI, as the formula gives it. A percentage stays one, since its box also takes a fraction."""
    quantity = variant.template.quantities[part.of]
    return quantity.unit if quantity.unit.shown == "%" else quantity.si


def _in_box(variant: Variant, part: FormulaPart, formula: Formula, spot: Spot) -> float:
    value = formula({**solve.constants(variant.template), **spot.values})
    return variant.template.quantities[part.of].from_si(value, _unit(variant, part))
