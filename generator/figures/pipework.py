"""The tanks, pipes and heights that the sketches of pumps share."""

from generator.figures import pens, placing
from generator.figures.canvas import Canvas
from generator.figures.data import FigureData, FigureSlot
from generator.language.message import Message
from generator.markup import lettering
from generator.markup.scene import Point

SLOTS = {
    "h_s": FigureSlot(Message("quantity-suction-head"), "h_{s}", "m"),
    "h_d": FigureSlot(Message("quantity-delivery-head"), "h_{d}", "m"),
    "H_st": FigureSlot(Message("quantity-static-head"), r"H_{\mathrm{st}}", "m"),
    "l_s": FigureSlot(Message("quantity-suction-pipe-length"), "l_{s}", "m"),
    "d_s": FigureSlot(Message("quantity-suction-pipe-diameter"), "d_{s}", "mm"),
    "l_d": FigureSlot(Message("quantity-delivery-pipe-length"), "l_{d}", "m"),
    "d_d": FigureSlot(Message("quantity-delivery-pipe-diameter"), "d_{d}", "mm"),
    "Q": FigureSlot(Message("quantity-discharge"), "Q", "L/s"),
    "N": FigureSlot(Message("quantity-speed"), "N", "rpm"),
}
_PIPES = {
    "suction": (Message("figure-suction-pipe"), "l_s", "d_s"),
    "delivery": (Message("figure-delivery-pipe"), "l_d", "d_d"),
}


def tank(canvas: Canvas, left: float, right: float, level: float, depth: float) -> None:
    bottom, rim = level - depth, level + 3
    canvas.rectangle(pens.WATER, left, bottom, right, level)
    canvas.line(pens.LEVEL, (left, level), (right, level))
    canvas.line(pens.OUTLINE, (left, rim), (left, bottom), (right, bottom), (right, rim))
    x = right - 4
    canvas.shape(pens.HOLLOW, (x, level), (x - 1.1, level + 1.8), (x + 1.1, level + 1.8))


def pipes(canvas: Canvas, *runs: tuple[Point, ...]) -> None:
    """All the walls go down first, so that pipes which meet are open to each other."""
    for pen in (pens.PIPE_WALL, pens.PIPE_BORE):
        for run in runs:
            canvas.line(pen, *run)


def pipe_label(canvas: Canvas, data: FigureData, side: str, at: Point) -> None:
    """The suction or delivery pipe's name over its length and diameter, from `at` downwards."""
    name, length, diameter = _PIPES[side]
    lines = [data.words(name), data.labels(length), data.labels(diameter)]
    lines = [line for line in lines if line]
    for index, line in enumerate(lines):
        canvas.label(line, [(at[0], at[1] - 4 * index, *placing.RIGHT)])


def heights(
    canvas: Canvas, data: FigureData, x: float, sump: Point, axis: Point, top: Point
) -> None:
    """The heads, dimensioned at `x` and to its left, from guides that start at the three points."""
    if not data.has("h_s", "h_d", "H_st"):
        return
    flooded = sump[1] > axis[1]
    inner = ("h_s", "H_st") if flooded else ("h_s", "h_d")
    widths = [lettering.width(data.labels(slot)) for slot in inner]
    outer = x - max(widths) - 3 if any(widths) else x
    if data.has("h_s"):
        canvas.dimension((x, min(sump[1], 0)), (x, max(sump[1], 0)), data.label("h_s"))
    if data.has("h_d"):
        own = outer if flooded else x
        canvas.dimension((own, 0), (own, top[1]), data.label("h_d"))
    if data.has("H_st"):
        own = x if flooded else outer
        canvas.dimension((own, sump[1]), (own, top[1]), data.label("H_st"))
    far = ("h_d",) if flooded else ("H_st",)
    for point, near, wide in (
        (sump, ("h_s", "H_st"), not flooded),
        (axis, ("h_s", "h_d"), flooded),
        (top, ("h_d", "H_st"), True),
    ):
        if data.has(*near):
            end = outer if wide and data.has(*far) else x
            canvas.line(pens.GUIDE, point, (end - 1.5, point[1]))


def outflow(canvas: Canvas, data: FigureData, start: Point) -> None:
    """An arrow in a level pipe, with the discharge below it."""
    canvas.arrow(pens.LEVEL, start, (start[0] + 7, start[1]))
    canvas.label(data.labels("Q"), [(start[0] + 8, start[1] - 2.1, *placing.DOWN)])
