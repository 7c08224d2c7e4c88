"""Whether a reversed problem is fit to set."""

import math

from generator.draw.candidates import attempt
from generator.draw.fairness import Assessment
from generator.expr import tree
from generator.model.plan import Plan, following
from generator.model.template import Template

_ATTEMPTS = 1500
_ENOUGH = 60
_FAIR_SHARE = 0.25
_MOST_LAWS = 5
_LONGEST = 25


def needs_search(plan: Plan) -> bool:
    """Whether some root has no closed form."""
    return any(step.method == "numeric" or len(step.forms) > 3 for step in plan.steps)


def is_workable(plan: Plan, forward: Plan) -> bool:
    """Whether a student could do it by hand, or at least as well as the forward problem."""
    most_laws = max(_MOST_LAWS, *(len(step.laws) for step in forward.steps))
    return all(
        len(step.laws) <= most_laws
        and not step.system
        and (step.method != "numeric" or sum(map(tree.size, step.equation.trees)) <= _LONGEST)
        for step in plan.steps
    )


def is_well_posed(template: Template, plan: Plan, find: str) -> bool:
    """One answer on every trial draw, and a fair one on a good share of them.

    A student cannot see `require`, so a second root that only a condition rules out is a second
    answer. No part may merely repeat the new given.
    """
    if find not in {step.unknown for step in following([template.given[-1].name], plan.steps)}:
        return False
    valid = fair = 0
    repeats = set(template.asked_units)
    for index in range(_ATTEMPTS):
        candidate = attempt(template, plan, ("conditioning", index), {})
        best, *others = candidate.branches
        if not (candidate.complete and best.admissible):
            continue
        if any(not (other.unsolved or other.outside) for other in others):
            return False
        valid += 1
        new = best.values[template.given[-1].name]
        repeats = {name for name in repeats if math.isclose(best.values[name], new)}
        if not Assessment(template, plan, best.values).unfair_parts():
            fair += 1
        if valid == _ENOUGH or (valid == _ENOUGH // 3 and not fair):
            break
    return not repeats and valid == _ENOUGH and fair >= _FAIR_SHARE * valid
