"""The evidence on each column of a sheet: what its heading says, and what it holds."""

import re
from collections.abc import Collection

from problemsmith.classfiles.contents import Content, Shape, shape_of
from problemsmith.classfiles.headings import (
    ID_KINDS,
    NAME_KINDS,
    hint_of,
    is_anonymous,
    is_row_label,
    kind_of,
)
from problemsmith.classfiles.sheets import Sheet

MAX_LABELLED_ROWS = 5
_TIME_STAMP = "[0-9][ T,]+[0-9]{1,2}:[0-9]{2}"
SURVEYED = 100
"""How many columns are looked at for what their headings do not say."""


class Survey:
    def __init__(self, sheet: Sheet, is_roster: bool, ignored: Collection[int] = ()) -> None:
        """Columns that are `ignored` are known to hold something else, such as answers."""
        self.sheet, self.is_roster = sheet, is_roster
        self.has_headings = any(sheet.header.cells)
        self.kinds = kinds = [kind_of(cell) for cell in sheet.header.cells]
        """By the standard headings."""
        self._hints = {
            at: hint_of(cell)
            for at, cell in enumerate(sheet.header.cells[:SURVEYED])
            if not kinds[at] and at not in ignored
        }
        if is_roster and list(self._hints.values()) == ["other"] and len(kinds) == 1:
            self._hints[0] = ""  # A plain list's title, such as `Section B`, is no heading.
        self.rows = sheet.rows[self._labelled_count() :]
        self._contents: dict[int, Content] = {}
        self.is_canvas = "sisloginid" in sheet.headings or (
            "section" in sheet.headings
            and (kinds[:2] == ["student", "id"] or kinds[:3] == ["last", "first", "id"])
        )
        self.row_counter = 0 if self._is_form() else None
        if self.row_counter is not None:
            self.set_aside(self.row_counter)
        if "student" in kinds and self._holds_names(kinds.index("student")):
            kinds[kinds.index("student")] = "name"
        for at in ignored:
            self.set_aside(at)

    def set_aside(self, column: int) -> None:
        self.kinds[column] = ""
        self._hints.pop(column, None)

    def content(self, column: int) -> Content:
        if column not in self._contents:
            cells = [row.cell(column) for row in self.rows]
            if self.is_roster and column in (*self.standard("email"), *self.hinted("email")):
                cells = ["" if is_anonymous(cell) else cell for cell in cells]
            self._contents[column] = Content(cells)
        return self._contents[column]

    def standard(self, *kinds: str) -> list[int]:
        return [at for kind in kinds for at, own in enumerate(self.kinds) if own == kind]

    def standard_count(self) -> int:
        return len(list(filter(None, self.kinds)))

    def hinted(self, *hints: str) -> list[int]:
        """In the order of the sheet."""
        return [at for at, own in self._hints.items() if own in hints]

    def label(self, column: int) -> str:
        """The column, as a message names it."""
        if cell := self.sheet.header.cell(column):
            return f"'{' '.join(cell.split())[:40]}'"
        values = self.content(column).values
        return f"column {column + 1} ({values[0][:30]})" if values else f"column {column + 1}"

    def _labelled_count(self) -> int:
        """How many rows such as `Points,,,100` stand between the headings and the students."""
        ids, count = [*self.standard(*ID_KINDS), *self.hinted("number")], 0
        for passed, row in enumerate(self.sheet.rows[:-1][:MAX_LABELLED_ROWS], 1):
            labels = [at for at, cell in enumerate(row.cells) if is_row_label(cell)]
            rest = {at: shape_of(cell) for at, cell in enumerate(row.cells) if at not in labels}
            has_id = any(row.cell(at) for at in ids if at not in labels)
            if has_id or {Shape.ADDRESS, Shape.WORDS} & set(rest.values()):
                break
            if labels:
                # Max is also a name, unless it stands where others have a number.
                usual = shape_of(self.sheet.rows[-1].cell(labels[0]))
                if row.cell(labels[0]).lower() == "max" and usual is Shape.WORDS:
                    break
                count = passed
        return count

    def _is_form(self) -> bool:
        """In every language, Microsoft Forms opens with a counter, two times and an address.

        Some of those columns may have been deleted since.
        """
        if self.kinds[:1] != ["id"]:
            return False
        if "starttime" in self.sheet.headings or self.kinds[1:5] == ["", "", "email", "name"]:
            return True
        if self.content(0).shape is not Shape.NUMBER or len(self.kinds) < 3:
            return False
        has_times = all(
            re.search("[0-9]:[0-9]{2}", row.cell(at)) for row in self.rows[:5] for at in (1, 2)
        )
        if any(is_anonymous(row.cell(3)) for row in self.rows[:50]):
            return True
        if self.content(0).looks_like_ids:
            return False
        if any(is_anonymous(row.cell(at)) for row in self.rows[:50] for at in (1, 2)):
            return True
        has_stamps = all(re.search(_TIME_STAMP, row.cell(1)) for row in self.rows[:5])
        if has_stamps and self.content(2).shape is Shape.ADDRESS:
            return True
        has_addresses = self.content(3).shape in (Shape.ADDRESS, Shape.EMPTY)
        return has_times and has_addresses

    def _holds_names(self, column: int) -> bool:
        """A column headed `Student` holds ids in some files and names in others."""
        if self.is_canvas:
            return True
        if self.standard(*NAME_KINDS):
            return False
        content = self.content(column)
        spaced = [cell for cell in content.values if " " in cell and not re.search(r"\d", cell)]
        if 2 * len(spaced) > len(content.values):
            return True
        if content.shape is not Shape.WORDS or content.has_logins:
            return False
        numbers = [*self.standard("number", "id"), *self.hinted("number")]
        return any(self.content(at).looks_like_ids for at in numbers)
