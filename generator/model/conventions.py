"""What a law's powers and directions mean. The solver and its proof must read a law alike."""

from collections.abc import Mapping

from generator.expr import tree
from generator.expr.evaluate import numerator_parity
from generator.expr.tree import Bin, Call, Neg, Node
from generator.model.quantities import Quantity


def even_power_base(node: Node) -> Node | None:
    """The base, if the node is an even power of an odd root."""
    if isinstance(node, Bin) and node.op == "^" and numerator_parity(node.right) == "even":
        return node.left
    return None


def holds_signed(node: Node, quantities: Mapping[str, Quantity]) -> bool:
    return any(quantities[name].signed for name in tree.names(node) if name in quantities)


def is_direction(node: Node) -> bool:
    """Whether it is an `atan2`, or a sum with one, to which a whole turn makes no difference."""
    match node:
        case Neg(inner):
            return is_direction(inner)
        case Bin("+" | "-", left, right):
            return is_direction(left) or is_direction(right)
    return isinstance(node, Call) and node.name == "atan2"
