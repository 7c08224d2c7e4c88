"""Labels on an answer: its own symbol, as in `Q = 8.25 L/s`, and those that its quantity lists."""

import contextlib
import re
from fractions import Fraction

from msgspec.structs import replace

from generator.errors import InputError
from generator.language.message import Message
from generator.markup.plain import plain_maths
from generator.model.quantities import Quantity
from generator.units.table import UnitTable
from generator.units.unit import Unit
from grader.parse.errors import UnreadableError
from grader.parse.functions import SPELLINGS
from grader.parse.qualifiers import reference_named
from grader.parse.units import read_unit

_LABELLED = re.compile(r"([^=≈≃≅~:]*)(?:~=|[=≈≃≅~:])(.*)", re.DOTALL)
_BEFORE_A_NUMBER = re.compile(r"\s*(\S+)\s+([-−+]?[.,]?[0-9].*)", re.DOTALL)


def without_label(typed: str, quantity: Quantity) -> str:
    """The answer without its `Q =`, `Q ≈` or `|Q| =`, where that names the quantity asked for."""
    match = _LABELLED.fullmatch(typed)
    if match is None:
        return typed
    label = _bare(match[1])
    is_size = label.startswith("|") and label.endswith("|")
    name = label[1:-1] if is_size else label
    if not (name and any(each.startswith(name) for each in _own_names(quantity))):
        return typed
    if is_size and quantity.signed:
        raise UnreadableError(Message("give-value-with-sign"))
    return match[2]


def without_number_label(typed: str, quantity: Quantity) -> str:
    """Before a number, the quantity's whole name needs no sign after it, as in `pH 2.88`."""
    if typed[:1].isdigit():
        return typed
    match = _BEFORE_A_NUMBER.fullmatch(typed)
    is_a_word = match and match[1] not in (*SPELLINGS, "e", "pi", "π")
    if match and is_a_word and _bare(match[1]) in _own_names(quantity):
        return match[2]
    return without_label(typed, quantity)


def _own_names(quantity: Quantity) -> tuple[str, str]:
    return _bare(quantity.name), _bare(plain_maths(quantity.symbol))


def _bare(text: str) -> str:
    return re.sub(r"[\s_,{}]", "", text).lower()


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
