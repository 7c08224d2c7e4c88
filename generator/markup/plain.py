"""Text and maths as one line of Unicode, for a terminal or a spreadsheet."""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring

from generator.decimals import SUPERSCRIPT
from generator.markup import maths
from generator.markup.inline import Line, Maths

_SPACED = "=+−×⋅<>≤≥≠≈⇒±→∝"
_ACCENTS = dict(zip("¯‾˙¨^ˆ→", "\u0304\u0304\u0307\u0308\u0302\u0302\u20d7", strict=True))
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_ONE_THING = re.compile(r"[0-9.]+(?:,[0-9]+)?[°²³]?|[^\W\d][\w.,⁻]*|√?\((?:[^()]|\([^()]*\))*\)")


def plain_line(line: Line) -> str:
    return "".join(
        plain_maths(inline.latex) if isinstance(inline, Maths) else plain_text(inline.text)
        for inline in line
    )


def plain_text(text: str) -> str:
    """The text with a space for each control character, which a terminal would obey."""
    return _CONTROL.sub(" ", text)


@lru_cache(maxsize=4096)
def plain_maths(latex: str) -> str:
    markup = maths.mathml(latex).replace("&ApplyFunction;", "&#8201;").replace("&nbsp;", " ")
    text = " ".join(_row(fromstring(markup)).split())
    return re.sub(r"(?<=[(|]) | (?=[),²³])|(?<=[a-z]{3}) (?=\()", "", text)


def _grouped(text: str) -> str:
    text = text.strip()
    return text if _ONE_THING.fullmatch(text) else f"({text})"


def _row(element: Element) -> str:
    text = ""
    children = list(element)
    for index, child in enumerate(children):
        piece = _convert(child)
        if child.tag == "mo" and piece in _SPACED:
            unary = piece == "−" and (not text.strip() or text.rstrip()[-1] in _SPACED + "(")
            piece = piece if unary else f" {piece} "
        elif child.tag == "mfrac":
            beside = [c for c in children[max(index - 1, 0) : index + 2] if c is not child]
            if any(map(_multiplies, beside)):
                piece = f"({piece})"
        text += piece
    return text


def _multiplies(neighbour: Element) -> bool:
    if neighbour.tag == "mspace":
        return neighbour.get("width") != "1em"
    return neighbour.tag != "mo" or neighbour.text in ("×", "⋅")


def _convert(element: Element) -> str:
    if element.tag == "mspace":
        return " " if element.get("width") else ""
    if len(element) == 0:
        return element.text or ""
    parts = [_convert(child).strip() for child in element]
    match element.tag:
        case "mfrac":
            return f"{_grouped(parts[0])}/{_grouped(parts[1])}"
        case "msqrt":
            return "√" + _grouped(_row(element))
        case "mroot":
            return f"{_grouped(parts[0])}^(1/{parts[1]})"
        case "msub" | "munder":
            return f"{parts[0]}_{parts[1]}"
        case "msup":
            return parts[0] + _raised(parts[1])
        case "msubsup" | "munderover":
            return f"{parts[0]}_{parts[1]}{_raised(parts[2])} "
        case "mover":
            return parts[0] + _ACCENTS.get(parts[1], parts[1])
        case _:
            return _row(element)


def _raised(power: str) -> str:
    if power in ("∘", "′"):
        return power.replace("∘", "°")
    if re.fullmatch("−?[0-9]+", power):
        return power.replace("−", "-").translate(SUPERSCRIPT)
    return "^" + _grouped(power)
