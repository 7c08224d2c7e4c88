"""An invented class and its simulated answers, for the demonstration."""

from collections.abc import Iterator, Sequence

from faker import Faker

from generator import seeded
from problemsmith.checking import student
from problemsmith.records.exam import Paper, Record, label

_LOCALES = ("en_GB", "en_NG", "es_MX", "pl_PL", "de_DE", "en_IN")
"""Latin scripts only, so that the demonstration needs no extra font."""


def roster_rows(size: int) -> Iterator[Sequence[str]]:
    fakers = [Faker(locale) for locale in _LOCALES]
    yield ("student", "name")
    for index in range(size):
        faker = fakers[index % len(fakers)]
        faker.seed_instance(index)
        yield (f"S{26001 + index}", f"{faker.first_name()} {faker.last_name()}")


def simulated_rows(record: Record) -> Iterator[Sequence[str]]:
    """Most students are right to three figures. Some make a listed mistake or skip a part."""
    labels = record.labels()
    yield ("student", "name", *labels, "note")
    for paper in record.papers:
        typed = _simulated(record, paper)
        yield (paper.student, paper.name, *(typed.get(each, "") for each in labels), "simulated")


def _simulated(record: Record, paper: Paper) -> dict[str, str]:
    weakness = 0.9 * seeded.fraction("weakness", paper.student)
    typed = {}
    for number, question in enumerate(paper.questions, 1):
        variant, key = record.variant(question), (paper.student, number)
        mistakes, mistake = variant.plan.mistakes, None
        if mistakes and seeded.fraction("errs", *key) < weakness:
            mistake = mistakes[int(len(mistakes) * seeded.fraction("mistake", *key) ** 2)]
        answers = student.answers(variant, mistake, rough=seeded.fraction("rough", *key) < 0.3)
        for index, text in enumerate(answers.values()):
            luck = seeded.fraction("luck", index, *key)
            typed[label(number, index)] = "" if luck < 0.1 * weakness else text
            if luck > 0.994:
                typed[label(number, index)] = f"about {text}?"
    return typed
