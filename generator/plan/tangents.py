"""Tells the angle of a line from the direction of a vector, which a tangent alone cannot."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.tree import Bin, Call, Neg, Node, Sym
from generator.model.plan import Step
from generator.model.quantities import Quantity
from generator.plan import periodic
from generator.plan.bounds import UNBOUNDED, Bounds
from generator.plan.dust import without_dust

_QUADRANT = math.pi / 2


@lru_cache(maxsize=8192)
def components(step: Step) -> tuple[Formula, Formula] | None:
    """y and x, if the law reads `tan(a) = y/x`, `y = x*tan(a)` or `a = atan(y/x)`."""
    angle = Sym(step.unknown)
    tangent = Call("tan", (angle,))
    for one, other in (step.equation.trees, step.equation.trees[::-1]):
        match other:
            case Bin("/", y, x) if one == tangent:
                return _unless_negated(y, x)
            case Bin("*", first, second) if tangent in (first, second):
                return _unless_negated(one, first if second == tangent else second)
            case Call("atan", (Bin("/", y, x),)) if one == angle:
                return _unless_negated(y, x)
    return None


def _unless_negated(y: Node, x: Node) -> tuple[Formula, Formula] | None:
    """A minus before a fraction may belong to either component, so it shows no direction."""
    first = y
    while isinstance(first, Bin) and first.op in "*/":
        first = first.left
    return None if isinstance(first, Neg) else (Formula(y), Formula(x))


def direction(step: Step, values: Mapping[str, float], quantity: Quantity) -> float | None:
    """The way that the law's components point, within the quantity's own turn."""
    if not periodic.is_in_radians(quantity) or (pair := components(step)) is None:
        return None
    y, x = (without_dust(each)(values) for each in pair)
    angle = math.atan2(y, x)
    if math.isnan(angle):
        return None
    return angle if quantity.signed else angle % math.tau


def is_same_direction(first: float, second: float) -> bool:
    return abs(math.remainder(first - second, math.tau)) < 1e-9


def in_range(
    roots: Sequence[float], period: float, quantity: Quantity, bounds: Bounds
) -> list[float]:
    """With no stated range, the calculator's angle holds, even if an offset takes it past 90°."""
    usual_window = periodic.window(quantity, period, UNBOUNDED)
    is_stated = (
        quantity.most is not None or periodic.window(quantity, period, bounds) != usual_window
    )
    admitted = [root for root in roots if quantity.admits(root)]
    if admitted and not is_stated:
        return admitted[:1]
    return periodic.in_range(roots, period, quantity, bounds)


def is_vertical(step: Step, values: Mapping[str, float]) -> bool:
    """Whether the step found a right angle from a tangent that divides by zero."""
    if step.method == "first" and math.isnan(step.forms[0](values)):
        return True
    divisors = _slope_divisors(step)
    return bool(divisors) and any(divisor(values) == 0 for divisor in divisors)


@lru_cache(maxsize=8192)
def _slope_divisors(step: Step) -> tuple[Formula, ...]:
    """The x of each `atan(y/x)` in the step's law."""
    found = []
    for side in step.equation.trees:
        for node in tree.walk(side):
            match node:
                case Call("atan", (Bin("/", _, x),)):
                    found.append(Formula(x))
    return tuple(found)


def tangent_roots(
    roots: Sequence[float], pointing: float | None, quantity: Quantity, bounds: Bounds
) -> list[float]:
    """`roots` are those in the angle's range, with the one that a calculator gives first.

    That one stands alone if the components point along it and no condition says otherwise.
    If they point the opposite way, that is a root too, even where no range was stated.
    """
    admitted = [root for root in roots if quantity.admits(root)]
    if not admitted:
        return list(roots[:1])
    usual = admitted[0]
    if pointing is None:
        return admitted
    if is_same_direction(usual, pointing):
        start = _QUADRANT * math.floor(usual / _QUADRANT)
        is_quadrant_allowed = bounds.low < start + _QUADRANT and start < bounds.high
        return [usual] if is_quadrant_allowed and not bounds.has_other_conditions else admitted
    if quantity.most is None and not any(is_same_direction(x, pointing) for x in admitted):
        return [*admitted, pointing]
    return admitted
