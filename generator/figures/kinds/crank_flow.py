"""The discharge of a reciprocating pump through one turn of its crank."""

import math

from generator.figures import pens, placing
from generator.figures.canvas import words
from generator.figures.chart import Axis, Chart, conversion, number, spanning, title_of
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import Drawing, FigureKind

_CRANKS = {"single": (0,), "double": (0, 180), "three-throw": (0, 120, 240)}
_FALSE_MEANS = {"single": 0.43, "double": 0.54, "three-throw": 0.92}
"""A true mean line would show the ratio to the peak, and the angles at which the flow equals it."""
_NAMES = {"single": "single-acting", "double": "double-acting", "three-throw": "three-throw"}


def _draw(data: FigureData) -> Drawing:
    pump, start = data.option("pump"), data.option("starts")
    cranks = [crank + 180 * (start == "suction") for crank in _CRANKS[pump]]
    share = len(cranks) / math.pi if data.exact else _FALSE_MEANS[pump]
    quantity = data.axis("y")
    size = data.value("Q_peak") or (data.value("Q_mean") or 0) / share if data.exact else 0
    peak = abs(size) * conversion(quantity)[0] or 1.0
    y = Axis(title_of(quantity, with_unit=False), 0, 1.2)
    if data.exact:
        title = title_of(quantity) if size else words("Discharge over the peak of one cylinder")
        y = spanning(title, 0, 1.1 * peak, 7)
    x = Axis(
        words(f"Crank angle from the start of {start} (°)"), 0, 360, 30 if data.exact else 180, 3
    )

    def one(angle: float, crank: float) -> float:
        return peak * max(0.0, math.sin(math.radians(angle - crank)))

    def total(angle: float) -> float:
        return sum([one(angle, crank) for crank in cranks])

    chart = Chart(x, y, data.gridded, height=42)
    canvas, points = chart.canvas, [(angle, total(angle)) for angle in range(0, 361, 6)]
    canvas.shape(pens.SHADE, (0, 0), *(chart.at(*point) for point in points), (chart.width, 0))
    chart.frame()
    for crank in cranks if pump == "three-throw" else ():
        canvas.line(pens.GUIDE, *(chart.at(a, one(a, crank)) for a in range(0, 361, 10)))
    chart.curve(pens.CURVES[0], points)
    mean = share * peak
    description = (
        f"{chart.description()} for a {_NAMES[pump]} pump. Each delivery is half a sine wave."
    )
    if data.option("mean") == "yes":
        end = chart.at(360, mean)
        canvas.line(pens.CURVES[1], chart.at(0, mean), end)
        label = data.labels("Q_mean") or words("mean")
        canvas.label(label, [(*end, *placing.RIGHT)], colour=pens.RED)
        description += f" A level line shows the mean{f', {number(mean)}' if data.exact else ''}."
    top = chart.at((cranks[0] + 90) % 360, peak)
    canvas.label(data.labels("Q_peak"), [(*top, *placing.UP)])
    for slot in ("theta", "theta_1", "theta_2") if data.exact else ():
        if (angle := data.value(slot)) is not None:
            angle = math.degrees(angle) % 360
            point = chart.at(angle, total(angle))
            canvas.line(pens.GUIDE, point, (point[0], 0))
            canvas.dot(point)
            canvas.label(data.label(slot), placing.around(point, 1.2), point)
    if data.to_be_read:
        description += chart.table("the curve", total)
    return Drawing([canvas.panel()], description, data.exact)


KIND = FigureKind(
    _draw,
    slots={
        "Q_peak": FigureSlot("peak discharge of one cylinder", r"Q_{\mathrm{peak}}", "y", "shape"),
        "Q_mean": FigureSlot("mean discharge", r"Q_{\mathrm{mean}}", "y", "shape"),
        "theta": FigureSlot("crank angle", r"\theta", "deg"),
        "theta_1": FigureSlot("crank angle", r"\theta_{1}", "deg"),
        "theta_2": FigureSlot("crank angle", r"\theta_{2}", "deg"),
    },
    options={"pump": tuple(_CRANKS), "starts": ("delivery", "suction"), "mean": ("yes", "no")},
    axes={"y": ("Q", "discharge", "L/s")},
    readable=True,
)
