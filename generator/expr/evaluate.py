"""Turns a tree into nested closures. No text is ever handed to Python to run."""

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any, assert_never

from generator.expr import quadrature
from generator.expr.arithmetic import FLOATS, Arithmetic
from generator.expr.functions import FUNCTIONS
from generator.expr.rules import ARGUMENT_NAMES, parse_rule
from generator.expr.tree import Bin, Call, Neg, Node, Num, Sym, UnitRef
from generator.units.table import standard

Evaluator = Callable[[Mapping[str, Any]], Any]


def compile_tree(node: Node, arithmetic: Arithmetic = FLOATS) -> Evaluator:
    """A function of the variables' values, among which `pi` must be."""
    if isinstance(node, Bin):
        left, right = compile_tree(node.left, arithmetic), compile_tree(node.right, arithmetic)
        if node.op == "^" and _is_odd_fraction(node.right):
            return _odd_power(left, right, arithmetic)
        return _binary(node.op, left, right, arithmetic)
    if isinstance(node, Sym):
        return itemgetter(node.name)
    match node:
        case Num(text):
            number = arithmetic.number(text)
            return lambda _: number
        case UnitRef(text):
            scale = arithmetic.number(repr(float(standard().parse(text).scale)))
            return lambda _: scale
        case Neg(arg):
            inner = compile_tree(arg, arithmetic)
            return lambda values: -inner(values)
        case Call("integral", (body, Sym(variable), low, high)) if arithmetic is FLOATS:
            return _integral(compile_tree(body), variable, compile_tree(low), compile_tree(high))
        case Call(name, args):
            function = arithmetic.functions.get(name) or _from_definition(name, arithmetic)
            parts = [compile_tree(arg, arithmetic) for arg in args]
            if len(parts) == 1:
                [only] = parts
                return lambda values: function(only(values))
            return lambda values: function(*[part(values) for part in parts])
        case _:
            assert_never(node)


def _integral(body: Evaluator, variable: str, low: Evaluator, high: Evaluator) -> Evaluator:
    return lambda values: quadrature.integral(
        lambda x: body({**values, variable: x}), low(values), high(values)
    )


def _from_definition(name: str, arithmetic: Arithmetic) -> Callable[..., Any]:
    definition = FUNCTIONS[name].definition
    if definition is None:
        raise KeyError(name)
    body = compile_tree(parse_rule(definition), arithmetic)
    return lambda *args: body(dict(zip(ARGUMENT_NAMES, args, strict=False), pi=arithmetic.pi))


def _is_odd_fraction(node: Node) -> bool:
    """Whether it is one odd number over another, such as 1/3 or -5/3."""
    match node:
        case Neg(inner):
            return _is_odd_fraction(inner)
        case Bin("/", Num(top) | Neg(Num(top)), Num(bottom)):
            return all(text.isdigit() and text[-1] in "13579" for text in (top, bottom))
    return False


def _odd_power(base: Evaluator, exponent: Evaluator, arithmetic: Arithmetic) -> Evaluator:
    """An odd root keeps the sign of its base, so (-8)^(1/3) is -2."""
    power, sign = arithmetic.power, arithmetic.functions.get("sign")
    if sign is None:
        return _binary("^", base, exponent, arithmetic)

    def evaluate(values: Mapping[str, Any]) -> Any:
        value = base(values)
        return sign(value) * power(abs(value), exponent(values))

    return evaluate


def _binary(op: str, left: Evaluator, right: Evaluator, arithmetic: Arithmetic) -> Evaluator:
    if op == "+":
        return lambda values: left(values) + right(values)
    if op == "-":
        return lambda values: left(values) - right(values)
    if op == "*":
        return lambda values: left(values) * right(values)
    if op == "/":
        return lambda values: left(values) / right(values)
    power = arithmetic.power
    return lambda values: power(left(values), right(values))
