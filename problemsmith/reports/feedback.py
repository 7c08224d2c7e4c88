"""One student's feedback sheet: their answers, marks and mistakes, in their own worked solution."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup.blocks import Block, Paragraph, Prompt, Table
from generator.markup.inline import Text
from generator.render.html import Html
from generator.render.pages import fill
from generator.wording import question
from generator.wording.solution import solution_by_part
from grader.verdict import PartResult, Verdict
from problemsmith.exam.booklets import Booklet, Section
from problemsmith.marks.classmarks import Marked
from problemsmith.marks.matching import as_given, is_held
from problemsmith.records.exam import Record, label
from problemsmith.reports.printable import printable

VERDICTS = {
    Verdict.CORRECT: Message("feedback-correct"),
    Verdict.FOLLOW_THROUGH: Message("feedback-follow-through"),
    Verdict.INCORRECT: Message("feedback-incorrect"),
    Verdict.UNREADABLE: Message("feedback-unreadable"),
    Verdict.BLANK: Message("feedback-blank"),
}
_LONGEST_ANSWER = 500


@dataclass(frozen=True)
class _Part:
    label: str
    recorded: str
    result: PartResult
    ruling: str
    pending: bool
    prompt: Prompt
    working: list[Block]

    @property
    def answer(self) -> str:
        return as_given(self.recorded)

    @property
    def score(self) -> Message:
        if not self.result.max_marks:
            return Message("feedback-void")
        return _score(None if self.pending else self.result.marks, self.result.max_marks)

    @property
    def state(self) -> str:
        """The CSS class for the marks that count, whatever the automatic verdict."""
        if self.pending or not self.result.max_marks:
            return "open"
        marks = self.result.marks
        return "full" if marks >= self.result.max_marks else "some" if marks else "none"

    @property
    def verdict(self) -> Message:
        if self.ruling:
            return (
                Message("feedback-adjusted")
                if self.result.max_marks
                else Message("feedback-does-not-count")
            )
        if self.pending and is_held(self.recorded):
            return Message("feedback-to-be-checked")
        missed = self.result.verdict in (Verdict.INCORRECT, Verdict.BLANK)
        partly = missed and self.state in ("some", "full")
        return Message("feedback-partly-correct") if partly else VERDICTS[self.result.verdict]

    @property
    def remark(self) -> str:
        """A ruling replaces the automatic feedback where that would contradict it."""
        overruled = self.ruling and (self.state == "full" or not self.result.mistake)
        is_empty = self.result.verdict is Verdict.BLANK and not self.result.marks
        return "" if overruled or is_empty else self.result.feedback

    @property
    def steps(self) -> list[tuple[Message, str, str]]:
        """Each step that was filled in: its name, what was written, and the feedback on that."""
        return [
            (Message("feedback-your-step", number=number), _shortened(step.typed), step.feedback)
            for number, step in enumerate(self.result.working, 1)
            if step.verdict is not Verdict.BLANK
        ]

    @property
    def mistake(self) -> str:
        return (self.result.mistake or "") if self.remark else ""


@dataclass(frozen=True)
class _Question:
    number: int
    title: str
    opening: list[Block]
    parts: list[_Part]

    @property
    def score(self) -> Message:
        results = [part.result for part in self.parts]
        return _score(math.fsum(r.marks for r in results), math.fsum(r.max_marks for r in results))


def _shortened(answer: str) -> str:
    return answer[:_LONGEST_ANSWER] + "…" if len(answer) > _LONGEST_ANSWER else answer


def _score(marks: float | None, most: float) -> Message:
    """`marks` is None while they are still to be decided."""
    earned = "?" if marks is None else round(marks, 2)
    return Message("feedback-score", earned=earned, most=round(most, 2))


def _questions(record: Record, marked: Marked) -> Iterator[_Question]:
    pending, locale = marked.pending, record.exam.rules.locale
    for number, variant in enumerate(map(record.variant, marked.paper.questions), 1):
        solved, parts = solution_by_part(variant, locale), []
        for index, (prompt, working) in enumerate(solved.parts):
            own = label(number, index)
            answer, ruling = _shortened(marked.answers.get(own, "")), marked.rulings.get(own, "")
            result = marked.parts[own]
            parts.append(_Part(own, answer, result, ruling, own in pending, prompt, working))
        opening = [*question.opening(variant, locale, constants=False), *solved.opening]
        yield _Question(number, variant.template.title, opening, parts)


def feedback_sheet(record: Record, marked: Marked) -> str:
    """A whole page that needs no network. `record` is that of the `ClassMarks`."""
    html = Html()
    return fill(
        "reports/feedback.html.j2",
        cover=record.exam.cover,
        paper=marked.paper,
        total=round(marked.total or 0, 2),
        most=record.exam.marks,
        provisional=bool(marked.pending),
        locale=record.exam.rules.locale,
        questions=list(_questions(record, marked)),
        show=lambda blocks: Markup(html.blocks(blocks)),
    )


def feedback_booklet(record: Record, marked: Marked, fonts: tuple[Path, ...] = ()) -> Booklet:
    """The same, for printing. `fonts` are the folders that the PDF will take fonts from."""
    questions, locale = list(_questions(record, marked)), record.exam.rules.locale
    opening: list[Block] = []
    if marked.pending:
        opening.append(Paragraph((Text(locale.text(Message("feedback-provisional"))),)))
    opening.append(_summary([part for each in questions for part in each.parts], locale))
    sections = []
    for each in questions:
        worked = [block for part in each.parts for block in _printed(part, locale, fonts)]
        sections.append(Section(each.title, locale.text(each.score), [*each.opening, *worked]))
    most = Message("marks", count=record.exam.marks)
    total = Message("feedback-score", earned=round(marked.total or 0, 2), most=most)
    facts = tuple(filter(None, (record.exam.cover.date, locale.text(total))))
    return Booklet(marked.paper, facts, opening, sections)


def _summary(parts: list[_Part], locale: Locale) -> Table:
    """A row for each part. The column of mistakes is left out if it would be empty."""
    headings = (
        Message("feedback-part-column"),
        Message("feedback-result-column"),
        Message("feedback-marks-column"),
        Message("feedback-mistake-column"),
    )
    rows = [headings, *((part.label, part.verdict, part.score, part.mistake) for part in parts)]
    width = 4 if any(part.mistake for part in parts) else 3
    cells = tuple(tuple((Text(locale.text(cell)),) for cell in row[:width]) for row in rows)
    return Table(cells, ruled=True)


def _printed(part: _Part, locale: Locale, fonts: tuple[Path, ...]) -> list[Block]:
    lead = Text(locale.text(Message("feedback-your-answer")) + " ", "strong")
    answer = Text(printable(part.answer, fonts) or locale.text(Message("feedback-no-answer")))
    remark = printable(part.remark, fonts)  # It may quote the answer.
    notes = (Text(f"\u2003{text}", "emphasis") for text in (remark, part.ruling) if text)
    prompt = Prompt(part.prompt.label, part.prompt.line, locale.text(part.score))
    steps = [
        Paragraph(
            (
                Text(locale.text(name) + " ", "strong"),
                Text(printable(typed, fonts)),
                Text(f"\u2003{printable(feedback, fonts)}", "emphasis"),
            ),
            leads=True,
        )
        for name, typed, feedback in part.steps
    ]
    return [prompt, *steps, Paragraph((lead, answer, *notes), leads=True), *part.working]
