"""Labels on an answer: its own symbol, as in `Q = 8.25 L/s`, and those that its quantity lists."""

import contextlib
import re
from fractions import Fraction

from msgspec.structs import replace

from generator.errors import InputError
from generator.markup.plain import plain_maths
from generator.model.quantities import Quantity
from generator.units.table import UnitTable
from generator.units.unit import Unit
from grader.parse.errors import UnreadableError
from grader.parse.qualifiers import reference_named
from grader.parse.units import read_unit


def without_label(typed: str, quantity: Quantity) -> str:
    """The answer without its `Q =`, where that names the quantity that is asked for."""
    label, equals, rest = typed.partition("=")
    if not equals:
        return typed
    own = (quantity.name, plain_maths(quantity.symbol))
    bare, *wanted = (re.sub(r"[\s_,{}]", "", text).lower() for text in (label, *own))
    return rest if bare and any(each.startswith(bare) for each in wanted) else typed


def label_as_unit(text: str, quantity: Quantity, table: UnitTable) -> Unit | None:
    """The unit that the text stands for, if it is one of the quantity's labels.

    A label stands for the quantity's own unit. One that is itself a unit may be respelt or
    converted: with the label m^3/day on a volume in m³, `L/day` is a litre.
    """
    for label in quantity.labels:
        if reference_named(label):
            continue
        with contextlib.suppress(InputError, UnreadableError):
            listed = table.parse(label)
            if (typed := read_unit(text, listed, table)).fits(listed):
                scale = quantity.unit.scale * typed.convert(Fraction(1), listed)
                return replace(quantity.unit, text=text, shown=typed.shown, scale=scale)
        if text.casefold().removesuffix("s") == label.casefold().removesuffix("s"):
            return replace(quantity.unit, text=text, shown=label)
    return None
