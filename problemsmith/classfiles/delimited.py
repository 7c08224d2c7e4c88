"""Rows from CSV or TSV text."""

import csv
import io
import re
from collections.abc import Iterator

from generator.errors import InputError, Where
from problemsmith.classfiles.rows import MAX_CELLS, MAX_ROWS, Row, too_large

SEPARATORS = ",;\t|"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u202d\u2060\ufeff"))
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'([=+\-@].*|[0-9]+)""", re.DOTALL)


def cleaned(cell: str) -> str:
    """Trimmed, and without the `'...` or `="..."` that makes a spreadsheet keep it as text."""
    text = (cell if cell.isascii() else cell.translate(_INVISIBLE)).strip()
    kept = _KEPT_AS_TEXT.fullmatch(text) if text.startswith(("=", "'")) else None
    return (kept[1] or kept[2] or "") if kept else text


def check_size(text: str, file: str) -> None:
    if text.count("\n") > MAX_ROWS:
        raise too_large(f"{MAX_ROWS:,} rows", file)
    if max(map(text.count, SEPARATORS + ":")) > MAX_CELLS:
        raise too_large(f"{MAX_CELLS:,} cells", file)


def is_colon_separated(text: str) -> bool:
    """Moodle offers colons. Elsewhere a colon is part of a title or a time."""
    first = re.sub('"[^"]*"', "", text.partition("\n")[0])
    return first.count(":") >= 2 and not re.search(rf"[{SEPARATORS}]|: |[0-9]:[0-9]", first)


def rows_of(text: str, separator: str, file: str, start: int = 1) -> Iterator[Row]:
    """The rows that are not blank, from line `start` on."""
    text = "".join(text.split("\n", start - 1)[start - 1 :])
    text = re.sub(rf'(?m)" +(?=[{separator}]|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = start
    try:
        for cells in reader:
            if any(tidy := tuple(map(cleaned, cells))):
                yield Row(Where(file, line), tidy)
            line = start + reader.line_num
    except csv.Error as error:
        mend = "Check its quotes: each needs a partner, and one inside a value is written twice."
        raise InputError(f"this row cannot be read ({error})", mend, Where(file, line)) from None


def top_rows(text: str, separator: str, file: str, count: int) -> Iterator[Row]:
    """The row that would start on each of the first lines, so that a stray quote hides none."""
    lines = [f"{line}\n" for line in text.split("\n", 2 * count)[: 2 * count]]
    for index in range(min(count, len(lines))):
        try:
            cells = next(csv.reader(lines[index:], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            continue
        yield Row(Where(file, index + 1), tuple(map(cleaned, cells)))


def check_widths(header: Row, rows: list[Row], separator: str) -> None:
    """An unquoted separator would move every later value into the wrong column."""
    width = len(header.cells)
    # Some programs pad every row with empty cells, so only a row longer than the rest is suspect.
    padded = min((len(row.cells) for row in rows), default=width)
    for row in rows:
        overflows = any(row.cells[width:])
        if not overflows and separator == "," and len(row.cells) > max(width, padded):
            overflows = re.search(r"(?:^|,)-?[0-9]+,[0-9]", ",".join(row.cells)) is not None
        if overflows:
            usual = f"there are {width} headings" if any(header.cells) else f"most have {width}"
            raise InputError(
                f"this row has {len(row.cells)} cells, but {usual}",
                f"Put quotes round a value that holds {separator!r}, or remove the extra cells.",
                row.where,
            )
