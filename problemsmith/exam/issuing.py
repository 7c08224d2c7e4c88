"""Draws each student's paper, and draws a question again if copying it would pay."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from generator import seeded
from generator.draw import drawing
from generator.draw.variant import Drawn
from generator.errors import InputError
from problemsmith.classfiles.roster import Student
from problemsmith.exam import spacing
from problemsmith.exam.picks import pick
from problemsmith.exam.record import FORMAT, Exam, Paper, Question, Record
from problemsmith.exam.weights import shared_out

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
"""No 0, 1, I, L, O or U, which are misread by hand."""
_TRIES = 400
_PATIENCE = 5
"""After so many whole searches have failed on one fault, the ranges are taken to rule it out."""
_TRIES_WHEN_RULED_OUT = 8
_DATA = -1
"""Stands beside the indices of shared parts, for data that another paper has."""

Track = Callable[[Sequence[Student]], Iterable[Student]]


def issue(exam: Exam, students: Iterable[Student], track: Track = iter) -> Record:
    return add_students(Record(FORMAT, exam, ()), students, track)


def add_students(record: Record, students: Iterable[Student], track: Track = iter) -> Record:
    """The record with a paper for each of these at its end. No earlier paper changes."""
    exam, papers, new = record.exam, list(record.papers), list(students)
    ids = Counter(id.casefold() for id in (*(p.student for p in papers), *(s.id for s in new)))
    if twice := next((student.id for student in new if ids[student.id.casefold()] > 1), None):
        raise InputError(f"'{twice}' already has a paper", "Give each student their own id.")
    near = spacing.neighbours([*(paper.seat for paper in papers), *(s.seat for s in new)])
    dealer, codes = _Dealer(record), {paper.code for paper in papers}
    for student in track(new):
        beside = [papers[other] for other in near[len(papers)] if other < len(papers)]
        questions = tuple(
            dealer.deal(number, problem, f"{exam.seed}/{student.id}/{number + 1}", beside)
            for number, problem in enumerate(pick(exam, student.id))
        )
        code = variant_code(exam.seed, exam.cover.title, student.id)
        while code in codes:
            code = variant_code(code)
        codes.add(code)
        known = (student.seat, student.email, student.aliases)
        papers.append(Paper(student.id, student.name, code, questions, *known))
    return replace(record, papers=tuple(papers))


@dataclass(frozen=True)
class _Try:
    question: Question
    faults: set[int]
    rank: tuple[int, ...]


class _Dealer:
    """Remembers the data that it has dealt, and the faults that it could not avoid."""

    def __init__(self, record: Record) -> None:
        self._exam = record.exam
        questions = (question for paper in record.papers for question in paper.questions)
        self._dealt = Counter(spacing.data_of(self._exam, question) for question in questions)
        self._failures: defaultdict[int, Counter[int]] = defaultdict(Counter)

    def deal(self, number: int, problem: int, seed: str, beside: Sequence[Paper]) -> Question:
        failures = self._failures[problem]
        ruled_out = {fault for fault, count in failures.items() if count >= _PATIENCE}
        best = self._try(number, problem, seed, beside, ruled_out)
        for attempt in range(1, _TRIES):
            if not best.faults or (best.faults <= ruled_out and attempt > _TRIES_WHEN_RULED_OUT):
                break
            other = self._try(number, problem, f"{seed}/{attempt}", beside, ruled_out)
            best = other if other.rank < best.rank else best
        failures.update(best.faults)
        self._dealt[spacing.data_of(self._exam, best.question)] += 1
        return best.question

    def _try(
        self, number: int, problem: int, seed: str, beside: Sequence[Paper], ruled_out: set[int]
    ) -> _Try:
        """Keeping neighbours apart comes before keeping the whole class's data apart."""
        question = draw_question(self._exam, number, problem, seed)
        shared = [i for paper in beside for i in spacing.shared_parts(number + 1, question, paper)]
        data = spacing.data_of(self._exam, question)
        repeats = self._dealt[data] if data else 0
        faults = {*shared, _DATA} if repeats else {*shared}
        rank = (len({*shared} - ruled_out), len(faults - ruled_out), len(shared), repeats)
        return _Try(question, faults, rank)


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
