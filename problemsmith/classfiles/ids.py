"""What a spreadsheet does to an id that looks like a number."""

import re
from decimal import Decimal

_SCIENTIFIC = re.compile(r"[0-9](?:[.,][0-9]{1,20})?E\+[0-9]{1,2}|[0-9][.,][0-9]+E[0-9]{1,2}", re.I)
_GROUPED = re.compile(r"[0-9]{1,3}([,.' ])[0-9]{3}(?:\1[0-9]{3})*")
KEEP_AS_TEXT = "Take the ids from the original file, and format their column as text."


def is_rounded(text: str) -> bool:
    """Whether digits were lost, as in `1.23E+08`, which could be any of a million ids."""
    if not _SCIENTIFIC.fullmatch(text):
        return False
    return int(Decimal(text.replace(",", ".")).as_tuple().exponent) > 0


def digits(text: str) -> str:
    """The whole number that an id spells, without leading zeros or grouping. Empty if none."""
    if _SCIENTIFIC.fullmatch(text):
        text = "" if is_rounded(text) else f"{Decimal(text.replace(',', '.')):f}"
    elif _GROUPED.fullmatch(text):
        text = re.sub("[^0-9]", "", text)
    whole = re.fullmatch(r"([0-9]+)(?:[.,]0+)?", text)
    return (whole[1].lstrip("0") or "0") if whole else ""
