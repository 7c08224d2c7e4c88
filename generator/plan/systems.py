"""Solves coupled equations that no substitution reduces to one, by Newton's method."""

import math
import random
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from operator import mul

from generator.expr.formula import Relation
from generator.model.plan import Step
from generator.plan.periodic import repeats_each_turn
from generator.plan.residuals import residual_of

Point = Sequence[float]
STARTS_PER_UNKNOWN = 20
_TRIES_PER_START = 50
"""A random point may be outside the equations' domain, and is then drawn again."""
_MOST_SOLUTIONS = 16
_MOST_ITERATIONS = 50
_SMALLEST, _LARGEST = 1e-14, 1e13


class System:
    def __init__(
        self, equations: Sequence[Relation], unknowns: Sequence[str], values: Mapping[str, float]
    ) -> None:
        self._residuals = [residual_of(equation) for equation in equations]
        self._unknowns = unknowns
        self._values = dict(values)
        self.repeating = [
            all(repeats_each_turn(equation, name) for equation in equations) for name in unknowns
        ]

    def _at(self, point: Point) -> Mapping[str, float]:
        self._values.update(zip(self._unknowns, point, strict=True))
        return self._values

    def residuals(self, point: Point) -> list[float]:
        values = self._at(point)
        return [residual.raw(values) for residual in self._residuals]

    def is_real_at(self, point: Point) -> bool:
        return not math.isnan(sum(self.residuals(point)))

    def slopes(self, point: Point) -> list[list[float]]:
        """The Jacobian, a row for each unknown. At an edge, the step is taken inwards."""
        here, rows = self.residuals(point), []
        for index, x in enumerate(point):
            size = 1e-7 * (abs(x) or 1e-3)
            for step in (size, -size, 1e4 * size):
                there = self.residuals([*point[:index], x + step, *point[index + 1 :]])
                if there != here and not math.isnan(sum(there)):
                    break
            rows.append([(new - old) / step for new, old in zip(there, here, strict=True)])
        return rows

    def solve_from(self, start: Point, known: Sequence[Point] = ()) -> Point | None:
        """The solution that damped Newton steps lead to, unless it is one of those `known`."""
        point = start
        for _ in range(_MOST_ITERATIONS):
            point = self._within_a_turn(point)
            if max(map(abs, point)) > _LARGEST or any(_is_near(point, x, 1e-6) for x in known):
                return None
            inverse = _inverse(self.slopes(point))
            if inverse is None:
                break
            target = _stepped(point, self._correction(inverse, point), 1)
            if _is_near(point, target, 1e-11):
                return self._accepted(target) or self._accepted(point)
            following = self._damped(inverse, point)
            if following is None:
                return self._accepted(point) if _is_near(point, target, 1e-6) else None
            point = following
        return None

    def _within_a_turn(self, point: Point) -> Point:
        pairs = zip(point, self.repeating, strict=True)
        return [math.remainder(x, math.tau) if repeats else x for x, repeats in pairs]

    def _correction(self, inverse: Sequence[Point], point: Point) -> Point:
        residuals = self.residuals(point)
        return [-sum(map(mul, row, residuals)) for row in inverse]

    def _damped(self, inverse: Sequence[Point], point: Point) -> Point | None:
        """The longest part of the Newton step after which the next would be shorter."""
        step = self._correction(inverse, point)
        scales = [abs(x) + abs(dx) + _SMALLEST for x, dx in zip(point, step, strict=True)]

        def length(correction: Point) -> float:
            return math.hypot(*(dx / scale for dx, scale in zip(correction, scales, strict=True)))

        for share in (1, 0.5, 0.2, 0.05, 1e-2, 1e-3, 1e-4):
            trial = _stepped(point, step, share)
            if length(self._correction(inverse, trial)) < (1 - share / 10) * length(step):
                return trial
        return None

    def _accepted(self, point: Point) -> Point | None:
        """The point if it is a solution, with 0 for any value that is only floating-point error."""
        for index in range(len(point)):
            zeroed = [*point[:index], 0.0, *point[index + 1 :]]
            if all(residual.clean(self._at(zeroed)) == 0 for residual in self._residuals):
                point = zeroed
        values = self._at(point)
        return point if all(each.is_small(values) for each in self._residuals) else None


