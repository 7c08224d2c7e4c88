"""The other ways to group an expression with too few brackets, such as `V^2/2g` or `√2gh`."""

import contextlib
import itertools
from collections.abc import Iterator, Sequence

from generator.errors import InputError
from generator.expr.parser import Parser
from generator.expr.tokens import Token
from generator.expr.tree import Node
from grader.parse import functions

MAX_GROUPINGS = 64
_MAX_REACH = 6
_MAX_PLACES = 5
_MAX_TOKENS = 80
"""In a longer answer, a root is never taken past a sign, which would be slow to try."""
_SLASH = Token("sign", "/")
_POWER, _OPEN, _CLOSE = (Token("sign", text) for text in "^()")
_OPENERS, _CLOSERS = ("(", "[", "{"), (")", "]", "}")
_ROOTS = {Token("function", function.name) for function in functions.TYPED if function.radical}


def parsed(tokens: Sequence[Token], reach: dict[int, int] | None = None) -> Node:
    return Parser(tokens, relaxed=True, reach=reach, call=functions.call).expression()


def other_groupings(tokens: Sequence[Token], plain: Node) -> list[Node]:
    """Those in which a `/` or a root covers more than in `plain`, the least changed first."""
    found = _wider_products(tokens, plain)
    if len(tokens) > _MAX_TOKENS:
        return found
    for bracketed in itertools.islice(_longer_roots(tokens), _MAX_REACH):
        with contextlib.suppress(InputError):
            longer = parsed(bracketed)
            found += [longer, *_wider_products(bracketed, longer)]
        if len(found) >= MAX_GROUPINGS:
            break
    return list(dict.fromkeys(found))[:MAX_GROUPINGS]


def _longer_roots(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    """The tokens with brackets that take a bare root past a `/` or a `*`, as in `√(m/k)`."""
    for at, (root, first) in enumerate(itertools.pairwise(tokens), start=1):
        if root in _ROOTS and first.text not in _OPENERS:
            for end in _ends_past_a_sign(tokens, at):
                yield [*tokens[:at], _OPEN, *tokens[at:end], _CLOSE, *tokens[end:]]


def _ends_past_a_sign(tokens: Sequence[Token], start: int) -> Iterator[int]:
    """Where each factor ends that follows a `/` or a `*` in the term that starts here."""
    depth, is_past = 0, False
    for at in range(start, len(tokens)):
        kind, text = tokens[at]
        if text in _OPENERS:
            depth += 1
        elif text in _CLOSERS:
            depth -= 1
        if depth < 0 or (not depth and text in ("+", "-", ",") and tokens[at - 1] != _POWER):
            return
        if depth:
            continue
        is_past = is_past or text in ("/", "*")
        is_raised = _POWER in tokens[at + 1 : at + 2]
        if is_past and not is_raised and (kind in ("number", "name") or text in _CLOSERS):
            yield at + 1


def _wider_products(tokens: Sequence[Token], plain: Node) -> list[Node]:
    """Those in which a `/` or a root covers more factors that have no sign before them."""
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
