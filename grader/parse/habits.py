"""Readings that follow a calculator's habits: `log` to base 10, and `cos(60)` in degrees.

They never earn marks. An answer that only one of them would pass gets a review note.
"""

import contextlib
import re
from collections.abc import Sequence
from typing import NamedTuple

from generator.errors import InputError
from generator.expr import tree
from generator.expr.functions import TRIGONOMETRIC
from generator.expr.tokens import Token
from generator.expr.tree import PI, Bin, Call, Neg, Node, Num
from generator.language.message import Expression, Message
from grader.parse import angles, functions, groupings

_LOG = Token("function", functions.SPELLINGS["log"])
_LOG_10 = Token("function", "log10")
_SAYS_RADIANS = re.compile(r"rad(?:ian)?s? ?\)", re.IGNORECASE)


class Habit(NamedTuple):
    tree: Node
    advice: Message
    """Tells the student how it was read, and how to write what they may have meant."""
    review: Message


def readings(text: str, tokens: Sequence[Token], node: Node) -> list[Habit]:
    """Those of the text, which has these tokens and was read as `node`."""
    found = []
    if _LOG in tokens:
        with contextlib.suppress(InputError):  # As in log(8,2), which has a base of its own.
            common = groupings.parsed([_LOG_10 if each == _LOG else each for each in tokens])
            advice = Message("log-is-natural", example=Expression("log10(100)"))
            found.append(Habit(common, advice, Message("review-log-to-base-ten")))
    in_degrees = tree.rewrite(node, _call_in_degrees)
    if in_degrees != node and not _SAYS_RADIANS.search(text):
        advice = Message("angle-is-in-radians", example=Expression("cos(60°)"))
        found.append(Habit(in_degrees, advice, Message("review-angle-in-degrees")))
    return found


def _call_in_degrees(node: Node) -> Node | None:
    if isinstance(node, Call) and node.name in TRIGONOMETRIC:
        return Call(node.name, tuple(map(_terms_in_degrees, node.args)))
    return None


def _terms_in_degrees(node: Node) -> Node:
    """A term with π, a variable or an inverse function in it is an angle already."""
    match node:
        case Neg(inner):
            return Neg(_terms_in_degrees(inner))
        case Bin("+" | "-" as sign, left, right):
            return Bin(sign, _terms_in_degrees(left), _terms_in_degrees(right))
    if tree.names(node) or PI in tree.walk(node) or angles.is_angle(node):
        return node
    return Bin("/", Bin("*", node, PI), Num("180"))
