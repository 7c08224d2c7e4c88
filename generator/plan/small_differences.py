"""Recovers an unknown that is a very small difference of two large values.

With `r = a - x` and x within 10⁻¹³ of a, the subtraction leaves nothing of r. But a law such as
`K = x^2/r` still fixes it to every figure, so it is found from that law instead.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from generator.expr import tree
from generator.expr.formula import Relation
from generator.expr.functions import CALCULUS
from generator.expr.tree import Call, Sym
from generator.model.plan import Step, following
from generator.model.quantities import Values
from generator.model.template import Template
from generator.plan.residuals import along, is_root, residual_of
from generator.plan.scanning import Scan

_DOUBT = 1e-12
"""The share by which floating-point error may have moved a step's inputs."""
_LOST = 1e-8
"""A difference below this share of its inputs keeps fewer than eight figures."""
_SIZES = [sign * 10.0**power for power in range(-60, 13) for sign in (-1, 1)]


def recover(
    template: Template, steps: Sequence[Step], differences: Sequence[Step], values: Values
) -> str | None:
    """Corrects each of the `differences` in `values`, where a law of the steps taken fails.

    Returns the name of one that is zero, breaks a law, and cannot be corrected.
    """
    for step in differences:
        for law in _laws_to_meet(template, steps, step, values):
            if residual_of(law).is_small(values):
                continue
            found = _roots_within_doubt(_in_terms_of(step, law), step, values)
            if len(found) == 1:
                values[step.unknown] = found[0]
            elif values[step.unknown] == 0:
                return step.unknown
    return None


def resting_on_small_differences(
    template: Template, steps: Sequence[Step], values: Values
) -> set[str]:
    """The small differences that a law needs to be other than zero, and what is found from them."""
    needed = [
        step.unknown
        for step in steps
        if is_small_difference(step, values)
        and not all(
            residual_of(_in_terms_of(step, law)).is_small(values | {step.unknown: 0.0})
            for law in _laws_to_meet(template, steps, step, values)
        )
    ]
    return {*needed, *(step.unknown for step in following(needed, tuple(steps)))}


@lru_cache(maxsize=8192)
def _may_cancel(step: Step) -> bool:
    """Whether its closed form holds a sum."""
    nodes = (node for form in step.forms for node in tree.walk(form.tree))
    return step.method == "closed" and any(map(tree.is_sum, nodes))


def is_small_difference(step: Step, values: Values) -> bool:
    if not _may_cancel(step):
        return False
    value = abs(values[step.unknown])
    if value == 0:
        return True
    if value > _LOST * sum(abs(values[name]) for name in step.inputs):
        return False
    return len(step.forms) == 1 and value * _DOUBT <= _LOST * _doubt(step, values)


def _laws_to_meet(
    template: Template, steps: Sequence[Step], difference: Step, values: Values
) -> Iterator[Relation]:
    """The laws that found the inputs of the difference, once all their names have values."""
    for step in steps:
        if step.unknown not in difference.inputs or step.method == "first":
            continue
        laws = [step.equation]
        if step.substitutions:
            laws = [template.laws[i].equation for i in step.laws if i not in difference.laws]
        for law in laws:
            if all(name in values for name in law.names) and not _has_calculus(law):
                yield law


def _has_calculus(law: Relation) -> bool:
    nodes = (node for side in law.trees for node in tree.walk(side))
    return any(isinstance(node, Call) and node.name in CALCULUS for node in nodes)


def _in_terms_of(step: Step, law: Relation) -> Relation:
    """The law with `r` wherever it spells out `a - x`."""
    names = {step.forms[0].tree: Sym(step.unknown)}
    return Relation([tree.rewrite(side, names.get) for side in law.trees])


def _doubt(step: Step, values: Mapping[str, float]) -> float:
    """How far floating-point error in its inputs can move the step's result."""
    form = step.forms[0]
    nudged = ({**values, name: values[name] * (1 + _DOUBT)} for name in step.inputs)
    moves = (abs(form(each) - form(values)) for each in nudged)
    return sum(move for move in moves if not math.isnan(move))


def _roots_within_doubt(law: Relation, step: Step, values: Values) -> list[float]:
    """The values of the step's unknown that meet the law, and that the step cannot tell apart."""
    if step.unknown not in law.names:
        return []
    value, doubt = values[step.unknown], _doubt(step, values)
    low, high = value - doubt, value + doubt
    curve = along(residual_of(law).raw, step.unknown, values)
    scan = Scan(curve, [low, high, *(x for x in _SIZES if low < x < high)])
    return [x for x in scan.crossings() if is_root(curve, x)]
