"""The file that keeps an export's record, beside the exported file."""

import re
from pathlib import Path

from problemsmith.records import formats
from problemsmith.records.quiz import Quiz

SUFFIX = ".record.json"


def record_beside(file: Path) -> Path:
    return file.with_name(file.stem + SUFFIX)


def read_quiz(path: Path) -> Quiz | None:
    """`path` is the record, or the exported file beside it. Gives None for any other file."""
    if not is_quiz(path):
        return None
    return formats.QUIZ.read(record_beside(path) if path.suffix.lower() == ".xml" else path)


def is_quiz(path: Path) -> bool:
    return path.suffix.lower() == ".xml" or path.name.endswith(SUFFIX) or _opens_as_quiz(path)


def _opens_as_quiz(path: Path) -> bool:
    """Recognises a record by its content, so that it may be renamed."""
    try:
        with path.open("rb") as file:
            return re.search(rb'"kind":\s*"export"', file.read(100)) is not None
    except OSError:
        return False
