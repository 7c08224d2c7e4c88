"""An amount in two or three falling units, as in `1 h 30 min` and `5 ft 3 in`."""

import itertools
import re
from fractions import Fraction

from generator.units.table import standard
from grader.parse.numerals import NUMERAL, read_numeral

_FAMILIES = (("day", "h", "min", "s"), ("mi", "yd", "ft", "in"), ("stone", "lb", "oz"))
_WORD = r"[A-Za-z]+|['\"]"
_PIECE = re.compile(rf"([0-9]+(?:[.,][0-9]+)?) ?({_WORD})")
_MIXED = re.compile(rf"-?(?:[0-9]+ ?(?:{_WORD})(?:,? (?:and )?)?){{1,3}}{_PIECE.pattern}")


def read_mixed(text: str, decimal: str) -> tuple[Fraction, str] | None:
    """The total in the last and smallest unit. None for any other kind of answer."""
    if not _MIXED.fullmatch(text) or re.search(r" [A-Za-z]+[0-9]", text):  # 2 ft2 in is a volume
        return None
    pieces = _PIECE.findall(text)
    units = [unit for _, word in pieces if (unit := standard().find(word.lower()))]
    symbols = tuple(unit.text for unit in units)
    if not any(symbols in itertools.combinations(each, len(pieces)) for each in _FAMILIES):
        return None
    total = Fraction(0)
    for (written, _), unit in zip(pieces, units, strict=True):
        numeral = NUMERAL.fullmatch(written)
        assert numeral is not None
        total += unit.convert(Fraction(read_numeral(numeral, decimal).text), units[-1])
    return -total if text.startswith("-") else total, symbols[-1]
