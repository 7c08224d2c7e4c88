"""A tree as LaTeX, with symbols or with numbers put in."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import assert_never

from generator import decimals
from generator.expr.formula import Relation
from generator.expr.functions import TRIGONOMETRIC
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
from generator.units.table import standard

Leaf = Callable[[str, str | None], str]
"""Prints a variable. The second argument is the unit that a law wants it in, or `ANGLE`."""

ANGLE = "angle"
SIGNS = {"=": "=", "<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "!=": r"\ne"}
_FUNCTIONS = {
    "asin": r"\arcsin",
    "acos": r"\arccos",
    "atan": r"\arctan",
    "log10": r"\log_{10}",
    **{name: rf"\operatorname{{{name}}}" for name in ("asinh", "acosh", "atanh", "sech", "csch")},
}
_STARTS_WITH_NUMBER = re.compile(r"[0-9.]|\\frac\{[0-9.]+\}")
_PLAIN_NUMBER = re.compile(r"[0-9.]+")


def _bracket(text: str) -> str:
    return rf"\left({text}\right)"


class Printer:
    def __init__(self, leaf: Leaf, numbers: bool = False, degrees: bool = False) -> None:
        """With `degrees`, π in an angle is printed as 180°."""
        self._leaf = leaf
        self._numbers = numbers
        self._degrees = degrees

    def relation(self, relation: Relation, angle: bool = False) -> str:
        sides = [self.print(side, angle) for side in relation.trees]
        pairs = zip(relation.signs, sides[1:], strict=True)
        return sides[0] + "".join(f" {SIGNS[sign]} {side}" for sign, side in pairs)

    def print(self, node: Node, angle: bool = False) -> str:
        """`angle` says that the node's value is an angle."""
        if pair := measured(node):
            return self._leaf(*pair)
        if angle and self._degrees and (turn := _in_degrees(node)):
            return rf"{turn}^{{\circ}}"
        match node:
            case Num(text):
                return decimals.as_latex(Decimal(text))
            case Sym(name):
                return r"\pi" if node == PI else self._leaf(name, ANGLE if angle else None)
            case UnitRef(text):
                return standard().parse(text).latex
            case Neg(arg):
                return "-" + self._operand(arg, angle)
            case Bin("+" | "-" as op, left, right):
                return f"{self.print(left, angle)} {op} {self._operand(right, angle)}"
            case Bin("*", left, right):
                return self._product(left, right, angle)
            case Bin("/", Bin("/", top, middle) as left, right) if not measured(left):
                return self.print(Bin("/", top, Bin("*", middle, right)))
            case Bin("/", Bin("*", left, top), right) if _has_fraction(left):
                return self._product(left, Bin("/", top, right), False)
            case Bin("/", left, right):
                above = self.print(left, angle and isinstance(right, Num))
                return rf"\frac{{{above}}}{{{self.print(right)}}}"
            case Bin(_, base, exponent):
                return self._power(base, exponent)
            case Call(name, args):
                return self._call(name, args)
            case _:
                assert_never(node)

    def _operand(self, node: Node, angle: bool = False) -> str:
        text = self.print(node, angle)
        return _bracket(text) if is_sum(node) else _unsigned(text)

    def _product(self, left: Node, right: Node, angle: bool) -> str:
        first = self.print(left, angle and isinstance(right, Num))
        first = _bracket(first) if is_sum(left) else first
        second = self._operand(right, angle and isinstance(left, Num))
        if isinstance(right, UnitRef):
            return first + standard().parse(right.text).latex_suffix
        last = left.right if isinstance(left, Bin) and left.op == "*" else left
        # `sin θ r` would read as sin(θr).
        open_function = isinstance(last, Call) and not isinstance(right, Call)
        if isinstance(last, Num) and right == PI:
            return first + second
        mixed_number = isinstance(last, Num) and second.startswith(r"\frac")
        if self._numbers or mixed_number or _STARTS_WITH_NUMBER.match(second):
            return rf"{first} \times {second}"
        return rf"{first} \cdot {second}" if open_function else rf"{first} \, {second}"

    def _power(self, base: Node, exponent: Node) -> str:
        match exponent:
            case Bin("/", Num(top), Num(bottom)):
                power = f"{top}/{bottom}"
            case _:
                power = self.print(exponent)
        if isinstance(base, Call) and base.name in TRIGONOMETRIC and isinstance(exponent, Num):
            return self._call(base.name, base.args, f"^{{{power}}}")
        text = self.print(base)
        simple = isinstance(base, Sym | Num) or measured(base)
        numeric = base != PI and (self._numbers or isinstance(base, Num))
        if not simple or "^" in text or " " in text or (numeric and not _is_plain(text)):
            text = _bracket(text)
        return f"{text}^{{{power}}}"

    def _call(self, name: str, args: tuple[Node, ...], power: str = "") -> str:
        texts = [self.print(arg, name in TRIGONOMETRIC) for arg in args]
        if name == "sqrt":
            return rf"\sqrt{{{texts[0]}}}"
        if name == "abs":
            return rf"\left|{texts[0]}\right|"
        if name == "diff":
            top = texts[0] if isinstance(args[0], Sym) else _bracket(texts[0])
            return rf"\frac{{\mathrm{{d}}{top}}}{{\mathrm{{d}}{texts[1]}}}"
        if name == "integral":
            limits = f"_{{{texts[2]}}}^{{{texts[3]}}}"
            return rf"\int{limits} {self._operand(args[0])} \, \mathrm{{d}}{texts[1]}"
        head = _FUNCTIONS.get(name, "\\" + name) + power
        if name in TRIGONOMETRIC and isinstance(args[0], Sym):
            return f"{head} {_unsigned(texts[0])}"
        return head + _bracket(", ".join(texts))


def _has_fraction(node: Node) -> bool:
    """Fractions within a fraction are set too small to read, so they are moved out of it."""
    if not isinstance(node, Bin) or node.op == "^" or measured(node):
        return False
    return node.op == "/" or _has_fraction(node.left) or _has_fraction(node.right)


def _is_plain(text: str) -> bool:
    return _PLAIN_NUMBER.fullmatch(text) is not None


def _unsigned(text: str) -> str:
    return _bracket(text) if text.startswith("-") else text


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
