"""To and from the stored form of units, quantities and tolerances."""

from fractions import Fraction
from functools import lru_cache

from generator.model.quantities import Draw, Given, Quantity
from generator.model.tolerance import Band, Marking, Tolerance
from generator.units.unit import NO_DIMENSION, Unit
from problemsmith.records.schema import values as schema


def store_unit(unit: Unit) -> schema.Unit:
    return schema.Unit(
        text=unit.text,
        shown=unit.shown,
        scale=str(unit.scale),
        dimension=tuple(map(float, unit.dimension)),
        turns=unit.turns,
        radians=unit.radians,
        offset=None if unit.offset is None else str(unit.offset),
        difference=unit.difference,
    )


@lru_cache(maxsize=4096)
def load_unit(stored: schema.Unit) -> Unit:
    """A class's papers repeat a few units thousands of times, so equal units share one object."""
    later_bases = NO_DIMENSION[len(stored.dimension) :]
    return Unit(
        text=stored.text,
        shown=stored.shown,
        scale=_fraction(stored.scale),
        dimension=stored.dimension + later_bases,
        turns=stored.turns,
        radians=stored.radians,
        offset=None if stored.offset is None else _fraction(stored.offset),
        difference=stored.difference,
    )


def _fraction(text: str) -> Fraction:
    """`Fraction(text)` would also take `1e999999999`, and spend minutes on it."""
    numerator, _, denominator = text.partition("/")
    return Fraction(int(numerator), int(denominator or 1))


def store_quantity(quantity: Quantity) -> schema.Quantity:
    return schema.Quantity(
        name=quantity.name,
        meaning=quantity.meaning,
        symbol=quantity.symbol,
        unit=store_unit(quantity.unit),
        si=store_unit(quantity.si),
        signed=quantity.signed,
        whole=quantity.whole,
        most=quantity.most,
        labels=quantity.labels,
        direction=quantity.direction,
    )


def load_quantity(stored: schema.Quantity) -> Quantity:
    return Quantity(
        name=stored.name,
        meaning=stored.meaning,
        symbol=stored.symbol,
        unit=load_unit(stored.unit),
        si=load_unit(stored.si),
        signed=stored.signed,
        whole=stored.whole,
        most=stored.most,
        labels=stored.labels,
        direction=stored.direction,
    )


def store_draw(draw: Draw) -> schema.Draw:
    return schema.Draw(
        name=draw.name, unit=store_unit(draw.unit), values=draw.values, group=draw.group
    )


def load_draw(stored: schema.Draw) -> Draw:
    return Draw(
        name=stored.name, unit=load_unit(stored.unit), values=stored.values, group=stored.group
    )


def store_given(given: Given) -> schema.Given:
    return schema.Given(name=given.name, unit=store_unit(given.unit), figures=given.figures)


def load_given(stored: schema.Given) -> Given:
    return Given(name=stored.name, unit=load_unit(stored.unit), figures=stored.figures)


def store_tolerance(tolerance: Tolerance) -> schema.Tolerance:
    return schema.Tolerance(kind=tolerance.kind, amount=tolerance.amount)


def load_tolerance(stored: schema.Tolerance) -> Tolerance:
    return Tolerance(kind=stored.kind, amount=stored.amount)


def store_band(band: Band) -> schema.Band:
    return schema.Band(within=store_tolerance(band.within), credit=band.credit)


def load_band(stored: schema.Band) -> Band:
    return Band(within=load_tolerance(stored.within), credit=stored.credit)


def store_marking(marking: Marking) -> schema.Marking:
    return schema.Marking(
        tolerance=None if marking.tolerance is None else store_tolerance(marking.tolerance),
        sigfigs=marking.sigfigs,
        bands=tuple(map(store_band, marking.bands)),
        unit_penalty=marking.unit_penalty,
    )


def load_marking(stored: schema.Marking) -> Marking:
    return Marking(
        tolerance=None if stored.tolerance is None else load_tolerance(stored.tolerance),
        sigfigs=stored.sigfigs,
        bands=tuple(map(load_band, stored.bands)),
        unit_penalty=stored.unit_penalty,
    )
