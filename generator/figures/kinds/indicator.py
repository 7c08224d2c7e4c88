"""The head in the cylinder of a reciprocating pump against the piston's travel."""

from typing import NamedTuple

from generator.figures import pens, placing
from generator.figures.axes import Axis, number, spanning
from generator.figures.chart import Chart
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import YES_OR_NO, Drawing, FigureKind
from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup.scene import Point

_TRAVEL = [i / 24 for i in range(25)]
_SCHEMATIC = {"h_s": 4.2, "h_as": 2.3, "h_fs": 1.5, "h_d": 8.0, "h_ad": 3.0, "h_fd": 1.9}
"""The heads that are drawn where the true ones must not be measurable."""
_STROKE_NAMES = {"suction": Message("figure-suction"), "delivery": Message("figure-delivery")}
_SHAPES = {
    ("suction", False, False): Message("alt-suction-level-straight"),
    ("suction", False, True): Message("alt-suction-level-bulging"),
    ("suction", True, False): Message("alt-suction-tilted-straight"),
    ("suction", True, True): Message("alt-suction-tilted-bulging"),
    ("delivery", False, False): Message("alt-delivery-level-straight"),
    ("delivery", False, True): Message("alt-delivery-level-bulging"),
    ("delivery", True, False): Message("alt-delivery-tilted-straight"),
    ("delivery", True, True): Message("alt-delivery-tilted-bulging"),
}
"""A line in words, by its stroke, whether it has inertia and whether it has friction."""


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
    # In a schematic diagram, the separation line would seem to say whether the liquid separates.
    least = data.value("H_sep") if to_scale and air else None
    lines = [[(s.x(t), air + s.head(t)) for t in _TRAVEL] for s in strokes]
    levels = [
        0,
        air,
        *(y for line in lines for _, y in line),
        *(air + s.sign * s.static for s in strokes),
    ]
    y = Axis(data.words(Message("figure-head-in-the-cylinder")), 0, max(levels) + 2)
    if to_scale:
        title = Message("figure-absolute-head") if air else Message("figure-gauge-head")
        y = spanning(data.words(title), min(levels), max(levels) * 1.04)
    travel = Message("figure-piston-travel")
    if length := data.labels("L"):
        travel = Message("figure-piston-travel-over", length=length)
    chart = Chart(Axis(data.words(travel), -0.42, 1.08), y, data.locale, data.gridded, height=68)
    outline = [point for line in lines for point in line]
    if len(lines) == 2:
        chart.canvas.shape(pens.SHADE, *(chart.at(*point) for point in outline))
        outline.append(outline[0])
    chart.frame()
    chart.curve(pens.CURVES[0], outline)
    for stroke in strokes:
        _annotate(chart, data, stroke, air, slots)
    _level(chart, data, air, "H_atm", Message("figure-atmosphere"))
    if least is not None:
        _level(chart, data, least, "H_sep", Message("figure-separation"))
    description = [Message("alt-indicator")]
    if to_scale:
        description += [_heads_in_words(stroke, air, data.locale) for stroke in strokes]
        description.append(Message("alt-atmosphere", head=number(air, data.locale)))
    else:
        description += [_SHAPES[s.name, bool(s.inertia), bool(s.friction)] for s in strokes]
    return Drawing([chart.canvas.panel()], description, to_scale)


def _level(chart: Chart, data: FigureData, head: float, slot: str, name: Message) -> None:
    start, end = chart.at(chart.x.low, head), chart.at(chart.x.high, head)
    chart.canvas.line(
        pens.THIN if slot == "H_atm" else pens.CURVES[1]._replace(width=0.25), start, end
    )
    spots = [(*start, 0.71, 0.71), (*start, 0.71, -0.71), (*end, *placing.RIGHT)]
    spots = [(x + 0.3, y, dx, dy) for x, y, dx, dy in spots]
    chart.canvas.label(data.labels(slot) or data.words(name), spots)


def _annotate(
    chart: Chart, data: FigureData, stroke: _Stroke, air: float, slots: list[str]
) -> None:
    canvas, side, sign = chart.canvas, stroke.name[0], stroke.sign

    def at(travel: float, head: float) -> Point:
        return chart.at(stroke.x(travel), air + head)

    static, before, after = sign * stroke.static, 0.72, 0.78
    tip = at(after, stroke.head(after))
    canvas.arrowhead(at(before, stroke.head(before)), tip, pens.BLUE, 3)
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
    canvas.label(data.words(_STROKE_NAMES[stroke.name]), stood_off, tip, pens.BLUE)


def _heads_in_words(stroke: _Stroke, air: float, locale: Locale) -> Message:
    """The heads are absolute if the atmosphere's head is known, and gauge if it is zero."""
    start, middle, end = (number(air + stroke.head(travel), locale) for travel in (0, 0.5, 1))
    if stroke.name == "suction":
        if air:
            return Message("alt-suction-absolute-heads", start=start, middle=middle, end=end)
        return Message("alt-suction-gauge-heads", start=start, middle=middle, end=end)
    if air:
        return Message("alt-delivery-absolute-heads", start=start, middle=middle, end=end)
    return Message("alt-delivery-gauge-heads", start=start, middle=middle, end=end)


KIND = FigureKind(
    _draw,
    slots={
        "h_s": FigureSlot(Message("quantity-static-suction-head"), "h_{s}", "m", "shape"),
        "h_d": FigureSlot(Message("quantity-static-delivery-head"), "h_{d}", "m", "shape"),
        "h_as": FigureSlot(
            Message("quantity-acceleration-head-on-suction"), r"h_{\mathrm{as}}", "m", "shape"
        ),
        "h_ad": FigureSlot(
            Message("quantity-acceleration-head-on-delivery"), r"h_{\mathrm{ad}}", "m", "shape"
        ),
        "h_fs": FigureSlot(
            Message("quantity-peak-friction-head-on-suction"), r"h_{\mathrm{fs}}", "m", "shape"
        ),
        "h_fd": FigureSlot(
            Message("quantity-peak-friction-head-on-delivery"), r"h_{\mathrm{fd}}", "m", "shape"
        ),
        "H_atm": FigureSlot(
            Message("quantity-atmospheric-head"), r"H_{\mathrm{atm}}", "m", "shape"
        ),
        "H_sep": FigureSlot(Message("quantity-separation-head"), r"H_{\mathrm{sep}}", "m"),
        "L": FigureSlot(Message("quantity-stroke"), "L", "m"),
    },
    options={"acceleration": YES_OR_NO, "friction": YES_OR_NO},
    readable=True,
)
