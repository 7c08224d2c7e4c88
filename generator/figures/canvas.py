"""What a kind of figure draws on. Labels are placed last, when every line is known."""

import math
from collections.abc import Iterable
from functools import lru_cache

from generator.figures import pens, placing
from generator.figures.placing import Spot
from generator.markup import lettering
from generator.markup.inline import Line, Text
from generator.markup.scene import Label, Panel, Pen, Point, Stroke

_UNIT_CIRCLE = [(math.cos(i * math.pi / 16), math.sin(i * math.pi / 16)) for i in range(32)]
_extent = lru_cache(maxsize=4096)(placing.bounds)


class Canvas:
    def __init__(self) -> None:
        self._strokes: list[Stroke] = []
        self._labels: list[Label] = []
        self._unplaced: list[tuple[Line, Iterable[Spot], Point | None, str]] = []
        self._obstacles = placing.Obstacles()
        self.gridded = False

    def include(self, other: "Canvas") -> None:
        """Adds the other canvas's lines, and those of its labels that are already placed."""
        self._strokes += other._strokes
        self._labels += other._labels
        self._obstacles.include(other._obstacles)

    def line(self, pen: Pen, *points: Point) -> None:
        self._strokes.append(Stroke(pen, points))
        if not pen.faint:
            self._obstacles.add_line(points, pen.width)

    def shape(self, pen: Pen, *points: Point) -> None:
        self._strokes.append(Stroke(pen, points, closed=True))
        if not pen.faint:
            self._obstacles.add_line((*points, points[0]), pen.width)

    def rectangle(self, pen: Pen, left: float, bottom: float, right: float, top: float) -> None:
        self.shape(pen, (left, bottom), (right, bottom), (right, top), (left, top))

    def circle(self, pen: Pen, centre: Point, radius: float) -> None:
        corners = _UNIT_CIRCLE if radius > 2 else _UNIT_CIRCLE[::3]
        self.shape(pen, *[(centre[0] + radius * x, centre[1] + radius * y) for x, y in corners])

    def dot(self, centre: Point) -> None:
        self.circle(Pen("", 0, fill=pens.BLACK), centre, 0.75)

    def arrowhead(
        self, start: Point, tip: Point, colour: str = pens.BLACK, size: float = 2.4
    ) -> Point:
        """Returns the point at which its shaft should stop."""
        length = math.dist(start, tip) or 1.0
        scale = min(size, length) / length
        dx, dy = (tip[0] - start[0]) * scale, (tip[1] - start[1]) * scale
        x, y = tip[0] - dx, tip[1] - dy
        barbs = (x - 0.27 * dy, y + 0.27 * dx), (x + 0.27 * dy, y - 0.27 * dx)
        self.shape(Pen("", 0, fill=colour), tip, *barbs)
        return x, y

    def arrow(self, pen: Pen, start: Point, tip: Point) -> None:
        self.line(pen, start, self.arrowhead(start, tip, pen.colour))

    def dimension(self, start: Point, end: Point, label: Line, side: int = 1) -> None:
        """A measured length. With side 1, its label is on the left as one goes along it."""
        self.line(pens.THIN, start, end)
        if math.dist(start, end) > 4:
            self.arrowhead(start, end, size=1.7)
            self.arrowhead(end, start, size=1.7)
        self.label(label, placing.along(start, end, side))

    def angle(
        self, corner: Point, first: float, last: float, radius: float, label: Line, room: float
    ) -> None:
        """An arc between two directions, in radians. Its label starts within `room`."""

        def at(distance: float, share: float) -> Point:
            turn = first + (last - first) * share
            return corner[0] + distance * math.cos(turn), corner[1] + distance * math.sin(turn)

        self.line(pens.THIN, *[at(radius, i / 8) for i in range(9)])
        way = math.cos((first + last) / 2), math.sin((first + last) / 2)
        level = (math.copysign(1, way[0]), 0.0)
        spots = [
            (*at(radius + more, 0.5), *level)
            for more in (0, 3, 7, 12)
            if not more or radius + more < room
        ]
        if abs(last - first) > 0.9:
            spots.insert(0, (*at(radius, 0.5), *way))
        back = -level[0], 0.0
        spots += [(corner[0] + back[0], corner[1] + rise, *back) for rise in (0.8, -2.6)]
        self.label(label, spots, at(radius, 0.5))

    def text(self, line: Line, spot: Spot) -> None:
        """A label that has one place, which others must keep clear of."""
        box = placing.box_at(spot, lettering.width(line))
        self._labels.append(Label(line, box, placing.alignment(spot)))
        self._obstacles.add_label(box)

    def label(
        self, line: Line, spots: Iterable[Spot], of: Point | None = None, colour: str = pens.BLACK
    ) -> None:
        """It takes the first spot that is free, or else stands further off and points to `of`."""
        if line:
            self._unplaced.append((line, spots, of, colour))

    def pointer(self, line: Line, of: Point, spot: Spot) -> None:
        """A name at the end of a leader."""
        self.line(pens.THIN, of, spot[:2])
        self.label(line, [spot], of)

    def panel(self, title: str = "", title_at: Point = (0, 0)) -> Panel:
        """The title stands at its point, or as much lower as clears the drawing."""
        for line, spots, target, colour in self._unplaced:
            width = lettering.width(line)
            spot, leader = self._obstacles.find(spots, width, target)
            box = placing.box_at(spot, width)
            self._labels.append(Label(line, box, placing.alignment(spot), colour, self.gridded))
            self._obstacles.add_label(box)
            if leader:
                self.line(pens.THIN, *leader)
        boxes = [_extent(stroke.points) for stroke in self._strokes]
        left, bottom, right, top = zip(*boxes, *(each.box for each in self._labels), strict=True)
        box = min(left), min(bottom), max(right), max(top)
        if title:
            spot = (title_at[0], min(box[1], title_at[1]), *placing.DOWN)
            self.text((Text(title, "strong"),), spot)
            own = self._labels[-1].box
            box = (min(box[0], own[0]), own[1], max(box[2], own[2]), box[3])
        return Panel(tuple(self._strokes), tuple(self._labels), box)
