"""Practice, which needs no account."""

import random
from collections.abc import Callable
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Conflict

from generator.errors import InputError
from generator.language.message import Message
from generator.load.heading import Heading
from generator.model.variant import Variant
from generator.wording.hints import hints
from problemsmith.practice import rounds
from problemsmith.practice.attempts import NotCountedError, is_solved
from problemsmith.practice.choosing import choose
from problemsmith.practice.problem_index import by_subject
from problemsmith.practice.rounds import RULES
from problemsmith.practice.step_checks import StepChecker
from problemsmith.records.attempts import Round
from problemsmith.web import guards, questionview, sessions
from problemsmith.web.language import page_text
from problemsmith.web.pages import answering
from problemsmith.web.pages.answering import Note
from problemsmith.web.site import db, now, site
from problemsmith.web.store import practices, reservations
from problemsmith.web.store.tables import Practice
from problemsmith.web.workingview import StepEntry, step_check_view

pages = Blueprint("practice", __name__)
_DRAWS = 20
_RESERVED = Message("site-problem-reserved")


def _problems_under(topic: str) -> list[Heading]:
    try:
        return site().problem_index.under(topic)
    except InputError:
        abort(404)


def _overview(page: str, topic: str = "", **context: Any) -> str:
    problems = _problems_under(topic)
    return render_template(
        f"practice/{page}.html",
        topic=topic,
        problems=problems,
        subjects=by_subject(problems),
        progress=practices.progress_of(db(), sessions.person(), now()),
        **context,
    )


@pages.get("/")
def home() -> str:
    return _overview("home")


@pages.get("/topics/<path:topic>")
def topic(topic: str) -> str:
    return _overview("topic", topic, reserved=reservations.reserved_problems(db(), now()))


@pages.get("/progress")
def progress() -> str:
    return _overview("progress")


@pages.post("/practice")
def start() -> ResponseReturnValue:
    """The form chooses a topic or a problem. Nothing in it can steer the numbers drawn."""
    rates, who = site().settings.rates, sessions.person()
    if who:
        guards.limit(rates.draws, "draws", who.id)
    if not sessions.is_signed_in():
        guards.limit(rates.guest_draws, "guest draws", request.remote_addr)
    topic, named = request.form.get("topic", ""), request.form.get("problem")
    wanted = [each for each in _problems_under(topic) if named in (None, each.id)]
    if not wanted:
        abort(404)
    reserved = reservations.reserved_problems(db(), now())
    free = [each for each in wanted if each.id not in reserved]
    standing = practices.progress_of(db(), who, now())
    if not free:
        raise Conflict(page_text(_RESERVED))
    for _ in range(_DRAWS):
        chosen = choose(free, standing, random.Random(), request.form.get("after"))
        variant = site().problem_index.fresh(chosen.id)
        if not reservations.is_reserved(db(), variant, now()):
            practice = practices.start(db(), sessions.person_or_guest(), variant, topic, now())
            db().commit()
            return redirect(url_for(".question", key=practice.id), 303)
    raise Conflict(page_text(_RESERVED))


def _own_practice(key: str) -> tuple[Practice, Variant]:
    practice, who = db().get(Practice, key), sessions.person()
    if not (practice and who and practice.person_id == who.id):
        abort(404)
    variant = practices.variant_of(db(), practice)
    if reservations.is_reserved(db(), variant, now()):
        raise Conflict(page_text(_RESERVED))
    return practice, variant


def _context(
    practice: Practice, variant: Variant, note: Note | None = None, entry: StepEntry | None = None
) -> dict[str, Any]:
    state, locale = practices.round_of(practice), RULES.locale
    parts = questionview.part_views(variant, state.attempts, locale)
    for view, part in zip(parts, variant.parts, strict=True):
        view.is_open = not (state.revealed or is_solved(state.attempts, part.name))
        steps, opened = hints(variant, part, locale), state.hints.count(part.name)
        view.hints = [questionview.html(each) for each in steps[:opened]]
        view.hints_left = len(steps) - opened
    answering.annotate(parts, note)
    template = variant.template
    return {
        "title": template.title,
        "problem": template.id,
        "own_topic": known.topic
        if (known := site().problem_index.headings.get(template.id))
        else "",
        "topic": practice.topic,
        "here": url_for(".question", key=practice.id),
        "statement": questionview.statement_html(variant, locale),
        "parts": parts,
        "step_check": step_check_view(variant, state, entry),
        "solved": rounds.is_finished(state, variant),
        "solution": questionview.solution_html(variant, locale) if state.revealed else None,
    }


@pages.get("/practice/<key>")
def question(key: str) -> str:
    return render_template("practice/question.html", **_context(*_own_practice(key)))


def _reply(
    practice: Practice, variant: Variant, anchor: str, note: Note | None = None
) -> ResponseReturnValue:
    context = _context(practice, variant, note)
    return answering.reply("practice", context, note, f"{context['here']}#{anchor}")


def _change(practice: Practice, variant: Variant, step: Callable[[Round], Round]) -> None:
    practices.change(db(), practice, variant, step, now())


@pages.post("/practice/<key>/<id:index>")
def answer(key: str, index: int) -> ResponseReturnValue:
    practice, variant = _own_practice(key)
    sent, note = answering.posted(variant, index), None
    try:
        _change(
            practice,
            variant,
            lambda state: rounds.answered(state, variant, sent.part, sent.text, now()),
        )
    except NotCountedError as error:
        note = answering.refusal(sent, error)
    return _reply(practice, variant, f"part-{index}", note)


@pages.post("/practice/<key>/<id:index>/reading")
def reading(key: str, index: int) -> ResponseReturnValue:
    practice, variant = _own_practice(key)
    sent = answering.posted(variant, index)
    found = answering.read(variant, RULES, sent)
    if answering.wants_fragment():
        return answering.reading_reply(found)
    return _reply(practice, variant, f"part-{index}", Note(sent, found.text, not found.readable))


@pages.post("/practice/<key>/<id:index>/hint")
def hint(key: str, index: int) -> ResponseReturnValue:
    practice, variant = _own_practice(key)
    part = answering.posted(variant, index).part
    _change(practice, variant, lambda state: rounds.hinted(state, variant, part))
    return _reply(practice, variant, f"part-{index}")


@pages.post("/practice/<key>/step")
def step(key: str) -> ResponseReturnValue:
    practice, variant = _own_practice(key)
    name, text = request.form.get("quantity", ""), request.form.get("working", "")
    try:
        _change(practice, variant, lambda state: StepChecker(variant).entered(state, name, text))
    except NotCountedError as error:
        entry = StepEntry(name, text, page_text(error.message))
        page = "work" if answering.wants_fragment() else "question"
        context = _context(practice, variant, entry=entry)
        return render_template(f"practice/{page}.html", **context), 422
    return _reply(practice, variant, "part-step")


@pages.post("/practice/<key>/solution")
def solution(key: str) -> ResponseReturnValue:
    practice, variant = _own_practice(key)
    _change(practice, variant, rounds.given_up)
    return _reply(practice, variant, "solution")
