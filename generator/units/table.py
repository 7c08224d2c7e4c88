"""The table of units, and the exact reading of a unit as an author writes it."""

import re
import tomllib
import unicodedata
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, SupportsIndex

from msgspec.structs import replace

from generator.decimals import FROM_SUPERSCRIPT, SUPERSCRIPT, SUPERSCRIPT_RUN
from generator.errors import InputError, did_you_mean
from generator.language.message import Message, one_of
from generator.units import grammar
from generator.units.unit import BASES, NO_DIMENSION, ONE, PI, Unit, combine

Powers = Sequence[tuple[Unit, Fraction]]
_SAME = str.maketrans({"μ": "u", "−": "-", "–": "-", "⋅": "·", "∙": "·", "•": "·", "×": "*"})


class UnitTable:
    def __init__(self) -> None:
        self.symbols: dict[str, Unit] = {}
        self.names: dict[str, Unit] = {}
        """Spelt-out names, in lower case and the singular."""
        self.second_meanings: dict[str, str] = {}
        """For a symbol, another that a student may mean by it."""
        self.compound_meanings: dict[str, str] = {}
        """The same, but only where the symbol is part of a compound unit."""
        self.length_meanings: dict[str, str] = {}
        """The same, but only in a pressure or a torque that is written with one length."""
        self.recased: set[str] = set()
        """Symbols so rare that a student more likely meant their capital."""
        self.prefixes: dict[str, str] = {}
        """Each prefix by its spelt-out name."""
        self.ambiguous: dict[str, list[str]] = {}
        """Words that are refused for having several sizes, with the units to write instead."""
        self.own_units: tuple[Unit, ...] | None = None
        """The units that `table_with` makes this table from. None if it was made in another way."""

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """The thousands of standard units are not copied, since every process has them."""
        if self.own_units is None:
            return super().__reduce_ex__(protocol)
        return table_with, (self.own_units,)

    def find(self, word: str) -> Unit | None:
        """The unit that the word is, letter for letter or by name."""
        if word.isdigit():
            return replace(ONE, shown=word, scale=Fraction(word))
        name = word.lower().replace("_", " ")
        return (
            self.symbols.get(word) or self.names.get(name) or self.names.get(name.removesuffix("s"))
        )

    def tidy(self, text: str) -> str:
        """The text with look-alike characters unified, and phrases turned into symbols."""
        text = SUPERSCRIPT_RUN.sub(lambda m: f"^{m[0].translate(FROM_SUPERSCRIPT)} ", text)
        text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
        text = " ".join(text.translate(_SAME).split())
        return self._phrases.sub(self._symbol_of_phrase, text).strip()

    def _symbol_of_phrase(self, match: re.Match[str]) -> str:
        return self.names[re.sub(" ?/ ?", "/", match[1].lower().replace("-", " "))].text

    @cached_property
    def _phrases(self) -> re.Pattern[str]:
        phrases = sorted((n for n in self.names if re.search("[ ./]", n)), key=len, reverse=True)
        choices = "|".join(re.escape(phrase).replace(r"\ ", "[ -]") for phrase in phrases)
        choices = choices.replace("/", " ?/ ?")
        return re.compile(rf"(?<![^\W\d])({choices})s?(?![^\W\d])", re.IGNORECASE | re.ASCII)

    def parse(self, text: str) -> Unit:
        """The unit as an author writes it, where every word has one meaning."""
        return _parse(self, text)

    def get(self, word: str) -> Unit:
        if unit := self.find(word):
            return unit
        raise self.unknown(word)

    def unknown(self, word: str) -> InputError:
        if choices := self.ambiguous.get(word.lower().removesuffix("s")):
            return InputError(
                Message("unit-has-several-sizes", typed=word),
                Message("write-one-of-these-units", units=one_of(choices)),
            )
        mend = did_you_mean(word, [*self.names, *self.symbols]) or Message("check-its-spelling")
        return InputError(Message("unknown-unit", typed=word), mend)

    def extended(self, units: tuple[Unit, ...]) -> "UnitTable":
        """A table that also holds an author's own units."""
        table = UnitTable()
        table.symbols = self.symbols | {unit.text: unit for unit in units}
        table.names = {unit.text.lower(): unit for unit in units if len(unit.text) > 3} | self.names
        table.second_meanings = self.second_meanings
        table.compound_meanings = self.compound_meanings
        table.length_meanings = self.length_meanings
        table.recased, table.prefixes = self.recased, self.prefixes
        table.ambiguous = self.ambiguous
        if self.own_units == ():
            table.own_units = units
        return table

    def define(self, symbol: str, entry: Mapping[str, Any], prefixes: Mapping[str, Any]) -> None:
        """Add one entry of `units.toml`."""
        if entry.get("base"):
            unit = replace(ONE, dimension=tuple(int(base == symbol) for base in BASES))
        else:
            number, _, rest = entry["is"].partition(" ")
            unit = _product_of_words(self, rest, rest) if rest else ONE
            factor = PI / int(number[3:]) if number.startswith("pi/") else Fraction(number)
            unit = replace(unit, scale=unit.scale * factor)
        unit = replace(
            unit,
            text=symbol,
            shown=entry.get("shown", symbol),
            turns=entry.get("turns", unit.turns),
            radians=entry.get("radians", unit.radians),
            offset=Fraction(entry["zero"]) if "zero" in entry else None,
            difference=entry.get("difference", False),
        )
        spellings, names = [symbol, *entry.get("symbols", ())], entry.get("names", [])
        self.symbols.update(dict.fromkeys(spellings, unit))
        self.names.update(dict.fromkeys(names, unit))
        if entry.get("prefixes"):
            self._define_prefixed(unit, spellings, names, prefixes)
        if entry.get("recased"):
            self.recased.add(symbol)
        if "or" in entry:
            self.second_meanings[symbol] = entry["or"]
        if "or_in_compound" in entry:
            self.compound_meanings[symbol] = entry["or_in_compound"]
        if "or_with_length" in entry:
            self.length_meanings[symbol] = entry["or_with_length"]

    def _define_prefixed(
        self, unit: Unit, spellings: list[str], names: list[str], prefixes: Mapping[str, Any]
    ) -> None:
        for prefix, (power, spelt) in prefixes.items():
            shown = prefix.replace("u", "µ") + unit.shown
            scale = unit.scale * Fraction(10) ** power
            scaled = replace(unit, text=prefix + unit.text, shown=shown, scale=scale)
            for spelling in spellings:
                self.symbols.setdefault(prefix + spelling, scaled)
            self.names.update({spelt + name: scaled for name in names if " " not in name})


