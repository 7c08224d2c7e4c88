"""Converts between our trees and SymPy's, without losing the way that the author wrote a law.

SymPy sorts factors and multiplies brackets out. So whatever need not be touched goes in as one
opaque symbol, and each symbol remembers its place in the law, by which the result is ordered.
"""

from collections.abc import Collection, Iterable
from functools import reduce
from typing import Any, TypeAlias

import sympy

from generator.expr import tree
from generator.expr.arithmetic import Arithmetic
from generator.expr.evaluate import compile_tree
from generator.expr.functions import FUNCTIONS
from generator.expr.rules import apply_rule, parse_rule
from generator.expr.tree import PI, Bin, Call, Neg, Node, Num, Sym

Expr: TypeAlias = Any
_SYMPY_FUNCTIONS = {
    name: function.taken_from(sympy, function.sympy)
    for name, function in FUNCTIONS.items()
    if not function.sympy_rule and not function.is_only_shorthand
}
_SYMBOLIC = Arithmetic(sympy.Rational, sympy.Pow, _SYMPY_FUNCTIONS, sympy.pi)
LAW_FUNCTIONS = {
    theirs: FUNCTIONS[name]
    for name, theirs in _SYMPY_FUNCTIONS.items()
    if FUNCTIONS[name].used_in == "both"
}
"""The entry for each SymPy function that a law can hold."""
_ONE = Num("1")
_RATIONAL_PLACE, _NUMBER_PLACE, _PI_PLACE = -3, -2, -1
"""These come before the names, whose places count from 0."""


class NotExpressibleError(Exception):
    """SymPy's result holds something that our expressions cannot."""


