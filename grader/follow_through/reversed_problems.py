"""Follow-through in a reversed problem, whose plan runs the other way from its later parts.

A student who has found a wrong bore goes on from that bore, but the plan reaches the discharge
from the given power. So we find the power that would give their bore, and work the plan from that.
"""

from generator.model.plan import following, leading_to
from generator.model.variant import Variant
from generator.plan.solve import rework
from grader.follow_through.factors import factor_for


def matching_given(variant: Variant, name: str, own: float) -> dict[str, float]:
    """The value of the new given that makes `own` right. Empty unless `name` is a former given."""
    template, plan, true = variant.template, variant.plan, variant.drawn.values
    former = {draw.name for draw in template.draws}
    former |= {given.name for stage in plan.stages for given in stage.yields}
    if name != variant.parts[0].name or name not in former or not own * true[name] > 0:
        return {}
    datum = template.given[-1].name
    steps = following([datum], leading_to([name], plan.steps))

    def result(factor: float) -> float:
        return rework(template, steps, true, {datum: true[datum] * factor})[name]

    factor = factor_for(result, own)
    return {datum: true[datum] * factor} if factor else {}
