"""The functions that a student may type, beyond those that a law may call."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from generator.errors import InputError
from generator.expr import functions, tree
from generator.expr.evaluate import Arithmetic, functions_of
from generator.expr.parser import Token, checked_call
from generator.expr.tree import Bin, Call, Neg, Node, Num

_INVERSES = {f"a{name}": f"a{other}" for name, other in functions.RECIPROCALS.items()}
OWN = {"factorial": 1, "floor": 1, "ceil": 1, "sign": 1, "sinc": 1, "atan2": 2, "binomial": 2}
"""Those that a law's functions cannot express, with their numbers of arguments."""
SEVERAL = ("max", "min", "atan2", "binomial", "root", "pow", "rational")
"""Those whose arguments a comma separates, even between digits."""

_LOWER = {
    **{name: name for name in (*_INVERSES, *OWN, "cbrt", "root", "log2", "pow", "rational")},
    **{f"arc{name[1:]}": name for name in (*_INVERSES, "atan2")},
    **{f"ar{name[1:]}": name for name in ("asinh", "acosh", "atanh", "asech", "acsch", "acoth")},
    **{"sgn": "sign", "ceiling": "ceil", "fact": "factorial", "arccosec": "acsc"},
}
SPELLINGS = {
    cased(spelling): name
    for spelling, name in (functions.SPELLINGS | _LOWER).items()
    for cased in (str.lower, str.capitalize, str.upper)
}
BASE = "log_"
"""Starts the name of a logarithm whose base follows, as in `log_2`."""


def call(name: str, args: tuple[Node, ...]) -> Node:
    """The call, in terms of a law's functions where it can be."""
    match name, args:
        case "ln", (value, base):
            return Bin("/", Call("ln", (value,)), Call("ln", (base,)))
        case _, (value,) if name == "log2" or name.startswith(BASE):
            return call("ln", (value, Num(name.removeprefix("log").lstrip("_"))))
        case _, (value,) if name in _INVERSES:
            return Call(_INVERSES[name], (Bin("/", Num("1"), value),))
        case "root", (value, degree):
            return Bin("^", value, Bin("/", Num("1"), degree))
        case "root", (value,):
            return Call("sqrt", (value,))
        case "cbrt", (Neg(value),):
            return Neg(call(name, (value,)))
        case "cbrt", (value,):
            return call("root", (value, Num("3")))
        case "pow" | "rational", (left, right):
            return Bin("^" if name == "pow" else "/", left, right)
        case "max" | "min", (value,):
            return value
    if name not in (*functions.DIRECT, *functions.RECIPROCALS) and OWN.get(name) != len(args):
        raise InputError(f"{name} cannot take {len(args)} argument(s)", "Check its brackets.")
    return Call(name, args) if name in OWN else checked_call(name, args)


def in_a_list(tokens: Sequence[Token]) -> bool:
    """Whether the innermost bracket that is still open belongs to one of `SEVERAL`."""
    depth = 0
    for at in range(len(tokens) - 1, 0, -1):
        depth += (tokens[at].text == ")") - (tokens[at].text == "(")
        if depth < 0:
            return tokens[at - 1].kind == "function" and tokens[at - 1].text in SEVERAL
    return False


def own_in(node: Node) -> list[str]:
    return [each.name for each in tree.walk(node) if type(each) is Call and each.name in OWN]


def with_own(module: Any) -> dict[str, Callable[..., Any]]:
    """Every function, from a module that names them as `math` does."""

    def factorial(x: Any) -> Any:
        return module.gamma(x + 1)

    return functions_of(module) | {
        "factorial": factorial,
        "floor": lambda x: module.floor(x) + 0 * x,
        "ceil": lambda x: module.ceil(x) + 0 * x,
        "sign": lambda x: x / abs(x) if x else x,
        "sinc": lambda x: module.sin(x) / x if x else x + 1,
        "atan2": module.atan2,
        "binomial": lambda n, k: factorial(n) / factorial(k) / factorial(n - k),
    }


FLOATS = Arithmetic(float, math.pow, with_own(math))
