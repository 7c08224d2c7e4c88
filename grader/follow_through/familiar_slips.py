"""Slips that change a value in one set way, such as a forgotten reciprocal.

They can put a step out by any amount. But unlike a free factor they can hardly fit a wrong answer
by chance, so they need no limit on their size.
"""

import math

from generator.model.plan import Step
from generator.model.quantities import Values
from generator.model.template import Template

_CONVERSIONS = (12, 24, 60, 100, 365, 1000, 3600, 1e6)


def familiar_factors(
    name: str, step: Step | None, template: Template, values: Values
) -> list[float]:
    """What each such slip multiplies a step's result by, or a given if there is no step."""
    value = values[name]
    if not value or not math.isfinite(value):
        return []
    if step is None:
        # It is left out of a sum or out of a product, or its minus sign is.
        return [0, 1 / value, abs(value) / value]
    own = template.quantities[name].si
    alike = [each for each in step.inputs if template.quantities[each].si.fits(own)]
    # The reciprocal or the square root is forgotten, or all but one of the inputs.
    results = [1 / value, value * value, *(values[each] for each in sorted(alike))]
    factors = [result / value for result in results]
    return [*factors, *_CONVERSIONS, *(1 / each for each in _CONVERSIONS)]
