"""A student's assignments. No address names a student: the session alone says whose work it is."""

from dataclasses import dataclass
from typing import Any

from flask import Blueprint, abort, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from problemsmith.practice.attempts import NotCountedError
from problemsmith.records.exam import label
from problemsmith.web import questionview, sessions
from problemsmith.web.pages import answering
from problemsmith.web.pages.answering import Note
from problemsmith.web.site import db, now, site
from problemsmith.web.store import assignments, courses, submissions
from problemsmith.web.store.assignments import Terms
from problemsmith.web.store.submissions import StudentAssignment
from problemsmith.web.store.tables import Assignment, Extension, Member, Role

pages = Blueprint("student", __name__, url_prefix="/assignments")


@dataclass(frozen=True)
class Listed:
    assignment: Assignment
    terms: Terms
    total: float | None


@dataclass(frozen=True)
class Tab:
    """One question, in the row of links to them all."""

    number: int
    marks: float
    out_of: float
    answered: int
    parts: int


def _listed(member: Member) -> list[Listed]:
    totals = submissions.totals(db(), member)
    return [
        Listed(
            each,
            assignments.terms(each, db().get(Extension, (each.id, member.id)), now()),
            totals.get(each.id),
        )
        for each in assignments.of_course(db(), member.course_id)
    ]


@pages.get("/")
def home() -> str:
    members = courses.memberships(db(), sessions.student(), Role.STUDENT)
    return render_template("student/home.html", courses=[(m.course, _listed(m)) for m in members])


def _desk(assignment_id: int, number: int = 1) -> StudentAssignment:
    desk = submissions.desk(db(), assignment_id, sessions.student().id, now())
    if desk is None or not 1 <= number <= len(desk.folio.paper.questions):
        abort(404)
    return desk


def _tabs(desk: StudentAssignment) -> list[Tab]:
    folio, tabs = desk.folio, []
    for number, question in enumerate(folio.current.papers[0].questions, 1):
        parts = question.drawn.parts
        labels = [label(number, index) for index in range(len(parts))]
        marks = sum(r.marks for own in labels if (r := folio.marked.parts.get(own)))
        answered = sum(own in folio.counted for own in labels)
        tabs.append(Tab(number, marks, sum(part.marks for part in parts), answered, len(parts)))
    return tabs


@pages.get("/<id:assignment_id>")
def assignment(assignment_id: int) -> ResponseReturnValue:
    """The first question that has an unanswered part, or the list if it has not opened."""
    desk = submissions.desk(db(), assignment_id, sessions.student().id, now())
    if desk is None:
        found, who = db().get(Assignment, assignment_id), sessions.student()
        if not (found and courses.membership(db(), found.course_id, who.id, Role.STUDENT)):
            abort(404)
        return redirect(url_for(".home"), 303)
    unfinished = (t.number for t in _tabs(desk) if desk.terms.is_open and t.answered < t.parts)
    number = next(unfinished, 1)
    return redirect(url_for(".question", assignment_id=assignment_id, number=number), 303)


def _context(desk: StudentAssignment, number: int, note: Note | None = None) -> dict[str, Any]:
    folio, terms = desk.folio, desk.terms
    variant, revealed = folio.variant(number), number in folio.work.revealed
    parts = questionview.part_views(variant, folio.work.questions[number - 1])
    for view, part in zip(parts, variant.parts, strict=True):
        own = label(number, view.index)
        view.left = max(0, terms.limit(part) - len(view.attempts))
        view.is_open = terms.is_open and view.left > 0 and not (view.solved or revealed)
        if own in folio.marked.rulings:
            view.ruling, view.marks = folio.marked.rulings[own], folio.marked.parts[own].marks
    answering.annotate(parts, note)
    base = url_for(".assignment", assignment_id=desk.assignment.id)
    shown = revealed and terms.shows_solutions
    return {
        "assignment": desk.assignment,
        "terms": terms,
        "total": desk.total,
        "number": number,
        "tabs": _tabs(desk),
        "base": base,
        "here": f"{base}/{number}",
        "instructions": questionview.prose_html(folio.exam.cover.instructions),
        "rules": folio.exam.rules,
        "statement": questionview.statement_html(variant),
        "parts": parts,
        "revealed": revealed,
        "solution": questionview.solution_html(variant) if shown else None,
    }


@pages.get("/<id:assignment_id>/<id:number>")
def question(assignment_id: int, number: int) -> str:
    context = _context(_desk(assignment_id, number), number)
    return render_template("student/question.html", **context)


def _reply(
    desk: StudentAssignment, number: int, anchor: str, note: Note | None = None
) -> ResponseReturnValue:
    context = _context(desk, number, note)
    return answering.reply("student", context, note, f"{context['here']}#{anchor}")


@pages.post("/<id:assignment_id>/<id:number>/<id:index>")
def answer(assignment_id: int, number: int, index: int) -> ResponseReturnValue:
    desk = _desk(assignment_id, number)
    sent, note = answering.posted(desk.folio.variant(number), index), None
    try:
        desk = submissions.answer(db(), desk, (number, index), sent.text, now(), site().listeners)
    except NotCountedError as error:
        desk, note = _desk(assignment_id, number), answering.refusal(sent, error)
    return _reply(desk, number, f"part-{index}", note)


@pages.post("/<id:assignment_id>/<id:number>/<id:index>/reading")
def reading(assignment_id: int, number: int, index: int) -> ResponseReturnValue:
    desk = _desk(assignment_id, number)
    variant = desk.folio.variant(number)
    sent = answering.posted(variant, index)
    found = answering.read(variant, desk.folio.exam.rules, sent)
    if answering.is_scripted():
        return answering.reading_reply(found)
    return _reply(desk, number, f"part-{index}", Note(sent, found.text, not found.readable))


@pages.post("/<id:assignment_id>/<id:number>/solution")
def solution(assignment_id: int, number: int) -> ResponseReturnValue:
    try:
        desk = submissions.reveal(db(), _desk(assignment_id, number), number, now())
    except NotCountedError as error:
        abort(403, str(error))
    return _reply(desk, number, "solution")
