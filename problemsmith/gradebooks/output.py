"""The filled gradebook as a file: of the export's own kind, or as CSV."""

from collections.abc import Collection, Mapping

from generator.errors import InputError, Where
from problemsmith.classfiles.archives import unpacked
from problemsmith.classfiles.rows import Row
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.gradebooks import editing
from problemsmith.gradebooks.book import Gradebook

WORKBOOKS = ("xlsx", "ods")
"""The kinds that can be filled in as they are."""


def output_kind(book: Gradebook, suffix: str | None) -> str:
    """`text`, `xlsx` or `ods`, for a file whose name will end in `suffix`, if that is known."""
    own = book.sheet.table.kind
    if own in ("text", "zip"):
        if suffix and suffix.lower().removeprefix(".") in WORKBOOKS:
            cause = f"this gradebook is text, and cannot be written as '{suffix}'"
            raise InputError(
                cause, "End the new file's name in .csv.", Where(book.sheet.table.file)
            )
        return "text"
    if suffix is None:
        return own if own in WORKBOOKS and book.system != "Moodle" else "text"
    wanted = suffix.lower().removeprefix(".")
    if wanted in ("csv", "txt"):
        return "text"
    if own in WORKBOOKS and wanted not in {"xls", *WORKBOOKS} - {own}:
        return own
    mend = f"End the new file's name in .{own} or .csv."
    if own == "xls":
        mend = "End the new file's name in .csv, or save the gradebook as XLSX first."
    cause = f"this {own.upper()} workbook cannot be written as '{suffix}'"
    raise InputError(cause, mend, Where(book.sheet.table.file))


def written(
    data: bytes,
    book: Gradebook,
    kind: str,
    column: int,
    texts: Mapping[int, str],
    left_out: Collection[int],
) -> bytes:
    """`texts` go into the column, by the row's line. Text loses the rows that are `left_out`."""
    sheet, table = book.sheet, book.sheet.table
    if table.kind == "zip":
        data = unpacked(data, table.file).popitem()[1]
    if table.separator:
        return editing.with_cells(data, table, column, texts, left_out)
    if kind == "xlsx":
        from problemsmith.gradebooks import xlsxediting  # openpyxl is slow to import

        return xlsxediting.with_cells(data, table, column, texts, book.people.used)
    if kind == "ods":
        from problemsmith.gradebooks import odsediting

        return odsediting.with_cells(data, table, column, texts, book.people.used)
    rows = []
    for row in (sheet.header, *sheet.rows):
        if row.line not in left_out:
            marks = {column: texts[row.line]} if row.line in texts else {}
            columns = range(len(sheet.header.cells))
            rows.append([marks.get(at) or _saved_value(row, at) for at in columns])
    return csv_bytes(rows, plain=("-",))


def _saved_value(row: Row, column: int) -> str:
    """CSV has no formulas, so each gives way to the result that the workbook saved."""
    value = row.saved_results.get(column, row.cell(column))
    if value is None:
        cause = f"the formula in column {column + 1} was saved without its result"
        mend = "To write this workbook as CSV, open and save it first in a spreadsheet program."
        raise InputError(cause, mend, row.where)
    return value
