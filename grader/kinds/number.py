"""A number or a quantity, typed or picked from options."""

import contextlib
import math
import re
from dataclasses import replace

from msgspec import structs

from generator.model.template import Marking
from generator.model.variant import LETTERS, NumberPart
from generator.notation import amount_text
from generator.plan.solve import Values
from grader import follow_through
from grader.compare.numbers import Answer, compare, form_credit, read_answer
from grader.context import MarkingContext
from grader.diagnosis import Diagnosis, diagnose
from grader.follow_through import Carry
from grader.parse.amounts import Amount
from grader.parse.errors import UnreadableError
from grader.parse.picks import read_picks
from grader.reversed_problems import datum_for
from grader.verdict import PartResult, Verdict, sentences

FOLLOWS = "This is right given your own earlier answer."


def read(part: NumberPart, typed: str, context: MarkingContext) -> Answer:
    if not part.options:
        text = without_label(typed, part.name, context)
        return read_answer(text, part.unit, context.table, context.rules.decimal)
    texts = [amount_text(value, part.unit) for value in part.options]
    [pick] = read_picks(typed, texts, multiple=False)
    amount = Amount(part.options[pick], part.unit.text, None)
    echo = f"Read as {LETTERS[pick]}, {texts[pick]}."
    return Answer(amount, part.unit, part.unit, (float(amount.value),), echo)


def without_label(typed: str, name: str, context: MarkingContext) -> str:
    """`Q = 8.25 L/s` without its `Q =`, where that names this part's own quantity."""
    label, equals, rest = typed.partition("=")
    if not equals:
        return typed
    own = (name, context.plain(f"{{{{ {name} }}}}"))
    bare, *wanted = (re.sub(r"[\s_,{}]", "", text).lower() for text in (label, *own))
    return rest if bare and any(each.startswith(bare) for each in wanted) else typed


def in_si(answer: Answer, part: NumberPart, context: MarkingContext) -> float:
    """For a percentage typed bare, the reading that is nearer the key in size."""

    def distance(value: float) -> float:
        return abs(math.log(abs(value) / abs(float(part.value)))) if value and part.value else 0

    quantity = context.variant.template.quantities[part.name]
    return quantity.to_si(min(answer.values, key=distance), part.unit)


def mark(part: NumberPart, typed: str, context: MarkingContext) -> PartResult:
    answer, true = read(part, typed, context), context.variant.drawn.values
    if part.options:  # rules on writing a number, and credit for being close, do not suit a tick
        part = structs.replace(part, marking=Marking(part.marking.tolerance))
    result, cause = _judged(part, answer, context, true)
    if answer.within(part.value, part.margin):
        context.right[part.name] = true[part.name]
        context.wrong.pop(part.name, None)  # what an earlier formula for it came to
        if (own := in_si(answer, part, context)) != true[part.name]:
            context.near[part.name] = own
    elif answer.values:
        context.wrong[part.name] = in_si(answer, part, context)
        _note_cause(part.name, cause, context)
        _note_turned(part.name, context)
        if result.verdict is Verdict.INCORRECT and _passes_otherwise(part, typed, context):
            result = replace(result, review="It would pass with the other decimal mark.")
    return result


def _note_cause(name: str, cause: Carry | Diagnosis | None, context: MarkingContext) -> None:
    if isinstance(cause, Diagnosis) or (
        cause and follow_through.is_plausible(context, cause, context.variant.drawn.values)
    ):
        context.explained.add(name)
    if isinstance(cause, Carry) and cause.own.keys() <= {*context.listed, *context.near}:
        context.listed.add(name)
    if isinstance(cause, Diagnosis) and cause.implied is not None:
        context.implied = {**cause.implied, **context.implied}
        context.explained.update(cause.implied)
        context.listed.update((name, *cause.implied))


def _note_turned(name: str, context: MarkingContext) -> None:
    own, true = {name: context.wrong[name]}, context.variant.drawn.values
    turned = datum_for(context.variant, name, own[name])
    if turned and not follow_through.objection(context, Carry(own, own, (), true), true):
        context.turned = turned
        for names in (context.explained, context.listed):
            names.update(turned if name in names else ())


def judge(part: NumberPart, answer: Answer, context: MarkingContext, true: Values) -> PartResult:
    return _judged(part, answer, context, true)[0]


def _judged(
    part: NumberPart, answer: Answer, context: MarkingContext, true: Values
) -> tuple[PartResult, Carry | Diagnosis | None]:
    """Against the key, then by follow-through; failing both, with a diagnosis."""
    result = compare(answer, part, context.table)
    if not answer.values or answer.within(part.value, part.margin):
        return result, None
    carries = list(follow_through.carries(context, [part.name], true))
    result, cause = _first_followed(part, answer, context, true, carries, result)
    if cause:
        return result, cause
    found = diagnose(context, part, answer.values, true, carries[0] if carries else None)
    last = follow_through.as_written(context, [part.name], true)
    followed, cause = _first_followed(part, answer, context, true, [last] if last else [], result)
    if found is None:
        return followed, cause
    if cause:  # a mistake that an earlier tolerance let by is charged where it first shows
        result = replace(result, review="It also follows from an accepted answer as it was typed.")
    feedback = sentences(result.feedback, context.plain(found.feedback))
    return replace(result, feedback=feedback, mistake=found.name), found


def _first_followed(
    part: NumberPart,
    answer: Answer,
    context: MarkingContext,
    true: Values,
    carries: list[Carry],
    result: PartResult,
) -> tuple[PartResult, Carry | None]:
    """`result`, or a better one under one of the carries."""
    for carry in carries:
        window = follow_through.window(context, part, carry)
        if window and answer.within(*window):
            followed = _followed(part, answer, context, carry, true)
            if followed.marks > result.marks or not (result.marks or followed.review):
                return followed, carry
            result = replace(result, review=followed.review)
    return result, None


def _followed(
    part: NumberPart, answer: Answer, context: MarkingContext, carry: Carry, true: Values
) -> PartResult:
    objection = follow_through.objection(context, carry, true)
    if not objection and (
        not any(answer.values) or follow_through.is_trivial(context, part, carry, true)
    ):
        objection = "makes this part trivial"
    if objection:
        review = f"It follows from an earlier answer, but that answer {objection}."
        return PartResult(Verdict.INCORRECT, 0, part.marks, "", review=review)
    credit, note = form_credit(answer, part.marking)
    marks = round(part.marks * credit * context.rules.follow_through, 6)
    verdict = Verdict.FOLLOW_THROUGH if credit else Verdict.INCORRECT
    return PartResult(verdict, marks, part.marks, sentences(answer.echo, FOLLOWS, note))


def _passes_otherwise(part: NumberPart, typed: str, context: MarkingContext) -> bool:
    other = "," if context.rules.decimal == "." else "."
    with contextlib.suppress(UnreadableError):
        return read_answer(typed, part.unit, context.table, other).within(part.value, part.margin)
    return False
