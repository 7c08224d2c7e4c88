"""Tells the titles above a roster from a student whose row is only partly filled in."""

import re
from collections import Counter
from collections.abc import Sequence

from problemsmith.classfiles.contents import Content, Shape, shape_of
from problemsmith.classfiles.headings import hint_of
from problemsmith.classfiles.names import is_name
from problemsmith.classfiles.rows import Row

_MAX_NAME_WORDS = 4
"""For a name that has no common word in it."""


def filled_count(row: Row) -> int:
    return len([cell for cell in row.cells if cell])


def usual_width(rows: Sequence[Row]) -> int:
    """How many cells most rows fill, going by the lower half, where there are no titles."""
    return Counter(map(filled_count, rows[len(rows) // 2 :])).most_common(1)[0][0]


def is_narrow(row: Row, usual: int) -> bool:
    """A title has one cell, or a label and a value, above a wider table."""
    return filled_count(row) == 1 < usual or row.cell(0).endswith(":")


def could_be_student(title: Row, students: Sequence[Row]) -> bool:
    """Whether its one cell is like the names or addresses below it in the same column."""
    at, cell = next((at, cell) for at, cell in enumerate(title.cells) if cell)
    below = Content(row.cell(at) for row in students).shape
    if below is Shape.ADDRESS:
        return shape_of(cell) is Shape.ADDRESS
    if below is not Shape.WORDS or re.search("[0-9:]", cell):
        return False
    if hint_of(cell) == "other":  # `Class list` is a title, but `Ann Major` is a name.
        return is_name(cell.split()[0])
    if is_name(cell):
        return True
    is_short = len(cell.split()) <= _MAX_NAME_WORDS
    return is_short and shape_of(cell) is Shape.WORDS
