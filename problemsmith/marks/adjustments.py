"""What an instructor changed after issuing. It is stored apart, and the record stays as issued."""

from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from generator.errors import InputError
from generator.model.fields import NumberBox
from generator.model.parts import Part
from generator.model.tolerance import Tolerance
from generator.model.weights import shared_out
from problemsmith.records.exam import Exam, Paper, Question, QuestionSpec, Record
from problemsmith.records.marks import Adjustments, Change, Item


def items_of(exam: Exam, paper: Paper) -> dict[str, Item]:
    """The item behind each label of this paper."""
    numbers = [n for n, question in enumerate(paper.questions, 1) for _ in question.drawn.parts]
    return {
        label: Item(number, exam.problems[question.problem].template.id, part.name)
        for number, (label, question, part) in zip(numbers, paper.parts(), strict=True)
    }


def adjusted(record: Record, adjustments: Adjustments) -> Record:
    """A copy with the changed tolerances and marks. Every paper still has the same total."""
    if not adjustments.changes:
        return record
    exam, changes = record.exam, {change.item: change for change in adjustments.changes}
    papers = tuple(
        replace(
            paper,
            questions=tuple(
                _question(exam, number, question, changes)
                for number, question in enumerate(paper.questions, 1)
            ),
        )
        for paper in record.papers
    )
    specs = tuple(
        spec if spec.is_picked else replace(spec, marks=_total(question.drawn.parts))
        for spec, question in zip(exam.question_specs, papers[0].questions, strict=True)
    )
    if not any(spec.marks for spec in specs):
        raise InputError("that would leave the exam with no marks", "Keep at least one part.")
    return replace(record, exam=replace(exam, question_specs=specs), papers=papers)


def _total(parts: Sequence[Part]) -> float:
    return round(sum(part.marks for part in parts), 6)


def _question(
    exam: Exam, number: int, question: Question, changes: Mapping[Item, Change]
) -> Question:
    problem, parts = exam.problems[question.problem].template.id, question.drawn.parts
    own = [changes.get(Item(number, problem, part.name)) for part in parts]
    if not any(own):
        return question
    worth = part_marks(exam.question_specs[number - 1], [part.marks for part in parts], own)
    changed = (
        replace(_with_tolerance(part, change.tolerance if change else None), marks=marks)
        for part, change, marks in zip(parts, own, worth, strict=True)
    )
    return replace(question, drawn=replace(question.drawn, parts=tuple(changed)))


def part_marks(
    spec: QuestionSpec, issued: Sequence[float], changes: Sequence[Change | None]
) -> list[float]:
    """Each part's marks after the changes.

    A picked question must keep its total, so its unchanged parts share what is left.
    """
    set_to = [_new_marks(change) for change in changes]
    free = [marks for marks, new in zip(issued, set_to, strict=True) if new is None]
    left = round(spec.marks - sum(filter(None, set_to)), 6)
    if spec.is_picked and (left <= 0 if free else left != 0):
        item = next(change.item for change in changes if change)
        raise InputError(
            f"question {item.question} is picked, so {item.problem} must still add up to "
            f"{spec.marks:g} for every paper to have the same total",
            "Leave marks for its other parts to share, or give full marks instead.",
        )
    rest = iter(shared_out(free, left, steps=(0.01,)) if spec.is_picked and free else free)
    return [next(rest) if new is None else new for new in set_to]


def _new_marks(change: Change | None) -> float | None:
    if change is None:
        return None
    return 0.0 if change.waived == "void" else change.marks


def _with_tolerance(part: Part, tolerance: Tolerance | None) -> Part:
    if tolerance is None:
        return part

    def changed(box: NumberBox) -> NumberBox:
        if not box.value and tolerance.kind != "absolute":  # Any share of zero would pass nothing.
            return box
        return box.with_tolerance(tolerance)

    return replace(part, field=part.field.with_numbers(changed))
