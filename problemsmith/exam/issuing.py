"""Draws each student's paper."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from generator import seeded
from generator.draw import drawing
from generator.draw.variant import Drawn
from problemsmith.classfiles.roster import Student
from problemsmith.exam.picks import pick
from problemsmith.exam.record import FORMAT, Exam, Paper, Question, Record

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
"""No 0, 1, I, L, O or U, which are misread by hand."""


def issue(exam: Exam, students: Iterable[Student]) -> Record:
    papers = []
    codes: set[str] = set()
    for student in students:
        questions = tuple(
            draw_question(exam, number, problem, f"{exam.seed}/{student.id}/{number + 1}")
            for number, problem in enumerate(pick(exam, student.id))
        )
        code = variant_code(exam.seed, exam.cover.title, student.id)
        while code in codes:
            code = variant_code(code)
        codes.add(code)
        papers.append(Paper(student.id, student.name, code, questions))
    return Record(FORMAT, exam, tuple(papers))


def draw_question(exam: Exam, number: int, problem: int, seed: str) -> Question:
    planned = exam.problems[problem]
    drawn = drawing.draw(planned.template, planned.plan, seed, {}).drawn
    return Question(problem, _worth(drawn, exam.slots[number].marks))


def variant_code(*key: object) -> str:
    number, base = seeded.integer("code", *key), len(_CODE_LETTERS)
    # A leading letter keeps a spreadsheet from reading a code such as 23E456 as a number.
    first = _CODE_LETTERS[8 + number % (base - 8)]
    return first + "".join(_CODE_LETTERS[number // base**place % base] for place in range(1, 6))


def _worth(drawn: Drawn, total: float) -> Drawn:
    marks = shared_out([part.marks for part in drawn.parts], total)
    parts = (replace(part, marks=own) for part, own in zip(drawn.parts, marks, strict=True))
    return replace(drawn, parts=tuple(parts))


def shared_out(weights: Sequence[float], total: float) -> list[float]:
    """`total` in proportion to the weights, in the largest steps that leave every part a mark."""
    exact = [total * weight / sum(weights) for weight in weights]
    if abs(sum(weights) - total) < 1e-9:
        return list(weights)
    for step in (1, 0.5, 0.25, 0.1, 0.01):
        counts = [int(share / step + 1e-9) for share in exact]
        spare = total / step - sum(counts)
        if all(counts) and abs(spare - round(spare)) < 1e-6:
            behind = sorted(range(len(exact)), key=lambda i: round(counts[i] - exact[i] / step, 9))
            lucky = behind[: round(spare)]
            return [round((count + (i in lucky)) * step, 6) for i, count in enumerate(counts)]
    return exact
