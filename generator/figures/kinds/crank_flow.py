"""The discharge of a reciprocating pump through one turn of its crank."""

import math

from generator.figures import pens, placing
from generator.figures.canvas import words
from generator.figures.chart import Axis, Chart, conversion, number, spanning, title_of
from generator.figures.kind import Drawing, Kind
from generator.figures.sheet import Sheet, Slot

_CRANKS = {"single": (0,), "double": (0, 180), "three-throw": (0, 120, 240)}
_FALSE_MEANS = {"single": 0.43, "double": 0.54, "three-throw": 0.92}
"""A true mean line would show the ratio to the peak, and the angles at which the flow equals it."""
_NAMES = {"single": "single-acting", "double": "double-acting", "three-throw": "three-throw"}


def _draw(sheet: Sheet) -> Drawing:
    pump, start = sheet.option("pump"), sheet.option("starts")
    cranks = [crank + 180 * (start == "suction") for crank in _CRANKS[pump]]
    share = len(cranks) / math.pi if sheet.exact else _FALSE_MEANS[pump]
    quantity = sheet.axis("y")
    size = sheet.value("Q_peak") or (sheet.value("Q_mean") or 0) / share if sheet.exact else 0
    peak = abs(size) * conversion(quantity)[0] or 1.0
    y = Axis(title_of(quantity, with_unit=False), 0, 1.2)
    if sheet.exact:
        title = title_of(quantity) if size else words("Discharge over the peak of one cylinder")
        y = spanning(title, 0, 1.1 * peak, 7)
    x = Axis(
        words(f"Crank angle from the start of {start} (°)"), 0, 360, 30 if sheet.exact else 180, 3
    )

    def one(angle: float, crank: float) -> float:
        return peak * max(0.0, math.sin(math.radians(angle - crank)))

    def total(angle: float) -> float:
        return sum([one(angle, crank) for crank in cranks])

    chart = Chart(x, y, sheet.gridded, height=42)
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
    if sheet.option("mean") == "yes":
        end = chart.at(360, mean)
        canvas.line(pens.CURVES[1], chart.at(0, mean), end)
        label = sheet.labels("Q_mean") or words("mean")
        canvas.label(label, [(*end, *placing.RIGHT)], colour=pens.RED)
        description += f" A level line shows the mean{f', {number(mean)}' if sheet.exact else ''}."
    top = chart.at((cranks[0] + 90) % 360, peak)
    canvas.label(sheet.labels("Q_peak"), [(*top, *placing.UP)])
    for slot in ("theta", "theta_1", "theta_2") if sheet.exact else ():
        if (angle := sheet.value(slot)) is not None:
            angle = math.degrees(angle) % 360
            point = chart.at(angle, total(angle))
            canvas.line(pens.GUIDE, point, (point[0], 0))
            canvas.dot(point)
            canvas.label(sheet.label(slot), placing.around(point, 1.2), point)
    if sheet.to_be_read:
        description += chart.table("the curve", total)
    return Drawing([canvas.panel()], description, sheet.exact)


KIND = Kind(
    _draw,
    slots={
        "Q_peak": Slot("peak discharge of one cylinder", r"Q_{\mathrm{peak}}", "y", "shape"),
        "Q_mean": Slot("mean discharge", r"Q_{\mathrm{mean}}", "y", "shape"),
        "theta": Slot("crank angle", r"\theta", "deg"),
        "theta_1": Slot("crank angle", r"\theta_{1}", "deg"),
        "theta_2": Slot("crank angle", r"\theta_{2}", "deg"),
    },
    options={"pump": tuple(_CRANKS), "starts": ("delivery", "suction"), "mean": ("yes", "no")},
    axes={"y": ("Q", "discharge", "L/s")},
    readable=True,
)
