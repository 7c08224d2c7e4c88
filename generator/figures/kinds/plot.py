"""Up to four expressions against one quantity, for any subject."""

import math
from collections.abc import Callable

from generator.errors import TemplateError
from generator.figures import pens
from generator.figures.axes import Axis, conversion, spanning, title_of
from generator.figures.chart import Chart, sampled
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import Drawing, FigureKind
from generator.language.message import Message

_CURVES = ("curve", "curve2", "curve3", "curve4")
_POINTS = (("x1", "y1"), ("x2", "y2"))


def _draw(data: FigureData) -> Drawing:
    x, y = data.axis("x"), data.axis("y")
    (across, left), (up, below) = conversion(x), conversion(y)
    start, end = data.value("from") if data.has("from") else -left / across, data.value("to")
    if start is None or end is None or not start < end:
        raise TemplateError("figures", "'from' is not below 'to'", "Give both a value.")
    start, end = start * across + left, end * across + left

    def restated(curve: Callable[[float], float] | None) -> Callable[[float], float]:
        def at(value: float) -> float:
            inside = start - 1e-9 * (end - start) <= value <= end + 1e-9 * (end - start)
            return curve((value - left) / across) * up + below if curve and inside else math.nan

        return at

    curves = {slot: restated(data.curve(slot)) for slot in _CURVES if data.has(slot)}
    points = {slot: sampled(curve, start, end) for slot, curve in curves.items()}
    heights = [0.0] if data.option("zero") == "yes" else []
    for slot, own in points.items():
        if len(found := [height for _, height in own if math.isfinite(height)]) < 2:
            mend = "Check its range, and that it uses no name from 'symbols'."
            raise TemplateError("figures", f"'{slot}' has no values", mend)
        heights += found
    x_axis = spanning(title_of(x, data.locale), start, end, 10)
    if x.unit.shown == "°" and end - start >= 150 and start % 30 == 0 == round(end, 6) % 30:
        step = 30 * math.ceil((end - start) / 361)
        x_axis = Axis(
            x_axis.title, start // step * step, math.ceil(end / step - 1e-9) * step, step, 3
        )
    y_axis = spanning(title_of(y, data.locale), min(heights), max(heights))
    chart = Chart(x_axis, y_axis, data.locale, data.gridded)
    chart.frame()
    for first, second in _POINTS:
        if (place := data.value(first)) is not None:
            place, height = place * across + left, data.value(second)
            height = curves["curve"](place) if height is None else height * up + below
            if x_axis.low <= place <= x_axis.high and chart.y.low <= height <= chart.y.high:
                chart.mark(place, height, data.labels(first), data.labels(second))
    description = [chart.description()]
    for (slot, curve), pen in zip(curves.items(), pens.CURVES, strict=False):
        name = data.text(f"{slot}_label")
        chart.curve(pen, points[slot], name)
        description.append(chart.readings(curve, name))
    return Drawing([chart.canvas.panel()], description, True, chart.scales)


KIND = FigureKind(
    _draw,
    slots={
        **{slot: FigureSlot(Message("quantity-curve"), "", "y", "curve") for slot in _CURVES},
        "from": FigureSlot(Message("quantity-start-of-the-range"), "", "x", "shape"),
        "to": FigureSlot(Message("quantity-end-of-the-range"), "", "x", "shape"),
        **{
            slot: FigureSlot(Message("quantity-point"), "", slot[0])
            for point in _POINTS
            for slot in point
        },
    },
    options={"zero": ("yes", "no")},
    texts=tuple(f"{slot}_label" for slot in _CURVES),
    axes={"x": None, "y": None},
    required=("curve", "to"),
    readable=True,
    can_be_schematic=False,
)
