"""Warns of a law that converts a unit as a textbook does, although the laws work in SI.

`omega = 2*pi*N/60` divides by 60 a speed that is already in rev/s. Its dimensions agree, so nothing
else would catch its wrong key.
"""

import math
from collections.abc import Iterator

from generator.errors import TemplateError
from generator.expr import tree
from generator.model.quantities import Quantity
from generator.model.template import Law, Template

_PER_MINUTE = (60, 30, 9.55, 9550)
"""The last three come of 2π/60, with or without its π."""
_PER_DEGREE = (180, 360, 57.3)
_LEAST_FACTOR = 50
"""A smaller number, such as 2 or 10, is too common in laws to be taken for a conversion."""


def repeated_conversions(template: Template) -> Iterator[TemplateError]:
    for index, law in enumerate(template.laws):
        nodes = [node for side in law.equation.trees for node in tree.walk(side)]
        if any(tree.measured(node) for node in nodes):
            continue  # The author has said which units its numbers are in.
        for name, number in _suspects(law, nodes, template):
            unit = template.quantities[name].unit.text
            cause = f"the {number} in {law.equation} seems to convert {name}, which is in {unit}"
            mend = (
                "Leave it out, since every quantity enters a law in SI, with angles in radians and "
                "speeds in rev/s. If it is meant, say which units the law takes with 'units'."
            )
            yield TemplateError(f"laws:{index}", cause, mend)
            break


def _suspects(law: Law, nodes: list[tree.Node], template: Template) -> Iterator[tuple[str, str]]:
    """Each quantity of the law, with a bare number in it that would convert that quantity."""
    with_units = {id(each) for node in nodes if _has_a_unit(node) for each in tree.children(node)}
    numbers = [n.text for n in nodes if isinstance(n, tree.Num) and id(n) not in with_units]
    for name in law.equation.names:
        if quantity := template.quantities.get(name):
            factors = _conversion_factors(quantity)
            for number in numbers:
                if any(math.isclose(float(number), each, rel_tol=1e-3) for each in factors):
                    yield name, number


def _has_a_unit(node: tree.Node) -> bool:
    return any(isinstance(each, tree.UnitRef) for each in tree.children(node))


def _conversion_factors(quantity: Quantity) -> tuple[float, ...]:
    unit, stretch = quantity.unit, quantity.stretch(quantity.unit)
    if unit.turns and math.isclose(stretch, 60):
        return _PER_MINUTE
    if unit.is_angle and math.isclose(stretch, math.degrees(1)):
        return _PER_DEGREE
    factor = max(stretch, 1 / stretch)
    return (factor,) if factor >= _LEAST_FACTOR else ()
