"""Names the mistake behind a wrong number, by replaying the plan with each known one."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from generator.model.plan import MistakePlan, following, leading_to
from generator.model.variant import NumberPart
from generator.plan.solve import Values, rework
from grader import slips
from grader.context import MarkingContext
from grader.follow_through import Carry

_LEAST = 0.012
_MOST = 0.1


@dataclass(frozen=True, slots=True)
class Diagnosis:
    name: str
    feedback: str
    implied: Mapping[str, float] | None = field(default=None, compare=False)
    """For a listed mistake, its results in those steps on the way that no part asks for."""


def diagnose(
    context: MarkingContext,
    part: NumberPart,
    typed: Sequence[float],
    true: Values,
    carry: Carry | None,
) -> Diagnosis | None:
    """Listed mistakes come before general ones. Of several, the one that fits most parts wins."""
    quantity = context.variant.template.quantities[part.name]
    starts: list[tuple[Values, Mapping[str, float]]] = [(true, {})]
    starts += [(carry.values, carry.held)] if carry else []
    for source in (_listed, _in_data):
        found = []
        for start, held in starts:
            before = quantity.from_si(start[part.name], part.unit)
            for diagnosis, values in source(context, part, start, held):
                result = quantity.from_si(values[part.name], part.unit)
                if (miss := _miss(typed, result, part)) <= 1 and not math.isclose(result, before):
                    found.append((-_support(context, values), round(miss, 3), diagnosis))
        if found:
            return _best(found)
    for start, _ in starts:
        before = quantity.from_si(start[part.name], part.unit)
        for name, feedback, result in slips.in_answer(start[part.name], quantity, part.unit):
            if _miss(typed, result, part) <= 1 and not math.isclose(result, before):
                return Diagnosis(name, feedback)
    return None


def _best(found: list[tuple[int, float, Diagnosis]]) -> Diagnosis:
    """Mistakes that give the very same numbers cannot be told apart, so each is mentioned."""
    best = min(found, key=lambda each: each[:2])
    tied = dict.fromkeys(each[2].feedback for each in found if each[:2] == best[:2])
    if len(tied) == 1:
        return best[2]
    feedback = " ".join(["More than one slip leads here.", *list(tied)[:3]])
    return Diagnosis(best[2].name, feedback, best[2].implied)


def _listed(
    context: MarkingContext, part: NumberPart, start: Values, held: Mapping[str, float]
) -> Iterator[tuple[Diagnosis, Values]]:
    for replay in context.variant.plan.replays:
        values = rework(context.variant.template, replay.steps, start, held)
        implied = {name: values[name] for name in _unasked(context, part, replay)}
        yield Diagnosis(replay.name, replay.feedback, implied), values


def _unasked(context: MarkingContext, part: NumberPart, replay: MistakePlan) -> Iterator[str]:
    """The mistaken steps that this part is the first to pay for."""
    variant = context.variant
    answered, asked = {*context.right, *context.wrong}, {each.name for each in variant.parts}
    route = leading_to([part.name], [s for s in variant.plan.steps if s.unknown not in answered])
    unasked = {step.unknown for step in route} - asked
    for step in replay.steps:
        if step.unknown in unasked and not set(step.laws).isdisjoint(replay.laws):
            yield step.unknown


def _in_data(
    context: MarkingContext, _: NumberPart, start: Values, held: Mapping[str, float]
) -> Iterator[tuple[Diagnosis, Values]]:
    variant = context.variant
    for slip in slips.in_data(variant):
        steps = following(slip.changes, variant.plan.steps)
        values = rework(variant.template, steps, start, {**slip.changes, **held})
        yield Diagnosis(slip.name, slip.feedback), values


def _miss(typed: Sequence[float], result: float, part: NumberPart) -> float:
    """How far the answer is from a mistake's result, where 1 is the most that rounding explains."""
    share = float(part.margin / abs(part.value)) if part.value else 0
    reach = max(
        min(max(share, _LEAST), _MOST) * abs(result), min(float(part.margin), _MOST * abs(result))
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
