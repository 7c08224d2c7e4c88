"""Rows from an Excel 97-2003 workbook. Of a formula, only the saved result can be read."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from generator.errors import InputError, Where
from problemsmith.classfiles.archives import damaged
from problemsmith.classfiles.cells import Allowance, Stored, row_of
from problemsmith.classfiles.rows import Row

_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


def worksheets(data: bytes, file: str) -> dict[str, list[Row]]:
    """The rows that are not blank, for each sheet that is not hidden."""
    try:
        book = xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        allowance, sheets = Allowance(file), {}
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            if not sheet.visibility:
                sheets[sheet.name] = list(_rows(sheet, file, allowance))
            book.unload_sheet(index)
        return sheets
    except InputError:
        raise
    except Exception as error:  # xlrd raises errors of many kinds for a malformed record
        if _ENCRYPTED_XLSX in data or "encrypted" in str(error):
            mend = "Open it, and save a copy without one."
            raise InputError("this workbook has a password", mend, Where(file)) from None
        raise damaged(file) from None


def _rows(sheet: Any, file: str, allowance: Allowance) -> Iterator[Row]:
    for index in range(sheet.nrows):
        cells = {
            column: _stored(sheet.cell(index, column), sheet.book)
            for column, value in enumerate(sheet.row_values(index))
            if value != ""
        }
        characters = sum(len(str(cell.value)) for cell in cells.values())
        allowance.spend(index + 1, max(cells, default=0) + 1, characters)
        row = row_of(cells, Where(file, index + 1))
        if any(row.cells):
            yield row


def _stored(cell: Any, book: Any) -> Stored:
    match cell.ctype:
        case xlrd.XL_CELL_ERROR:
            return Stored(xlrd.error_text_from_code[cell.value], is_error=True)
        case xlrd.XL_CELL_BOOLEAN:
            return Stored(bool(cell.value))
        case xlrd.XL_CELL_DATE if 0 <= cell.value < 2_900_000:
            return Stored(xlrd.xldate_as_datetime(cell.value, book.datemode))
        case xlrd.XL_CELL_DATE:
            return Stored(cell.value, is_date=True)
    number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    return Stored(cell.value, getattr(number_format, "format_str", None) or "General")
