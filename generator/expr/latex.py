"""A tree as LaTeX, with symbols or with numbers put in."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import assert_never

from generator.expr.formula import Relation
from generator.expr.functions import FUNCTIONS, TRIGONOMETRIC
from generator.expr.layout import Layout, bracketed, bracketed_if, row
from generator.expr.tree import (
    PI,
    Bin,
    Call,
    Neg,
    Node,
    Num,
    Sym,
    UnitRef,
    is_sum,
    measured,
)
from generator.language.locale import ENGLISH, Locale
from generator.units.table import standard

Leaf = Callable[[str, str | None], Layout]
"""Prints a variable. The second argument is the unit that a law wants it in, or `ANGLE`."""

ANGLE = "angle"
SIGNS = {"=": "=", "<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "!=": r"\ne"}
_LATEX_OPERATORS = {
    *("sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "coth"),
    *("exp", "ln", "max", "min"),
}
"""The names that LaTeX has a command for. Any other is set with `\\operatorname`."""
_DIGITS = re.compile(r"[0-9.]+(?:\{,\}[0-9]+)?")
_STARTS_WITH_NUMBER = re.compile(rf"[0-9.]|\\frac\{{{_DIGITS.pattern}\}}")


class Printer:
    def __init__(
        self, leaf: Leaf, locale: Locale = ENGLISH, numbers: bool = False, degrees: bool = False
    ) -> None:
        """With `numbers`, the leaves are values, so every product gets a times sign.

        With `degrees`, π in an angle is printed as 180°.
        """
        self._leaf = leaf
        self._locale = locale
        self._numbers = numbers
        self._degrees = degrees

    def relation(self, relation: Relation, angle: bool = False) -> str:
        sides = [self.print(side, angle) for side in relation.trees]
        return compared(sides, relation.signs)

    def print(self, node: Node, angle: bool = False) -> str:
        """For a printer whose leaves hold no slots. `angle` says that the value is an angle."""
        latex = self.lay_out(node, angle)
        assert isinstance(latex, str)
        return latex

    def lay_out(self, node: Node, angle: bool = False) -> Layout:
        if pair := measured(node):
            return self._leaf(*pair)
        if angle and self._degrees and (turn := _in_degrees(node)):
            return self._locale.with_decimal_mark_in_latex(turn) + r"^{\circ}"
        match node:
            case Num(text):
                return self._locale.latex(Decimal(text))
            case Sym(name):
                return r"\pi" if node == PI else self._leaf(name, ANGLE if angle else None)
            case UnitRef(text):
                return standard().parse(text).latex
            case Neg(arg):
                return row("-", self._operand(arg, angle))
            case Bin("+" | "-" as op, left, right):
                return row(self.lay_out(left, angle), f" {op} ", self._operand(right, angle))
            case Bin("*", left, right):
                return self._product(left, right, angle)
            case Bin("/", Bin("/", top, middle) as left, right) if not measured(left):
                return self.lay_out(Bin("/", top, Bin("*", middle, right)))
            case Bin("/", Bin("*", left, top), right) if _has_fraction(left):
                return self._product(left, Bin("/", top, right), False)
            case Bin("/", left, right):
                above = self.lay_out(left, angle and isinstance(right, Num))
                return row(r"\frac{", above, "}{", self.lay_out(right), "}")
            case Bin(_, base, exponent):
                return self._power(base, exponent)
            case Call(name, args):
                return self._call(name, args)
            case _:
                assert_never(node)

    def _operand(self, node: Node, angle: bool = False) -> Layout:
        layout = self.lay_out(node, angle)
        return bracketed(layout) if is_sum(node) else bracketed_if(_is_negative, layout)

    def _product(self, left: Node, right: Node, angle: bool) -> Layout:
        first = self.lay_out(left, angle and isinstance(right, Num))
        first = bracketed(first) if is_sum(left) else first
        if isinstance(right, UnitRef):
            return row(first, standard().parse(right.text).latex_suffix)
        second = self._operand(right, angle and isinstance(left, Num))
        return row(first, self._times_sign(left, right, second), second)

    def _times_sign(self, left: Node, right: Node, second: Layout) -> str:
        last = left.right if isinstance(left, Bin) and left.op == "*" else left
        if isinstance(last, Num) and right == PI:
            return ""
        if self._numbers or not isinstance(second, str):
            return r" \times "
        mixed_number = isinstance(last, Num) and second.startswith(r"\frac")
        if mixed_number or _STARTS_WITH_NUMBER.match(second):
            return r" \times "
        # Without a dot, `sin θ r` would read as sin(θr).
        open_function = isinstance(last, Call) and not isinstance(right, Call)
        return r" \cdot " if open_function else r" \, "

    def _power(self, base: Node, exponent: Node) -> Layout:
        power: Layout
        match exponent:
            case Bin("/", Num(top), Num(bottom)):
                power = self._locale.with_decimal_mark_in_latex(f"{top}/{bottom}")
            case _:
                power = self.lay_out(exponent)
        raised = row("^{", power, "}")
        if isinstance(base, Call) and base.name in TRIGONOMETRIC and isinstance(exponent, Num):
            return self._call(base.name, base.args, raised)
        layout = self.lay_out(base)
        if not (isinstance(base, Sym | Num) or measured(base)):
            return row(bracketed(layout), raised)
        numeric = base != PI and (self._numbers or isinstance(base, Num))
        return row(bracketed_if(_is_more_than_digits if numeric else _is_compound, layout), raised)

    def _call(self, name: str, args: tuple[Node, ...], power: Layout = "") -> Layout:
        function = FUNCTIONS[name]
        first, *others = (self.lay_out(arg, function.takes_angle) for arg in args)
        if name == "diff":
            top = first if isinstance(args[0], Sym) else bracketed(first)
            return row(r"\frac{\mathrm{d}", top, r"}{\mathrm{d}", others[0], "}")
        if name == "integral":
            limits = row("_{", others[1], "}^{", others[2], "} ")
            return row(r"\int", limits, self._operand(args[0]), r" \, \mathrm{d}", others[0])
        separator = "; " if self._locale.decimal == "," else ", "
        arguments = row(first, *(row(separator, other) for other in others))
        if isinstance(function.latex, tuple):
            before, after = function.latex
            return row(before, arguments, after)
        head = row(function.latex or _upright(name), power)
        if function.takes_angle and isinstance(args[0], Sym):
            return row(head, " ", bracketed_if(_is_negative, first))
        return row(head, bracketed(arguments))


def compared(sides: Sequence[str], signs: Sequence[str]) -> str:
    """`a < b ≤ c`, from sides that are already printed."""
    pairs = zip(signs, sides[1:], strict=True)
    return sides[0] + "".join(f" {SIGNS[sign]} {side}" for sign, side in pairs)


def _upright(name: str) -> str:
    return "\\" + name if name in _LATEX_OPERATORS else rf"\operatorname{{{name}}}"


def _has_fraction(node: Node) -> bool:
    """Fractions within a fraction are set too small to read, so they are moved out of it."""
    if not isinstance(node, Bin) or node.op == "^" or measured(node):
        return False
    return node.op == "/" or _has_fraction(node.left) or _has_fraction(node.right)


def _is_more_than_digits(latex: str) -> bool:
    return _DIGITS.fullmatch(latex) is None


def _is_compound(latex: str) -> bool:
    return "^" in latex or " " in latex


def _is_negative(latex: str) -> bool:
    return latex.startswith("-")


def _in_degrees(node: Node) -> str | None:
    """180 for π, 90 for π/2, 360 for 2π."""
    match node:
        case Sym("pi"):
            return "180"
        case Bin("/", Sym("pi"), Num(text)) if float(text):
            return f"{180 / float(text):g}"
        case Bin("*", Num(text), Sym("pi")):
            return f"{180 * float(text):g}"
    return None
