"""Setting an assignment: its questions, its times and its extensions."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from problemsmith.practice.problem_index import by_topic
from problemsmith.records.exam import Exam
from problemsmith.web import examupload, times
from problemsmith.web.pages import forms
from problemsmith.web.pages.permissions import own_assignment, own_course
from problemsmith.web.site import db, now, site
from problemsmith.web.store import assignments
from problemsmith.web.store.assignments import MOST_ATTEMPTS, Schedule
from problemsmith.web.store.tables import Assignment, Course, Solutions

pages = Blueprint("assignment_editor", __name__, url_prefix="/teach")


def _schedule(title: str, online: bool) -> Schedule:
    form = request.form
    # If an exam on paper opened at once, the problems missing from practice would reveal it.
    if not (online or (form.get("opens") and form.get("due"))):
        raise InputError("an exam on paper needs both times", "Give its start and its end.")
    zone = times.checked_zone(form.get("timezone", ""))
    if form.get("solutions") not in tuple(Solutions):
        raise InputError("it is not said when the solutions show", "Choose one.")
    return Schedule(
        title,
        zone,
        times.read_time(form.get("opens", ""), zone) or now().replace(second=0, microsecond=0),
        times.read_time(form.get("due", ""), zone),
        forms.whole("attempts", "the number of attempts", 1, MOST_ATTEMPTS),
        Solutions(form["solutions"]),
        reserved="reserved" in form,
    )


def _questions() -> list[object]:
    """The ticked problems, in the order given to them, and then the picks from topics."""
    form, questions = request.form, list[object]()
    ticked = form.getlist("problem")
    for name in sorted(ticked, key=lambda n: forms.number(f"order:{n}", "a place") or len(ticked)):
        marks = form.get(f"marks:{name}", "").strip()
        questions.append({"problem": name, "marks": marks} if marks else name)
    for topic, problems in by_topic(site().problem_index.under(None)).items():
        if count := forms.whole(f"pick:{topic}", "the number to pick", 0, len(problems)):
            questions.append({"from": [each.id for each in problems], "pick": count})
    if not questions:
        raise InputError("there are no questions", "Tick some problems, or choose an exam file.")
    return questions


def _exam(course: Course) -> Exam:
    problem_index, banks = site().problem_index, site().settings.banks
    working = request.form.get("working", "").strip().removesuffix("%")
    if request.files.get("exam"):
        if working:
            mend = "Leave that box empty, and put 'working' in the file."
            raise InputError("there are marks for working and a file", mend)
        if request.form.getlist("problem"):
            raise InputError("there are ticked problems and a file", "Use one or the other.")
        return examupload.from_file(*forms.upload("exam"), problem_index, banks)
    plain: dict[str, object] = {
        "title": forms.line("title", "the title"),
        "course": course.title,
        "decimal": request.form.get("decimal", "."),
        "questions": _questions(),
    }
    if working:
        plain["working"] = f"{working}%"
    return examupload.from_form(plain, problem_index, banks)


@pages.route("/courses/<id:course_id>/new", methods=["GET", "POST"])
def new(course_id: int) -> ResponseReturnValue:
    course = own_course(course_id)
    if request.method == "POST":
        with forms.faults_shown():
            exam = _exam(course)
            online = request.form.get("sat") != "paper"
            schedule = _schedule(
                forms.line("title", "the title", needed=False) or exam.cover.title, online
            )
            return _redirect_with(
                assignments.create(db(), course, exam, schedule, online), "It is set."
            )
    start = {"timezone": course.timezone, "attempts": "3", "solutions": Solutions.CLOSED}
    page = render_template(
        "teach/new.html",
        course=course,
        form=request.form or start,
        ticked=request.form.getlist("problem"),
        topics=by_topic(site().problem_index.under(None)),
    )
    return page, forms.status()


def _redirect_with(assignment: Assignment, message: str) -> ResponseReturnValue:
    forms.done(message)
    return redirect(url_for("results.overview", assignment_id=assignment.id), 303)


@pages.route("/assignments/<id:assignment_id>/settings", methods=["GET", "POST"])
def settings(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if request.method == "POST":
        with forms.faults_shown():
            if request.form.get("action") == "delete":
                assignments.remove(db(), assignment)
                forms.done("The assignment is deleted.")
                return redirect(url_for("courses.course", course_id=assignment.course_id), 303)
            schedule = _schedule(forms.line("title", "the title"), assignment.online)
            assignments.reschedule(db(), assignment, schedule)
            return _redirect_with(assignment, "The settings are saved.")
    stored = {name: getattr(assignment, name) for name in Schedule.__dataclass_fields__}
    stored |= {name: times.typed(stored[name], assignment.timezone) for name in ("opens", "due")}
    form = request.form if "title" in request.form else stored
    return render_template("teach/settings.html", assignment=assignment, form=form), forms.status()
