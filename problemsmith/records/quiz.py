"""The record of an export. Re-marking uses it alone, so no later edit changes a question."""

from generator.draw.stored_keys import restored
from generator.frozen import Frozen
from generator.model.variant import Variant
from problemsmith.records.exam import Exam, Question


class EvaluationPoint(Frozen, frozen=True):
    """The values, in SI, at which a student works out a formula for the LMS to check."""

    part: str
    values: dict[str, float]


class Item(Frozen, frozen=True):
    """One exported variant."""

    code: str
    question: Question
    points: tuple[EvaluationPoint, ...] = ()


class Quiz(Frozen, frozen=True):
    exam: Exam
    pools: tuple[tuple[Item, ...], ...]
    """For each question of the exam, the items from which the LMS draws one."""

    def variant(self, item: Item) -> Variant:
        planned = self.exam.problems[item.question.problem]
        return restored(planned, item.question.drawn, keep_old_marks=self.exam.rules.direct_only)
