"""Rows from an OpenDocument spreadsheet, as LibreOffice saves it."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from generator.errors import InputError, Where
from problemsmith.classfiles.archives import check_xml, damaged
from problemsmith.classfiles.cells import Allowance, Stored, row_of
from problemsmith.classfiles.rows import Row

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


def worksheets(members: dict[str, bytes], file: str) -> dict[str, list[Row]]:
    """The rows that are not blank, for each sheet that is not hidden."""
    check_xml(members, file)
    try:
        content = ElementTree.fromstring(members["content.xml"])
        hidden = {
            style.get(f"{_STYLE}name")
            for style in content.iter(f"{_STYLE}style")
            if any(each.get(f"{_TABLE}display") == "false" for each in style)
        }
        allowance = Allowance(file)
        return {
            table.get(f"{_TABLE}name", ""): list(_rows(table, file, allowance))
            for table in content.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
            if table.get(f"{_TABLE}style-name") not in hidden
        }
    except InputError:
        raise
    except (ElementTree.ParseError, LookupError, ValueError, ArithmeticError, RecursionError):
        raise damaged(file) from None


def _rows(table: Element, file: str, allowance: Allowance) -> Iterator[Row]:
    """Like rows and like cells are stored once with a count, so empty ones cost nothing."""
    line = 1
    for element in table.iter(f"{_TABLE}table-row"):
        repeats = max(1, int(element.get(f"{_TABLE}number-rows-repeated", 1)))
        cells, column = {}, 0
        for cell in element:
            width = max(1, int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
            stored = _stored(cell)
            if stored.value not in (None, "") or stored.formula:
                characters = len(str(stored.value)) * width
                allowance.spend(line + repeats - 1, width * repeats, characters * repeats)
                cells.update(dict.fromkeys(range(column, column + width), stored))
            column += width
        if cells:
            allowance.spend(line, (max(cells) + 1 - len(cells)) * repeats)
            rows = (row_of(cells, Where(file, each)) for each in range(line, line + repeats))
            yield from (row for row in rows if any(row.cells))
        line += repeats


def _stored(cell: Element) -> Stored:
    shown = "\n".join(_text(paragraph) for paragraph in cell.iterfind(f"{_TEXT}p"))
    formula = cell.get(f"{_TABLE}formula", "").removeprefix("of:")
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(f"{_CALC}value-type") == "error":
        return Stored(shown, formula=formula, is_error=True)
    if kind in ("date", "time"):
        return Stored(cell.get(f"{_OFFICE}date-value", shown), formula=formula, is_date=True)
    if kind in ("float", "percentage", "currency") and cell.get(f"{_OFFICE}value"):
        value = float(cell.attrib[f"{_OFFICE}value"])
        return Stored(value, "0%" if kind == "percentage" else _format(value, shown), formula)
    if kind is None and not shown and cell.find(f"{_TEXT}p") is None:
        return Stored(None, formula=formula)
    return Stored(shown or cell.get(f"{_OFFICE}string-value", ""), formula=formula)


def _text(element: Element) -> str:
    inner = (_SPACES.get(each.tag, "") + _text(each) + (each.tail or "") for each in element)
    return (element.text or "") + "".join(inner)


def _format(value: float, shown: str) -> str:
    """The Excel format that shows the same leading zeros, thousands mark or unit."""
    if re.fullmatch("0[0-9]+", shown):
        return "0" * len(shown)
    if abs(value) >= 1000 and re.fullmatch(r"-?[0-9]{1,3}[.,][0-9]{3}(?:[.,][0-9]+)*", shown):
        return "#,##0"
    unit = re.fullmatch(r'-?[0-9][0-9.,]*+(?:E[-+][0-9]+)?+ ?([^\s0-9"][^"]*)', shown)
    return f'0 "{unit[1]}"' if unit else "General"
