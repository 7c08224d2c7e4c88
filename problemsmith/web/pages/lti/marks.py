"""Shows an instructor which marks the LMS has, and which wait or fail."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from problemsmith.web.lti import links, outbox, score_checker
from problemsmith.web.lti.tables import Link
from problemsmith.web.pages import forms
from problemsmith.web.pages.permissions import own_assignment
from problemsmith.web.site import db, now
from problemsmith.web.store import courses
from problemsmith.web.store.tables import Assignment

pages = Blueprint("lti_marks", __name__, url_prefix="/lti/assignments")


@pages.app_template_global()
def marks_failing(assignment: Assignment) -> int:
    return outbox.undelivered(db(), Link.assignment_id == assignment.id)[1]


@pages.app_template_global()
def marks_differing(assignment: Assignment) -> int:
    return score_checker.count_differing(db(), Link.assignment_id == assignment.id)


@pages.get("/<id:assignment_id>")
def passback(assignment_id: int) -> str:
    assignment = own_assignment(assignment_id)
    activities = links.of_assignment(db(), assignment)
    return render_template(
        "lti/marks.html",
        assignment=assignment,
        activities=[(link, outbox.scores(db(), link)) for link in activities],
        from_roster=len(
            [each for each in courses.members(db(), assignment.course_id) if each.link]
        ),
    )


@pages.post("/<id:assignment_id>/<id:link_id>")
def change(assignment_id: int, link_id: int) -> ResponseReturnValue:
    own = links.of_assignment(db(), own_assignment(assignment_id))
    link = next((each for each in own if each.id == link_id), None) or abort(404)
    if request.form.get("action") == "forget":
        db().delete(link)
        forms.done("No marks will go to that activity, until somebody opens it again.")
    elif request.form.get("action") == "check":
        score_checker.check_now(db(), link, now())
        forms.done("The marks are being read back. Reload this page to see what the LMS has.")
    else:
        outbox.send_now(db(), link, now(), everyone=request.form.get("action") == "all")
        forms.done("The marks are on their way. Reload this page to see them arrive.")
    return redirect(url_for(".passback", assignment_id=assignment_id), 303)
