"""An instructor's courses, with their students and personal links."""

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.web import sessions, times
from problemsmith.web.pages import forms
from problemsmith.web.pages.permissions import own_course, student_in
from problemsmith.web.site import db, now
from problemsmith.web.store import assignments, courses, people
from problemsmith.web.store.tables import Course, Role

pages = Blueprint("courses", __name__, url_prefix="/teach")


@pages.route("/", methods=["GET", "POST"])
def home() -> ResponseReturnValue:
    who = sessions.instructor()
    if request.method == "POST":
        with forms.faults_shown():
            zone = times.checked_zone(request.form.get("timezone", ""))
            made = courses.create(db(), who, forms.line("title", "the title"), zone)
            return _redirect_with(made, "The course is made. Add its students next.")
    own = [each.course for each in courses.memberships(db(), who, Role.INSTRUCTOR)]
    return render_template("teach/home.html", courses=own), forms.status()


def course_page(course: Course) -> ResponseReturnValue:
    page = render_template(
        "teach/course.html",
        course=course,
        assignments=[
            (each, assignments.terms(each, None, now()))
            for each in assignments.of_course(db(), course.id)
        ],
        students=courses.members(db(), course.id, removed=True),
        instructors=courses.members(db(), course.id, Role.INSTRUCTOR),
    )
    return page, forms.status()


def _redirect_with(course: Course, message: str) -> ResponseReturnValue:
    forms.done(message)
    return redirect(url_for(".course", course_id=course.id), 303)


@pages.get("/courses/<id:course_id>")
def course(course_id: int) -> ResponseReturnValue:
    return course_page(own_course(course_id))


@pages.get("/courses/<id:course_id>/links.csv")
def links(course_id: int) -> Response:
    own = own_course(course_id)
    rows = [
        (m.student, m.name, courses.as_student(m).email, _link(m.link))
        for m in courses.members(db(), course_id)
        if m.link
    ]
    data = csv_bytes([("student", "name", "email", "link"), *rows])
    return forms.download(data, own.title, "links.csv")


def _link(token: str) -> str:
    return url_for("accounts.enter", token=token, _external=True)


@pages.post("/courses/<id:course_id>/students/<id:member_id>")
def student(course_id: int, member_id: int) -> ResponseReturnValue:
    own = own_course(course_id)
    member = student_in(course_id, member_id)
    who = member.name or member.student
    if request.form.get("action") == "renew" and member.link:
        courses.renew_link(db(), member)
        return _redirect_with(own, f"{who} has a new link. The old one no longer works.")
    member.active = request.form.get("action") != "remove"
    return _redirect_with(
        own, f"{who} is back." if member.active else f"{who} is out. Their work is kept."
    )


@pages.post("/courses/<id:course_id>/instructors")
def colleague(course_id: int) -> ResponseReturnValue:
    own = own_course(course_id)
    with forms.faults_shown():
        if not (found := people.with_login(db(), forms.line("login", "the user name"))):
            raise InputError("nobody has that user name", "Invite them from your account page.")
        courses.enrol(db(), own, found, Role.INSTRUCTOR)
        return _redirect_with(own, f"{found.name} now teaches this course too.")
    return course_page(own)
