"""Counts how often `grade` says that a sheet does not fit, on simulated classes.

Run it with `python benchmarks/fit.py`.
"""

import random
from collections import Counter
from collections.abc import Sequence

from msgspec.structs import replace

import templates
from problemsmith.checking import student
from problemsmith.classfiles.roster import numbered
from problemsmith.exam.examfile import read_exam
from problemsmith.exam.issuing import issue
from problemsmith.marks.classmarks import mark_answers
from problemsmith.marks.fit import misfits
from problemsmith.records.exam import Paper, Record, label

CLASSES = 20


def script(record: Record, paper: Paper, ability: float, chance: random.Random) -> dict[str, str]:
    """A question goes wrong by a listed mistake, by one factor throughout, or by guessing."""
    typed = {}
    for number, question in enumerate(paper.questions, 1):
        variant = record.variant(question)
        way = "right" if chance.random() < ability else chance.choice(["listed", "slip", "guess"])
        mistakes = variant.plan.mistakes
        mistake = chance.choice(mistakes) if way == "listed" and mistakes else None
        factor = 1 if way == "right" or mistake else 2 ** chance.uniform(-1, 1)
        for index, text in enumerate(student.answers(variant, mistake).values()):
            if way == "guess":
                factor = 10 ** chance.uniform(-1, 1)
            typed[label(number, index)] = scaled(text, factor)
    return typed


def scaled(text: str, factor: float) -> str:
    try:
        return f"{float(text.split()[0]) * factor:.4g}"
    except (ValueError, IndexError):
        return text


def is_warned(record: Record, rows: Sequence[dict[str, str]]) -> bool:
    answers = {paper.student: row for paper, row in zip(record.papers, rows, strict=True)}
    return bool(misfits(mark_answers(record, answers), answers, None))


def main() -> None:
    whole = read_exam(templates.ROOT / "demo-exam.yaml").exam
    for questions, size in ((1, 5), (1, 30), (1, 100), (4, 5), (4, 30)):
        exam = replace(whole, question_specs=whole.question_specs[:questions])
        warned: Counter[str] = Counter()
        for seed in range(CLASSES):
            chance = random.Random(seed)
            record = issue(replace(exam, seed=str(seed)), numbered(size))
            other = issue(replace(exam, seed=f"other {seed}"), numbered(size))
            for ability in (0.15, 0.3, 0.6):
                rows = [script(record, paper, ability, chance) for paper in record.papers]
                warned[f"honest {ability:.0%}"] += int(is_warned(record, rows))
            warned["shifted"] += int(is_warned(record, [*rows[1:], rows[0]]))
            rows = [script(other, paper, 0.6, chance) for paper in other.papers]
            warned["other seed"] += int(is_warned(record, rows))
        print(f"{questions} question(s), {size} students, of {CLASSES}: {dict(warned)}", flush=True)


if __name__ == "__main__":
    main()
