"""The head in the cylinder of a reciprocating pump against the piston's travel."""

from typing import NamedTuple

from generator.figures import pens, placing
from generator.figures.canvas import words
from generator.figures.chart import Axis, Chart, number, spanning
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import YES_OR_NO, Drawing, FigureKind
from generator.markup.scene import Point

_TRAVEL = [i / 24 for i in range(25)]
_SCHEMATIC = {"h_s": 4.2, "h_as": 2.3, "h_fs": 1.5, "h_d": 8.0, "h_ad": 3.0, "h_fd": 1.9}


class _Stroke(NamedTuple):
    name: str
    sign: int
    """−1 for suction, which lowers the head and runs to the right."""
    static: float
    inertia: float
    friction: float

    def x(self, travel: float) -> float:
        return travel if self.sign < 0 else 1 - travel

    def head(self, travel: float) -> float:
        """Above the atmosphere. In simple harmonic motion, cos θ is 1 − 2 × travel."""
        cosine = 1 - 2 * travel
        return self.sign * (self.static + self.inertia * cosine + self.friction * (1 - cosine**2))


def _draw(data: FigureData) -> Drawing:
    sides = [s for s in "sd" if data.has(f"h_{s}", f"h_a{s}", f"h_f{s}")] or ["s", "d"]
    wanted = {"": True, "a": data.option("acceleration") == "yes"}
    wanted["f"] = data.option("friction") == "yes"
    slots = [f"h_{e}{s}" for s in sides for e in wanted if wanted[e] or data.has(f"h_{e}{s}")]
    true = {slot: value for slot in slots if (value := data.value(slot)) is not None}
    to_scale = data.exact and len(true) == len(slots)
    heads = true if to_scale else {slot: _SCHEMATIC[slot] for slot in slots}
    strokes = [
        _Stroke(name, sign, *(heads.get(f"h_{effect}{name[0]}", 0) for effect in wanted))
        for name, sign in (("suction", -1), ("delivery", 1))
        if name[0] in sides
    ]
    air = (data.value("H_atm") or 0.0) if to_scale else 10.3
    # In a sketch, the separation line would seem to say whether the liquid separates.
    least = data.value("H_sep") if to_scale and air else None
    lines = [[(s.x(t), air + s.head(t)) for t in _TRAVEL] for s in strokes]
    levels = [
        0,
        air,
        *(y for line in lines for _, y in line),
        *(air + s.sign * s.static for s in strokes),
    ]
    title = "Absolute head in the cylinder" if air else "Gauge head in the cylinder"
    y = Axis(words("Head in the cylinder"), 0, max(levels) + 2)
    if to_scale:
        y = spanning(words(f"{title} (m)"), min(levels), max(levels) * 1.04)
    travel = data.labels("L")
    x = Axis(words("Piston travel" + ", over a stroke " * bool(travel)) + travel, -0.42, 1.08)
    chart = Chart(x, y, data.gridded, height=68)
    outline = [point for line in lines for point in line]
    if len(lines) == 2:
        chart.canvas.shape(pens.SHADE, *(chart.at(*point) for point in outline))
    chart.frame()
    chart.curve(pens.CURVES[0], outline + outline[:1] * (len(lines) == 2))
    for stroke in strokes:
        _annotate(chart, data, stroke, air, slots)
    _level(chart, data, air, "H_atm", "atmosphere")
    if least is not None:
        _level(chart, data, least, "H_sep", "separation")
    return Drawing([chart.canvas.panel()], _described(strokes, air, to_scale, title), to_scale)


def _level(chart: Chart, data: FigureData, head: float, slot: str, name: str) -> None:
    start, end = chart.at(chart.x.low, head), chart.at(chart.x.high, head)
    chart.canvas.line(
        pens.THIN if slot == "H_atm" else pens.CURVES[1]._replace(width=0.25), start, end
    )
    spots = [(*start, 0.71, 0.71), (*start, 0.71, -0.71), (*end, *placing.RIGHT)]
    spots = [(x + 0.3, y, dx, dy) for x, y, dx, dy in spots]
    chart.canvas.label(data.labels(slot) or words(name), spots)


