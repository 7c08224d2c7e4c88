"""Boxes for the quantities on the way to each part's answer, derived from the plan.

They are added to a variant after it is drawn, so they never change its data.
"""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal

from msgspec.structs import replace

from generator import decimals
from generator.draw import variants
from generator.draw.fairness import SolvedDraw
from generator.expr import tree
from generator.expr.formula import Formula
from generator.frozen import remembered
from generator.kinds.number import NumberAsk
from generator.model.fields import typed_numbers
from generator.model.parts import Part
from generator.model.plan import Step, following, leading_to
from generator.model.tolerance import Marking, Tolerance
from generator.model.variant import Planned, Variant, WorkingStep

MOST_STEPS = 3
"""The most boxes that an exam puts before one part."""
_MOST_ROUNDING = 0.2
"""The share of a step that honest rounding may move, if the step is to be checked in practice."""
_SAMPLES = 12
_MOST_UNSUITABLE = 2
"""A step gets no box if it is unsuitable on more than this many of the sampled variants."""
_WEIGHT_OF_A_MISTAKE = 6
_WEIGHT_OF_A_USE = 3
"""What a listed mistake, and each later use, add to a step's weight, in nodes of its equation."""


def with_main_steps(variant: Variant, share: float) -> Variant:
    """As an exam sets it. The steps of each part can together earn this share of its marks."""
    return _with_steps(variant, _main_steps(variant.planned), share) if share else variant


def with_every_step(variant: Variant) -> Variant:
    """For checking in practice. A step that is merely a part's answer again is left out.

    So is one that rounding swamps, since nearly any value would have to be called right.
    """
    values, answers, solved = variant.drawn.values, _answers(variant.planned), _solved(variant)
    names = {
        part: [
            step.unknown
            for step in steps
            if not any(_is_same(values[step.unknown], values[name]) for name in answers)
            and not _is_swamped(step.unknown, solved)
        ]
        for part, steps in _intermediate_steps(variant.planned, with_eliminated=True).items()
    }
    return _with_steps(variant, names, 0)


def _is_swamped(name: str, solved: SolvedDraw) -> bool:
    key = solved.key_range(_ask(name, solved).number)
    return key.rounding_error > _MOST_ROUNDING * abs(float(key.value))


def _with_steps(variant: Variant, names: dict[str, list[str]], share: float) -> Variant:
    solved = _solved(variant)
    steps = tuple(
        WorkingStep(part.name, share / len(names[part.name]), _box(name, part, solved))
        for part in variant.parts
        for name in names[part.name]
    )
    return replace(variant, drawn=replace(variant.drawn, working=steps))


def _solved(variant: Variant) -> SolvedDraw:
    return SolvedDraw(variant.template, variant.plan, variant.drawn.values)


def _ask(name: str, solved: SolvedDraw) -> NumberAsk:
    quantity = solved.quantities[name]
    return NumberAsk(name, quantity.meaning, 1, quantity.unit)


def _box(name: str, leads_to: Part, solved: SolvedDraw) -> Part:
    """No draw is refused for the sake of a step, so its tolerance widens as far as it must."""
    ask = _ask(name, solved)
    key, allowed = solved.key_range(ask.number), _authors_tolerance(leads_to)
    if not key.is_fair and math.isfinite(key.rounding_error):
        ask = replace(
            ask, marking=Marking(Tolerance("absolute", decimals.as_key(1.001 * key.rounding_error)))
        )
    elif key.margin and allowed * abs(key.value) > key.margin:
        ask = replace(ask, marking=Marking(Tolerance("relative", allowed)))
    return ask.key(solved).part((name,))


def _authors_tolerance(part: Part) -> Decimal:
    """The share that its author allows a part, as for reading a chart. Its steps get as much."""
    tolerances = (box.marking.tolerance for box in typed_numbers(part.field))
    shares = (each.amount for each in tolerances if each and each.kind == "relative")
    return max(shares, default=Decimal(0))


def _answers(planned: Planned) -> list[str]:
    return [ask.number.quantity for ask in planned.template.asks if ask.number]


