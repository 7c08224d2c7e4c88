"""Finds each label a place that is clear of the lines and of the other labels."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal, TypeAlias

from generator.markup.lettering import HEIGHT
from generator.markup.scene import Box, Point

Spot: TypeAlias = tuple[float, float, float, float]
"""A point, and the unit direction in which a label stands off from it."""
_Piece: TypeAlias = tuple[float, float, float, float, float, Sequence[Point]]
"""The box that a piece of line keeps clear, how far it reaches, and its points."""

UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)
_GAP = 0.9
_CLEARANCE = 0.3
_PIECE = 8
_ALONG = ((0.5, 0), (0.5, 1.1), (0.68, 0), (0.32, 0), (0.85, 0), (0.15, 0))
_COMPASS = [
    (math.cos(math.radians(angle)), math.sin(math.radians(angle)))
    for angle in (60, 120, -60, -120, 30, 150, -30, -150, 90, -90, 0, 180)
]


def bounds(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def crosses(points: Sequence[Point], box: Box) -> bool:
    """Whether the line through the points enters the box."""
    left, bottom, right, top = box
    for (x0, y0), (x1, y1) in pairwise(points):
        if (x0 < left and x1 < left) or (x0 > right and x1 > right):
            continue
        if (y0 < bottom and y1 < bottom) or (y0 > top and y1 > top):
            continue
        dx, dy = x1 - x0, y1 - y0
        off_centre = abs(dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0))
        if off_centre <= abs(dx) * (top - bottom) + abs(dy) * (right - left):
            return True
    return False


def box_at(spot: Spot, width: float) -> Box:
    """The box of a label that stands just beyond the spot, in the spot's direction."""
    x, y, dx, dy = spot
    across, up = width / 2, HEIGHT / 2
    # It slides from being centred on the spot to having a corner there as the direction turns.
    right = 1.0 if dx > 0.25 else -1.0 if dx < -0.25 else 4 * dx
    above = 1.0 if dy > 0.25 else -1.0 if dy < -0.25 else 4 * dy
    gap = _GAP + abs(dx) * across * (1 - abs(right)) + abs(dy) * up * (1 - abs(above))
    x += dx * gap + across * right
    y += dy * gap + up * above
    return x - across, y - up, x + across, y + up


def alignment(spot: Spot) -> Literal["start", "middle", "end"]:
    return "start" if spot[2] > 0.2 else "end" if spot[2] < -0.2 else "middle"


def along(start: Point, end: Point, side: int = 1, both: bool = True) -> Iterator[Spot]:
    """Beside a line, from its middle outwards: on its left, or with side −1 its right, first."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = math.hypot(dx, dy) or 1.0
    for sign in (side, -side) if both else (side,):
        nx, ny = -sign * dy / length, sign * dx / length
        for t, off in _ALONG if length > 6 else _ALONG[:2]:
            yield start[0] + t * dx + off * nx, start[1] + t * dy + off * ny, nx, ny


def around(point: Point, radius: float = 0.6) -> Iterator[Spot]:
    for dx, dy in _COMPASS:
        yield point[0] + radius * dx, point[1] + radius * dy, dx, dy


@lru_cache(maxsize=4096)
def _pieces(points: tuple[Point, ...], width: float) -> list[_Piece]:
    """Cuts a line into short pieces, most of which a label's box misses at a glance."""
    reach = width / 2 + _CLEARANCE
    found: list[_Piece] = []
    for at in range(0, len(points) - 1, _PIECE):
        piece = points[at : at + _PIECE + 1]
        x0, y0, x1, y1 = bounds(piece)
        found.append((x0 - reach, y0 - reach, x1 + reach, y1 + reach, reach, piece))
    return found


class Obstacles:
    """The lines and labels that are already drawn, which a new label must keep clear of."""

    def __init__(self) -> None:
        self._lines: list[_Piece] = []
        self._labels: list[Box] = []

    def add_line(self, points: tuple[Point, ...], width: float) -> None:
        self._lines += _pieces(points, width)

    def include(self, other: "Obstacles") -> None:
        self._lines += other._lines
        self._labels += other._labels

    def add_label(self, box: Box) -> None:
        self._labels.append(box)

    def is_free(self, box: Box) -> bool:
        left, bottom, right, top = box
        for x0, y0, x1, y1, reach, piece in self._lines:
            if x0 > right or x1 < left or y0 > top or y1 < bottom:
                continue
            if crosses(piece, (left - reach, bottom - reach, right + reach, top + reach)):
                return False
        for x0, y0, x1, y1 in self._labels:
            if x0 - 1.5 < right and x1 + 1.5 > left and y0 - 0.2 < top and y1 + 0.2 > bottom:
                return False
        return True

    def find(
        self, spots: Iterable[Spot], width: float, target: Point | None
    ) -> tuple[Spot, tuple[Point, ...]]:
        """The first free spot. Failing that, one further off, and a leader from `target` to it."""
        first = None
        for spot in spots:
            if self.is_free(box_at(spot, width)):
                return spot, ()
            first = first or spot
        assert first is not None
        start = target or first[:2]
        for radius in (4, 7, 11, 16, 22, 30):
            for spot in around(start, radius):
                leader = (start, spot[:2])
                if self.is_free(box_at(spot, width)) and not any(
                    crosses(leader, box) for box in self._labels
                ):
                    return spot, leader
        return first, ()
