"""The bank as a student meets it: problems under topics, each loaded once."""

import re
import secrets
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from generator.bank import Bank, in_topic
from generator.errors import InputError, suggest
from generator.load.heading import Heading
from generator.model.variant import Variant
from generator.problem import Problem
from grader.passable import require_passable

_NO_TOPIC = "other"


class ProblemIndex:
    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self._bank = Bank(folders)
        read = map(self._bank.heading, self._bank.paths.values())
        found = (replace(each, topic=each.topic or _NO_TOPIC) for each in read)
        ordered = sorted(found, key=lambda each: (each.topic.split("/"), each.difficulty, each.id))
        self.headings = {each.id: each for each in ordered}
        self._problems: dict[str, Problem] = {}

    def under(self, topic: str | None) -> list[Heading]:
        every = self.headings.values()
        found = [each for each in every if not topic or in_topic(each.topic, topic)]
        if not found:
            known = {name for each in every for name in (each.topic, subject(each.topic))}
            mend = suggest(topic or "", known, "'problemsmith list' shows them.")
            raise InputError(f"there is no topic '{topic}'", mend)
        return found

    def problem(self, name: str) -> Problem:
        if name not in self._problems:
            self._problems[name] = Problem(self._bank.load(self._bank.paths[name]))
        return self._problems[name]

    def fresh(self, name: str) -> Variant:
        """A variant from a random seed, which a student can neither choose nor guess."""
        problem = self.problem(name)
        variant = problem.variant(secrets.token_hex(12))
        with problem.loaded.locating_errors():
            require_passable(variant)
        return variant


def by_topic(problems: Iterable[Heading]) -> dict[str, list[Heading]]:
    return {topic: list(group) for topic, group in groupby(problems, lambda each: each.topic)}


def by_subject(problems: Iterable[Heading]) -> dict[str, dict[str, list[Heading]]]:
    groups = groupby(problems, lambda each: subject(each.topic))
    return {name: by_topic(group) for name, group in groups}


def subject(topic: str) -> str:
    return topic.partition("/")[0]


def topic_title(topic: str) -> str:
    """`systems/power-and-cost` is `Systems: power and cost`."""
    words = re.sub(r"[-_]", " ", topic).replace("/", ": ")
    words = re.sub(r"\bnpsh\b", "NPSH", words)
    return words[:1].upper() + words[1:]
