"""What a part should come to, given the student's own wrong answers to earlier parts."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from generator import decimals
from generator.language.message import Message
from generator.model.fields import NumberBox
from generator.model.plan import Step, following, leading_to
from generator.model.quantities import Values
from generator.model.tolerance import MOST_TOLERANCE, fair_share
from generator.plan.roots import nearest
from generator.plan.rounding import Rounding
from generator.plan.solve import rework
from grader.context import MarkingContext

_FLAT = 0.05
"""A result that moves less than this share of a change in the carried answer hardly rests on it."""
_PLAUSIBLE = 10
"""A yes or no is too cheap to earn from a number that is out by more than this factor."""


@dataclass(frozen=True)
class Carry:
    """The plan reworked with some of the student's answers."""

    own: Mapping[str, float]
    """The student's values that are used in place of the true ones."""
    held: Mapping[str, float]
    """`own`, and the earlier answers that were right."""
    steps: tuple[Step, ...]
    values: Values


def carries(context: MarkingContext, goals: Sequence[str], true: Values) -> Iterator[Carry]:
    """All the wrong answers together, then each alone, as a student may have gone round one."""
    wrong = context.wrong
    hidden = (context.implied, context.matching_given)
    together = [wrong, *({**more, **wrong} for more in hidden if more)]
    singly = [{name: value} for name, value in wrong.items()] if len(wrong) > 1 else []
    for chosen in chain(together, singly, _by_the_spare_law(context, true)):
        if found := carry_of(context, chosen, goals, true):
            yield found


def _by_the_spare_law(context: MarkingContext, true: Values) -> Iterator[Mapping[str, float]]:
    """After laws are solved together, the plan goes on without the last. A student may use it.

    With a wrong discharge, the pump's curve and the system's give different heads, both honest.
    """
    template, steps = context.variant.template, context.variant.plan.steps
    for step in steps:
        if len(step.laws) > 1 and step.unknown in context.wrong:
            spare = template.laws[step.laws[-1]].equation
            later = following([step.unknown], steps)
            values = rework(template, following(context.wrong, steps), true, context.wrong)
            for name in (each.unknown for each in later):
                if name in spare.names and name not in {*context.wrong, *context.right}:
                    search = Step(name, step.laws[-1:], "numeric", (), spare)
                    root = nearest(search, values, template.quantities[name], true[name])
                    if not math.isnan(root):
                        yield {**context.wrong, name: root}


def carry_of(
    context: MarkingContext, chosen: Mapping[str, float], goals: Sequence[str], true: Values
) -> Carry | None:
    """None if the goals rest on none of the chosen answers."""
    template, plan = context.variant.template, context.variant.plan
    # Where `true` is for another value of a given, answers that depend on it do not apply.
    drawn = context.variant.drawn.values
    chosen = {name: value for name, value in chosen.items() if true[name] == drawn[name]}
    if not chosen:
        return None
    right = {name: value for name, value in context.right.items() if true[name] == drawn[name]}
    route = leading_to(goals, [s for s in plan.steps if s.unknown not in {*chosen, *right}])
    used = {*goals, *(name for step in route for name in step.inputs)}
    own = {name: value for name, value in chosen.items() if name in used}
    steps = following(own, route)
    return Carry(own, right | own, steps, rework(template, steps, true, own)) if own else None


def as_typed(context: MarkingContext, goals: Sequence[str], true: Values) -> Carry | None:
    """With the accepted answers too as they were typed, since a student carries those on."""
    carry = carry_of(context, {**context.near, **context.wrong}, goals, true)
    return carry if carry and not context.near.keys().isdisjoint(carry.own) else None


