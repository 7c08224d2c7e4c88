"""Splits an author's expression into tokens. `grader.parse` does the same for a student's."""

import re
from typing import Literal, NamedTuple

from generator.errors import InputError, listing, suggest
from generator.expr.functions import CALCULUS, FUNCTIONS, SPELLINGS


class Token(NamedTuple):
    kind: Literal["number", "name", "function", "unit", "sign", "end"]
    text: str


END = Token("end", "")
_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)
    |(?P<name>[A-Za-z][A-Za-z0-9_]*)(?P<call>\s*\()?
    |\[(?P<unit>[^\[\]]+)\]
    |(?P<sign>\*\*|[<>!=]=|[-+*/^(),<>=])
    |(?P<other>\S))""",
    re.VERBOSE,
)
_SAME_SIGN = {"**": "^", "==": "="}


def tokenise(text: str, any_function: bool = False) -> list[Token]:
    """The tokens of an author's expression.

    With `any_function`, it may also call those that are otherwise for answers only.
    """
    tokens: list[Token] = []
    for match in _TOKEN.finditer(text.strip()):
        if match["call"]:
            name = match["name"] if any_function else _law_function(match["name"])
            tokens += [Token("function", name), Token("sign", "(")]
        elif match["name"]:
            tokens.append(Token("name", match["name"]))
        elif match["number"]:
            tokens.append(Token("number", match["number"]))
        elif match["unit"]:
            tokens.append(Token("unit", match["unit"].strip()))
        elif match["sign"]:
            tokens.append(Token("sign", _SAME_SIGN.get(match["sign"], match["sign"])))
        else:
            raise InputError(
                f"'{match['other']}' cannot stand in an equation",
                "Use names, numbers, + - * / ^, round brackets, and units in square brackets.",
            )
    return tokens


def _law_function(spelling: str) -> str:
    if spelling in CALCULUS:
        return spelling
    if spelling not in SPELLINGS:
        usual = [name for name in SPELLINGS.values() if FUNCTIONS[name].is_computed]
        hint = f"For a product, write {spelling}*(...)."
        if re.match("[A-Za-z]{3}", spelling):  # Anything shorter is surely a quantity.
            functions = listing(dict.fromkeys((*SPELLINGS.values(), *CALCULUS)))
            hint = f"The functions are {functions}. A product needs its *."
        mend = suggest(spelling, usual, hint)
        raise InputError(f"there is no function '{spelling}'", mend)
    return SPELLINGS[spelling]
