"""A piston pump with its crank, valves and pipes, and any air vessels."""

from generator.figures import pens, pipework
from generator.figures.canvas import Canvas
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import Drawing, FigureKind
from generator.figures.placing import DOWN, LEFT, RIGHT, UP
from generator.language.message import Message
from generator.markup.scene import Point

_AIR_VESSELS = {
    "suction": Message("alt-vessel-on-suction"),
    "delivery": Message("alt-vessel-on-delivery"),
}


def _draw(data: FigureData) -> Drawing:
    canvas, double = Canvas(), data.option("acting") == "double"
    vessels = [s for s in ("suction", "delivery") if data.option("vessels") in (s, "both")]
    sump = -54.0 if "suction" in vessels else -34.0
    top = 46.0 if "delivery" in vessels else 41.0
    pipework.tank(canvas, -12, 14, sump, 8)
    pipework.tank(canvas, 42, 62, top, 8)
    runs: list[tuple[Point, ...]] = [
        ((0, sump - 5), (0, -6.2)),
        ((0, 6.2), (0, top - 4.5), (42.5, top - 4.5)),
    ]
    if double:
        runs += [((0, y * 15), (30, y * 15), (30, y * 6.2)) for y in (-1, 1)]
    levels = {"suction": -24.0, "delivery": 21.0}
    runs += [((0, levels[s]), (-13, levels[s]), (-13, levels[s] + 4)) for s in vessels]
    pipework.pipes(canvas, *runs)
    _cylinder(canvas, data, double)
    _crank(canvas, data, 66)
    for x in (0, 30) if double else (0,):
        for y in (-10, 10):
            canvas.shape(pens.METAL, (x, y - 1.3), (x - 1.6, y + 1.3), (x + 1.6, y + 1.3))
    for name, y in ((Message("figure-suction-valve"), -10), (Message("figure-delivery-valve"), 10)):
        canvas.label(data.words(name), [(32.5 if double else 2.5, y * 1.1, *RIGHT)])
    for side in vessels:
        _vessel(canvas, data, side, levels[side])
    pipework.pipe_label(canvas, data, "suction", (2.5, -37 if "suction" in vessels else -19.5))
    pipework.pipe_label(canvas, data, "delivery", (2.5, 27.5))
    pipework.outflow(canvas, data, (24, top - 4.5))
    left = -24 if vessels else -16
    pipework.heights(canvas, data, left, (-12, sump), (-4, 0), (42, top))
    description = [
        Message("alt-double-acting-pump") if double else Message("alt-single-acting-pump"),
        Message("alt-heads-from-cylinder"),
        *(_AIR_VESSELS[side] for side in vessels),
    ]
    return Drawing([canvas.panel()], description, False)


def _cylinder(canvas: Canvas, data: FigureData, double: bool) -> None:
    end = 34 if double else 31
    canvas.rectangle(pens.WATER, -4, -6.5, end if double else 22.5, 6.5)
    for y in (-6.5, 6.5):
        canvas.line(pens.OUTLINE, (1.6, y), (28.4 if double else end, y))
    canvas.line(pens.OUTLINE, (-1.6, 6.5), (-4, 6.5), (-4, -6.5), (-1.6, -6.5))
    if double:
        canvas.line(pens.OUTLINE, (31.6, 6.5), (end, 6.5), (end, -6.5), (31.6, -6.5))
    canvas.line(pens.ROD, (24, 0), (42, 0))
    canvas.rectangle(pens.METAL, 22.5, -6.3, 25.5, 6.3)
    canvas.label(data.labels("d_rod"), [(35, -1.8, 0.71, -0.71)], (37, 0))
    if data.has("D"):
        canvas.line(pens.THIN, (20.8, -6.5), (20.8, 6.5))
        canvas.arrowhead((20.8, 0), (20.8, 6.5), size=1.7)
        canvas.arrowhead((20.8, 0), (20.8, -6.5), size=1.7)
        canvas.label(data.label("D"), [(20.8, 0, *LEFT)])


def _crank(canvas: Canvas, data: FigureData, x: float) -> None:
    pin = (x - 4.5, 5.36)
    canvas.circle(pens.GUIDE, (x, 0), 7)
    canvas.line(pens.ROD._replace(width=0.55), (42, 0), pin, (x, 0))
    for joint in ((42.0, 0.0), pin, (x, 0.0)):
        canvas.circle(pens.HOLLOW, joint, 0.9)
    canvas.label(data.labels("N"), [(x, 11.5, *UP)])
    canvas.label(data.words(Message("figure-crank")), [(x, 7.3, *UP)])
    canvas.label(data.labels("r"), [(x, -14.3 if data.has("L") else -7.3, *DOWN)])
    if data.has("L"):
        for side in (-7, 7):
            canvas.line(pens.THIN, (x + side, -7), (x + side, -10))
        canvas.dimension((x - 7, -9), (x + 7, -9), data.label("L"), -1)


def _vessel(canvas: Canvas, data: FigureData, side: str, level: float) -> None:
    x, foot = -13, level + 3.5
    dome = [(-4.5, 9.5), (-4, 11.5), (-2.4, 13), (0, 13.6), (2.4, 13), (4, 11.5), (4.5, 9.5)]
    wall = [(-1.6, 0), (-4.5, 0), *dome, (4.5, 0), (1.6, 0)]
    canvas.rectangle(pens.WATER, x - 4.5, foot, x + 4.5, foot + 5)
    canvas.line(pens.LEVEL, (x - 4.5, foot + 5), (x + 4.5, foot + 5))
    canvas.line(pens.OUTLINE, *((x + dx, foot + dy) for dx, dy in wall))
    canvas.label(data.words(Message("figure-air-vessel")), [(x, foot + 13.6, *UP)])
    slot = f"l_v{side[0]}"
    if data.has(slot):
        label = data.label(slot)
        canvas.label(label, [(-2.5, 14.5 if level > 0 else -9.5, *LEFT), (x, level - 2, *DOWN)])


KIND = FigureKind(
    _draw,
    slots={
        **pipework.SLOTS,
        "D": FigureSlot(Message("quantity-bore"), "D", "mm"),
        "L": FigureSlot(Message("quantity-stroke"), "L", "mm"),
        "r": FigureSlot(Message("quantity-crank-radius"), "r", "mm"),
        "d_rod": FigureSlot(Message("quantity-piston-rod-diameter"), r"d_{\mathrm{rod}}", "mm"),
        "l_vs": FigureSlot(Message("quantity-length-to-suction-vessel"), r"l_{\mathrm{vs}}", "m"),
        "l_vd": FigureSlot(Message("quantity-length-to-delivery-vessel"), r"l_{\mathrm{vd}}", "m"),
    },
    options={"acting": ("single", "double"), "vessels": ("none", "suction", "delivery", "both")},
)
