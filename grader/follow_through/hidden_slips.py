"""The slips that could lie behind a wrong answer, in any step that it rests on.

A wrong answer gives the laws one equation too many. Holding it, and letting one law be out by a
factor, makes them solvable again. Each law for which that works is a route that an honest student
may have taken.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from generator.expr import tree
from generator.expr.functions import FUNCTIONS
from generator.expr.tree import Call
from generator.model.directions import directions
from generator.model.plan import Step, following, leading_to
from generator.model.quantities import Values
from generator.plan.rounding import Rounding
from generator.units.unit import full_turn
from grader.context import Finding, MarkingContext
from grader.follow_through.calculus import through_calculus
from grader.follow_through.factors import factor_for, factors_on_a_stair
from grader.route import Route

MOST_FACTOR = 10
"""A step that would have to be out by more than this is absurd, unless a known slip explains it."""
_LEEWAY = 1.5
"""Another answer bears a slip out if it is within this many of its tolerances."""


class HiddenSlip(NamedTuple):
    route: Route
    blurred: Route
    """The same slip, had rounding moved the wrong answer as far as it can."""
    size: float
    """The factor that the step is out by, or its reciprocal, whichever is above 1."""


def hidden_slips(context: MarkingContext) -> list[HiddenSlip]:
    """Those behind each earlier answer that lost its marks, the smallest first."""
    found = [
        slip
        for index, finding in enumerate(context.findings)
        if finding.lost_marks and finding.carries
        for slip in _behind(finding, context.before(index), context)
    ]
    return sorted(found, key=lambda slip: slip.size)


def _behind(
    finding: Finding, before: MarkingContext, context: MarkingContext
) -> Iterator[HiddenSlip]:
    template, plan = context.variant.template, context.variant.plan
    if not finding.observations:
        return
    true, own = finding.observations[0]
    goal = finding.quantity
    wrong, right = before.usable(before.wrong, true), before.usable(before.right, true)
    wrong.pop(goal, None)
    steps = leading_to([goal], [s for s in plan.steps if s.unknown not in {*wrong, *right}])

    def result(route: Route) -> float:
        """For a direction, the turn of it that is nearest to the student's."""
        value = route.worked(template, true, wrong, right)[0][goal]
        return own + _excess(value, own, goal, context) if goal in directions(template) else value

    def result_with(route_with: Callable[[float], Route], factor: float) -> float:
        return result(route_with(factor))

    def smooth_slip(
        slipped: str, route_with: Callable[[float], Route]
    ) -> list[tuple[float, float]]:
        """The factor, if there is one, and the share by which rounding leaves it in doubt."""
        factor = factor_for(partial(result_with, route_with), own)
        if factor is None:
            return []
        values = route_with(factor).worked(template, true, wrong, right)[0]
        after = [step for step in steps if step.unknown != slipped]
        error = Rounding(template, after, values, loose=[slipped]).of_name(goal)
        slope = (result_with(route_with, factor * 1.0001) - own) / 1e-4
        blur = min(abs(error / slope), 1.0) if slope and math.isfinite(error / slope) else 0
        return [(factor, blur)]

    for slipped, route_with in _ways_to_slip(steps, context, true, wrong):
        if any(map(_rounds, following([slipped], steps))):
            factors = factors_on_a_stair(partial(result_with, route_with), own, MOST_FACTOR)
        else:
            factors = smooth_slip(slipped, route_with)
        for factor, blur in factors:
            route, size = route_with(factor), max(factor, 1 / factor)
            is_small = size <= MOST_FACTOR or finding.explained
            if is_small and _is_borne_out(route, finding, context):
                yield HiddenSlip(route, route_with(factor * (1 + blur)), size)


def _rounds(step: Step) -> bool:
    """Whether it rounds to a whole number, so that a whole range of slips gives one result."""
    calls = (node for form in step.forms for node in tree.walk(form.tree) if isinstance(node, Call))
    return any(call.name in FUNCTIONS and FUNCTIONS[call.name].rounds for call in calls)


def _excess(value: float, own: float, name: str, context: MarkingContext) -> float:
    """By how much the value exceeds the student's own. Directions differ round the circle."""
    template = context.variant.template
    if name in directions(template) and math.isfinite(value):
        return math.remainder(value - own, float(full_turn(template.quantities[name].si)))
    return value - own


def _ways_to_slip(
    steps: Sequence[Step], context: MarkingContext, true: Values, wrong: Mapping[str, float]
) -> Iterator[tuple[str, Callable[[float], Route]]]:
    """Each step that may have slipped, with the route that a slip of any factor there makes."""
    template, plan = context.variant.template, context.variant.plan

    def scaling(*names: str) -> Callable[[float], Route]:
        def route(factor: float) -> Route:
            scaled = Route(plan.steps, factors=dict.fromkeys(names, factor))
            return through_calculus(scaled, template)

        return route

    def within_coupled_laws(first: Step, name: str) -> Callable[[float], Route]:
        """The slip was made before the laws were solved together, so the last still holds."""
        last_law = template.laws[first.laws[-1]].equation

        def route(factor: float) -> Route:
            def with_first(scale: float) -> Route:
                return Route(plan.steps, factors={first.unknown: scale, name: factor})

            def imbalance(scale: float) -> float:
                values = with_first(scale).worked(template, true, wrong)[0]
                left, right = (side(values) for side in last_law.sides)
                return (left - right) / (abs(left) + abs(right) or 1)

            return with_first(factor_for(imbalance, 0) or math.nan)

        return route

    uses: dict[str, list[str]] = {}
    for step in plan.steps:
        if len(step.laws) == 1:
            uses.setdefault(template.laws[step.laws[0]].name, []).append(step.unknown)
    for step in steps:
        yield step.unknown, scaling(step.unknown)
        same_law = uses.get(template.laws[step.laws[-1]].name, [])
        if len(same_law) > 1 and step.unknown in same_law:
            yield step.unknown, scaling(*same_law)
        for other in plan.steps[plan.steps.index(step) + 1 :]:
            if other.laws[-1] in step.laws[:-1]:
                yield other.unknown, within_coupled_laws(step, other.unknown)


def _is_borne_out(route: Route, finding: Finding, context: MarkingContext) -> bool:
    """Whether the student's other answers are what this slip would have made of them."""
    template = context.variant.template
    charged = {f.quantity: f.value for f in context.findings if f.lost_marks and f is not finding}
    held = {name: value for name, value in charged.items() if value is not None}
    for other in context.findings:
        if other.lost_marks and other is not finding:
            continue
        for true, own in other.observations:
            values, moved = route.worked(template, true, context.usable(held, true))
            gap = abs(_excess(values[other.quantity], own, other.quantity, context))
            if other.quantity in moved and not gap <= _LEEWAY * other.allowance(own):
                return False
    return True
