"""What a part should come to, given the student's own wrong answers to earlier parts."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from generator import decimals
from generator.draw.fairness import fair_share
from generator.model.plan import Step, following, leading_to
from generator.model.variant import NumberPart
from generator.plan.roots import nearest
from generator.plan.rounding import Rounding
from generator.plan.solve import Values, rework
from grader.context import MarkingContext

_FLAT = 0.05
"""A result that moves less than this share of a change in the carried answer hardly rests on it."""
_PLAUSIBLE = 10
"""A yes or no is too cheap to earn from a number that is out by more than this factor."""


@dataclass(frozen=True)
class Carry:
    """The plan reworked with some of the student's answers."""

    own: Mapping[str, float]
    held: Mapping[str, float]
    """`own`, and the earlier answers that were right."""
    steps: tuple[Step, ...]
    values: Values


def carries(context: MarkingContext, goals: Sequence[str], true: Values) -> Iterator[Carry]:
    """All the wrong answers together, then each alone, as a student may have gone round one."""
    wrong = context.wrong
    together = [wrong, *(more | wrong for more in (context.implied, context.turned) if more)]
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
                        yield context.wrong | {name: root}


def carry_of(
    context: MarkingContext, chosen: Mapping[str, float], goals: Sequence[str], true: Values
) -> Carry | None:
    """None if the goals rest on none of the chosen answers."""
    template, plan = context.variant.template, context.variant.plan
    drawn = context.variant.drawn.values  # a table's cell rests on no answer that its row changes
    chosen = {name: value for name, value in chosen.items() if true[name] == drawn[name]}
    if not chosen:
        return None
    right = {name: value for name, value in context.right.items() if true[name] == drawn[name]}
    route = leading_to(goals, [s for s in plan.steps if s.unknown not in {*chosen, *right}])
    used = {*goals, *(name for step in route for name in step.inputs)}
    own = {name: value for name, value in chosen.items() if name in used}
    steps = following(own, route)
    return Carry(own, right | own, steps, rework(template, steps, true, own)) if own else None


def as_written(context: MarkingContext, goals: Sequence[str], true: Values) -> Carry | None:
    """With the accepted answers too as they were typed, since a student carries those on."""
    carry = carry_of(context, context.near | context.wrong, goals, true)
    return carry if carry and not context.near.keys().isdisjoint(carry.own) else None


def window(
    context: MarkingContext, part: NumberPart, carry: Carry
) -> tuple[Decimal, Decimal] | None:
    """The key and margin under this carry, if it has a key."""
    template = context.variant.template
    quantity = template.quantities[part.name]
    stated = quantity.from_si(carry.values[part.name], part.unit)
    if not abs(stated) < 1e100:
        return None
    key = decimals.as_key(stated)
    if part.marking.tolerance:
        return key, part.marking.tolerance.margin(key)
    route = leading_to(
        [part.name], [s for s in context.variant.plan.steps if s.unknown not in carry.held]
    )
    moved = Rounding(template, route, carry.values, loose=carry.own).of_name(part.name)
    bound = abs(quantity.from_si(carry.values[part.name] + moved, part.unit) - stated)
    share = max(fair_share(bound, stated), part.margin / abs(part.value) if part.value else 0)
    # Where the carried terms nearly cancel, no share of the result covers honest rounding.
    least = min(Decimal(bound), part.margin) if math.isfinite(bound) else Decimal(0)
    return key, max(min(share, Decimal("0.05")) * abs(key), least)


def objection(context: MarkingContext, carry: Carry, true: Values) -> str:
    """Why these earlier answers carry nothing to any part, or nothing if they may."""
    for name, value in carry.own.items():
        if name in context.near:
            continue
        quantity, unit = context.variant.template.quantities[name], context.notation.unit(name)
        stated, key = quantity.from_si(value, unit), quantity.from_si(true[name], unit)
        if abs(stated) <= 1e-9 * abs(key):
            return "is zero"
        if value * true[name] < 0:  # in SI, since 0 °C is no natural divide
            return "has the wrong sign"
        if name not in context.explained and any(math.isclose(abs(x), 1) for x in (value, stated)):
            return "is exactly 1"
    return ""


def is_trivial(context: MarkingContext, part: NumberPart, carry: Carry, true: Values) -> bool:
    """Whether the carried answers leave the part zero, constant, or a copy of one of them."""
    template, result = context.variant.template, carry.values[part.name]
    if abs(result) <= 1e-3 * abs(true[part.name]) and _cancels(context, part, carry):
        return True
    if carry.own.keys() <= {*context.listed, *context.near}:  # worked out, and so not planted
        return False

    def response(values: Values, name: str) -> float:
        held = {each: values[each] for each in carry.own} | {name: values[name] * 1.0001}
        moved = rework(template, carry.steps, values, held)[part.name]
        return abs(moved / values[part.name] - 1) / 1e-4 if values[part.name] else math.inf

    for name, value in carry.own.items():
        now, before = response(carry.values, name), response(true, name)
        if now < _FLAT and now < 0.2 * before and before > 1e-6:
            return True
        copied = _is_near(result, value) and not _is_near(true[part.name], true[name])
        if copied and abs(now - 1) < _FLAT and name not in (part.name, *context.listed):
            return template.quantities[name].unit.fits(part.unit)
    return False


def _cancels(context: MarkingContext, part: NumberPart, carry: Carry) -> bool:
    """Tiny because two terms cancel, rather than because a factor is tiny."""
    rounding = Rounding(context.variant.template, carry.steps, carry.values, loose=carry.own)
    return not abs(carry.values[part.name]) > rounding.of_name(part.name)


def _is_near(first: float, second: float) -> bool:
    return math.isclose(abs(first), abs(second), rel_tol=0.01)


def is_plausible(context: MarkingContext, carry: Carry, true: Values) -> bool:
    return all(
        name in context.explained
        or name in context.near
        or abs(true[name]) / _PLAUSIBLE <= abs(value) <= abs(true[name]) * _PLAUSIBLE
        for name, value in carry.own.items()
    )
