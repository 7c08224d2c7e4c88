"""Yes or no."""

import math

from generator.draw.variant import YesNoPart
from grader import follow_through
from grader.kinds.number import FOLLOWS
from grader.reading.picks import read_yes_no
from grader.sitting import Sitting
from grader.verdict import PartResult, Verdict


def mark(part: YesNoPart, typed: str, sitting: Sitting) -> PartResult:
    answer, true = read_yes_no(typed), sitting.variant.drawn.values
    echo = f"Read as {'yes' if answer else 'no'}."
    if answer == part.value:
        return PartResult(Verdict.CORRECT, part.marks, part.marks, f"{echo} Correct.")
    # Only the student's answers taken together: with two outcomes, a second try would be a gift.
    carry = next(follow_through.carries(sitting, part.test.names, true), None)
    review = ""
    solved = carry and all(math.isfinite(side(carry.values)) for side in part.test.sides)
    if carry and solved and part.test.holds(carry.values) == answer:
        objection = follow_through.objection(sitting, carry, true)
        if not objection and follow_through.is_plausible(sitting, carry, true):
            marks = round(part.marks * sitting.rules.follow_through, 6)
            return PartResult(Verdict.FOLLOW_THROUGH, marks, part.marks, f"{echo} {FOLLOWS}")
        why = objection or "is too far out"
        review = f"It follows from an earlier answer, but that answer {why}."
    return PartResult(Verdict.INCORRECT, 0, part.marks, f"{echo} Not correct.", review=review)
