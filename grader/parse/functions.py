"""How a student may spell and call the functions in `generator.expr.functions`."""

from collections.abc import Sequence

from generator.expr import tree
from generator.expr.functions import FUNCTIONS
from generator.expr.parser import checked_call, wrong_argument_count
from generator.expr.rules import apply_rule
from generator.expr.tokens import Token
from generator.expr.tree import Call, Neg, Node, Num

TYPED = [function for function in FUNCTIONS.values() if function.used_in != "laws"]
SPELLINGS = {
    cased: function.name
    for function in TYPED
    for spelling in (function.name, *function.aliases, *function.answer_aliases)
    for cased in (spelling, spelling.capitalize(), spelling.upper())
}
"""Each spelling that an answer may use, with the function's own name."""
LOG_WITH_BASE = "log_"
"""Starts the name of a logarithm whose base follows, as in `log_2`."""
_WITH_SEVERAL_ARGUMENTS = {function.name for function in TYPED if function.arguments > 1}


def call(name: str, args: tuple[Node, ...]) -> Node:
    """The call, with any shorthand written out in the functions that a law may use."""
    if name.startswith(LOG_WITH_BASE):
        if len(args) != 1:
            raise wrong_argument_count(name, len(args))
        return call("ln", (args[0], Num(name.removeprefix(LOG_WITH_BASE))))
    function = FUNCTIONS[name]
    if len(args) not in function.shorthand:
        return checked_call(name, args)
    if function.odd and isinstance(args[0], Neg):
        return Neg(call(name, (args[0].arg,)))
    return apply_rule(function.shorthand[len(args)], args)


def comma_separates_arguments(tokens: Sequence[Token]) -> bool:
    """Whether the innermost open bracket belongs to a function of several arguments.

    A comma there is never a decimal mark, even between digits, as in `max(1,2)`.
    """
    depth = 0
    for at in range(len(tokens) - 1, 0, -1):
        if tokens[at].text == ")":
            depth += 1
        elif tokens[at].text == "(":
            depth -= 1
        if depth < 0:
            before = tokens[at - 1]
            return before.kind == "function" and before.text in _WITH_SEVERAL_ARGUMENTS
    return False


def own_in(node: Node) -> list[str]:
    """The functions in the tree that only an answer may use, and so no law or key holds."""
    called = (each.name for each in tree.walk(node) if type(each) is Call)
    return [name for name in called if FUNCTIONS[name].used_in == "answers"]
