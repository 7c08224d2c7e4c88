"""Whether `1,500` is 1500 or 1.5, in a sheet that may have been saved in another country's style.

The exam's decimal mark holds unless the sheet's other numbers show otherwise. The answer key is
never consulted.
"""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from problemsmith.classfiles.rows import Cell

_DOUBTFUL = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9]|[.,][0-9])")
_DECIMAL = re.compile(r"(?<![0-9.,])[0-9]+([.,])[0-9]+(?![0-9]|[.,][0-9])")
_BARE = re.compile(r"[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)? ?%?")
_USUAL_MARK = {",": ".", ";": ","}
"""The decimal mark that usually goes with each separator of columns."""
_MAJORITY = 9
"""One mark prevails when it is this many times as common as the other."""
_ENOUGH = 3
"""How many numbers must use the other mark, unless the separator points to it too."""


class Style(Enum):
    """Which decimal mark a sheet uses: the exam's, the other one, or it cannot be told."""

    EXAM = auto()
    OTHER = auto()
    UNCLEAR = auto()


@dataclass(frozen=True)
class DecimalMarks:
    exam: str
    bare: Style
    with_unit: Style
    """A spreadsheet rewrites a bare number, but leaves one with a unit as it was typed."""

    @property
    def other(self) -> str:
        return "," if self.exam == "." else "."

    def settled(self, cell: Cell) -> tuple[str, str]:
        """The cell's text with the exam's decimal mark, and a note of any doubt that remains."""
        if cell.is_number:
            return cell.text.replace(".", self.exam, 1), ""
        style = self.bare if _BARE.fullmatch(cell.text) else self.with_unit
        if style is Style.EXAM:
            return cell.text, ""
        # In a sheet of the other style, it is the exam's own mark that is out of place.
        doubtful_mark = self.other if style is Style.UNCLEAR else self.exam
        for found in _DOUBTFUL.finditer(cell.text):
            if found[2] == doubtful_mark:
                whole, decimal = found[1] + found[3], f"{found[1]}{self.exam}{found[3]}"
                return cell.text, f"in this file {found[0]} could be {whole} or {decimal}"
        return _DOUBTFUL.sub(rf"\1{self.exam}\3", cell.text), ""


def decimal_marks(cells: Iterable[Cell], separator: str, exam: str) -> DecimalMarks:
    """Goes by the numbers that have one reading, such as `12,5`, and by the separator."""
    # Counted by whether the number is bare, and by whether it has the exam's mark.
    seen: Counter[tuple[bool, bool]] = Counter()
    for cell in cells:
        if not cell.is_number:
            for found in _DECIMAL.finditer(cell.text):
                if not _DOUBTFUL.fullmatch(found[0]):
                    seen[bool(_BARE.fullmatch(cell.text)), found[1] == exam] += 1
    usual = _USUAL_MARK.get(separator)

    def style(bare: bool) -> Style:
        ours, theirs = seen[bare, True], seen[bare, False]
        if theirs >= max(_MAJORITY * ours, 1 if usual not in (None, exam) else _ENOUGH):
            return Style.OTHER
        if usual == exam or ours >= max(_MAJORITY * theirs, 1):
            return Style.EXAM
        if usual or (theirs and not ours):
            return Style.UNCLEAR
        others_disagree = not ours and seen[not bare, False] > seen[not bare, True]
        return Style.UNCLEAR if others_disagree else Style.EXAM

    return DecimalMarks(exam, style(bare=True), style(bare=False))
