"""One student's feedback sheet: their answers, marks and mistakes, in their own worked solution."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from generator.markup.blocks import Block, Paragraph, Prompt, Table
from generator.markup.inline import Text
from generator.render.html import Html
from generator.render.pages import fill
from generator.wording import question
from generator.wording.question import marks_text
from generator.wording.solution import solution_by_part
from grader.verdict import PartResult, Verdict
from problemsmith.exam.booklets import Booklet, Section
from problemsmith.marks.classmarks import Marked
from problemsmith.records.exam import Record, label

VERDICTS = {
    Verdict.CORRECT: "Correct",
    Verdict.FOLLOW_THROUGH: "Follow-through",
    Verdict.INCORRECT: "Incorrect",
    Verdict.UNREADABLE: "Unreadable",
    Verdict.BLANK: "No answer",
}
_LONGEST_ANSWER = 500
_PROVISIONAL = "The total is provisional: an answer that could not be read is still to be marked."


@dataclass(frozen=True)
class _Part:
    label: str
    answer: str
    result: PartResult
    ruling: str
    pending: bool
    prompt: Prompt
    working: list[Block]

    @property
    def score(self) -> str:
        if not self.result.max_marks:
            return "void"
        return _score(None if self.pending else self.result.marks, self.result.max_marks)

    @property
    def state(self) -> str:
        """What the marks that count amount to, whatever the automatic verdict."""
        if self.pending or not self.result.max_marks:
            return "open"
        marks = self.result.marks
        return "full" if marks >= self.result.max_marks else "some" if marks else "none"

    @property
    def verdict(self) -> str:
        if self.ruling:
            return "Adjusted" if self.result.max_marks else "Does not count"
        partly = self.state == "some" and self.result.verdict is Verdict.INCORRECT
        return "Partly correct" if partly else VERDICTS[self.result.verdict]

    @property
    def remark(self) -> str:
        """A ruling replaces the automatic feedback where that would contradict it."""
        overruled = self.ruling and (self.state == "full" or not self.result.mistake)
        return "" if overruled or self.result.verdict is Verdict.BLANK else self.result.feedback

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
    def score(self) -> str:
        results = [part.result for part in self.parts]
        return _score(math.fsum(r.marks for r in results), math.fsum(r.max_marks for r in results))


def _score(marks: float | None, most: float) -> str:
    return f"{'?' if marks is None else format(round(marks, 2), 'g')} of {round(most, 2):g}"


def _questions(record: Record, marked: Marked) -> Iterator[_Question]:
    pending, locale = marked.pending, record.exam.rules.locale
    for number, variant in enumerate(map(record.variant, marked.paper.questions), 1):
        solved, parts = solution_by_part(variant, locale), []
        for index, (prompt, working) in enumerate(solved.parts):
            own = label(number, index)
            answer, ruling = marked.answers.get(own, ""), marked.rulings.get(own, "")
            if len(answer) > _LONGEST_ANSWER:
                answer = answer[:_LONGEST_ANSWER] + "…"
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
        provisional=_PROVISIONAL if marked.pending else "",
        questions=list(_questions(record, marked)),
        show=lambda blocks: Markup(html.blocks(blocks)),
    )


def feedback_booklet(record: Record, marked: Marked) -> Booklet:
    """The same, for printing."""
    questions = list(_questions(record, marked))
    rows = [("Part", "Result", "Marks", "Likely mistake")]
    rows += [(p.label, p.verdict, p.score, p.mistake) for q in questions for p in q.parts]
    width = 4 if any(row[3] for row in rows[1:]) else 3
    opening: list[Block] = [Paragraph((Text(_PROVISIONAL),))] if marked.pending else []
    opening.append(Table(tuple(tuple((Text(c),) for c in row[:width]) for row in rows), ruled=True))
    sections = [
        Section(q.title, q.score, [*q.opening, *(b for part in q.parts for b in _printed(part))])
        for q in questions
    ]
    total = f"{round(marked.total or 0, 2):g} of {marks_text(record.exam.marks)}"
    facts = tuple(filter(None, (record.exam.cover.date, total)))
    return Booklet(marked.paper, facts, opening, sections)


def _printed(part: _Part) -> list[Block]:
    notes = (Text(f"\u2003{text}", "emphasis") for text in (part.remark, part.ruling) if text)
    line = (Text("Your answer: ", "strong"), Text(part.answer or "none"), *notes)
    prompt = Prompt(part.prompt.label, part.prompt.line, part.score)
    return [prompt, Paragraph(line, leads=True), *part.working]
