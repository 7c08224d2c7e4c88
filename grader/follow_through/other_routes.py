"""Three-figure working along a route that the author listed as honest.

Such a route often subtracts two large numbers, so its rounding can exceed any sensible tolerance.
Its few possible results are then accepted one by one.
"""

import itertools
import math
from collections.abc import Iterator

from generator import decimals
from generator.model.fields import NumberBox
from generator.model.plan import leading_to, with_replaced
from generator.model.quantities import Values
from generator.plan.rounding import FIGURES, rough_constants
from generator.plan.solve import value_of
from grader.compare.numbers import Answer
from grader.context import MarkingContext


def is_rounded_working(
    answer: Answer, key: NumberBox, context: MarkingContext, true: Values
) -> bool:
    quantity = context.variant.template.quantities[key.quantity]
    for value in _results(key.quantity, context, true):
        if math.isfinite(value):
            stated = decimals.as_key(quantity.from_si(value, key.unit))
            last_figure = decimals.as_key(decimals.half_unit(float(stated), FIGURES))
            if answer.within(stated, last_figure):
                return True
    return False


def _results(goal: str, context: MarkingContext, true: Values) -> Iterator[float]:
    """With exact or rough constants, and with every step rounded or only the last few."""
    template, plan = context.variant.template, context.variant.plan
    for replacements in plan.other_routes:
        if all(step.unknown != goal for step in replacements):
            continue
        steps = leading_to([goal], with_replaced(plan.steps, replacements))
        for constants, first_rounded, earlier in itertools.product(
            ({}, rough_constants(template)), range(len(steps)), ({}, context.near)
        ):
            values = true | constants
            for index, step in enumerate(steps):
                name = step.unknown
                value = value_of(step, template, values, true[name])
                if index >= first_rounded and math.isfinite(value):
                    value = float(decimals.rounded(value, FIGURES))
                values[name] = earlier.get(name, value)
            yield values[goal]
