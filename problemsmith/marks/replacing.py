"""Takes new answers into a folder that may already hold some."""

import contextlib
from collections.abc import Callable, Sequence
from pathlib import Path

from generator.errors import InputError, Where, listing
from problemsmith.classfiles.responses import SheetRow, read_responses
from problemsmith.exam import filenames
from problemsmith.exam.guarding import is_same_file
from problemsmith.exam.record import FILE
from problemsmith.marks.classmarks import matched_answers
from problemsmith.marks.fit import FITS_ANOTHER, POOR_FIT
from problemsmith.marks.matching import Repeats
from problemsmith.marks.store import ExamFolder, graded_from
from problemsmith.records import formats
from problemsmith.records.fingerprints import exam_digest
from problemsmith.records.marks import Graded


def read_answers(
    opened: ExamFolder,
    path: Path,
    repeats: Repeats | None = None,
    read_rows: Callable[[Path, Sequence[str]], list[SheetRow]] = read_responses,
) -> Graded:
    """From a sheet, or from an `answers.json` that an earlier `grade` stored."""
    refuse_to_overwrite(
        path, opened.out, filenames.MARKED, "Name the sheet of answers, or rename it."
    )
    if path.suffix.lower() == ".json":
        return _stored_answers(opened, path)
    rows = read_rows(path, opened.record.sheet_labels())
    return graded_from(opened.record, *matched_answers(opened.record, rows, repeats))


def refuse_to_overwrite(sheet: Path, folder: Path, written: Sequence[str], mend: str) -> None:
    """Refuses a sheet that is one of the files about to be written in the folder."""
    if any(is_same_file(sheet, folder / name) for name in written):
        cause = "'grade' writes a file of this name, which would replace it"
        raise InputError(cause, mend, Where(str(sheet)))


def _stored_answers(opened: ExamFolder, path: Path) -> Graded:
    stored, where = formats.ANSWERS.read(path), Where(str(path))
    mend = "Name the folder of the exam that they were given to."
    if stored.exam != exam_digest(opened.record):
        raise InputError("these are the answers to another exam", mend, where)
    if strangers := stored.answers.keys() - {paper.student for paper in opened.record.papers}:
        cause = f"this exam has no paper for {listing(sorted(strangers)[:3])}"
        raise InputError(cause, mend, where)
    notices = (each for each in stored.notices if each.kind not in (POOR_FIT, FITS_ANOTHER))
    return graded_from(opened.record, stored.answers, notices)


def earlier_answers(opened: ExamFolder) -> Graded | None:
    """The answers to this exam that are stored already. Another exam's folder is refused."""
    own, held = exam_digest(opened.record), _digest_of(opened.out / FILE)
    is_apart = not is_same_file(opened.out, opened.home)
    if is_apart and (opened.out / FILE).exists() and held != own:
        raise _other_exam(opened.out)
    try:
        stored = formats.ANSWERS.read(opened.out / filenames.ANSWERS)
    except InputError:  # There are none, or they are damaged and will be kept as they are.
        return None
    if stored.exam == own:
        return stored
    earlier_issues = map(_digest_of, opened.home.glob(f"replaced-*/{FILE}"))
    if is_apart and stored.exam not in earlier_issues:
        raise _other_exam(opened.out)
    return None


def _digest_of(record: Path) -> str | None:
    with contextlib.suppress(InputError):
        return exam_digest(formats.RECORD.read(record))
    return None


def _other_exam(folder: Path) -> InputError:
    cause = "this folder holds another exam, or its answers"
    return InputError(cause, "Choose another --out.", Where(str(folder)))


def added_to(earlier: Graded, sheet: Graded) -> Graded:
    """A student who is on the new sheet loses their earlier answers and notices."""
    kept = [
        each
        for each in earlier.notices
        if each.student not in sheet.answers and each.kind != POOR_FIT
    ]
    notices = tuple(dict.fromkeys([*kept, *sheet.notices]))
    return Graded(sheet.exam, earlier.answers | sheet.answers, notices)
