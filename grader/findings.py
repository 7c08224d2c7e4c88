"""What a marked number shows of the student's working, for the parts after it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from generator.model.fields import NumberBox
from generator.model.quantities import Quantity, Values
from generator.model.tolerance import LEAST_TOLERANCE
from generator.units.unit import Unit, full_turn
from grader import slips
from grader.compare.numbers import Answer
from grader.context import Finding, MarkingContext, Observation
from grader.diagnosis import Diagnosis
from grader.follow_through import objections
from grader.follow_through.reversed_problems import matching_given
from grader.number_marks import Judgement
from grader.second_look import judge_with_second_look
from grader.verdict import Mark, Verdict


def mark_number(
    answer: Answer, key: NumberBox, marks: float, context: MarkingContext, picked: bool = False
) -> tuple[Mark, Finding | None]:
    """For the variant's own value of a quantity, on which later parts may rest."""
    true = context.variant.drawn.values
    judgement = judge_with_second_look(answer, key, marks, context, true, picked)
    if not answer.values or judgement.mark.verdict is Verdict.UNREADABLE:
        return judgement.mark, None
    return judgement.mark, _finding(answer, key, judgement, context)


def in_si(answer: Answer, key: NumberBox, context: MarkingContext) -> float | None:
    """None if its dimension is wrong. For a bare percentage, the reading nearer the key in size."""
    return next(iter(_readings(answer, key, float(key.value), context)), None)


def _readings(answer: Answer, key: NumberBox, near: float, context: MarkingContext) -> list[float]:
    """In SI, with the one that is nearer in size to `near` first."""

    def distance(value: float) -> float:
        return abs(math.log(abs(value / near))) if value and near else 0

    quantity = context.variant.template.quantities[key.quantity]
    values = sorted(answer.values, key=distance)
    if key.comparison == "direction":
        values = [_turned(value, near, quantity, key.unit) for value in values]
    return [quantity.to_si(value, key.unit) for value in values]


def _turned(direction: float, near: float, quantity: Quantity, unit: Unit) -> float:
    """The same direction, as close to `near` as it can be without being wrongly negative."""
    turn = float(full_turn(unit))
    closest = near + math.remainder(direction - near, turn)
    return closest if quantity.signed else closest % turn


def _finding(
    answer: Answer, key: NumberBox, judgement: Judgement, context: MarkingContext
) -> Finding:
    true, name, cause = context.variant.drawn.values, key.quantity, judgement.cause
    quantity = context.variant.template.quantities[name]
    near = answer.values[0]  # With nothing to choose between its readings, it is as it was echoed.
    if judgement.passes or cause:
        near = quantity.from_si((cause.values if cause else true)[name], key.unit)
    own, *others = _readings(answer, key, near, context)
    explained = listed = False
    if isinstance(cause, Diagnosis):
        # Nobody works on from a negative length merely because they dropped a sign.
        explained = quantity.signed or cause.name != slips.WRONG_SIGN.name
        listed = cause.is_listed
    elif cause:
        explained = cause.slip is not None or objections.is_plausible(context, cause, true)
        listed = objections.comes_of_listed_mistakes(context, cause)
    given = {} if judgement.passes else matching_given(context.variant, name, own)
    if given and objections.objection_to(name, own, context, true, explained, explained):
        given = {}
    is_open = not (judgement.passes or cause)
    return Finding(
        name,
        own,
        right=judgement.passes,
        typed=float(answer.amount.value),
        observations=(Observation(true, own),),
        tolerance=_tolerance(key, context),
        lost_marks=judgement.lost,
        is_excused=judgement.passes and _needs_its_regrade(answer, key, context),
        explained=explained,
        listed=listed,
        carries=not judgement.repeats,
        other_reading=others[0] if others and is_open else None,
        implied=cause.implied if isinstance(cause, Diagnosis) else {},
        routes=cause.routes if isinstance(cause, Diagnosis) else (),
        matching_given=given,
    )


def _needs_its_regrade(answer: Answer, key: NumberBox, context: MarkingContext) -> bool:
    """Whether the tolerance is not the author's, and the answer may not have passed before."""
    for ask in context.variant.template.asks:
        if ask.number and ask.number.quantity == key.quantity:
            own = ask.number.marking.tolerance
            margin = own.margin(key.value) if own else LEAST_TOLERANCE * abs(key.value)
            return key.marking.tolerance != own and not answer.within(key.value, margin)
    return False


class JudgedNumber(NamedTuple):
    answer: Answer
    key: NumberBox
    true: Values
    judgement: Judgement


def finding_across(cells: Sequence[JudgedNumber], context: MarkingContext) -> Finding | None:
    """For one quantity that was worked out at several values of a given."""
    lost = [c for c in cells if c.answer.values and c.judgement.lost and not c.judgement.repeats]
    if not lost:
        return None
    # The largest value fixes a slip best, and the others must then bear it out.
    lost.sort(key=lambda cell: -abs(cell.key.value))
    observations = tuple(
        Observation(true, _readings(answer, key, float(key.value), context)[0])
        for answer, key, true, _ in lost
    )
    key, cause = lost[0].key, lost[0].judgement.cause
    diagnosis = cause if isinstance(cause, Diagnosis) else None
    return Finding(
        key.quantity,
        None,
        observations=observations,
        tolerance=_tolerance(key, context),
        lost_marks=True,
        explained=diagnosis is not None,
        routes=diagnosis.routes if diagnosis else (),
    )


def _tolerance(key: NumberBox, context: MarkingContext) -> tuple[float, float]:
    stretch = context.variant.template.quantities[key.quantity].stretch(key.unit)
    return float(key.margin) / stretch, float(key.margin / abs(key.value)) if key.value else 0
