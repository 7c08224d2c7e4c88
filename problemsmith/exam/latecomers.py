"""Tells the students who are new from those who have a paper under another form of their id."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from problemsmith.classfiles.ids import digits
from problemsmith.records.exam import Paper, Record
from problemsmith.records.student import Student


@dataclass(frozen=True)
class Latecomers:
    new: list[Student] = field(default_factory=list)
    known: list[tuple[Student, Paper]] = field(default_factory=list)
    """Those whose paper is under another id, such as 001234 for 1234."""
    lookalikes: list[tuple[Student, Paper]] = field(default_factory=list)
    """Those of the new whose id, address or name is like that of somebody with a paper."""


def latecomers(record: Record, students: Sequence[Student], is_roster: bool = True) -> Latecomers:
    """A name alone identifies somebody only in a roster, which would list a namesake too."""
    issued = {paper.student.casefold() for paper in record.papers}
    listed = {student.id.casefold() for student in students}
    # A roster with both ids means two people.
    papers = _Papers(paper for paper in record.papers if paper.student.casefold() not in listed)
    unissued = [student for student in students if student.id.casefold() not in issued]
    owned = _owned(unissued, papers, is_roster)
    found = Latecomers()
    for student in unissued:
        if student.id in owned:
            found.known.append((student, owned[student.id]))
        else:
            found.new.append(student)
            alike = papers.with_like_id(student) or papers.with_name_for_id(student)
            found.lookalikes.extend((student, paper) for paper in alike[:1])
    return found


class _Papers:
    """Finds the papers that may be a student's."""

    def __init__(self, papers: Iterable[Paper]) -> None:
        self._by_key: defaultdict[str, list[Paper]] = defaultdict(list)
        self._by_name: defaultdict[frozenset[str], list[Paper]] = defaultdict(list)
        for paper in papers:
            for key in _keys(paper.student, paper.email):
                self._by_key[key].append(paper)
            if name := _words(paper.name or paper.student):
                self._by_name[name].append(paper)

    def with_like_id(self, student: Student) -> list[Paper]:
        return [paper for key in _keys(student.id, student.email) for paper in self._by_key[key]]

    def with_name_for_id(self, student: Student) -> list[Paper]:
        """Those with this student's name, where one of the two lists had the name as the id."""
        name = _words(student.name or student.id)
        if not student.name and not any(word.isalpha() for word in name):
            return []
        namesakes = self._by_name[name]
        if _words(student.id) == name:
            return [paper for paper in namesakes if paper.name]
        return [paper for paper in namesakes if _words(paper.student) == name]


def _owned(students: Sequence[Student], papers: _Papers, is_roster: bool) -> dict[str, Paper]:
    """Each student's paper, by their id. A paper has one owner: whoever fits it best."""
    exact, agreeing, named = [], [], []
    for student in students:
        for paper in papers.with_like_id(student):
            if _words(student.name) == _words(paper.name):
                exact.append((student, paper))
            elif _names_agree(student.name, paper.name):
                agreeing.append((student, paper))
        if is_roster:
            named += [(student, paper) for paper in papers.with_name_for_id(student)]
    owned, taken = {}, set()
    for student, paper in (*exact, *agreeing, *named):
        if student.id not in owned and paper.student not in taken:
            owned[student.id] = paper
            taken.add(paper.student)
    return owned


def _keys(student: str, email: str) -> list[str]:
    """What stays the same when a spreadsheet rewrites an id, or another list gives another."""
    addresses = [text.casefold() for text in (student, email) if "@" in text]
    return [key for key in (digits(student), *addresses) if key]


def _names_agree(one: str, other: str) -> bool:
    """Whether one has all the words of the other. A missing name agrees with any."""
    words, others = _words(one), _words(other)
    return words <= others or others <= words


def _words(name: str) -> frozenset[str]:
    letters = unicodedata.normalize("NFKD", name).casefold()
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return frozenset(re.findall(r"\w+", plain))