@remembered
def _intermediate_steps(planned: Planned, with_eliminated: bool = False) -> dict[str, list[Step]]:
    """The steps that no part asks for, each under the first part that needs it."""
    asks, steps = planned.template.asks, planned.plan.steps
    taken = {*_answers(planned), *(ask.name for ask in asks)}
    found = {}
    for ask in asks:
        # In a table, a step that rests on the varied given has no one value.
        varying = following(ask.varied, steps)
        needed = leading_to(ask.needs, steps)
        if with_eliminated:
            needed = _with_eliminated(needed, steps)
        found[ask.name] = [s for s in needed if s.unknown not in taken and s not in varying]
        taken |= {step.unknown for step in found[ask.name]}
    return found


def _with_eliminated(needed: tuple[Step, ...], steps: tuple[Step, ...]) -> tuple[Step, ...]:
    """Where laws are solved together, a student meets the unknowns that the plan eliminates."""
    coupled = {index for step in needed if len(step.laws) > 1 for index in step.laws}
    return tuple(step for step in steps if step in needed or coupled.issuperset(step.laws))


@remembered
def _main_steps(planned: Planned) -> dict[str, list[str]]:
    """They are chosen once for the problem, so that a label means the same on every paper."""
    samples = [variants.draw(planned, f"working/{index}", {}) for index in range(_SAMPLES)]
    unsuitable = [name for sample in samples for name in _unsuitable(sample)]
    chosen = {}
    for part, steps in _intermediate_steps(planned).items():
        worthy = [
            step
            for step in steps
            if unsuitable.count(step.unknown) <= _MOST_UNSUITABLE and not _is_trivial(step, planned)
        ]
        main = sorted(worthy, key=lambda step: -_weight(step, planned))[:MOST_STEPS]
        chosen[part] = [step.unknown for step in worthy if step in main]
    return chosen


def _unsuitable(variant: Variant) -> Iterator[str]:
    """The steps that are zero, that rounding swamps, or that repeat another number on the paper."""
    values, solved = variant.drawn.values, _solved(variant)
    in_sight = [*variant.drawn.given, *variant.template.constant_data, *_answers(variant.planned)]
    for steps in _intermediate_steps(variant.planned).values():
        for name in (step.unknown for step in steps):
            key = solved.key_range(_ask(name, solved).number)
            repeats = any(_is_same(values[name], values[other]) for other in in_sight)
            if repeats or not (key.value and key.is_fair) or _passes_for_a_given(name, variant):
                yield name
            in_sight.append(name)


def _is_same(first: float, second: float) -> bool:
    return math.isclose(abs(first), abs(second), rel_tol=1e-6)


def _passes_for_a_given(name: str, variant: Variant) -> bool:
    """Whether it is a given with so small a correction that copying the given would pass."""
    values, quantities = variant.drawn.values, variant.template.quantities
    return any(
        quantities[given].si.fits(quantities[name].si)
        and math.isclose(values[given], values[name], rel_tol=0.01)
        for given in variant.drawn.given
    )


def _is_trivial(step: Step, planned: Planned) -> bool:
    """Whether it uses none of the data, or only restates one value, as a radius does a diameter."""
    template = planned.template
    inputs = step.inputs - template.constant_data.keys()
    if len(step.inputs) == 1 and inputs:
        [source] = inputs
        own = template.quantities[step.unknown].si
        return template.quantities[source].si.fits(own) and not _has_function(step.forms)
    return not inputs


def _has_function(forms: Sequence[Formula]) -> bool:
    return not forms or any(
        isinstance(node, tree.Call) for form in forms for node in tree.walk(form.tree)
    )


def _weight(step: Step, planned: Planned) -> int:
    """A main step takes some work, is one at which students go wrong, or is used several times."""
    plan = planned.plan
    weight = sum(tree.size(side) for side in step.equation.trees)
    if any(planned.template.laws[index].mistakes for index in step.laws):
        weight += _WEIGHT_OF_A_MISTAKE
    uses = [later for later in plan.steps if step.unknown in later.inputs]
    return weight + _WEIGHT_OF_A_USE * len(uses)
