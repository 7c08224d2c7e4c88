"""Marks one number: against the key, then by follow-through, and failing both with a diagnosis."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from generator import decimals
from generator.language.message import Message
from generator.model.fields import NumberBox
from generator.model.quantities import Values
from grader.compare.numbers import Answer, compare, form_credit
from grader.context import MarkingContext
from grader.diagnosis import Diagnosis, diagnose
from grader.follow_through import objections
from grader.follow_through.carries import (
    Carry,
    carry_as_typed,
    direct_carries,
    key_and_margin,
    slipped_carries,
)
from grader.follow_through.other_routes import is_near_enough, is_rounded_working
from grader.follow_through.repeats import Repeat, repeat_in
from grader.route import Route
from grader.verdict import FOLLOWS, Mark, Verdict

_MOST_SPAN = 0.4
"""The ranges that hidden slips may open for one part, as shares of their keys, add up to this."""
_NEAR_MISS = 3
_MOST_NEAR_MISS = Decimal("0.05")
"""A near miss is within three tolerances of the key, and at most 5 % beyond the first."""


class Judgement(NamedTuple):
    mark: Mark
    passes: bool = False
    """Whether its value is right, however it was written."""
    cause: Carry | Diagnosis | None = None
    """What accounts for it, if it misses the key."""
    repeats: bool = False
    """Whether it merely repeats a printed number or an earlier box."""

    @property
    def lost(self) -> bool:
        """Whether it is charged for a slip of its own."""
        return not (self.passes or isinstance(self.cause, Carry))


def judge(
    answer: Answer,
    key: NumberBox,
    marks: float,
    context: MarkingContext,
    true: Values,
    picked: bool = False,
) -> Judgement:
    """`true` holds the values from which the key comes. A `picked` number was one of a few options.

    Chance and copying cannot be told from working in one of those, so they are not looked for.
    """
    mark = compare(answer, key, marks, context.table)
    if not answer.values or mark.verdict is Verdict.UNREADABLE:
        return Judgement(mark)
    if answer.passes(key):
        return Judgement(mark, passes=True)
    repeat = None if picked or context.rules.direct_only else repeat_in(answer, key, context, true)
    attempt = _Attempt(answer, key, marks, context, true, repeat)
    carries = direct_carries(context, [key.quantity], true)
    mark, carry = attempt.followed(carries, mark)
    if carry:
        return Judgement(mark, cause=carry)
    diagnosis, repeats = attempt.diagnosed(carries, picked)
    if attempt.is_rounded_along_another_route(diagnosis):
        if is_near_enough(answer, key):
            as_typed = replace(key, value=decimals.as_key(answer.values[0]))
            return Judgement(compare(answer, as_typed, marks, context.table), passes=True)
        mark = replace(mark, review=Message("review-rounded-along-another-route"))
    mark, carry = attempt.followed(slipped_carries(context, [key.quantity], true), mark)
    if carry:
        return Judgement(mark, cause=carry)
    if diagnosis:
        return Judgement(attempt.with_diagnosis(mark, diagnosis, carries), cause=diagnosis)
    mark, carry = attempt.followed_as_typed(mark)
    if carry:
        return Judgement(mark, cause=carry)
    if not (picked or repeats):
        mark = attempt.with_near_miss(mark, carries)
    return Judgement(mark, repeats=repeats)


class _Attempt(NamedTuple):
    """An answer that has missed its key."""

    answer: Answer
    key: NumberBox
    marks: float
    context: MarkingContext
    true: Values
    repeat: Repeat | None

    def followed(self, carries: Iterable[Carry], mark: Mark) -> tuple[Mark, Carry | None]:
        """`mark`, or a better one under the first carry that gives one."""
        opened: list[tuple[Decimal, Decimal]] = []
        for carry in carries:
            allowed = key_and_margin(self.context, self.key, carry)
            if allowed is None:
                continue
            if carry.slip and all(abs(allowed[0] - value) > margin / 2 for value, margin in opened):
                opened.append(allowed)
            if not self.answer.passes(self.key.moved_to(*allowed)):
                continue
            span = sum(2 * margin / abs(value) if value else 1 for value, margin in opened[:-1])
            objection = self._objection(carry, allowed[0])
            if not objection and span > _MOST_SPAN:
                objection = Message("review-follows-one-of-many")
            if objection:
                mark = replace(mark, review=objection)
            elif (better := self._following()).marks > mark.marks or not mark.marks:
                return better, carry
        return mark, None

    def followed_as_typed(self, mark: Mark) -> tuple[Mark, Carry | None]:
        plan, goals = self.context.variant.plan, [self.key.quantity]
        routes = [None, *(Route.replacing(plan.steps, steps) for steps in plan.other_routes)]
        carries = (carry_as_typed(self.context, goals, self.true, route) for route in routes)
        return self.followed(filter(None, carries), mark)

    def diagnosed(self, carries: list[Carry], picked: bool) -> tuple[Diagnosis | None, bool]:
        """Its likely mistake, and whether it is merely a copied number instead."""
        first = carries[0] if carries else None
        found = diagnose(self.context, self.key, self.answer.values, self.true, first, picked)
        if not (self.repeat and self.repeat.is_mere):
            return found, False
        # Of a copied number, only a mistake that leads straight to that number is a likely cause.
        if found and self.repeat.is_worked_out(self.key.quantity, found.values):
            return found, False
        return None, True

    def is_rounded_along_another_route(self, diagnosis: Diagnosis | None) -> bool:
        if self.key.comparison == "count" or (diagnosis and diagnosis.is_listed):
            return False
        return is_rounded_working(self.answer, self.key, self.context, self.true)

    def with_diagnosis(self, mark: Mark, diagnosis: Diagnosis, carries: list[Carry]) -> Mark:
        """A mistake that an earlier tolerance let by is charged where it first shows."""
        if self.followed_as_typed(mark)[1]:
            mark = replace(mark, review=Message("review-follows-as-typed"))
        if not diagnosis.is_certain:
            return self.with_near_miss(mark, carries)
        return replace(mark, remarks=(*mark.remarks, *diagnosis.remarks), mistake=diagnosis.name)

    def _objection(self, carry: Carry, value: Decimal) -> Message | None:
        context, answer = self.context, self.answer
        if found := objections.objection(context, carry, self.true):
            return found
        # Along a known mistake or the student's own formula, no value was free to be chosen.
        is_chosen = bool(carry.own or carry.slip)
        if is_chosen and (
            not any(answer.values) or objections.is_trivial(context, self.key, carry, self.true)
        ):
            return Message("review-follows-trivially")
        if self.repeat is None or self._is_excused(self.repeat, carry, value):
            return None
        return Message("review-follows-but-repeats")

    def _is_excused(self, repeat: Repeat, carry: Carry, value: Decimal) -> bool:
        """A known mistake may lead to a printed number, and working may meet one by chance."""
        if repeat.is_mere:
            is_listed = objections.comes_of_listed_mistakes(self.context, carry)
            return is_listed and repeat.is_worked_out(self.key.quantity, carry.values)
        third_figure = Decimal(1).scaleb(value.adjusted() - 2)
        return self.answer.passes(self.key.moved_to(value, third_figure))

    def _following(self) -> Mark:
        credit, notes = form_credit(self.answer, self.key.marking)
        earned = round(self.marks * credit * self.context.rules.follow_through, 6)
        verdict = Verdict.FOLLOW_THROUGH if credit else Verdict.INCORRECT
        return Mark(verdict, earned, (self.answer.echo, FOLLOWS, *notes))

    def with_near_miss(self, mark: Mark, carries: list[Carry]) -> Mark:
        """With a word on rounding, if that is the likeliest reason why it missed."""
        ranges = [(self.key.value, self.key.margin)]
        for carry in carries[:1]:
            if allowed := key_and_margin(self.context, self.key, carry):
                ranges.append(allowed)
        is_near = any(
            self.answer.within(
                value, min(_NEAR_MISS * margin, margin + _MOST_NEAR_MISS * abs(value))
            )
            for value, margin in ranges
        )
        if not is_near or mark.marks or mark.review:
            return mark
        remarks = (*mark.remarks, Message("keep-more-figures"))
        return replace(mark, remarks=remarks, review=Message("review-near-miss"))