def _stepped(point: Point, step: Point, share: float) -> Point:
    return [x + share * dx for x, dx in zip(point, step, strict=True)]


def _is_near(first: Point, second: Point, share: float) -> bool:
    pairs = zip(first, second, strict=True)
    return all(abs(a - b) <= share * abs(a) + _SMALLEST for a, b in pairs)


def _inverse(slopes: list[list[float]]) -> list[list[float]] | None:
    import numpy  # Few problems need it, and it is slow to import.

    try:
        inverse: list[list[float]] = numpy.linalg.inv(slopes).T.tolist()
    except numpy.linalg.LinAlgError:
        return None
    return inverse if math.isfinite(sum(map(sum, inverse))) else None


def _system(step: Step, values: Mapping[str, float]) -> System:
    return System((*step.system, step.equation), (step.unknown, *step.partners), values)


def system_roots(step: Step, values: Mapping[str, float]) -> tuple[float, ...]:
    """The step's unknown in each solution that is reached from many fixed starting points."""
    return _system_roots(step, tuple((name, values[name]) for name in sorted(step.leaves)))


@lru_cache(maxsize=1024)
def _system_roots(step: Step, inputs: tuple[tuple[str, float], ...]) -> tuple[float, ...]:
    system, count = _system(step, dict(inputs)), len(step.partners) + 1
    sizes = [abs(value) for _, value in inputs if value]
    chance = random.Random(0)  # Python promises that `random()` keeps its sequence.
    found: list[Point] = []
    starts = list(_starts(system, count, sizes, chance))
    while starts and len(found) < _MOST_SOLUTIONS:
        solution = system.solve_from(starts.pop(), found)
        if solution and not any(_is_near(solution, other, 1e-6) for other in found):
            found.append(solution)
            starts[:0] = filter(system.is_real_at, _neighbours(solution, chance))
    return tuple(sorted(solution[0] for solution in found))


def _starts(
    system: System, count: int, sizes: Sequence[float], chance: random.Random
) -> Iterator[Point]:
    """Points of every size, among them those of the data. Every other one is wholly positive."""

    def coordinate(may_be_negative: bool) -> float:
        kind, spread = chance.random(), 2 * chance.random() - 1
        if kind < 0.35 and sizes:
            size = sizes[int(chance.random() * len(sizes))] * 3**spread
        else:
            size = 10 ** (spread * (1 if kind < 0.7 else 6))
        return -size if may_be_negative and chance.random() < 0.5 else size

    for index in range(STARTS_PER_UNKNOWN * count):
        for _ in range(_TRIES_PER_START):
            point = [coordinate(index % 2 == 0) for _ in range(count)]
            if system.is_real_at(point):
                yield point
                break


def _neighbours(solution: Point, chance: random.Random) -> Iterator[Point]:
    """One solution shows the sizes at which others are likely: close by, or with other signs."""
    for index, x in enumerate(solution):
        yield [*solution[:index], -x, *solution[index + 1 :]]
    yield [abs(x) for x in solution]
    yield [-x for x in solution]
    for spread in (1.1, 1.5, 2, 4, 8):
        factors = [spread ** (2 * chance.random() - 1) for _ in solution]
        yield [x * factor for x, factor in zip(solution, factors, strict=True)]
        yield [x / factor for x, factor in zip(solution, factors, strict=True)]


def system_root_near(step: Step, values: Mapping[str, float], near: float) -> list[float]:
    """The root that follows on from a solution for other data, which `values` still holds."""
    start = [near, *(values.get(name, 1.0) for name in step.partners)]
    system = _system(step, values)
    solution = system.solve_from(start)
    if solution is None:
        return []
    return [
        near + math.remainder(solution[0] - near, math.tau) if system.repeating[0] else solution[0]
    ]
