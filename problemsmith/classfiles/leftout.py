"""Looks for students outside a roster's table: above its headings, and on its other sheets."""

from collections.abc import Iterator, Sequence

from generator.errors import InputError, Where
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.contents import Content, Shape, shape_of
from problemsmith.classfiles.headings import header_score, hint_of, is_row_label
from problemsmith.classfiles.names import is_name
from problemsmith.classfiles.rows import Row
from problemsmith.classfiles.sheets import Sheet
from problemsmith.classfiles.survey import SURVEYED
from problemsmith.classfiles.titles import could_be_student, filled_count, usual_width

_SAMPLE = 200


class Likeness:
    """What the students' rows look like, so that another row can be compared with them."""

    def __init__(self, students: Sequence[Row]) -> None:
        self._rows = rows = students[:_SAMPLE]
        self._usual = usual_width(rows)
        width = min(max(len(row.cells) for row in rows), SURVEYED)
        self._columns = {at: Content(row.cell(at) for row in rows) for at in range(width)}
        self._keys = [
            at
            for at, each in self._columns.items()
            if each.shape is Shape.ADDRESS or each.looks_like_ids or (at == 0 and each.could_be_ids)
        ]

    def fits(self, row: Row) -> bool:
        """Whether it has an id like theirs in the same column, or a name if they have no ids."""
        if _has_label(row) and self._columns[0].shape is not shape_of(row.cell(0)):
            return False
        if row.cell(0).endswith(":") or filled_count(row) < min(self._usual, 2):
            return False
        if any(self._is_key(row.cell(at), at) for at in self._keys):
            return True
        if _has_label(row) or any(row.cell(at) for at in self._keys):
            return False
        filled = [(at, cell) for at, cell in enumerate(row.cells[:SURVEYED]) if cell]
        are_alike = all(
            at in self._columns and shape_of(cell) is self._columns[at].shape for at, cell in filled
        )
        return are_alike and _has_name(row)

    def fits_in_any_order(self, row: Row) -> bool:
        """Whether it has a name and an id like theirs, as another list's rows would."""
        cells = row.cells[:SURVEYED]
        has_key = any(self._is_key(cell, at) for cell in cells if cell for at in self._keys[:5])
        return has_key and _has_name(row) and not _has_label(row)

    def could_fit(self, row: Row) -> bool:
        return self.fits(row) or (not _has_label(row) and could_be_student(row, self._rows))

    def _is_key(self, cell: str, column: int) -> bool:
        content, shape = self._columns[column], shape_of(cell)
        if content.shape is Shape.ADDRESS:
            return shape is Shape.ADDRESS
        lengths = {len(each) for each in content.values}
        if shape is content.shape:
            return min(lengths) - 1 <= len(cell) <= max(lengths) + 1
        return shape is Shape.NUMBER and len(cell) in lengths


def _has_label(row: Row) -> bool:
    """As `Teacher,Jane Smith` has. `Mark Price` is a name, although `Mark` is a heading."""
    first = next(filter(None, row.cells), "")
    if first.endswith(":") or shape_of(first) is not Shape.WORDS:
        return first.endswith(":")
    is_heading = hint_of(first) == "other" or is_row_label(first)
    return is_heading and not all(map(is_name, first.split()))


def _has_name(row: Row) -> bool:
    return any(shape_of(cell) is Shape.WORDS and is_name(cell) for cell in row.cells[:SURVEYED])


def rows_above(sheet: Sheet) -> list[Row]:
    return [row for row in sheet.table.top() if row.line < sheet.header.line]


def check_rows_above(sheet: Sheet) -> None:
    """A sheet that was sorted together with its headings has students above them."""
    above = rows_above(sheet)
    if not above or not any(sheet.header.cells):
        return
    likeness = Likeness(sheet.rows or above)
    found = [row for row in above if likeness.fits(row) or likeness.fits_in_any_order(row)]
    if not found and _is_sorted_with_headings(sheet, above):
        found = [row for row in above if likeness.could_fit(row)]
    if found:
        text = ", ".join(filter(None, found[0].cells))[:60]
        cause = f"line {found[0].line} ('{text}') looks like a student, but is above the headings"
        advice = "Move the headings above the first student."
        raise UnclearColumnsError(cause, sheet, f"headings={sheet.header.line}", advice=advice)


def _is_sorted_with_headings(sheet: Sheet, above: list[Row]) -> bool:
    """Then even a name that is in no list of names is likely to be a student's."""
    rows = [*above, sheet.header, *sheet.rows[:_SAMPLE]]
    if filled_count(above[-1]) < usual_width(rows):
        return False
    cells = [row.cell(0).casefold() for row in rows]
    return cells in (sorted(cells), sorted(cells, reverse=True))


def doubtful_titles(sheet: Sheet) -> list[Row]:
    """The rows left out above the table that might yet be students."""
    above = rows_above(sheet)
    if not above:
        return []
    likeness = Likeness(sheet.rows)
    return [row for row in above if not header_score(row.cells) and likeness.could_fit(row)]


def _unlisted_rows(sheet: Sheet) -> Iterator[tuple[str, list[Row]]]:
    """Each other sheet's name, and those of its rows that do not just repeat the roster's cells."""
    if not sheet.other_tables:
        return
    listed = {cell for row in (sheet.header, *sheet.rows) for cell in row.cells}
    for table in sheet.other_tables:
        rows = table.rows[:_SAMPLE]
        yield table.name, [row for row in rows if _names_someone_else(row, listed)]


def _names_someone_else(row: Row, listed: set[str]) -> bool:
    for cell in row.cells[:SURVEYED]:
        shape = shape_of(cell)
        is_id = shape in (Shape.NUMBER, Shape.CODE) and len(cell) > 3
        if cell not in listed and (is_id or shape in (Shape.WORDS, Shape.ADDRESS)):
            return True
    return False


def check_other_sheets(sheet: Sheet) -> None:
    """Refuses a sheet that continues the list without headings."""
    for name, rows in _unlisted_rows(sheet):
        likeness = Likeness(sheet.rows)
        known = {cell for row in sheet.rows for cell in row.cells[:2]}
        new = [row for row in rows if likeness.fits(row) and _has_name(row)]
        new = [row for row in new if not {row.cell(0), row.cell(1)} - {""} <= known]
        if 2 * len(new) > len(rows):
            cause = f"the sheet '{name}' seems to continue the list on '{sheet.table.name}'"
            mend = "Join them into one sheet, or hide the one that does not count."
            raise InputError(cause, mend, Where(sheet.table.file))


def sheets_with_people(sheet: Sheet) -> Iterator[str]:
    for name, rows in _unlisted_rows(sheet):
        likeness = Likeness(sheet.rows)
        if any(likeness.fits(row) or _is_about_someone(row) for row in rows):
            yield name


def _is_about_someone(row: Row) -> bool:
    cells = row.cells[:SURVEYED]
    short = [cell for cell in cells if shape_of(cell) is Shape.WORDS and len(cell.split()) < 5]
    return any(map(is_name, short)) or Shape.ADDRESS in map(shape_of, cells)
