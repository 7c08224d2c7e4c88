"""The folder of an issued exam: papers, solutions, key, blank answer sheet and record."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from generator.errors import InputError, Where, listing
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.exam import filenames
from problemsmith.exam.booklets import paper_booklet, solutions_booklet
from problemsmith.exam.printing import PLAIN, Printing, Style
from problemsmith.exam.record import FILE
from problemsmith.files import Content, write_folder
from problemsmith.records import formats
from problemsmith.records.exam import Paper, Record
from problemsmith.values import key_cells

Progress = Callable[[str], None]
"""Told what is being written, once for each student in each document and format."""
_STORED = (FILE, filenames.ANSWERS, filenames.ADJUSTMENTS)
"""Any of these shows that the folder belongs to an earlier exam."""


@dataclass(frozen=True)
class PrintOptions:
    """What to print."""

    formats: Sequence[str] = filenames.FORMATS
    per_student: bool = False
    style: Style = PLAIN

    def steps(self, students: int) -> int:
        return len(filenames.DOCUMENTS) * len(self.formats) * students


def refuse_to_overwrite(folder: Path) -> None:
    names = dict.fromkeys((*filenames.ISSUED, *_STORED))
    if taken := [name for name in names if (folder / name).exists()]:
        raise InputError(
            f"this folder already holds {listing(taken[:3])}, and students may have those papers",
            "Choose another --out, add a student with 'late', or add --force to move them aside.",
            Where(str(folder)),
        )


def write_exam(
    record: Record, folder: Path, options: PrintOptions, progress: Progress = lambda _: None
) -> Path | None:
    """Returns the folder into which any earlier exam's files were moved."""

    def files() -> Iterator[tuple[str, Content]]:
        yield from documents(record, record.papers, options, progress)
        yield filenames.RESPONSES, csv_bytes(answer_sheet(record))
        yield from _record_files(record)

    is_reissue = any((folder / name).exists() for name in _STORED)
    later = (*filenames.MARKED, filenames.LATE) if is_reissue else ()
    return write_folder(folder, files(), set_aside=(*filenames.ISSUED, *later))


def write_late(
    before: Record,
    after: Record,
    folder: Path,
    options: PrintOptions,
    progress: Progress = lambda _: None,
) -> bool:
    """Returns whether the answer sheet gained their rows, which it does only while untouched."""
    sheet = folder / filenames.RESPONSES
    untouched = sheet.is_file() and sheet.read_bytes() == csv_bytes(answer_sheet(before))

    def files() -> Iterator[tuple[str, Content]]:
        for name, content in documents(
            after, after.papers[len(before.papers) :], options, progress
        ):
            yield f"{filenames.LATE}/{name}", content
        if untouched:
            yield filenames.RESPONSES, csv_bytes(answer_sheet(after))
        yield from _record_files(after)

    write_folder(folder, files())
    return untouched


def documents(
    record: Record,
    papers: Sequence[Paper],
    options: PrintOptions,
    progress: Progress = lambda _: None,
) -> Iterator[tuple[str, Content]]:
    groups: dict[str, Sequence[Paper]] = {"": papers}
    if options.per_student:
        groups = {f"/{filenames.file_name(paper)}": [paper] for paper in papers}
    for document, lay in zip(filenames.DOCUMENTS, (paper_booklet, solutions_booklet), strict=True):
        for suffix, group in groups.items():
            booklets = [lay(record, paper) for paper in group]
            for kind in options.formats:
                name = f"{document}{suffix}.{kind}"
                printing = Printing(record.exam, document, options.style, partial(progress, name))
                yield name, printing.render(booklets, kind)


def _record_files(record: Record) -> Iterator[tuple[str, Content]]:
    yield filenames.KEY, csv_bytes(_key_rows(record))
    yield FILE, formats.RECORD.encode(record)


def _key_rows(record: Record) -> Iterator[Sequence[str]]:
    yield ("student", "part", "problem", "name", "value", "unit", "low", "high")
    for paper in record.papers:
        for label, question, part in paper.boxes():
            problem = record.exam.problems[question.problem].template.id
            # A stored part may have gained rules since it was issued. A step is never that old.
            current = {each.name: each.field for each in record.variant(question).parts}
            field = current.get(part.name, part.field)
            yield (paper.student, label, problem, part.name, *key_cells(field))


def answer_sheet(record: Record) -> Iterator[Sequence[str]]:
    labels = record.sheet_labels()
    yield ("student", "name", *labels)
    yield from ((paper.student, paper.name, *[""] * len(labels)) for paper in record.papers)
