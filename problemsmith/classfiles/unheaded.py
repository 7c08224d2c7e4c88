"""Makes a sheet of a list that has no headings."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from generator.errors import Where
from problemsmith.classfiles import delimited
from problemsmith.classfiles.contents import Shape, shape_of
from problemsmith.classfiles.rows import Row, too_large
from problemsmith.classfiles.sheets import MAX_COLUMNS, Sheet
from problemsmith.classfiles.tables import Table
from problemsmith.classfiles.titles import filled_count

_ONE_LINE_FORMS = (
    re.compile(r'"?([^<>@"]+?)"? *<([^<>\s]+@[^<>\s]+)>[,;]?'),
    re.compile(r"(?:[0-9]{1,3}[.)]|[-*•]) +(\D+)"),
    re.compile(r"(\S*[0-9]\S*?)[.):]? +(?:- )?(\D+)"),
    re.compile(r"(\D+?) +(?:- )?\(?([^\s()]*[0-9]{3}[^\s()]*|[^\s()]+@[^\s()]+)\)?"),
)
"""`Asha Rao <asha@example.edu>`, `1. Asha Rao`, `2401 Asha Rao` and `Asha Rao (2401)`."""


def one_line_form(rows: Sequence[Row]) -> re.Pattern[str] | None:
    if any(filled_count(row) > 1 or len(row.cell(0)) > 200 for row in rows):
        return None
    fitting = (form for form in _ONE_LINE_FORMS if all(form.fullmatch(r.cell(0)) for r in rows))
    return next(fitting, None)


def without_headings(table: Table, line: int, check: bool = True) -> Sheet:
    rows = table.rows_from(line)
    if table.separator == "," and _is_surname_list(table.text, rows):
        rows = [replace(row, cells=(", ".join(row.cells),)) for row in rows]
    elif form := one_line_form(rows):
        split = [(row, form.fullmatch(row.cell(0))) for row in rows]
        rows = [Row(row.where, found.groups()) for row, found in split if found]
    widths = Counter(len(row.cells) for row in rows)
    if max(widths, default=0) > MAX_COLUMNS:
        raise too_large(f"{MAX_COLUMNS:,} columns", table.file)
    width = max(widths, key=widths.__getitem__, default=0) if table.separator else max(widths)
    header = Row(Where(table.file, line), ("",) * width)
    if table.separator and check:
        # A longer row may end in an optional code, but words may be half of an unquoted name.
        plain = [row for row in rows if not _ends_in_code(row, width)]
        delimited.check_widths(header, plain, table.separator)
    return Sheet(header, tuple(rows), table)


def _ends_in_code(row: Row, width: int) -> bool:
    if len(row.cells) <= width:
        return False
    return shape_of(row.cell(width - 1)) is Shape.WORDS and shape_of(row.cell(width)) is Shape.CODE


def _is_surname_list(text: str, rows: list[Row]) -> bool:
    """Whether each line is one name, written `Rao, Asha`."""
    is_pair = all(len(row.cells) == 2 for row in rows) and text.count(", ") >= len(rows)
    return is_pair and all(shape_of(cell) is Shape.WORDS for row in rows for cell in row.cells)
