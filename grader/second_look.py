"""A second look at a number that today's rules would charge.

An exam of version 0.1 keeps the marks that it gave, and a count may be missed by honest rounding.
"""

from msgspec.structs import replace

from generator.language.message import Message
from generator.model.fields import NumberBox
from generator.model.quantities import Values
from grader.compare.numbers import Answer
from grader.context import MarkingContext
from grader.number_marks import Judgement, judge


def judge_with_second_look(
    answer: Answer,
    key: NumberBox,
    marks: float,
    context: MarkingContext,
    true: Values,
    picked: bool = False,
) -> Judgement:
    """As `judge`, but never below the key as it was issued, and with notes for the instructor."""
    new = judge(answer, key, marks, context, true, picked)
    if new.passes:
        return new
    if issued := key.as_issued:
        old = judge(answer, issued, marks, context, true, picked)
        if old.mark.marks > new.mark.marks:
            return _with_review(old, Message("review-passes-by-older-rules"))
        if old.passes:  # Later parts are then marked as they were, from a right value.
            return old
    if new.lost and not picked and _may_be_rounded_count(answer, key):
        return _with_review(new, Message("review-count-within-rounding"))
    return new


def _may_be_rounded_count(answer: Answer, key: NumberBox) -> bool:
    """The result of rounded working may be left as it is, or taken to the nearest whole number."""
    if key.comparison != "count" or not key.working_error:
        return False
    return answer.within(key.value, max(key.working_error, key.working_error.to_integral_value()))


def _with_review(judgement: Judgement, review: Message) -> Judgement:
    return judgement._replace(mark=replace(judgement.mark, review=review))
