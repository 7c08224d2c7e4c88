"""How each LMS heads its gradebook's columns, and which of them take a mark."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problemsmith.classfiles.headings import kind_of
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.sheets import Sheet, heading

_CANVAS_OWN = ("section", "integrationid", "rootaccount")
_CANVAS_WORKED_OUT = re.compile(r"(?:Current|Final|Override) (?:Score|Points|Grade)")
_MOODLE_OWN = ("institution", "department", "lastdownloadedfromthiscourse", "groups", "suspended")
_WORKED_OUT = "is worked out by the LMS"
_NOT_POINTS = "does not hold points"
CATEGORY_TOTAL = "is a total, which is worked out by the LMS"
_MOODLE_NOT_POINTS = re.compile(
    "(?i)percent|pourcent|porcent|prozent|procent|letter|lettre|letra|^note$|feedback|retroalim"
)
_MOODLE_TOTAL = re.compile(r"(?i)[^:]+ (?:total|gesamt)|total (?:du|del|do|de la|da) [^:]+")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    title: str
    """The name that the instructor gave it."""
    maximum: float | None = None
    refusal: str = ""
    """Why it cannot take a mark, if it cannot."""
    short_title: str = ""
    """The title without what may be the kind of activity, such as `External tool: `."""


def number(text: str) -> float | None:
    found = re.fullmatch(r"-?[0-9]{1,12}(?:[.,][0-9]{1,20})?", text)
    return float(text.replace(",", ".")) if found else None


def _maximum(text: str) -> float | None:
    """Reads a maximum such as `1,000.00` or `12,5`. A maximum of 0 counts as none."""
    return number(re.sub(r"[,.\s](?=[0-9]{3}(?![0-9]))", "", text)) or None


def _mark_columns(sheet: Sheet, own: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
    """The columns that are neither about the student nor among the LMS's `own`."""
    for at, cell in enumerate(sheet.header.cells):
        if 0 < len(cell) < 1000 and not kind_of(cell) and heading(cell) not in own:
            yield at, cell


def _canvas(sheet: Sheet) -> Iterator[Column]:
    """`Quiz 1 (1234)`, with the maximum in a row of its own."""
    points = next((r for r in sheet.rows[:5] if "pointspossible" in map(heading, r.cells)), None)
    for at, cell in _mark_columns(sheet, _CANVAS_OWN):
        refusal = _WORKED_OUT if _CANVAS_WORKED_OUT.search(cell) else ""
        maximum = _maximum(points.cell(at)) if points else None
        yield Column(at, cell, re.sub(r" \([0-9]+\)$", "", cell), maximum, refusal)


def _blackboard(sheet: Sheet) -> Iterator[Column]:
    """`Quiz 1 [Total Pts: 20 Score] |1234`."""
    for at, cell in _mark_columns(sheet):
        if found := re.fullmatch(r"(.*?) ?(?:\[([^][]*)] ?\|? ?[0-9]*|\| ?[0-9]+)", cell):
            about = found[2] or ""
            maximum = re.search(r"[0-9][0-9.,]*", about)
            refusal = _NOT_POINTS if re.search("Text|Percentage|Letter|Complete", about) else ""
            refusal = _WORKED_OUT if "up to" in about else refusal
            yield Column(at, cell, found[1], _maximum(maximum[0]) if maximum else None, refusal)


def _brightspace(sheet: Sheet) -> Iterator[Column]:
    """`Quiz 1 Points Grade <Numeric MaxPoints:20 Weight:10>`."""
    for at, cell in _mark_columns(sheet):
        if found := re.fullmatch(r"(.*?) (Points Grade|Scheme Symbol|Text Grade)(?: <.*>)?", cell):
            maximum = re.search(r"MaxPoints: ?([0-9][0-9.,]*)", cell)
            refusal = "" if found[2] == "Points Grade" else _NOT_POINTS
            refusal = _WORKED_OUT if re.search("<(?:Calculated|Formula)", cell) else refusal
            yield Column(at, cell, found[1], _maximum(maximum[1]) if maximum else None, refusal)


def _moodle(sheet: Sheet) -> Iterator[Column]:
    """`Assignment: Quiz 1 (Real)`, or `Lab 2 (Real)` for a manual item. There is no maximum."""
    for at, cell in _mark_columns(sheet, _MOODLE_OWN):
        if found := re.fullmatch(r"(.+) [(（]([^()（）]+)[)）]", cell):
            title, shown_as = found.groups()
            refusal = _NOT_POINTS if _MOODLE_NOT_POINTS.search(shown_as) else ""
            refusal = CATEGORY_TOTAL if _MOODLE_TOTAL.fullmatch(title) else refusal
            yield Column(at, cell, title, None, refusal, title.partition(": ")[2])
        elif not _is_export_time(sheet, at):
            yield Column(at, cell, cell, None, "", cell.partition(": ")[2])


def _is_export_time(sheet: Sheet, column: int) -> bool:
    """In every language, Moodle ends each row with the time of the export, in seconds."""
    times = [re.fullmatch("[12][0-9]{9}", row.cell(column)) for row in sheet.rows[:20]]
    return bool(times) and all(times)


def _plain(sheet: Sheet) -> Iterator[Column]:
    return (Column(at, cell, cell) for at, cell in _mark_columns(sheet))


def recognise(sheet: Sheet, people: Columns) -> tuple[str, tuple[Column, ...]]:
    """The name of the LMS, empty for any other table, and the columns that are not a student's."""
    system = _system(sheet, people)
    columns = _READERS.get(system, _plain)(sheet)
    return system, tuple(each for each in columns if each.index not in people.used)


def _system(sheet: Sheet, people: Columns) -> str:
    def has(pattern: str) -> bool:
        return any(re.search(pattern, cell[:500]) for cell in sheet.header.cells)

    if people.is_canvas:
        return "Canvas"
    if people.is_brightspace:
        return "Brightspace"
    if has(r"\| ?[0-9]+$|\[Total Pts"):
        return "Blackboard"
    last = len(sheet.header.cells) - 1
    is_translated = sheet.header.cell(last - 1).endswith((")", "）")) and _is_export_time(
        sheet, last
    )
    if is_translated or has(r"(?i)[(（](?:Real|Percentage|Letter)[)）]$|^Last downloaded from"):
        return "Moodle"
    return ""


_READERS = {
    "Canvas": _canvas,
    "Brightspace": _brightspace,
    "Blackboard": _blackboard,
    "Moodle": _moodle,
}
