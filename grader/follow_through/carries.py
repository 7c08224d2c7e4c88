"""Works the problem again along each route that the student's earlier answers allow."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from generator import decimals
from generator.model.fields import NumberBox
from generator.model.plan import Step, following, leading_to
from generator.model.quantities import Values
from generator.model.tolerance import MOST_TOLERANCE, fair_share
from generator.plan.rounding import Rounding
from generator.plan.solve import rework, value_of
from grader.context import MarkingContext
from grader.follow_through.calculus import through_calculus
from grader.follow_through.hidden_slips import HiddenSlip, hidden_slips
from grader.route import Route


@dataclass(frozen=True)
class Carry:
    """The problem worked again as far as some goals."""

    own: Mapping[str, float]
    """The student's wrong answers that the goals rest on."""
    held: Mapping[str, float]
    """Every value that is used in place of its step: `own`, right answers, and slipped steps."""
    steps: tuple[Step, ...]
    """Those that lead from the held values to the goals."""
    values: Values
    is_direct: bool = True
    """Whether it goes straight on from the answers, by the plan's own laws."""
    slip: HiddenSlip | None = None
    blurred: Values | None = None
    """With a hidden slip, the values had rounding made it look as different as it can."""


def direct_carries(context: MarkingContext, goals: Sequence[str], true: Values) -> list[Carry]:
    """From all the wrong answers together, then from each alone, then along the known routes.

    A student may have gone round one of their wrong answers, by a route of their own.
    """
    plan, wrong = context.variant.plan, context.wrong
    choices: list[Mapping[str, float]] = [wrong]
    choices += [{**more, **wrong} for more in (context.implied, context.matching_given) if more]
    choices += [other.wrong for other in context.readings[1:]]
    if len(wrong) > 1:
        choices += [{name: value} for name, value in wrong.items()]
    choices += _by_the_spare_law(context, true)
    found = [carry_of(context, chosen, goals, true) for chosen in choices]
    for route in context.known_routes:
        whole = through_calculus(route, context.variant.template)
        found.append(carry_of(context, wrong, goals, true, whole))
    for steps in plan.other_routes:
        carry = carry_of(context, wrong, goals, true, Route.replacing(plan.steps, steps))
        found.append(carry if carry and carry.own else None)
    return [carry for carry in found if carry]


def _by_the_spare_law(context: MarkingContext, true: Values) -> Iterator[Mapping[str, float]]:
    """After laws are solved together, the plan goes on without the last. A student may use it.

    With a wrong discharge, the pump's curve and the system's give different heads, both honest.
    """
    template, steps, wrong = context.variant.template, context.variant.plan.steps, context.wrong
    for step in steps:
        if len(step.laws) > 1 and step.unknown in wrong:
            spare = template.laws[step.laws[-1]].equation
            values = rework(template, following(wrong, steps), true, wrong)
            for name in (each.unknown for each in following([step.unknown], steps)):
                if name in spare.names and name not in {*wrong, *context.right}:
                    search = Step(name, step.laws[-1:], "numeric", (), spare)
                    if not math.isnan(root := value_of(search, template, values, true[name])):
                        yield {**wrong, name: root}


def slipped_carries(context: MarkingContext, goals: Sequence[str], true: Values) -> Iterator[Carry]:
    """One for each hidden slip that reaches the goals, the smallest slip first."""
    for reading in context.readings:
        for slip in hidden_slips(reading):
            carry = carry_of(reading, reading.wrong, goals, true, slip.route)
            blurred = carry_of(reading, reading.wrong, goals, true, slip.blurred)
            if carry and blurred:
                yield replace(carry, slip=slip, blurred=blurred.values)


def carry_as_typed(
    context: MarkingContext, goals: Sequence[str], true: Values, route: Route | None = None
) -> Carry | None:
    """With the accepted answers too as they were typed, since a student carries those on."""
    carry = carry_of(context, {**context.near, **context.wrong}, goals, true, route)
    return carry if carry and not context.near.keys().isdisjoint(carry.own) else None


def carry_of(
    context: MarkingContext,
    chosen: Mapping[str, float],
    goals: Sequence[str],
    true: Values,
    route: Route | None = None,
) -> Carry | None:
    """None if neither the chosen answers nor the route make any difference to the goals."""
    chosen = context.usable(chosen, true)
    if not (chosen or route):
        return None
    is_direct, route = route is None, route or Route(context.variant.plan.steps)
    right = {n: x for n, x in context.usable(context.right, true).items() if n not in chosen}
    values, moved = route.worked(context.variant.template, true, chosen, right)
    if moved.isdisjoint(goals):
        return None
    held = {**{name: values[name] for name in route.factors}, **right, **chosen}
    steps = leading_to(goals, [step for step in route.steps if step.unknown not in held])
    used = {*goals, *(name for step in steps for name in step.inputs)}
    own = {name: value for name, value in chosen.items() if name in used}
    return Carry(own, {n: x for n, x in held.items() if n in used}, steps, values, is_direct)


def key_and_margin(
    context: MarkingContext, key: NumberBox, carry: Carry
) -> tuple[Decimal, Decimal] | None:
    """What passes under this carry, if anything does."""
    template, name = context.variant.template, key.quantity
    quantity = template.quantities[name]
    stated = quantity.from_si(carry.values[name], key.unit)
    if not abs(stated) < 1e100:
        return None
    value = decimals.as_key(stated)
    blur = abs(carry.blurred[name] - carry.values[name]) if carry.blurred else 0
    if key.marking.tolerance and not blur:
        return value, key.marking.tolerance.margin(value)
    loose = [each for each in carry.held if each not in context.right or each in carry.own]
    moved = Rounding(template, carry.steps, carry.values, loose=loose).of_name(name)
    error = (moved + blur) * quantity.stretch(key.unit)
    share = max(fair_share(error, stated), key.margin / abs(key.value) if key.value else 0)
    # Where the carried terms nearly cancel, no share of the result covers honest rounding.
    least = min(Decimal(error), key.margin) if math.isfinite(error) else Decimal(0)
    if key.marking.tolerance:
        least = key.marking.tolerance.margin(value)
    return value, max(min(share, MOST_TOLERANCE) * abs(value), least)
