"""Warns of a law that needs radians, and is given turns.

A speed in rpm enters the laws in rev/s. Dimensions cannot tell that from rad/s, so `P = T*omega`
would pass with a key that is 2π too small. Many sound laws take turns with no π, as `Q = A*L*N`
does, so the warning needs some other sign that radians are meant.
"""

import math
import re
from collections.abc import Iterator, Sequence

from generator.errors import TemplateError
from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.functions import CALCULUS, TRIGONOMETRIC
from generator.model.quantities import Quantity
from generator.model.template import Template
from generator.units.table import standard

_ANGULAR = re.compile(r"\bomega|\bangular\b", re.IGNORECASE)
_COUNTS_TURNS = re.compile(r"\b(rev|revolution|turn|cycle|stroke|rotation|period)s?\b", re.I)
_PER_RADIAN = re.compile(r"\b(radius|moment of inertia|reactance)\b", re.IGNORECASE)
_TORQUE = re.compile(r"\b(torque|moment|couple)\b", re.IGNORECASE)
_WITH_PI = (math.pi, math.tau, math.tau**2, math.tau / 60, 60 / math.tau, 1 / math.tau)


def turns_as_radians(template: Template) -> Iterator[TemplateError]:
    for index, law in enumerate(template.laws):
        sides = [tree.rewrite(side, _without_stated_unit) for side in law.equation.trees]
        equation = Relation(sides)
        quantities = [template.quantities[n] for n in equation.names if n in template.quantities]
        turning = [each for each in quantities if each.unit.turns]
        if not turning or _converts(equation, template) or _turns_cancel(equation, quantities):
            continue
        if _needs_radians(equation, turning, [q for q in quantities if not q.unit.turns]):
            name, unit = turning[0].name, turning[0].unit
            cause = (
                f"{name} is described in {unit.text}, so it enters {law.equation} in turns, "
                "but this law seems to need radians"
            )
            mend = (
                f"Write 2*pi*{name}, or describe it in radians; it can still be given in "
                f"{unit.text}. If turns are meant, say so with 'units' in the law."
            )
            yield TemplateError(f"laws:{index}", cause, mend)


def _without_stated_unit(node: tree.Node) -> tree.Node | None:
    """`N/[rpm]` is a plain number, whose unit the author has thought about."""
    return tree.Num("1") if tree.measured(node) else None


def _nodes(equation: Relation) -> list[tree.Node]:
    return [node for side in equation.trees for node in tree.walk(side)]


def _converts(equation: Relation, template: Template) -> bool:
    """Whether it has π, a number such as 6.28 or 9.55 that stands for it, or a unit of angle."""
    numbers = []
    for node in _nodes(equation):
        if isinstance(node, tree.Num):
            numbers.append(float(node.text))
        elif isinstance(node, tree.Sym) and node.name in template.constant_values:
            numbers.append(template.constant_values[node.name])
        elif isinstance(node, tree.UnitRef):
            unit = standard().parse(node.text)
            if unit.turns or unit.radians:
                return True
    return any(math.isclose(x, y, rel_tol=2e-3) for x in numbers for y in _WITH_PI)


def _turns_cancel(equation: Relation, quantities: Sequence[Quantity]) -> bool:
    """Whether radians would give the same law, as in a ratio of speeds."""
    if any(isinstance(node, tree.Call) and node.name in CALCULUS for node in _nodes(equation)):
        return True  # It cannot be worked out here, so it has the benefit of the doubt.
    left, right = equation.trees
    if tree.Num("0") in equation.trees:
        total = right if left == tree.Num("0") else left
        if isinstance(total, tree.Bin) and tree.is_sum(total):
            left, right = total.left, total.right
    ratio = Formula(tree.Bin("/", left, right))
    values = {each.name: 0.3 + 0.07 * math.sqrt(i) for i, each in enumerate(quantities)}
    in_radians = {each.name: values[each.name] * math.tau**each.unit.turns for each in quantities}
    before, after = ratio(values), ratio(in_radians)
    return math.isnan(before) or math.isclose(before, after)


def _needs_radians(
    equation: Relation, turning: Sequence[Quantity], others: Sequence[Quantity]
) -> bool:
    names = {each.name for each in turning}
    angles = [n for n in _nodes(equation) if isinstance(n, tree.Call) and n.name in TRIGONOMETRIC]
    if any(not names.isdisjoint(tree.names(call)) for call in angles):
        return True
    if any(_COUNTS_TURNS.search(each.meaning) for each in others):
        return False
    in_functions = {name for call in angles for name in tree.names(call)}
    if any(each.unit.radians and each.name not in in_functions for each in others):
        return True
    if any(_ANGULAR.search(f"{each.name} {each.symbol} {each.meaning}") for each in turning):
        second = standard().parse("s")
        return any(not (q.unit.is_number or q.unit.fits(second)) for q in others)
    if _is_of_an_oscillation(others):
        return True
    watt = standard().parse("W")
    if any(q.unit.fits(watt) for q in others) and any(_TORQUE.search(q.meaning) for q in others):
        return True
    has_coefficient = any(each.unit.is_number for each in others)  # It may hold the 2π.
    return not has_coefficient and any(_PER_RADIAN.search(each.meaning) for each in others)


def _is_of_an_oscillation(others: Sequence[Quantity]) -> bool:
    """Whether the law has an inductance, a capacitance, or a mass on a spring."""

    def has(unit: str) -> bool:
        return any(each.unit.fits(standard().parse(unit)) for each in others)

    return has("H") or has("F") or (has("N/m") and has("kg"))
