"""Follow-through in a reversed problem, whose plan runs the other way from its later parts.

A student who has found a wrong bore goes on from that bore, but the plan reaches the discharge
from the given power. So we find the power that would give their bore, and work the plan from that.
"""

import math

from generator.model.plan import following, leading_to
from generator.model.variant import Variant
from generator.plan.solve import rework

_TRIES = 40


def matching_given(variant: Variant, name: str, own: float) -> dict[str, float]:
    """The value of the new given that makes `own` right. Empty unless `name` is a former given."""
    template, plan, true = variant.template, variant.plan, variant.drawn.values
    former = {draw.name for draw in template.draws}
    former |= {given.name for stage in plan.stages for given in stage.yields}
    if name != variant.parts[0].name or name not in former or not own * true[name] > 0:
        return {}
    datum = template.given[-1].name
    steps = following([datum], leading_to([name], plan.steps))

    def miss(growth: float) -> float:
        """Both are logarithms, in which most laws are nearly straight lines."""
        changed = (
            {datum: true[datum] * math.exp(growth)} if abs(growth) < 100 else {datum: math.nan}
        )
        ratio = rework(template, steps, true, changed)[name] / own
        return math.log(ratio) if 0 < ratio < math.inf else math.nan

    at, error, step = 0.0, miss(0.0), 1e-3
    for _ in range(_TRIES):
        if abs(error) < 1e-9:
            return {datum: true[datum] * math.exp(at)}
        new = miss(at + step)
        if math.isnan(new) or new == error:
            step /= 2
        else:
            at, error, step = at + step, new, step * new / (error - new)
    return {}
