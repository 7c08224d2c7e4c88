"""The columns that say who a row is about, and the rows that are about nobody."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from problemsmith.classfiles.choices import Choices
from problemsmith.classfiles.contents import Shape, shape_of
from problemsmith.classfiles.headings import ID_KINDS, is_anonymous, is_row_label
from problemsmith.classfiles.idcolumns import (
    answer_sheet_id_columns,
    email_columns,
    roster_id_columns,
)
from problemsmith.classfiles.namecolumns import name_columns
from problemsmith.classfiles.names import is_name
from problemsmith.classfiles.rows import Row
from problemsmith.classfiles.sheets import Sheet, heading
from problemsmith.classfiles.survey import MAX_LABELLED_ROWS, Survey

_CANVAS_NOTES = ("pointspossible", "manualposting", "muted")
_UNSPACED = re.compile("[\u3400-\u9fff\uac00-\ud7af]+")


@dataclass(frozen=True)
class Person:
    """Who a row claims to be about."""

    ids: tuple[str, ...]
    """One for each such column of the sheet, best first. Any may be empty."""
    name: str = ""

    def __str__(self) -> str:
        return next(filter(None, self.ids), self.name)


class Columns:
    def __init__(
        self,
        sheet: Sheet,
        choices: Choices | None = None,
        *,
        is_roster: bool = False,
        ignored: Collection[int] = (),
    ) -> None:
        """A roster has one row a student, so more can be told from its content."""
        self.sheet = sheet
        self.chosen = chosen = choices.resolved(sheet) if choices else {}
        self.survey = survey = Survey(sheet, is_roster, ignored)
        self.is_canvas = survey.is_canvas
        self.is_brightspace = not {"orgdefinedid", "endoflineindicator"}.isdisjoint(sheet.headings)
        self.emails = chosen["email"] if "email" in chosen else email_columns(survey)
        for role, columns in chosen.items():
            for at in columns:
                if not (role == "id" and survey.kinds[at] in ("name", "first", "last")):
                    survey.set_aside(at)
        self.seats = chosen.get("seat", survey.standard("seat") or survey.hinted("seat"))
        self.namings = [chosen["name"]] if "name" in chosen else name_columns(survey)
        """Ways to name a student, best first. Each is the columns to join."""
        self.names = list(dict.fromkeys(at for each in self.namings for at in each))
        self.ids = self._ids()

    def _ids(self) -> list[int]:
        if "id" not in self.chosen:
            find = roster_id_columns if self.survey.is_roster else answer_sheet_id_columns
            return find(self.survey, self.names, self.emails)
        if not self.chosen["id"]:
            return []
        if not self.survey.is_roster:
            return self.chosen["id"]
        others = [
            at for at in self.survey.standard(*ID_KINDS) if not self.survey.content(at).is_counter
        ]
        return list(dict.fromkeys([*self.chosen["id"], *others]))

    def of(self, *kinds: str) -> list[int]:
        known = {"email": self.emails, "seat": self.seats}
        return [at for kind in kinds for at in known.get(kind, self.survey.standard(kind))]

    @property
    def used(self) -> set[int]:
        return {*self.ids, *self.names, *self.emails, *self.seats}

    def rows(self) -> list[Row]:
        """Without the rows that an LMS adds, which are not students."""
        return self._students

    def other_rows(self) -> list[Row]:
        lines = {row.line for row in self._students}
        return [row for row in self.sheet.rows if row.line not in lines]

    def doubtful_rows(self) -> list[Row]:
        """Those that are left out for a label that is not known, and so may be a name."""
        top = self.survey.rows[:MAX_LABELLED_ROWS]
        left_out = [row for row in self.other_rows() if row in top and self._is_student(row)]
        return [row for row in left_out if self._has_unknown_label(row)]

    @cached_property
    def _students(self) -> list[Row]:
        rows = list(self.survey.rows)
        for _ in range(MAX_LABELLED_ROWS):
            if (
                len(rows) > 1
                and self.survey.is_roster
                and self._is_about_columns(rows[0], rows[-1])
            ):
                del rows[0]
        return [row for row in rows if self._is_student(row)]

    def person(self, row: Row) -> Person:
        return Person(tuple(self._text(row, at) for at in self.ids), self._name(row))

    def text(self, row: Row, kind: str) -> str:
        return next(filter(None, (self._text(row, at) for at in self.of(kind))), "")

    def _text(self, row: Row, column: int) -> str:
        text = " ".join(row.cell(column).split())
        text = text.removeprefix("#") if self.is_brightspace else text
        is_blank = text in ("anonymous", "-") or (column in self.emails and is_anonymous(text))
        return "" if is_blank else text

    def _name(self, row: Row) -> str:
        for columns in self.namings:
            parts = [text for at in columns if (text := self._text(row, at))]
            if self.is_canvas and len(parts) == 1 and parts[0].count(",") == 1:
                parts = [part.strip() for part in reversed(parts[0].split(","))]
            if parts:
                joined = "".join(parts)
                is_unspaced = _UNSPACED.fullmatch(joined) and not self.survey.kinds[columns[0]]
                return joined if is_unspaced else " ".join(parts).strip()
        return ""

    def _is_about_columns(self, row: Row, student: Row) -> bool:
        """In any language, such a row has at most a label where a student has an id and a name."""
        own, usual = ([at for at in self.used if each.cell(at)] for each in (row, student))
        if not own:
            return all(is_row_label(c) or shape_of(c) is not Shape.WORDS for c in row.cells)
        has_figures = any(re.search("[0-9]", cell) for cell in row.cells)
        is_label = own == [0] and shape_of(row.cell(0)) is Shape.WORDS and len(usual) > 2
        is_half_a_name = 0 in self.names and len(self.namings[0]) > 1
        if not (is_label and has_figures and is_half_a_name) or is_name(row.cell(0)):
            return False
        if is_row_label(row.cell(0)):
            return True
        # An unknown word is more likely a label than a name only in a language that is not known.
        return bool(self.ids) and self.survey.has_headings and not self.survey.kinds[0]

    def _has_unknown_label(self, row: Row) -> bool:
        return shape_of(row.cell(0)) is Shape.WORDS and not is_row_label(row.cell(0))

    def _is_student(self, row: Row) -> bool:
        if self.is_canvas:
            if not any(row.cell(at) for at in self.ids):
                return heading(self._name(row)) not in ("", *_CANVAS_NOTES)
            return self._name(row) != "Test Student" or bool(self.text(row, "number"))
        return not any(row.cell(at).endswith("_previewuser") for at in self.ids)
