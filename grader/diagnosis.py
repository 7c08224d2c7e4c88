"""Names the mistake behind a wrong number, by working the plan again with each known one."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from generator.decimals import half_unit, is_round
from generator.language.message import Message, Prose
from generator.model.fields import Menu, NumberBox
from generator.model.plan import MistakePlan, following, leading_to
from generator.model.quantities import Values
from generator.plan.solve import rework
from grader import slips
from grader.context import MarkingContext
from grader.follow_through.carries import Carry
from grader.route import Route
from grader.verdict import Remark

LEAST_REACH = 0.012
MOST_REACH = 0.1
"""An answer matches a mistake within its tolerance, as a share kept between these two."""
MOST_CHANCE = 0.04
"""A mistake is named only if a guess would come as near to one no more often than this."""
_GUESS_SPREAD = 3
"""A guess is taken to fall anywhere within this factor of the answer."""


@dataclass(frozen=True, slots=True)
class Diagnosis:
    name: str
    remarks: tuple[Remark, ...]
    values: Mapping[str, float]
    """What the problem's quantities come to under it, in SI."""
    is_listed: bool = False
    """Whether a law lists it, as opposed to its being a slip that any problem invites."""
    implied: Mapping[str, float] = field(default_factory=dict)
    """For a listed mistake, its results in those steps on the way that no part asks for."""
    routes: tuple[Route, ...] = ()
    """The workings that lead to the answer, which later answers may also have taken."""
    is_certain: bool = True
    """False if chance could well be the reason for the match. It is then not named."""


def diagnose(
    context: MarkingContext,
    key: NumberBox,
    typed: Sequence[float],
    true: Values,
    carry: Carry | None,
    picked: bool = False,
) -> Diagnosis | None:
    """Listed mistakes come before general ones. Of several, the one that fits most parts wins."""
    quantity = context.variant.template.quantities[key.quantity]
    starts: list[tuple[Values, Mapping[str, float]]] = [(true, {})]
    starts += [(carry.values, carry.held)] if carry else []
    results: list[float] = []
    matches: list[tuple[Diagnosis, float]] = []
    for source in (_listed, _in_data, _in_answer):
        found = []
        for start, held in starts:
            before = quantity.from_si(start[key.quantity], key.unit)
            for diagnosis in source(context, key, start, held):
                result = quantity.from_si(diagnosis.values[key.quantity], key.unit)
                if math.isfinite(result) and not math.isclose(result, before):
                    results.append(result)
                    if _miss(typed, result, key) <= 1:
                        found.append((diagnosis, result))
        matches = matches or found
    if not matches:
        return None
    best, result = _best(matches, typed, key, context)
    routes = tuple(route for diagnosis, _ in matches for route in diagnosis.routes)
    is_certain = picked or _chance(typed, result, results, key) <= MOST_CHANCE
    return replace(best, routes=routes, is_certain=is_certain and not _is_ruled_out(best, context))


def _is_ruled_out(diagnosis: Diagnosis, context: MarkingContext) -> bool:
    """Whether a listed mistake would have spoilt an earlier answer that was right."""
    if not diagnosis.is_listed:
        return False
    template, true = context.variant.template, context.variant.drawn.values
    # A right option may have been a guess, and so rules nothing out.
    menus = [part.field for part in context.variant.parts if isinstance(part.field, Menu)]
    picked = {box.quantity for menu in menus for box in menu.numbers}
    made = diagnosis.routes[0].worked(template, true, {})[0]
    return any(
        abs(made[each.quantity] - true[each.quantity]) > 2 * each.allowance(true[each.quantity])
        for each in context.findings
        if each.right and each.observations and each.quantity not in picked
    )


def known_results(
    context: MarkingContext, key: NumberBox, true: Values
) -> Iterator[tuple[str, float]]:
    """Each known mistake's name, and what it puts in the box."""
    quantity = context.variant.template.quantities[key.quantity]
    for source in (_listed, _in_data, _in_answer):
        for diagnosis in source(context, key, true, {}):
            yield diagnosis.name, quantity.from_si(diagnosis.values[key.quantity], key.unit)


