"""Writes CSV that a spreadsheet opens as it was meant."""

import csv
import io
import re
from collections.abc import Iterable

from generator.source.entry import NUMBER


def guarded(cell: object) -> str:
    """Text that a spreadsheet would run gets an apostrophe. A negative number stays a number."""
    text = "" if cell is None else f"{cell:.10g}" if isinstance(cell, float) else str(cell)
    runs = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if runs and not (text[0] == "-" and re.fullmatch(NUMBER, text)) else text


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """Excel needs a byte-order mark to see UTF-8, so one is added unless the text is ASCII."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows(map(guarded, row) for row in rows)
    text = buffer.getvalue()
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")
