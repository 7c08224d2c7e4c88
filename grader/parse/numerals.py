"""One written number: its decimal mark, its grouping and its significant figures."""

import re
from typing import NamedTuple

from grader.parse.errors import UnreadableError

_SPACED = r"[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9]))+"
_DIGITS = (
    rf"(?:{_SPACED}|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]+)*"
    r"(?:(?<=[.,][0-9]{3})(?: [0-9]{3}(?![0-9]))*(?: [0-9]{1,2}(?![0-9 ]*[/^*.,]))?)?"
    r"(?:(?<![.,])\.(?![.]))?"
)
NUMERAL = re.compile(rf"({_DIGITS})(?:[eE]([-+]?[0-9]+))?")
_LIST = re.compile(r"[(\[{][-+0-9. ]+,[-+0-9., ]+[)\]}]")
MAX_EXPONENT = 300


class Numeral(NamedTuple):
    text: str
    """As Python writes it."""
    figures: range
    """The counts of significant figures that it may have: 1200 has two, three or four."""


def read_numeral(match: re.Match[str], decimal: str) -> Numeral:
    whole, fraction = _split(match[1], decimal)
    exponent = int(match[2] or 0)
    if abs(exponent) > MAX_EXPONENT:
        raise UnreadableError(f"The power of ten in {match[0]} is too large.")
    text = (whole or "0") + (f".{fraction}" if fraction else "") + (f"e{exponent}" * bool(exponent))
    return Numeral(text, figures_of(whole, fraction))


def numeral_at(text: str, at: int, listed: bool) -> re.Match[str] | None:
    """With `listed`, a comma ends the number, as it does in `max(1,2)`."""
    comma = text.find(",", at) if listed else -1
    return NUMERAL.match(text, at, len(text) if comma < 0 else comma)


def figures_of(whole: str, fraction: str | None) -> range:
    digits = (whole + (fraction or "")).lstrip("0")
    if not digits:  # books differ on whether the first 0 of 0.00 counts
        places = len(fraction or "")
        return range(max(places, 1), places + 2)
    least = len(digits if fraction is not None else digits.rstrip("0"))
    return range(least, len(digits) + 1)


def refuse_a_list(text: str, decimal: str) -> None:
    """`[1,2]` is a pair or an interval, and must not pass for 1.2."""
    if "," in text and _LIST.fullmatch(text) and (decimal == "." or text[0] != "("):
        raise UnreadableError("This reads as a list. Give one answer, with no brackets round it.")


def _groups(text: str, mark: str) -> bool:
    """Whether `mark` groups these digits in thousands, or in lakhs and crores."""
    m = re.escape(mark)
    pattern = rf"[1-9][0-9]{{0,2}}(?:{m}[0-9]{{3}})+|[1-9][0-9]?(?:{m}[0-9]{{2}})+{m}[0-9]{{3}}"
    return re.fullmatch(pattern, text) is not None


def _split(written: str, decimal: str) -> tuple[str, str | None]:
    """The digits before and after the decimal mark. The other mark groups where it can."""
    if written.isdigit():
        return written, None
    other = "," if decimal == "." else "."
    if written.endswith(".") and "." in written[:-1]:
        raise _badly_marked(written)
    for point, grouping in ((decimal, other), (other, decimal)):
        whole, found, fraction = written.partition(point)
        fraction = fraction.replace(" ", "")
        plain = not whole or whole.isdigit()
        if not fraction.strip("0123456789") and (
            plain or any(_groups(whole, mark) for mark in (grouping, " ", "'"))
        ):
            return re.sub("[^0-9]", "", whole), fraction if found else None
    raise _badly_marked(written)


def _badly_marked(written: str) -> UnreadableError:
    return UnreadableError(
        f"The points and commas in {written} cannot be read. Use one decimal mark and no others."
    )
