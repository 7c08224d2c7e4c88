"""Which roots count, of an unknown that stands inside a circular function.

They repeat without end. Those within a stated `max` count, and otherwise those of one period.
"""

import math
from collections.abc import Sequence

import numpy as np

from generator.expr import tree
from generator.expr.arithmetic import arrays
from generator.expr.evaluate import compile_tree
from generator.expr.formula import Relation
from generator.expr.functions import CALCULUS, TRIGONOMETRIC
from generator.expr.tree import Bin, Call, Node, Sym
from generator.model.quantities import Quantity
from problemsmith.checking.columns import Columns, Floats, Mask, row_count

_EDGE = 1e-9
_TANGENTS = ("tan", "cot")


def in_own_range(quantity: Quantity, laws: Sequence[Relation], roots: Columns) -> Mask:
    """`roots` holds the unknown, and all else that these laws name."""
    name, values = quantity.name, roots[quantity.name]
    nodes = [node for law in laws for side in law.trees for node in tree.walk(side)]
    calls = [
        node
        for node in nodes
        if isinstance(node, Call) and node.name in TRIGONOMETRIC and name in tree.names(node)
    ]
    if not calls:
        return np.ones(row_count(roots), dtype=bool)
    if quantity.most is not None:
        is_whole_turn = quantity.unit.is_angle and math.isclose(quantity.most, math.tau)
        if is_whole_turn:
            return _in_period(values, math.tau, quantity.signed)
        return (values >= -quantity.most) & (quantity.signed | (values >= -_EDGE))
    period = np.max([_period(call, name, roots) for call in calls], axis=0)
    in_one_turn = _in_period(values, math.tau, quantity.signed)
    counted = _in_period(values, period, quantity.signed)
    return counted | (in_one_turn & _along_components(name, laws, roots))


def _in_period(values: Floats, period: Floats | float, signed: bool) -> Mask:
    share = values / period
    if signed:
        return (share > -0.5 + _EDGE) & (share <= 0.5 + _EDGE)
    return (share >= -_EDGE) & (share < 1 - _EDGE)


def _period(call: Call, name: str, roots: Columns) -> Floats:
    """How far the unknown must move for the function to repeat itself."""
    [angle], step = call.args, 1e-3 * np.where(roots[name] == 0, 1, np.abs(roots[name]))
    change = _value(angle, roots | {name: roots[name] + step}) - _value(angle, roots)
    return (math.pi if call.name in _TANGENTS else math.tau) * step / np.abs(change)


def _along_components(name: str, laws: Sequence[Relation], roots: Columns) -> Mask:
    """Where a law is `tan(angle) = y/x`, the direction of (x, y) counts, in whatever quadrant."""
    for law in laws:
        for first, second in (law.trees, law.trees[::-1]):
            if first == Call("tan", (Sym(name),)) and isinstance(second, Bin) and second.op == "/":
                return np.asarray(np.cos(roots[name]) * _value(second.right, roots) > 0)
    return np.zeros(row_count(roots), dtype=bool)


def _value(node: Node, columns: Columns) -> Floats:
    """NaN if it rests on calculus, and then no root counts."""
    has_calculus = any(isinstance(n, Call) and n.name in CALCULUS for n in tree.walk(node))
    if has_calculus or not columns.keys() >= set(tree.names(node)):
        return np.full(row_count(columns), np.nan)
    result: Floats = compile_tree(node, arrays())(columns) + np.zeros(row_count(columns))
    return result
