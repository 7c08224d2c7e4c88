"""Reads a spreadsheet file into rows of text."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError, Where
from generator.source.text import decode, read_bytes

MAX_BYTES = 32 * 2**20
_TITLE_ROWS = 20


@dataclass(frozen=True)
class Row:
    where: Where
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    header: Row
    rows: tuple[Row, ...]
    """Those below the header that are not blank."""

    def column(self, *names: str) -> int | None:
        """The column of the first of these headings that the sheet has."""
        headings = [heading(cell) for cell in self.header.cells]
        for name in names:
            if headings.count(name) > 1:
                cause = f"the heading '{self.header.cells[headings.index(name)]}' appears twice"
                raise InputError(cause, "Remove or rename one.", self.header.where)
            if name in headings:
                return headings.index(name)
        return None


def heading(text: str) -> str:
    """Without case, spaces or punctuation, so that `Student ID` is `studentid`."""
    return re.sub(r"[\W_]", "", text.casefold())


def read_sheet(path: Path, is_header: Callable[[Sequence[str]], bool], mend: str) -> Sheet:
    """The separator is the one that makes the widest header near the top."""
    text = decode(read_bytes(path, MAX_BYTES), str(path))
    found = []
    for separator in ",;\t":
        rows = _rows("".join(text.splitlines(keepends=True)[: 5 * _TITLE_ROWS]), separator, path)
        header = next((row for row in rows if is_header([heading(c) for c in row.cells])), None)
        if header:
            found.append((len(header.cells), separator, header))
    if not found:
        raise InputError("no row of headings was found", mend, Where(str(path), 1))
    _, separator, header = max(found, key=lambda each: each[0])
    rows = _rows(text, separator, path, strict=True)
    below = rows[rows.index(header) + 1 :]
    for row in below:
        if any(row.cells[len(header.cells) :]):
            raise InputError(
                "this row has more cells than there are headings",
                f"Put quotes round a value that holds '{separator}'.",
                row.where,
            )
    return Sheet(header, tuple(below))


def _rows(text: str, separator: str, path: Path, strict: bool = False) -> list[Row]:
    reader = csv.reader(
        io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict
    )
    rows, line = [], 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append(Row(Where(str(path), line), tuple(map(_unguarded, cells))))
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            where = Where(str(path), line)
            raise InputError(
                f"this row cannot be read ({error})", "Check its quotes.", where
            ) from None
    return rows


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running the text."""
    return re.sub(r"^'(?=[=+\-@])", "", cell.strip())
