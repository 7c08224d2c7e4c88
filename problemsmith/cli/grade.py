"""`grade`."""

from collections import Counter
from enum import StrEnum
from pathlib import Path
from statistics import mean
from typing import TYPE_CHECKING, Annotated

import typer

from generator.errors import InputError, Where, listing
from problemsmith.cli import options
from problemsmith.cli.options import require_folders, steps, tracked, warn

if TYPE_CHECKING:
    from problemsmith.marks.classmarks import ClassMarks
    from problemsmith.marks.store import ExamFolder
    from problemsmith.records.marks import Graded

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
) -> None:
    """Mark a sheet of answers. Writes the marks, feedback sheets and the class report.

    For a quiz sat in Moodle, give the record that 'export' wrote and the Responses report.
    """
    from problemsmith.classfiles.responses import read_responses
    from problemsmith.exam import filenames
    from problemsmith.exports.remarking import as_issued
    from problemsmith.marks.classmarks import matched_answers
    from problemsmith.marks.matching import Repeats
    from problemsmith.marks.store import graded_from, open_folder

    require_folders(*(fonts or ()))
    folder, responses = as_issued(folder, responses, out, warn, add)
    opened = open_folder(folder, out)
    if responses.resolve() in [(opened.out / name).resolve() for name in filenames.MARKED]:
        cause = "'grade' writes a file of this name, which would replace it"
        raise InputError(cause, "Name the sheet of answers, or rename it.", Where(str(responses)))
    record = opened.record
    rows = read_responses(responses, record.labels())
    answers, notices = matched_answers(record, rows, Repeats(repeats) if repeats else None)
    graded = graded_from(record, answers, notices)
    if add:
        earlier = opened.graded()
        kept = [each for each in earlier.notices if each.student not in graded.answers]
        notices = list(dict.fromkeys([*kept, *notices]))
        graded = graded_from(record, earlier.answers | graded.answers, notices)
    lost = _students_dropped(opened, graded)
    marks = opened.mark(graded, track=lambda papers: tracked(papers, "Marking"))
    for notice in marks.notices[:_LISTED]:
        typed = f" '{notice.answer[:40]}'" if notice.answer else ""
        about = f"{notice.student} {notice.part}".strip()
        warn(f"{notice.kind}: {about}{typed}. {notice.note}")
    publish(opened, marks, graded, pdf or [], fonts or [])
    if lost:
        warn(
            f"{len(lost)} student(s) who were marked before have no answers on this sheet, such as "
            f"{listing(lost[:3])}. To have both, grade the earlier sheet again with --add."
        )


def _students_dropped(opened: "ExamFolder", graded: "Graded") -> list[str]:
    """The students who were marked before, and have no answers now."""
    try:
        return [student for student in opened.graded().answers if student not in graded.answers]
    except InputError:  # nothing was marked before, or it was for another exam
        return []


def publish(
    opened: "ExamFolder", marks: "ClassMarks", graded: "Graded", pdf: list[Pdf], fonts: list[Path]
) -> None:
    """Writes everything that follows from the marks, and says where it is."""
    from problemsmith.exam import filenames
    from problemsmith.exam.printing import Style
    from problemsmith.reports.publishing import PdfOptions, write_results

    extras = PdfOptions(Pdf.EACH in pdf, Pdf.CLASS in pdf, Style(fonts=tuple(fonts)))
    with steps(extras.steps(marks), "Writing") as progress:
        dropped = write_results(opened, marks, graded, extras, progress)
    if dropped:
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
