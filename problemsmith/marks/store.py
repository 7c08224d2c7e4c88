"""What marking keeps on disk: adjustments beside the record, and answers beside the marks."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import msgspec

from generator.errors import InputError, Where
from problemsmith.exam import filenames
from problemsmith.exam.record import home_of, read_record
from problemsmith.files import taking_turn
from problemsmith.marks.classmarks import Answers, ClassMarks, Track, mark_answers
from problemsmith.marks.regrading import places
from problemsmith.records import formats
from problemsmith.records.exam import Record
from problemsmith.records.fingerprints import exam_digest
from problemsmith.records.marks import NO_ADJUSTMENTS, Adjustments, Graded, Notice


@dataclass(frozen=True)
class ExamFolder:
    home: Path
    out: Path
    """Where the marks go."""
    record: Record
    adjustments: Adjustments

    @property
    def is_graded(self) -> bool:
        return (self.out / filenames.ANSWERS).exists()

    def graded(self) -> Graded:
        mend = "Run 'grade' first. If you gave it --out, give the same here."
        if not self.is_graded:
            raise InputError("no answers have been marked here", mend, Where(str(self.out)))
        graded = formats.ANSWERS.read(self.out / filenames.ANSWERS)
        if graded.exam != exam_digest(self.record):
            cause = "these are the answers to another exam"
            raise InputError(cause, mend, Where(str(self.out / filenames.ANSWERS)))
        return graded

    def would_lose_answers(self, new: Graded) -> bool:
        """Whether the stored answers hold anything that these lack or say otherwise."""
        try:
            stored = self.graded()
        except InputError:  # They are damaged or for another exam, if there are any.
            return self.is_graded
        return any(
            text.strip() and new.answers.get(student, {}).get(label) != text
            for student, own in stored.answers.items()
            for label, text in own.items()
        )

    def mark(
        self, graded: Graded, adjustments: Adjustments | None = None, track: Track = iter
    ) -> ClassMarks:
        adjustments = adjustments or self.adjustments
        return mark_answers(self.record, graded.answers, adjustments, graded.notices, track)


def open_folder(folder: Path, out: Path | None = None) -> ExamFolder:
    record = read_record(folder)
    home = home_of(folder)
    return ExamFolder(home, out or home, record, _read_adjustments(home, record))


def read_marks(folder: Path, out: Path | None = None) -> ClassMarks:
    """The marks as they stand, after every regrade."""
    home = home_of(folder)
    with taking_turn(home, out or home):
        opened = open_folder(folder, out)
        graded = opened.graded()
    return opened.mark(graded)


def graded_from(record: Record, answers: Answers, notices: Iterable[Notice]) -> Graded:
    given = {who: dict(own) for who, own in answers.items() if any(map(str.strip, own.values()))}
    return Graded(exam_digest(record), given, tuple(notices))


def adjustments_file(adjustments: Adjustments) -> tuple[str, bytes]:
    return filenames.ADJUSTMENTS, msgspec.json.format(
        formats.ADJUSTMENTS.encode(adjustments)
    ) + b"\n"


def _read_adjustments(home: Path, record: Record) -> Adjustments:
    path = home / filenames.ADJUSTMENTS
    if not path.exists():
        return NO_ADJUSTMENTS
    found = formats.ADJUSTMENTS.read(path)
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
