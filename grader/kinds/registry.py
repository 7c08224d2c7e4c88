"""Finds the marker of a part."""

from typing import Any

from generator.model.parts import Part
from grader.kinds import choice, formula, number, number_choice, table, yes_no
from grader.kinds.marker import Marker

_KINDS = (number, number_choice, yes_no, choice, formula, table)
_MARKERS: dict[type[Part], Marker[Any, Any]] = {k.MARKER.part_class: k.MARKER for k in _KINDS}


def marker_for(part: Part) -> Marker[Any, Any]:
    return _MARKERS[type(part)]
