"""Finds by a trial run which demands of fairness a problem's draws can meet.

A demand that almost no draw meets would block drawing, so it is dropped, and `check` reports it.
"""

import math
from collections import Counter

from msgspec.structs import replace

from generator.draw.candidates import attempt, most_attempts
from generator.draw.counts import has_rounding_law
from generator.draw.fairness import Assessment
from generator.errors import TemplateError
from generator.model.plan import Plan
from generator.model.quantities import Values
from generator.model.template import Template
from generator.plan.solve import rework

_SEED = "pilot"
"""Changing it would change which draws are refused, and so what a seed gives."""
_ATTEMPTS = 3000
_ENOUGH = 120
_HONEST_SHARE = 0.05
"""An author's tolerance, or a count, that suits fewer draws than this is strict on purpose."""
_KEPT_SHARE = 0.08
"""The share of honest draws that must be left once every guarded mistake is exposed."""


def calibrated(template: Template, plan: Plan) -> Plan:
    """The plan with its `strict` parts and its `guarded` mistakes filled in."""
    counts_may_be_strict = has_rounding_law(template)
    authored = {
        ask.name
        for ask in template.asks
        if (number := ask.number)
        and (
            number.marking.tolerance
            or (counts_may_be_strict and template.quantities[number.quantity].whole)
        )
    }
    trials: list[tuple[Assessment, set[str]]] = []
    usable = 0
    for index in range(most_attempts(plan, _ATTEMPTS) if template.draws else 1):
        candidate = attempt(template, plan, (_SEED, index), {})
        if not candidate.valid:
            continue
        assessment = Assessment(template, plan, candidate.branches[0].values)
        _check_other_routes(template, plan, assessment.solved.values)
        unfair = set(assessment.unfair_parts())
        trials.append((assessment, unfair))
        if unfair <= authored:
            usable += 1
        if usable == _ENOUGH:
            break
    misses = Counter(name for _, unfair in trials for name in unfair)
    strict = {name for name in authored if misses[name] > (1 - _HONEST_SHARE) * len(trials)}
    honest = [assessment for assessment, unfair in trials if unfair <= strict]
    exposed = [{i for i, each in enumerate(honest) if each.exposes(r)} for r in plan.mistakes]
    kept, guarded = set(range(len(honest))), set()
    for index in sorted(range(len(exposed)), key=lambda i: -len(exposed[i])):
        if len(kept & exposed[index]) > _KEPT_SHARE * len(honest):
            kept &= exposed[index]
            guarded.add(index)
    mistakes = tuple(replace(r, guarded=i in guarded) for i, r in enumerate(plan.mistakes))
    return replace(plan, mistakes=mistakes, strict=tuple(sorted(strict)))


def _check_other_routes(template: Template, plan: Plan, true: Values) -> None:
    """A route that gave other values would let a wrong answer pass."""
    listed = [(index, equation) for index, law in enumerate(template.laws) for equation in law.also]
    for (index, equation), steps in zip(listed, plan.other_routes, strict=True):
        values = rework(template, steps, true, {})
        for name in (step.unknown for step in steps):
            if not math.isclose(values[name], true[name], rel_tol=1e-6, abs_tol=1e-12):
                cause = f"{equation} is no other route, since it gives another value of {name}"
                mend = "Correct it, or list it under 'mistakes' if it is one."
                raise TemplateError(f"laws:{index}", cause, mend)