def _annotate(
    chart: Chart, data: FigureData, stroke: _Stroke, air: float, slots: list[str]
) -> None:
    canvas, side, sign = chart.canvas, stroke.name[0], stroke.sign

    def at(travel: float, head: float) -> Point:
        return chart.at(stroke.x(travel), air + head)

    static, before, after = sign * stroke.static, 0.72, 0.78
    tip = at(after, stroke.head(after))
    canvas.head(at(before, stroke.head(before)), tip, pens.BLUE, 3)
    if f"h_a{side}" in slots:
        canvas.line(pens.GUIDE, at(-0.05, stroke.head(0)), at(0, stroke.head(0)))
        canvas.dimension(at(-0.04, static), at(-0.04, stroke.head(0)), data.label(f"h_a{side}"), -1)
    if f"h_f{side}" in slots:
        canvas.line(pens.GUIDE, at(0, stroke.head(0)), at(1, stroke.head(1)))
        canvas.line(pens.THIN, at(0.5, static), peak := at(0.5, stroke.head(0.5)))
        away = placing.UP if sign > 0 else placing.DOWN
        canvas.label(data.label(f"h_f{side}"), [(*peak, sign * -0.5, sign * 0.87), (*peak, *away)])
    canvas.line(pens.GUIDE, at(-0.05, static), at(1.05, static))
    canvas.dimension(at(1.04, 0), at(1.04, static), data.label(f"h_{side}"))
    spots = (
        next(placing.along(at(t, stroke.head(t)), at(t + 0.02, stroke.head(t + 0.02)), way))
        for way in (-1, 1)
        for t in (0.86, 0.66, 0.25, 0.12)
    )
    stood_off = ((x + 0.5 * dx, y + 0.5 * dy, dx, dy) for x, y, dx, dy in spots)
    canvas.label(words(stroke.name), stood_off, tip, pens.BLUE)


def _described(strokes: list[_Stroke], air: float, to_scale: bool, title: str) -> str:
    text = "An indicator diagram: the head in the cylinder against the travel of the piston."
    for stroke in strokes:
        if to_scale:
            start, middle, end = (number(air + stroke.head(travel)) for travel in (0, 0.5, 1))
            text += (
                f" On {stroke.name} the {title.lower()} is {start} m at the start, {middle} m at"
                f" mid-stroke and {end} m at the end."
            )
        else:
            text += f" The {stroke.name} line is {'tilted' if stroke.inertia else 'level'}"
            text += " and bulges outwards." if stroke.friction else " and straight."
    return text + (f" The atmosphere is at {number(air)} m." if to_scale else "")


KIND = FigureKind(
    _draw,
    slots={
        "h_s": FigureSlot("static suction head", "h_{s}", "m", "shape"),
        "h_d": FigureSlot("static delivery head", "h_{d}", "m", "shape"),
        "h_as": FigureSlot("acceleration head on suction", r"h_{\mathrm{as}}", "m", "shape"),
        "h_ad": FigureSlot("acceleration head on delivery", r"h_{\mathrm{ad}}", "m", "shape"),
        "h_fs": FigureSlot("peak friction head on suction", r"h_{\mathrm{fs}}", "m", "shape"),
        "h_fd": FigureSlot("peak friction head on delivery", r"h_{\mathrm{fd}}", "m", "shape"),
        "H_atm": FigureSlot("atmospheric head", r"H_{\mathrm{atm}}", "m", "shape"),
        "H_sep": FigureSlot("separation head", r"H_{\mathrm{sep}}", "m"),
        "L": FigureSlot("stroke", "L", "m"),
    },
    options={"acceleration": YES_OR_NO, "friction": YES_OR_NO},
    readable=True,
)
