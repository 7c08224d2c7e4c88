"""The other ways to group an expression with too few brackets, such as `V^2/2g` or `√2gh`."""

import itertools
from collections.abc import Sequence

from generator.errors import InputError
from generator.expr.parser import Parser
from generator.expr.tokens import Token
from generator.expr.tree import Node
from grader.parse import functions

MAX_GROUPINGS = 64
_MAX_REACH = 6
_MAX_PLACES = 5
_SLASH = Token("sign", "/")
_ROOTS = {Token("function", function.name) for function in functions.TYPED if function.radical}


def parsed(tokens: Sequence[Token], reach: dict[int, int] | None = None) -> Node:
    return Parser(tokens, relaxed=True, reach=reach, call=functions.call).expression()


def other_groupings(tokens: Sequence[Token], plain: Node) -> list[Node]:
    """Those in which a `/` or a root covers more than in `plain`, the least changed first."""
    places = [at for at, token in enumerate(tokens) if token == _SLASH or token in _ROOTS]
    if not places or not _has_implied_product(tokens):
        return []
    try:
        furthest = {at: most for at in places if (most := _furthest(tokens, at, plain))}
        places = list(furthest)[:_MAX_PLACES]
        choices = itertools.product(*(range(furthest[at] + 1) for at in places))
        reaches = sorted(choices, key=sum)[1 : MAX_GROUPINGS + 1]
        trees = [parsed(tokens, dict(zip(places, each, strict=True))) for each in reaches]
    except InputError:  # Regrouping can pass the limit on nesting.
        return []
    return list(dict.fromkeys(trees))


def _has_implied_product(tokens: Sequence[Token]) -> bool:
    """A quick test, which spares most answers from being parsed again."""
    return any(
        (first.kind in ("number", "name") or first.text in ")]}|!")
        and (second.kind != "sign" or second.text in "([{|")
        for first, second in itertools.pairwise(tokens)
    )


def _furthest(tokens: Sequence[Token], at: int, plain: Node) -> int:
    """How many further factors the token at this index could cover."""
    last = plain
    for reach in range(_MAX_REACH):
        wider = parsed(tokens, {at: reach + 1})
        if wider == last:
            return reach
        last = wider
    return _MAX_REACH
