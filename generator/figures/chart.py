"""A pair of axes and the curves on them, drawn and described in words."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, pairwise

from generator.figures import pens, placing
from generator.figures.axes import Axis, list_separator, number
from generator.figures.canvas import Canvas
from generator.figures.placing import DOWN, LEFT, UP, Spot
from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup import lettering
from generator.markup.inline import Line, Text
from generator.markup.plain import plain_line
from generator.markup.scene import Pen, Point

SAMPLES = 48


class Chart:
    def __init__(
        self, x: Axis, y: Axis, locale: Locale, grid: bool = False, height: float = 55
    ) -> None:
        self.canvas = Canvas()
        self.x, self.y = x, y
        self._locale = locale
        self.width, self.height = (125.0, 80.0) if grid else (105.0, height)
        self._across = self.width / (x.high - x.low)
        self._up = self.height / (y.high - y.low)
        self._marked: set[Line] = set()
        self._grid = self.canvas.gridded = grid

    def at(self, x: float, y: float) -> Point:
        return (x - self.x.low) * self._across, (y - self.y.low) * self._up

    def frame(self) -> None:
        """Drawn after any shading, and before the curves."""
        self.canvas.include(self._frame(self.x, self.y, self._locale, self._grid, self.height))

    @staticmethod
    @lru_cache(maxsize=256)
    def _frame(x: Axis, y: Axis, locale: Locale, grid: bool, height: float) -> Canvas:
        """Axes are round, so most variants of a problem share theirs with others."""
        chart = Chart(x, y, locale, grid, height)
        chart._draw_frame()
        return chart.canvas

    def _draw_frame(self) -> None:
        canvas, x, y = self.canvas, self.x, self.y
        if self._grid:
            self._draw_grid(pens.FINE_GRID, x.ticks(x.divisions), y.ticks(y.divisions))
            self._draw_grid(pens.GRID, x.ticks(), y.ticks())
        canvas.line(pens.OUTLINE, (0, self.height), (0, 0), (self.width, 0))
        if y.low < 0 < y.high and y.step:
            canvas.line(pens.THIN, self.at(x.low, 0), self.at(x.high, 0))
        ticks = [(self.at(value, 0)[0], self._tick_label(value)) for value in x.ticks()]
        widest = max((lettering.width(text) for _, text in ticks), default=0)
        every = math.ceil((widest + 2) / (x.step * self._across)) if ticks else 1
        for index, (place, text) in enumerate(ticks):
            canvas.line(pens.THIN, (place, 0), (place, -1))
            if index % every == 0:
                canvas.text(text, (place, -1.1, *DOWN))
        for value in y.ticks():
            place = self.at(0, value)[1]
            canvas.line(pens.THIN, (0, place), (-1, place))
            canvas.text(self._tick_label(value), (-1, place, *LEFT))
        canvas.text(x.title, (self.width / 2, -5.5 if ticks else -0.6, *DOWN))
        canvas.text(y.title, (-7, self.height + 2.2, 0.71, 0.71))

    def _draw_grid(self, pen: Pen, x_ticks: list[float], y_ticks: list[float]) -> None:
        for value in x_ticks:
            self.canvas.line(pen, self.at(value, self.y.low), self.at(value, self.y.high))
        for value in y_ticks:
            self.canvas.line(pen, self.at(self.x.low, value), self.at(self.x.high, value))

    def _tick_label(self, value: float) -> Line:
        return (Text(number(value, self._locale, 7)),)

    def curve(self, pen: Pen, points: Sequence[Point], label: Line = ()) -> None:
        """Cut off at the frame, and broken wherever it has no value."""
        pieces = [[self.at(*point) for point in piece] for piece in self._inside(points)]
        for piece in pieces:
            self.canvas.line(pen, *piece)
        if pieces:
            self.canvas.label(label, self._beside(max(pieces, key=len), label), colour=pen.colour)

    def mark(self, x: float, y: float, x_label: Line, y_label: Line) -> None:
        """A point, with each of its values beside the guide that runs to that axis."""
        point = self.at(x, y)
        left, foot = (0.0, point[1]), (point[0], 0.0)
        self.canvas.line(pens.GUIDE, left, point, foot)
        self.canvas.dot(point)
        for label, start, side in ((x_label, foot, -1), (y_label, left, 1)):
            if label in self._marked:  # Two points may share a guide.
                continue
            self._marked.add(label)
            spots = chain(placing.along(start, point, side), placing.around(point, 1.2))
            self.canvas.label(label, self._framed(spots, label, (*point, *UP)), point)

    @property
    def scales(self) -> dict[str, float]:
        """Millimetres to each unit of the axes."""
        return {"x": self._across, "y": self._up}

    def readings(self, function: Callable[[float], float], name: Line = ()) -> Message:
        """A curve in words, as points that are close enough to interpolate between."""
        locale, separator = self._locale, list_separator(self._locale)
        pairs = ((x, function(x)) for x in self.x.ticks(2))
        noise = 1e-9 * (self.y.high - self.y.low)
        points = ", ".join(
            f"({number(x, locale, 7)}{separator}{number(y if abs(y) > noise else 0, locale)})"
            for x, y in pairs
            if self.y.low - noise <= y <= self.y.high + noise
        )
        if name:
            return Message("alt-named-curve-points", name=plain_line(name), points=points)
        return Message("alt-curve-points", points=points)

    def description(self) -> Message:
        x, y = self.titles_in_a_sentence()
        return Message("alt-graph", x=x, y=y)

    def titles_in_a_sentence(self) -> tuple[str, str]:
        """The titles of x and y as plain text, starting in lower case."""
        x, y = plain_line(self.x.title), plain_line(self.y.title)
        return x[:1].lower() + x[1:], y[:1].lower() + y[1:]

    def _inside(self, points: Sequence[Point]) -> list[list[Point]]:
        low, high = self.y.low, self.y.high
        if all(low <= y <= high for _, y in points):
            return [list(points)]
        pieces: list[list[Point]] = []
        for start, end in pairwise(points):
            (x0, y0), (x1, y1) = start, end
            if not (low <= y0 <= high and low <= y1 <= high):
                if math.isnan(y0 + y1) or max(y0, y1) <= low or min(y0, y1) >= high:
                    continue
                cut = (min(high, max(low, y)) for y in (y0, y1))
                start, end = (
                    (x0 if y == y0 else x0 + (x1 - x0) * (y - y0) / (y1 - y0), y) for y in cut
                )
            if pieces and pieces[-1][-1] == start:
                pieces[-1].append(end)
            else:
                pieces.append([start, end])
        return pieces

    def _beside(self, points: Sequence[Point], label: Line) -> Iterator[Spot]:
        """Places beside a curve. Its far end comes first, since curves often start together."""
        shares = (0.85, 0.7, 0.93, 0.6, 0.15, 0.3, 0.45, 0.05)
        places = [int(share * (len(points) - 1)) for share in shares]
        spots = (next(placing.along(points[i], points[i + 1], s)) for i in places for s in (1, -1))
        return self._framed(spots, label, (*points[len(points) // 2], *UP))

    def _framed(self, spots: Iterable[Spot], label: Line, last: Spot) -> Iterator[Spot]:
        width = lettering.width(label)
        for spot in spots:
            left, bottom, right, top = placing.box_at(spot, width)
            if left > 0 and bottom > 0 and right < self.width + 12 and top < self.height + 2:
                yield spot
        yield last


def sampled(function: Callable[[float], float], low: float, high: float) -> list[Point]:
    places = (low + (high - low) * i / SAMPLES for i in range(SAMPLES + 1))
    return [(x, function(x)) for x in places]
