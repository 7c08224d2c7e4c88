"""Tells the students who are new from those who have a paper under another form of their id."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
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
    """Those of the new whose id is like that of somebody with another name."""


def latecomers(record: Record, students: Sequence[Student]) -> Latecomers:
    issued = {paper.student.casefold() for paper in record.papers}
    listed = {student.id.casefold() for student in students}
    papers: defaultdict[str, list[Paper]] = defaultdict(list)
    for paper in record.papers:
        if paper.student.casefold() not in listed:  # A roster with both ids means two people.
            for key in _keys(paper.student, paper.email):
                papers[key].append(paper)
    found = Latecomers()
    for student in students:
        if student.id.casefold() in issued:
            continue
        alike = [paper for key in _keys(student.id, student.email) for paper in papers[key]]
        if same := [paper for paper in alike if _names_agree(student.name, paper.name)]:
            found.known.append((student, same[0]))
        else:
            found.new.append(student)
            found.lookalikes.extend((student, paper) for paper in alike[:1])
    return found


def _keys(student: str, email: str) -> list[str]:
    """What stays the same when a spreadsheet rewrites an id, or another list gives another."""
    addresses = [text.casefold() for text in (student, email) if "@" in text]
    return [key for key in (digits(student), *addresses) if key]


def _names_agree(one: str, other: str) -> bool:
    """Whether they share a word, or one of them is missing."""
    words, others = _words(one), _words(other)
    return not words or not others or not words.isdisjoint(others)


def _words(name: str) -> set[str]:
    letters = unicodedata.normalize("NFKD", name).casefold()
    return set(re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c))))
