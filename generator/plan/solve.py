"""Runs a plan on numbers, following every root to see which the problem admits."""

import math
from collections.abc import Iterator, Mapping, Sequence

from generator.frozen import Frozen
from generator.model.plan import Step, following
from generator.model.quantities import Draw, Values
from generator.model.template import Template
from generator.model.variant import Variant
from generator.plan.bounds import bounds_of
from generator.plan.dust import without_dust
from generator.plan.powers import even_power_bases, has_negative_base
from generator.plan.residuals import residual_of
from generator.plan.roots import nearest, roots
from generator.plan.small_differences import is_small_difference, recover


class Branch(Frozen, frozen=True):
    """One choice of a root at every step."""

    values: Values
    unsolved: str | None = None
    """The unknown at which it ran out of real roots."""
    outside: tuple[str, ...] = ()
    """Unknowns that are negative, or above their greatest value."""
    unmet: tuple[int, ...] = ()
    """Indices of the conditions that fail."""

    @property
    def faults(self) -> tuple[bool, int, int]:
        return self.unsolved is not None, len(self.outside), len(self.unmet)

    @property
    def admissible(self) -> bool:
        return not (self.unsolved or self.outside or self.unmet)


def branches(template: Template, steps: Sequence[Step], known: Mapping[str, float]) -> list[Branch]:
    """Every branch, the least faulty first."""
    found = list(_follow(template, steps, 0, dict(known)))
    if searched := [step for step in steps if step.system]:
        found = [branch for branch in found if fits_searched_laws(searched, branch.values)]
        found = found or [Branch(dict(known), searched[0].unknown)]
    return sorted(found, key=lambda branch: branch.faults) if len(found) > 1 else found


def fits_searched_laws(steps: Sequence[Step], values: Mapping[str, float]) -> bool:
    """A search's partners are found without its last law, so a root of theirs may break that."""
    return all(
        residual_of(step.equation).is_small(values)
        for step in steps
        if step.system and all(name in values for name in step.equation.names)
    )


def roots_of(template: Template, step: Step, values: Mapping[str, float]) -> list[float]:
    """The step's roots, in the range that the unknown's description and the conditions give it."""
    if step.formula:
        root = without_dust(step.formula)(values)
        found = [] if math.isnan(root) else [root]
    else:
        bounds = bounds_of(template, step.unknown, values)
        found = roots(step, values, template.quantities[step.unknown], bounds)
    if not even_power_bases(step.equation):
        return found
    return [
        root
        for root in found
        if not has_negative_base(step.equation, {**values, step.unknown: root}, template.quantities)
    ]


def _follow(
    template: Template, steps: Sequence[Step], start: int, values: Values
) -> Iterator[Branch]:
    """The branches that go on from the values which the first `start` steps found."""
    small = [step for step in steps[:start] if is_small_difference(step, values)]
    for index in range(start, len(steps) + 1):
        if small and (lost := recover(template, steps[:index], small, values)):
            yield Branch(values, lost, _outside(template, steps[:index], values))
            return
        if index == len(steps):
            break
        step = steps[index]
        found = roots_of(template, step, values)
        if not found:
            yield Branch(values, step.unknown, _outside(template, steps[:index], values))
            return
        for root in found[1:]:
            yield from _follow(template, steps, index + 1, values | {step.unknown: root})
        values[step.unknown] = found[0]
        if is_small_difference(step, values):
            small.append(step)
    outside = _outside(template, steps, values)
    conditions = template.conditions_on(values.keys())
    unmet = tuple(index for index, condition in conditions if not condition.holds(values))
    yield Branch(values, None, outside, unmet)


def _outside(template: Template, steps: Sequence[Step], values: Values) -> tuple[str, ...]:
    names = (step.unknown for step in steps)
    return tuple(name for name in names if not template.quantities[name].admits(values[name]))


def rework(
    template: Template, steps: Sequence[Step], true: Values, changes: Mapping[str, float]
) -> Values:
    """The values after `changes` are carried through `steps`. NaN where there is none."""
    values = {**true, **changes}
    for step in steps:
        if (name := step.unknown) not in changes:
            if formula := step.formula:  # This is the commonest case, and every draw repeats it.
                values[name] = formula(values)
            else:
                values[name] = value_of(step, template, values, true.get(name, 1.0))
    return values


def value_of(step: Step, template: Template, values: Values, near: float) -> float:
    """Of several roots, the one that is most like `near`. NaN where there is none."""
    if step.formula:
        return step.formula(values)
    return nearest(step, values, template.quantities[step.unknown], near)


def values_across(variant: Variant, over: Draw) -> list[Values]:
    """The variant's solution at each of these values of one of its givens."""
    template, true = variant.template, variant.drawn.values
    quantity, steps = template.quantities[over.name], following([over.name], variant.plan.steps)
    places = (quantity.to_si(value, over.unit) for value in over.values)
    return [rework(template, steps, true, {over.name: at}) for at in places]
