"""Head against discharge, for pumps alone, in series or in parallel, and for their pipelines."""

import math
from bisect import bisect_left
from collections.abc import Callable
from typing import TypeAlias

from generator.errors import TemplateError
from generator.figures import pens
from generator.figures.axes import Axis, conversion, spanning, title_of
from generator.figures.chart import Chart, sampled
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import DefaultAxis, Drawing, FigureKind
from generator.language.message import Message
from generator.markup.plain import plain_line
from generator.markup.scene import Point

_Curve: TypeAlias = Callable[[float], float]
_SCHEMATIC: dict[str, _Curve] = {
    "pump": lambda q: 1 - q * q,
    "pump2": lambda q: 0.75 - 1.15 * q * q,
    "system": lambda q: 0.3 + 0.6 * q * q,
    "system2": lambda q: 0.3 + 1.8 * q * q,
}
"""The curves that are drawn where the true ones must not be measurable."""
_PENS = dict(zip(("pump", "system", "pump2", "system2", "combined"), pens.CURVES, strict=True))
_POINTS = (("Q_op", "H_op"), ("Q_op2", "H_op2"))


def _draw(data: FigureData) -> Drawing:
    slots = [slot for slot in _SCHEMATIC if data.has(slot)] or ["pump", "system"]
    x, y = data.axis("x"), data.axis("y")
    across, up = conversion(x)[0], conversion(y)[0]
    true = {slot: _restated(curve, across, up) for slot in slots if (curve := data.curve(slot))}
    to_scale = len(true) == len(slots)
    curves = true if to_scale else {slot: _SCHEMATIC[slot] for slot in slots}
    limit = (data.value("Q_max") or 0) * across if to_scale else 0
    ends = {slot: _runout(curve, limit) for slot, curve in curves.items() if "pump" in slot}
    if to_scale and (limit < 0 or not all(ends.values() or [limit])):
        mend = "Give a positive 'Q_max', and check that each pump has a head at no flow."
        raise TemplateError("figures", "its discharge axis has no end", mend)
    count = None if (number := data.value("count")) is None else max(1, round(number))
    if ends and data.option("arrangement") != "alone":
        curves["combined"], ends["combined"] = _combined(data, curves, ends, count or 2)
    reach = limit or max(ends.values(), default=1.0)
    x_axis = Axis(title_of(x, data.locale, with_unit=False), 0, 1.08 * reach)
    if to_scale:
        x_axis = spanning(title_of(x, data.locale), 0, reach, 10)
    points = {s: sampled(c, 0, min(ends.get(s, math.inf), x_axis.high)) for s, c in curves.items()}
    top = max((h for slot in ends or points for _, h in points[slot] if h > 0), default=1.0)
    top = max([top, *(1.2 * points[slot][0][1] for slot in points if slot not in ends)])
    y_axis = Axis(title_of(y, data.locale, with_unit=False), 0, 1.12 * top)
    if to_scale:
        y_axis = spanning(title_of(y, data.locale), 0, 1.03 * top, 10)
    chart = Chart(x_axis, y_axis, data.locale, data.gridded)
    chart.frame()
    if to_scale:
        for flow, head in _POINTS:
            if (q := data.value(flow)) is not None:
                h = data.value(head)
                h = curves.get("system", curves[slots[0]])(q * across) if h is None else h * up
                if 0 <= q * across <= x_axis.high and 0 <= h <= y_axis.high:
                    chart.mark(q * across, h, data.labels(flow), data.labels(head))
    description = [chart.description()]
    for slot, curve in curves.items():
        name = data.text(f"{slot}_label") or data.words(_usual_name(data, slot, count))
        chart.curve(_PENS[slot], points[slot], name)
        if to_scale:
            description.append(chart.readings(curve, name))
        elif slot in ends:
            description.append(Message("alt-curve-falls", name=plain_line(name)))
        else:
            description.append(Message("alt-curve-rises", name=plain_line(name)))
    return Drawing([chart.canvas.panel()], description, to_scale, chart.scales)


def _restated(curve: _Curve, across: float, up: float) -> _Curve:
    return lambda q: curve(q / across) * up


