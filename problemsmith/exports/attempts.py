"""Reads Moodle's Responses report. Variant codes identify its columns in any language."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError, Where, listing
from generator.source.text import read_bytes
from problemsmith.classfiles.choices import parse_choices
from problemsmith.classfiles.headings import heading_count
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.rows import MAX_BYTES, Row
from problemsmith.classfiles.sheets import Sheet, find_sheet
from problemsmith.exports.wording import VARIANT_MARKER
from problemsmith.records.student import Student

_CODE = re.compile(rf"\b{VARIANT_MARKER}\s+([A-Z][A-Z0-9]{{5}})(?![a-z0-9])")
_NUMBERED = re.compile(r"\D+[0-9]+")
_DOWNLOAD = "Download the quiz's Responses report with 'question text' and 'response' ticked."


@dataclass(frozen=True)
class Attempt:
    student: Student
    where: Where
    codes: tuple[str, ...]
    """For each of our questions, in the quiz's order. Empty where the row shows none."""
    responses: tuple[str, ...]


@dataclass(frozen=True)
class Report:
    attempts: tuple[Attempt, ...]
    warnings: tuple[str, ...]


def read_report(path: Path, known: Container[str], columns: str = "", encoding: str = "") -> Report:
    """`known` holds the codes of the export. `columns` is as `--columns` takes it."""
    data, choices = read_bytes(path, MAX_BYTES), parse_choices(columns)
    sheet = find_sheet(data, str(path), _score, _DOWNLOAD, encoding, choices.header_line)
    codes = [[_code(row.cell(at)) for row in sheet.rows] for at in range(len(sheet.header.cells))]
    ours = [at for at, found in enumerate(codes) if any(code in known for code in found)]
    ours = [at for at in ours if at - 1 not in ours]  # a student may type a code as an answer
    if not ours:
        if stray := next((code for found in codes for code in found if code), ""):
            cause = f"the variants here, such as {stray}, are not in this record"
            raise InputError(
                cause, "Name the record of the file that was imported.", Where(str(path))
            )
        raise InputError("no question here shows a variant code", _DOWNLOAD, Where(str(path)))
    warnings = _check_columns(sheet, ours)
    if guess := sheet.table.encoding.warning:
        warnings.append(guess)
    people = Columns(sheet, choices)
    for role, chosen in people.chosen.items():
        if any(at in ours or at - 1 in ours for at in chosen):
            cause = f"the column chosen for the {role} holds a question or its responses"
            raise InputError(cause, "Choose another with --columns.", sheet.header.where)
    attempts = [
        Attempt(
            _student(people, row, ours[0]),
            row.where,
            tuple(codes[at][index] for at in ours),
            tuple(row.cell(at + 1) for at in ours),
        )
        for index, row in enumerate(sheet.rows)
    ]
    _check_people(attempts)
    return Report(tuple(attempts), tuple(warnings))


def _score(cells: Sequence[str]) -> int:
    """How much a row looks like the report's header, whose questions' columns are numbered."""
    known = heading_count(cells)
    return known + 1 if any(_NUMBERED.fullmatch(cell[:80]) for cell in cells) else known


def _code(cell: str) -> str:
    found = _CODE.search(cell)
    return found[1] if found else ""


def _check_columns(sheet: Sheet, ours: list[int]) -> list[str]:
    """Refuses a report in which the right answer, not the response, follows each question."""
    names, cell = [*sheet.headings, ""], sheet.header.cell
    word = names[ours[0]].rstrip("0123456789")
    questions = [at for at, name in enumerate(names) if name and name.rstrip("0123456789") == word]
    for at in ours:
        if not names[at + 1] or at + 1 in questions or names[at + 1].startswith("rightanswer"):
            raise InputError(f"'{cell(at)}' has no responses", _DOWNLOAD, sheet.header.where)
    warnings = []
    after = ours[0] + 1
    lone = not cell(after + 1) or after + 1 in questions
    if lone and not names[after].startswith("response"):
        warnings.append(f"'{cell(after)}' is taken to hold responses, and not right answers.")
    if others := [f"'{cell(at)}'" for at in questions if at not in ours]:
        warnings.append(f"the totals leave out {listing(others)}, which this export did not write.")
    return warnings


def _student(people: Columns, row: Row, before: int) -> Student:
    """In any language, a row opens with the last name and the first."""
    name = people.person(row).name or f"{row.cell(1)} {row.cell(0)}".strip()
    addresses = (cell for cell in row.cells[:before] if re.fullmatch(r"[^@\s]+@[^@\s]+", cell))
    email = people.text(row, "email")
    if not email and "email" not in people.chosen:
        email = next(addresses, "")
    ids = [each for each in (*people.person(row).ids, email) if each]
    if people.chosen.get("id") == []:  # With `id=none`, names serve as ids.
        ids = []
    if not (ids or name):
        raise InputError("this row names no student", "Download the report again.", row.where)
    first, *others = dict.fromkeys(ids or [name])
    return Student(first, name, email, aliases=tuple(each for each in others if each != email))


def _check_people(attempts: list[Attempt]) -> None:
    seen: dict[str, Attempt] = {}
    for attempt in attempts:
        student = attempt.student
        first = seen.setdefault(student.id.casefold(), attempt)
        if first is not attempt and (student.id == student.name or student != first.student):
            raise InputError(
                f"'{student.id}' is also on line {first.where.line}, and may be another person",
                "Give each student an id or an e-mail address of their own, or keep one row.",
                attempt.where,
            )
