"""Warns an author where a tangent may have put a direction in the wrong quadrant."""

import math
from collections.abc import Iterator

from generator.draw.candidates import attempt, most_attempts
from generator.errors import TemplateError
from generator.model.plan import Plan, Step
from generator.model.quantities import Quantity, Values
from generator.model.template import Template
from generator.plan import tangents
from generator.plan.bounds import UNBOUNDED
from generator.plan.periodic import window

_TRIAL_DRAWS = 200


def doubts_over_draws(template: Template, plan: Plan) -> list[TemplateError]:
    """One for each angle that is in doubt on some trial draw, even a draw that is then refused."""
    found: dict[str, TemplateError] = {}
    if any(map(tangents.components, plan.steps)):
        for index in range(most_attempts(plan, _TRIAL_DRAWS)):
            candidate = attempt(template, plan, ("directions", index), {})
            for branch in candidate.branches:
                if candidate.complete and branch.admissible:
                    found |= {each.subject: each for each in doubts(template, plan, branch.values)}
    return list(found.values())


def doubts(template: Template, plan: Plan, values: Values) -> Iterator[TemplateError]:
    """For one solution. An angle that a condition mentions is taken to be as its author meant."""
    chosen = {name for each in template.conditions for name in each.relation.names}
    for step in plan.steps:
        name, pair = step.unknown, tangents.components(step)
        if (
            pair
            and name not in chosen
            and (cause := _doubt(step, template.quantities[name], values))
        ):
            y, x = pair
            mend = f"For a direction, write {name} = atan2({y}, {x}). Otherwise add a condition."
            yield TemplateError(f"laws:{step.laws[-1]}", cause, mend)


def _doubt(step: Step, quantity: Quantity, values: Values) -> str | None:
    name, pointing = step.unknown, tangents.direction(step, values, quantity)
    if pointing is None or not quantity.admits(pointing):
        return None
    if not tangents.is_same_direction(values[name], pointing):
        return f"{name} can come out opposite to the way that its components point"
    low, high = window(quantity, math.pi, UNBOUNDED)
    has_twin = low < values[name] - math.pi or values[name] + math.pi < high - 1e-9
    if step.method == "first" and has_twin:
        return f"a tangent gives {name} two values, and only the signs of its components choose one"
    return None
