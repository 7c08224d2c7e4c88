"""Angles in typed arithmetic: the degrees of `sin 30°`, and the unit of `atan(3/4)`."""

import re
from collections.abc import Iterator

from generator.expr import tree
from generator.expr.functions import FUNCTIONS, TRIGONOMETRIC
from generator.expr.tokens import Token
from generator.expr.tree import PI, Bin, Call, Node, Num
from generator.units.unit import Unit
from grader.parse.functions import SPELLINGS

DEGREE_WORDS = ("°", "deg", "degs", "degree", "degrees")
RADIAN_WORDS = ("rad", "rads", "radian", "radians")
_PER_DEGREE = [Token("sign", "*"), Token("name", "pi"), Token("sign", "/"), Token("number", "180")]
_INVERSES = {"atan2", *(FUNCTIONS[name].arc for name in TRIGONOMETRIC)}
_TAKES_ANGLE = "|".join(text for text, name in SPELLINGS.items() if name in TRIGONOMETRIC)
FUNCTION = rf"(?<![^\W\dx])(?:{_TAKES_ANGLE})(?:\^\(?[0-9]\)?)? ?"
_BARE_ARGUMENT = re.compile(rf"{FUNCTION}-?[0-9.,]+ ?$")
_OPEN_BRACKET = re.compile(rf"{FUNCTION}\(")
_CONVERTERS = ((3.1, 3.2), (6.2, 6.3), (57, 57.4), (0.017, 0.018))
"""Where the numbers lie that a student writes for π, 2π, 180/π and π/180."""


def ends_in_an_angle(text: str) -> bool:
    """Whether the text breaks off in the argument of a sine, a cosine or the like."""
    if _BARE_ARGUMENT.search(text):
        return True
    return any(_stays_open(text[match.end() :]) for match in _OPEN_BRACKET.finditer(text))


def _stays_open(inside: str) -> bool:
    depth = 1
    for char in inside:
        depth += {"(": 1, ")": -1}.get(char, 0)
        if not depth:
            return False
    return True


def with_degree_sign(tokens: list[Token]) -> list[Token]:
    """The tokens, followed by a degree sign. A number takes it first, as in `sin 30°`."""
    if tokens and tokens[-1].kind == "number":
        return [*tokens[:-1], Token("sign", "("), tokens[-1], *_PER_DEGREE, Token("sign", ")")]
    return [*tokens, *_PER_DEGREE]


def is_angle(node: Node) -> bool:
    """Whether it is made of inverse sines or the like, which the student has not converted.

    `atan(3/4)*180/pi` and `57.3 atan(3/4)` are converted, and so are plain numbers.
    """
    outer = list(_outside_calls(node))
    if not any(map(_is_inverse, outer)):
        return False
    products = [each for each in outer if isinstance(each, Bin) and each.op in "*/"]
    factors = [
        factor
        for product in products
        if any(map(_is_inverse, _outside_calls(product)))
        for side in (product.left, product.right)
        if not any(map(_is_inverse, _outside_calls(side)))
        for factor in _outside_calls(side)
    ]
    return not any(map(_converts, factors))


def has_radians(node: Node) -> bool:
    """Whether it has a π that is not there to convert an inverse function into degrees."""
    outer = list(_outside_calls(node))
    return PI in outer and (is_angle(node) or not any(map(_is_inverse, outer)))


def in_unit(node: Node, unit: Unit) -> Node:
    """The angle as a number of this unit.

    With π in it, as in `pi - atan(2)`, it is in radians. Otherwise its other terms are in the unit,
    as in `180 - atan(2)`.
    """
    radian = Bin("/", Num(str(unit.scale.denominator)), Num(str(unit.scale.numerator)))
    if unit.turns:
        radian = Bin("/", radian, Bin("*", Num("2"), PI))
    if PI in _outside_calls(node):
        return Bin("*", node, radian)

    def converted(each: Node) -> Node | None:
        if _is_inverse(each):
            return Bin("*", each, radian)
        return each if isinstance(each, Call) and each.name != "abs" else None

    return tree.rewrite(node, converted)


def _outside_calls(node: Node) -> Iterator[Node]:
    """Every node but the arguments of functions. The size of an angle is still an angle."""
    yield node
    if not isinstance(node, Call) or node.name == "abs":
        for child in tree.children(node):
            yield from _outside_calls(child)


def _is_inverse(node: Node) -> bool:
    return isinstance(node, Call) and node.name in _INVERSES


def _converts(node: Node) -> bool:
    if isinstance(node, Num):
        return any(low <= float(node.text) <= high for low, high in _CONVERTERS)
    return node == PI
