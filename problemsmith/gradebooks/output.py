"""The filled gradebook as a file: of the export's own kind, or as CSV."""

from collections.abc import Collection, Mapping

from generator.errors import InputError, Where
from problemsmith.classfiles.archives import unpacked
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.gradebooks import editing
from problemsmith.gradebooks.book import Gradebook

WORKBOOKS = ("xlsx", "ods")
"""The kinds that can be filled in as they are."""


def output_kind(book: Gradebook, suffix: str | None) -> str:
    """`text`, `xlsx` or `ods`, for a file whose name will end in `suffix`, if that is known."""
    own = book.sheet.table.kind
    if own in ("text", "zip"):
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
        cells = [row.cell(at) for at in range(len(sheet.header.cells))]
        cells[column] = texts.get(row.line, cells[column])
        if row.line not in left_out:
            rows.append(cells)
    return csv_bytes(rows, plain=("-",))
