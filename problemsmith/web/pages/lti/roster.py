"""An instructor sees how the LMS's roster stands, and asks for it again."""

from flask import Blueprint, abort, redirect, url_for
from flask.typing import ResponseReturnValue

from problemsmith.web.lti import rosters
from problemsmith.web.lti.tables import LmsRoster
from problemsmith.web.pages import forms
from problemsmith.web.pages.permissions import own_course
from problemsmith.web.site import db, now
from problemsmith.web.store.tables import Course, Member

pages = Blueprint("lti_roster", __name__, url_prefix="/lti/courses")


@pages.app_template_global()
def lms_roster(course: Course) -> LmsRoster | None:
    return db().get(LmsRoster, course.id)


@pages.app_template_global()
def departed_students(roster: LmsRoster) -> list[Member]:
    return rosters.departed(db(), roster)


@pages.post("/<id:course_id>/roster")
def fetch(course_id: int) -> ResponseReturnValue:
    roster = lms_roster(own_course(course_id)) or abort(404)
    roster.due = now()
    forms.done("The roster is on its way. Reload this page to see it.")
    return redirect(url_for("courses.course", course_id=course_id), 303)
