"""Looks over a finished scene for what would spoil it."""

from collections.abc import Iterator
from itertools import combinations

from generator.figures import placing
from generator.markup.plain import plain_line
from generator.markup.scene import MAX_WIDTH, Scene

MAX_HEIGHT = 150


def flaws(scene: Scene) -> Iterator[str]:
    if scene.width > MAX_WIDTH or scene.height > MAX_HEIGHT:
        yield f"at {scene.width:.0f} by {scene.height:.0f} mm, it is too large for the page"
    for (x, y), panel in scene.panels:
        for first, second in combinations(panel.labels, 2):
            a, b = first.box, second.box
            if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]:
                yield f"'{plain_line(first.line)}' runs into '{plain_line(second.line)}'"
        lines = [
            (*stroke.points, stroke.points[0]) if stroke.closed else stroke.points
            for stroke in panel.strokes
            if not stroke.pen.faint
        ]
        for label in panel.labels:
            if any(placing.crosses(points, label.box) for points in lines):
                yield f"a line runs through '{plain_line(label.line)}'"
        corners = [point for stroke in panel.strokes for point in stroke.points]
        corners += [corner for label in panel.labels for corner in (label.box[:2], label.box[2:])]
        if not all(0 <= x + u <= scene.width and 0 <= -y - v <= scene.height for u, v in corners):
            yield "part of it is cut off"
