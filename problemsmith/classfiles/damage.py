"""Answers that a spreadsheet changed, so that marking them as they stand would be unjust."""

import contextlib
import math
import re
from decimal import Decimal

from generator.model.variant import NumberPart, Part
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


def damage(cell: Cell, part: Part) -> str:
    """What happened to the answer, or nothing if it may be marked."""
    if cell.fault:
        return cell.fault
    if _ERROR.fullmatch(cell.text):
        return "the spreadsheet replaced this with an error"
    if _DATE.fullmatch(cell.text):
        return "the spreadsheet seems to have turned this into a date"
    if not isinstance(part, NumberPart) or part.options:
        return ""
    if _PLAIN.fullmatch(cell.text) and (unit := _other_unit(cell.heading, part)):
        return (
            f"its heading says {unit}, but the box on the paper says {part.unit.shown or 'no unit'}"
        )
    if _is_false_percentage(cell, part):
        return "the cell seems to be formatted as a percentage by mistake"
    grouped = "#,#" in cell.number_format and re.fullmatch("-?[0-9]{4,6}", cell.text)
    if grouped and part.low <= Decimal(cell.text) / 1000 <= part.high:
        return "the spreadsheet may have taken a decimal mark for a thousands mark"
    if cell.is_number and part.marking.sigfigs and (plain := _PLAIN.fullmatch(cell.text)):
        figures = re.sub("[.,]", "", plain[1]).lstrip("0")
        if 0 < len(figures) < part.marking.sigfigs:
            return "significant figures count here, and a spreadsheet drops trailing zeros"
    return ""


def _other_unit(heading: str, part: NumberPart) -> str:
    """A unit that ends the heading, as in `1a (W)`, and would give a bare number another size."""
    if found := _HEADED_UNIT.search(heading):
        text = found[1] or found[2] or found[3]
        with contextlib.suppress(UnreadableError):
            unit = read_unit(text, part.unit, standard())
            if unit.fits(part.unit) and not math.isclose(unit.restate(1, part.unit), 1):
                return text
    return ""


def _is_false_percentage(cell: Cell, part: NumberPart) -> bool:
    """Formatting 82 gives 8200%, and typing 82 into a cell already formatted gives 82%."""
    if not (found := _PERCENTAGE.fullmatch(cell.text)):
        return False
    if cell.is_number and not part.unit.is_number:
        return True
    shown = Decimal(found[1].replace(",", "."))
    if part.unit.is_number:
        as_read = shown / 100 / Decimal(part.unit.scale.numerator) * part.unit.scale.denominator
        if part.low <= as_read <= part.high:
            return False
    typed = (shown / 100, shown) if cell.is_number else (shown / 100,)
    return any(part.low <= value <= part.high for value in typed)
