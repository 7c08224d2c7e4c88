"""Writes CSV that a spreadsheet opens as it was meant."""

import csv
import io
import re
from collections.abc import Iterable

from generator.source.entry import NUMBER


def _cell_text(cell: object) -> str:
    if cell is None:
        return ""
    return _not_a_formula(f"{cell:.10g}" if isinstance(cell, float) else str(cell))


def _not_a_formula(text: str) -> str:
    """Text that a spreadsheet would run gets an apostrophe. A negative number stays a number."""
    if text.startswith("-") and re.fullmatch(NUMBER, text):
        return text
    would_run = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if would_run else text


def csv_bytes(rows: Iterable[Iterable[object]], plain: tuple[str, ...] = ()) -> bytes:
    """Excel needs a byte-order mark to see UTF-8, so one is added unless the text is ASCII.

    A cell that is one of the `plain` texts is written as it stands.
    """
    buffer = io.StringIO()
    csv.writer(buffer).writerows(
        [cell if cell in plain else _cell_text(cell) for cell in row] for row in rows
    )
    text = buffer.getvalue()
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")
