"""An exam from a browser. It may name problems of the bank, and nothing else on the server."""

from collections.abc import Sequence
from pathlib import Path

from generator.errors import Where, suggest
from generator.source.entry import Entry
from generator.source.text import decode
from generator.source.yamlfile import parse_yaml
from problemsmith.exam.examfile import exam_from
from problemsmith.practice.problem_index import ProblemIndex
from problemsmith.records.exam import Exam

# Only these keys are allowed, so a key that exam files gain later is refused until it is vetted.
_KEYS = (
    *("format", "title", "questions", "seed", "decimal", "follow_through", "space", "working"),
    *("course", "date", "duration", "instructions", "paper"),
)
_QUESTION_KEYS = (
    *("problem", "from", "topic", "difficulty", "pick"),
    *("find", "marks", "choices", "space", "working"),
)


def from_file(data: bytes, name: str, problem_index: ProblemIndex, banks: Sequence[Path]) -> Exam:
    return _exam(parse_yaml(decode(data, name), name), problem_index, banks)


def from_form(plain: dict[str, object], problem_index: ProblemIndex, banks: Sequence[Path]) -> Exam:
    """From what an exam file would hold, as dicts, lists and text."""

    def entry(value: object, label: str) -> Entry:
        where = Where("")
        if isinstance(value, dict):
            return Entry(
                {key: entry(each, f"'{key}'") for key, each in value.items()}, where, label
            )
        if isinstance(value, list):
            return Entry([entry(each, label) for each in value], where, label)
        return Entry(str(value), where, label)

    return _exam(entry(plain, "the form"), problem_index, banks)


def _exam(root: Entry, problem_index: ProblemIndex, banks: Sequence[Path]) -> Exam:
    for key in ("bank", "templates"):
        if key in root.mapping():
            mend = "Remove the line. Whoever runs the site can add your problems with --bank."
            raise root.mapping()[key].fault(
                f"an uploaded exam cannot name a folder in '{key}'", mend
            )
    for question in root.fields((), _KEYS).listed("questions"):
        named = [question]
        if question.is_mapping:
            fields = question.fields((), _QUESTION_KEYS)
            named = [*fields.listed("problem"), *fields.listed("from")]
        for each in named:
            if each.text() not in problem_index.headings:
                mend = suggest(
                    each.text(), problem_index.headings, "Name it by its id in the bank."
                )
                raise each.fault(f"this site has no problem '{each.text()}'", mend)
    return exam_from(root, Path(), banks).exam
