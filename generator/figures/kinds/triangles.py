"""Velocity triangles at inlet and outlet. Angles are measured from the tangent."""

import math
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from generator.figures import pens, placing
from generator.figures.canvas import Canvas
from generator.figures.data import FigureData, FigureSlot
from generator.figures.kind import Drawing, FigureKind
from generator.figures.placing import Spot
from generator.language.message import Message
from generator.markup.scene import Panel, Pen

_ENDS = {"1": "inlet", "2": "outlet"}
_PARTS = ("u", "V", "Vr", "Vf", "Vu", "alpha", "beta")
_TITLES = {"1": Message("figure-inlet"), "2": Message("figure-outlet")}
_OPENINGS = {
    "1": Message("alt-triangle-at-inlet"),
    "2": Message("alt-triangle-at-outlet"),
    "12": Message("alt-triangle-at-both"),
}
"""The first sentence of the alt text, by the ends that are drawn."""
_SCHEMATIC_ANGLES = {"backward": 40, "radial": 90, "forward": 120}
_ABSOLUTE, _RELATIVE = Pen(pens.BLUE, 0.45), Pen(pens.RED, 0.45)


class _Shape(NamedTuple):
    u: float
    whirl: float
    flow: float

    @property
    def span(self) -> float:
        return max(self.u, self.whirl) - min(0, self.whirl)


def _draw(data: FigureData) -> Drawing:
    ends = _ends_to_draw(data)
    solved = [_solved(data, end) if data.exact else None for end in ends]
    true = [shape for shape in solved if shape]
    if to_scale := len(true) == len(ends):
        shapes = true
        scale = min(95 / max(s.span for s in shapes), 34 / max(s.flow for s in shapes))
    else:
        shapes = [_schematic(data, end, shape) for end, shape in zip(ends, solved, strict=True)]
        scale = min(68 / max(s.span for s in shapes), 27 / max(s.flow for s in shapes))
    panels = [
        _panel(data, end, _Shape(*(scale * side for side in shape)), to_scale)
        for end, shape in zip(ends, shapes, strict=True)
    ]
    description = [_OPENINGS["".join(ends)], Message("alt-triangle-sides")]
    return Drawing(panels, description, to_scale)


def _ends_to_draw(data: FigureData) -> list[str]:
    at = data.option("at")
    if at == "auto":
        filled = [end for end in _ENDS if data.has(*(part + end for part in _PARTS))]
        return filled or list(_ENDS)
    return [end for end, name in _ENDS.items() if at in (name, "both")]


def _slot(data: FigureData, part: str, end: str) -> str:
    """`u` and `Vf` stand for both ends, unless an end has its own."""
    return part if data.has(part) and not data.has(part + end) else part + end


def _has_no_whirl(data: FigureData, end: str) -> bool:
    return end == "1" and not data.has("Vu1", "alpha1")


def _solved(data: FigureData, end: str) -> _Shape | None:
    """The triangle, if the slots fix it."""
    u, v, relative, flow, whirl, alpha, beta = (
        math.nan if (value := data.value(_slot(data, part, end))) is None else value
        for part in _PARTS
    )
    if _has_no_whirl(data, end):
        whirl, alpha = 0.0, math.pi / 2

    def first(*values: float) -> float:
        return next((value for value in values if math.isfinite(value)), math.nan)

    def over(top: float, bottom: float) -> float:
        return top / bottom if abs(bottom) > 1e-9 else math.nan

    def leg(long: float, short: float) -> float:
        return math.sqrt(long * long - short * short) if long >= abs(short) else math.nan

    cot_alpha, cot_beta = (over(math.cos(angle), math.sin(angle)) for angle in (alpha, beta))
    for _ in range(3):
        flow = first(
            *(flow, v * math.sin(alpha), relative * math.sin(beta), over(whirl, cot_alpha)),
            *(over(u - whirl, cot_beta), over(u, cot_alpha + cot_beta)),
            *(leg(v, whirl), leg(relative, u - whirl)),
        )
        cosine_rule = over(u * u + v * v - relative * relative, 2 * u)
        whirl = first(whirl, flow * cot_alpha, u - flow * cot_beta, cosine_rule)
        u = first(u, whirl + flow * cot_beta)
    return _Shape(u, whirl, flow) if u > 0 and flow > 0 and math.isfinite(whirl) else None


def _schematic(data: FigureData, end: str, true: _Shape | None) -> _Shape:
    """Only the blade angle is true, and only if given: a second true measure would fix the rest."""
    if true:
        return _Shape(*(side / true.span for side in true))
    usual = _SCHEMATIC_ANGLES[data.option("blades")] if end == "2" else 32
    beta = data.value("beta" + end) or math.radians(usual)
    if _has_no_whirl(data, end) and _slot(data, "u", end) == "u":
        return _Shape(1, 0, 0.3)  # An axial pump's two triangles have one base.
    if _has_no_whirl(data, end):
        return _Shape(0.5, 0, 0.5 * math.tan(min(max(beta, 0.45), 0.65)))
    beta = min(max(beta, 0.5), 2.5)
    flow = min(0.36, (0.55 if end == "2" else 0.8) * abs(math.tan(beta)))
    return _Shape(1, 1 - flow / math.tan(beta), flow)


