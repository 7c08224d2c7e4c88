"""Names the mistake behind a wrong number, by working the plan again with each known one."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from generator.language.message import Message, Prose
from generator.model.fields import NumberBox
from generator.model.plan import MistakePlan, following, leading_to
from generator.model.quantities import Values
from generator.plan.solve import rework
from grader import slips
from grader.context import MarkingContext
from grader.follow_through import Carry
from grader.verdict import Remark

LEAST_REACH = 0.012
MOST_REACH = 0.1
"""An answer matches a mistake within its tolerance, as a share kept between these two."""


@dataclass(frozen=True, slots=True)
class Diagnosis:
    name: str
    remarks: tuple[Remark, ...]
    implied: Mapping[str, float] | None = field(default=None, compare=False)
    """For a listed mistake, its results in those steps on the way that no part asks for."""


def diagnose(
    context: MarkingContext,
    key: NumberBox,
    typed: Sequence[float],
    true: Values,
    carry: Carry | None,
) -> Diagnosis | None:
    """Listed mistakes come before general ones. Of several, the one that fits most parts wins."""
    quantity = context.variant.template.quantities[key.quantity]
    starts: list[tuple[Values, Mapping[str, float]]] = [(true, {})]
    starts += [(carry.values, carry.held)] if carry else []
    for source in (_listed, _in_data):
        found = []
        for start, held in starts:
            before = quantity.from_si(start[key.quantity], key.unit)
            for diagnosis, values in source(context, key, start, held):
                result = quantity.from_si(values[key.quantity], key.unit)
                if (miss := _miss(typed, result, key)) <= 1 and not math.isclose(result, before):
                    found.append((-_support(context, values), round(miss, 3), diagnosis))
        if found:
            return _best(found)
    for start, _ in starts:
        before = quantity.from_si(start[key.quantity], key.unit)
        for slip, result in slips.in_answer(start[key.quantity], quantity, key.unit):
            if _miss(typed, result, key) <= 1 and not math.isclose(result, before):
                return Diagnosis(slip.name, (slip.feedback,))
    return None


def _best(found: list[tuple[int, float, Diagnosis]]) -> Diagnosis:
    """Mistakes that give the very same numbers cannot be told apart, so each is mentioned."""
    best = min(found, key=lambda each: each[:2])
    tied = dict.fromkeys(each[2].remarks for each in found if each[:2] == best[:2])
    if len(tied) == 1:
        return best[2]
    remarks = [remark for each in list(tied)[:3] for remark in each]
    return Diagnosis(best[2].name, (Message("several-slips"), *remarks), best[2].implied)


def _listed(
    context: MarkingContext, key: NumberBox, start: Values, held: Mapping[str, float]
) -> Iterator[tuple[Diagnosis, Values]]:
    for mistake in context.variant.plan.mistakes:
        values = rework(context.variant.template, mistake.steps, start, held)
        implied = {name: values[name] for name in _unasked(context, key, mistake)}
        yield Diagnosis(mistake.name, (Prose(mistake.feedback),), implied), values


def _unasked(context: MarkingContext, key: NumberBox, mistake: MistakePlan) -> Iterator[str]:
    """The mistaken steps that this part is the first to pay for."""
    variant = context.variant
    answered, asked = {*context.right, *context.wrong}, {each.name for each in variant.parts}
    route = leading_to([key.quantity], [s for s in variant.plan.steps if s.unknown not in answered])
    unasked = {step.unknown for step in route} - asked
    for step in mistake.steps:
        if step.unknown in unasked and not set(step.laws).isdisjoint(mistake.laws):
            yield step.unknown


def _in_data(
    context: MarkingContext, _: NumberBox, start: Values, held: Mapping[str, float]
) -> Iterator[tuple[Diagnosis, Values]]:
    variant = context.variant
    for slip, changes in slips.in_data(variant):
        steps = following(changes, variant.plan.steps)
        values = rework(variant.template, steps, start, {**changes, **held})
        yield Diagnosis(slip.name, (slip.feedback,)), values


def _miss(typed: Sequence[float], result: float, key: NumberBox) -> float:
    """How far the answer is from a mistake's result, where 1 is the most that rounding explains."""
    share = float(key.margin / abs(key.value)) if key.value else 0
    reach = max(
        min(max(share, LEAST_REACH), MOST_REACH) * abs(result),
        min(float(key.margin), MOST_REACH * abs(result)),
    )
    if not result:
        return 0 if 0 in typed else math.inf
    if not math.isfinite(result):
        return math.inf
    return min(abs(value - result) for value in typed) / (reach or math.ulp(0))


def _support(context: MarkingContext, values: Values) -> int:
    """How many of the student's numbers this mistake accounts for."""
    return sum(
        math.isclose(number, values[name], rel_tol=0.02) for name, number in context.numbers.items()
    )
