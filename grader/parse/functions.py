"""How a student may spell and call the functions in `generator.expr.functions`."""

import re
from collections.abc import Sequence

from generator.expr import tree
from generator.expr.functions import FUNCTIONS
from generator.expr.parser import checked_call, wrong_argument_count
from generator.expr.rules import apply_rule
from generator.expr.tokens import Token
from generator.expr.tree import Call, Neg, Node, Num

_LOG = "log"
"""Its token differs from that of `ln`, since a comma in its brackets comes before a base."""
TYPED = [function for function in FUNCTIONS.values() if function.used_in != "laws"]
SPELLINGS = {
    cased: function.name
    for function in TYPED
    for spelling in (function.name, *function.aliases, *function.answer_aliases)
    for cased in (spelling, spelling.capitalize(), spelling.upper())
} | dict.fromkeys(("log", "Log", "LOG"), _LOG)
"""Each spelling that an answer may use, with the text of its token."""
LOG_WITH_BASE = "log_"
"""Starts the name of a logarithm whose base follows, as in `log_2`."""
_WITH_SEVERAL_ARGUMENTS = {function.name for function in TYPED if function.arguments > 1}
_BASE = re.compile(
    r"(?:log|Log|LOG)(?:_[{(]([0-9]+|e)[})]|_?([0-9]+|e)(?= ?[(\[]| [\w.]|\^[0-9]\())"
)
_NO_BASE_FOLLOWS = re.compile(r"0,|[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])")
_INVERSE_WITHOUT_POWER = re.compile(r"(sin|cos|tan)-1(?= ?\()", re.IGNORECASE)


def respelt(text: str) -> str:
    """With each logarithm's base written in one way, and `tan-1(x)` as the inverse that it is."""

    def logarithm(match: re.Match[str]) -> str:
        base = match[1] or match[2]
        return "ln " if base == "e" else f"{LOG_WITH_BASE}{base} "

    return _INVERSE_WITHOUT_POWER.sub(r"\1^-1", _BASE.sub(logarithm, text))


def call(name: str, args: tuple[Node, ...]) -> Node:
    """The call, with any shorthand written out in the functions that a law may use."""
    name = {_LOG: "ln", f"{LOG_WITH_BASE}10": "log10"}.get(name, name)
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


def comma_separates_arguments(tokens: Sequence[Token], rest: str, decimal: str) -> bool:
    """Whether the first comma of `rest`, the text after these tokens, is no part of a number.

    With a decimal point, that is so in `max(1,2)` and `log(8,2)`, but not in `log(1,500)`.
    """
    if not takes_several_arguments(tokens):
        return False
    if rest.startswith(",") and (tokens[-1].kind != "sign" or tokens[-1].text == ")"):
        return True
    return decimal == "." and not (_open_function(tokens) == _LOG and _NO_BASE_FOLLOWS.match(rest))


def takes_several_arguments(tokens: Sequence[Token]) -> bool:
    """Whether the function whose bracket is open after these tokens can take another argument."""
    return _open_function(tokens) in (_LOG, *_WITH_SEVERAL_ARGUMENTS)


def _open_function(tokens: Sequence[Token]) -> str | None:
    """The function to which the innermost open bracket belongs."""
    depth = 0
    for at in range(len(tokens) - 1, 0, -1):
        if tokens[at].text in (")", "]"):
            depth += 1
        elif tokens[at].text in ("(", "["):
            depth -= 1
        if depth < 0:
            before = tokens[at - 1]
            return before.text if before.kind == "function" else None
    return None


def own_in(node: Node) -> list[str]:
    """The functions in the tree that only an answer may use, and so no law or key holds."""
    called = (each.name for each in tree.walk(node) if type(each) is Call)
    return [name for name in called if FUNCTIONS[name].used_in == "answers"]
