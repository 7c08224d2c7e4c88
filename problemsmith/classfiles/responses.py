"""The sheet of typed answers, with one row a student or one row an answer."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from generator.errors import InputError, Where, listing
from generator.source.text import read_bytes
from problemsmith.classfiles.choices import UnclearColumnsError, parse_choices
from problemsmith.classfiles.headings import header_score
from problemsmith.classfiles.people import Columns, Person
from problemsmith.classfiles.rows import MAX_BYTES, Cell, Row
from problemsmith.classfiles.sheets import Sheet, find_sheet, heading
from problemsmith.records.exam import is_step_label, step_label

_PART = ("part", "label", "item", "questionpart")
_QUESTION = ("question", "q", "questionnumber", "questionno")
_ANSWER = ("answer", "response", "studentanswer", "answertext")
_UNIT = ("unit", "units")
_LABEL = re.compile(
    r"(?:(?:q|question|part|answer)[ ._]*)?0*([0-9]{1,3})"
    r"(?:(?:[ ._-]?|[ .,]*part |\. (?=[a-z]\W*$|\([a-z]\)))\(?([a-z]{1,2}))?(?![^\W_])(.*)",
    re.DOTALL,
)
_STEP = re.compile(r"\)?(?:[._-]|[ .,_-]*step ?)([1-9])(?![^\W_])(.*)", re.DOTALL)
_ABOUT_A_PART = re.compile(r".*]|\W*(?:marks?|score|points|feedback|comments?|key)\W*", re.DOTALL)


@dataclass(frozen=True)
class SheetRow:
    """One student's answers, by part label."""

    student: str
    answers: Mapping[str, str]
    where: Where
    person: Person | None = None
    """All that the row says of who this is, where that is more than `student`."""
    cells: Mapping[str, Cell] = field(default_factory=dict)
    """How a sheet held each answer. Empty for answers that came from no spreadsheet."""
    separator: str = ""


class _Submission(NamedTuple):
    person: Person
    where: Where
    cells: dict[str, Cell]


@dataclass(frozen=True)
class Responses:
    rows: list[SheetRow]
    warnings: tuple[str, ...]
    """What was guessed."""


def read_responses(path: Path, labels: Sequence[str]) -> list[SheetRow]:
    return parse_responses(read_bytes(path, MAX_BYTES), str(path), labels)


def parse_responses(data: bytes, file: str, labels: Sequence[str]) -> list[SheetRow]:
    return examine_responses(data, file, labels).rows


def examine_responses(
    data: bytes, file: str, labels: Sequence[str], chosen: str = "", encoding: str = ""
) -> Responses:
    """The answers are as saved. `marks.matching.match` settles those that are in doubt."""
    known, choices = frozenset(labels), parse_choices(chosen)

    def score(cells: Sequence[str]) -> int:
        """A row of headings names some answer, and either the student or every part."""
        people = header_score(cells)
        if not people and len(cells) <= len(known):
            return 0
        parts = [c for c in cells if _label(c, known)[0] in known or heading(c) in _ANSWER]
        lettered = {_label(c, known)[0] for c in parts if re.search("[A-Za-z]", c)}
        if not parts or not (people or lettered >= known):
            return 0
        return people + 2 * len(parts)

    mend = (
        "Head one column 'student' and the others with their parts, such as 1a, as in the "
        "responses.csv that came with the papers."
    )
    sheet = find_sheet(data, file, score, mend, encoding, choices.header_line)
    if not sheet.rows:
        raise InputError("there are no rows below the headings", mend, sheet.header.where)
    headed = set(sheet.headings)
    is_long = headed.intersection(_ANSWER) and headed.intersection((*_PART, *_QUESTION))
    answers = [
        at
        for at, cell in enumerate(sheet.header.cells)
        if _label(cell, known)[0] in known or heading(cell) in (*_ANSWER, *_PART, *_QUESTION)
    ]
    columns = Columns(sheet, choices, ignored=answers)
    if not any(row.cell(at) for row in sheet.rows for at in (*columns.ids, *columns.names)):
        raise UnclearColumnsError("no column says whose answers these are", sheet, "id=1", "name=1")
    found = _long(sheet, columns, known) if is_long else _wide(sheet, columns, labels)
    rows = [
        SheetRow(
            str(who), {k: c.text for k, c in cells.items()}, where, who, cells, sheet.separator
        )
        for who, where, cells in found
    ]
    warnings = [sheet.table.encoding.warning]
    guessed = [at for at in columns.ids if at in columns.survey.hinted("")]
    if guessed := [at for at in guessed if at not in columns.emails]:
        labelled = listing(map(columns.survey.label, guessed))
        warnings.append(f"The ids are taken from {labelled}, going by content alone.")
    return Responses(rows, tuple(filter(None, warnings)))


