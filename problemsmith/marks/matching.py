"""Matches the rows of an answer sheet to the issued papers, and settles what each says."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from enum import StrEnum

from generator.errors import listing
from generator.model.fields import Menu
from generator.model.parts import Part
from problemsmith.classfiles.damage import damage
from problemsmith.classfiles.decimalmarks import DecimalMarks, decimal_marks
from problemsmith.classfiles.directory import identify
from problemsmith.classfiles.people import Person
from problemsmith.classfiles.responses import SheetRow
from problemsmith.records.exam import Paper, Record, is_step_label
from problemsmith.records.marks import Notice
from problemsmith.records.student import Student

HELD = "(?) "
"""Put before an answer that is in doubt. No part can read it, so it waits for the instructor."""
_MEND_WORKBOOK = "Format the cell as text, and type the answer again."
_MEND_TEXT_FILE = "Check what the student wrote, and correct the file in a text editor."


def is_held(answer: str) -> bool:
    return answer.startswith(HELD.strip())


def as_given(answer: str) -> str:
    """Without the sign of a held answer, which the student never wrote."""
    return answer.removeprefix(HELD.strip()).lstrip() if is_held(answer) else answer


class Repeats(StrEnum):
    """Which of a student's rows counts, in the order of the file."""

    FIRST = "first"
    LAST = "last"


def student_of(paper: Paper) -> Student:
    return Student(paper.student, paper.name, paper.email, aliases=(*paper.aliases, paper.code))


def match(
    record: Record, rows: Iterable[SheetRow], repeats: Repeats | None = None
) -> tuple[dict[str, SheetRow], list[Notice]]:
    """Each student's row, with its answers ready to be marked under the exam's rules."""
    rows = list(rows)
    people = [row.person or Person((row.student,)) for row in rows]
    owned: dict[str, list[SheetRow]] = defaultdict(list)
    notices = []
    for row, found in zip(rows, identify(map(student_of, record.papers), people), strict=True):
        if found.student is not None:
            owned[found.student].append(row)
        if found.note:
            kind = "check identity" if found.student else "unknown student"
            note = f"{row.where}: {found.note}"
            notices.append(Notice(kind, found.student or row.student, note=note))
    parts = {
        paper.student: {label: part for label, _, part in paper.boxes()}
        for paper in record.papers
        if paper.student in owned
    }
    numeric = (
        cell
        for student, own in owned.items()
        for row in own
        for label, cell in row.cells.items()
        if _holds_numbers(parts[student].get(label))
    )
    separator = rows[0].separator if rows else ""
    marks = decimal_marks(numeric, separator, record.exam.rules.decimal)
    matched = {}
    for student, own in owned.items():
        own = [row for row in own if any(row.answers.values())] or own[:1]
        checked = [_CheckedRow(row, parts[student], marks) for row in own]
        answers, remarks = _joined(student, checked, repeats)
        matched[student] = replace(own[0], answers=answers, cells={})
        notices += remarks
    return matched, [*notices, *_without_working(record, rows)]


def _without_working(record: Record, rows: list[SheetRow]) -> Iterator[Notice]:
    """A sheet may leave the steps out, but then nobody can earn anything for them."""
    present = {label for row in rows for label in row.answers}
    steps = filter(is_step_label, record.sheet_labels())
    if missing := [label for label in steps if label not in present]:
        note = f"The sheet has nothing for {listing(missing)}, so these steps earn nothing."
        yield Notice("no working", "", note=note)


def _holds_numbers(part: Part | None) -> bool:
    """A choice's text is compared with its options as they were printed."""
    return part is not None and not isinstance(part.field, Menu)


class _CheckedRow:
    """One row's answers, with the reason for each that is in doubt."""

    def __init__(self, row: SheetRow, parts: Mapping[str, Part], marks: DecimalMarks) -> None:
        self.source = row
        self.answers = dict(row.answers)
        self.doubts: dict[str, str] = {}
        advice = _MEND_TEXT_FILE if row.separator else _MEND_WORKBOOK
        for label, cell in row.cells.items():
            if not cell.text or label not in parts:
                continue
            doubt = damage(cell, parts[label].field)
            if not doubt and _holds_numbers(parts[label]):
                self.answers[label], doubt = marks.settled(cell)
            if doubt:
                self.doubts[label] = f"{cell.where}: {doubt}. {advice}"

    def line(self, label: str) -> int | None:
        cell = self.source.cells.get(label)
        return (cell or self.source).where.line


def _joined(
    student: str, rows: list[_CheckedRow], repeats: Repeats | None
) -> tuple[dict[str, str], list[Notice]]:
    answers, notices = {}, list(_repeated(student, rows, repeats))
    for label in dict.fromkeys(label for row in rows for label in row.answers):
        having = [row for row in rows if label in row.answers]
        if repeats:
            having = [having[-1 if repeats == Repeats.LAST else 0]]
        given = {row.answers[label]: row for row in having if row.answers[label]}
        text = " | ".join(given)
        doubt = next((row.doubts[label] for row in having if label in row.doubts), "")
        if len(given) > 1:
            lines = listing(str(row.line(label)) for row in given.values())
            doubt = (
                f"{rows[0].source.where.file}: lines {lines} disagree. Keep the one that counts."
            )
        if doubt:
            notices.append(Notice("in doubt", student, label, text, doubt))
        answers[label] = HELD + as_given(text) if doubt else text
    return answers, notices


def _repeated(student: str, rows: list[_CheckedRow], repeats: Repeats | None) -> Iterator[Notice]:
    if len(rows) == 1:
        return
    lines = listing(str(row.source.where.line) for row in rows)
    if repeats:
        outcome = f"The {repeats} counts."
    elif all(row.answers == rows[0].answers for row in rows):
        outcome = "They agree."
    else:
        outcome = "They are joined. To take one whole, add --repeats first or --repeats last."
    note = f"{rows[0].source.where.file}: this student is on lines {lines}. {outcome}"
    yield Notice("duplicate", student, note=note)
