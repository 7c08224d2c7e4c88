"""What marking keeps on disk: adjustments beside the record, and answers beside the marks."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import msgspec

from generator import codec
from generator.errors import InputError, Where
from generator.frozen import Frozen
from problemsmith.exam import layout
from problemsmith.exam.record import Record, read_record
from problemsmith.marks.adjustments import FORMAT, NO_ADJUSTMENTS, Adjustments
from problemsmith.marks.classmarks import Answers, ClassMarks, Track, mark_answers
from problemsmith.marks.matching import Notice
from problemsmith.marks.regrading import places
from problemsmith.versioned import read_versioned

_ANSWERS_FORMAT = 1


class Graded(Frozen, frozen=True):
    """The answers that `grade` last read, so that a regrade needs no sheet."""

    format: int
    exam: str
    """A digest, which tells these from the answers to another issue."""
    answers: dict[str, dict[str, str]]
    notices: tuple[Notice, ...] = ()
    """Those about the sheet itself, which marking again would not bring back."""


@dataclass(frozen=True)
class ExamFolder:
    home: Path
    out: Path
    """Where the marks go."""
    record: Record
    adjustments: Adjustments

    @property
    def is_graded(self) -> bool:
        return (self.out / layout.ANSWERS).exists()

    def graded(self) -> Graded:
        mend = "Run 'grade' first. If you gave it --out, give the same here."
        if not self.is_graded:
            raise InputError("no answers have been marked here", mend, Where(str(self.out)))
        graded = read_versioned(self.out / layout.ANSWERS, Graded, _ANSWERS_FORMAT)
        if graded.exam != _digest(self.record):
            cause = "these are the answers to another exam"
            raise InputError(cause, mend, Where(str(self.out / layout.ANSWERS)))
        return graded

    def mark(
        self, graded: Graded, adjustments: Adjustments | None = None, track: Track = iter
    ) -> ClassMarks:
        adjustments = adjustments or self.adjustments
        return mark_answers(self.record, graded.answers, adjustments, graded.notices, track)


def open_folder(folder: Path, out: Path | None = None) -> ExamFolder:
    record = read_record(folder)
    home = folder.parent if folder.is_file() else folder
    return ExamFolder(home, out or home, record, _read_adjustments(home, record))


def read_marks(folder: Path, out: Path | None = None) -> ClassMarks:
    """The marks as they stand, after every regrade."""
    opened = open_folder(folder, out)
    return opened.mark(opened.graded())


def graded_from(record: Record, answers: Answers, notices: Iterable[Notice]) -> Graded:
    given = {who: dict(own) for who, own in answers.items() if any(map(str.strip, own.values()))}
    return Graded(_ANSWERS_FORMAT, _digest(record), given, tuple(notices))


def adjustments_file(adjustments: Adjustments) -> tuple[str, bytes]:
    return layout.ADJUSTMENTS, msgspec.json.format(codec.encode(adjustments)) + b"\n"


def _digest(record: Record) -> str:
    """Of the first paper's data, which no late student changes."""
    data = [question.drawn.given for question in record.papers[0].questions]
    printed = [{name: str(datum.value) for name, datum in each.items()} for each in data]
    ids = [planned.template.id for planned in record.exam.problems]
    return hashlib.sha256(codec.encode((record.exam.seed, ids, printed))).hexdigest()[:16]


def _read_adjustments(home: Path, record: Record) -> Adjustments:
    path = home / layout.ADJUSTMENTS
    if not path.exists():
        return NO_ADJUSTMENTS
    found = read_versioned(path, Adjustments, FORMAT)
    known, papers = places(record.exam), {paper.student: paper for paper in record.papers}
    strays = [f"{c.item.problem}:{c.item.part}" for c in found.changes if c.item not in known]
    for each in found.overrides:
        labels = (
            [own for own, _, _ in papers[each.student].parts()] if each.student in papers else []
        )
        if each.label not in labels or each.marks > each.out_of:
            strays.append(f"{each.label} of {each.student}")
    if strays:
        cause = f"the adjustment to {strays[0]} does not fit this exam"
        raise InputError(cause, "Restore the file from a copy.", Where(str(path)))
    return found
