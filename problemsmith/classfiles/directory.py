"""Finds the student whom each row of a sheet means, and never guesses between two."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from generator.errors import listing, suggest
from problemsmith.classfiles.ids import KEEP_AS_TEXT, digits, is_rounded
from problemsmith.classfiles.people import Person
from problemsmith.records.student import Student

_MAX_SUGGESTIONS = 50
"""How many unknown students get a suggestion, since each one searches the whole class."""


@dataclass(frozen=True)
class Found:
    student: str | None
    """The id on the roster."""
    note: str = ""
    """Why nobody was found, or why the match deserves a look."""
    is_doubtful: bool = False
    """Whether nobody was found because several students fit."""


def identify(students: Iterable[Student], people: Sequence[Person]) -> list[Found]:
    """`people` are all the rows of one sheet, since together they show which columns to trust."""
    directory = _Directory(students, people)
    found = {person: directory.find(person) for person in dict.fromkeys(people)}
    return [found[person] for person in people]


def _name_words(name: str) -> tuple[str, ...]:
    """Without case, accents or order, so that `DOE, Zoe` is `Zoë Doe`."""
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", name).casefold())
    return tuple(sorted(re.findall(r"[^\s,.;()-]+", plain)))


class _Directory:
    def __init__(self, students: Iterable[Student], people: Sequence[Person]) -> None:
        self._names = {}
        self._index: dict[tuple[str, object], set[str]] = defaultdict(set)
        for student in students:
            self._names[student.id] = student.name
            self._index["name", _name_words(student.name)].add(student.id)
            for text in filter(None, (student.id, student.email, *student.aliases)):
                self._index["id", text.casefold()].add(student.id)
                self._index["digits", digits(text)].add(student.id)
                self._index["login", text.casefold().partition("@")[0]].add(student.id)
        self._suggestions = 0
        self._keeps_zeros = any(re.match("0[0-9]", text) for each in people for text in each.ids)
        self._trusted = self._trusted_columns(set(people))

    def _trusted_columns(self, people: set[Person]) -> list[int]:
        """The id columns that match enough students. Another system's ids may match by chance."""
        width = max((len(person.ids) for person in people), default=0)
        hits = [
            len([each for each in people if at < len(each.ids) and self._by_id(each.ids[at])])
            for at in range(width)
        ]
        name_hits = len([each for each in people if self._get("name", _name_words(each.name))])
        best = max([*hits, name_hits])
        return [at for at, count in enumerate(hits) if count and (at == 0 or 2 * count >= best)]

    def _get(self, kind: str, key: object) -> set[str]:
        return self._index.get((kind, key), set()) if key else set()

    def _by_id(self, text: str) -> set[str]:
        key = text.casefold()
        exact = self._get("id", key)
        if exact and self._keeps_zeros:
            return exact
        login, at, _ = key.partition("@")
        loose = self._get("id", login) if at else self._get("login", login)
        return (exact | self._get("digits", digits(text))) or loose

    def find(self, person: Person) -> Found:
        given = [text for at, text in enumerate(person.ids) if at in self._trusted and text]
        hits = {text: found for text in given if (found := self._by_id(text))}
        named = self._get("name", _name_words(person.name))
        if not hits:
            return self._by_name(person, given)
        agreed = set.intersection(*hits.values())
        if not agreed or (named and not agreed & named):
            claims = {**hits, person.name: named} if named else hits
            matches = (f"'{text}' is {listing(sorted(ids), 'or')}" for text, ids in claims.items())
            return Found(None, f"{listing(matches)}. Correct the one that is wrong.", True)
        agreed = agreed & named or agreed
        if len(agreed) > 1 and given[0] in agreed and not digits(given[0]):
            agreed = {given[0]}
        if len(agreed) > 1:
            return _several(given[0], agreed)
        [student] = agreed
        own = self._names[student]
        names_overlap = not set(_name_words(own)).isdisjoint(_name_words(person.name))
        main_id_matches = person.ids[self._trusted[0]] in hits
        if not (main_id_matches or names_overlap) and all(map(digits, hits)):
            # Only a number in a secondary column matches, which may be chance.
            return self._by_name(person, given)
        if given[0] not in hits:
            return Found(student, f"'{given[0]}' is not on the roster; '{next(iter(hits))}' is.")
        if own and person.name and not names_overlap:
            return Found(student, f"the name here is '{person.name}', but '{own}' on the roster.")
        return Found(student)

    def _by_name(self, person: Person, given: list[str]) -> Found:
        """A name never overrules an id: it may be that of a student who is not on the roster."""
        named = self._get("name", _name_words(person.name or str(person)))
        rounded = next(filter(is_rounded, person.ids), "")
        if named and all(map(is_rounded, given)):
            if len(named) > 1:
                return _several(person.name or str(person), named)
            # A sheet with no usable ids is matched by name throughout, which needs no note.
            usual = not (self._trusted or rounded) and all("@" in t for t in person.ids if t)
            return Found(min(named), "" if usual else "matched by name alone.")
        if rounded:
            return Found(
                None, f"a spreadsheet has rounded the id to {rounded}. {KEEP_AS_TEXT}", True
            )
        if not str(person):
            return Found(None, "this row has no id or name.")
        hint = f"The name is that of {listing(sorted(named), 'or')}." if named else ""
        self._suggestions += 1
        if not hint and self._suggestions <= _MAX_SUGGESTIONS:
            hint = suggest(str(person), self._names if any(person.ids) else self._names.values())
        return Found(None, f"nobody on the roster is '{person}'. {hint}".strip())


def _several(text: str, students: set[str]) -> Found:
    options = listing(sorted(students)[:5], "or")
    return Found(None, f"'{text}' could be {options}. Give the id in full.", True)
