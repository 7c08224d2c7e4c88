"""Yes or no."""

import math

from generator.kinds.yes_no import YesNoPart
from generator.language.message import Message
from generator.plan.solve import rework
from grader.context import MarkingContext
from grader.follow_through import objections
from grader.follow_through.carries import Carry, carry_as_typed, carry_of, slipped_carries
from grader.kinds.marker import Marker, Parsed
from grader.parse.characters import normalised
from grader.parse.errors import UnreadableError
from grader.verdict import CORRECT, FOLLOWS, NOT_CORRECT, Mark, Verdict

_MOST_SLIP = 2
"""A yes or no is too cheap to earn from a hidden slip of more than this factor."""


def parse(part: YesNoPart, typed: str, context: MarkingContext) -> Parsed[bool]:
    word = normalised(typed).lower().strip(".! ")
    if word in ("yes", "y", "true", "t"):
        return Parsed(True, Message("read-as-yes"))
    if word in ("no", "n", "false", "f"):
        return Parsed(False, Message("read-as-no"))
    raise UnreadableError(Message("answer-yes-or-no"))


def mark(part: YesNoPart, parsed: Parsed[bool], context: MarkingContext) -> tuple[Mark, None]:
    if parsed.value == part.value:
        return Mark(Verdict.CORRECT, part.marks, (parsed.echo, CORRECT)), None
    true, review = context.variant.drawn.values, None
    for carry in _carries(part, context):
        solved = all(math.isfinite(side(carry.values)) for side in part.test.sides)
        if solved and part.test.holds(carry.values) == parsed.value:
            objection = objections.objection(context, carry, true)
            if not objection and objections.is_plausible(context, carry, true):
                marks = round(part.marks * context.rules.follow_through, 6)
                return Mark(Verdict.FOLLOW_THROUGH, marks, (parsed.echo, FOLLOWS)), None
            review = objection or Message("review-follows-from-too-far-out")
    return Mark(Verdict.INCORRECT, 0, (parsed.echo, NOT_CORRECT), review=review), None


def _carries(part: YesNoPart, context: MarkingContext) -> list[Carry]:
    """The student's answers are only taken together.

    With two outcomes to choose from, trying each answer alone would soon excuse either.
    """
    true, goals = context.variant.drawn.values, part.needs
    carry = carry_of(context, {**context.implied, **context.wrong}, goals, true)
    with_given = {**context.matching_given, **context.wrong}
    onwards = carry_of(context, with_given, goals, true)
    typed_on = carry_as_typed(context, goals, true)
    if typed_on and not carry and _shows_a_hidden_mistake(part, context):
        return []
    known = [carry_of(context, context.wrong, goals, true, route) for route in context.known_routes]
    slipped = (
        each
        for each in slipped_carries(context, goals, true)
        if each.slip and each.slip.size <= _MOST_SLIP
    )
    return [each for each in (carry, onwards, typed_on, *known, *slipped) if each]


def _shows_a_hidden_mistake(part: YesNoPart, context: MarkingContext) -> bool:
    """Whether a listed mistake passed in every number, and so must lose its mark here."""
    variant = context.variant
    for mistake in variant.plan.mistakes:
        values = rework(variant.template, mistake.steps, variant.drawn.values, {})
        fits = all(math.isclose(x, values[n], rel_tol=0.01) for n, x in context.numbers.items())
        if fits and part.test.holds(values) != part.value:
            return True
    return False


MARKER = Marker(YesNoPart, parse, mark)
