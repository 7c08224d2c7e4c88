"""Solves one equation for one unknown, a layer at a time, as a person would."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

import sympy

from generator.algebra.bridge import LAW_FUNCTIONS, Bridge, Expr, NotExpressibleError
from generator.expr import tree
from generator.expr.formula import Relation
from generator.expr.tree import Node, Sym

MAX_DEGREE = 8
_LONG = 30
"""A closed form of more nodes than this is clearer as a polynomial with its numbers put in."""


@dataclass(frozen=True)
class Isolation:
    method: Literal["closed", "first", "polynomial", "numeric"]
    forms: tuple[Node, ...] = ()
    verify: bool = False
    mirrored: bool = False
    """Whether the two forms differ only in sign."""


@cache
def isolate(equation: Relation, unknown: str, signed_base: bool = False) -> Isolation | None:
    """None if the unknown cancels out. With `signed_base`, x^(2/3) = 4 also has the root -8."""
    for side, other in (equation.trees, equation.trees[::-1]):
        if side == Sym(unknown) and unknown not in tree.names(other):
            return Isolation("closed", (other,))
    bridge = Bridge({unknown})
    left, right = (bridge.to_sympy(side) for side in equation.trees)
    x = bridge.symbol(Sym(unknown))
    if not (left - right).has(x):
        return None
    try:
        return _Solver(bridge, x, signed_base).solve(left, right)
    except NotExpressibleError:
        return Isolation("numeric")


class _Solver:
    def __init__(self, bridge: Bridge, x: Expr, signed_base: bool) -> None:
        self._signed_base = signed_base
        self._bridge = bridge
        self._x = x
        self._verify = False
        self._quadrants = False

    def solve(self, left: Expr, right: Expr) -> Isolation | None:
        if left.count(self._x) + right.count(self._x) == 1:
            side, other = (left, right) if left.has(self._x) else (right, left)
            return self._closed(self._unwrap(side, [other]))
        return self._collect(left - right)

    def _closed(self, results: list[Expr]) -> Isolation:
        forms = tuple(map(self._shortest, results))
        if self._quadrants and len(results) == 2:
            return Isolation("first", forms, self._verify)
        mirrored = len(results) == 2 and results[0] + results[1] == 0
        return Isolation("closed", forms, self._verify, mirrored)

    def _shortest(self, result: Expr) -> Node:
        """Takes out a common factor, to give `Q (1 - s)` rather than `Q - s Q`."""
        repeats = result.is_Add and any(result.count(s) > 1 for s in result.free_symbols)
        return self._bridge.to_tree(sympy.factor_terms(result) if repeats else result)

    def _collect(self, difference: Expr) -> Isolation | None:
        """Solves `difference = 0`, in which the unknown stands in several places."""
        x = self._x
        kernels = {
            part
            for part in difference.atoms(sympy.Function, sympy.Pow)
            if part.has(x) and not (part.is_Pow and part.exp.is_Integer)
        }
        # If the unknown is always inside one function or root, that is solved for first.
        kernel = next(iter(kernels)) if len(kernels) == 1 else x
        y = sympy.Dummy()
        numerator, denominator = sympy.together(difference.xreplace({kernel: y})).as_numer_denom()
        if numerator.has(x) or kernel.count(x) > 1 or not numerator.is_polynomial(y):
            return Isolation("numeric")
        if sympy.degree(numerator, y) > MAX_DEGREE:
            return Isolation("numeric")
        self._verify = denominator.has(y)
        coefficients = sympy.Poly(numerator, y).all_coeffs()
        if coefficients[-1] == 0 and kernel.subs(x, 0) != 0:
            return Isolation("numeric")  # Dividing by ln(x) would lose the root x = 1.
        while len(coefficients) > 1 and coefficients[-1] == 0:
            coefficients.pop()  # Divides by the unknown, since zero is never the answer.
        if len(coefficients) == 1:
            return None
        if not any(coefficients[1:-1]):
            ratio = sympy.factor(-coefficients[-1] / coefficients[0])
            closed = self._closed(self._unwrap(kernel ** (len(coefficients) - 1), [ratio]))
            if kernel != x or tree.size(closed.forms[0]) <= _LONG:
                return closed
        if kernel != x:
            return Isolation("numeric")
        forms = tuple(self._bridge.to_tree(sympy.factor_terms(c)) for c in coefficients)
        return Isolation("polynomial", forms, self._verify)

    def _unwrap(self, side: Expr, others: list[Expr]) -> list[Expr]:
        """The values of the unknown, which stands once in `side`, for each value of `side`."""
        while side != self._x:
            layers = [self._undo(side, other) for other in others]
            side, others = layers[0][0], [result for _, results in layers for result in results]
        return others

    def _undo(self, side: Expr, other: Expr) -> tuple[Expr, list[Expr]]:
        """What is inside the outermost operation of `side`, and the values that it can have."""
        as_one_symbol = self._bridge.as_one_symbol
        if side.is_Add:
            rest, inner = side.as_independent(self._x, as_Add=True)
            if inner.could_extract_minus_sign():
                return -inner, [rest - other]
            return inner, [other - rest]
        if side.is_Mul:
            rest, inner = side.as_independent(self._x, as_Add=False)
            if other.is_Add and rest != -1:
                other = as_one_symbol(other)
            if inner.is_Pow and inner.exp.is_negative:
                return 1 / inner, [rest / other]
            return inner, [other / rest]
        if side.is_Pow and side.base.has(self._x):
            return side.base, self._root(other, side.exp)
        if side.is_Pow:
            return side.exp, [sympy.log(as_one_symbol(other)) / sympy.log(side.base)]
        if side.func is sympy.atan2:
            return self._component(side, as_one_symbol(other))
        return side.args[0], self._inverse(side, as_one_symbol(other))

    def _component(self, call: Expr, angle: Expr) -> tuple[Expr, list[Expr]]:
        """One argument of atan2 from the other. The root may point the opposite way."""
        self._verify = True
        y, x = call.args
        [slope] = map(self._bridge.as_one_symbol, self._bridge.apply_rules(["tan(u)"], angle))
        return (y, [x * slope]) if y.has(self._x) else (x, [y / slope])

    def _root(self, value: Expr, power: Expr) -> list[Expr]:
        if power.is_negative:
            value, power = 1 / value, -power
        if power == 1:
            return [value]
        self._verify |= not power.is_Integer
        root = self._bridge.as_one_symbol(self._bridge.as_one_symbol(value) ** (1 / power))
        if power.is_even or (self._signed_base and power.is_Rational and power.p % 2 == 0):
            return [root, -root]
        return [root]

    def _inverse(self, call: Expr, value: Expr) -> list[Expr]:
        function = LAW_FUNCTIONS.get(call.func)
        if function and function.inverse:
            self._quadrants |= function.inverse.quadrants
            self._verify |= function.inverse.verify
            return self._bridge.apply_rules(function.inverse.rules, value)
        if len(call.args) > 1:
            raise NotExpressibleError(type(call).__name__)
        self._verify = True
        inner = sympy.Dummy()
        found = sympy.solve(call.func(inner) - value, inner, check=False)
        if not found:
            raise NotExpressibleError(type(call).__name__)
        return list(found)
