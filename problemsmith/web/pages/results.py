"""An assignment's results: the class at a glance, one student's work, extensions and regrades."""

from collections.abc import Callable, Sequence
from typing import Any

from flask import Blueprint, redirect, render_template, request
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from problemsmith.marks import regrading
from problemsmith.records.exam import Exam, Record, label
from problemsmith.records.marks import Adjustments, Item, Notice
from problemsmith.web import questionview, times
from problemsmith.web.language import set_page_locale
from problemsmith.web.pages import forms
from problemsmith.web.pages.permissions import own_assignment, student_in
from problemsmith.web.site import db, now, site
from problemsmith.web.store import assignments, courses, markbook, submissions
from problemsmith.web.store.assignments import MOST_ATTEMPTS
from problemsmith.web.store.tables import Assignment, Extension, Member, Submission
from problemsmith.web.store.work import PaperWithAttempts

pages = Blueprint("results", __name__, url_prefix="/teach/assignments/<id:assignment_id>")


def overview_page(
    assignment: Assignment, notices: Sequence[Notice] = (), import_steps: Sequence[str] = ()
) -> ResponseReturnValue:
    papers, exam = markbook.started(db(), assignment), assignments.exam_of(db(), assignment)
    members = courses.members(db(), assignment.course_id)
    marked = {each.id: papers[each.id].marked for each in members if each.id in papers}
    page = render_template(
        "teach/assignment.html",
        assignment=assignment,
        terms=assignments.terms(assignment, None, now()),
        questions=[
            [exam.problems[i].template for i in spec.problems] for spec in exam.question_specs
        ],
        members=members,
        marked=marked,
        totals=[each.total for each in marked.values() if each.total is not None],
        extensions=assignments.extensions(db(), assignment),
        notices=notices,
        import_steps=import_steps,
    )
    return page, forms.status()


@pages.get("")
def overview(assignment_id: int) -> ResponseReturnValue:
    return overview_page(own_assignment(assignment_id))


def _submission(assignment: Assignment, member: Member) -> PaperWithAttempts:
    if not db().get(Submission, (assignment.id, member.id)):
        submissions.issue_papers(db(), assignment, [member])
    return submissions.load(db(), assignment, db().get_one(Submission, (assignment.id, member.id)))


def _extend(assignment: Assignment, member: Member, submission: PaperWithAttempts) -> str:
    due = times.read_time(request.form.get("due", ""), assignment.timezone)
    extra = forms.whole("attempts", "the number of extra attempts", 0, MOST_ATTEMPTS)
    assignments.extend(db(), assignment, member, due, extra)
    if not (due or extra):
        return "This student has no extension now."
    if submission.work.revealed:
        return "The extension is saved. Questions whose solutions they have opened stay closed."
    return "The extension is saved."


def _mark_by_hand(assignment: Assignment, submission: PaperWithAttempts) -> str:
    record, paper, part = submission.issued, submission.paper, request.form.get("part", "")

    def change(old: Adjustments) -> Adjustments:
        if request.form["action"] == "restore":
            return regrading.restore_mark(record, old, paper, part)
        if (marks := forms.number("marks", "the mark")) is None:
            raise InputError("the mark is missing", "Fill it in.")
        reason = forms.line("reason", "the reason")
        return regrading.override_mark(record, old, paper, part, marks, reason, submission.answers)

    markbook.adjust(db(), assignment, change, now(), site().listeners)
    return f"The mark for {part} is saved."


@pages.route("/students/<id:member_id>", methods=["GET", "POST"])
def student(assignment_id: int, member_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    member = student_in(assignment.course_id, member_id)
    submission = _submission(assignment, member)
    set_page_locale(submission.exam.rules.locale)
    if request.method == "POST":
        with forms.faults_shown():
            if request.form["action"] == "extend":
                forms.done(_extend(assignment, member, submission))
            else:
                forms.done(_mark_by_hand(assignment, submission))
            return redirect(request.path, 303)
    page = render_template(
        "teach/student.html",
        assignment=assignment,
        member=member,
        marked=submission.marked,
        extension=db().get(Extension, (assignment.id, member.id)),
        by_hand={o.label for o in submission.adjustments.overrides if o.student == member.student},
        questions=[_question(submission, n + 1) for n in range(len(submission.paper.questions))],
    )
    return page, forms.status()


def _question(submission: PaperWithAttempts, number: int) -> dict[str, Any]:
    variant, locale = submission.variant(number), submission.exam.rules.locale
    views = questionview.part_views(variant, submission.work.questions[number - 1], locale)
    return {
        "title": variant.template.title,
        "statement": questionview.statement_html(variant, locale),
        "parts": {label(number, view.index): view for view in views},
        "solution": questionview.solution_html(variant, locale),
        "revealed": number in submission.work.revealed,
    }


def _asked_change(record: Record) -> Callable[[Adjustments], Adjustments]:
    if (chosen := _places(record.exam).get(request.form.get("item", ""))) is None:
        raise InputError("no part is chosen", "Choose one.")
    item = chosen[0]
    how, reason = request.form.get("how"), forms.line("reason", "the reason", needed=False)
    if how == "restore":
        return lambda old: regrading.restore_parts(record, old, [item])
    asked: dict[str, Any]
    if how in ("void", "full marks"):
        asked = {"waived": how}
    else:
        tolerance = forms.line("tolerance", "the tolerance", needed=False) or None
        asked = {"tolerance": tolerance, "marks": forms.number("marks", "the marks")}
        if tolerance is None and asked["marks"] is None:
            raise InputError("nothing would change", "Give a tolerance or the marks.")
    return lambda old: regrading.change_parts(record, old, [item], reason=reason, **asked)


def _places(exam: Exam) -> dict[str, tuple[Item, regrading.Place]]:
    """The parts that can be regraded, by their value in the form's menu."""
    return {f"{i.question} {p.name}": (i, p) for i, p in regrading.places(exam).items()}


@pages.route("/regrade", methods=["GET", "POST"])
def regrade(assignment_id: int) -> ResponseReturnValue:
    """Who would gain and lose is shown first, and nothing changes until that is accepted."""
    assignment, effects = own_assignment(assignment_id), None
    if request.method == "POST":
        with forms.faults_shown():
            before = markbook.whole_class(db(), assignment)
            change = _asked_change(markbook.record_of(before))
            if "apply" in request.form:
                markbook.adjust(db(), assignment, change, now(), site().listeners)
                forms.done("The regrade is done.")
                return redirect(request.path, 303)
            proposed = change(submissions.adjustments_of(assignment))
            after = markbook.regraded(before, proposed, assignment.online)
            effects = regrading.effects(markbook.class_marks(before), markbook.class_marks(after))
    exam = assignments.exam_of(db(), assignment)
    page = render_template(
        "teach/regrade.html",
        assignment=assignment,
        places=_places(exam),
        made=list(regrading.describe(exam, submissions.adjustments_of(assignment))),
        effects=effects,
    )
    return page, forms.status()
