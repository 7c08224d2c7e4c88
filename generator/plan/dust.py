"""Evaluates a formula so that a result which is only floating-point error is exactly zero.

In floats, 100 cos 60° − 50 is 1.4e-14, and the root of 0.3 − 3 × 0.1 is not real. Here both are 0.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache

from generator.expr import tree
from generator.expr.arithmetic import FLOATS
from generator.expr.evaluate import compile_tree
from generator.expr.formula import Formula
from generator.expr.tree import Bin, Call, Neg, Node

DUST = 1e-13
"""A sum that is no more than this share of its terms has lost all its figures."""


def total(*terms: float) -> float:
    """The sum, or zero if the terms cancel."""
    result = size = 0.0
    for term in terms:
        result += term
        size += abs(term)
    return 0.0 if abs(result) <= DUST * size < math.inf else result


def _zero_on_an_axis(function: Callable[[float], float]) -> Callable[[float], float]:
    def call(angle: float) -> float:
        result = function(angle)
        return 0.0 if abs(result) <= DUST * min(abs(angle), 100) else result

    return call


def _snapped_to_one(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if abs(abs(x) - 1) <= DUST / 100 else x)


_sin, _cos = _zero_on_an_axis(math.sin), _zero_on_an_axis(math.cos)


def _tan(angle: float) -> float:
    if not _cos(angle):
        return math.inf
    return math.tan(angle) if _sin(angle) else 0.0


def _atan_of_ratio(top: float, bottom: float) -> float:
    """A vertical line has an angle, though it has no slope."""
    return math.copysign(math.pi / 2, top) if top and not bottom else math.atan(top / bottom)


def _atan2(y: float, x: float) -> float:
    """A vector of no length has no direction. Adding zero turns −0 into 0, and so −π into π."""
    return math.atan2(y + 0.0, x) if x or y else math.nan


_CLEAN = replace(
    FLOATS,
    functions={
        **FLOATS.functions,
        "total": total,
        "atan_of_ratio": _atan_of_ratio,
        "atan2": _atan2,
        "sin": _sin,
        "cos": _cos,
        "tan": _tan,
        **{name: _snapped_to_one(FLOATS.functions[name]) for name in ("asin", "acos", "ln")},
    },
)


def terms(node: Node) -> list[Node]:
    """The terms of a sum in their order, each with its sign."""
    match node:
        case Bin("+", left, right):
            return [*terms(left), right]
        case Bin("-", left, right):
            return [*terms(left), Neg(right)]
    return [node]


def _guarded(node: Node) -> Node | None:
    match node:
        case Bin("+" | "-", _, _):
            return Call("total", tuple(tree.rewrite(term, _guarded) for term in terms(node)))
        case Call("atan", (Bin("/", top, bottom),)):
            return tree.rewrite(Call("atan_of_ratio", (top, bottom)), _guarded)
    return None


@lru_cache(maxsize=8192)
def without_dust(formula: Formula) -> Callable[[Mapping[str, float]], float]:
    """A function that gives the formula's value, or NaN where there is no real one."""
    evaluate = compile_tree(tree.rewrite(formula.tree, _guarded), _CLEAN)

    def value(values: Mapping[str, float]) -> float:
        try:
            result: float = evaluate(values) + 0.0
        except (ArithmeticError, ValueError):
            return math.nan
        return result if math.isfinite(result) else math.nan

    return value