def _best(
    matches: list[tuple[Diagnosis, float]],
    typed: Sequence[float],
    key: NumberBox,
    context: MarkingContext,
) -> tuple[Diagnosis, float]:
    """Mistakes that give the very same numbers cannot be told apart, so each is mentioned."""
    ranks = [(-_support(context, d.values), round(_miss(typed, x, key), 3)) for d, x in matches]
    tied = [match for match, rank in zip(matches, ranks, strict=True) if rank == min(ranks)]
    best, result = tied[0]
    feedback = list(dict.fromkeys(diagnosis.remarks for diagnosis, _ in tied))
    if len(feedback) == 1 or not best.routes:
        return best, result
    remarks = [remark for each in feedback[:3] for remark in each]
    return replace(best, remarks=(Message("several-slips"), *remarks)), result


def _chance(typed: Sequence[float], result: float, results: list[float], key: NumberBox) -> float:
    """How often a guess would come as near as this to the result of some known mistake."""
    if not result:
        return 0
    # A result that passes for the key cannot be mistaken for, so it takes no room.
    rivals = {
        f"{each:.3g}"
        for each in results
        if 1 / _GUESS_SPREAD <= each / result <= _GUESS_SPREAD
        and abs(each - float(key.value)) > float(key.margin)
    }
    nearest = min(typed, key=lambda value: abs(value - result))
    distance = abs(nearest - result)
    # The zero of 180 may be a worked third figure, whereas 18 would have been written as 18.0.
    leeway = half_unit(result, 3) * (2 if abs(nearest) >= 100 else 1)
    if is_round(nearest, 2) and distance > leeway:
        # A round number that the mistake does not quite give is no nearer than its own rounding.
        distance = max(distance, half_unit(nearest, 2))
    return max(1, len(rivals)) * distance / abs(result) / math.log(_GUESS_SPREAD)


def _listed(
    context: MarkingContext, key: NumberBox, start: Values, held: Mapping[str, float]
) -> Iterator[Diagnosis]:
    template, plan = context.variant.template, context.variant.plan
    for mistake in plan.mistakes:
        values = rework(template, mistake.steps, start, held)
        implied = {name: values[name] for name in _unasked(context, key, mistake)}
        route = Route.replacing(plan.steps, mistake.steps)
        yield Diagnosis(mistake.name, (Prose(mistake.feedback),), values, True, implied, (route,))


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
    context: MarkingContext, key: NumberBox, start: Values, held: Mapping[str, float]
) -> Iterator[Diagnosis]:
    variant = context.variant
    true = variant.drawn.values
    for slip, changes in slips.in_data(variant):
        # As factors, they also apply where a part varies one of these givens.
        factors = {name: value / true[name] for name, value in changes.items() if true[name]}
        taken = changes | {name: start[name] * factor for name, factor in factors.items()}
        steps = following(taken, variant.plan.steps)
        values = rework(variant.template, steps, start, {**taken, **held})
        route = Route(variant.plan.steps, factors=factors)
        yield Diagnosis(slip.name, (slip.feedback,), values, routes=(route,))


def _in_answer(
    context: MarkingContext, key: NumberBox, start: Values, held: Mapping[str, float]
) -> Iterator[Diagnosis]:
    quantity = context.variant.template.quantities[key.quantity]
    for slip, stated in slips.in_answer(start[key.quantity], quantity, key.unit):
        values = {key.quantity: quantity.to_si(stated, key.unit)}
        yield Diagnosis(slip.name, (slip.feedback,), values)


def _miss(typed: Sequence[float], result: float, key: NumberBox) -> float:
    """How far the answer is from a mistake's result, where 1 is the most that rounding explains."""
    if not result:
        return 0 if 0 in typed else math.inf
    share = float(key.margin / abs(key.value)) if key.value else 0
    as_a_share = min(max(share, LEAST_REACH), MOST_REACH) * abs(result)
    reach = max(as_a_share, min(float(key.margin), MOST_REACH * abs(result)))
    return min(abs(value - result) for value in typed) / (reach or math.ulp(0))


def _support(context: MarkingContext, values: Mapping[str, float]) -> int:
    """How many of the student's numbers this mistake accounts for."""
    typed = context.numbers.items()
    return sum(math.isclose(own, values.get(name, math.nan), rel_tol=0.02) for name, own in typed)
