"""A student's work on their paper, and the marks that it comes to, apart from any database."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from msgspec.structs import replace

from generator.model.variant import Variant
from grader.verdict import NO_ANSWER, PartResult, Verdict
from problemsmith.marks.adjustments import adjusted
from problemsmith.marks.classmarks import Marked, mark_answers, mark_paper
from problemsmith.practice.attempts import best, marked_again
from problemsmith.records.attempts import Attempt, Work
from problemsmith.records.exam import Exam, Paper, Record, label, step_label
from problemsmith.records.marks import Adjustments
from problemsmith.records.student import Student


def no_work(paper: Paper) -> Work:
    return Work(((),) * len(paper.questions))


@dataclass(frozen=True)
class PaperWithAttempts:
    """One student's paper as issued, with their work and the assignment's adjustments."""

    exam: Exam
    adjustments: Adjustments
    paper: Paper
    work: Work

    @cached_property
    def issued(self) -> Record:
        return Record(self.exam, (self.paper,))

    @cached_property
    def current(self) -> Record:
        """The paper with the regrades applied."""
        return adjusted(self.issued, self.adjustments)

    def with_student_details(self, student: Student) -> "PaperWithAttempts":
        paper = replace(
            self.paper,
            name=student.name,
            email=student.email,
            seat=student.seat,
            aliases=student.aliases,
        )
        return PaperWithAttempts(self.exam, self.adjustments, paper, self.work)

    def variant(self, number: int) -> Variant:
        return self.current.variant(self.current.papers[0].questions[number - 1])

    @cached_property
    def counted(self) -> dict[str, Attempt]:
        """The attempt that counts at each part that has one, by label."""
        found = {
            label(number, index): best(self.work.questions[number - 1], part.name)
            for number, question in enumerate(self.paper.questions, 1)
            for index, part in enumerate(question.drawn.parts)
        }
        return {part_label: attempt for part_label, attempt in found.items() if attempt}

    @property
    def answers(self) -> dict[str, str]:
        """What was typed in the attempts that count, by the labels of the parts and steps."""
        typed = {}
        for part_label, attempt in self.counted.items():
            for index, step in enumerate(attempt.result.working):
                typed[step_label(part_label, index)] = step.typed
            typed[part_label] = attempt.text
        return typed

    def results(self, paper: Paper) -> dict[str, PartResult]:
        """The marks given when the answers came in. `paper` is the adjusted one."""
        no_answer = self.exam.rules.locale.text(NO_ANSWER)
        return {
            part_label: self.counted[part_label].result
            if part_label in self.counted
            else PartResult(Verdict.BLANK, 0, part.marks, no_answer)
            for part_label, _, part in paper.parts()
        }

    @cached_property
    def marked(self) -> Marked:
        marks = mark_answers(
            self.issued,
            {self.paper.student: self.answers},
            self.adjustments,
            mark=lambda _, paper, __: self.results(paper),
        )
        return marks.students[0]

    def marked_again(self, online: bool) -> Work:
        if not online:
            times = [attempt.at for attempt in self.counted.values()]
            return self.from_sheet(self.answers, max(times)) if times else self.work
        questions = (
            marked_again(self.variant(number), self.exam.rules, attempts)
            for number, attempts in enumerate(self.work.questions, 1)
        )
        return replace(self.work, questions=tuple(questions))

    def from_sheet(self, answers: Mapping[str, str], at: datetime) -> Work:
        """The work of a paper that was handed in whole, as `grade` marks it."""
        results = mark_paper(self.current, self.current.papers[0], answers)
        questions = (
            tuple(
                Attempt(part.name, answers.get(part_label, ""), at, results[part_label])
                for index, part in enumerate(question.drawn.parts)
                if answers.get(part_label := label(number, index), "").strip()
                or results[part_label].working
            )
            for number, question in enumerate(self.paper.questions, 1)
        )
        return replace(self.work, questions=tuple(questions))
