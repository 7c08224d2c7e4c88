"""Writes everything that follows from the marks in one step, so that the files always agree."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from problemsmith.exam import filenames
from problemsmith.exam.printing import PLAIN, Printing, Style
from problemsmith.files import Content, all_or_nothing, write_folder
from problemsmith.marks.classmarks import ClassMarks
from problemsmith.marks.results import result_files
from problemsmith.marks.store import ExamFolder, adjustments_file
from problemsmith.records import formats
from problemsmith.records.marks import Graded
from problemsmith.reports.classreport import class_report
from problemsmith.reports.feedback import feedback_booklet, feedback_sheet

Progress = Callable[[str], None]
_REPORTS = (
    filenames.MARKS,
    filenames.VERDICTS,
    filenames.REVIEW,
    filenames.REPORT,
    filenames.FEEDBACK_PDF,
)


@dataclass(frozen=True)
class PdfOptions:
    pdf_each: bool = False
    pdf_class: bool = False
    style: Style = PLAIN

    def steps(self, marks: ClassMarks) -> int:
        sat = len([each for each in marks.students if each.parts])
        sheets_each = 1 + [self.pdf_each, self.pdf_class].count(True)
        return sat * sheets_each + 1  # The last step is the class report.


def report_files(
    marks: ClassMarks, options: PdfOptions, progress: Progress = lambda _: None
) -> Iterator[tuple[str, Content]]:
    record, sat = marks.record, [each for each in marks.students if each.parts]
    printing = Printing(
        record.exam, "feedback", options.style, partial(progress, "feedback as PDF")
    )
    yield from result_files(marks)
    for each in sat:
        stem = f"{filenames.FEEDBACK_FOLDER}/{filenames.file_name(each.paper)}"
        progress("feedback sheets")
        yield f"{stem}.html", feedback_sheet(record, each).encode()
        if options.pdf_each:
            yield (
                f"{stem}.pdf",
                printing.render([feedback_booklet(record, each, options.style.fonts)], "pdf"),
            )
    if options.pdf_class and sat:
        booklets = [feedback_booklet(record, each, options.style.fonts) for each in sat]
        yield filenames.FEEDBACK_PDF, printing.render(booklets, "pdf")
    progress("the class report")
    yield filenames.REPORT, class_report(marks).encode()


@dataclass(frozen=True)
class Written:
    archive: Path | None
    """Where any earlier answers and marks, or the instructor's own files, have been kept."""
    removed_pdfs: bool
    """Whether earlier PDFs were removed, since they may show marks that no longer stand."""


def write_results(
    opened: ExamFolder, marks: ClassMarks, graded: Graded, options: PdfOptions, progress: Progress
) -> Written:
    stems = {
        f"{filenames.FEEDBACK_FOLDER}/{name_of(paper)}"
        for paper in marks.record.papers
        for name_of in (filenames.file_name, filenames.ascii_file_name)
    }
    had_class_pdf = opened.is_graded and (opened.out / filenames.FEEDBACK_PDF).exists()
    had_own_pdfs = any((opened.out / f"{stem}.pdf").exists() for stem in stems)
    sheets = (f"{stem}.{kind}" for stem in stems for kind in ("html", "pdf"))
    kept: Sequence[str] = ()
    if not opened.is_graded:  # Any file with one of our names is then the instructor's own.
        kept = _REPORTS
    elif opened.would_lose_answers(graded):
        kept = (filenames.ANSWERS, filenames.MARKS)

    def files() -> Iterator[tuple[str, Content]]:
        yield from report_files(marks, options, progress)
        yield filenames.ANSWERS, formats.ANSWERS.encode(graded)

    with all_or_nothing():
        archive = write_folder(opened.out, files(), kept, [filenames.FEEDBACK_PDF, *sheets])
        if marks.adjustments != opened.adjustments:
            write_folder(opened.home, [adjustments_file(marks.adjustments)])
    removed = (had_class_pdf and not options.pdf_class) or (had_own_pdfs and not options.pdf_each)
    return Written(archive, removed)
