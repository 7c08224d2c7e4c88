"""Says how a roster was read, so that the instructor can see a wrong reading at once."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from generator.errors import listing
from problemsmith.classfiles.blocks import like_columns
from problemsmith.classfiles.headings import ID_KINDS, NAME_KINDS
from problemsmith.classfiles.leftout import doubtful_titles, rows_above, sheets_with_people
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.rows import Row
from problemsmith.classfiles.strayrows import possible_notes
from problemsmith.classfiles.survey import Survey

_LISTED = 8


@dataclass(frozen=True)
class Reading:
    """Columns are named as a message names them."""

    used: dict[str, str]
    """By what they give, such as `Id`."""
    left: tuple[str, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    """What was guessed."""

    def lines(self) -> Iterator[str]:
        yield from (f"{role}: {columns}" for role, columns in self.used.items())
        if self.left:
            yield f"Not used: {self.left_listed()}"
        yield from self.notes

    def left_listed(self) -> str:
        if len(self.left) > _LISTED:
            return listing([*self.left[:_LISTED], f"{len(self.left) - _LISTED} more"])
        return listing(self.left)


def reading_of(columns: Columns, ids: list[int]) -> Reading:
    """`ids` are the columns that gave ids, best first."""
    survey, sheet = columns.survey, columns.sheet

    def filled(places: list[int]) -> list[int]:
        return [at for at in places if survey.content(at).values]

    ids, emails = filled(ids), filled(columns.emails)
    roles = {
        "Name": filled(columns.names),
        "E-mail": emails,
        "Seat": filled(columns.seats),
        "Other ids": [at for at in ids[1:] if at not in emails],
    }
    used = {"Id": survey.label(ids[0]) if ids else "the name, since no column holds ids"}
    used |= {role: listing(map(survey.label, found)) for role, found in roles.items() if found}
    taken = {*ids, *(at for found in roles.values() for at in found)}
    left = [
        survey.label(at)
        for at, cell in enumerate(sheet.header.cells)
        if at not in taken and (cell or any(row.cell(at) for row in sheet.rows[:50]))
    ]
    return Reading(used, tuple(left), tuple(_notes(columns, ids)), tuple(_guesses(columns, ids)))


def _notes(columns: Columns, ids: list[int]) -> Iterator[str]:
    sheet, survey = columns.sheet, columns.survey
    if sheet.other_tables:
        others = listing(f"'{table.name}'" for table in sheet.other_tables)
        yield f"The sheet '{sheet.table.name}' is used. Sheets left out: {others}."
    for row in rows_above(sheet):
        yield f"{_line_label(row)} is left out, since it is taken for a title."
    if survey.has_headings:
        yield f"The headings are on line {sheet.header.line}."
    else:
        yield f"There are no headings: the first student is on line {sheet.header.line}."
    for row in columns.other_rows()[:_LISTED]:
        if row not in columns.doubtful_rows():
            yield f"{_line_label(row)} is left out, since it is not a student."
    if not ids:
        return
    place = columns.ids.index(ids[0])
    if borrowed := [row for row in columns.rows() if not columns.person(row).ids[place]]:
        yield (
            f"Where {survey.label(ids[0])} is empty, as on line {borrowed[0].line}, another id or "
            "the address serves."
        )


def _line_label(row: Row) -> str:
    text = " ".join(next(filter(None, row.cells), "").split())
    return f"Line {row.line} ('{text[:40]}')"


def _guesses(columns: Columns, ids: list[int]) -> Iterator[str]:
    survey = columns.survey
    if warning := columns.sheet.table.encoding.warning:
        yield warning
    for row in columns.doubtful_rows():
        yield f"{_line_label(row)} is left out as a label. If it is a student, fill in their id."
    yield from _doubts_about_people(columns, ids)
    unheaded = survey.hinted("")
    for role, places in (("ids", ids[:1]), ("names", columns.names)):
        if guessed := [at for at in places if at in unheaded and at not in columns.emails]:
            labels = listing(map(survey.label, guessed))
            yield f"The {role} are taken from {labels}, going by content alone."
    standard_name = _overruled_name(columns)
    if standard_name and not ids:
        yield (
            f"The ids are the names in {listing(map(survey.label, columns.namings[0]))}. To match "
            f"papers that took their ids from {listing(map(survey.label, standard_name))} alone, "
            f'use --columns "{_name_choice(standard_name)}".'
        )
    if "id" in columns.chosen:
        return
    if ids and _overrules_standard_headings(columns, ids[0]):
        standard = _standard_ids(columns)
        other = f"id={standard[0] + 1}" if standard else "id=none"
        if standard_name and not standard:
            other += f",{_name_choice(standard_name)}"
        source = survey.label(standard[0]) if standard else "the names"
        yield (
            f"The papers carry the ids in {survey.label(ids[0])}. To match papers that took their "
            f'ids from {source}, use --columns "{other}".'
        )
    if not ids or ids[0] in columns.emails or survey.content(ids[0]).is_counter:
        for at in survey.hinted("number", ""):
            if at not in ids[:1] and survey.content(at).looks_like_ids:
                yield f"{survey.label(at)} may hold the ids that the papers should carry."


def _doubts_about_people(columns: Columns, ids: list[int]) -> Iterator[str]:
    """Who may be missing from the class, and what may have been taken for a student."""
    sheet = columns.sheet
    for row in doubtful_titles(sheet)[:_LISTED]:
        yield f"{_line_label(row)} is left out as a title. If it is a student, move it down."
    for name in sheets_with_people(sheet):
        yield f"The sheet '{name}' seems to list people too. They get no papers."
    for row in islice(possible_notes(columns, ids), _LISTED):
        yield f"{_line_label(row)} gets a paper, but may not be a student. If not, remove it."
    pairs = like_columns(Survey(sheet, is_roster=True))
    unused = {at for pair in pairs if columns.used.intersection(pair) for at in pair} - columns.used
    if unused:
        labels = listing(f"column {at + 1}" for at in sorted(unused)[:_LISTED])
        yield f"Any other students in {labels} get no papers. Give each a row of their own."


def _overruled_name(columns: Columns) -> list[int]:
    """The columns that standard headings alone would make the name of, if others are used."""
    if "name" in columns.chosen or not columns.namings:
        return []
    whole, first, last = (
        [at for at in columns.survey.standard(kind) if columns.survey.content(at).values][:1]
        for kind in NAME_KINDS
    )
    if whole and first and not last:
        return []  # Beside a given name, `Name` is the surname by the standard headings too.
    standard = whole or [*first, *last]
    return standard if standard != columns.namings[0] else []


def _name_choice(places: list[int]) -> str:
    return "name=" + "+".join(str(at + 1) for at in places)


def _standard_ids(columns: Columns) -> list[int]:
    survey = columns.survey
    found = survey.standard(*(kind for kind in ID_KINDS if kind != "code"))
    return [at for at in found if survey.content(at).values]


def _overrules_standard_headings(columns: Columns, id_column: int) -> bool:
    """Whether the standard headings alone would give other ids, and so other papers."""
    if standard := _standard_ids(columns):
        return id_column != standard[0]
    return bool(columns.survey.standard(*NAME_KINDS))
