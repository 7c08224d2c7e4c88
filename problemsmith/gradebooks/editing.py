"""Changes single cells of a CSV file, and leaves every other byte as it was."""

import re
from collections.abc import Collection, Mapping

from generator.source.text import decode_exactly
from problemsmith.classfiles.rows import MAX_CELLS
from problemsmith.classfiles.tables import Table

_LINE_END = re.compile(r"\r\n|\r|\n")


def with_cells(
    data: bytes, table: Table, column: int, texts: Mapping[int, str], left_out: Collection[int]
) -> bytes:
    """Puts `texts`, which are numerals, into the column, and removes the rows `left_out`.

    Both go by the line on which a row starts.
    """
    text, encoding = decode_exactly(data, table.file, table.encoding.name)
    separator = table.separator
    starts = [0, *(end.end() for end in _LINE_END.finditer(text))]
    field = re.compile(rf' *"[^"]*(?:""[^"]*)*" *|[^{separator}\r\n\x1a]*')
    pieces, done = [], 0
    for line in sorted({*texts, *left_out}):
        if line in left_out:
            _, end, _ = _span(text, starts[line - 1], field, separator, MAX_CELLS)
            pieces.append(text[done : starts[line - 1]])
            line_end = _LINE_END.match(text, end)
            done = line_end.end() if line_end else end
            continue
        start, end, missing = _span(text, starts[line - 1], field, separator, column)
        new = texts[line]
        quoted = separator in new or text[start:end].lstrip().startswith('"')
        pieces += [text[done:start], separator * missing, f'"{new}"' if quoted else new]
        done = end
    return "".join((*pieces, text[done:])).encode(encoding)


def _span(
    text: str, start: int, field: re.Pattern[str], separator: str, column: int
) -> tuple[int, int, int]:
    """Where a row's cell starts and ends, and by how many cells the row falls short of it."""

    def end_of(at: int) -> int:
        found = field.match(text, at)
        return found.end() if found else at

    for passed in range(column):
        end = end_of(start)
        if not text.startswith(separator, end):
            return end, end, column - passed
        start = end + 1
    return start, end_of(start), 0
