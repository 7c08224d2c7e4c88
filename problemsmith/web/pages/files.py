"""An assignment's files: papers to print, marks and the report, answer sheets and gradebooks."""

from collections.abc import Mapping

from flask import Blueprint, Response, abort, flash, get_flashed_messages, request
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.responses import examine_responses
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.exam import filenames
from problemsmith.exam.booklets import paper_booklet, solutions_booklet
from problemsmith.exam.folder import answer_sheet
from problemsmith.exam.printing import Printing
from problemsmith.gradebooks.filling import Filled, ScaleNeededError, fill, totals_of
from problemsmith.marks.classmarks import Answers, ClassMarks, mark_answers, matched_answers
from problemsmith.marks.fit import misfits
from problemsmith.marks.results import result_files
from problemsmith.records.marks import Graded, Notice
from problemsmith.reports.classreport import class_report
from problemsmith.reports.feedback import feedback_booklet
from problemsmith.web import guards
from problemsmith.web.pages import forms
from problemsmith.web.pages.permissions import own_assignment
from problemsmith.web.pages.results import overview_page
from problemsmith.web.site import db, now, site
from problemsmith.web.store import markbook
from problemsmith.web.store.tables import Assignment

pages = Blueprint("files", __name__, url_prefix="/teach/assignments/<id:assignment_id>")
_PRINTED = ("papers.pdf", "solutions.pdf", "feedback.pdf")
_SHEETS = (filenames.RESPONSES, filenames.MARKS, filenames.VERDICTS, filenames.REVIEW)


def _marks(assignment: Assignment) -> ClassMarks:
    return markbook.class_marks(markbook.whole_class(db(), assignment))


def _printed(marks: ClassMarks, document: str) -> bytes:
    record = marks.record
    if document == "feedback":
        booklets = [feedback_booklet(record, each) for each in marks.students if each.parts]
        if not booklets:
            raise InputError("nobody has answered yet, so there is no feedback")
    else:
        booklet_of = paper_booklet if document == "papers" else solutions_booklet
        booklets = [booklet_of(record, paper) for paper in record.papers]
    content = Printing(record.exam, document).render(booklets, "pdf")
    return content if isinstance(content, bytes) else b"".join(content)


@pages.get("/files/<name>")
def download(assignment_id: int, name: str) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if name not in (*_PRINTED, *_SHEETS):
        abort(404)
    with forms.faults_shown():
        marks = _marks(assignment)
        if name in _PRINTED:
            data = _printed(marks, name.removesuffix(".pdf"))
        elif name == filenames.RESPONSES:
            data = csv_bytes(answer_sheet(marks.record))
        else:
            data = dict(result_files(marks))[name]
        return forms.download(data, assignment.title, name)
    return overview_page(assignment)


@pages.get("/report")
def report(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    with forms.faults_shown():
        page = class_report(_marks(assignment))
        guards.allow_own_styles(page)
        return Response(page)
    return overview_page(assignment)


@pages.post("/answers")
def answers(assignment_id: int) -> ResponseReturnValue:
    """A sheet that fits badly is warned of. With `only_if_it_fits`, it is not marked either."""
    assignment, notices = own_assignment(assignment_id), list[Notice]()
    with forms.faults_shown():
        papers = markbook.whole_class(db(), assignment)
        record = markbook.record_of(papers)
        try:
            sheet = examine_responses(*forms.upload("answers"), record.sheet_labels())
        except UnclearColumnsError as error:  # Its own mend names a flag of the command line.
            mend = "Head the column of ids 'student'."
            raise InputError(error.cause, mend, error.where) from None
        for warning in sheet.warnings:
            flash(warning)
        matched, notices = matched_answers(record, sheet.rows)
        doubts = [] if assignment.online else _misfits(papers, matched)
        notices = [*doubts, *notices]
        if doubts and "only_if_it_fits" in request.form:
            raise InputError(
                "nothing was marked, since the sheet fits this exam badly",
                "Look at the notes below. If it is the right sheet, send it again without "
                "'Stop if the sheet fits the exam badly' ticked.",
            )
        count = markbook.enter_sheet(db(), assignment, matched, now(), site().listeners)
        forms.done(f"Marked {count} of {len(record.papers)} students from the sheet.")
    return overview_page(assignment, notices=notices)


def _misfits(papers: markbook.Papers, sheet: Answers) -> list[Notice]:
    # The site stores no blank answer, so a blank on the sheet must not count as a change.
    given = {student: _without_blanks(own) for student, own in sheet.items()}
    stored = {each.paper.student: _without_blanks(each.answers) for each in papers.values()}
    adjustments = next(iter(papers.values())).adjustments
    marks = mark_answers(markbook.record_of(papers), given, adjustments)
    return misfits(marks, given, Graded(exam="", answers=stored))


def _without_blanks(typed: Mapping[str, str]) -> dict[str, str]:
    return {label: text for label, text in typed.items() if text.strip()}


@pages.post("/gradebook")
def gradebook(assignment_id: int) -> ResponseReturnValue:
    """Students who would be left out are listed first, since a download cannot show them."""
    assignment = own_assignment(assignment_id)
    with forms.faults_shown():
        marks, (data, name) = _marks(assignment), forms.upload("gradebook")
        totals = totals_of(marks)
        column = forms.line("column", "the column's name")
        scale = forms.number("out_of", "the maximum")
        try:
            filled = fill(data, name, column, totals, marks.record.exam.marks, scale_to=scale)
        except ScaleNeededError as error:  # Its own mend names a flag of the command line.
            mend = (
                f"Set 'Scale to' to {error.maximum:g} to scale the totals, "
                f"or to {error.out_of:g} to write them as they are."
            )
            raise InputError(error.cause, mend, error.where) from None
        is_settled = not filled.notices or "anyway" in request.form
        if is_settled and "preview" not in request.form:
            _tell_on_next_page(filled)
            name = f"{name.rpartition('.')[0] or name}{filled.suffix}" if filled.suffix else name
            return forms.download(filled.data, "filled", name)
        advice = "Send the file again to download it."
        if filled.notices:
            advice = (
                "Look at the rest below, or send the file again with 'Fill it even if some "
                "students are left out' ticked."
            )
        flash(f"{filled.written} of {len(totals)} totals can be written. {advice}")
        return overview_page(assignment, [*_about_the_file(filled), *filled.notices], filled.steps)
    return overview_page(assignment)


def _about_the_file(filled: Filled) -> list[Notice]:
    notices = [Notice("encoding", "", note=warning) for warning in filled.warnings]
    if filled.left_out:
        notices.append(Notice("left out", "", note=filled.left_out_note))
    return notices


def _tell_on_next_page(filled: Filled) -> None:
    get_flashed_messages()  # Drops those of an earlier download, which would fill the cookie.
    for notice in _about_the_file(filled):
        flash(notice.note)
    if filled.steps:
        flash(f"To import the gradebook: {' '.join(filled.steps)}")
