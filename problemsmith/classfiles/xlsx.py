"""Rows from an XLSX workbook."""

import io
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import openpyxl

from generator.errors import InputError, Where
from problemsmith.classfiles.archives import check_xml, damaged, packed
from problemsmith.classfiles.cells import Allowance, Stored, row_of
from problemsmith.classfiles.rows import Row

_Place = tuple[str, int]
"""A sheet's name and a row's number."""


def worksheets(members: dict[str, bytes], file: str) -> dict[str, list[Row]]:
    """The rows that are not blank, for each sheet that is not hidden."""
    check_xml(members, file)
    archive = packed(members)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            written = dict(_cells(archive, file, results=False))
            computed = any(cell.data_type == "f" for row in written.values() for cell in row)
            results = dict(_cells(archive, file, results=True)) if computed else written
            sheets: dict[str, list[Row]] = {}
            for (sheet, line), cells in written.items():
                stored = dict(_stored(cells, results.get((sheet, line), ())))
                row = row_of(stored, Where(file, line))
                if any(row.cells):
                    sheets.setdefault(sheet, []).append(row)
            return sheets
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a malformed part
        raise damaged(file) from None


def _cells(archive: io.BytesIO, file: str, results: bool) -> Iterator[tuple[_Place, Sequence[Any]]]:
    book = openpyxl.load_workbook(archive, read_only=True, data_only=results, keep_links=False)
    allowance = Allowance(file)
    sheet: Any
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # some programs declare a size that is too small
        for line, cells in enumerate(sheet.iter_rows(), 1):
            if not cells:
                allowance.spend(line, 1)
                continue
            characters = sum(len(cell.value) for cell in cells if isinstance(cell.value, str))
            allowance.spend(line, len(cells), characters)
            yield (sheet.title, line), cells


def _stored(written: Sequence[Any], results: Sequence[Any]) -> Iterator[tuple[int, Stored]]:
    for column, (cell, result) in enumerate(zip(written, results, strict=True)):
        if cell.value is None:
            continue
        formula, value = "", result.value
        if cell.data_type == "f":
            formula = cell.value if isinstance(cell.value, str) else "="
        if value is None and result.data_type == "str":
            value = ""
        number_format = result.number_format or "General"
        yield column, Stored(value, number_format, formula, is_error=result.data_type == "e")
