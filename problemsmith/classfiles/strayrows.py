"""Finds the rows among a roster's students that are headings or notes."""

import re
from collections.abc import Iterator

from problemsmith.classfiles.contents import Shape, shape_of
from problemsmith.classfiles.headings import (
    has_note_word,
    header_score,
    hint_of,
    is_row_label,
    kind_of,
)
from problemsmith.classfiles.names import is_name
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.rows import Row


def is_headings(columns: Columns, row: Row) -> bool:
    """Sorting can leave the headings too far down to be found. Sid and Nam are also names."""
    cells = [row.cell(at) for at in columns.used if row.cell(at)]
    if re.search("[0-9@]", "".join(cells)) or header_score(cells) < 2:
        return False
    return all(kind_of(cell) or hint_of(cell) for cell in cells) and not all(map(is_name, cells))


def possible_notes(columns: Columns, ids: list[int]) -> Iterator[Row]:
    """Rows that get a paper, since they may be students, but that read like `Tuesday Lab`."""
    rows = columns.rows()
    for before, row in zip([None, *rows], rows, strict=False):
        if ids:
            is_numbered = columns.survey.content(ids[0]).shape is Shape.NUMBER
            if is_numbered and shape_of(row.cell(ids[0])) is Shape.WORDS:
                yield row
            continue
        name = columns.person(row).name
        follows_gap = before is not None and row.line > before.line + 1
        if _reads_like_a_note(name) or (follows_gap and not is_name(name)):
            yield row


def _reads_like_a_note(name: str) -> bool:
    if has_note_word(name) or (re.search("[0-9:]", name) and " " in name):
        return True
    is_label = hint_of(name) == "other" or is_row_label(name)
    return is_label and not all(map(is_name, name.split()))
