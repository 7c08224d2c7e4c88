"""A student's assignments. No address names a student: the session alone says whose work it is."""

from dataclasses import dataclass
from typing import Any

from flask import Blueprint, abort, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from generator.language.locale import Locale
from generator.wording.step_boxes import working_rule
from problemsmith.practice.attempts import NotCountedError
from problemsmith.records.exam import label
from problemsmith.web import questionview, sessions
from problemsmith.web.language import page_text, set_page_locale
from problemsmith.web.pages import answering
from problemsmith.web.pages.answering import Note
from problemsmith.web.site import db, now, site
from problemsmith.web.store import assignments, courses, submissions
from problemsmith.web.store.assignments import Terms
from problemsmith.web.store.submissions import StudentAssignment
from problemsmith.web.store.tables import Assignment, Extension, Member, Role

pages = Blueprint("student", __name__, url_prefix="/assignments")


@dataclass(frozen=True)
class ListedAssignment:
    assignment: Assignment
    terms: Terms
    total: float | None
    locale: Locale


@dataclass(frozen=True)
class Tab:
    """One question, in the row of links to them all."""

    number: int
    marks: float
    out_of: float
    answered: int
    parts: int


def _listed(member: Member) -> list[ListedAssignment]:
    totals = submissions.totals(db(), member)
    return [
        ListedAssignment(
            each,
            assignments.terms(each, db().get(Extension, (each.id, member.id)), now()),
            totals.get(each.id),
            assignments.exam_of(db(), each).rules.locale,
        )
        for each in assignments.of_course(db(), member.course_id)
    ]


@pages.get("/")
def home() -> str:
    members = courses.memberships(db(), sessions.student(), Role.STUDENT)
    return render_template("student/home.html", courses=[(m.course, _listed(m)) for m in members])


def _assigned(assignment_id: int, number: int = 1) -> StudentAssignment:
    assigned = submissions.for_student(db(), assignment_id, sessions.student().id, now())
    if assigned is None or not 1 <= number <= len(assigned.submission.paper.questions):
        abort(404)
    set_page_locale(assigned.submission.exam.rules.locale)
    return assigned


def _tabs(assigned: StudentAssignment) -> list[Tab]:
    submission, tabs = assigned.submission, []
    for number, question in enumerate(submission.current.papers[0].questions, 1):
        parts = question.drawn.parts
        labels = [label(number, index) for index in range(len(parts))]
        marks = sum(
            r.marks for part_label in labels if (r := submission.marked.parts.get(part_label))
        )
        answered = len(submission.counted.keys() & labels)
        tabs.append(Tab(number, marks, sum(part.marks for part in parts), answered, len(parts)))
    return tabs


@pages.get("/<id:assignment_id>")
def assignment(assignment_id: int) -> ResponseReturnValue:
    """The first question that has an unanswered part, or the list if it has not opened."""
    assigned = submissions.for_student(db(), assignment_id, sessions.student().id, now())
    if assigned is None:
        found, who = db().get(Assignment, assignment_id), sessions.student()
        if not (found and courses.membership(db(), found.course_id, who.id, Role.STUDENT)):
            abort(404)
        return redirect(url_for(".home"), 303)
    unfinished = (
        t.number for t in _tabs(assigned) if assigned.terms.is_open and t.answered < t.parts
    )
    number = next(unfinished, 1)
    return redirect(url_for(".question", assignment_id=assignment_id, number=number), 303)


def _context(assigned: StudentAssignment, number: int, note: Note | None = None) -> dict[str, Any]:
    submission, terms = assigned.submission, assigned.terms
    variant, revealed = submission.variant(number), number in submission.work.revealed
    locale = submission.exam.rules.locale
    parts = questionview.part_views(variant, submission.work.questions[number - 1], locale)
    for view, part in zip(parts, variant.parts, strict=True):
        part_label = label(number, view.index)
        view.left = max(0, terms.limit(part) - len(view.attempts))
        view.is_open = terms.is_open and view.left > 0 and not (view.solved or revealed)
        if part_label in submission.marked.rulings:
            view.ruling, view.marks = (
                submission.marked.rulings[part_label],
                submission.marked.parts[part_label].marks,
            )
    answering.annotate(parts, note)
    base = url_for(".assignment", assignment_id=assigned.assignment.id)
    shown = revealed and terms.shows_solutions
    return {
        "assignment": assigned.assignment,
        "terms": terms,
        "total": assigned.total,
        "number": number,
        "tabs": _tabs(assigned),
        "base": base,
        "here": f"{base}/{number}",
        "instructions": questionview.prose_html(submission.exam.cover.instructions, locale),
        "rules": submission.exam.rules,
        "statement": questionview.statement_html(variant, locale),
        "working_rule": working_rule(variant),
        "parts": parts,
        "revealed": revealed,
        "solution": questionview.solution_html(variant, locale) if shown else None,
    }


@pages.get("/<id:assignment_id>/<id:number>")
def question(assignment_id: int, number: int) -> str:
    context = _context(_assigned(assignment_id, number), number)
    return render_template("student/question.html", **context)


def _reply(
    assigned: StudentAssignment, number: int, anchor: str, note: Note | None = None
) -> ResponseReturnValue:
    context = _context(assigned, number, note)
    return answering.reply("student", context, note, f"{context['here']}#{anchor}")


@pages.post("/<id:assignment_id>/<id:number>/<id:index>")
def answer(assignment_id: int, number: int, index: int) -> ResponseReturnValue:
    assigned = _assigned(assignment_id, number)
    sent, note = answering.posted(assigned.submission.variant(number), index), None
    try:
        assigned = submissions.answer(
            db(), assigned, (number, index), sent.text, now(), site().listeners, sent.working
        )
    except NotCountedError as error:
        assigned, note = _assigned(assignment_id, number), answering.refusal(sent, error)
    return _reply(assigned, number, f"part-{index}", note)


@pages.post("/<id:assignment_id>/<id:number>/<id:index>/reading")
def reading(assignment_id: int, number: int, index: int) -> ResponseReturnValue:
    assigned = _assigned(assignment_id, number)
    variant = assigned.submission.variant(number)
    sent = answering.posted(variant, index)
    found = answering.read(variant, assigned.submission.exam.rules, sent)
    if answering.wants_fragment():
        return answering.reading_reply(found)
    return _reply(assigned, number, f"part-{index}", Note(sent, found.text, not found.readable))


@pages.post("/<id:assignment_id>/<id:number>/solution")
def solution(assignment_id: int, number: int) -> ResponseReturnValue:
    try:
        assigned = submissions.reveal(db(), _assigned(assignment_id, number), number, now())
    except NotCountedError as error:
        abort(403, page_text(error.message))
    return _reply(assigned, number, "solution")
