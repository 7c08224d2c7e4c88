"""A centrifugal pump between two tanks, above its supply or below it."""

import math

from generator.figures import pens, pipework
from generator.figures.canvas import Canvas
from generator.figures.data import FigureData
from generator.figures.kind import Drawing, FigureKind
from generator.figures.placing import DOWN, LEFT, RIGHT, UP
from generator.language.message import Message

_TOP = 36.0


def _draw(data: FigureData) -> Drawing:
    canvas = Canvas()
    flooded = data.option("suction") == "flooded" or (data.value("h_s") or 0) < 0
    level = 14.0 if flooded else -19.0
    pipework.tank(canvas, 0, 20 if flooded else 26, level, 19 if flooded else 12)
    pipework.tank(canvas, 70, 94, _TOP, 12)
    suction = ((19.5, 0.0), (50.0, 0.0)) if flooded else ((13.0, -25.0), (13.0, 0.0), (50.0, 0.0))
    pipework.pipes(canvas, suction, ((54.2, 0), (54.2, 28), (70.5, 28)))
    _pump(canvas)
    canvas.label(data.words(Message("figure-pump")), [(57, 2 if data.has("N") else 0, *RIGHT)])
    canvas.label(data.labels("N"), [(57, -2, *RIGHT)])
    canvas.label(data.words(Message("figure-delivery-tank")), [(82, _TOP + 3, *UP)])
    if flooded:
        canvas.label(data.words(Message("figure-supply-tank")), [(10, level + 3, *UP)])
        pipework.pipe_label(canvas, data, "suction", (20.5, -4.5))
    else:
        canvas.rectangle(pens.METAL, 10.2, -28.5, 15.8, -24.5)
        canvas.pointer(data.words(Message("figure-foot-valve")), (15.8, -26.5), (29, -26.5, *RIGHT))
        canvas.label(data.words(Message("figure-sump")), [(13, -31, *DOWN)])
        pipework.pipe_label(canvas, data, "suction", (15.5, -4.5))
    pipework.pipe_label(canvas, data, "delivery", (56.8, 19))
    canvas.arrow(pens.LEVEL, (32, 0), (39, 0))
    canvas.arrow(pens.LEVEL, (58, 28), (65, 28))
    canvas.label(data.labels("Q"), [(51.5, 28, *LEFT)])
    axis = (19.0 if flooded else 11.0, 0.0)
    pipework.heights(canvas, data, -5, (0, level), axis, (70, _TOP))
    description = [
        Message("alt-pump-below-supply") if flooded else Message("alt-pump-above-sump"),
        Message("alt-heads-from-centre-line"),
    ]
    return Drawing([canvas.panel()], description, False)


def _pump(canvas: Canvas) -> None:
    canvas.shape(pens.METAL, (47, -4), (45.5, -8), (54.5, -8), (53, -4))
    canvas.circle(pens.FULL, (50, 0), 6)
    for blade in range(6):
        turns = ((1.2 + i * 1.1, blade * math.pi / 3 - 0.3 * i) for i in range(4))
        canvas.line(pens.THIN, *((50 + r * math.cos(a), r * math.sin(a)) for r, a in turns))
    canvas.circle(pens.HOLLOW, (50, 0), 1.2)


KIND = FigureKind(_draw, slots=pipework.SLOTS, options={"suction": ("lift", "flooded")})
