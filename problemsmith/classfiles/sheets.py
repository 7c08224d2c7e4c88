"""Finds the table in a spreadsheet file. The content tells the kind of file, never the name."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.errors import InputError, Where, listing
from generator.source.text import decode
from problemsmith.classfiles import delimited
from problemsmith.classfiles.archives import unpacked
from problemsmith.classfiles.rows import MAX_BYTES, Row, too_large

ZIP = b"PK\x03\x04"
_TITLE_ROWS = 50
_MAX_COLUMNS = 5000
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls), or one with a password",
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich text document",
    b"<html": "a web page",
    b"<!doctype": "a web page",
    b"<?xml": "an XML document",
}
_SAVE_AS = "Open it in a spreadsheet program, and save it as XLSX or CSV."

Score = Callable[[Sequence[str]], int]
"""How much a row's cells look like the headings: 0 if not at all."""


@dataclass(frozen=True)
class Sheet:
    header: Row
    rows: tuple[Row, ...]
    """Those below the header that are not blank."""
    separator: str = ""
    """Empty for a workbook."""

    @cached_property
    def headings(self) -> list[str]:
        return [heading(cell) for cell in self.header.cells]

    def column(self, *names: str) -> int | None:
        """The column of the first of these headings that the sheet has."""
        for name in names:
            if self.headings.count(name) > 1:
                cause = f"the heading '{self.header.cell(self.headings.index(name))}' appears twice"
                raise InputError(cause, "Remove or rename one.", self.header.where)
            if name in self.headings:
                return self.headings.index(name)
        return None


def heading(text: str) -> str:
    """Without case, accents, spaces or punctuation, so that `Student ID` is `studentid`."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text).casefold())


def find_sheet(data: bytes, file: str, score: Score, mend: str) -> Sheet:
    """The headings are the row near the top that scores best. `mend` is for when none does."""
    if len(data) > MAX_BYTES:
        raise too_large(f"{MAX_BYTES // 2**20} MB", file)
    if not data.strip():
        raise InputError("the file is empty", mend, Where(file))
    for start, kind in _OTHER_KINDS.items():
        if data[:100].lstrip().lower().startswith(start.lower()):
            raise InputError(f"this is {kind}", _SAVE_AS, Where(file))
    read = _from_zip if data.startswith(ZIP) else _from_text
    sheet = read(data, file, score)
    if sheet is None:
        raise InputError("no row of headings was found", mend, Where(file, 1))
    return sheet


def _best_header(rows: Iterable[Row], score: Score) -> tuple[int, Row] | None:
    scored = [(score(row.cells[:_MAX_COLUMNS]), row) for row in rows]
    return max((each for each in scored if each[0]), key=lambda each: each[0], default=None)


def _data_rows(header: Row, rows: Iterable[Row]) -> list[Row]:
    """Leaves out any repeat of the headings, as where two lists were pasted together."""
    if any(header.cells[_MAX_COLUMNS:]):
        raise too_large(f"{_MAX_COLUMNS:,} columns", header.where.file)
    return [row for row in rows if row.cells != header.cells]


def _from_text(data: bytes, file: str, score: Score) -> Sheet | None:
    text = decode(data, file)
    delimited.check_size(text, file)
    found = [
        (*best, separator)
        for separator in delimited.SEPARATORS
        if (best := _best_header(delimited.top_rows(text, separator, file, _TITLE_ROWS), score))
    ]
    if not found:
        return None
    _, top, separator = max(found, key=lambda each: (each[0], len(each[1].cells)))
    header, *rest = delimited.rows_of(text, separator, file, top.where.line or 1)
    rows = _data_rows(header, rest)
    delimited.check_widths(header, rows, separator)
    return Sheet(header, tuple(rows), separator)


def _from_zip(data: bytes, file: str, score: Score) -> Sheet | None:
    members = unpacked(data, file)
    if len(members) == 1 and next(iter(members)).lower().endswith(".csv"):
        return _from_text(members.popitem()[1], file, score)  # as Google Forms gives it
    if not any(re.fullmatch(r"xl/workbook[^/]*\.xml", name) for name in members):
        raise InputError("this is not an XLSX workbook", _SAVE_AS, Where(file))
    from problemsmith.classfiles.workbook import worksheets  # openpyxl is slow to import

    found = {}
    for name, rows in worksheets(members, file).items():
        if best := _best_header(rows[:_TITLE_ROWS], score):
            below = _data_rows(best[1], rows[rows.index(best[1]) + 1 :])
            found[name] = Sheet(best[1], tuple(below))
    filled = [name for name, sheet in found.items() if sheet.rows]
    if len(filled) > 1:
        names = listing(f"'{name}'" for name in filled)
        mend = "Join them into one sheet, or hide those that do not count."
        raise InputError(f"the sheets {names} each hold such a table", mend, Where(file))
    return found[filled[0]] if filled else next(iter(found.values()), None)
