"""The mistakes that any problem invites, whatever its laws."""

from collections.abc import Iterator
from math import tau
from typing import NamedTuple

from generator.language.message import Message
from generator.markup.inline import Maths
from generator.model.quantities import Quantity
from generator.model.variant import Variant
from generator.units.unit import Unit


class Slip(NamedTuple):
    name: str
    """What a result's `mistake` says. Programs and stored progress rely on it."""
    feedback: Message


WRONG_SIGN = Slip("wrong sign", Message("slip-sign"))
POWER_OF_TEN = Slip("power of ten", Message("slip-power-of-ten"))
_RPM = Slip("rpm used as rev/s", Message("slip-rpm"))
_RADIANS = Slip("rad/s used as rev/s", Message("slip-radians", factor=Maths(r"2\pi")))
_DEGREES = Slip("degrees used as radians", Message("slip-calculator-mode"))
_PERCENT = Slip("percentage used as a fraction", Message("slip-percentage"))
_UNCONVERTED = "unit not converted"


def in_data(variant: Variant) -> Iterator[tuple[Slip, dict[str, float]]]:
    """Each given used as printed, without conversion: alone, and with all those in its unit.

    Each slip comes with the givens as the student took them.
    """
    groups: dict[Unit, dict[str, float]] = {}
    for name, datum in variant.drawn.given.items():
        if datum.unit.scale != 1 or datum.unit.offset:
            groups.setdefault(datum.unit, {})[name] = float(datum.value)
    for unit, printed in groups.items():
        slip = Slip(_UNCONVERTED, Message("slip-data-not-converted", unit=unit.shown))
        if unit.turns and not unit.is_angle:
            slip = _RPM
            yield _RADIANS, {name: tau * variant.drawn.values[name] for name in printed}
        elif unit.is_angle:
            slip = _DEGREES
        elif unit.shown == "%":
            slip = _PERCENT
        yield slip, printed
        if len(printed) > 1:
            yield from ((slip, {name: value}) for name, value in printed.items())


def in_answer(value: float, quantity: Quantity, box: Unit) -> Iterator[tuple[Slip, float]]:
    """Slips in writing down `value`, which is in SI, each with what it puts in the box."""
    stated = quantity.from_si(value, box)
    if box.is_angle and not box.turns:
        if box.scale != 1:
            yield Slip("radians given for degrees", Message("slip-asked-in-degrees")), value
        else:
            slip = Slip("degrees given for radians", Message("slip-asked-in-radians"))
            yield slip, value * 360 / tau
    elif box.turns:
        feedback = Message("slip-speed-asked-in", unit=box.shown)
        yield Slip("rev/s given for rpm", feedback), value
        yield Slip("rad/s given for rpm", feedback), value * tau
    else:
        yield Slip(_UNCONVERTED, Message("slip-answer-not-converted", unit=box.shown)), value
    yield WRONG_SIGN, -stated
    for power in (*range(-12, 0), *range(1, 13)):
        yield POWER_OF_TEN, stated * 10.0**power
