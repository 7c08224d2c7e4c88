"""Reads EXAM.yaml, and plans the problems that it may use."""

import secrets
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator.bank import Bank, in_topic
from generator.errors import located, suggest
from generator.load.heading import Heading, check_format
from generator.load.marking import read_marks
from generator.markup import prose
from generator.model.fields import MAX_OPTIONS
from generator.model.variant import Planned
from generator.problem import Problem
from generator.source.entry import Entry, Fields
from generator.source.yamlfile import read_yaml
from grader.context import Rules
from grader.passable import require_passable
from problemsmith.exam.picks import pick
from problemsmith.records.exam import Cover, Exam, QuestionSpec

FORMAT = 1
MAX_QUESTIONS = 200
_COVER = ("course", "date", "duration", "instructions", "paper")
_SETTINGS = ("format", "seed", "bank", "templates", "decimal", "follow_through")
_TRIAL_VARIANTS = 5
"""A fault found in these has its file and line, and is found before any student meets it."""
_DEFAULTS = ("space", "working")
"""The settings of the whole exam that a question may override."""
_EACH = ("marks", "choices", *_DEFAULTS)


@dataclass(frozen=True)
class ExamFile:
    exam: Exam
    templates: Path | None


def read_exam(path: Path, banks: Sequence[Path] = ()) -> ExamFile:
    return exam_from(read_yaml(path), path.parent, banks)


def exam_from(root: Entry, beside: Path, banks: Sequence[Path] = ()) -> ExamFile:
    """Paths in the file are taken from `beside`."""
    check_format(root, FORMAT)
    fields = root.fields(("title", "questions"), (*_COVER, *_SETTINGS, *_DEFAULTS))

    def folder(entry: Entry) -> Path:
        if not (beside / entry.text()).is_dir():
            raise entry.fault(f"there is no folder '{entry.text()}'", "Give it from this file's.")
        return beside / entry.text()

    cover = _cover(fields)
    rules = Rules(
        fields.read("decimal", lambda entry: entry.one_of(".", ","), "."),
        fields.read("follow_through", Entry.share, 1.0),
    )
    reader = _Questions(Bank([*banks, *map(folder, fields.listed("bank"))]), beside)
    space = fields.read("space", _space, 1.0)
    working = fields.read("working", Entry.share, 0.0)
    questions = fields.listed("questions")
    specs = tuple(spec for entry in questions for spec in reader.specs(entry, space, working))
    if not 0 < len(specs) <= MAX_QUESTIONS:
        cause = f"there are {len(specs)} questions"
        raise fields["questions"].fault(cause, f"List from 1 to {MAX_QUESTIONS}.")
    seed = fields.text("seed") or secrets.token_hex(8)
    exam = Exam(cover, seed, rules, specs, tuple(reader.problems))
    with located(fields["questions"].where):
        pick(exam, "")
    return ExamFile(exam, fields.read("templates", folder, None))


def _cover(fields: Fields) -> Cover:
    instructions = fields.get("instructions")
    text = ""
    if instructions and instructions.value:
        items = [item.text() for item in instructions.items()]
        with located(instructions.where):
            text = prose.checked("\n\n".join(items))
    paper = fields.read("paper", lambda entry: entry.one_of("a4", "letter"), "a4")
    return Cover(
        " ".join(fields["title"].text().split()),
        course=fields.text("course"),
        date=fields.text("date"),
        duration=fields.text("duration"),
        instructions=text,
        paper="a4" if paper == "a4" else "letter",
    )


def _space(entry: Entry) -> float:
    return float(entry.number(0, 5))


class _Questions:
    def __init__(self, bank: Bank, beside: Path) -> None:
        self._bank = bank
        self._beside = beside
        self._indices: dict[tuple[Path, str | None, int], int] = {}
        self.problems: list[Planned] = []

    def specs(self, entry: Entry, space: float, working: float) -> list[QuestionSpec]:
        if not entry.is_mapping:
            fields = Fields(problem=entry)
        elif "problem" in entry.mapping():
            fields = entry.fields(("problem",), ("find", *_EACH))
        else:
            fields = entry.fields((), ("problem", "topic", "difficulty", "from", "pick", *_EACH))
        choices = fields.read("choices", lambda each: each.integer(2, MAX_OPTIONS), 0)
        with located(entry.where):
            paths = self._paths(entry, fields)
            pool = tuple(self._index(path, fields.text("find") or None, choices) for path in paths)
        count = fields.read("pick", lambda each: each.integer(1, MAX_QUESTIONS), 1)
        if count > len(pool):
            raise entry.fault(
                f"only {len(pool)} problem(s) match", "Pick fewer, or widen the choice."
            )
        totals = Counter(sum(ask.marks for ask in self.problems[i].template.asks) for i in pool)
        usual = max(totals, key=lambda total: (totals[total], total))
        marks = fields.read("marks", read_marks, usual)
        space = fields.read("space", _space, space)
        working = fields.read("working", Entry.share, working)
        return [QuestionSpec(pool, marks, space, working)] * count

    def _paths(self, entry: Entry, fields: Fields) -> list[Path]:
        named = fields.listed("problem") or fields.listed("from")
        if not (named or "topic" in fields or "difficulty" in fields):
            raise entry.fault("this names no problem", "Give a 'problem', a 'topic' or 'from'.")
        paths = [self._bank.locate(each.text(), self._beside) for each in named]
        found = {path: self._bank.heading(path) for path in paths} or self._headings
        if topics := fields.listed("topic"):
            for topic in topics:
                if not any(in_topic(each.topic, topic.text()) for each in found.values()):
                    known = {each.topic for each in found.values()}
                    mend = suggest(topic.text(), known, "'problemsmith list' shows the topics.")
                    raise topic.fault(f"there is no topic '{topic.text()}'", mend)
            found = {
                p: h for p, h in found.items() if any(in_topic(h.topic, t.text()) for t in topics)
            }
        levels = [each.integer(1, 3) for each in fields.listed("difficulty")]
        chosen = [path for path, each in found.items() if not levels or each.difficulty in levels]
        return sorted(chosen, key=lambda path: path.stem)

    @cached_property
    def _headings(self) -> dict[Path, Heading]:
        return {path: self._bank.heading(path) for path in self._bank.paths.values()}

    def _index(self, path: Path, find: str | None, choices: int) -> int:
        key = (path.resolve(), find, choices)
        if key not in self._indices:
            problem = Problem(self._bank.load(path))
            with problem.loaded.locating_errors():
                for index in range(_TRIAL_VARIANTS):
                    require_passable(problem.variant(f"trial {index}", None, find, choices))
            self._indices[key] = len(self.problems)
            self.problems.append(problem.planned(find, choices))
        return self._indices[key]
