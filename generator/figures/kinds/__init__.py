"""The kinds of figure, by the name that a template uses."""

from generator.figures.kinds import (
    crank_flow,
    indicator,
    installation,
    plot,
    pump_curves,
    reciprocating,
    triangles,
)

FIGURE_KINDS = {
    "velocity-triangles": triangles.KIND,
    "indicator-diagram": indicator.KIND,
    "crank-flow": crank_flow.KIND,
    "pump-curves": pump_curves.KIND,
    "installation": installation.KIND,
    "reciprocating-pump": reciprocating.KIND,
    "plot": plot.KIND,
}
