"""Uploading a course's roster: at once, or after a preview of how it is read."""

import base64
import binascii
from contextlib import suppress

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from problemsmith.classfiles.choices import UnclearColumnsError, parse_choices
from problemsmith.classfiles.codepages import CODE_PAGES
from problemsmith.classfiles.layout import roster_sheet
from problemsmith.classfiles.roster import Roster, examine_roster
from problemsmith.classfiles.survey import Survey
from problemsmith.web.pages import forms
from problemsmith.web.pages.courses import course_page
from problemsmith.web.pages.permissions import own_course
from problemsmith.web.site import db
from problemsmith.web.store import courses
from problemsmith.web.store.tables import Course

pages = Blueprint("roster_upload", __name__, url_prefix="/teach/courses/<id:course_id>/roster")

_MAX_PREVIEWED = 5 * 2**20
"""The preview's form carries the file back, a third larger, and must fit the limit on uploads."""
_MENUS = ("id", "name", "email", "seat", "headings")
_OFFERED_COLUMNS = 100


@pages.post("")
def upload(course_id: int) -> ResponseReturnValue:
    """For programs. The fields `columns` and `encoding` are as on the command line."""
    own = own_course(course_id)
    with forms.faults_shown():
        chosen, encoding = (request.form.get(name, "") for name in ("columns", "encoding"))
        roster = examine_roster(*forms.upload("roster"), chosen, encoding)
        reply = _add(own, roster)
        for warning in roster.reading.warnings:
            flash(warning)
        return reply
    return course_page(own)


@pages.post("/preview")
def preview(course_id: int) -> ResponseReturnValue:
    """Nothing is stored until the instructor confirms the very reading that they were shown."""
    own = own_course(course_id)
    with forms.faults_shown():
        return _preview(own, *_file())
    return course_page(own)


def _preview(course: Course, data: bytes, name: str) -> ResponseReturnValue:
    chosen, encoding = _chosen(), request.form.get("encoding", "")
    settings, roster, labels = f"{chosen} {encoding}".strip(), None, []
    with forms.faults_shown():
        try:
            roster = examine_roster(data, name, chosen, encoding)
        except UnclearColumnsError as error:  # Its own mend names a flag of the command line.
            labels = _labels(Survey(error.sheet, is_roster=True))
            mend = "Choose below."
            if error.advice:
                mend = f"{error.advice} If that is already so, choose below."
            raise InputError(error.cause, mend, error.where) from None
        if "confirm" in request.form and request.form.get("shown") == settings:
            return _add(course, roster)
    with suppress(InputError):  # the page already shows the fault
        sheet = roster_sheet(data, name, parse_choices(chosen), encoding)
        labels = _labels(Survey(sheet, is_roster=True))
    page = render_template(
        "teach/roster.html",
        course=course,
        roster=roster,
        name=name,
        content=base64.b64encode(data).decode(),
        settings=settings,
        columns=[(str(number), label) for number, label in enumerate(labels, 1)],
        encodings=[(code, f"{words} ({code})") for code, words in CODE_PAGES.items()],
    )
    return page, forms.status()


def _file() -> tuple[bytes, str]:
    if "content" in request.form:
        try:
            data = base64.b64decode(request.form["content"], validate=True)
        except (binascii.Error, ValueError):
            raise InputError("the file did not arrive whole", "Choose it again.") from None
        name = forms.line("file", "the file's name")
    else:
        data, name = forms.upload("roster")
    if len(data) > _MAX_PREVIEWED:
        cause = f"the roster is larger than the limit of {_MAX_PREVIEWED // 2**20} MB"
        raise InputError(cause, "Remove the columns that are not needed.")
    return data, name


def _chosen() -> str:
    """The menus' choices, as `--columns` takes them."""
    chosen = {name: request.form.get(name, "") for name in _MENUS}
    chosen["name"] = "+".join(filter(None, (chosen["name"], request.form.get("surname", ""))))
    return ",".join(f"{name}={value}" for name, value in chosen.items() if value)


def _labels(survey: Survey) -> list[str]:
    return [survey.label(at) for at in range(len(survey.sheet.header.cells[:_OFFERED_COLUMNS]))]


def _add(course: Course, roster: Roster) -> ResponseReturnValue:
    new, known = courses.add_students(db(), course, roster.students)
    forms.done(f"The roster is read: {new} new, and {known} already here.")
    return redirect(url_for("courses.course", course_id=course.id), 303)
