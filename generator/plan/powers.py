"""Says when the base of an even power of an odd root, such as x^(2/3), may be negative.

It may be only if it holds a signed quantity. A head such as `(H - h)^(2/3)` is never negative.
"""

from collections.abc import Mapping
from functools import lru_cache

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.model.conventions import even_power_base, holds_signed
from generator.model.quantities import Quantity
from generator.plan.dust import without_dust


@lru_cache(maxsize=8192)
def even_power_bases(equation: Relation) -> tuple[Formula, ...]:
    nodes = (node for side in equation.trees for node in tree.walk(side))
    return tuple(Formula(base) for node in nodes if (base := even_power_base(node)))


def has_negative_base(
    equation: Relation, values: Mapping[str, float], quantities: Mapping[str, Quantity]
) -> bool:
    """Whether a base that may not be negative is so."""
    return any(
        without_dust(base)(values) < 0
        for base in even_power_bases(equation)
        if all(name in values for name in base.names) and not holds_signed(base.tree, quantities)
    )
