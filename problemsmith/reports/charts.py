"""The geometry of the report's charts. The templates draw them as SVG."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from generator.figures.axes import round_step, ticks_between
from problemsmith.reports.statistics import ClassStatistics, PartStatistics

_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 446, 24, 256
_LETTER, _LINE = 6.4, 11
"""The room that a point's label takes."""


@dataclass(frozen=True)
class PixelAxis:
    """Maps the values from `low` to `high` onto the pixels from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float
    ticks: Sequence[float]

    def at(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)


@dataclass(frozen=True)
class Dot:
    x: float
    y: float
    label: str
    label_at: tuple[float, float] | None
    """None where the chart is too crowded, and the label is left to the tooltip."""
    weak: bool


@dataclass(frozen=True)
class ReportChart:
    x: PixelAxis
    y: PixelAxis
    points: tuple[Dot, ...] = ()


def histogram(statistics: ClassStatistics) -> ReportChart:
    tallest = max(1, *(each.students for each in statistics.bins))
    step = round_step(max(1, tallest / 5))
    top = step * math.ceil(tallest / step)
    most = statistics.bins[-1].high
    # An edge that is too near the last would print over it.
    edges = (each.low for each in statistics.bins if each.low < 0.95 * most)
    x = PixelAxis(0, most, _LEFT, _RIGHT, [*edges, most])
    return ReportChart(x, PixelAxis(0, top, _BOTTOM, _TOP, ticks_between(0, top, step)))


def scatter(parts: Sequence[PartStatistics], weak: float) -> ReportChart:
    """Each part's discrimination against its mean score."""
    uses = Counter(label for each in parts for label in each.labels)

    def name(each: PartStatistics) -> str:
        shared = any(uses[label] > 1 for label in each.labels)
        return "/".join(each.labels) + (f" ({each.part.name})" if shared else "")

    shown = [
        (100 * each.facility, each.discrimination, name(each))
        for each in parts
        if each.facility is not None and each.discrimination is not None
    ]
    lowest = math.floor(5 * min([0, *(value for _, value, _ in shown)]))
    x = PixelAxis(0, 100, _LEFT, _RIGHT, ticks_between(0, 100, 20))
    y = PixelAxis(lowest / 5, 1, _BOTTOM, _TOP, ticks_between(lowest / 5, 1, 0.2))
    taken = [(x.at(a) - 4, y.at(b) + 4, 8.0) for a, b, _ in shown]
    points = (
        Dot(x.at(a), y.at(b), text, _place(x.at(a), y.at(b), text, taken), b < weak)
        for a, b, text in shown
    )
    return ReportChart(x, y, tuple(points))


def _place(
    x: float, y: float, text: str, taken: list[tuple[float, float, float]]
) -> tuple[float, float] | None:
    """The first free spot round the point. `taken` holds each box's left, baseline and width."""
    width = _LETTER * len(text)
    right, left, middle = x + 7, x - 7 - width, x - width / 2
    spots = ((right, y + 4), (left, y + 4), (middle, y - 8), (middle, y + 16))
    for a, b in (*spots, *((side, y + drop) for side in (right, left) for drop in (-5, 13))):
        clear = all(a > c + w or c > a + width or abs(b - d) >= _LINE for c, d, w in taken)
        if clear and a + width < _RIGHT + 14:
            taken.append((a, b, width))
            return round(a, 1), round(b, 1)
    return None
