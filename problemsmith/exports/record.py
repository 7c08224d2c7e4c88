"""The record of an export. Re-marking uses it alone, so no later edit changes a question."""

import re
from pathlib import Path
from typing import Literal

from generator.frozen import Frozen
from generator.model.variant import Variant
from problemsmith.exam.record import Exam, Question
from problemsmith.versioned import read_versioned

FORMAT = 1
SUFFIX = ".record.json"


class Spot(Frozen, frozen=True):
    """The values, in SI, at which a student works out a formula for the LMS to check."""

    part: str
    values: dict[str, float]


class Item(Frozen, frozen=True):
    """One exported variant."""

    code: str
    question: Question
    spots: tuple[Spot, ...] = ()


class Quiz(Frozen, frozen=True):
    format: int
    kind: Literal["export"]
    exam: Exam
    pools: tuple[tuple[Item, ...], ...]
    """For each question of the exam, the items from which the LMS draws one."""

    def variant(self, item: Item) -> Variant:
        planned = self.exam.problems[item.question.problem]
        return Variant(planned.template, planned.plan, item.question.drawn)


def record_beside(file: Path) -> Path:
    return file.with_name(file.stem + SUFFIX)


def read_quiz(path: Path) -> Quiz | None:
    """Given the record, or the exported file beside it. None for anything else."""
    if path.suffix.lower() == ".xml":
        path = record_beside(path)
    if not path.name.endswith(SUFFIX) and not _opens_as_quiz(path):
        return None
    return read_versioned(path, Quiz, FORMAT)


def _opens_as_quiz(path: Path) -> bool:
    """So that a record is known under any name."""
    try:
        with path.open("rb") as file:
            return re.search(rb'"kind":\s*"export"', file.read(100)) is not None
    except OSError:
        return False
