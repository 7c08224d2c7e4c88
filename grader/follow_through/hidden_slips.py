"""The slips that could lie behind a wrong answer, in any step that it rests on.

A wrong answer gives the laws one equation too many. Holding it, and letting one law be out by a
factor, makes them solvable again. Each law for which that works is a route that an honest student
may have taken.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from generator.draw.counts import roundings
from generator.model.directions import directions
from generator.model.plan import Step, following, leading_to
from generator.model.quantities import Values
from generator.plan.rounding import Rounding
from generator.units.unit import full_turn
from grader.context import Finding, MarkingContext
from grader.follow_through.calculus import through_calculus
from grader.follow_through.factors import factor_for, factors_on_a_stair
from grader.follow_through.familiar_slips import familiar_factors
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
    """Those behind each earlier wrong answer, the smallest first."""
    found = [
        slip
        for index, finding in enumerate(context.findings)
        if (finding.lost_marks or finding.is_excused) and finding.carries and finding.observations
        for slip in _WrongAnswer(finding, context.before(index), context).slips()
    ]
    return sorted(found, key=lambda slip: slip.size)


class _WrongAnswer:
    """One wrong answer, and the steps behind it that no earlier answer vouches for."""

    def __init__(self, finding: Finding, before: MarkingContext, context: MarkingContext) -> None:
        self._finding, self._context = finding, context
        self._template, self._plan = context.variant.template, context.variant.plan
        self._true, self._own = finding.observations[0]
        self._goal = finding.quantity
        self._wrong = before.usable(before.wrong, self._true)
        self._right = before.usable(before.right, self._true)
        self._wrong.pop(self._goal, None)
        answered = {*self._wrong, *self._right}
        unanswered = [step for step in self._plan.steps if step.unknown not in answered]
        self._steps = leading_to([self._goal], unanswered)

    def slips(self) -> Iterator[HiddenSlip]:
        for slip in (*self._free_slips(), *self._familiar_slips()):
            if _is_borne_out(slip.route, self._finding, self._context):
                yield slip

    def _free_slips(self) -> Iterator[HiddenSlip]:
        """Those by whatever factor gives the answer."""
        for name, route_with in _ways_to_slip(self._steps, self._context, self._true, self._wrong):
            for factor, blur in self._factors(name, route_with):
                size = max(factor, 1 / factor)
                if size <= MOST_FACTOR or self._finding.explained:
                    yield HiddenSlip(route_with(factor), route_with(factor * (1 + blur)), size)

    def _factors(
        self, name: str, route_with: Callable[[float], Route]
    ) -> list[tuple[float, float]]:
        """Each comes with the share by which rounding leaves it in doubt."""

        def result(factor: float) -> float:
            return self._result(route_with(factor))

        # Where a later step rounds to a whole number, a whole range of slips gives one result.
        if roundings(following([name], self._steps)):
            return factors_on_a_stair(result, self._own, MOST_FACTOR)
        factor = factor_for(result, self._own)
        if factor is None:
            return []
        after = [step for step in self._steps if step.unknown != name]
        rounding = Rounding(self._template, after, self._worked(route_with(factor)), loose=[name])
        error, slope = rounding.of_name(self._goal), (result(factor * 1.0001) - self._own) / 1e-4
        blur = min(abs(error / slope), 1.0) if slope and math.isfinite(error / slope) else 0
        return [(factor, blur)]

    def _familiar_slips(self) -> Iterator[HiddenSlip]:
        """Those that are too large, or of the wrong sign, to have been found as a free factor."""
        values = self._worked(Route(self._plan.steps))
        sources: dict[str, Step | None] = dict.fromkeys(_givens(self._steps, self._context))
        sources |= {s.unknown: s for s in self._steps if _is_quick(s.unknown, self._steps)}
        for name, step in sources.items():
            for factor in familiar_factors(name, step, self._template, values):
                if not 1 / MOST_FACTOR <= factor <= MOST_FACTOR:
                    route = _scaled([name], factor, self._context)
                    if abs(self._result(route) - self._own) <= self._finding.rounding_of(self._own):
                        yield HiddenSlip(route, route, MOST_FACTOR)

    def _worked(self, route: Route) -> Values:
        return route.worked(self._template, self._true, self._wrong, self._right)[0]

    def _result(self, route: Route) -> float:
        """For a direction, the turn of it that is nearest to the student's."""
        value = self._worked(route)[self._goal]
        if self._goal in directions(self._template):
            return self._own + _excess(value, self._own, self._goal, self._context)
        return value


def _givens(steps: Sequence[Step], context: MarkingContext) -> list[str]:
    used = {name for step in steps for name in step.inputs}
    return [name for name in context.variant.drawn.given if name in used and _is_quick(name, steps)]


def _is_quick(name: str, steps: Sequence[Step]) -> bool:
    """Whether no numerical root rests on it. Hundreds of searches would take seconds an answer."""
    return all(step.method != "numeric" for step in following([name], steps))


def _scaled(names: Sequence[str], factor: float, context: MarkingContext) -> Route:
    scaled = Route(context.variant.plan.steps, factors=dict.fromkeys(names, factor))
    return through_calculus(scaled, context.variant.template)


def _excess(value: float, own: float, name: str, context: MarkingContext) -> float:
    """By how much the value exceeds the student's own. Directions differ round the circle."""
    template = context.variant.template
    if name in directions(template) and math.isfinite(value):
        return math.remainder(value - own, float(full_turn(template.quantities[name].si)))
    return value - own


def _ways_to_slip(
    steps: Sequence[Step], context: MarkingContext, true: Values, wrong: Mapping[str, float]
) -> Iterator[tuple[str, Callable[[float], Route]]]:
    """Each step or given that may be wrong, with the route that any factor there makes."""
    template, plan = context.variant.template, context.variant.plan

    def scaling(*names: str) -> Callable[[float], Route]:
        return lambda factor: _scaled(names, factor, context)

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
    # A given that one step alone uses is covered by a slip in that step.
    for name in _givens(steps, context):
        if sum(name in step.inputs for step in plan.steps) > 1:
            yield name, scaling(name)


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