@lru_cache(maxsize=2048)
def _parse(table: UnitTable, text: str) -> Unit:
    if text.strip() in ("", "dimensionless"):
        return ONE
    return _product_of_words(table, text.strip(), table.tidy(text))


def _product_of_words(table: UnitTable, text: str, tidied: str) -> Unit:
    return product(text, [(table.get(word), power) for word, power in grammar.factors(tidied)])


def product(text: str, powers: Powers) -> Unit:
    """The unit made of these. A temperature keeps its zero only when it stands alone."""
    if len(powers) == 1 and powers[0][1] == 1:
        return replace(powers[0][0], text=text)
    scale, dimension, turns, radians = Fraction(1), NO_DIMENSION, 0, 0
    for unit, power in powers:
        scale *= Fraction(unit.scale**power)
        dimension = combine(dimension, unit.dimension, float(power))
        turns += int(unit.turns * power)
        radians += int(unit.radians * power)
    shown = written([(unit.shown, power) for unit, power in powers if unit.shown != "1"])
    return Unit(text, shown, scale, dimension, turns, radians)


def written(powers: Sequence[tuple[str, Fraction]]) -> str:
    """The words and their powers as they are printed, as in `W/(m²·K)`."""

    def raised(word: str, power: Fraction) -> str:
        if power.denominator != 1:
            return f"{word}^({power})"
        return word if power == 1 else word + str(power).translate(SUPERSCRIPT)

    above = "·".join(raised(word, power) for word, power in powers if power > 0)
    below = "·".join(raised(word, -power) for word, power in powers if power < 0)
    if not below:
        return above
    return f"{above or 1}/" + (f"({below})" if "·" in below else below)


@cache
def standard() -> UnitTable:
    data = tomllib.loads(Path(__file__).with_name("units.toml").read_text(encoding="utf-8"))
    table = UnitTable()
    for symbol, entry in data["units"].items():
        prefixes = {p: v for p, v in data["prefixes"].items() if p + symbol not in data["never"]}
        table.define(symbol, entry, prefixes)
    table.own_units = ()
    table.ambiguous = data["ambiguous"]
    table.prefixes = {spelt: prefix for prefix, (_, spelt) in data["prefixes"].items()}
    return table


@lru_cache(maxsize=64)
def table_with(own: tuple[Unit, ...]) -> UnitTable:
    return standard().extended(own) if own else standard()
