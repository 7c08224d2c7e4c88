"""Who sits near whom, and what their papers must not have in common."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from generator.model.fields import Grid
from generator.model.parts import Part
from problemsmith.records.exam import Exam, Paper, Question, Record, label

REACH = 2
Data = tuple[str, tuple[tuple[str, Decimal], ...]]


def neighbours(seats: Sequence[str]) -> list[set[int]]:
    """For each place in the roster, those within reach of it in the roster or in seat order."""
    everyone = range(len(seats))
    seated = sorted((i for i in everyone if seats[i]), key=lambda i: _natural(seats[i]))
    near: list[set[int]] = [set() for _ in seats]
    for order in (everyone, seated):
        for place, who in enumerate(order):
            near[who].update(set(order[max(0, place - REACH) : place + REACH + 1]) - {who})
    return near


def _natural(seat: str) -> list[tuple[int, str]]:
    """B2 comes before B10, and row Z before row AA."""
    runs = (run.lstrip("0") for run in re.findall(r"\d+|[^\W\d_]+", seat.casefold()))
    return [(len(run), run) for run in runs]


def data_of(exam: Exam, question: Question) -> Data | None:
    """None for a question that has no data."""
    given = tuple((name, datum.value) for name, datum in question.drawn.given.items())
    return (exam.problems[question.problem].template.id, given) if given else None


def share_an_answer(first: Part, second: Part) -> bool:
    """Whether one number passes for both. In a grid, a box that is zero for both does not count."""
    pairs = list(zip(first.field.numbers, second.field.numbers, strict=False))
    in_grids = [isinstance(part.field, Grid) for part in (first, second)]
    if all(in_grids):
        pairs = [(a, b) for a, b in pairs if a.value or b.value]
    elif any(in_grids):
        return False
    return any(a.low <= b.high and b.low <= a.high for a, b in pairs)


def shared_parts(number: int, question: Question, other: Paper) -> Iterator[int]:
    """The parts of question `number` that a neighbour's answer would pass.

    The answer is the one under the same label, or the one to the same problem under any label.
    """
    for place, theirs in enumerate(other.questions, 1):
        if place == number or theirs.problem == question.problem:
            pairs = zip(question.drawn.parts, theirs.drawn.parts, strict=False)
            yield from (index for index, pair in enumerate(pairs) if share_an_answer(*pair))


def shortfalls(record: Record, since: int = 0) -> list[str]:
    """Where copying could still pay, on the papers from place `since` on."""
    exam, near = record.exam, neighbours([paper.seat for paper in record.papers])
    holders: defaultdict[Data, set[int]] = defaultdict(set)
    repeats: Counter[str] = Counter()
    pairs: Counter[str] = Counter()
    for place, paper in enumerate(record.papers):
        for number, question in enumerate(paper.questions, 1):
            problem = exam.problems[question.problem].template.id
            if data := data_of(exam, question):
                holders[data].add(place)
                is_repeat = place >= since and len(holders[data]) > 1
                repeats[problem] += 1 if is_repeat else 0
            for other in (each for each in near[place] if each < place and place >= since):
                for index in set(shared_parts(number, question, record.papers[other])):
                    name = question.drawn.parts[index].name
                    pairs[f"{label(number, index)} ({problem}:{name})"] += 1
    return [
        f"{problem} has too few variants for this class: {count} paper(s) repeat another's data. "
        "Widen its ranges, or make their steps finer."
        for problem, count in repeats.items()
        if count
    ] + [
        f"the range of {part} is too narrow to keep neighbours apart: "
        f"{count} pair(s) share a passing answer."
        for part, count in sorted(pairs.items())
    ]
