"""Chooses the next problem: at random, weighted towards what needs the practice."""

import random
from collections import Counter
from collections.abc import Sequence
from statistics import fmean

from generator.load.heading import Heading
from problemsmith.practice.progress import Progress

_NEW = 10.0
"""The weight of all the untried problems together, so that reviews come up in a large bank."""
_DUE = 10.0
_NOT_DUE = 0.3
_REPEATED_MISTAKE = 8.0
_WEAK_TOPIC = 4.0
_EASIER_FIRST = {1: 10, 2: 5, 3: 2}


def weights(problems: Sequence[Heading], progress: Progress) -> list[float]:
    levels: dict[str, list[float]] = {}
    for each in problems:
        if each.id in progress.standings:
            levels.setdefault(each.topic, []).append(progress.level(each.id))
    # Each topic has the same share of the weight for untried problems, however many it holds.
    new: Counter[str] = Counter()
    for each in problems:
        if each.id not in progress.standings:
            new[each.topic] += _EASIER_FIRST[each.difficulty]
    repeated = progress.repeated_mistakes()

    def weight(problem: Heading) -> float:
        weakness = 1 - fmean(levels.get(problem.topic, [0.75]))
        if standing := progress.standings.get(problem.id):
            need = _DUE if progress.is_due(problem.id) else _NOT_DUE
            if any(name in repeated for name in standing.mistakes):
                need += _REPEATED_MISTAKE
        else:
            need = _NEW * _EASIER_FIRST[problem.difficulty] / new[problem.topic] / len(new)
        return need * (1 + _WEAK_TOPIC * weakness)

    return [weight(each) for each in problems]


def choose(
    problems: Sequence[Heading], progress: Progress, rng: random.Random, avoid: str | None = None
) -> Heading:
    """Never the problem just done, or `avoid`, while there is another."""
    others = [each for each in problems if each.id != (avoid or progress.last)] or problems
    weighted = dict(zip((each.id for each in problems), weights(problems, progress), strict=True))
    return rng.choices(others, [weighted[each.id] for each in others])[0]
