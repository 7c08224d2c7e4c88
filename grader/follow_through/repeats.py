"""An answer that is only a number from the paper, or from another box, took no working."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from generator.model.fields import NumberBox
from generator.model.quantities import Values
from generator.units.unit import Unit
from grader.compare.numbers import Answer
from grader.context import MarkingContext

_WORKED_FIGURES = 3


class Repeat(NamedTuple):
    source: str
    """The quantity whose number it is."""
    is_mere: bool
    """False if it has three figures and is another kind of quantity, as 15.6° is to 15.6 m/s."""

    def is_worked_out(self, quantity: str, values: Mapping[str, float]) -> bool:
        """Whether the working behind these values itself makes the two quantities equal."""
        return math.isclose(values[quantity], values.get(self.source, math.nan), rel_tol=1e-6)


def repeat_in(
    answer: Answer, key: NumberBox, context: MarkingContext, true: Values
) -> Repeat | None:
    """Two quantities whose true values are equal are no repeat of each other."""
    quantity = context.variant.template.quantities[key.quantity]
    typed, figures = float(answer.amount.value), answer.amount.figures
    own = quantity.to_si(answer.values[0], key.unit)
    found = None
    for name, printed, unit, value in _numbers_in_sight(context):
        same_kind = unit.fits(key.unit)
        if same_kind and math.isclose(true[name], true[key.quantity], rel_tol=0.01):
            continue
        if same_kind and math.isclose(own, value):
            return Repeat(name, is_mere=True)
        if math.isclose(typed, printed):
            found = Repeat(name, figures is not None and figures.start < _WORKED_FIGURES)
    return found


def _numbers_in_sight(context: MarkingContext) -> Iterator[tuple[str, float, Unit, float]]:
    """Each one's quantity, its digits, its unit, and its value in SI."""
    variant = context.variant
    for name, datum in variant.drawn.given.items():
        yield name, float(datum.value), datum.unit, variant.drawn.values[name]
    for each in context.findings:
        if each.typed is not None and each.value is not None:
            unit = variant.template.quantities[each.quantity].unit
            yield each.quantity, each.typed, unit, each.value
