"""What a problem's conditions say about where an unknown lies, before it is found."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from generator.expr.formula import Formula
from generator.expr.tree import Sym
from generator.frozen import remembered
from generator.model.template import Template


class Bounds(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    has_other_conditions: bool = False
    """Whether a condition holds the unknown in some other way, as `cos(theta) < 0` does."""

    @property
    def is_closed(self) -> bool:
        return -math.inf < self.low < self.high < math.inf


UNBOUNDED = Bounds()


def bounds_of(template: Template, name: str, values: Mapping[str, float]) -> Bounds:
    """From comparisons such as `theta > 180 [deg]`, whose other side is known already."""

    def known(sides: list[Formula]) -> list[float]:
        found = (side(values) for side in sides if all(each in values for each in side.names))
        return [value for value in found if not math.isnan(value)]

    below, above, has_others = _comparisons(template, name)
    low, high = max(known(below), default=-math.inf), min(known(above), default=math.inf)
    return Bounds(low, high, has_others)


@remembered
def _comparisons(template: Template, name: str) -> tuple[list[Formula], list[Formula], bool]:
    below: list[Formula] = []
    above: list[Formula] = []
    has_others = False
    for condition in template.conditions:
        sides = condition.relation.sides
        for sign, left, right in zip(condition.relation.signs, sides, sides[1:], strict=False):
            less, more = (left, right) if "<" in sign else (right, left)
            is_ordering = "<" in sign or ">" in sign
            if is_ordering and more.tree == Sym(name) and name not in less.names:
                below.append(less)
            elif is_ordering and less.tree == Sym(name) and name not in more.names:
                above.append(more)
            elif name in (*left.names, *right.names):
                has_others = True
    return below, above, has_others
