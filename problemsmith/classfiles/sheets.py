"""Finds the row of headings in a spreadsheet file, and the table below it."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.errors import InputError, Where, listing
from problemsmith.classfiles import delimited
from problemsmith.classfiles.rows import Row, too_large
from problemsmith.classfiles.tables import Table, read_tables

MAX_COLUMNS = 5000

Score = Callable[[Sequence[str]], int]
"""How much a row's cells look like the headings: 0 if not at all."""


@dataclass(frozen=True)
class Sheet:
    header: Row
    """Its cells are empty if the table has no headings."""
    rows: tuple[Row, ...]
    """Those below the header that are not blank."""
    table: Table
    other_tables: tuple[Table, ...] = ()
    """The other sheets of a roster's workbook."""

    @property
    def separator(self) -> str:
        """Empty for a workbook."""
        return self.table.separator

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


def find_sheet(
    data: bytes, file: str, score: Score, mend: str, encoding: str = "", line: int | None = None
) -> Sheet:
    """The headings are the row near the top that scores best, unless their `line` is given.

    `mend` is for when there is no such row.
    """
    candidates = [
        (table, [row for row in table.top() if line in (None, row.line)])
        for table in read_tables(data, file, mend, encoding)
    ]
    sheets = headed_sheets(candidates, score)
    if not sheets:
        raise InputError("no row of headings was found", mend, Where(file, 1))
    return only_sheet(sheets)


def headed_sheets(candidates: Sequence[tuple[Table, list[Row]]], score: Score) -> list[Sheet]:
    """Takes each table's best row as its headings. Of a text file, gives only the best reading."""
    found = []
    for table, rows in candidates:
        scored = [(score(row.cells[:MAX_COLUMNS]), row) for row in rows]
        if scored := [each for each in scored if each[0]]:
            found.append((*max(scored, key=lambda each: each[0]), table))
    if found and found[0][2].separator:
        found = [max(found, key=lambda each: (each[0], len(each[1].cells)))]
    return [sheet_under(table, row.line) for _, row, table in found]


def sheet_under(table: Table, line: int) -> Sheet:
    """Leaves out any repeat of the headings, as where two lists were pasted together."""
    header, *rest = table.rows_from(line)
    if any(header.cells[MAX_COLUMNS:]):
        raise too_large(f"{MAX_COLUMNS:,} columns", table.file)
    rows = [row for row in rest if row.cells != header.cells]
    if table.separator:
        delimited.check_widths(header, rows, table.separator)
    return Sheet(header, tuple(rows), table)


def only_sheet(sheets: Sequence[Sheet]) -> Sheet:
    filled = [sheet for sheet in sheets if sheet.rows]
    if len(filled) > 1:
        names = listing(f"'{sheet.table.name}'" for sheet in filled)
        mend = "Join them into one sheet, or hide those that do not count."
        where = Where(filled[0].table.file)
        raise InputError(f"the sheets {names} each hold such a table", mend, where)
    return filled[0] if filled else sheets[0]
