"""Warns of numbers in an author's prose that an exam with decimal commas would make misleading."""

from generator.markup.decimal_marks import may_be_thousands
from problemsmith.records.exam import Exam


def misleading_numbers(exam: Exam) -> list[str]:
    if exam.rules.decimal == ".":
        return []
    texts = {"The instructions": [exam.cover.instructions]}
    for problem in exam.problems:
        template = problem.template
        texts[template.id] = [template.statement, *(ask.prompt for ask in template.asks)]
    return [
        f"{where}: with decimal commas, students will read {number} as a decimal. "
        f"If you mean {number.replace(',', '').replace('.', '')}, type it with no separator."
        for where, prose in texts.items()
        for number in dict.fromkeys(may_be_thousands("\n".join(prose)))
    ]