def _label(text: str, known: frozenset[str]) -> tuple[str, str]:
    """`Q1(a) Find the head` gives `1a` and the rest. `2` is `2a` if that is its only part."""
    found = _LABEL.match(text.casefold())
    if not found:
        return "", ""
    number, letter, rest = found.groups()
    if not letter and f"{number}b" in known:
        return "", ""
    label = number + (letter or "a")
    if (step := _STEP.match(rest)) and any(map(is_step_label, known)):
        label, rest = step_label(label, int(step[1]) - 1), step[2]
    return label, rest.strip(" ).:_-")


def _wide(sheet: Sheet, columns: Columns, labels: Sequence[str]) -> list[_Submission]:
    """Reads one row a student, with a column for each part."""
    known = frozenset(labels)
    exact, worded, units = defaultdict(list), defaultdict(list), {}
    for at, cell in enumerate(sheet.header.cells):
        label, rest = _label(cell, known)
        if heading(rest) in _UNIT:
            units[label] = at
        elif label and not rest:
            exact[label].append(at)
        elif label in known:
            worded[label].append((bool(_ABOUT_A_PART.fullmatch(rest)), at))
    places = dict(exact)
    for label, found in worded.items():
        # Google Forms follows `1a Find Q` with `1a Find Q [Score]`; `1a [kW]` may stand alone.
        plain = [at for about, at in found if not about]
        lone = [at for _, at in found if len(found) == 1 and _ends_with_unit(sheet.header.cell(at))]
        if label not in places and (plain or lone):
            places[label] = plain or lone
    if missing := [label for label in labels if not (label in places or is_step_label(label))]:
        raise InputError(
            f"there is no column for {listing(missing)}",
            "Start each heading with its part, such as 1a. Add an empty column if nobody answered.",
            sheet.header.where,
        )
    for label, same in places.items():
        if len(same) > 1:
            both = listing(f"'{sheet.header.cell(at)[:40]}'" for at in same)
            cause = f"the headings {both} each name part {label}"
            raise InputError(cause, "Remove or rename all but one.", sheet.header.where)
    return [
        _Submission(
            columns.person(row),
            row.where,
            {
                label: replace(_answer(row, at, units.get(label)), heading=sheet.header.cell(at))
                for label, [at] in places.items()
            },
        )
        for row in columns.rows()
    ]


def _ends_with_unit(cell: str) -> bool:
    return cell.endswith("]") and not cell.casefold().endswith(("[score]", "[feedback]"))


def _long(sheet: Sheet, columns: Columns, known: frozenset[str]) -> list[_Submission]:
    """Reads one row an answer. A second answer to a part starts a second submission."""
    part, question = sheet.column(*_PART), sheet.column(*_QUESTION)
    answer, unit = sheet.column(*_ANSWER) or 0, sheet.column(*_UNIT)
    submissions: dict[Person, list[_Submission]] = defaultdict(list)
    repeats: dict[tuple[Person, str], int] = defaultdict(int)
    for row in columns.rows():
        person, cell = columns.person(row), _answer(row, answer, unit)
        typed = row.cell(part)
        if not re.search("[0-9]", typed):
            typed = row.cell(question) + typed
        label = _label(typed, known)[0]
        if cell.text and not (label and str(person)):
            cause = f"'{typed}' names no part" if str(person) else "this answer has no student"
            mend = "Give the student, and a part such as 1a, on every row."
            raise InputError(cause, mend, row.where)
        own, turn = submissions[person], repeats[person, label]
        if turn == len(own):
            own.append(_Submission(person, row.where, {}))
        if cell.text:
            own[turn].cells[label] = cell
            repeats[person, label] += 1
    return [submission for own in submissions.values() for submission in own]


def _answer(row: Row, column: int, unit: int | None) -> Cell:
    cell, named = row.stored(column), row.cell(unit)
    if cell.text and named and not cell.text.endswith(named):
        return replace(cell, text=f"{cell.text} {named}")
    return cell
