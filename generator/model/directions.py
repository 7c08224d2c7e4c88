"""Which angles are directions, and so are compared round the circle."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import permutations

from generator.expr import tree
from generator.expr.formula import Relation
from generator.expr.tree import Bin, Call, Neg, Node, Sym
from generator.frozen import remembered
from generator.model.quantities import Quantity
from generator.model.template import Template


@remembered
def directions(template: Template) -> frozenset[str]:
    """Those that say so, those that range over one full turn, and those of a vector."""
    of_vectors = set(_found_from_components(template))
    for law in template.laws:
        left, right = law.equation.trees
        for name, call in ((left, right), (right, left)):
            if isinstance(name, Sym) and isinstance(call, Call) and call.name == "atan2":
                of_vectors.add(name.name)
    quantities = template.quantities.values()
    return frozenset(
        each.name for each in quantities if _is_direction(each, each.name in of_vectors)
    )


def _found_from_components(template: Template) -> Iterator[str]:
    """Each angle that is found, with a size, from `x = F*cos(angle)` and `y = F*sin(angle)`."""
    laws = [law.equation for law in template.laws]
    known = _found_one_at_a_time(template)
    uses = Counter(name for law in laws for name in law.names if name not in known)
    # A law with an unknown that no other law has is there to find that unknown.
    laws = [law for law in laws if all(uses[name] != 1 for name in law.names)]
    for first, second in permutations(laws, 2):
        for size, angle in _components(first, "cos") & _components(second, "sin"):
            may_be_negative = any(_may_be_negative(law, angle, template) for law in (first, second))
            if size in uses and angle in uses and may_be_negative:
                yield angle


def _found_one_at_a_time(template: Template) -> set[str]:
    """The data, and all that follows from them without solving laws together."""
    known = {*template.constant_values, *template.symbols, *(each.name for each in template.given)}
    while True:
        unknowns = (set(law.equation.names) - known for law in template.laws)
        found = {name for names in unknowns if len(names) == 1 for name in names}
        if not found:
            return known
        known |= found


def _nodes(law: Relation) -> list[Node]:
    return [node for side in law.trees for node in tree.walk(side)]


def _components(law: Relation, function: str) -> set[tuple[str, str]]:
    """Each size and angle that the law holds once, the angle as `function(angle)`."""
    nodes = _nodes(law)
    once = [name for name in law.names if nodes.count(Sym(name)) == 1]
    pairs = permutations(once, 2)
    return {(size, angle) for size, angle in pairs if Call(function, (Sym(angle),)) in nodes}


def _may_be_negative(law: Relation, angle: str, template: Template) -> bool:
    """A product of sizes is not, so its angle is the corner of a triangle, and no direction."""
    for node in _nodes(law):
        match node:
            case Neg() | Bin("+" | "-", _, _):
                return True
            case Call("sin" | "cos", args) if args != (Sym(angle),):
                return True
            case Sym(name) if name in template.quantities and template.quantities[name].signed:
                return True
    return False


def _is_direction(quantity: Quantity, is_of_vector: bool) -> bool:
    if quantity.direction is not None:
        return quantity.direction
    if not quantity.unit.is_angle:
        return False
    if quantity.most is None:
        return is_of_vector
    turn = 1 if quantity.si.turns else math.tau
    is_signed_half = quantity.signed and math.isclose(quantity.most, turn / 2)
    return is_signed_half or math.isclose(quantity.most, turn)
