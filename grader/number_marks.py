"""Marks one number: against the key, then by follow-through, and failing both with a diagnosis."""

import math
from collections.abc import Iterable

from msgspec.structs import replace

from generator.language.message import Message
from generator.model.fields import NumberBox
from generator.model.quantities import Values
from grader import follow_through
from grader.compare.numbers import Answer, compare, form_credit
from grader.context import Finding, MarkingContext
from grader.diagnosis import Diagnosis, diagnose
from grader.follow_through import Carry
from grader.reversed_problems import matching_given
from grader.verdict import FOLLOWS, Mark, Verdict

Cause = Carry | Diagnosis | None
"""What accounts for an answer that misses the key."""


def in_si(answer: Answer, key: NumberBox, context: MarkingContext) -> float | None:
    """None if its dimension is wrong. For a bare percentage, the reading nearer the key in size."""

    def distance(value: float) -> float:
        return abs(math.log(abs(value) / abs(float(key.value)))) if value and key.value else 0

    quantity = context.variant.template.quantities[key.quantity]
    return quantity.to_si(min(answer.values, key=distance), key.unit) if answer.values else None


def mark_number(
    answer: Answer, key: NumberBox, marks: float, context: MarkingContext
) -> tuple[Mark, Finding | None]:
    """For the variant's own value of a quantity, on which later parts may rest."""
    true = context.variant.drawn.values
    mark, cause = judge(answer, key, marks, context, true)
    own = in_si(answer, key, context)
    if own is None:
        return mark, None
    if answer.within(key.value, key.margin):
        return mark, Finding(key.quantity, own, right=True)
    return mark, _wrong_finding(key.quantity, own, cause, context)


def _wrong_finding(name: str, own: float, cause: Cause, context: MarkingContext) -> Finding:
    true = context.variant.drawn.values
    explained, listed, implied = False, False, None
    if isinstance(cause, Diagnosis):
        explained, listed, implied = True, cause.implied is not None, cause.implied
    elif cause:
        explained = follow_through.is_plausible(context, cause, true)
        listed = follow_through.comes_of_listed_mistakes(context, cause)
    given = matching_given(context.variant, name, own)
    if given and follow_through.objection_to(name, own, explained, context, true):
        given = {}
    return Finding(name, own, False, explained, listed, implied or {}, given)


def judge(
    answer: Answer, key: NumberBox, marks: float, context: MarkingContext, true: Values
) -> tuple[Mark, Cause]:
    """`true` holds the values from which the key comes."""
    mark = compare(answer, key, marks, context.table)
    if not answer.values or answer.within(key.value, key.margin):
        return mark, None

    def followed(carries: Iterable[Carry], mark: Mark) -> tuple[Mark, Carry | None]:
        """`mark`, or a better one under the first carry that gives one."""
        for carry in carries:
            allowed = follow_through.key_and_margin(context, key, carry)
            if allowed and answer.within(*allowed):
                better = _following(answer, key, marks, context, carry, true)
                if better.marks > mark.marks or not (mark.marks or better.review):
                    return better, carry
                mark = replace(mark, review=better.review)
        return mark, None

    carries = list(follow_through.carries(context, [key.quantity], true))
    mark, carry = followed(carries, mark)
    if carry:
        return mark, carry
    diagnosis = diagnose(context, key, answer.values, true, carries[0] if carries else None)
    as_typed = follow_through.as_typed(context, [key.quantity], true)
    mark_as_typed, carry = followed([as_typed] if as_typed else [], mark)
    if diagnosis is None:
        return mark_as_typed, carry
    if carry:  # A mistake that an earlier tolerance let by is charged where it first shows.
        mark = replace(mark, review=Message("review-follows-as-typed"))
    remarks = (*mark.remarks, *diagnosis.remarks)
    return replace(mark, remarks=remarks, mistake=diagnosis.name), diagnosis


def _following(
    answer: Answer,
    key: NumberBox,
    marks: float,
    context: MarkingContext,
    carry: Carry,
    true: Values,
) -> Mark:
    """The mark of an answer that is right under this carry."""
    objection = follow_through.objection(context, carry, true)
    if not objection and (
        not any(answer.values) or follow_through.is_trivial(context, key, carry, true)
    ):
        objection = Message("review-follows-trivially")
    if objection:
        return Mark(Verdict.INCORRECT, 0, (), review=objection)
    credit, notes = form_credit(answer, key.marking)
    earned = round(marks * credit * context.rules.follow_through, 6)
    verdict = Verdict.FOLLOW_THROUGH if credit else Verdict.INCORRECT
    return Mark(verdict, earned, (answer.echo, FOLLOWS, *notes))
