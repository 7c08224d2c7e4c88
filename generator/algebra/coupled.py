"""Steps for coupled laws that substitution cannot reduce to one sound equation."""

import math
import random
from collections.abc import Collection, Mapping, Sequence
from itertools import permutations

import numpy

from generator.algebra.isolate import isolate
from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Call, Node, Num, Sym
from generator.model.plan import Step
from generator.model.quantities import Quantity
from generator.plan.periodic import is_in_radians
from generator.plan.systems import System

MOST_SEARCHED = 8
"""The most unknowns that one numerical search may have."""


def loses_roots(form: Node, unknowns: Collection[str], zeros: Collection[str]) -> bool:
    """Whether the form may be 0/0, as `F_x/cos(theta)` is for a force along the y axis."""
    divisors = (node.right for node in tree.walk(form) if isinstance(node, Bin) and node.op == "/")
    if not any(name in unknowns for divisor in divisors for name in tree.names(divisor)):
        return False
    names = tree.names(form)
    usual = {"pi": math.pi, **{name: 1 / (1.3 + i) for i, name in enumerate(names)}}
    return any(Formula(form)(usual | {name: 0.0}) == 0 for name in names if name in zeros)


def polar_steps(
    laws: Mapping[int, Relation], unknowns: Sequence[str], quantities: Mapping[str, Quantity]
) -> list[Step]:
    """A vector's size and direction, if the laws give its two components. Otherwise none."""
    if len(laws) != 2:
        return []
    for size, angle in permutations(unknowns):
        if quantities[size].signed or not is_in_radians(quantities[angle]):
            continue
        for first, second in permutations(laws.values()):
            x, y = _component(first, size, "cos", angle), _component(second, size, "sin", angle)
            if x and y:
                squares = Bin("+", Bin("^", x, Num("2")), Bin("^", y, Num("2")))
                forms = {size: Call("sqrt", (squares,)), angle: Call("atan2", (y, x))}
                return [
                    Step(name, (*laws,), "closed", (Formula(form),), Relation([Sym(name), form]))
                    for name, form in forms.items()
                ]
    return []


def _component(law: Relation, size: str, function: str, angle: str) -> Node | None:
    """What the law makes `size*function(angle)` equal to, if it holds them in no other way."""
    found = isolate(law, size)
    if found is None or found.method != "closed" or len(found.forms) != 1 or found.verify:
        return None
    call = Call(function, (Sym(angle),))
    match found.forms[0]:
        case Bin("/", top, below) if below == call:
            component = top
        case Bin("/", top, Bin("*", factor, last)) if last == call:
            component = Bin("/", top, factor)
        case _:
            return None
    return None if angle in tree.names(component) else component


def are_independent(equations: Sequence[Relation], unknowns: Sequence[str]) -> bool:
    """False if their Jacobian is singular wherever it is tried, as when one repeats another."""
    names = list(dict.fromkeys(name for equation in equations for name in equation.names))
    chance, is_tried = random.Random(0), False
    for _ in range(200):
        values = {"pi": math.pi, **{name: 4 ** (2 * chance.random() - 1) for name in names}}
        point = [values.get(name, 1.0) for name in unknowns]
        slopes = numpy.array(System(equations, unknowns, values).slopes(point))
        if numpy.isfinite(slopes).all():
            is_tried = True
            for axis in (0, 1):
                slopes /= numpy.abs(slopes).max(axis=axis, keepdims=True) + 1e-300
            if numpy.linalg.svd(slopes, compute_uv=False)[-1] > 1e-4:
                return True
    return not is_tried
