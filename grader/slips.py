"""The mistakes that any problem invites, whatever its laws."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import tau

from generator.model.template import Quantity
from generator.model.variant import Variant
from generator.units.unit import Unit

_RPM = ("rpm used as rev/s", "Turn rpm into revolutions per second before using it in a law.")
_RADIANS = ("rad/s used as rev/s", "Revolutions and radians differ by a factor of $2\\pi$.")
_DEGREES = ("degrees used as radians", "Check whether your calculator is set to degrees.")
_PERCENT = ("percentage used as a fraction", "Divide a percentage by 100 before using it in a law.")
_UNCONVERTED = "unit not converted"


@dataclass(frozen=True, slots=True)
class Slip:
    name: str
    feedback: str
    changes: dict[str, float]
    """The givens as the student took them."""


def in_data(variant: Variant) -> Iterator[Slip]:
    """Each given used as printed, without conversion: alone, and with all those in its unit."""
    groups: dict[Unit, dict[str, float]] = {}
    for name, datum in variant.drawn.given.items():
        if datum.unit.scale != 1 or datum.unit.offset:
            groups.setdefault(datum.unit, {})[name] = float(datum.value)
    for unit, raw in groups.items():
        name, feedback = _UNCONVERTED, f"Check that you converted the data in {unit.shown} to SI."
        if unit.turns and not unit.is_angle:
            name, feedback = _RPM
            yield Slip(*_RADIANS, {each: tau * variant.drawn.values[each] for each in raw})
        elif unit.is_angle:
            name, feedback = _DEGREES
        elif unit.shown == "%":
            name, feedback = _PERCENT
        yield Slip(name, feedback, raw)
        if len(raw) > 1:
            yield from (Slip(name, feedback, {each: value}) for each, value in raw.items())


def in_answer(value: float, quantity: Quantity, box: Unit) -> Iterator[tuple[str, str, float]]:
    """Slips in writing down `value`, which is in SI, each with what it puts in the box."""
    stated = quantity.from_si(value, box)
    if box.is_angle and not box.turns:
        if box.scale != 1:
            yield "radians given for degrees", "This angle is asked for in degrees.", value
        else:
            yield (
                "degrees given for radians",
                "This angle is asked for in radians.",
                value * 360 / tau,
            )
    elif box.turns:
        yield "rev/s given for rpm", f"This speed is asked for in {box.shown}.", value
        yield "rad/s given for rpm", f"This speed is asked for in {box.shown}.", value * tau
    else:
        yield _UNCONVERTED, f"Check that your answer is in {box.shown}.", value
    yield "wrong sign", "Check the sign.", -stated
    for power in (*range(-12, 0), *range(1, 13)):
        note = "Check your powers of ten and your unit conversions."
        yield "power of ten", note, stated * 10.0**power
