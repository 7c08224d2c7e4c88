"""A unit as a student types it.

A word can have several readings: `Nm`, `KW`, `ms-1`, `C`. The plainest reading with the dimension
that the box asks for is taken. Two equally plain readings of different sizes make it unreadable.
"""

import contextlib
import itertools
import math
import re
from collections import defaultdict
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from generator.language.message import Message, one_of
from generator.units import grammar
from generator.units.grammar import Factor
from generator.units.table import UnitTable, product
from generator.units.unit import Unit
from grader.parse.characters import for_student
from grader.parse.errors import UnreadableError

MAX_LENGTH = 60
_MAX_COMBINATIONS = 400
_MAX_RUN = 6
"""The longest word that may be three units run together."""
_EXACT, _SECOND_MEANING, _RECASED, _SPLIT, _RECASED_SYMBOL = 0, 1, 4, 16, 64
"""The cost of each way of reading a word. The plainest reading is the one that costs least."""


class _Reading(NamedTuple):
    cost: int
    powers: tuple[tuple[Unit, Fraction], ...]


@lru_cache(maxsize=4096)
def read_unit(text: str, wanted: Unit, table: UnitTable) -> Unit:
    """The unit meant. It may not fit `wanted`, in which case the answer is simply wrong."""
    if len(text) > MAX_LENGTH:
        raise UnreadableError(Message("unit-too-long"))
    with for_student():
        tidied = table.tidy(text.replace("[", "(").replace("]", ")")).removesuffix(".")
        if wanted.shown in ("°C", "°F") and table.find(tidied) is table.symbols["deg"]:
            return wanted
        texts = dict.fromkeys((joined(tidied, table), tidied))
        found = (tuple(grammar.factors(each, loose)) for each in texts for loose in (True, False))
        groupings = list(dict.fromkeys(found))
        for factor in groupings[0]:
            if not _readings(factor, False, {}, table):
                raise table.unknown(factor.word)
        plainest: _Reading | None = None
        fitting: list[tuple[int, Unit]] = []
        for extra, factors in enumerate(groupings):
            alone = len(factors) == 1 and factors[0].power == 1
            second = _second_meanings(factors, alone, wanted, table)
            options = [_readings(factor, alone, second, table) for factor in factors]
            if not _ignores_case(text, factors, table):
                options = [[r for r in each if r.cost != _RECASED_SYMBOL] for each in options]
            if not all(options):
                continue
            if math.prod(map(len, options)) > _MAX_COMBINATIONS:
                options = [each[:1] for each in options]
            for choice in itertools.product(*options):
                powers = tuple(pair for reading in choice for pair in reading.powers)
                reading = _Reading(extra + sum(reading.cost for reading in choice), powers)
                plainest = reading if plainest is None or reading.cost < plainest.cost else plainest
                if _may_fit(powers, wanted) and (unit := product(text, powers)).fits(wanted):
                    fitting.append((reading.cost, unit))
        if fitting:
            return _checked_size(_only_plainest(text, fitting))
        for factor in groupings[0]:  # A word that merely splits into units is likely a typo.
            if not (table.find(factor.word) or _recased(factor.word, table)):
                raise table.unknown(factor.word)
        assert plainest is not None
        return product(text, plainest.powers)


def joined(text: str, table: UnitTable) -> str:
    """Joins to its unit each prefix that stands apart or is spelt out: `k W`, `microA`."""

    def join(match: re.Match[str]) -> str:
        head, unit = match[1] or match[2], table.find(match[3])
        prefix = {"k": "k", "u": "u", "mu": "u", **table.prefixes}[head.lower()]
        if unit is None or table.find(match[0]) or prefix + unit.text not in table.symbols:
            return match[0]
        return prefix + unit.text

    spelt = "|".join(table.prefixes)
    return re.sub(rf"\b(?:((?ai:{spelt})|mu)[ *-]?|([ku])[ *])([^\W\d]+)", join, text)


def _checked_size(unit: Unit) -> Unit:
    if not 1e-100 < unit.scale < 1e100:
        raise UnreadableError(Message("unit-too-large-or-small"))
    return unit


def is_miscased(unit: Unit, wanted: Unit, table: UnitTable) -> bool:
    """Whether a real unit such as `M` differs only in letter case from one that fits."""
    if any(other.fits(wanted) for other in _recased(unit.text, table)):
        return True
    for text in (unit.text.upper(), unit.text.lower()):
        with contextlib.suppress(UnreadableError):
            if read_unit(text, wanted, table).fits(wanted):
                return True
    return False


