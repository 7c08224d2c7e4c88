"""`grade`."""

import dataclasses
from collections import Counter
from enum import StrEnum
from functools import partial
from pathlib import Path
from statistics import mean
from typing import TYPE_CHECKING, Annotated

import typer
from msgspec.structs import replace

from generator.errors import listing
from problemsmith.cli import classfiles, options
from problemsmith.cli.options import require_folders, steps, tracked, turn_in, warn

if TYPE_CHECKING:
    from problemsmith.marks.classmarks import ClassMarks
    from problemsmith.marks.store import ExamFolder
    from problemsmith.records.marks import Graded
    from problemsmith.reports.publishing import Written

_LISTED = 10


class Pdf(StrEnum):
    EACH = "each"
    CLASS = "class"


class RepeatedRow(StrEnum):
    FIRST = "first"
    LAST = "last"


Pdfs = Annotated[
    list[Pdf] | None,
    typer.Option("--pdf", help="Feedback sheets as PDF too: a file each, or one to print."),
]


def grade(
    folder: options.ExamFolder,
    responses: Annotated[Path, typer.Argument(metavar="RESPONSES", help="The answer sheet.")],
    out: options.MarksFolder = None,
    add: Annotated[
        bool, typer.Option("--add", help="Keep the answers of students who are not on this sheet.")
    ] = False,
    repeats: Annotated[
        RepeatedRow | None, typer.Option(help="Which row counts when a student has several.")
    ] = None,
    pdf: Pdfs = None,
    fonts: options.Fonts = None,
    columns: classfiles.ColumnChoices = "",
    encoding: classfiles.Encoding = "",
) -> None:
    """Mark a sheet of answers. Writes the marks, feedback sheets and the class report.

    For a quiz sat in Moodle, give the record that 'export' wrote and the Responses report.
    To go back to earlier answers, give the answers.json that was kept in replaced-N.
    """
    from problemsmith.exam.guarding import refuse_unsafe_folder
    from problemsmith.exports.remarking import as_issued, folders_of
    from problemsmith.files import all_or_nothing
    from problemsmith.marks.fit import misfits
    from problemsmith.marks.matching import Repeats
    from problemsmith.marks.replacing import added_to, earlier_answers, read_answers
    from problemsmith.marks.store import open_folder

    require_folders(*(fonts or ()))
    if out:
        refuse_unsafe_folder(out)
    with turn_in(*folders_of(folder, out)), all_or_nothing():
        folder, sheet_path = as_issued(folder, responses, out, warn, add, columns, encoding)
        if sheet_path != responses:  # The options were for the report that this was made from.
            columns = encoding = ""
        opened = open_folder(folder, out)
        earlier = earlier_answers(opened)
        read_rows = partial(classfiles.reported_responses, columns=columns, encoding=encoding)
        sheet = read_answers(opened, sheet_path, Repeats(repeats) if repeats else None, read_rows)
        graded = added_to(opened.graded(), sheet) if add else sheet
        marks = opened.mark(graded, track=lambda papers: tracked(papers, "Marking"))
        doubts = misfits(marks, sheet.answers, earlier)
        graded = replace(graded, notices=(*doubts, *graded.notices))
        marks = dataclasses.replace(marks, notices=(*doubts, *marks.notices))
        written = write(opened, marks, graded, pdf or [], fonts or [])
    for notice in marks.notices[:_LISTED]:
        typed = f" '{notice.answer[:40]}'" if notice.answer else ""
        about = f"{notice.student} {notice.part}".strip() + typed
        warn(f"{notice.kind}: {about}. {notice.note}" if about else notice.note)
    summarise(opened, marks, written)
    if written.archive:
        _say_how_to_go_back(opened, written.archive, earlier is not None)
    if earlier and (lost := [each for each in earlier.answers if each not in graded.answers]):
        warn(
            f"{len(lost)} student(s) who were marked before have no answers on this sheet, such as "
            f"{listing(lost[:3])}. To have both, grade the earlier sheet again with --add."
        )


def _say_how_to_go_back(opened: "ExamFolder", archive: Path, fits_this_exam: bool) -> None:
    from problemsmith.exam import filenames

    kept = (
        "earlier answers and marks"
        if (archive / filenames.ANSWERS).exists()
        else "files that were there"
    )
    typer.echo(f"The {kept} are kept in {archive}.")
    if fits_this_exam:
        paths = [_quoted(opened.home), _quoted(archive / filenames.ANSWERS)]
        if opened.out != opened.home:
            paths += ["--out", _quoted(opened.out)]
        typer.echo(f"To go back to them: problemsmith grade {' '.join(paths)}")


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def write(
    opened: "ExamFolder", marks: "ClassMarks", graded: "Graded", pdf: list[Pdf], fonts: list[Path]
) -> "Written":
    """Writes everything that follows from the marks."""
    from problemsmith.exam.printing import Style
    from problemsmith.reports.publishing import PdfOptions, write_results

    extras = PdfOptions(Pdf.EACH in pdf, Pdf.CLASS in pdf, Style(fonts=tuple(fonts)))
    with steps(extras.steps(marks), "Writing") as progress:
        return write_results(opened, marks, graded, extras, progress)


def summarise(opened: "ExamFolder", marks: "ClassMarks", written: "Written") -> None:
    from problemsmith.exam import filenames

    if written.removed_pdfs:
        warn("the feedback PDFs from before were removed, as their marks may be old. Use --pdf.")
    totals = [each.total for each in marks.students if each.total is not None]
    average = f", mean {mean(totals):.1f} of {marks.record.exam.marks:g}" if totals else ""
    count = f"{len(totals)} of {len(marks.students)} students{average}"
    typer.echo(f"Marked {count}: {opened.out / filenames.MARKS}")
    if stored := len(marks.adjustments.changes) + len(marks.adjustments.overrides):
        typer.echo(f"That includes {stored} adjustment(s), which 'regrade' lists.")
    if waiting := len([each for each in marks.students if each.pending]):
        typer.echo(
            f"{waiting} total(s) are provisional until their unreadable answers are settled."
        )
    if marks.notices:
        counts = Counter(notice.kind for notice in marks.notices)
        summary = ", ".join(f"{count} {kind}" for kind, count in counts.items())
        typer.echo(f"To look at ({summary}): {opened.out / filenames.REVIEW}")
    typer.echo(f"Feedback sheets: {opened.out / filenames.FEEDBACK_FOLDER}")
    typer.echo(f"Class report: {opened.out / filenames.REPORT}")
