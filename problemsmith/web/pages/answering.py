"""What practice and assignments share: a posted answer, its reading, and the reply.

Every form works without JavaScript. With it, the form is posted in the background, and gets
back only the piece of the page that changed.
"""

from dataclasses import dataclass
from typing import Any

from flask import abort, jsonify, redirect, render_template, request
from flask.typing import ResponseReturnValue

from generator.errors import InputError
from generator.model.parts import Part
from generator.model.variant import Variant
from grader.context import Rules
from problemsmith.practice.attempts import NotCountedError, RepeatedError
from problemsmith.practice.reading import Reading, reading
from problemsmith.web.language import page_text
from problemsmith.web.questionview import PartView, joined, maths


@dataclass(frozen=True)
class Posted:
    index: int
    part: Part
    values: list[str]
    working: list[str]
    """What the boxes for its steps hold."""

    @property
    def text(self) -> str:
        return joined(self.part, self.values)


@dataclass(frozen=True)
class Note:
    """A message about an answer that was not counted. The answer stays in its box."""

    posted: Posted
    text: str
    is_fault: bool


def posted(variant: Variant, index: int) -> Posted:
    if index >= len(variant.parts):
        abort(404)
    form = request.form
    return Posted(index, variant.parts[index], form.getlist("answer"), form.getlist("working"))


def refusal(answer: Posted, error: NotCountedError) -> Note:
    return Note(answer, page_text(error.message), not isinstance(error, RepeatedError))


def wants_fragment() -> bool:
    """Whether the page's JavaScript sent this request, and so wants only what changed."""
    return "X-Fragment" in request.headers


def read(variant: Variant, rules: Rules, answer: Posted) -> Reading:
    return reading(variant, rules, answer.part, answer.text.strip())


def reading_reply(found: Reading) -> ResponseReturnValue:
    try:
        shown = maths(found.latex) if found.latex else ""
    except InputError:
        shown = ""
    return jsonify(readable=found.readable, text=found.text, maths=shown)


def annotate(parts: list[PartView], note: Note | None) -> None:
    if note:
        view = parts[note.posted.index]
        view.note, view.note_is_fault = note.text, note.is_fault
        if view.is_open:
            view.values = note.posted.values
            for step, typed in zip(view.steps, note.posted.working, strict=False):
                step.value = typed


def reply(
    folder: str, context: dict[str, Any], note: Note | None, back: str
) -> ResponseReturnValue:
    status = 422 if note and note.is_fault else 200
    if wants_fragment():
        return render_template(f"{folder}/work.html", **context), status
    if note:
        return render_template(f"{folder}/question.html", **context), status
    return redirect(back, 303)
