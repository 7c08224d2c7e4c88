"""An assignment's files: papers to print, marks and the report, answer sheets and gradebooks."""

from flask import Blueprint, Response, abort, flash, request
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.responses import examine_responses
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.exam import filenames
from problemsmith.exam.booklets import paper_booklet, solutions_booklet
from problemsmith.exam.folder import answer_sheet
from problemsmith.exam.printing import Printing
from problemsmith.gradebooks.filling import ScaleNeededError, fill, totals_of
from problemsmith.marks.classmarks import ClassMarks, matched_answers
from problemsmith.marks.results import result_files
from problemsmith.records.marks import Notice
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
    assignment, notices = own_assignment(assignment_id), list[Notice]()
    with forms.faults_shown():
        record = markbook.record_of(markbook.whole_class(db(), assignment))
        try:
            sheet = examine_responses(*forms.upload("answers"), record.sheet_labels())
        except UnclearColumnsError as error:  # Its own mend names a flag of the command line.
            mend = "Head the column of ids 'student'."
            raise InputError(error.cause, mend, error.where) from None
        for warning in sheet.warnings:
            flash(warning)
        matched, notices = matched_answers(record, sheet.rows)
        count = markbook.enter_sheet(db(), assignment, matched, now(), site().listeners)
        forms.done(f"Marked {count} of {len(record.papers)} students from the sheet.")
    return overview_page(assignment, notices=notices)


@pages.post("/gradebook")
def gradebook(assignment_id: int) -> ResponseReturnValue:
    """Students who would be left out are listed first, since a download cannot show them."""
    assignment, notices = own_assignment(assignment_id), list[Notice]()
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
        if not filled.notices or "anyway" in request.form:
            name = f"{name.rpartition('.')[0] or name}{filled.suffix}" if filled.suffix else name
            return forms.download(filled.data, "filled", name)
        notices = list(filled.notices)
        flash(
            f"{filled.written} of {len(totals)} totals can be written. Look at the rest below, or "
            "send the file again with 'Fill it even if some students are left out' ticked."
        )
    return overview_page(assignment, notices=notices)
