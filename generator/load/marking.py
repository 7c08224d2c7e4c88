"""Reads what a part is worth, and how its numbers are marked."""

from generator.load import amounts
from generator.model.tolerance import Band, Marking, Tolerance
from generator.source.entry import Entry, Fields
from generator.units.table import UnitTable
from generator.units.unit import Unit


def read_marks(entry: Entry) -> float:
    return float(entry.number(0.01, 1000))


def read_marking(fields: Fields, unit: Unit, table: UnitTable) -> Marking:
    def tolerance(entry: Entry) -> Tolerance:
        return entry.read(lambda text: amounts.tolerance(text, unit, table))

    bands = [entry.fields(("within", "credit")) for entry in fields.listed("partial")]
    if "unit_penalty" in fields and not unit.text:
        raise fields["unit_penalty"].fault("this answer has no unit", "Remove 'unit_penalty'.")
    return Marking(
        fields.read("tolerance", tolerance, None),
        fields.read("sigfigs", lambda entry: entry.integer(1, 9), None),
        tuple(Band(tolerance(band["within"]), band["credit"].share()) for band in bands),
        fields.read("unit_penalty", Entry.share, None),
    )
