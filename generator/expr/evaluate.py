"""Turns a tree into nested closures. No text is ever handed to Python to run."""

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any, Literal, assert_never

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
        if node.op == "^" and (parity := numerator_parity(node.right)):
            power = _odd_power if parity == "odd" else _even_power
            return power(left, right, arithmetic)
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


def numerator_parity(exponent: Node) -> Literal["odd", "even"] | None:
    """Whether the numerator is odd or even, if it is a whole number over an odd one."""
    match exponent:
        case Neg(inner):
            return numerator_parity(inner)
        case Bin("/", Num(top) | Neg(Num(top)), Num(bottom)):
            if top.isdigit() and bottom.isdigit() and bottom[-1] in "13579":
                return "odd" if top[-1] in "13579" else "even"
    return None


def _even_power(base: Evaluator, exponent: Evaluator, arithmetic: Arithmetic) -> Evaluator:
    """An even power of an odd root loses the sign of its base, so (-8)^(2/3) is 4."""
    power = arithmetic.power
    if "sign" not in arithmetic.functions:
        return _binary("^", base, exponent, arithmetic)
    return lambda values: power(abs(base(values)), exponent(values))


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
