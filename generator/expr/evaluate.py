"""Turns a tree into nested closures. No text is ever handed to Python to run."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import Any, assert_never

from generator.expr.functions import DIRECT, RECIPROCALS
from generator.expr.tree import Bin, Call, Neg, Node, Num, Sym, UnitRef
from generator.units.table import standard

Evaluator = Callable[[Mapping[str, Any]], Any]


@dataclass(frozen=True)
class Arithmetic:
    """A kind of number: floats, NumPy arrays, fractions or many-digit floats."""

    number: Callable[[str], Any]
    power: Callable[[Any, Any], Any]
    functions: Mapping[str, Callable[..., Any]]


def functions_of(module: object, **special: Callable[..., Any]) -> dict[str, Callable[..., Any]]:
    """Our functions, from a module that names them as `math` does."""
    known: dict[str, Callable[..., Any]] = {"abs": abs, "max": max, "min": min, **special}
    return {n: known.get(n) or getattr(module, "log" if n == "ln" else n) for n in DIRECT}


FLOATS = Arithmetic(float, math.pow, functions_of(math))


def compile_tree(node: Node, kind: Arithmetic = FLOATS) -> Evaluator:
    """A function of the variables' values, among which `pi` must be."""
    if isinstance(node, Bin):
        return _binary(node.op, compile_tree(node.left, kind), compile_tree(node.right, kind), kind)
    if isinstance(node, Sym):
        return itemgetter(node.name)
    match node:
        case Num(text):
            number = kind.number(text)
            return lambda _: number
        case UnitRef(text):
            scale = kind.number(repr(float(standard().parse(text).scale)))
            return lambda _: scale
        case Neg(arg):
            inner = compile_tree(arg, kind)
            return lambda values: -inner(values)
        case Call(name, args) if name in RECIPROCALS:
            return compile_tree(Bin("/", Num("1"), Call(RECIPROCALS[name], args)), kind)
        case Call(name, args):
            function = kind.functions[name]
            parts = [compile_tree(arg, kind) for arg in args]
            if len(parts) == 1:
                [only] = parts
                return lambda values: function(only(values))
            return lambda values: function(*[part(values) for part in parts])
        case _:
            assert_never(node)


def _binary(op: str, left: Evaluator, right: Evaluator, kind: Arithmetic) -> Evaluator:
    if op == "+":
        return lambda values: left(values) + right(values)
    if op == "-":
        return lambda values: left(values) - right(values)
    if op == "*":
        return lambda values: left(values) * right(values)
    if op == "/":
        return lambda values: left(values) / right(values)
    power = kind.power
    return lambda values: power(left(values), right(values))
