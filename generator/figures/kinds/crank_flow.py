"""The discharge of a reciprocating pump through one turn of its crank."""

import math
from collections.abc import Callable

from generator.figures import pens, placing
from generator.figures.axes import Axis, conversion, number, spanning, title_of
from generator.figures.chart import Chart
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import DefaultAxis, Drawing, FigureKind
from generator.language.message import Message

_CRANKS = {"single": (0,), "double": (0, 180), "three-throw": (0, 120, 240)}
_FALSE_MEANS = {"single": 0.43, "double": 0.54, "three-throw": 0.92}
"""A true mean line would show the ratio to the peak, and the angles at which the flow equals it."""
_ANGLE_TITLES = {
    "delivery": Message("figure-angle-from-delivery"),
    "suction": Message("figure-angle-from-suction"),
}


def _draw(data: FigureData) -> Drawing:
    pump, start = data.option("pump"), data.option("starts")
    delay = 180 if start == "suction" else 0
    cranks = [crank + delay for crank in _CRANKS[pump]]
    share = len(cranks) / math.pi if data.exact else _FALSE_MEANS[pump]
    quantity = data.axis("y")
    size = 0.0
    if data.exact:
        size = data.value("Q_peak") or (data.value("Q_mean") or 0) / share
    peak = abs(size) * conversion(quantity)[0] or 1.0
    y = Axis(title_of(quantity, data.locale, with_unit=False), 0, 1.2)
    if data.exact:
        title = (
            title_of(quantity, data.locale)
            if size
            else data.words(Message("figure-discharge-over-peak"))
        )
        y = spanning(title, 0, 1.1 * peak, 7)
    x = Axis(data.words(_ANGLE_TITLES[start]), 0, 360, 30 if data.exact else 180, 3)

    def one(angle: float, crank: float) -> float:
        return peak * max(0.0, math.sin(math.radians(angle - crank)))

    def total(angle: float) -> float:
        return sum([one(angle, crank) for crank in cranks])

    chart = Chart(x, y, data.locale, data.gridded, height=42)
    canvas, points = chart.canvas, [(angle, total(angle)) for angle in range(0, 361, 6)]
    canvas.shape(pens.SHADE, (0, 0), *(chart.at(*point) for point in points), (chart.width, 0))
    chart.frame()
    if pump == "three-throw":
        for crank in cranks:
            canvas.line(pens.GUIDE, *(chart.at(a, one(a, crank)) for a in range(0, 361, 10)))
    chart.curve(pens.CURVES[0], points)
    mean = share * peak
    description = [_graph_in_words(chart, pump), Message("alt-half-sine-waves")]
    if data.option("mean") == "yes":
        end = chart.at(360, mean)
        canvas.line(pens.CURVES[1], chart.at(0, mean), end)
        label = data.labels("Q_mean") or data.words(Message("figure-mean"))
        canvas.label(label, [(*end, *placing.RIGHT)], colour=pens.RED)
        if data.exact:
            description.append(Message("alt-mean-line-at", mean=number(mean, data.locale)))
        else:
            description.append(Message("alt-mean-line"))
    top = chart.at((cranks[0] + 90) % 360, peak)
    canvas.label(data.labels("Q_peak"), [(*top, *placing.UP)])
    if data.exact:
        _mark_angles(chart, data, total)
    if data.to_be_read:
        description.append(chart.readings(total))
    return Drawing([canvas.panel()], description, data.exact)


def _mark_angles(chart: Chart, data: FigureData, discharge: Callable[[float], float]) -> None:
    for slot in ("theta", "theta_1", "theta_2"):
        if (angle := data.value(slot)) is not None:
            angle = math.degrees(angle) % 360
            point = chart.at(angle, discharge(angle))
            chart.canvas.line(pens.GUIDE, point, (point[0], 0))
            chart.canvas.dot(point)
            chart.canvas.label(data.label(slot), placing.around(point, 1.2), point)


def _graph_in_words(chart: Chart, pump: str) -> Message:
    x, y = chart.titles_in_a_sentence()
    if pump == "single":
        return Message("alt-graph-single-acting", x=x, y=y)
    if pump == "double":
        return Message("alt-graph-double-acting", x=x, y=y)
    return Message("alt-graph-three-throw", x=x, y=y)


KIND = FigureKind(
    _draw,
    slots={
        "Q_peak": FigureSlot(
            Message("quantity-peak-discharge"), r"Q_{\mathrm{peak}}", "y", "shape"
        ),
        "Q_mean": FigureSlot(
            Message("quantity-mean-discharge"), r"Q_{\mathrm{mean}}", "y", "shape"
        ),
        "theta": FigureSlot(Message("quantity-crank-angle"), r"\theta", "deg"),
        "theta_1": FigureSlot(Message("quantity-crank-angle"), r"\theta_{1}", "deg"),
        "theta_2": FigureSlot(Message("quantity-crank-angle"), r"\theta_{2}", "deg"),
    },
    options={"pump": tuple(_CRANKS), "starts": ("delivery", "suction"), "mean": ("yes", "no")},
    axes={"y": DefaultAxis("Q", Message("quantity-discharge"), "L/s")},
    readable=True,
)
