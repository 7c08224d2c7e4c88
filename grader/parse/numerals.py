"""One written number: its decimal mark, its grouping and its significant figures."""

import re
from typing import NamedTuple

from generator.language.message import Message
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
        raise UnreadableError(Message("power-of-ten-too-large", typed=match[0]))
    text = whole or "0"
    if fraction:
        text += f".{fraction}"
    if exponent:
        text += f"e{exponent}"
    return Numeral(text, figures_of(whole, fraction))


def numeral_at(text: str, at: int, in_arguments: bool) -> re.Match[str] | None:
    """With `in_arguments`, a comma ends the number, as it does in `max(1,2)`."""
    comma = text.find(",", at) if in_arguments else -1
    return NUMERAL.match(text, at, len(text) if comma < 0 else comma)


def figures_of(whole: str, fraction: str | None) -> range:
    digits = (whole + (fraction or "")).lstrip("0")
    if not digits:  # Books differ on whether the first 0 of 0.00 counts.
        places = len(fraction or "")
        return range(max(places, 1), places + 2)
    least = len(digits if fraction is not None else digits.rstrip("0"))
    return range(least, len(digits) + 1)


def refuse_a_list(text: str, decimal: str) -> None:
    """`[1,2]` is a pair or an interval, and must not pass for 1.2."""
    if "," in text and _LIST.fullmatch(text) and (decimal == "." or text[0] != "("):
        raise UnreadableError(Message("reads-as-a-list"))


def _is_grouped_by(text: str, mark: str) -> bool:
    """Whether `mark` groups these digits in thousands, or in lakhs and crores."""
    m = re.escape(mark)
    pattern = rf"[1-9][0-9]{{0,2}}(?:{m}[0-9]{{3}})+|[1-9][0-9]?(?:{m}[0-9]{{2}})+{m}[0-9]{{3}}"
    return re.fullmatch(pattern, text) is not None


def _split(written: str, decimal: str) -> tuple[str, str | None]:
    """The digits before and after the decimal mark.

    The other mark is read as a separator of thousands where it can be one, and else as decimal.
    """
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
            plain or any(_is_grouped_by(whole, mark) for mark in (grouping, " ", "'"))
        ):
            return re.sub("[^0-9]", "", whole), fraction if found else None
    raise _badly_marked(written)


def _badly_marked(written: str) -> UnreadableError:
    return UnreadableError(Message("unreadable-points-and-commas", typed=written))
