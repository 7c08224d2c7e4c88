"""Answers that a spreadsheet changed, so that marking them as they stand would be unjust."""

import contextlib
import math
import re
from decimal import Decimal

from generator.model.fields import Field, NumberBox
from generator.units.table import standard
from grader.parse.errors import UnreadableError
from grader.parse.units import read_unit
from problemsmith.classfiles.rows import Cell

_MONTH = "(?:jan|feb|mar|mär|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_DATE = re.compile(
    r"(?:(?:19|20)[0-9]{2}([-/.])[01]?[0-9]\1[0-3]?[0-9]"
    r"|[0-3]?[0-9]([-/.])[0-3]?[0-9]\2(?:19|20)?[0-9]{2})(?:[ T][0-9:]{4,8}(?: [AP]M)?)?"
    rf"|[0-9]{{1,2}}(?:-|\. ?){_MONTH}(?:-[0-9]{{2,4}})?|{_MONTH}[- ][0-9]{{2}}",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#(?:[A-ZÜ/0]{2,10}[?!]|N/A|NV|#{2,})|Err:5[0-9]{2}")
_PERCENTAGE = re.compile(r"(-?[0-9]{1,20}(?:[.,][0-9]{1,20})?) ?%")
_HEADED_UNIT = re.compile(r"(?:\s\((.{1,30})\)|\[(.{1,30})\]|\sin (\S{1,30}?))[.?]?$")
_PLAIN = re.compile(r"-?([0-9.,]+)(?:E[-+][0-9]+)?%?")


def damage(cell: Cell, field: Field) -> str:
    """What happened to the answer, or nothing if it may be marked."""
    if cell.fault:
        return cell.fault
    if _ERROR.fullmatch(cell.text):
        return "the spreadsheet replaced this with an error"
    if _DATE.fullmatch(cell.text):
        return "the spreadsheet seems to have turned this into a date"
    return _damage_to_a_number(cell, field) if isinstance(field, NumberBox) else ""


def _damage_to_a_number(cell: Cell, box: NumberBox) -> str:
    if _PLAIN.fullmatch(cell.text) and (unit := _other_unit(cell.heading, box)):
        return (
            f"its heading says {unit}, but the box on the paper says {box.unit.shown or 'no unit'}"
        )
    if _is_false_percentage(cell, box):
        return "the cell seems to be formatted as a percentage by mistake"
    grouped = "#,#" in cell.number_format and re.fullmatch("-?[0-9]{4,6}", cell.text)
    if grouped and box.low <= Decimal(cell.text) / 1000 <= box.high:
        return "the spreadsheet may have taken a decimal mark for a thousands mark"
    if cell.is_number and box.marking.sigfigs and (plain := _PLAIN.fullmatch(cell.text)):
        figures = re.sub("[.,]", "", plain[1]).lstrip("0")
        if 0 < len(figures) < box.marking.sigfigs:
            return "significant figures count here, and a spreadsheet drops trailing zeros"
    return ""


def _other_unit(heading: str, box: NumberBox) -> str:
    """A unit that ends the heading, as in `1a (W)`, and would give a bare number another size."""
    if found := _HEADED_UNIT.search(heading):
        text = found[1] or found[2] or found[3]
        with contextlib.suppress(UnreadableError):
            unit = read_unit(text, box.unit, standard())
            if unit.fits(box.unit) and not math.isclose(unit.restate(1, box.unit), 1):
                return text
    return ""


def _is_false_percentage(cell: Cell, box: NumberBox) -> bool:
    """Formatting 82 gives 8200%, and typing 82 into a cell already formatted gives 82%."""
    if not (found := _PERCENTAGE.fullmatch(cell.text)):
        return False
    if cell.is_number and not box.unit.is_number:
        return True
    shown = Decimal(found[1].replace(",", "."))
    if box.unit.is_number:
        as_read = shown / 100 / Decimal(box.unit.scale.numerator) * box.unit.scale.denominator
        if box.low <= as_read <= box.high:
            return False
    typed = (shown / 100, shown) if cell.is_number else (shown / 100,)
    return any(box.low <= value <= box.high for value in typed)
