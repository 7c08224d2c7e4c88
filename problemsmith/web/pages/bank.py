"""The bank, for an instructor to browse."""

from flask import Blueprint, abort, render_template

from problemsmith.practice.problem_index import by_topic
from problemsmith.web import questionview, sessions
from problemsmith.web.language import page_locale
from problemsmith.web.site import site

pages = Blueprint("bank", __name__, url_prefix="/teach/bank")


@pages.get("/")
def browse() -> str:
    sessions.instructor()
    return render_template("teach/bank.html", topics=by_topic(site().problem_index.under(None)))


@pages.get("/<name>")
def preview(name: str) -> str:
    sessions.instructor()
    heading = site().problem_index.headings.get(name) or abort(404)
    variant = site().problem_index.fresh(name)
    return render_template(
        "teach/preview.html",
        heading=heading,
        marks=variant.marks,
        question=questionview.question_html(variant, page_locale()),
        solution=questionview.solution_html(variant, page_locale()),
    )
