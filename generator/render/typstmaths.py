"""Typst's maths, written from the MathML tree of a formula.

An author's characters go in one at a time, with all punctuation escaped, or else inside a string.
So they can never spell a name, a call or a comment. Only Typst's built-in names are used.
"""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring

_APPLIED = "\u2061"
"""MathML puts this invisible sign between a function's name and its argument."""
_NO_BRACKET = "\u2063"
_UNSAFE = re.compile(r'[\\"\x00-\x1f\x7f-\x9f]')
_THREE_DOTS = re.compile(r"(?:<mo[^>]*>\.</mo>){3}")
_TOKEN = re.compile(r"[0-9]+(?:\.[0-9]+)?|\S")
_SIGNS = {
    "+": "+",
    "=": "=",
    "/": 'class("normal", slash)',
    "|": 'class("normal", bar.v)',
    _APPLIED: "",
    _NO_BRACKET: "",
    **{bold: f"bold({digit})" for digit, bold in enumerate("𝟎𝟏𝟐𝟑𝟒𝟓𝟔𝟕𝟖𝟗")},
}
_DECIMAL_COMMA = 'class("normal", comma)'
_SPACE_AT_A_FUNCTION = "0.1667em"
_SPACES = {
    _SPACE_AT_A_FUNCTION: "thin",
    "0.16666667em": "thin",
    "0.2777778em": "thick",
    "1em": "quad",
}
_ACCENTS = {
    "˙": "dot",
    "¨": "dot.double",
    "ˆ": "hat",
    "\u20d7": "arrow",
    "¯": "overline",
    "\u0332": "overline",
}
_PRIMES = {"′": "'", "″": "''", "‴": "'''", "⁗": "''''"}
_WITH_LIMITS = ("lim", "max", "min")
_BRACKETS = {r"\(": r"\)", r"\[": r"\]"}
_SCRIPTED = ("msub", "msup", "msubsup", "munder", "mover", "munderover")


def string(text: str) -> str:
    """A string literal of Typst."""
    return '"' + _UNSAFE.sub(lambda m: "\\" + m[0] if m[0] in '\\"' else " ", text) + '"'


def from_mathml(markup: str) -> str:
    """What goes between Typst's dollar signs."""
    markup = markup.replace("&ApplyFunction;", _APPLIED).replace("&nbsp;", "\u00a0")
    markup = markup.replace("<mspace/>", "")
    if ">.<" in markup:
        markup = _THREE_DOTS.sub("<mo>…</mo>", markup)
    return _row(list(fromstring(markup)))


def _element(element: Element) -> str:
    if text := element.text:
        return _leaf(element.tag, text, element.get("mathvariant"))
    match element.tag:
        case "mrow" if len(element) == 1:
            return _element(element[0])
        case "mspace":
            return _SPACES.get(element.get("width", ""), "")
        case "mfrac":
            return f"frac({_argument(element[0])}, {_argument(element[1])})"
        case "msqrt":
            return f"sqrt({_row(list(element)) or string('')})"
        case "mroot":
            return f"root({_argument(element[1])}, {_argument(element[0])})"
        case "mover" if element.get("accent"):
            return f"{_ACCENTS[element[1].text or '']}({_argument(element[0])})"
        case tag if tag in _SCRIPTED:
            return _scripted(element, _argument(element[0]))
        case _ if _is_application(element):
            return f"{_function(element[0])} {_row(element[2:])}"
        case _ if _is_fenced(element):
            return _fenced(element)
        case _:
            return _row(list(element))


def _argument(element: Element) -> str:
    """Typst refuses an argument that is left empty."""
    return _element(element) or string("")


@lru_cache(maxsize=1024)
def _leaf(tag: str, text: str, variant: str | None) -> str:
    if tag == "mtext":
        return "thick" if text.isspace() else string(text.replace("\u00a0", " "))
    characters = " ".join(map(_token, _TOKEN.findall(text)))
    if tag == "mi" and (len(text) > 1 or variant == "normal"):
        return f"upright({characters})"
    return characters.replace(r"\,", _DECIMAL_COMMA) if tag == "mn" else characters


def _token(token: str) -> str:
    if token in _SIGNS:
        return _SIGNS[token]
    return token if token[0].isalnum() or not token.isascii() else "\\" + token


def _row(children: list[Element]) -> str:
    pieces: list[str] = []
    for index, child in enumerate(children):
        piece = _element(child)
        if piece and not (piece == "thin" and _is_space_before_a_function(children, index)):
            pieces.append(piece)
    return " ".join(pieces if _BRACKETS.keys().isdisjoint(pieces) else _paired(pieces))


def _is_space_before_a_function(row: list[Element], index: int) -> bool:
    """Typst puts this space in by itself."""
    is_space = row[index].get("width") == _SPACE_AT_A_FUNCTION
    return is_space and index + 1 < len(row) and _is_application(row[index + 1])


def _paired(pieces: list[str]) -> list[str]:
    """Brackets that pair up lose their escapes, and Typst then grows them to fit."""
    unclosed: list[int] = []
    for index, piece in enumerate(pieces):
        if piece in _BRACKETS:
            unclosed.append(index)
        elif unclosed and piece.startswith(_BRACKETS[pieces[unclosed[-1]]]):
            for end in (unclosed.pop(), index):
                pieces[end] = pieces[end].removeprefix("\\")
    return pieces


def _is_fenced(row: Element) -> bool:
    """Whether the row was written between `\\left` and `\\right`."""
    return len(row) > 1 and _stretches(row[0]) and _stretches(row[-1])


def _stretches(element: Element) -> bool:
    default = "true" if element.text in ("(", ")", "[", "]", "|", _NO_BRACKET) else "false"
    return element.tag == "mo" and element.get("stretchy", default) == "true"


def _fenced(row: Element) -> str:
    inside = _row(row[1:-1])
    if (row[0].text, row[-1].text) == ("(", ")"):
        return f"({inside})"
    left, right = (_side(end.text or "") for end in (row[0], row[-1]))
    return f"lr({left} {inside} {right})"


def _side(bracket: str) -> str:
    return string("") if bracket == _NO_BRACKET else "\\" + bracket


def _is_application(row: Element) -> bool:
    return len(row) > 1 and row[1].text == _APPLIED


def _function(head: Element) -> str:
    """The name of a function, with any scripts that it carries."""
    if head.tag in _SCRIPTED:
        return _scripted(head, _function(head[0]))
    name = "".join(head.itertext())
    limits = ", limits: #true" if name in _WITH_LIMITS else ""
    return f"op({string(name)}{limits})"


def _scripted(element: Element, base: str) -> str:
    """`base` is the markup of the element's first child."""
    if "_" in base or "^" in base or "'" in base:
        # Without this, the new script would land on the base's own last script.
        base = f"attach({base})"
    subscript = "" if element.tag in ("msup", "mover") else f"_({_argument(element[1])})"
    if element.tag in ("msub", "munder"):
        return base + subscript
    above = element[-1]
    if above.text == "∘":
        return f"{base}{subscript} degree"
    if above.text in _PRIMES:
        return base + _PRIMES[above.text] + subscript
    return f"{base}{subscript}^({_argument(above)})"
