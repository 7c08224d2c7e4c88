"""The list of students."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from generator.errors import InputError, Where
from generator.source.text import read_bytes
from problemsmith.classfiles.addresses import check_address_columns, several_addresses
from problemsmith.classfiles.blocks import check_repeated_headings, other_blocks
from problemsmith.classfiles.choices import UnclearColumnsError, parse_choices
from problemsmith.classfiles.contents import Shape
from problemsmith.classfiles.headings import header_score
from problemsmith.classfiles.ids import KEEP_AS_TEXT, is_rounded
from problemsmith.classfiles.layout import roster_sheet
from problemsmith.classfiles.leftout import check_other_sheets, check_rows_above
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.rosterreport import Reading, reading_of
from problemsmith.classfiles.rows import MAX_BYTES, Row
from problemsmith.classfiles.strayrows import is_headings
from problemsmith.records.student import MAX_STUDENTS, Student

_MAX_OTHER_ROWS = 10
_MAX_LENGTH = 200
_GROUP = re.compile(r"(?i)(?:section|group|class|batch) \w{1,3}:?")
_FOOTER = re.compile(r"(?i)(?:total|count|average)(?:$|:| students| \d)|\d+ (?:students|rows)\b|# ")


@dataclass(frozen=True)
class Roster:
    students: list[Student]
    reading: Reading


def read_roster(path: Path) -> list[Student]:
    return parse_roster(read_bytes(path, MAX_BYTES), str(path))


def parse_roster(data: bytes, file: str) -> list[Student]:
    return examine_roster(data, file).students


def examine_roster(data: bytes, file: str, chosen: str = "", encoding: str = "") -> Roster:
    """The students, and how they were read. `chosen` is as `--columns` takes it."""
    choices = parse_choices(chosen)
    sheet = roster_sheet(data, file, choices, encoding)
    if len(sheet.rows) > MAX_STUDENTS + _MAX_OTHER_ROWS:
        raise _wrong_count(len(sheet.rows), file)
    if choices.header_line is None:
        check_rows_above(sheet)
    if not sheet.rows:
        raise _wrong_count(0, file)
    check_other_sheets(sheet)
    columns = Columns(sheet, choices, is_roster=True, ignored=other_blocks(sheet, choices))
    if "id" not in columns.chosen:
        for column in columns.ids:
            if columns.survey.kinds[column]:
                sheet.column(sheet.headings[column])  # refuses a heading that appears twice
    rows = columns.rows()
    if not 0 < len(rows) <= MAX_STUDENTS:
        raise _wrong_count(len(rows), file)
    # A paper's code is no id for a roster, since it changes from one exam to the next.
    ids = [at for at in columns.ids if at not in columns.of("code")]
    if "id" not in columns.chosen and not any(row.cell(at) for row in rows for at in ids):
        ids = []
    check_repeated_headings(sheet, _found_roles(columns, ids))
    _check_columns(columns, ids)
    check_address_columns(columns, ids)
    students, seen = [], dict[str, Where]()
    for row in rows:
        student = _student(columns, row, ids)
        first = seen.setdefault(student.id.casefold(), row.where)
        if first != row.where:
            cause = f"the {'id' if ids else 'name'} '{student.id}' is also on line {first.line}"
            raise InputError(cause, "Give each student one row and their own id.", row.where)
        students.append(student)
    groups = [each.id for each in students if _GROUP.fullmatch(each.id)]
    if 0 < 2 * len(groups) < len(students):
        raise _note(groups[0], seen[groups[0].casefold()])
    uses = Counter(alias for student in students for alias in student.aliases)
    students = [replace(s, aliases=tuple(a for a in s.aliases if uses[a] == 1)) for s in students]
    return Roster(students, reading_of(columns, ids))


def _found_roles(columns: Columns, ids: list[int]) -> dict[int, str]:
    """The columns that are used although the instructor did not choose them."""
    roles = {"id": ids, "name": columns.names, "email": columns.emails, "seat": columns.seats}
    chosen = {at for each in columns.chosen.values() for at in each}
    return {at: role for role, found in roles.items() for at in found if at not in chosen}


def _wrong_count(count: int, file: str) -> InputError:
    mend = f"List from 1 to {MAX_STUDENTS:,} below the headings."
    return InputError(f"the roster has {count:,} students", mend, Where(file))


def _check_columns(columns: Columns, ids: list[int]) -> None:
    """Refuses a table that names nobody, and one whose content contradicts its headings."""
    survey, sheet = columns.survey, columns.sheet
    if not (ids or columns.names):
        for row in sheet.rows:
            if "".join(row.cells).count("@") > 1:
                raise several_addresses(row.where)
        cause = "no column was found that holds ids, names or e-mail addresses"
        raise UnclearColumnsError(cause, sheet, "id=1,name=2")
    if columns.chosen:
        return
    names = [survey.content(at) for at in columns.names]
    if ids and names and names[0].shape is Shape.NUMBER and survey.content(ids[0]).has_whole_names:
        number, name = columns.names[0], ids[0]
        cause = f"{survey.label(name)} holds names, and {survey.label(number)} holds numbers"
        raise UnclearColumnsError(cause, sheet, f"id={number + 1},name={name + 1}")
    others = map(survey.content, survey.hinted(""))
    if not ids and names[0].shape is Shape.NUMBER and any(o.has_whole_names for o in others):
        cause = f"{survey.label(columns.names[0])} holds numbers, not names"
        raise UnclearColumnsError(cause, sheet, "id=1,name=2")
    if len(sheet.rows) == 1 and len(columns.emails) > 1 and not survey.has_headings:
        raise several_addresses(sheet.header.where)
    if header_score(sheet.header.cells) or columns.emails or any(n.name_share for n in names):
        return
    if not (ids and survey.content(ids[0]).looks_like_ids and len(sheet.header.cells) <= 2):
        cause = "nothing in this table shows that it lists people"
        raise UnclearColumnsError(cause, sheet, "id=1,name=2", "name=1")


def _student(columns: Columns, row: Row, ids: list[int]) -> Student:
    person = columns.person(row)
    given = {
        at: text for at, text in zip(columns.ids, person.ids, strict=True) if at in ids and text
    }
    student_id = next(iter(given.values()), "") if ids else person.name
    if not student_id or (columns.chosen.get("id") and ids[0] not in given):
        raise InputError("this row has no student id", "Fill it in, or remove the row.", row.where)
    if student_id.count("@") > 1:
        raise several_addresses(row.where)
    if is_headings(columns, row):
        mend = "Move it above the first student, or remove it."
        raise InputError("this row looks like the headings, not a student", mend, row.where)
    if fault := row.faults.get(next(iter(given), -1)):
        raise InputError(f"the id '{student_id}' is damaged: {fault}", KEEP_AS_TEXT, row.where)
    if is_rounded(student_id):
        raise InputError(
            f"a spreadsheet has rounded the id to {student_id}", KEEP_AS_TEXT, row.where
        )
    is_prose = bool(ids) and not person.name and _is_prose(student_id, columns, ids[0])
    if _FOOTER.match(student_id) or is_prose:
        raise _note(student_id, row.where)
    if max(len(student_id), len(person.name)) > _MAX_LENGTH or any(
        re.search(r"\n.*[,;\t]", row.cell(at)) for at in (*ids, *columns.names)
    ):
        cause = "this id or name is too long, or runs on into the next row"
        raise InputError(cause, "Check the row's quotes.", row.where)
    if re.search(r"[\x00-\x1f\x7f-\x9f]", student_id + person.name):
        raise InputError("this id or name holds a control character", "Type it again.", row.where)
    email = columns.text(row, "email")
    others = (
        text for text in given.values() if text not in (student_id, email) and not is_rounded(text)
    )
    return Student(
        student_id, person.name, email, columns.text(row, "seat"), tuple(dict.fromkeys(others))
    )


def _note(text: str, where: Where) -> InputError:
    return InputError(f"'{text}' looks like a note, not a student", "Remove the row.", where)


def _is_prose(student_id: str, columns: Columns, column: int) -> bool:
    """Whether several words stand where the other rows have a number or an address."""
    shapes = (Shape.NUMBER, Shape.CODE, Shape.ADDRESS)
    return bool(re.search(r"[^\W\d]{3}\W* \w", student_id)) and (
        columns.survey.content(column).shape in shapes
    )


def numbered(copies: int) -> list[Student]:
    """Papers on which students write their own names."""
    return [Student(str(number), "") for number in range(1, copies + 1)]