def _usual_name(data: FigureData, slot: str, count: int | None) -> Message:
    """A curve's label, unless the author gives one."""
    match slot:
        case "pump" if data.has("pump2"):
            return Message("figure-pump-a")
        case "pump" if data.option("arrangement") != "alone":
            return Message("figure-one-pump")
        case "pump":
            return Message("figure-pump")
        case "pump2":
            return Message("figure-pump-b")
        case "system":
            return Message("figure-system-a") if data.has("system2") else Message("figure-system")
        case "system2":
            return Message("figure-system-b")
        case _:
            return _combined_name(data, count)


def _combined_name(data: FigureData, count: int | None) -> Message:
    in_series = data.option("arrangement") == "series"
    if data.has("pump2"):
        return Message("figure-both-in-series") if in_series else Message("figure-both-in-parallel")
    if count is None and data.has("count"):  # The number of pumps is for the student to find.
        if in_series:
            return Message("figure-pumps-in-series")
        return Message("figure-pumps-in-parallel")
    if in_series:
        return Message("figure-count-in-series", count=count or 2)
    return Message("figure-count-in-parallel", count=count or 2)


def _runout(curve: _Curve, otherwise: float) -> float:
    """The discharge at which the head falls to nothing."""
    low, high = 0.0, 1.0
    while curve(high) > 0:
        low, high = high, 4 * high
        if high > 1e9:
            return otherwise
    for _ in range(24 if low == 0 else 14):
        middle = (low + high) / 2
        low, high = (middle, high) if curve(middle) > 0 else (low, middle)
    return low


def _combined(
    data: FigureData, curves: dict[str, _Curve], ends: dict[str, float], count: int
) -> tuple[_Curve, float]:
    """The curve of the pumps together, and its runout."""
    in_series, pumps = data.option("arrangement") == "series", [curves[slot] for slot in ends]
    end = max(ends.values())
    if len(pumps) == 1:
        if in_series:
            return lambda q: count * pumps[0](q), end
        return lambda q: pumps[0](q / count), count * end
    if in_series:

        def added(q: float) -> float:
            return pumps[0](q) + pumps[1](q)

        return added, _runout(added, end)
    # A pump whose shut-off head is too low passes nothing: its non-return valve stays shut.
    falling = [_falling(sampled(curves[slot], 0, ends[slot])) for slot in ends]
    inverses = [[(h, q) for q, h in reversed(points)] for points in falling]
    heads = sorted({h for points in falling for _, h in points}, reverse=True)
    joined = [(sum(_between(inverse, h, 0) for inverse in inverses), h) for h in heads]
    return lambda q: _between(joined, q, math.nan), joined[-1][0]


def _falling(points: list[Point]) -> list[Point]:
    return points[points.index(max(points, key=lambda point: point[1])) :]


def _between(points: list[Point], x: float, beyond: float) -> float:
    """Interpolated in points whose x rises."""
    index = bisect_left(points, (x, -math.inf))
    if index == len(points):
        return points[-1][1] if math.isclose(x, points[-1][0]) else beyond
    (x0, y0), (x1, y1) = points[max(index - 1, 0)], points[index]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0) if index else y1


KIND = FigureKind(
    _draw,
    slots={
        **{slot: FigureSlot(Message("quantity-head"), "H", "y", "curve") for slot in _SCHEMATIC},
        "count": FigureSlot(Message("quantity-number-of-pumps"), "n", "", "shape"),
        "Q_max": FigureSlot(Message("quantity-greatest-discharge"), r"Q_{\max}", "x", "shape"),
        **{
            flow: FigureSlot(Message("quantity-operating-discharge"), "", "x")
            for flow, _ in _POINTS
        },
        **{head: FigureSlot(Message("quantity-operating-head"), "", "y") for _, head in _POINTS},
    },
    options={"arrangement": ("alone", "series", "parallel")},
    texts=tuple(f"{slot}_label" for slot in _PENS),
    axes={
        "x": DefaultAxis("Q", Message("quantity-discharge"), "L/s"),
        "y": DefaultAxis("H", Message("quantity-head"), "m"),
    },
    readable=True,
)
