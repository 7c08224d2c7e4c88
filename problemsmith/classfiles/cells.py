"""A workbook's stored values as text, with a note on each that is no longer what was typed."""

import datetime
import re
import unicodedata
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from generator.errors import Where
from problemsmith.classfiles.archives import MAX_UNPACKED
from problemsmith.classfiles.delimited import cleaned
from problemsmith.classfiles.rows import MAX_CELLS, Row, too_large

MAX_LINE = 2**20
DATE_FAULT = "the spreadsheet turned this into a date or a time"
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^]]*]|[_*].')
_WITH_UNIT = re.compile(r'(?:General|[#0,.E+]*[#0])(?:\\? )?"([^"]+)"')


class Stored(NamedTuple):
    """What a workbook holds in one cell. For a formula, `value` is its saved result."""

    value: object
    number_format: str = "General"
    formula: str = ""
    is_error: bool = False
    is_date: bool = False


class Allowance:
    """Counts what is read, since a small workbook can repeat one cell or text without end."""

    def __init__(self, file: str) -> None:
        self._file, self._cells, self._characters = file, 0, 0

    def spend(self, line: int, cells: int, characters: int = 0) -> None:
        self._cells += cells
        self._characters += characters
        if self._cells > MAX_CELLS or line > MAX_LINE:
            raise too_large(f"{MAX_CELLS:,} cells", self._file)
        if self._characters > MAX_UNPACKED:
            raise too_large(f"{MAX_UNPACKED // 2**20} MB once unpacked", self._file)


def row_of(cells: Mapping[int, Stored], where: Where) -> Row:
    """`cells` holds those that are not empty, by column."""
    texts = [""] * (max(cells, default=-1) + 1)
    number_formats, faults, saved_results = {}, {}, {}
    for column, cell in cells.items():
        value = cell.value
        if cell.formula and (fault := _formula_fault(cell)):
            faults[column] = fault
            saved_results[column] = _saved_result(cell)
            value = cell.formula
        elif cell.is_date or isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            faults[column] = DATE_FAULT
            value = str(value).removesuffix(" 00:00:00")
        elif isinstance(value, int | float) and not isinstance(value, bool):
            number_formats[column] = cell.number_format[:255]
            value = _number(value, number_formats[column])
        if value is not None:
            texts[column] = cleaned(unicodedata.normalize("NFC", str(value)))
    return Row(where, tuple(texts), number_formats, faults, saved_results)


def _saved_result(cell: Stored) -> str | None:
    if isinstance(cell.value, int | float):
        return _number(cell.value, cell.number_format[:255])
    return None if cell.value is None else str(cell.value)


def _formula_fault(cell: Stored) -> str:
    if cell.is_error:
        return f"this formula gives {cell.value}"
    if cell.value is None:
        return "this formula was saved without its result"
    if cell.value == 0 and not isinstance(cell.value, bool):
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
