"""A figure as SVG and as TikZ. Both count in tenths of a millimetre, y down."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from html import escape
from itertools import groupby
from operator import attrgetter

from generator.markup import lettering
from generator.markup.blocks import Picture
from generator.markup.inline import Line
from generator.markup.scene import Label, Panel, Scene, Stroke

_NOT_IN_XML = re.compile("[\x00-\x1f\ufffe\uffff]")
_MATHS_FONT = ' font-family="New Computer Modern Math"'
_RISE = {-1: 6, 0: 0, 1: -12}
_SUBSCRIPT_SIZE = round(10 * lettering.SIZE * lettering.SUBSCRIPT_SCALE)


def svg(picture: Picture, maths_font: bool = False) -> str:
    """A whole SVG file, which may also stand in a page: it has no styles, scripts or ids.

    With `maths_font`, Greek is set in the one that Typst has: its text font's α looks like an a.
    """
    from generator.render.pages import fill

    return fill(
        "figures/scene.svg.j2",
        alt=_NOT_IN_XML.sub(" ", picture.alt),
        size=round(10 * lettering.SIZE, 2),
        **_laid_out(picture.scene, _svg_path, lambda line: _spans(line, maths_font)),
    ).strip()


def tikz(picture: Picture, write: Callable[[Line], str]) -> str:
    """`write` sets a label in LaTeX."""
    from generator.render.pages import fill

    laid_out = _laid_out(picture.scene, _tikz_path, write)
    return fill("figures/scene.tex.j2", rgb=_rgb, **laid_out).strip()


def _laid_out(
    scene: Scene, path: Callable[[Stroke], str], write: Callable[[Line], str]
) -> dict[str, object]:
    panels = [
        (
            round(10 * x),
            round(-10 * y),
            list(_paths(panel, path)),
            [_label(label, write) for label in panel.labels],
        )
        for (x, y), panel in scene.panels
    ]
    return {"width": round(10 * scene.width), "height": round(10 * scene.height), "panels": panels}


def _paths(panel: Panel, path: Callable[[Stroke], str]) -> Iterator[tuple[object, ...]]:
    """Strokes in a row that share a pen become one path."""
    for pen, strokes in groupby(panel.strokes, key=attrgetter("pen")):
        yield " ".join(map(path, strokes)), pen.colour, pen.width, pen.dashes, pen.fill


def _label(label: Label, write: Callable[[Line], str]) -> tuple[object, ...]:
    left, bottom, right, top = label.box
    x = {"start": left, "middle": (left + right) / 2, "end": right}[label.align]
    backing = None
    if label.backed:
        backing = [round(10 * v) for v in (left, -top, right - left, top - bottom)]
    y = round(-10 * (bottom + lettering.BASELINE))
    return round(10 * x), y, label.align, label.colour, backing, write(label.line)


def _corners(stroke: Stroke) -> list[str]:
    return [f"{round(10 * x)},{round(-10 * y)}" for x, y in stroke.points]


@lru_cache(maxsize=4096)
def _svg_path(stroke: Stroke) -> str:
    return "M" + " ".join(_corners(stroke)) + ("Z" if stroke.closed else "")


@lru_cache(maxsize=4096)
def _tikz_path(stroke: Stroke) -> str:
    return "(" + ")--(".join(_corners(stroke)) + ")" + ("--cycle" if stroke.closed else "")


def _rgb(colour: str) -> str:
    red, green, blue = bytes.fromhex(colour)
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


@lru_cache(maxsize=4096)
def _spans(line: Line, maths_font: bool) -> str:
    """A subscript is shifted by `dy`, since not every viewer knows `baseline-shift`."""
    markup, height = "", 0
    for run in lettering.runs(line):
        text = escape(_NOT_IN_XML.sub(" ", run.text), quote=False).replace(" ", "\u00a0")
        if not text:
            continue
        greek = maths_font and run.italic and len(text) == 1 and "α" <= text <= "ω"
        if greek:
            text = chr(ord("𝛼") + ord(text) - ord("α"))
        shift, height = _RISE[run.level] - height, _RISE[run.level]
        attributes = f' dy="{shift}"' if shift else ""
        if run.level:
            attributes += f' font-size="{_SUBSCRIPT_SIZE}"'
        if run.italic:
            attributes += _MATHS_FONT if greek else ' font-style="italic"'
        if run.bold:
            attributes += ' font-weight="bold"'
        markup += f"<tspan{attributes}>{text}</tspan>" if attributes else text
    return markup
