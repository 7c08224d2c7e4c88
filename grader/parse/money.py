"""The words of finance: a currency, and the period of a rate, as in `15 % p.a.`."""

import re

from generator.model.quantities import Quantity
from generator.units.table import UnitTable
from generator.units.unit import Unit

_CODES = (
    "USD|EUR|GBP|JPY|CNY|RMB|INR|CAD|AUD|NZD|CHF|SEK|NOK|DKK|PLN|CZK|HUF|RUB|TRY|BRL|MXN|ZAR|NGN"
    "|KES|EGP|AED|SAR|PKR|BDT|LKR|IDR|MYR|PHP|SGD|HKD|THB|VND|KRW"
)
_NAME = re.compile(rf"{_CODES}|(?:US )?dollars?|euros?|rupees?|pesos?|yen|yuan", re.IGNORECASE)
_SIGN = re.compile(r"(?:^|(?<=^-))(?:(?:US|NZ|HK|[ACRS])\$|[$€£₹¥₦₱]|Rs\.?) ?| ?[$€£₹¥₦₱]$")
_LEADING_CODE = re.compile(rf"({_CODES}) ?(-?[0-9].*)")
_PER_ANNUM = re.compile(
    r"(.*?) ?(?:(?<![^\W\d])(?:p\. ?a\.?|per annum|annually|yearly|a year)|(?<=%) ?pa)",
    re.IGNORECASE,
)
_PERIODS = {
    "year": "years?|yr|y|yearly|annual|annually|annum",
    "quarter": "quarters?|quarterly",
    "month": "months?|monthly",
    "week": "weeks?|weekly",
    "day": "days?|daily",
}
_RATE = re.compile(r"(%|per ?cent|pct|1|) ?(?:/|per ) ?([a-z]+)\.?", re.IGNORECASE)


def without_currency_sign(text: str) -> str:
    """A leading code, as in `USD 5`, is put after the number, where a unit stands."""
    if leading := _LEADING_CODE.fullmatch(text):
        return f"{leading[2]} {leading[1]}"
    return _SIGN.sub("", text)


def unit_of_number(unit: str, box: Unit, table: UnitTable, quantity: Quantity | None) -> str:
    """The unit typed in a box for a pure number, less any currency or period that it may carry.

    A currency that the author has defined, or listed as a label, is left to be read as that.
    """
    labels = quantity.labels if quantity else ()
    if unit in labels or table.find(unit):
        return unit
    if box.scale == 1 and _NAME.fullmatch(unit) and not any(map(_NAME.fullmatch, labels)):
        return ""
    return _without_period(unit, quantity, is_percentage=box.shown == "%")


def with_year_as_unit(unit: str) -> str:
    """`%/year` for `% p.a.`, whose letters must not be taken for poises and amperes."""
    match = _PER_ANNUM.fullmatch(unit)
    return f"{match[1] or 1}/year" if match else unit


def _without_period(unit: str, quantity: Quantity | None, is_percentage: bool) -> str:
    """The unit of a rate less its `per year`, if that is the period of the quantity.

    The period is the first that the quantity's meaning names, or else a year.
    """
    rate = _RATE.fullmatch(with_year_as_unit(unit))
    if rate is None:
        return unit
    percent = rate[1].removeprefix("1")
    own = _period_in(quantity.meaning if quantity else "") or "year"
    return percent if (percent or is_percentage) and _period_in(rate[2]) == own else unit


def _period_in(text: str) -> str | None:
    for word in re.findall(r"\w+", text.lower()):
        for period, words in _PERIODS.items():
            if re.fullmatch(words, word):
                return period
    return None
