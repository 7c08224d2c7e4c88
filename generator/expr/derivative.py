"""Differentiates a tree, so that marking can follow a student's formula through `diff`.

The result is only evaluated and never shown, so it is not simplified, and needs no SymPy.
"""

from functools import reduce

from generator.expr import tree
from generator.expr.functions import FUNCTIONS
from generator.expr.rules import apply_rule, parse_rule
from generator.expr.tree import Bin, Call, Neg, Node, Num, Sym

_OPERATOR_RULES = {
    "+": "du + dv",
    "-": "du - dv",
    "*": "du*v + u*dv",
    "/": "(du*v - u*dv)/v^2",
    "^": "u^v*(dv*ln(u) + v*du/u)",
}
_CONSTANT_POWER_RULE = "v*u^(v - 1)*du"
"""This takes no logarithm, so it also holds for a negative base."""
_MAX_NODES = 2000


class NoDerivativeError(Exception):
    """An integral or another function has no derivative here, or the result is too large."""


def differentiated(node: Node) -> Node:
    """The tree with each `diff` worked out. An integral stays, since floats can evaluate one."""

    def work_out(each: Node) -> Node | None:
        match each:
            case Call("diff", (inner, Sym(name))):
                found = _derivative(differentiated(inner), name)
                if tree.size(found) > _MAX_NODES:
                    raise NoDerivativeError
                return found
        return None

    return tree.rewrite(node, work_out)


def _derivative(node: Node, name: str) -> Node:
    if name not in tree.names(node):
        return Num("0")
    match node:
        case Neg(inner):
            return Neg(_derivative(inner, name))
        case Bin(op, u, v):
            constant_power = op == "^" and name not in tree.names(v)
            rule = _CONSTANT_POWER_RULE if constant_power else _OPERATOR_RULES[op]
            parts = {"u": u, "v": v, "du": _derivative(u, name), "dv": _derivative(v, name)}
            return tree.substitute(parse_rule(rule), parts)
        case Call():
            return _by_chain_rule(node, name)
    return Num("1")  # The node is the variable itself.


def _by_chain_rule(call: Call, name: str) -> Node:
    function = FUNCTIONS[call.name]
    if function.definition:
        return _derivative(apply_rule(function.definition, call.args), name)
    if not function.partial_derivatives:
        raise NoDerivativeError
    terms: list[Node] = [
        Bin("*", apply_rule(rule, call.args), _derivative(arg, name))
        for rule, arg in zip(function.partial_derivatives, call.args, strict=True)
    ]
    return reduce(lambda total, term: Bin("+", total, term), terms)