def bare_prefix(text: str, table: UnitTable) -> Fraction | None:
    """The factor of a prefix that stands with no unit, as in `4.7k`. None for any other text."""
    prefix = {"K": "k", "μ": "u"}.get(text, text)
    return table.symbols[f"{prefix}W"].scale if prefix in table.prefixes.values() else None


def _may_fit(powers: tuple[tuple[Unit, Fraction], ...], wanted: Unit) -> bool:
    """A quick test of the dimension, which saves working out the exact scale of most readings."""
    floats = [(unit.dimension, float(power)) for unit, power in powers]
    return all(
        abs(sum(dimension[i] * power for dimension, power in floats) - target) < 1e-6
        for i, target in enumerate(wanted.dimension)
    )


def _only_plainest(text: str, fitting: list[tuple[int, Unit]]) -> Unit:
    least = min(cost for cost, _ in fitting)
    best = {(u.scale, u.turns, u.offset): u for cost, u in reversed(fitting) if cost == least}
    if len(best) > 1:
        choices = one_of(sorted(unit.shown for unit in best.values())[:4])
        raise UnreadableError(Message("unit-has-several-readings", typed=text, units=choices))
    return next(iter(best.values()))


def _second_meanings(
    factors: tuple[Factor, ...], alone: bool, wanted: Unit, table: UnitTable
) -> dict[str, str]:
    if alone:
        return table.second_meanings
    meanings = table.second_meanings | table.compound_meanings
    if len(factors) == 2 and any(wanted.fits(table.symbols[each]) for each in ("Pa", "Nm")):
        return meanings | table.length_meanings
    return meanings


def _ignores_case(text: str, factors: tuple[Factor, ...], table: UnitTable) -> bool:
    """Whether a compound is all in one case, as `M/S` and `KN*M` are.

    A plain product of real units is taken as typed, so `N*M` is a newton times a molar.
    """
    is_real = len(factors) > 1 and all(power == 1 and table.find(word) for word, power in factors)
    return (text.isupper() or text.islower()) and not is_real


def _readings(
    factor: Factor, alone: bool, second: dict[str, str], table: UnitTable
) -> list[_Reading]:
    word, power = factor
    exact = table.find(word)
    found = [(_EXACT, exact)] if exact else []
    if exact and exact.text in second:
        found.append((_SECOND_MEANING, table.symbols[second[exact.text]]))
    # A real unit is never taken for another, except in a compound that is all in one case.
    if not (exact and alone) or word in table.recased:
        for unit in _recased(word, table):
            found.append((_RECASED_SYMBOL if exact else _RECASED, unit))
            if unit.text in second:
                found.append((_RECASED + _SECOND_MEANING, table.symbols[second[unit.text]]))
    readings = [_Reading(cost, ((unit, power),)) for cost, unit in found]
    if not ((exact and alone) or word.isdigit()):
        readings += _splits(word, power, table)
    return sorted(readings, key=lambda reading: reading.cost)


def _splits(word: str, power: Fraction, table: UnitTable) -> list[_Reading]:
    """The word as units run together, as in `kgm`. In `ms-1` the power is the last unit's."""
    sides = (Fraction(-1), Fraction(1)) if power < 0 else (Fraction(1),)
    found = []
    may_be_three = len(word) <= _MAX_RUN and not table.find(word)
    most_pieces = 3 if may_be_three else 2
    for pieces in range(2, most_pieces + 1):
        for cuts in itertools.combinations(range(1, len(word)), pieces - 1):
            texts = [word[start:end] for start, end in itertools.pairwise((0, *cuts, None))]
            units = [unit for text in texts if (unit := table.find(text))]
            if len(units) == pieces:
                *firsts, last = units
                for side in sides:
                    powers = (*((first, side) for first in firsts), (last, power))
                    found.append(_Reading(_SPLIT * (pieces - 1), powers))
    return found


def _recased(word: str, table: UnitTable) -> list[Unit]:
    """Units that differ from the word in case alone.

    In mixed case the first letter is trusted: `Mpa` is MPa, but `mpa` may also be mPa.
    """
    folded = _by_lower_case(table)
    found = folded.get(word.lower(), {})
    if not found and len(word) > 2:  # kWs would be a product, but KGS and kms are plurals.
        found = folded.get(word.lower().removesuffix("s"), {})
    mixed = not (word.islower() or word.isupper())
    same_start = [unit for symbol, unit in found.items() if mixed and symbol[0] == word[0]]
    return [unit for unit in same_start or found.values() if unit is not table.find(word)]


@lru_cache(maxsize=64)
def _by_lower_case(table: UnitTable) -> dict[str, dict[str, Unit]]:
    found: defaultdict[str, dict[str, Unit]] = defaultdict(dict)
    for symbol, unit in table.symbols.items():
        found[symbol.lower()][symbol] = unit
    return dict(found)
