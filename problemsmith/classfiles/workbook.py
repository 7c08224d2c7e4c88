"""Rows from an XLSX workbook, with a note on each cell that is no longer what was typed."""

import datetime
import io
import re
import unicodedata
import warnings
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import openpyxl

from generator.errors import InputError, Where
from problemsmith.classfiles.archives import MAX_UNPACKED, damaged, packed
from problemsmith.classfiles.delimited import cleaned
from problemsmith.classfiles.rows import MAX_CELLS, Row, too_large

_MAX_TAGS = 3_000_000
_MAX_STYLE_TAGS = 300_000
_EXCEL_ROWS = 2**20
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^]]*]|[_*].')
_WITH_UNIT = re.compile(r'(?:General|[#0,.E+]*[#0])(?:\\? )?"([^"]+)"')

_Place = tuple[str, int]
"""A sheet's name and a row's number."""


def worksheets(members: dict[str, bytes], file: str) -> dict[str, list[Row]]:
    """The rows that are not blank, for each sheet that is not hidden."""
    _check_xml(members, file)
    archive = packed(members)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            written = dict(_cells(archive, file, results=False))
            computed = any(cell.data_type == "f" for row in written.values() for cell in row)
            results = dict(_cells(archive, file, results=True)) if computed else written
            sheets: dict[str, list[Row]] = {}
            for (sheet, line), cells in written.items():
                row = _row(cells, results.get((sheet, line), ()), Where(file, line))
                if any(row.cells):
                    sheets.setdefault(sheet, []).append(row)
            return sheets
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a malformed part
        raise damaged(file) from None


def _check_xml(members: dict[str, bytes], file: str) -> None:
    parts = {name: data for name, data in members.items() if "/media/" not in name}
    if any(b"<!DOCTYPE" in data.replace(b"\0", b"") for data in members.values()):
        raise damaged(file)  # no spreadsheet writes one, and its entities can expand without end
    tags = {name: data.count(b"<") - data.count(b"</") for name, data in parts.items()}
    if sum(tags.values()) > _MAX_TAGS or tags.get("xl/styles.xml", 0) > _MAX_STYLE_TAGS:
        raise too_large(f"{_MAX_TAGS:,} XML elements, {_MAX_STYLE_TAGS:,} of them styles", file)


def _cells(archive: io.BytesIO, file: str, results: bool) -> Iterator[tuple[_Place, Sequence[Any]]]:
    book = openpyxl.load_workbook(archive, read_only=True, data_only=results, keep_links=False)
    count = characters = 0
    sheet: Any
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # some programs declare a size that is too small
        for line, cells in enumerate(sheet.iter_rows(), 1):
            count += len(cells) or 1
            if count > MAX_CELLS or line > _EXCEL_ROWS:
                raise too_large(f"{MAX_CELLS:,} cells", file)
            characters += sum(len(cell.value) for cell in cells if isinstance(cell.value, str))
            if characters > MAX_UNPACKED:  # many cells can share one long text
                raise too_large(f"{MAX_UNPACKED // 2**20} MB once unpacked", file)
            if cells:
                yield (sheet.title, line), cells


def _row(written: Sequence[Any], results: Sequence[Any], where: Where) -> Row:
    texts, number_formats, faults = [], {}, {}
    for column, (cell, result) in enumerate(zip(written, results, strict=True)):
        value = result.value
        if cell.data_type == "f" and (fault := _formula_fault(result)):
            faults[column] = fault
            value = cell.value if isinstance(cell.value, str) else "="
        elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            faults[column] = "the spreadsheet turned this into a date or a time"
            value = str(value).removesuffix(" 00:00:00")
        elif isinstance(value, int | float) and not isinstance(value, bool):
            number_formats[column] = (result.number_format or "General")[:255]
            value = _number(value, number_formats[column])
        texts.append("" if value is None else cleaned(unicodedata.normalize("NFC", str(value))))
    return Row(where, tuple(texts), number_formats, faults)


def _formula_fault(result: Any) -> str:
    if result.data_type == "e":
        return f"this formula gives {result.value}"
    if result.value is None and result.data_type != "str":
        return "this formula was saved without its result"
    if result.value == 0 and not isinstance(result.value, bool):
        return "this formula gives 0, as one does that points to an empty cell"
    return ""


def _number(value: float, number_format: str) -> str:
    """All the figures that a spreadsheet keeps, however few it shows, and any unit shown."""
    number = Decimal(f"{value:.15g}")
    number_format = number_format.split(";")[0]
    if "%" in _LITERAL.sub("", number_format):
        return f"{number.scaleb(2):f}%"
    if re.fullmatch("0+", number_format) and value == int(value) and 0 <= value < 1e15:
        return str(int(value)).zfill(len(number_format))
    text = f"{number:f}" if -7 < number.adjusted() < 15 else f"{number:E}"
    unit = _WITH_UNIT.fullmatch(number_format.replace("\\%", '"%"'))
    return f"{text} {unit[1].strip()}" if unit else text
