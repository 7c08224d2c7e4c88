"""Why an answer that follows from earlier ones may still earn nothing."""

import math

from generator.language.message import Message
from generator.model.fields import NumberBox
from generator.model.quantities import Values
from generator.plan.rounding import Rounding
from generator.plan.solve import rework
from grader.context import MarkingContext
from grader.follow_through.carries import Carry
from grader.follow_through.hidden_slips import MOST_FACTOR

_FLAT = 0.05
"""A result that moves less than this share of a change in the carried answer hardly rests on it."""


def objection(context: MarkingContext, carry: Carry, true: Values) -> Message | None:
    """Why these earlier answers carry nothing to any part, or None if they may."""
    if context.rules.direct_only and not carry.is_direct:
        return Message("review-follows-by-newer-rules")
    for name, value in carry.own.items():
        if name in context.near:
            continue
        if name in context.repeats:
            return Message("review-follows-from-a-repeat")
        if name in context.explained:
            found = objection_to(name, value, context, true, any_sign=True, may_be_one=True)
        else:  # A slip that is small in its own step accounts for any sign that it gives an answer.
            found = objection_to(name, value, context, true, any_sign=carry.slip is not None)
        if found:
            return found
    return None


def objection_to(
    name: str,
    value: float,
    context: MarkingContext,
    true: Values,
    any_sign: bool = False,
    may_be_one: bool = False,
) -> Message | None:
    """The same for one wrong value."""
    quantity, unit = context.variant.template.quantities[name], context.notation.unit(name)
    stated = quantity.from_si(value, unit)
    if abs(stated) <= 1e-9 * abs(quantity.from_si(true[name], unit)):
        return Message("review-follows-from-zero")
    # Signs are compared in SI, since 0 °C is no natural divide.
    if value * true[name] < 0 and not any_sign:
        return Message("review-follows-from-wrong-sign")
    if not may_be_one and any(math.isclose(abs(x), 1) for x in (value, stated)):
        return Message("review-follows-from-one")
    return None


def comes_of_listed_mistakes(context: MarkingContext, carry: Carry) -> bool:
    """Whether every carried value was either accepted, or is the result of a listed mistake."""
    return carry.slip is None and carry.own.keys() <= {*context.listed, *context.near}


def is_plausible(context: MarkingContext, carry: Carry, true: Values) -> bool:
    """Whether each carried value is accounted for, or is at least of the right order."""
    return all(
        name in context.explained
        or name in context.near
        or is_of_the_right_order(value, true[name])
        for name, value in carry.own.items()
    )


def is_of_the_right_order(value: float, true: float) -> bool:
    return abs(true) / MOST_FACTOR <= abs(value) <= abs(true) * MOST_FACTOR


def is_trivial(context: MarkingContext, key: NumberBox, carry: Carry, true: Values) -> bool:
    """Whether the carried answers leave the part zero, constant, or a copy of one of them."""
    template, goal = context.variant.template, key.quantity
    result = carry.values[goal]
    if abs(result) <= 1e-3 * abs(true[goal]) and _cancels(context, goal, carry):
        return True
    # Such values were worked out, so they were not chosen to make this part easy.
    if comes_of_listed_mistakes(context, carry):
        return False

    def response(values: Values, name: str) -> float:
        held = {each: values[each] for each in carry.held} | {name: values[name] * 1.0001}
        moved = rework(template, carry.steps, values, held)[goal]
        return abs(moved / values[goal] - 1) / 1e-4 if values[goal] else math.inf

    for name, value in carry.own.items():
        now, before = response(carry.values, name), response(true, name)
        if now < _FLAT and now < 0.2 * before and before > 1e-6:
            return True
        copied = _is_near(result, value) and not _is_near(true[goal], true[name])
        if copied and abs(now - 1) < _FLAT and name not in (goal, *context.listed):
            return template.quantities[name].unit.fits(key.unit)
    return False


def _cancels(context: MarkingContext, goal: str, carry: Carry) -> bool:
    """Whether it is tiny because two terms cancel, rather than because a factor is tiny."""
    rounding = Rounding(context.variant.template, carry.steps, carry.values, loose=carry.own)
    return not abs(carry.values[goal]) > rounding.of_name(goal)


def _is_near(first: float, second: float) -> bool:
    return math.isclose(abs(first), abs(second), rel_tol=0.01)
