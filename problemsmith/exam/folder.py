"""The folder of an issued exam: papers, solutions, key, blank answer sheet and record."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from generator import codec
from generator.errors import InputError, Where, listing
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.exam import record as stored
from problemsmith.exam.printing import FORMATS, Printing, Style
from problemsmith.exam.record import Paper, Record
from problemsmith.files import write_folder
from problemsmith.values import key_cells

_DOCUMENTS = ("papers", "solutions")
_OURS = (
    *(stored.FILE, "key.csv", "responses.csv", *_DOCUMENTS),
    *(f"{name}.{kind}" for name in _DOCUMENTS for kind in FORMATS),
)
_FROM_MARKING = ("marks.csv", "feedback.csv", "review.csv")


def refuse_to_overwrite(folder: Path) -> None:
    if taken := [name for name in _OURS if (folder / name).exists()]:
        raise InputError(
            f"this folder already holds {listing(taken[:3])}, and students may have those papers",
            "Choose another --out, or add --force to move the old files aside.",
            Where(str(folder)),
        )


def write_exam(
    record: Record,
    folder: Path,
    formats: Sequence[str] = FORMATS,
    per_student: bool = False,
    style: Style = Style(),  # noqa: B008 (it is frozen)
    progress: Callable[[str], None] = lambda _: None,
) -> Path | None:
    """Returns the folder into which any earlier exam's files were moved."""

    def files() -> Iterator[tuple[str, bytes]]:
        groups = {"": record.papers}
        if per_student:
            groups = {f"/{name}": (paper,) for name, paper in file_names(record.papers).items()}
        for document in _DOCUMENTS:
            for suffix, papers in groups.items():
                printing = Printing(record, papers, document == "solutions", style)
                for kind in formats:
                    progress(name := f"{document}{suffix}.{kind}")
                    yield name, printing.render(kind)
        yield "key.csv", csv_bytes(_key_rows(record))
        yield "responses.csv", csv_bytes(answer_sheet(record))
        yield stored.FILE, codec.encode(record)

    stale = _FROM_MARKING if (folder / stored.FILE).exists() else ()
    return write_folder(folder, files(), set_aside=(*_OURS, *stale))


def file_names(papers: Sequence[Paper]) -> dict[str, Paper]:
    """A safe file name for each paper: the id, with the code added if the id had to change."""
    names: dict[str, Paper] = {}
    for paper in papers:
        name = re.sub(r"[^A-Za-z0-9@_.-]", "_", paper.student).strip(".-")[:60]
        device = re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)", name)
        names[name if name == paper.student and not device else f"{paper.code}+{name}"] = paper
    return names


def _key_rows(record: Record) -> Iterator[Sequence[str]]:
    yield ("student", "part", "problem", "name", "value", "unit", "low", "high")
    for paper in record.papers:
        for label, question, part in paper.parts():
            problem = record.exam.problems[question.problem].template.id
            yield (paper.student, label, problem, part.name, *key_cells(part))


def answer_sheet(record: Record) -> Iterator[Sequence[str]]:
    labels = record.labels()
    yield ("student", "name", *labels)
    yield from ((paper.student, paper.name, *[""] * len(labels)) for paper in record.papers)
