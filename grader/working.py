"""Marks a variant that has boxes for its steps.

The answers are first marked as if there were no boxes, and no part ever gets less than that. A
part that falls short then earns for each of its steps that is right or follows through. An answer
that follows from the part's own wrong step earns in that step's place. If no step earns, it shows
only the last law, and earns half as much.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from generator.language.message import Message
from generator.model.fields import typed_numbers
from generator.model.parts import Part
from generator.model.variant import Variant, WorkingStep
from grader.context import Finding, MarkingContext, Rules
from grader.follow_through.objections import is_of_the_right_order
from grader.kinds.marker import Parsed
from grader.marking import grade, is_blank, mark_part, read_part
from grader.verdict import Mark, PartResult, Result, StepResult, Verdict

_SOUND = (Verdict.CORRECT, Verdict.FOLLOW_THROUGH)


def grade_with_working(variant: Variant, typed: Mapping[str, str], rules: Rules) -> Result:
    """`typed` holds the parts' answers by name, and the steps' by their quantities."""
    steps = {step.name: step.part for step in variant.drawn.working}
    plain = grade(variant, {name: typed[name] for name in typed if name not in steps}, rules)
    if all(is_blank(typed.get(name, "")) for name in steps):
        return plain
    answers = {
        part.name: read_part(variant, part, typed.get(part.name, ""), rules)
        for part in (*variant.parts, *steps.values())
    }
    numbers = {
        name: answer.number
        for name, answer in answers.items()
        if isinstance(answer, Parsed) and answer.number is not None
    }
    sheet = _Sheet(typed, answers)
    context = without_steps = MarkingContext(variant, rules, numbers)
    results = {}
    for part in variant.parts:
        alone = _Marked(plain.parts[part.name], sheet.mark(part, without_steps).finding)
        results[part.name], context = _with_steps(part, alone, sheet, context, without_steps)
        without_steps = _after(without_steps, alone)
    return Result(results)


def first_wrong(steps: Sequence[StepResult]) -> StepResult | None:
    """The first that is neither right nor follows from an earlier value."""
    return next((step for step in steps if step.verdict is Verdict.INCORRECT), None)


class _Marked(NamedTuple):
    result: PartResult
    finding: Finding | None

    @property
    def is_sound(self) -> bool:
        """Whether its value is right or follows through, however it was written."""
        return self.result.verdict in _SOUND or bool(self.finding and self.finding.right)


@dataclass(frozen=True)
class _Sheet:
    typed: Mapping[str, str]
    answers: Mapping[str, Parsed[Any] | Mark]

    def mark(self, part: Part, context: MarkingContext) -> _Marked:
        return _Marked(*mark_part(part, self.answers[part.name], context))


def _after(context: MarkingContext, marked: _Marked) -> MarkingContext:
    return context.after(marked.finding) if marked.finding else context


def _better(first: _Marked, second: _Marked) -> _Marked:
    """Of two that are as good, the first."""
    return max(first, second, key=lambda each: (each.result.marks, each.is_sound))


def _with_steps(
    part: Part, alone: _Marked, sheet: _Sheet, before: MarkingContext, without_steps: MarkingContext
) -> tuple[PartResult, MarkingContext]:
    """The part's result, and the context for the next part."""
    steps, context, marked = before.variant.drawn.steps_of(part), before, []
    has_absurd_step = False
    for step in steps:
        own = sheet.mark(step.part, context)
        if has_absurd_step or not own.is_sound:
            apart = sheet.mark(step.part, without_steps)
            own = apart if has_absurd_step else _better(own, apart)
        marked.append(own.result)
        context = _after(context, own)
        has_absurd_step = has_absurd_step or _is_absurd(own, context)
    from_earlier_parts = sheet.mark(part, before)
    answer = _better(alone, from_earlier_parts)
    result, follows = answer.result, 0.0
    if answer.is_sound:
        # A wrong step has cost nothing here, so later parts must not be paid for following it.
        context = _after(before, answer)
    else:
        from_steps = sheet.mark(part, context)
        context = _after(context, from_steps)
        # An option is too easily made to fit, so only a written answer earns in a step's place.
        is_followed = from_steps.result.verdict is Verdict.FOLLOW_THROUGH and not has_absurd_step
        if is_followed and typed_numbers(part.field):
            follows = from_steps.result.marks / (part.marks or 1)
            if not any(each.marks for each in marked):
                follows /= 2
    if all(each.verdict is Verdict.BLANK for each in marked):
        return result, context
    working = tuple(
        StepResult(step.name, sheet.typed.get(step.name, ""), r.verdict, r.feedback, r.mistake)
        for step, r in zip(steps, marked, strict=True)
    )
    result = replace(result, working=working)
    if result.marks < part.marks:
        result = _credited(result, steps, marked, follows, before)
        result = _with_review(result, steps, marked, before)
    return result, context


def _is_absurd(step: _Marked, context: MarkingContext) -> bool:
    """Whether it is so far out, for no known reason, that it was invented rather than worked."""
    finding = step.finding
    if finding is None or finding.value is None or not finding.lost_marks or finding.explained:
        return False
    true = context.variant.drawn.values[finding.quantity]
    return not is_of_the_right_order(finding.value, true)


def _credited(
    result: PartResult,
    steps: Sequence[WorkingStep],
    marked: Sequence[PartResult],
    follows: float,
    context: MarkingContext,
) -> PartResult:
    """Each step is marked out of one. `follows` is what the answer earns in place of a step."""
    sound_steps = min(len(steps), sum(each.marks for each in marked) + follows)
    earned = round(result.max_marks * steps[0].share * sound_steps, 6)
    if (wrong := first_wrong(result.working)) and result.verdict not in _SOUND:
        result = replace(result, mistake=result.mistake or wrong.mistake)
    if earned <= result.marks:
        return result
    remarks = [Message("follows-from-own-step")] if follows and wrong else []
    remarks.append(Message("working-earns", count=round(earned, 2)))
    said = context.rules.locale.sentences(remarks)
    # Under the heading "Partly right", it must still be said that the answer itself is wrong.
    feedback = f"{result.feedback} {said}"
    return replace(result, marks=earned, feedback=feedback, detail=feedback)


def _with_review(
    result: PartResult,
    steps: Sequence[WorkingStep],
    marked: Sequence[PartResult],
    context: MarkingContext,
) -> PartResult:
    """A step that is in doubt may be owed marks. An unreadable answer awaits a ruling anyway."""
    if result.verdict is Verdict.UNREADABLE:
        return result
    notes = [result.review] if result.review else []
    for number, own in enumerate(marked, 1):
        if own.review or own.verdict is Verdict.UNREADABLE:
            note = Message("review-step", number=number, note=own.review or own.feedback)
            notes.append(context.rules.locale.text(note))
    return replace(result, review=" ".join(notes))