def _panel(data: FigureData, end: str, shape: _Shape, to_scale: bool) -> Panel:
    canvas, (u, whirl, flow) = Canvas(), shape
    slot = {part: _slot(data, part, end) for part in _PARTS}
    origin, tip, apex, foot = (0.0, 0.0), (u, 0.0), (whirl, flow), (whirl, 0.0)
    no_whirl, radial = abs(whirl) < 1e-6, abs(whirl - u) < 1e-6
    canvas.arrow(Pen(width=0.45), origin, tip)
    canvas.arrow(_ABSOLUTE, origin, apex)
    canvas.arrow(_RELATIVE, tip, apex)
    base = data.label(slot["u"], slot["Vu"]) if radial else data.label(slot["u"])
    canvas.label(base, placing.along(origin, tip, -1, both=False))
    absolute = data.label(slot["V"], slot["Vf"]) if no_whirl else data.label(slot["V"])
    canvas.label(absolute, placing.along(origin, apex, both=whirl < 0), colour=pens.BLUE)
    relative = data.label(slot["Vr"], slot["Vf"]) if radial else data.label(slot["Vr"])
    spots: Iterable[Spot] = placing.along(tip, apex, -1, both=whirl > u)
    canvas.label(relative, chain(spots, [(*apex, 0.71, 0.71)]), colour=pens.RED)
    beta, alpha = math.atan2(flow, u - whirl), math.atan2(flow, whirl)
    label = data.label(slot["beta"])
    # Beyond the upright, the label would seem to name another angle.
    room = u - whirl - 1 if whirl < u else u
    canvas.angle(tip, math.pi, math.pi - beta, _radius(beta, u, shape), label, room)
    if no_whirl:
        side = min(2.2, flow / 3, u / 3)
        canvas.line(pens.THIN, (0, side), (side, side), (side, 0))
    else:
        room = whirl - 1 if whirl > 0 else u
        canvas.angle(origin, 0, alpha, _radius(alpha, u, shape), data.label(slot["alpha"]), room)
    if not (no_whirl or radial):
        nearest = min(max(whirl, 0), u)
        canvas.line(pens.GUIDE, apex, foot, (nearest, 0))
        side = 1 if whirl < 0 or u / 2 < whirl < u else -1
        spots = chain(placing.along(foot, apex, side), [(whirl, flow + 0.6, *placing.UP)])
        canvas.label(data.label(slot["Vf"]), spots)
        for x in (0, whirl):
            canvas.line(pens.THIN, (x, -5.3), (x, -7.5))
        canvas.dimension((0, -6.4), (whirl, -6.4), data.label(slot["Vu"]), -1 if whirl > 0 else 1)
    return canvas.panel(data.locale.text(_TITLES[end]), (u / 2, 0 if to_scale else -11))


def _radius(angle: float, base: float, shape: _Shape) -> float:
    """A narrow angle needs a longer arm for its arc to show."""
    return min(max(5.0, 3.5 / angle), 0.42 * base, 0.6 * shape.flow / math.sin(angle))


KIND = FigureKind(
    _draw,
    slots={
        "u": FigureSlot(Message("quantity-blade-speed"), "u", "m/s"),
        "Vf": FigureSlot(Message("quantity-flow-velocity"), "V_{f}", "m/s"),
        "u1": FigureSlot(Message("quantity-inlet-blade-speed"), "u_{1}", "m/s"),
        "V1": FigureSlot(Message("quantity-inlet-absolute-velocity"), "V_{1}", "m/s"),
        "Vr1": FigureSlot(Message("quantity-inlet-relative-velocity"), "V_{r1}", "m/s"),
        "Vf1": FigureSlot(Message("quantity-inlet-flow-velocity"), "V_{f1}", "m/s"),
        "Vu1": FigureSlot(Message("quantity-inlet-whirl-velocity"), "V_{u1}", "m/s"),
        "alpha1": FigureSlot(Message("quantity-inlet-flow-angle"), r"\alpha_{1}", "deg"),
        "beta1": FigureSlot(Message("quantity-inlet-blade-angle"), r"\beta_{1}", "deg"),
        "u2": FigureSlot(Message("quantity-outlet-blade-speed"), "u_{2}", "m/s"),
        "V2": FigureSlot(Message("quantity-outlet-absolute-velocity"), "V_{2}", "m/s"),
        "Vr2": FigureSlot(Message("quantity-outlet-relative-velocity"), "V_{r2}", "m/s"),
        "Vf2": FigureSlot(Message("quantity-outlet-flow-velocity"), "V_{f2}", "m/s"),
        "Vu2": FigureSlot(Message("quantity-outlet-whirl-velocity"), "V_{u2}", "m/s"),
        "alpha2": FigureSlot(Message("quantity-outlet-flow-angle"), r"\alpha_{2}", "deg"),
        "beta2": FigureSlot(Message("quantity-outlet-blade-angle"), r"\beta_{2}", "deg"),
    },
    options={"at": ("auto", "inlet", "outlet", "both"), "blades": tuple(_SCHEMATIC_ANGLES)},
)
