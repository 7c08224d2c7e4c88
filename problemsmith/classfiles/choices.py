"""The instructor's word on which column is which, as in `id=UID,name=First+Last`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.errors import InputError, listing, suggest
from problemsmith.classfiles.sheets import Sheet, heading

ROLES = ("id", "name", "email", "seat")
_NONE = "none"
_MAX_LENGTH = 1000
_KEY = re.compile(r"(?:^|[,;])\s*([A-Za-z-]+)\s*=")
_EXAMPLE = "Write, for example, id=2,name=First+Last, giving columns by heading or by number."


class UnclearColumnsError(InputError):
    """The file can be read in more than one way, so the instructor must choose."""

    def __init__(self, cause: str, sheet: Sheet, *choices: str, advice: str = "") -> None:
        """`advice` says how to mend the file, where choosing could leave students out."""
        flags = listing((f'--columns "{choice}"' for choice in choices), "or")
        mend = f"Say which is meant, as with {flags}."
        if advice:
            mend = f"{advice} If that is already so, say what to read, as with {flags}."
        super().__init__(cause, mend, sheet.header.where)
        self.sheet, self.advice = sheet, advice


@dataclass(frozen=True)
class Choices:
    columns: Mapping[str, str] = field(default_factory=dict)
    """As typed, by role."""
    header_line: int | None = None
    """0 if there are no headings, and None if they are to be found."""

    def headings(self) -> set[str]:
        """Those by which columns are named."""
        typed = [part for text in self.columns.values() for part in (text, *text.split("+"))]
        return {heading(text) for text in typed if not text.strip().isdigit()} - {"", _NONE}

    def resolved(self, sheet: Sheet) -> dict[str, list[int]]:
        found = {role: _columns(text, sheet) for role, text in self.columns.items()}
        for role, columns in found.items():
            if role != "name" and len(columns) > 1:
                raise InputError(f"the {role} cannot come from several columns", "Give one.")
        return found


def parse_choices(text: str) -> Choices:
    if len(text) > _MAX_LENGTH:
        raise InputError(f"the choice of columns is over {_MAX_LENGTH:,} characters", _EXAMPLE)
    before, *pieces = _KEY.split(text.strip())
    if before:
        raise InputError(f"'{before[:40]}' does not say what the column holds", _EXAMPLE)
    given: dict[str, str] = {}
    for key, value in zip(pieces[::2], pieces[1::2], strict=True):
        role = heading(key)
        if role not in (*ROLES, "headings"):
            mend = f"Use {listing((*ROLES, 'headings'), 'or')}."
            raise InputError(f"'{key}' is not a kind of column", mend)
        if role in given or not value.strip():
            raise InputError(f"'{key}' must be given once, with a value", _EXAMPLE)
        given[role] = value.strip()
    line = given.pop("headings", None)
    if line is None:
        return Choices(given)
    if not re.fullmatch(f"{_NONE}|[0-9]{{1,6}}", line.lower()):
        raise InputError(f"headings cannot be '{line[:40]}'", "Give their line number, or none.")
    return Choices(given, int(line) if line.isdigit() else 0)


def _columns(text: str, sheet: Sheet) -> list[int]:
    if text.lower() == _NONE:
        return []
    parts = [text] if text in sheet.header.cells else text.split("+")
    return [_column(part.strip(), sheet) for part in parts]


def _column(text: str, sheet: Sheet) -> int:
    cells = sheet.header.cells
    if re.fullmatch("[0-9]{1,4}", text) and 0 < int(text) <= len(cells):
        return int(text) - 1
    found = [at for at, cell in enumerate(cells) if cell and cell == text] or [
        at for at, name in enumerate(sheet.headings) if name and name == heading(text)
    ]
    if len(found) == 1:
        return found[0]
    mend = f"Give its number, from 1 to {len(cells)}."
    if found:
        raise InputError(f"the heading '{text}' appears twice", mend, sheet.header.where)
    raise InputError(f"there is no column '{text}'", suggest(text, cells, mend), sheet.header.where)
