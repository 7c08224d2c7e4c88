"""Fills one column of a gradebook. Whoever gets no mark keeps what they had, and is listed."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.errors import InputError, Where, listing
from problemsmith.classfiles.directory import identify
from problemsmith.classfiles.rows import Row
from problemsmith.gradebooks.book import Gradebook, parse_gradebook
from problemsmith.gradebooks.importing import import_steps
from problemsmith.gradebooks.output import output_kind, written
from problemsmith.gradebooks.systems import Column, number
from problemsmith.marks.classmarks import ClassMarks
from problemsmith.marks.matching import student_of
from problemsmith.records.marks import Notice
from problemsmith.records.student import Student

_PLACES = 5
_EXCUSED = ("ex", "excused", "exempt", "n/a")
_NO_MARK = ("", "-")


class ScaleNeededError(InputError):
    """The column's maximum is not the exam's, so the instructor must choose between them."""

    def __init__(self, title: str, maximum: float, out_of: float, where: Where) -> None:
        super().__init__(
            f"'{title}' is out of {maximum:g}, but the exam is out of {out_of:g}",
            f"Add --out-of {maximum:g} to scale the totals, or --out-of {out_of:g} to "
            "write them as they are.",
            where,
        )
        self.maximum, self.out_of = maximum, out_of


@dataclass(frozen=True)
class Total:
    student: Student
    marks: float | None
    """None for an absent student."""
    pending: tuple[str, ...] = ()
    """The parts whose answers could not be read, and have no mark yet."""


@dataclass(frozen=True)
class Filled:
    data: bytes
    system: str
    column: Column
    out_of: float
    written: int
    notices: tuple[Notice, ...]
    suffix: str = ""
    """`.csv`, if the export was a workbook or a zip file and this is plain text."""
    left_out: int = 0
    """How many of the export's rows it does not have."""
    steps: tuple[str, ...] = ()
    """How to import it."""
    warnings: tuple[str, ...] = ()

    @property
    def left_out_note(self) -> str:
        return (
            f"The {self.left_out} row(s) that get no mark are left out, since Moodle would "
            "override their grades."
        )


def totals_of(marks: ClassMarks) -> list[Total]:
    return [
        Total(student_of(each.paper), each.total, tuple(each.pending)) for each in marks.students
    ]


def fill(
    data: bytes,
    file: str,
    column: str,
    totals: Sequence[Total],
    out_of: float,
    *,
    scale_to: float | None = None,
    provisional: bool = False,
    suffix: str | None = None,
    chosen: str = "",
    encoding: str = "",
) -> Filled:
    """`out_of` is the exam's maximum. With `provisional`, totals with pending parts go in too.

    `suffix` ends the name of the file to be written. `chosen` is as `--columns` takes it.
    """
    book = parse_gradebook(data, file, chosen, encoding)
    kind = output_kind(book, suffix)
    target = book.column(column)
    scale_to = _scale(book, target, out_of, scale_to)
    rows, notices = _rows(book, [total.student for total in totals])
    decimal, texts, marked = _decimal_mark(book), {}, set()
    for total in totals:
        own = rows.get(total.student.id, [])
        if reason := _reason_not_to_write(total, own, target, provisional):
            notices.append(reason)
            continue
        [row], marks = own, round((total.marks or 0) * scale_to / out_of, _PLACES)
        if number(row.cell(target.index)) != marks:
            text = f"{marks:.{_PLACES}f}".rstrip("0").rstrip(".").replace(".", decimal)
            texts[row.line] = text
        notices += _remarks(total, row, row.cell(target.index), marks)
        marked.add(row.line)
    left_out = set()
    if book.system == "Moodle" and kind == "text":
        # Moodle overrides the grade of every row that it is given, even one of "-".
        left_out = {row.line for row in book.sheet.rows} - marked
    table = book.sheet.table
    return Filled(
        written(data, book, kind, target.index, texts, left_out),
        book.system,
        target,
        scale_to,
        len(marked),
        tuple(notices),
        suffix="" if kind == table.kind else ".csv",
        left_out=len(left_out),
        steps=import_steps(book, target, kind),
        warnings=(table.encoding.warning,) if table.encoding.warning else (),
    )


def _scale(book: Gradebook, column: Column, out_of: float, scale_to: float | None) -> float:
    if scale_to is not None and not 0 < scale_to <= 1e6:
        raise InputError(f"totals cannot be out of {scale_to:g}", "Give a number above 0.")
    if out_of <= 0:
        raise InputError("the exam has no marks left", "Restore a part that was made void.")
    if scale_to is None and column.maximum is not None and column.maximum != out_of:
        raise ScaleNeededError(column.title, column.maximum, out_of, book.sheet.header.where)
    return scale_to or out_of


def _rows(book: Gradebook, students: list[Student]) -> tuple[dict[str, list[Row]], list[Notice]]:
    rows, notices = book.people.rows(), []
    people = [book.people.person(row) for row in rows]
    owned = defaultdict(list)
    for row, person, found in zip(rows, people, identify(students, people), strict=True):
        if found.student is not None:
            owned[found.student].append(row)
        if found.note:
            kind = "check identity" if found.student or found.is_doubtful else "no paper"
            note = f"{row.where}: {found.note}"
            notices.append(Notice(kind, found.student or str(person), note=note))
    if not owned:
        raise InputError(
            "no student in this gradebook has a paper",
            "Check that it is for this class, and that it has the roster's ids, e-mail addresses "
            "or names.",
            book.sheet.header.where,
        )
    return owned, notices


def _reason_not_to_write(
    total: Total, rows: list[Row], column: Column, provisional: bool
) -> Notice | None:
    """Why this total is not written."""
    student = total.student.id
    if total.marks is None:
        return Notice("absent", student, note="No answers, so the gradebook is left as it was.")
    if not rows:
        return Notice("not in gradebook", student, note=f"The total of {total.marks:g} has no row.")
    where, old = rows[0].where, rows[0].cell(column.index)
    if len(rows) > 1:
        lines = listing(str(row.where.line) for row in rows)
        note = f"{where.file}: lines {lines} each fit this student, so none was changed."
        return Notice("duplicate", student, note=note)
    if old.casefold() in _EXCUSED:
        return Notice("excused", student, note=f"{where}: '{old}' is kept, not {total.marks:g}.")
    if total.pending and not provisional:
        note = f"{where}: not written, since {listing(total.pending)} could not be read."
        return Notice("pending", student, note=note)
    return None


def _remarks(total: Total, row: Row, old: str, marks: float) -> Iterator[Notice]:
    if total.pending:
        note = f"{row.where}: {marks:g} has no marks for {listing(total.pending)}, still unread."
        yield Notice("provisional", total.student.id, note=note)
    if old not in _NO_MARK and number(old) != marks:
        yield Notice("replaced", total.student.id, note=f"{row.where}: {old} is now {marks:g}.")


def _decimal_mark(book: Gradebook) -> str:
    """The decimal mark of the marks already there. Only Canvas ties it to the separator."""
    if not book.sheet.separator:  # a workbook stores numbers, not numerals
        return "."
    for row in book.sheet.rows:
        for column in book.columns:
            if found := re.fullmatch(r"[0-9]+([.,])[0-9]{1,2}(?: ?%)?", row.cell(column.index)):
                return found[1]
    return "," if book.system == "Canvas" and book.sheet.separator == ";" else "."
