"""Where a roster's students start, and whether headings stand above them."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from generator.errors import InputError, Where
from problemsmith.classfiles.addresses import check_recipient_list
from problemsmith.classfiles.choices import Choices, UnclearColumnsError
from problemsmith.classfiles.contents import Content, Shape, shape_of
from problemsmith.classfiles.headings import header_score, heading_count, hint_of, kind_of
from problemsmith.classfiles.names import is_name
from problemsmith.classfiles.rows import Row
from problemsmith.classfiles.sheets import (
    MAX_COLUMNS,
    Sheet,
    headed_sheets,
    heading,
    only_sheet,
    sheet_under,
)
from problemsmith.classfiles.tables import Table, read_tables
from problemsmith.classfiles.titles import could_be_student, filled_count, is_narrow, usual_width
from problemsmith.classfiles.unheaded import one_line_form, without_headings

_START = "Start with the line 'student,name'."
_COMPARED = 30
"""How many of a row's cells are compared with those below."""
_TELLING = (Shape.ADDRESS, Shape.NUMBER, Shape.CODE, Shape.DATE, Shape.DECIMAL, Shape.PHONE)
"""Shapes that a heading seldom has."""


def roster_sheet(data: bytes, file: str, choices: Choices, encoding: str = "") -> Sheet:
    tables = read_tables(data, file, _START, encoding)
    if tables:
        check_recipient_list(tables[0])
    sheet = _find_sheet(tables, file, choices)
    others = tuple(each for each in tables if each.name != sheet.table.name)
    return replace(sheet, other_tables=others)


def _find_sheet(tables: list[Table], file: str, choices: Choices) -> Sheet:
    regular = [max(tables, key=_regularity)] if tables and tables[0].separator else tables
    if choices.header_line is None:
        named = choices.headings()

        def score(cells: Sequence[str]) -> int:
            return header_score(cells) + 10 * len(named.intersection(map(heading, cells)))

        # Under the wrong separator a whole line is one cell, whose words may pass for a heading.
        candidates = [
            (t, [row for row in _possible_headers(t) if t in regular or heading_count(row.cells)])
            for t in tables
        ]
        sheets = headed_sheets(candidates, score)
        standard = [sheet for sheet in sheets if heading_count(sheet.header.cells) and sheet.rows]
        if sheets:
            return only_sheet(standard or sheets)
    if not (tables := [table for table in regular if table.top()]):
        raise InputError("the file is empty", _START, Where(file))
    return only_sheet([_by_shape(table, choices) for table in tables])


def _possible_headers(table: Table) -> list[Row]:
    """A student may be called `student1` or `Ann Last`, but the headings come before any student.

    Under a title such as `Name:,Dr Who`, the table itself is wider or holds numbers.
    """
    rows = table.top()
    found = []
    for at, row in enumerate(rows):
        if not header_score(row.cells[:MAX_COLUMNS]):
            continue
        below = rows[at + 1 : at + 11] or rows[-11:-1]
        standard = [cell for cell in row.cells if kind_of(cell) and not cell[-1].isdigit()]
        if not standard and _is_within_data(row, rows[:at], below):
            continue
        if len(standard) < 2 and (_is_like_a_student(row, below) or _is_title(row, below)):
            continue
        if not any(shape_of(cell) is Shape.ADDRESS for cell in row.cells[:_COMPARED]):
            found.append(row)
    return found


def _is_title(row: Row, below: list[Row]) -> bool:
    filled = [cell for cell in row.cells if cell]
    if len(filled) == 2 and filled[0].endswith(":") and not filled[1].endswith(":"):
        return True
    is_lone = len(filled) == 1 and not kind_of(filled[0])
    return is_lone and len([each for each in below if filled_count(each) > 1]) * 2 > len(below)


def _is_within_data(row: Row, above: list[Row], below: list[Row]) -> bool:
    """Many a name is a heading in some language, such as Ho or Nam."""
    if any(filled_count(each) >= filled_count(row) for each in above[-3:]) and len(above) > 1:
        return not _differs(row, below)
    known = [cell for cell in row.cells[:_COMPARED] if hint_of(cell) or kind_of(cell)]
    are_names = all(" " in cell and is_name(cell) and "name" not in cell.lower() for cell in known)
    return are_names and not _differs(row, below)


def _telling_columns(below: list[Row]) -> dict[int, Content]:
    width = min(max((len(row.cells) for row in below), default=0), _COMPARED)
    contents = {at: Content(row.cell(at) for row in below) for at in range(width)}
    return {at: each for at, each in contents.items() if each.shape in _TELLING}


