"""Differentiates a tree, so that marking can follow a student's formula through `diff`.

The result is only evaluated and never shown, so it is not simplified, and needs no SymPy.
"""

from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.functions import RECIPROCALS
from generator.expr.tree import Bin, Call, Neg, Node, Num, Sym

_OUTER = {
    "sin": "cos(u)",
    "cos": "-sin(u)",
    "tan": "1/cos(u)^2",
    "asin": "1/sqrt(1 - u^2)",
    "acos": "-1/sqrt(1 - u^2)",
    "atan": "1/(1 + u^2)",
    "sinh": "cosh(u)",
    "cosh": "sinh(u)",
    "tanh": "1/cosh(u)^2",
    "sqrt": "1/(2*sqrt(u))",
    "exp": "exp(u)",
    "ln": "1/u",
    "abs": "u/abs(u)",
}
_RULES = {"+": "du + dv", "-": "du - dv", "*": "du*v + u*dv", "/": "(du*v - u*dv)/v^2"}
_MAX_NODES = 2000


class NoDerivativeError(Exception):
    """The tree holds an integral, or a function that has no rule here."""


def differentiated(node: Node) -> Node:
    """The tree with each `diff` worked out."""

    def work_out(each: Node) -> Node | None:
        match each:
            case Call("diff", (inner, Sym(name))):
                found = _derivative(differentiated(inner), name)
                if tree.size(found) > _MAX_NODES:
                    raise NoDerivativeError
                return found
            case Call("integral", _):
                raise NoDerivativeError
        return None

    return tree.rewrite(node, work_out)


def _derivative(node: Node, name: str) -> Node:
    def rule(text: str, u: Node, v: Node) -> Node:
        parts = {"u": u, "v": v, "du": _derivative(u, name), "dv": _derivative(v, name)}
        return tree.substitute(Formula.parse(text).tree, parts)

    if name not in tree.names(node):
        return Num("0")
    match node:
        case Sym():
            return Num("1")
        case Neg(inner):
            return Neg(_derivative(inner, name))
        case Bin("^", base, power) if name not in tree.names(power):
            return rule("v*u^(v - 1)*du", base, power)
        case Bin(op, left, right):
            return rule(_RULES.get(op, "u^v*(dv*ln(u) + v*du/u)"), left, right)
        case Call(function, args) if function in RECIPROCALS:
            return _derivative(Bin("/", Num("1"), Call(RECIPROCALS[function], args)), name)
        case Call(function, (inner,)) if function in _OUTER:
            return rule(f"({_OUTER[function]})*du", inner, Num("0"))
    raise NoDerivativeError
