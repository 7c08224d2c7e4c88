"""Three-figure working along a route that the author listed as honest.

Such a route often subtracts two large numbers, so its rounding can exceed any sensible tolerance.
Its few possible results are then accepted one by one.
"""

import itertools
import math
from collections.abc import Iterator

from msgspec.structs import replace

from generator import decimals
from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.tree import Bin, Node, Num
from generator.model.fields import NumberBox
from generator.model.plan import Step, leading_to, with_replaced
from generator.model.quantities import Values
from generator.plan.rounding import FIGURES, rough_constants
from generator.plan.solve import value_of
from grader.compare.numbers import Answer
from grader.context import MarkingContext

MOST_EXCESS = 1 / 3
"""A result that is further than this share from the key has no figure left that is worth a mark."""


def is_near_enough(answer: Answer, key: NumberBox) -> bool:
    """Whether rounded working may pass. An author's own tolerance is never exceeded."""
    reach = decimals.as_key(MOST_EXCESS * abs(float(key.value)))
    return key.marking.tolerance is None and answer.within(key.value, reach)


def is_rounded_working(
    answer: Answer, key: NumberBox, context: MarkingContext, true: Values
) -> bool:
    quantity = context.variant.template.quantities[key.quantity]
    for value in _results(key.quantity, context, true):
        if math.isfinite(value):
            stated = decimals.as_key(quantity.from_si(value, key.unit))
            last_figure = decimals.as_key(decimals.half_unit(float(stated), FIGURES))
            if answer.within(stated, last_figure):
                return True
    return False


def _results(goal: str, context: MarkingContext, true: Values) -> Iterator[float]:
    """With exact or rough constants, and with every step rounded or only the last few."""
    template, plan = context.variant.template, context.variant.plan
    for replacements in plan.other_routes:
        if all(step.unknown != goal for step in replacements):
            continue
        steps = leading_to([goal], with_replaced(plan.steps, replacements))
        for constants, first_rounded, earlier, rounds_terms in itertools.product(
            ({}, rough_constants(template)), range(len(steps)), ({}, context.near), (False, True)
        ):
            values = true | constants
            for index, step in enumerate(steps):
                name = step.unknown
                worked = _with_rounded_terms(step, values) if rounds_terms else step
                value = value_of(worked, template, values, true[name])
                values[name] = earlier.get(
                    name, value if index < first_rounded else _written(value)
                )
            yield values[goal]


def _with_rounded_terms(step: Step, values: Values) -> Step:
    """A student writes down both terms of a difference before subtracting them."""
    if step.method != "closed" or len(step.forms) != 1:
        return step

    def rounded_sum(node: Node) -> Node | None:
        if not (isinstance(node, Bin) and tree.is_sum(node)):
            return None
        left, right = (_written(Formula(term)(values)) for term in (node.left, node.right))
        total = left + right if node.op == "+" else left - right
        return Num(repr(total)) if math.isfinite(total) else None

    return replace(step, forms=(Formula(tree.rewrite(step.forms[0].tree, rounded_sum)),))


def _written(value: float) -> float:
    return float(decimals.rounded(value, FIGURES)) if math.isfinite(value) else value