def _fits(cell: str, content: Content) -> bool:
    shape = shape_of(cell)
    numeric = (Shape.NUMBER, Shape.DECIMAL)
    if shape in numeric and content.shape in (*numeric, Shape.CODE):
        return True
    if shape is Shape.CODE and content.shape is Shape.NUMBER:
        return len(re.findall("[0-9]", cell)) > 2
    return shape is content.shape


def _differs(row: Row, below: list[Row]) -> bool:
    """Whether the row has words in most places where those below have numbers or addresses."""
    telling = {at: each for at, each in _telling_columns(below).items() if row.cell(at)}
    unlike = [at for at, content in telling.items() if not _fits(row.cell(at), content)]
    return 2 * len(unlike) > len(telling)


def _is_like_a_student(row: Row, below: list[Row]) -> bool:
    """Whether it fits the first column below that holds ids or addresses."""
    for at, content in _telling_columns(below).items():
        are_ids = content.could_be_ids if at == 0 else content.looks_like_ids
        if are_ids or content.shape is Shape.ADDRESS:
            return _fits(row.cell(at), content)
    return False


def _regularity(table: Table) -> tuple[bool, float, bool]:
    """The right separator splits most lines, and each into as many cells."""
    widths = Counter(len(row.cells) for row in table.top())
    width, count = max(widths.items(), key=lambda each: (each[1], each[0]), default=(0, 0))
    is_split = width > 1
    # A comma is also found inside names and numbers, so another separator that fits is preferred.
    return is_split, round(count / max(widths.total(), 1), 1), table.separator != "," and is_split


def _by_shape(table: Table, choices: Choices) -> Sheet:
    """For a table with no heading that is known."""
    top = table.top()
    if choices.header_line == 0:
        return without_headings(table, top[0].line)
    if choices.header_line:
        return _under_chosen_line(table, choices.header_line, choices)
    first, *below = rows = _under_titles(top)
    if not _are_headings(first, below, table):
        _ask_about_last_title(table, top[: -len(rows)], rows)
        return without_headings(table, first.line)
    return sheet_under(table, first.line)


def _under_chosen_line(table: Table, line: int, choices: Choices) -> Sheet:
    """The line holds the headings, or else the last title above a table that has none."""
    top = table.top()
    chosen = next((row for row in top if row.line == line), None)
    if chosen is None:
        cause = f"line {line} is blank, or too far down to hold the headings"
        raise InputError(cause, "Give the headings' line number.", Where(table.file))
    below = [row for row in top if row.line > line]
    names_columns = choices.headings() or heading_count(chosen.cells)
    if below and is_narrow(chosen, usual_width(below)) and not names_columns:
        return without_headings(table, below[0].line)
    return sheet_under(table, line)


def _are_headings(first: Row, below: list[Row], table: Table) -> bool:
    """Asks if the row could as well be a student."""
    if not below or _is_like_a_student(first, below):
        return False
    texts = [cell for cell in first.cells[:_COMPARED] if shape_of(cell) is Shape.WORDS]
    named = [cell for cell in texts if is_name(cell)]
    if _differs(first, below):
        if 2 * len(named) < len(texts) or len(texts) < filled_count(first) or not named:
            return True
    elif any(hint_of(cell) == "other" for cell in texts):
        if not named:
            return True
    elif named or one_line_form(table.top()):
        return False
    cause = f"'{', '.join(filter(None, first.cells))[:60]}' could be the headings or a student"
    sheet = without_headings(table, first.line, check=False)
    raise UnclearColumnsError(cause, sheet, f"headings={first.line}", "headings=none")


def _under_titles(rows: list[Row]) -> list[Row]:
    usual = usual_width(rows)
    for at, row in enumerate(rows):
        lacks_an_id = not row.cell(0) and is_name(row.cell(1))
        if not is_narrow(row, usual) or lacks_an_id or _is_like_a_student(row, rows[at + 1 :]):
            return rows[at:]
    return rows


def _ask_about_last_title(table: Table, titles: list[Row], students: list[Row]) -> None:
    if not titles or not could_be_student(titles[-1], students):
        return
    *earlier, last = titles
    while earlier and could_be_student(earlier[-1], students):
        earlier.pop()
    cause = f"'{next(filter(None, last.cells))[:60]}' could be a title or a student"
    as_student = f"headings={earlier[-1].line}" if earlier else "headings=none"
    sheet = without_headings(table, last.line, check=False)
    raise UnclearColumnsError(cause, sheet, f"headings={last.line}", as_student)
