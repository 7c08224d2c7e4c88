"""An exam and its issued papers. Marking uses these alone, so no later edit changes a paper."""

from collections.abc import Iterator
from itertools import count, takewhile
from typing import Literal

from generator.draw.stored_keys import restored
from generator.frozen import Frozen
from generator.model.parts import Part
from generator.model.variant import Drawn, Planned, Variant
from generator.wording.question import letter
from grader.context import Rules


class Cover(Frozen, frozen=True):
    title: str
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: str = ""
    paper: Literal["a4", "letter"] = "a4"


class QuestionSpec(Frozen, frozen=True):
    """One question as the exam sets it. Each paper has its own `Question` drawn from it."""

    problems: tuple[int, ...]
    """Those that a student may get here, as indices into the exam's problems."""
    marks: float
    space: float = 1
    working: float = 0
    """The share of a part's marks that its steps can earn. At 0, they get no boxes."""

    @property
    def is_picked(self) -> bool:
        return len(self.problems) > 1


class Exam(Frozen, frozen=True):
    """Everything that papers are drawn from, so that a late student's needs no bank."""

    cover: Cover
    seed: str
    rules: Rules
    question_specs: tuple[QuestionSpec, ...]
    problems: tuple[Planned, ...]

    @property
    def marks(self) -> float:
        return round(sum(spec.marks for spec in self.question_specs), 6)


class Question(Frozen, frozen=True):
    problem: int
    drawn: Drawn


class Paper(Frozen, frozen=True):
    student: str
    name: str
    code: str
    questions: tuple[Question, ...]
    seat: str = ""
    email: str = ""
    aliases: tuple[str, ...] = ()

    def parts(self) -> Iterator[tuple[str, Question, Part]]:
        for number, question in enumerate(self.questions, 1):
            for index, part in enumerate(question.drawn.parts):
                yield label(number, index), question, part

    def boxes(self) -> Iterator[tuple[str, Question, Part]]:
        """All that a student fills in, as it is printed: each part's steps, and then the part."""
        for own, question, part in self.parts():
            for index, step in enumerate(question.drawn.steps_of(part)):
                yield step_label(own, index), question, step.part
            yield own, question, part


class Record(Frozen, frozen=True):
    exam: Exam
    papers: tuple[Paper, ...]

    def variant(self, question: Question) -> Variant:
        planned = self.exam.problems[question.problem]
        return restored(planned, question.drawn, keep_old_marks=self.exam.rules.direct_only)

    def labels(self) -> list[str]:
        """`1a`, `1b`, ...: every part that any student has."""
        questions = zip(*(paper.questions for paper in self.papers), strict=True)
        return [
            label(number, index)
            for number, alike in enumerate(questions, 1)
            for index in range(max(len(question.drawn.parts) for question in alike))
        ]

    def sheet_labels(self) -> list[str]:
        """`1a.1`, `1a.2`, `1a`, ...: the parts, each after any steps that a student has for it."""
        had = {own for paper in self.papers for own, _, _ in paper.boxes()}
        labels = []
        for own in self.labels():
            steps = (step_label(own, index) for index in count())
            labels += [*takewhile(had.__contains__, steps), own]
        return labels


def step_label(part_label: str, index: int) -> str:
    return f"{part_label}.{index + 1}"


def is_step_label(label: str) -> bool:
    return "." in label


def label(number: int, index: int) -> str:
    return f"{number}{letter(index)}"
