"""Numbers with units, ranges and tolerances, as an author writes them."""

import re
from decimal import Decimal

from generator.errors import InputError
from generator.model.quantities import Quantity
from generator.model.tolerance import Tolerance
from generator.source.entry import NUMBER
from generator.units.si import describe
from generator.units.table import UnitTable
from generator.units.unit import Unit

MAX_VALUES = 2000
_AMOUNT = re.compile(rf"({NUMBER})\s*(.*)")
_RANGE = re.compile(rf"({NUMBER})\s*(\S*?)\s+to\s+({NUMBER})\s*(.*?)(?:,?\s*step\s+(.*))?")
_LIST = re.compile(rf"((?:{NUMBER},\s+)*{NUMBER})\s*(.*)")
_NOT_DEGREES = {"C": "coulomb", "F": "farad"}
_FORMS = "Write '200 mm', '100 to 300 mm step 10' or '30, 36, 40 rpm', with a point for decimals."


def _tidy(text: str) -> str:
    return " ".join(text.replace("−", "-").split())


def amount(text: str, table: UnitTable) -> tuple[Decimal, Unit]:
    match = _AMOUNT.fullmatch(_tidy(text))
    if match and match[2].startswith(","):
        mend = "Write a point for decimals, as in 12.5 kW, and no separator between thousands."
        raise InputError(f"'{text}' is not a number with a unit", mend)
    if not match:
        raise InputError(f"'{text}' is not a number with a unit", "Write it as in 12.5 kW.")
    return Decimal(match[1]), table.parse(match[2])


def fitted(unit: Unit, quantity: Quantity) -> Unit:
    """`unit`, if the quantity can be stated in it."""
    if quantity.unit.difference and unit.is_temperature:
        return unit.as_difference()
    if not unit.fits(quantity.unit) or unit.difference != quantity.unit.difference:
        own = f"in {quantity.unit.text}" if quantity.unit.text else "a pure number"
        written = f"'{unit.text}' is {describe(unit.dimension)}" if unit.text else "it has no unit"
        mend = f"Use a unit of the same kind, or describe {quantity.name} under 'quantities'."
        if quantity.unit.is_temperature and unit.text in _NOT_DEGREES:
            written = f"'{unit.text}' is the {_NOT_DEGREES[unit.text]}"
            mend = f"Write deg{unit.text}."
        elif not unit.text:
            mend = f"Add its unit, or describe {quantity.name} under 'quantities'."
        raise InputError(f"{quantity.name} ({quantity.meaning}) is {own}, but {written}", mend)
    return unit


def values(text: str, table: UnitTable) -> tuple[tuple[Decimal, ...], Unit]:
    """The values of a range, of a list or of one fixed amount."""
    if match := _RANGE.fullmatch(_tidy(text)):
        unit = table.parse(match[4])
        step, step_unit = amount(match[5], table) if match[5] else (None, unit)
        if match[2] not in ("", unit.text) or step_unit.text not in ("", unit.text):
            raise InputError(f"'{text}' mixes units", "Use one unit for the ends and the step.")
        return _stepped(Decimal(match[1]), Decimal(match[3]), step), unit
    match = _LIST.fullmatch(_unit_once(_tidy(text)))
    if not match or "," in match[2] or re.match(r"-|\.\.|to\b", match[2]):
        raise InputError(f"'{text}' is not a value, a range or a list", _FORMS)
    return tuple(Decimal(part) for part in match[1].split(",")), table.parse(match[2])


def _unit_once(text: str) -> str:
    """`30 rpm, 36 rpm` is `30, 36 rpm`."""
    items = [_AMOUNT.fullmatch(item) for item in text.split(", ")]
    found = [item for item in items if item]
    if len(found) < len(items) or len({item[2] for item in found}) > 1 or len(found) == 1:
        return text
    return f"{', '.join(item[1] for item in found)} {found[0][2]}".strip()


def _stepped(low: Decimal, high: Decimal, step: Decimal | None) -> tuple[Decimal, ...]:
    if low >= high:
        raise InputError(f"the range {low} to {high} is empty", "Put the smaller end first.")
    padding = _padding([low, high] if step is None else [low, high, step])
    step = _round_step(low, high) if step is None else step
    if step <= 0 or (high - low) / step >= MAX_VALUES:
        raise InputError(
            f"a step of {step} does not suit the range {low} to {high}",
            f"Choose a positive step that gives at most {MAX_VALUES} values.",
        )
    found = [(low + i * step).normalize() for i in range(int((high - low) / step) + 1)]
    return tuple(found if padding is None else (value + padding for value in found))


def _padding(written: list[Decimal]) -> Decimal | None:
    """If the author wrote a trailing zero, the 0.00 whose addition gives a value those decimals."""
    if not any(re.search(r"\.[0-9]*0(E|$)", str(each)) for each in written):
        return None
    return 0 * sum(written, Decimal(0))


def _round_step(low: Decimal, high: Decimal) -> Decimal:
    """The largest step of 1, 2 or 5 that meets both ends and leaves eight steps or more."""
    span = high - low
    steps = (Decimal(d).scaleb(span.adjusted() - k) for k in range(1, 5) for d in (5, 2, 1))
    fitting = (s for s in steps if span / s >= 8 and (low / s).to_integral() == low / s)
    return next((s for s in fitting if span % s == 0), span / 10)


def tolerance(text: str, unit: Unit, table: UnitTable) -> Tolerance:
    """`2%` of the key, `3 sf`, or an amount such as `0.2` or `5 mm`."""
    tidied = _tidy(text).removeprefix("±").removeprefix("+/-").strip()
    if match := re.fullmatch(r"([1-9])\s*(?:s\.?f\.?|sig(?:nificant)? ?fig(?:ure)?s?)", tidied):
        return Tolerance("figures", Decimal(match[1]))
    size, own = amount(tidied, table)
    if size < 0 or (own.text not in ("", "%") and not own.fits(unit.as_difference())):
        raise InputError(
            f"'{text}' cannot be the tolerance of an answer in {unit.text or 'no unit'}",
            "Write a share such as 2%, an amount in the answer's unit, or figures such as 3 sf.",
        )
    if own.text == "%":
        return Tolerance("relative", size / 100)
    if own.text in ("", unit.text):
        return Tolerance("absolute", size)
    return Tolerance("absolute", Decimal(f"{own.restate(size, unit.as_difference()):.13g}"))
