"""Which angles are directions, and so are compared round the circle."""

import math

from generator.expr.tree import Call, Sym
from generator.frozen import remembered
from generator.model.quantities import Quantity
from generator.model.template import Template


@remembered
def directions(template: Template) -> frozenset[str]:
    """Those that say so, those that range over one full turn, and those that `atan2` gives."""
    by_atan2 = set()
    for law in template.laws:
        left, right = law.equation.trees
        for name, call in ((left, right), (right, left)):
            if isinstance(name, Sym) and isinstance(call, Call) and call.name == "atan2":
                by_atan2.add(name.name)
    quantities = template.quantities.values()
    return frozenset(each.name for each in quantities if _is_direction(each, each.name in by_atan2))


def _is_direction(quantity: Quantity, by_atan2: bool) -> bool:
    if quantity.direction is not None:
        return quantity.direction
    if not quantity.unit.is_angle:
        return False
    if quantity.most is None:
        return by_atan2
    turn = 1 if quantity.si.turns else math.tau
    is_signed_half = quantity.signed and math.isclose(quantity.most, turn / 2)
    return is_signed_half or math.isclose(quantity.most, turn)
