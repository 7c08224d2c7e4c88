"""Matches the scripts of an answer sheet to the issued papers."""

from collections.abc import Iterable
from dataclasses import dataclass

from generator.errors import InputError, suggest
from problemsmith.classfiles.responses import Script
from problemsmith.exam.record import Record


@dataclass(frozen=True)
class Notice:
    """Something for the instructor to look at."""

    kind: str
    student: str
    part: str = ""
    answer: str = ""
    note: str = ""


def match(record: Record, scripts: Iterable[Script]) -> tuple[dict[str, Script], list[Notice]]:
    ids = {paper.student.casefold(): paper.student for paper in record.papers}
    matched: dict[str, Script] = {}
    notices = []
    for script in scripts:
        student = ids.get(script.student.casefold())
        if student is None:
            note = f"{script.where}: no paper has this id. {suggest(script.student, ids.values())}"
            notices.append(Notice("unknown student", script.student, note=note.strip()))
        elif matched.setdefault(student, script).answers != script.answers:
            raise InputError(
                f"'{student}' also has other answers on line {matched[student].where.line}",
                "Keep the row that counts.",
                script.where,
            )
    return matched, notices
