"""Draws each question, and draws it again until copying it would not pay."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from generator.draw import variants
from generator.model.variant import Drawn, Variant
from generator.model.weights import shared_out
from generator.working import with_main_steps
from problemsmith.exam import spacing
from problemsmith.records.exam import Exam, Paper, Question, Record

_TRIES = 400
_TRIES_FOR_A_NEIGHBOUR = 60
_TRIES_WHEN_RULED_OUT = 8
_FAILURE, _RULED_OUT = 3, 15
"""A fault scores 3 when it cannot be avoided and loses 1 when it is. At 15 the ranges are taken
to rule it out, and little more time is spent on it."""
_DATA = -1
"""Stands neighbours the indices of shared parts, for data that another paper has."""


def draw_question(exam: Exam, number: int, problem: int, seed: str) -> Question:
    planned = exam.problems[problem]
    drawn = variants.draw(planned, seed, {}).drawn
    return Question(problem, _with_total_marks(drawn, exam.question_specs[number].marks))


def _with_total_marks(drawn: Drawn, total: float) -> Drawn:
    marks = shared_out([part.marks for part in drawn.parts], total)
    parts = (replace(part, marks=own) for part, own in zip(drawn.parts, marks, strict=True))
    return replace(drawn, parts=tuple(parts))


def _with_working(exam: Exam, number: int, question: Question) -> Question:
    variant = Variant(exam.problems[question.problem], question.drawn)
    share = exam.question_specs[number].working
    return replace(question, drawn=with_main_steps(variant, share).drawn)


def without_steps(record: Record) -> list[str]:
    """The problems with numbers to work out that were to have boxes for steps, but got none."""
    exam = record.exam
    bare = (
        exam.problems[question.problem].template
        for paper in record.papers
        for spec, question in zip(exam.question_specs, paper.questions, strict=True)
        if spec.working and not question.drawn.working
    )
    return sorted({template.id for template in bare if template.goals})


@dataclass(frozen=True)
class _Candidate:
    question: Question
    shared: list[int]
    repeats: int

    @property
    def faults(self) -> set[int]:
        return {*self.shared, _DATA} if self.repeats else {*self.shared}

    def rank(self, ruled_out: set[int]) -> tuple[int, ...]:
        """Keeping neighbours apart comes before keeping the whole class's data apart."""
        avoidable = self.faults - ruled_out
        return len(avoidable - {_DATA}), len(avoidable), len(self.shared), self.repeats


class VariantAssigner:
    """Adds papers to a record's. Those that the record came with never change."""

    def __init__(self, record: Record, new_seats: Sequence[str]) -> None:
        self.papers = list(record.papers)
        self._exam = record.exam
        self._issued = len(record.papers)
        self._near = spacing.neighbours([*(paper.seat for paper in self.papers), *new_seats])
        questions = (question for paper in self.papers for question in paper.questions)
        self._data_uses = Counter(spacing.data_of(self._exam, question) for question in questions)
        self._scores = [Counter[int]() for _ in self._exam.problems]

    def add_paper(self, blank: Paper, problems: Sequence[int]) -> None:
        self.papers.append(blank)
        for number, problem in enumerate(problems):
            self._put(len(self.papers) - 1, number, self._best(number, problem))

    def _best(self, number: int, problem: int) -> Question:
        place, scores = len(self.papers) - 1, self._scores[problem]
        ruled_out = {fault for fault, score in scores.items() if score >= _RULED_OUT}
        neighbours, tried, good = self._neighbours(place), [], False
        for question in self._draws(place, number, problem, _TRIES):
            tried.append(latest := self._candidate(number, question, neighbours))
            good = good or latest.faults <= ruled_out
            if not latest.faults or (good and len(tried) >= _TRIES_WHEN_RULED_OUT):
                break
        best = min(tried, key=lambda each: each.rank(ruled_out))
        if set(best.shared) - ruled_out:
            best = self._make_room(number, [each.question for each in tried], ruled_out) or best
        for fault in {*scores, *best.faults}:
            score = scores[fault] + (_FAILURE if fault in best.faults else -1)
            scores[fault] = max(0, min(score, 2 * _RULED_OUT))
        return best.question

    def _make_room(
        self, number: int, wanted: list[Question], ruled_out: set[int]
    ) -> _Candidate | None:
        """Neighbours may cover a narrow range between them, and then one of them draws again."""
        place = len(self.papers) - 1
        movable = (each for each in self._near[place] if self._issued <= each < place)
        for other in sorted(movable, reverse=True):
            rest = self._neighbours(place, but=other)
            fitting = [q for q in wanted if self._candidate(number, q, rest).faults <= ruled_out]
            for at, old in enumerate(self.papers[other].questions if fitting else ()):
                if at != number and old.problem != wanted[0].problem:
                    continue
                for new in self._draws(other, at, old.problem, _TRIES_FOR_A_NEIGHBOUR):
                    if self._candidate(at, new, self._neighbours(other)).faults <= ruled_out:
                        self._put(other, at, new)
                        tries = (
                            self._candidate(number, q, self._neighbours(place)) for q in fitting
                        )
                        if found := next((t for t in tries if t.faults <= ruled_out), None):
                            return found
                        self._put(other, at, old)
        return None

    def _draws(self, place: int, number: int, problem: int, count: int) -> Iterator[Question]:
        seed = f"{self._exam.seed}/{self.papers[place].student}/{number + 1}"
        for attempt in range(count):
            yield draw_question(
                self._exam, number, problem, f"{seed}/{attempt}" if attempt else seed
            )

    def _neighbours(self, place: int, but: int | None = None) -> list[Paper]:
        return [self.papers[i] for i in self._near[place] if i < len(self.papers) and i != but]

    def _candidate(
        self, number: int, question: Question, neighbours: Sequence[Paper]
    ) -> _Candidate:
        shared = [
            i for paper in neighbours for i in spacing.shared_parts(number + 1, question, paper)
        ]
        data = spacing.data_of(self._exam, question)
        return _Candidate(question, shared, self._data_uses[data] if data else 0)

    def _put(self, place: int, number: int, question: Question) -> None:
        questions = list(self.papers[place].questions)
        self._data_uses.subtract(
            spacing.data_of(self._exam, q) for q in questions[number : number + 1]
        )
        self._data_uses[spacing.data_of(self._exam, question)] += 1
        questions[number : number + 1] = [_with_working(self._exam, number, question)]
        self.papers[place] = replace(self.papers[place], questions=tuple(questions))
