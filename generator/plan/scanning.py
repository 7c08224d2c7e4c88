"""Finds where a sampled curve crosses zero, dips towards it, or stops being real."""

import math
from collections.abc import Iterable
from itertools import pairwise

from generator.plan.residuals import Curve

MOST_FEATURES = 24
"""A curve that oscillates has no end of features, so only this many of each kind are examined."""
_CLOSER = (*(0.08 / 2**k for k in range(14)), *(10.0**-power for power in range(6, 16)))
_GOLDEN = (3 - math.sqrt(5)) / 2


def around(x: float) -> list[float]:
    """x, and points that close in on it from both sides."""
    return [x, *(x + side * share * abs(x) for share in _CLOSER for side in (-1, 1))]


def bisect(curve: Curve, low: float, high: float) -> float:
    """Where the sign changes between these two, to the last bit."""
    rising = curve(low) < 0
    for _ in range(200):
        middle = (low + high) / 2
        value = curve(middle)
        if value == 0 or middle in (low, high):
            break
        low, high = (middle, high) if (value < 0) == rising else (low, middle)
    return middle


class Scan:
    """A curve, with its value at each point that has been sampled."""

    def __init__(self, curve: Curve, points: Iterable[float]) -> None:
        self._curve = curve
        self._values: dict[float, float] = {}
        self._samples: list[tuple[float, float]] = []
        self.add(points)

    def add(self, points: Iterable[float]) -> None:
        if fresh := {x: self._curve(x) for x in points if x not in self._values}:
            self._values |= fresh
            self._samples = sorted(self._values.items())

    def crossings(self) -> list[float]:
        """Each zero or change of sign, be it a root, a pole or a jump."""
        found = [x for x, y in self._samples if y == 0]
        for (a, fa), (b, fb) in pairwise(self._samples):
            if fa < 0 < fb or fb < 0 < fa:
                found.append(bisect(self._curve, a, b))
        return found

    def edges(self) -> list[float]:
        """The last point with a real value, wherever the domain ends."""
        ends = [
            (b, a) if math.isnan(fa) else (a, b)
            for (a, fa), (b, fb) in pairwise(self._samples)
            if math.isnan(fa) != math.isnan(fb)
        ]
        return [self._edge(inside, outside) for inside, outside in ends[:MOST_FEATURES]]

    def _edge(self, inside: float, outside: float) -> float:
        for _ in range(60):
            middle = (inside + outside) / 2
            if middle in (inside, outside):
                break
            if math.isnan(self._curve(middle)):
                outside = middle
            else:
                inside = middle
        return inside

    def dips(self) -> list[float]:
        """The bottom of each turn towards zero, which may hide a touching root or two roots."""
        found = []
        samples = self._apart()
        for (a, fa), (b, fb), (c, fc) in zip(samples, samples[1:], samples[2:], strict=False):
            turns = (0 < fb < fa and fb <= fc) or (0 > fb > fa and fb >= fc)
            # Among points that are very close, a shallow dip is only rounding.
            least_depth = 1e-9 if c - a > 1e-5 * abs(b) else 0.1
            if turns and abs(fa + fc - 2 * fb) > least_depth * abs(fb):
                found.append((a, b, c))
        found.sort(key=lambda bracket: abs(bracket[1]))
        return [self._bottom(*bracket) for bracket in found[:MOST_FEATURES]]

    def _apart(self) -> list[tuple[float, float]]:
        """The samples, less any so near the one before that rounding would hide the slope."""
        kept = self._samples[:1]
        for x, y in self._samples[1:]:
            last_x, last_y = kept[-1]
            if not (x - last_x <= 1e-9 * abs(x) and abs(y - last_y) <= 1e-6 * abs(y)):
                kept.append((x, y))
        return kept

    def _bottom(self, low: float, best: float, high: float) -> float:
        """A golden-section search, which goes on through zero to the far extreme."""
        sign = math.copysign(1, self._values[best])
        least = sign * self._values[best]
        rim = max(abs(self._values[low]), abs(self._values[high]))
        for count in range(80):
            if count == 12 and least > 0.3 * rim:
                break  # The bracket is now a hundredth as wide, and zero is still far off.
            far = high if high - best > best - low else low
            trial = best + _GOLDEN * (far - best)
            if trial == best:
                break
            if (value := sign * self._curve(trial)) < least:
                low, high = sorted((best, far))
                best, least = trial, value
            elif trial > best:
                high = trial
            else:
                low = trial
        return best
