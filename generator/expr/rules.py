"""Reads the rules in the table of functions, such as `1/cos(u)`."""

from collections.abc import Sequence
from functools import cache

from generator.expr import tree
from generator.expr.parser import Parser
from generator.expr.tokens import tokenise
from generator.expr.tree import Node

ARGUMENT_NAMES = ("u", "v")


@cache
def parse_rule(rule: str) -> Node:
    """Unlike a law, a rule may call any function in the table."""
    return Parser(tokenise(rule, any_function=True)).expression()


def apply_rule(rule: str, args: Sequence[Node]) -> Node:
    """The rule with these arguments in the places of `u` and `v`."""
    return tree.substitute(parse_rule(rule), dict(zip(ARGUMENT_NAMES, args, strict=False)))
