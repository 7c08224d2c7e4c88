"""Yes or no."""

import math

from generator.model.variant import YesNoPart
from generator.plan.solve import rework
from grader import follow_through
from grader.context import MarkingContext
from grader.follow_through import Carry
from grader.kinds.number import FOLLOWS
from grader.parse.picks import read_yes_no
from grader.verdict import PartResult, Verdict


def mark(part: YesNoPart, typed: str, context: MarkingContext) -> PartResult:
    answer, true = read_yes_no(typed), context.variant.drawn.values
    echo = f"Read as {'yes' if answer else 'no'}."
    if answer == part.value:
        return PartResult(Verdict.CORRECT, part.marks, part.marks, f"{echo} Correct.")
    review = ""
    for carry in _carries(part, context):
        solved = all(math.isfinite(side(carry.values)) for side in part.test.sides)
        if solved and part.test.holds(carry.values) == answer:
            objection = follow_through.objection(context, carry, true)
            if not objection and follow_through.is_plausible(context, carry, true):
                marks = round(part.marks * context.rules.follow_through, 6)
                return PartResult(Verdict.FOLLOW_THROUGH, marks, part.marks, f"{echo} {FOLLOWS}")
            why = objection or "is too far out"
            review = f"It follows from an earlier answer, but that answer {why}."
    return PartResult(Verdict.INCORRECT, 0, part.marks, f"{echo} Not correct.", review=review)


def _carries(part: YesNoPart, context: MarkingContext) -> list[Carry]:
    """Only the student's answers taken together: with two outcomes, each alone would be a gift."""
    variant, goals = context.variant, part.test.names
    true = variant.drawn.values
    carry = follow_through.carry_of(context, context.implied | context.wrong, goals, true)
    turned = follow_through.carry_of(context, context.turned | context.wrong, goals, true)
    written = follow_through.as_written(context, goals, true)
    if written and not carry:  # a listed mistake that shows only here must still lose this mark
        for replay in variant.plan.replays:
            values = rework(variant.template, replay.steps, true, {})
            fits = all(math.isclose(x, values[n], rel_tol=0.01) for n, x in context.numbers.items())
            if fits and part.test.holds(values) != part.value:
                return []
    return [each for each in (carry, turned, written) if each]
