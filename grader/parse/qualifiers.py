"""The words that may follow a unit without changing it: `abs`, `(g)`, `w.g.`, `rms`."""

import contextlib
import re
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from generator.model.quantities import Quantity
from generator.units.table import UnitTable, standard
from generator.units.unit import Unit
from grader.parse.errors import UnreadableError
from grader.parse.money import with_year_as_unit
from grader.parse.units import MAX_LENGTH, read_unit

Reference: TypeAlias = Literal["absolute", "gauge", "vacuum"]
"""What a pressure or a head is measured from, and in which direction."""


class QualifiedUnit(NamedTuple):
    unit: Unit
    reference: Reference | None = None


class _Qualifier(NamedTuple):
    pattern: re.Pattern[str]
    """Its first group is what comes before the qualifier."""
    kinds: tuple[str, ...]
    """A unit of each kind that it may follow."""
    reference: Reference | None = None
    of_water: bool = False


def _ending(words: str) -> re.Pattern[str]:
    """The words at the end: in brackets, set apart, or run on to the unit."""
    return re.compile(rf"(.+?)[ ,_-]*[(\[]?(?:{words})\.?[)\]]?", re.IGNORECASE)


def _in_brackets(letter: str) -> re.Pattern[str]:
    return re.compile(rf"(.+?) ?[(\[]{letter}[)\]]", re.IGNORECASE)


_PRESSURE, _PRESSURE_OR_HEAD = ("Pa",), ("Pa", "m")
_ATMOSPHERE = r"(?:the )?atm(?:ospher(?:e|ic))?"
_WORDS: dict[Reference, str] = {
    "absolute": "absolute|abs",
    "gauge": f"gauge|gage|guage|above {_ATMOSPHERE}",
    "vacuum": f"(?:of )?vacuum|vac|below {_ATMOSPHERE}",
}
_QUALIFIERS = (
    _Qualifier(
        _ending(r"(?:of )?water[ -](?:gauge|gage|column)|w\.? ?[gc]"), ("m",), of_water=True
    ),
    *(_Qualifier(_ending(words), _PRESSURE_OR_HEAD, name) for name, words in _WORDS.items()),
    _Qualifier(_in_brackets("a"), _PRESSURE_OR_HEAD, "absolute"),
    _Qualifier(_in_brackets("g"), _PRESSURE_OR_HEAD, "gauge"),
    # A lone letter follows only a pressure, so that `mg` and `mA` are never metres.
    _Qualifier(_ending("a"), _PRESSURE, "absolute"),
    _Qualifier(_ending("g"), _PRESSURE, "gauge"),
    _Qualifier(_ending("(?:of )?(?:head|liquid|fluid|oil)|pressure"), _PRESSURE_OR_HEAD),
    _Qualifier(_ending(r"r\.?m\.?s|a\.?c|d\.?c"), ("V", "A")),
    _Qualifier(_ending("a"), ("dB",)),
)
_MEANING = re.compile(r"(absolute|gauge|vacuum)(?: \w+)?? (?:pressure|head)\b", re.IGNORECASE)
_MOST_QUALIFIERS = 2


@lru_cache(maxsize=4096)
def read_qualified(text: str, wanted: Unit, table: UnitTable) -> QualifiedUnit:
    """The unit, less any qualifiers. Letters that can be a fitting unit are taken for that."""
    text = with_year_as_unit(text)
    stripped = _stripped(text, wanted, table, _MOST_QUALIFIERS)
    if stripped is None:
        return QualifiedUnit(read_unit(text, wanted, table))
    with contextlib.suppress(UnreadableError):
        if (whole := read_unit(text, wanted, table)).fits(wanted) or table.find(text):
            return QualifiedUnit(whole)
    return stripped


def _stripped(text: str, wanted: Unit, table: UnitTable, most: int) -> QualifiedUnit | None:
    if not most or len(text) > MAX_LENGTH:
        return None
    for qualifier in _QUALIFIERS:
        if not (match := qualifier.pattern.fullmatch(text)):
            continue
        inner = _before(match[1], qualifier, wanted, table, most)
        if inner is None or (inner.reference and qualifier.reference):
            continue
        return QualifiedUnit(inner.unit, qualifier.reference or inner.reference)
    return None


def _before(
    text: str, qualifier: _Qualifier, wanted: Unit, table: UnitTable, most: int
) -> QualifiedUnit | None:
    """The reading of what stands before the qualifier, if it is a unit that can take it."""
    kinds = [standard().symbols[symbol] for symbol in qualifier.kinds]
    for kind in (wanted, *kinds):
        with contextlib.suppress(UnreadableError):
            unit = read_unit(text, kind, table)
            if unit.fits(kind) and any(map(unit.fits, kinds)):
                if qualifier.of_water:
                    unit = read_unit(f"{unit.shown} of water", wanted, table)
                return QualifiedUnit(unit)
    inner = _stripped(text, wanted, table, most - 1)
    if inner and (qualifier.of_water or any(map(inner.unit.fits, kinds))):
        return inner
    return None


def reference_named(word: str) -> Reference | None:
    named = (name for name, words in _WORDS.items() if re.fullmatch(words, word, re.IGNORECASE))
    return next(named, None)


def reference_of(quantity: Quantity) -> Reference | None:
    """The one that its labels name, or else the one with which its meaning starts."""
    opening = _MEANING.match(quantity.meaning)
    words = (*quantity.labels, opening[1]) if opening else quantity.labels
    return next(filter(None, map(reference_named, words)), None)
