"""The columns that say who a row is about, under the headings that registries and LMSs use."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from problemsmith.classfiles.rows import Row
from problemsmith.classfiles.sheets import Sheet, heading

_NUMBER = "(?:id|idnumber|idno|number|no|num|nr)"
_IDS = {
    "number": rf"(?:students?|matric|matriculation|registration|reg|roll|candidate){_NUMBER}"
    "|idnumber|idno|sid|sisuserid|sisid|orgdefinedid|matrikel(?:nummer|nr)|idnummer|matricula"
    "|numerodeid|numerodidentification|numeroetudiant|studentnummer",
    "sis_login": "sisloginid",
    "student": "student|candidate",
    "id": "id|userid",
    "login": "username|login|loginid|netid|anmeldename|benutzername|nombredeusuario",
    "email": "(?:students?|university|school|college)?e?mail(?:ad+res+e?)?|adresse(?:de)?courriel"
    "|adresseemail|courriel|correo(?:electronico)?|direcciondecorreo(?:electronico)?",
    "code": "(?:paper|variant)code",
}
"""The kinds of id, with the one that best suits a paper first."""
_KINDS = {
    **_IDS,
    "name": "(?:students?)?(?:full)?name|displayname|nombrecompleto|nomcomplet|naam",
    "first": "(?:first|given|fore)names?|first|vorname|prenom|nombres?|voornaam",
    "last": "(?:last|family|sur)name|last|nachname|nom|nomdefamille|apellidos?|achternaam",
    "seat": "(?:seat|desk)(?:number|no)?|sitzplatz",
}
_ANY_KIND = "|".join(f"(?P<{kind}>{names})" for kind, names in _KINDS.items())
_HEADING = re.compile(rf"(?:please)?(?:whatis|enter|type)?(?:your)?(?:{_ANY_KIND})\d?")
_ASSIGNMENT = re.compile(r"(?:\((?:[0-9]+|Real)\)|\| ?[0-9]+)$")
"""How an LMS ends the heading of a column of marks."""
_ASIDE = re.compile(r"(?<=\w) \([^()]*\)\W*$")
"""As in `Student ID (8 digits)`."""
_CANVAS_NOTES = ("pointspossible", "manualposting", "muted")


@dataclass(frozen=True)
class Person:
    """Who a row claims to be about."""

    ids: tuple[str, ...]
    """One for each such column of the sheet, best first. Any may be empty."""
    name: str = ""

    def __str__(self) -> str:
        return next(filter(None, self.ids), self.name)


@lru_cache(maxsize=1024)
def kind_of(cell: str) -> str:
    """What a heading says its column holds, such as `email`. Empty if it is not about a person.

    Microsoft Forms adds a digit to a heading that it already has, as in `Name2`.
    """
    if _ASSIGNMENT.search(cell):
        return ""
    found = _HEADING.fullmatch(heading(_ASIDE.sub("", cell[:200])))
    return (found.lastgroup or "") if found else ""


def heading_count(cells: Sequence[str]) -> int:
    """How many of these cells are headings that tell students apart."""
    return len([cell for cell in cells if kind_of(cell) not in ("", "seat")])


class Columns:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._kinds = kinds = [kind_of(cell) for cell in sheet.header.cells]
        self.is_canvas = "sisloginid" in sheet.headings or (
            "section" in sheet.headings
            and (kinds[:2] == ["student", "id"] or kinds[:3] == ["last", "first", "id"])
        )
        self.is_brightspace = not {"orgdefinedid", "endoflineindicator"}.isdisjoint(sheet.headings)
        if kinds[:1] == ["id"] and (
            "starttime" in sheet.headings or kinds[1:5] == ["", "", "email", "name"]
        ):
            kinds[0] = ""  # Microsoft Forms numbers its rows
        if "first" in kinds and "name" in kinds and "last" not in kinds:
            kinds[kinds.index("name")] = "last"
        if "student" in kinds and self._holds_names(kinds.index("student")):
            kinds[kinds.index("student")] = "name"
        self.ids = self.of(*_IDS)
        self._named = [self.of(kind) for kind in ("name", "first", "last")]

    def of(self, *kinds: str) -> list[int]:
        return [at for kind in kinds for at, own in enumerate(self._kinds) if own == kind]

    def rows(self) -> list[Row]:
        """Without the rows that an LMS adds, which are not students."""
        return [row for row in self._sheet.rows if self._is_student(row)]

    def person(self, row: Row) -> Person:
        return Person(tuple(self._text(row, at) for at in self.ids), self._name(row))

    def text(self, row: Row, kind: str) -> str:
        return self._first(row, self.of(kind))

    def _first(self, row: Row, columns: list[int]) -> str:
        return next(filter(None, (self._text(row, at) for at in columns)), "")

    def _text(self, row: Row, column: int) -> str:
        text = " ".join(row.cell(column).split())
        text = text.removeprefix("#") if self.is_brightspace else text
        return "" if text in ("anonymous", "-") else text

    def _name(self, row: Row) -> str:
        whole, first, last = (self._first(row, columns) for columns in self._named)
        if self.is_canvas and whole.count(",") == 1:
            last, first = whole.split(",")
            whole = ""
        return whole or f"{first.strip()} {last}".strip()

    def _holds_names(self, column: int) -> bool:
        """A column headed `Student` holds ids in some files and names in others."""
        if self.is_canvas:
            return True
        if self.of("name", "first", "last"):
            return False
        cells = [cell for row in self._sheet.rows if (cell := row.cell(column))]
        names = [cell for cell in cells if " " in cell and not re.search(r"\d", cell)]
        return 2 * len(names) > len(cells)

    def _is_student(self, row: Row) -> bool:
        if self.is_canvas:
            if not any(row.cell(at) for at in self.ids):
                return heading(self._name(row)) not in ("", *_CANVAS_NOTES)
            return self._name(row) != "Test Student" or bool(self.text(row, "number"))
        return not any(row.cell(at).endswith("_previewuser") for at in self.ids)
