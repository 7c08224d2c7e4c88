"""Chooses each student's problems."""

from generator import seeded
from generator.errors import InputError
from problemsmith.records.exam import Exam


def pick(exam: Exam, student: str) -> list[int]:
    """A problem for each question. A pick never repeats another problem of the same paper."""
    ids = [planned.template.id for planned in exam.problems]
    fixed = {ids[spec.problems[0]] for spec in exam.question_specs if len(spec.problems) == 1}
    chosen = [spec.problems[0] for spec in exam.question_specs]
    holder: dict[str, int] = {}

    def place(number: int, tried: set[str]) -> bool:
        """Whether the question got a problem. An earlier one may swap its own to free it."""
        options = seeded.shuffled(exam.question_specs[number].problems, exam.seed, student, number)
        for problem in sorted(options, key=lambda each: ids[each] in holder):
            name = ids[problem]
            if name not in fixed and name not in tried:
                tried.add(name)
                if name not in holder or place(holder[name], tried):
                    holder[name], chosen[number] = number, problem
                    return True
        return False

    for number, spec in enumerate(exam.question_specs):
        if len(spec.problems) > 1 and not place(number, set()):
            raise InputError(
                f"question {number + 1} has no problem left that is not already on the paper",
                "Pick fewer, or widen the choice.",
            )
    return chosen