def key_and_margin(
    context: MarkingContext, key: NumberBox, carry: Carry
) -> tuple[Decimal, Decimal] | None:
    """What passes under this carry, if anything does."""
    template = context.variant.template
    quantity = template.quantities[key.quantity]
    stated = quantity.from_si(carry.values[key.quantity], key.unit)
    if not abs(stated) < 1e100:
        return None
    value = decimals.as_key(stated)
    if key.marking.tolerance:
        return value, key.marking.tolerance.margin(value)
    route = leading_to(
        [key.quantity], [s for s in context.variant.plan.steps if s.unknown not in carry.held]
    )
    moved = Rounding(template, route, carry.values, loose=carry.own).of_name(key.quantity)
    bound = abs(quantity.from_si(carry.values[key.quantity] + moved, key.unit) - stated)
    share = max(fair_share(bound, stated), key.margin / abs(key.value) if key.value else 0)
    # Where the carried terms nearly cancel, no share of the result covers honest rounding.
    least = min(Decimal(bound), key.margin) if math.isfinite(bound) else Decimal(0)
    return value, max(min(share, MOST_TOLERANCE) * abs(value), least)


def objection(context: MarkingContext, carry: Carry, true: Values) -> Message | None:
    """Why these earlier answers carry nothing to any part, or None if they may."""
    reasons = (
        objection_to(name, value, name in context.explained, context, true)
        for name, value in carry.own.items()
        if name not in context.near
    )
    return next(filter(None, reasons), None)


def objection_to(
    name: str, value: float, explained: bool, context: MarkingContext, true: Values
) -> Message | None:
    """The same for one wrong value."""
    quantity, unit = context.variant.template.quantities[name], context.notation.unit(name)
    stated = quantity.from_si(value, unit)
    if abs(stated) <= 1e-9 * abs(quantity.from_si(true[name], unit)):
        return Message("review-follows-from-zero")
    if value * true[name] < 0:  # Signs are compared in SI, since 0 °C is no natural divide.
        return Message("review-follows-from-wrong-sign")
    if not explained and any(math.isclose(abs(x), 1) for x in (value, stated)):
        return Message("review-follows-from-one")
    return None


def comes_of_listed_mistakes(context: MarkingContext, carry: Carry) -> bool:
    """Whether every carried value was either accepted, or is the result of a listed mistake."""
    return carry.own.keys() <= {*context.listed, *context.near}


def is_trivial(context: MarkingContext, key: NumberBox, carry: Carry, true: Values) -> bool:
    """Whether the carried answers leave the part zero, constant, or a copy of one of them."""
    template, result = context.variant.template, carry.values[key.quantity]
    if abs(result) <= 1e-3 * abs(true[key.quantity]) and _cancels(context, key, carry):
        return True
    # Such values were worked out, so they were not chosen to make this part easy.
    if comes_of_listed_mistakes(context, carry):
        return False

    def response(values: Values, name: str) -> float:
        held = {each: values[each] for each in carry.own} | {name: values[name] * 1.0001}
        moved = rework(template, carry.steps, values, held)[key.quantity]
        return abs(moved / values[key.quantity] - 1) / 1e-4 if values[key.quantity] else math.inf

    for name, value in carry.own.items():
        now, before = response(carry.values, name), response(true, name)
        if now < _FLAT and now < 0.2 * before and before > 1e-6:
            return True
        copied = _is_near(result, value) and not _is_near(true[key.quantity], true[name])
        if copied and abs(now - 1) < _FLAT and name not in (key.quantity, *context.listed):
            return template.quantities[name].unit.fits(key.unit)
    return False


def _cancels(context: MarkingContext, key: NumberBox, carry: Carry) -> bool:
    """Tiny because two terms cancel, rather than because a factor is tiny."""
    rounding = Rounding(context.variant.template, carry.steps, carry.values, loose=carry.own)
    return not abs(carry.values[key.quantity]) > rounding.of_name(key.quantity)


def _is_near(first: float, second: float) -> bool:
    return math.isclose(abs(first), abs(second), rel_tol=0.01)


def is_plausible(context: MarkingContext, carry: Carry, true: Values) -> bool:
    return all(
        name in context.explained
        or name in context.near
        or abs(true[name]) / _PLAUSIBLE <= abs(value) <= abs(true[name]) * _PLAUSIBLE
        for name, value in carry.own.items()
    )
