"""A label as runs of plain letters, for formats that cannot set maths, and the room it takes."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from generator.markup import maths
from generator.markup.inline import Line, Maths

SIZE = 3.175
"""Nine points, in millimetres."""
SUBSCRIPT_SCALE = 0.72
"""The size of a subscript or a superscript, as a share of `SIZE`."""
HEIGHT = 3.6
BASELINE = 1.1
"""Above the bottom of a label's box, which leaves room for subscripts."""

_EMS = {
    **dict.fromkeys("il.,:;'′!|[]·", 0.3),
    **dict.fromkeys("fj \u00a0-", 0.35),
    **dict.fromkeys("rst()Iz²³⁻¹", 0.42),
    **dict.fromkeys("0123456789/aceogJ°", 0.52),
    **dict.fromkeys("mwMW%ω=+−×", 0.88),
}
_SPACED = "=+−×<>≤≥≈"


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0
    """−1 for a subscript, and 1 for a superscript."""
    bold: bool = False


def runs(line: Line) -> Iterator[Run]:
    for inline in line:
        if isinstance(inline, Maths):
            yield from _maths_runs(inline.latex)
        else:
            yield Run(inline.text, inline.style == "emphasis", 0, inline.style == "strong")


def width(line: Line) -> float:
    """In Computer Modern, the widest of the fonts that a figure asks for."""
    total = 0.0
    for inline in line:
        if isinstance(inline, Maths):
            total += _maths_width(inline.latex)
        else:
            total += _width(inline.text) * (1.15 if inline.style else 1)
    return total


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    return SIZE * sum(
        _EMS.get(char)
        or (1 if unicodedata.east_asian_width(char) == "W" else 0.8 if char.isupper() else 0.57)
        for char in text
    )


def _maths_width(latex: str) -> float:
    return sum(
        _width(run.text) * (0.85 if run.level else 1) + (0.2 if run.italic else 0)
        for run in _maths_runs(latex)
    )


@lru_cache(maxsize=1024)
def _maths_runs(latex: str) -> tuple[Run, ...]:
    markup = maths.mathml(latex)
    for entity in ("&ApplyFunction;", "&nbsp;"):
        markup = markup.replace(entity, unescape("&nbsp;"))
    return tuple(run for run in _walk(fromstring(markup), 0) if run.text)


def _walk(element: Element, level: int) -> Iterator[Run]:
    children, text = list(element), element.text or ""
    if element.tag == "mspace":
        yield Run(" " if element.get("width") else "", level=level)
    elif not children:
        italic = element.tag == "mi" and len(text) == 1 and not element.get("mathvariant")
        spaced = element.tag == "mo" and text in _SPACED and not level
        yield Run(f" {text} " if spaced else text.replace("∘", "°"), italic, level)
    elif element.tag in ("msub", "msup", "msubsup"):
        yield from _walk(children[0], level)
        places = (1,) if element.tag == "msup" else (-1, 1)
        for child, place in zip(children[1:], places, strict=False):
            raised_already = "".join(child.itertext()) in ("′", "∘")
            yield from _walk(child, level if raised_already else level or place)
    elif element.tag == "mfrac":
        yield from _bracketed(children[:1], level)
        yield Run("/", level=level)
        yield from _bracketed(children[1:], level)
    elif element.tag == "msqrt":
        yield Run("√", level=level)
        yield from _bracketed(children, level)
    elif element.tag == "mover":
        *head, last = list(_walk(children[0], level)) or [Run("")]
        accent = (children[1].text or "")[:1]
        yield from (*head, last._replace(text=last.text + _ACCENTS.get(accent, accent)))
    else:
        for child in children:
            yield from _walk(child, level)


_ACCENTS = {
    "˙": "\u0307",
    "¨": "\u0308",
    "¯": "\u0304",
    "‾": "\u0304",
    "^": "\u0302",
    "→": "\u20d7",
}


def _bracketed(elements: list[Element], level: int) -> list[Run]:
    inner = [run for element in elements for run in _walk(element, level)]
    if [run.level for run in inner].count(level) <= 1:
        return inner
    return [Run("(", level=level), *inner, Run(")", level=level)]