class Bridge:
    def __init__(self, unknowns: Collection[str] | None, signed: Collection[str] = ()) -> None:
        """A part that holds none of the `unknowns` becomes one symbol. With None, no part does."""
        self._unknowns = unknowns
        self._signed = signed
        self._keeping_numbers = False
        self._symbols: dict[Node, Expr] = {}
        self._nodes: dict[Expr, Node] = {}
        self._places: dict[Expr, float] = {}

    def symbol(self, node: Node, place: float | None = None) -> Expr:
        if node not in self._symbols:
            name, nature = f"s{len(self._symbols):04}", {}
            if self._unknowns is None:
                signed = isinstance(node, Sym) and node.name in self._signed
                nature = {"real": True} if signed else {"positive": True}
            symbol = self._symbols[node] = sympy.Symbol(name, **nature)
            self._nodes[symbol] = node
            self._places[symbol] = self._next_place(node) if place is None else place
        return self._symbols[node]

    def _next_place(self, node: Node) -> float:
        if isinstance(node, Num):
            return _NUMBER_PLACE
        return _PI_PLACE if node == PI else len(self._places)

    def as_one_symbol(self, expr: Expr) -> Expr:
        """The expression as one symbol, which later steps leave as it stands."""
        return expr if expr.is_Atom else self.symbol(self.to_tree(expr), self._place(expr))

    def to_sympy(self, node: Node, opened: bool = True) -> Expr:
        """An outermost sum or product is always `opened` into its terms or factors."""
        if self._has_no_unknown(node) and not (opened and _has_parts(node)):
            whole = isinstance(node, Num) and node.text.isdigit() and not self._keeping_numbers
            return sympy.Integer(tree.source(node)) if whole else self.symbol(node)
        match node:
            case Num(text):
                return sympy.Rational(text)
            case Neg(arg):
                return -self.to_sympy(arg, opened)
            case Bin("+" | "-" as op, left, right):
                first, second = (self.to_sympy(n, tree.is_sum(n)) for n in (left, right))
                return first + second if op == "+" else first - second
            case Bin("*" | "/" as op, left, right):
                first, second = (self.to_sympy(n, not tree.is_sum(n)) for n in (left, right))
                return first * second if op == "*" else first / second
            case Bin(_, base, exponent):
                power = self._exponent(exponent)
                if power.is_Integer:
                    return self.to_sympy(base, False) ** power
                return self._under_root(base) ** power
            case Call(name, args):
                return self._call(name, args)
            case _:
                return sympy.pi if node == PI else self.symbol(node)

    def _under_root(self, node: Node) -> Expr:
        """Keeps numbers as symbols, since SymPy would turn √(2gH) into √2·√(gH)."""
        before, self._keeping_numbers = self._keeping_numbers, True
        expr = self.to_sympy(node)
        self._keeping_numbers = before
        return expr

    def _has_no_unknown(self, node: Node) -> bool:
        return self._unknowns is not None and not any(n in self._unknowns for n in tree.names(node))

    def _exponent(self, node: Node) -> Expr:
        return self.to_sympy(node, False) if tree.names(node) else Bridge(None).to_sympy(node)

    def _call(self, name: str, args: tuple[Node, ...]) -> Expr:
        function = FUNCTIONS[name]
        if function.sympy_rule:
            return self.to_sympy(apply_rule(function.sympy_rule, args))
        convert = self._under_root if function.radical else self.to_sympy
        return _SYMPY_FUNCTIONS[name](*map(convert, args))

    def apply_rules(self, rules: Iterable[str], argument: Expr) -> list[Expr]:
        """Rules from the table of functions, for an argument that is already SymPy's."""
        values = {"u": argument, "pi": self.symbol(PI)}
        return [compile_tree(parse_rule(rule), _SYMBOLIC)(values) for rule in rules]

    def to_tree(self, expr: Expr) -> Node:
        if expr in self._nodes:
            return self._nodes[expr]
        if expr is sympy.pi:
            return PI
        if expr is sympy.E:
            return Call("exp", (_ONE,))
        if expr.is_Add:
            return self._sum(expr)
        if expr.is_Rational or expr.is_Mul or expr.is_Pow:
            negative, node = self._product(expr)
            return _negated(node) if negative else node
        if expr.func not in LAW_FUNCTIONS:
            raise NotExpressibleError(type(expr).__name__)
        args = tuple(self.to_tree(arg) for arg in self._in_order(expr.args))
        return Call(LAW_FUNCTIONS[expr.func].name, args)

    def _place(self, expr: Expr) -> float:
        """Numbers come first, then π, then the rest as the author wrote them."""
        places = [self._places[symbol] for symbol in expr.free_symbols]
        named = [place for place in places if place >= 0]
        return min(named or places or [_PI_PLACE if expr.has(sympy.pi) else _RATIONAL_PLACE])

    def _in_order(self, exprs: Iterable[Expr]) -> list[Expr]:
        return sorted(exprs, key=lambda expr: (self._place(expr), sympy.default_sort_key(expr)))

    def _sum(self, expr: Expr) -> Node:
        terms = [self._product(term) for term in self._in_order(expr.args)]
        first = next((i for i, (negative, _) in enumerate(terms) if not negative), 0)
        negative, node = terms.pop(first)
        node = _negated(node) if negative else node
        for negative, term in terms:
            node = Bin("-" if negative else "+", node, term)
        return node

    def _product(self, expr: Expr) -> tuple[bool, Node]:
        """Whether it is negative, and its size as one fraction."""
        number, rest = expr.as_coeff_Mul(rational=True)
        negative = bool(number < 0)
        above: list[Node] = [Num(str(abs(number.p)))] if abs(number.p) != 1 else []
        below: list[Node] = [Num(str(number.q))] if number.q != 1 else []
        rooted: list[Expr] = []
        factors = [] if rest == 1 else self._in_order(sympy.Mul.make_args(rest))
        for factor in sorted(factors, key=self._is_call):
            base, power = factor.args if factor.is_Pow else (factor, sympy.S.One)
            if negative and base.is_Add and power.is_odd and _has_negative_term(base):
                base, negative = -base, False
            if abs(power) == sympy.S.Half:
                rooted.append(sympy.Pow(base, 2 * power, evaluate=False))
            elif power.could_extract_minus_sign():
                below.append(self._power(base, -power))
            else:
                above.append(self._power(base, power))
        if rooted:
            inverse = all(factor.exp < 0 for factor in rooted)
            inside = sympy.Mul(*(f.base ** (-f.exp if inverse else f.exp) for f in rooted))
            side = below if inverse else above
            side.append(Call("sqrt", (self.to_tree(inside),)))
        return negative, _fraction(above, below)

    def _is_call(self, factor: Expr) -> bool:
        """A function goes last, where it is plain how far its argument reaches."""
        return bool(factor.is_Function) or isinstance(self._nodes.get(factor), Call)

    def _power(self, base: Expr, power: Expr) -> Node:
        node = self.to_tree(base)
        return node if power == 1 else Bin("^", node, self.to_tree(power))


def _has_parts(node: Node) -> bool:
    if isinstance(node, Bin) and node.op == "^":
        return isinstance(node.right, Num) and node.right.text.isdigit()
    return isinstance(node, Bin | Neg) and not tree.measured(node)


def _has_negative_term(expr: Expr) -> bool:
    return any(term.as_coeff_Mul()[0] < 0 for term in expr.args)


def _negated(node: Node) -> Node:
    """The minus goes on the first factor, so that it needs no brackets."""
    if isinstance(node, Bin) and node.op == "*":
        return Bin("*", _negated(node.left), node.right)
    return Neg(node)


def _times(left: Node, right: Node) -> Node:
    return Bin("*", left, right)


def _fraction(above: list[Node], below: list[Node]) -> Node:
    """Units such as [rpm] follow the fraction."""
    units = [node for node in above if isinstance(node, tree.UnitRef)]
    top = reduce(_times, [node for node in above if node not in units] or [_ONE])
    return reduce(_times, units, Bin("/", top, reduce(_times, below)) if below else top)
