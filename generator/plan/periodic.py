"""Moves a closed form's roots by whole periods, to find each one in the unknown's range."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.functions import TRIGONOMETRIC
from generator.expr.tree import PI, Bin, Call, Neg, Node, Num, Sym
from generator.model.conventions import is_direction
from generator.model.plan import Step
from generator.model.quantities import Quantity
from generator.plan.bounds import Bounds
from generator.plan.dust import without_dust

MOST_PERIODS = 100
"""A range that holds more periods than this is followed for this many."""
_ONE = Num("1")
_TURN = Bin("*", Num("2"), PI)
_SLACK = 1e-12


def is_in_radians(quantity: Quantity) -> bool:
    return quantity.unit.is_angle and not quantity.unit.turns


def period_of(step: Step, quantity: Quantity) -> Formula | None:
    """The change in the unknown after which a closed form's law repeats, if it does."""
    if step.method not in ("closed", "first"):
        return None
    return _period(step, is_in_radians(quantity))


@lru_cache(maxsize=8192)
def _period(step: Step, is_angle: bool) -> Formula | None:
    name = step.unknown
    calls = {
        node
        for side in step.equation.trees
        for node in tree.walk(side)
        if isinstance(node, Call) and node.name in TRIGONOMETRIC and name in tree.names(node)
    }
    if not calls:
        return Formula(_TURN) if is_angle and is_direction(step.forms[0].tree) else None
    call, *others = calls
    if others or (rate := rate_of(call.args[0], name)) is None:
        return None
    turn = PI if call.name in ("tan", "cot") else _TURN
    return Formula(turn if rate == _ONE else Bin("/", turn, rate))


def rate_of(node: Node, name: str) -> Node | None:
    """The factor of the name, sign aside, if it stands once and the node is linear in it."""
    holding = [child for child in tree.children(node) if name in tree.names(child)]
    if node == Sym(name):
        return _ONE
    if len(holding) != 1 or (inner := rate_of(holding[0], name)) is None:
        return None
    match node:
        case Neg() | Bin("+" | "-", _, _):
            return inner
        case Bin("*", left, right):
            factor = right if left is holding[0] else left
            return factor if inner == _ONE else Bin("*", inner, factor)
        case Bin("/", left, right) if left is holding[0]:
            return Bin("/", inner, right)
    return None


def window(quantity: Quantity, period: float, bounds: Bounds) -> tuple[float, float]:
    """The range in which a repeating root counts. The manual's "Angles" gives the same rules."""
    most, is_angle = quantity.most, is_in_radians(quantity)
    if bounds.is_closed:
        return bounds.low, bounds.high
    if most is not None:
        furthest_back = math.pi if is_angle and most <= math.tau + _SLACK else most
        return (-min(abs(most), furthest_back) if quantity.signed else 0.0), most
    low = -period / 2 if quantity.signed else 0.0
    circle_end = math.pi if quantity.signed else math.tau
    if bounds.low >= low + period - _SLACK:
        is_capped = is_angle and bounds.low < circle_end - _SLACK
        return bounds.low, min(bounds.low + period, circle_end if is_capped else math.inf)
    if quantity.signed and bounds.high <= low + _SLACK:
        is_capped = is_angle and bounds.high > -math.pi + _SLACK
        return max(bounds.high - period, -math.pi if is_capped else -math.inf), bounds.high
    return low, low + period


def in_range(
    roots: Sequence[float], period: float, quantity: Quantity, bounds: Bounds
) -> list[float]:
    """Each root at every place that it has in the range. One that has none stays where it is."""
    low, high = window(quantity, period, bounds)
    is_stated = bounds.is_closed or quantity.most is not None
    found = []
    for root in roots:
        first = math.ceil((low - root) / period - _SLACK)
        last = min(math.floor((high - root) / period + _SLACK), first + MOST_PERIODS)
        places = [_moved(root, count * period) for count in sorted(range(first, last + 1), key=abs)]
        if not is_stated and len(places) > 1:  # The two ends of one period are the same root.
            places = [max(places) if quantity.signed else min(places)]
        found += places or [root]
    is_one_circle = is_in_radians(quantity) and high <= math.tau + _SLACK and low >= -math.tau
    distinct: list[float] = []
    for root in found:
        gaps = (root - other for other in distinct)
        if is_one_circle and low - _SLACK <= root <= high + _SLACK:
            inside = (other for other in distinct if low - _SLACK <= other <= high + _SLACK)
            gaps = (math.remainder(root - other, math.tau) for other in inside)
        if all(abs(gap) > 1e-10 * period for gap in gaps):
            distinct.append(root)
    return distinct


def _moved(root: float, shift: float) -> float:
    return 0.0 if abs(root + shift) <= _SLACK * abs(shift) else root + shift


def form_of(step: Step, quantity: Quantity, values: Mapping[str, float]) -> Formula:
    """The closed form that gives the unknown's value, with any whole periods added to it."""
    period, root = period_of(step, quantity), values[step.unknown]
    if period is None and len(step.forms) == 1:
        return step.forms[0]
    length = period(values) if period else math.nan
    choices = []
    for form in step.forms:
        gap = root - without_dust(form)(values)
        if not math.isnan(gap):
            count = round(gap / length) if abs(length) > 0 else 0
            miss = abs(gap - count * length) if count else abs(gap)
            choices.append((miss > 1e-9 * abs(root), abs(count), miss, form, count))
    if not choices:
        return step.forms[0]
    *_, form, count = min(choices, key=lambda choice: choice[:3])
    return Formula(_shifted(form.tree, period.tree, count)) if period and count else form


def _shifted(form: Node, period: Node, count: int) -> Node:
    if count == -1 and isinstance(form, Bin) and (form.op, form.left) == ("-", period):
        return Neg(form.right)
    shift = period if abs(count) == 1 else Bin("*", Num(str(abs(count))), period)
    return Bin("+" if count > 0 else "-", form, shift)


@lru_cache(maxsize=1024)
def repeats_each_turn(equation: Relation, name: str) -> bool:
    """Whether the angle is only in circular functions of its whole multiples, or is an atan2."""

    def hidden(node: Node) -> Node | None:
        if isinstance(node, Call) and node.name in TRIGONOMETRIC:
            rate = rate_of(node.args[0], name)
            if isinstance(rate, Num) and float(rate.text).is_integer():
                return _ONE
        return None

    left, right = equation.trees
    if Sym(name) in (left, right) and is_direction(Bin("-", left, right)):
        left, right = (_ONE if side == Sym(name) else side for side in (left, right))
    return all(name not in tree.names(tree.rewrite(side, hidden)) for side in (left, right))
