"""What a heading says that its column holds.

A standard heading is believed as it stands. Any other gives only a hint, which the column's content
must bear out. Ids seed the papers, so a heading added to the standard ones could change a class's
papers: add it to `headings.toml` instead.
"""

import re
import tomllib
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.resources import files

from problemsmith.classfiles.sheets import heading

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
ID_KINDS = tuple(_IDS)
NAME_KINDS = ("name", "first", "last")


@lru_cache(maxsize=1024)
def kind_of(cell: str) -> str:
    """What a standard heading says its column holds, such as `email`. Empty for any other.

    Microsoft Forms adds a digit to a heading that it already has, as in `Name2`.
    """
    if _ASSIGNMENT.search(cell):
        return ""
    found = _HEADING.fullmatch(heading(_ASIDE.sub("", cell[:200])))
    return (found.lastgroup or "") if found else ""


def heading_count(cells: Sequence[str]) -> int:
    """How many of these cells are standard headings that tell students apart."""
    return len([cell for cell in cells if kind_of(cell) not in ("", "seat")])


def hint_count(cells: Sequence[str]) -> int:
    """How many of these cells are other headings that seem to tell students apart."""
    telling = ("number", "login", "email", *NAME_KINDS)
    return len([cell for cell in cells if not kind_of(cell) and hint_of(cell) in telling])


def header_score(cells: Sequence[str]) -> int:
    return 2 * heading_count(cells) + hint_count(cells)


@cache
def _lists() -> dict[str, dict[str, frozenset[str]]]:
    text = files("problemsmith.classfiles").joinpath("headings.toml").read_text(encoding="utf-8")
    return {
        section: {kind: frozenset(map(heading, text.split(","))) for kind, text in lists.items()}
        for section, lists in tomllib.loads(text).items()
    }


def is_row_label(text: str) -> bool:
    return heading(text) in _lists()["rows"]["labels"]


def has_note_word(text: str) -> bool:
    return not _words(text).isdisjoint(_lists()["rows"]["notes"])


def is_anonymous(text: str) -> bool:
    return heading(text[:20]) in _lists()["rows"]["anonymous"]


def is_counter_heading(cell: str) -> bool:
    return heading(cell) in ("", *_lists()["headings"]["counter"])


def names_students_number(cell: str) -> bool:
    """Whether a heading of numbers says that they are a student's own, unlike `Table no`."""
    whole, words = _lists()["headings"], _words(cell)
    if heading(cell) in whole["number"] or words <= _lists()["words"]["number"]:
        return True
    return bool(words & (whole["number"] | whole["name"] | {"id"}))


@lru_cache(maxsize=1024)
def hint_of(cell: str) -> str:
    """`number`, `login`, `email`, `name`, `first`, `last` or `seat`, as far as the words tell.

    `variant` is for a nickname or the like, `other` for what is not about who the student is, and
    an empty hint for words that are not known.
    """
    if _ASSIGNMENT.search(cell) or len(cell) > 100:
        return "other"
    if "@" in cell:
        return ""
    whole = _lists()["headings"]
    for kind in ("number", "login", *NAME_KINDS, "seat"):
        if heading(_ASIDE.sub("", cell)) in whole[kind]:
            return kind
    return _hint_of_words(_words(cell))


def _words(cell: str) -> set[str]:
    """`studentFirst_Name` has three."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFC", cell))
    spaced = re.sub("[#№]", " no ", spaced)
    return set(map(heading, re.split(r"[\s\d_.,:;/()\[\]'’°º&+*?-]+", spaced))) - {""}


def _hint_of_words(words: set[str]) -> str:
    whole, single = _lists()["headings"], _lists()["words"]
    if words >= {"student", "state", "id"}:  # as schools in the United States have
        return "number"
    if words & single["other"]:
        return "other"
    if words & single["email"]:
        return "email"
    if words & {"user", "login", "username"}:
        return "login"
    if words & {"seat", "desk"}:
        return "seat"
    is_first, is_last = bool(words & whole["first"]), bool(words & whole["last"])
    is_named = bool(words & single["name"])
    if words & single["variant"]:
        return "variant"
    if (is_first or words & {"nome", "nombre"}) and (is_last or "nom" in words):
        return "name"  # as in `Nom et prénom` and `Apellidos y nombre`
    if is_first or is_last:
        return "first" if is_first else "last"
    if is_named:
        return "name"
    if words & (single["number"] | whole["number"]):
        return "number"
    return "name" if words and words <= whole["name"] else ""
