"""A row of a spreadsheet, whatever kind of file held it, and the limits on size."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.errors import InputError, Where

MAX_BYTES = 32 * 2**20
MAX_ROWS = 500_000
MAX_CELLS = 2_000_000


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    where: Where
    number_format: str = ""
    """Set, to `General` for instance, if a workbook stored a number. Its text then has a point."""
    fault: str = ""
    """Why the text is not what was typed, where the file shows that."""
    heading: str = ""

    @property
    def is_number(self) -> bool:
        return bool(self.number_format)


@dataclass(frozen=True, slots=True)
class Row:
    where: Where
    cells: tuple[str, ...]
    number_formats: Mapping[int, str] = field(default_factory=dict)
    faults: Mapping[int, str] = field(default_factory=dict)
    saved_results: Mapping[int, str | None] = field(default_factory=dict)
    """For each cell whose text is its formula, the result that was saved with it, if any."""

    @property
    def line(self) -> int:
        return self.where.line or 0

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def stored(self, column: int) -> Cell:
        number_format, fault = self.number_formats.get(column, ""), self.faults.get(column, "")
        return Cell(self.cell(column), self.where, number_format, fault)


def too_large(limit: str, file: str) -> InputError:
    mend = "Check that it is the right file, or remove what is not needed."
    return InputError(f"the file is larger than the limit of {limit}", mend, Where(file))
