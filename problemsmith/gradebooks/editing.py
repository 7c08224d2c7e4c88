"""Changes single cells of a CSV file, and leaves every other byte as it was."""

import re
from collections.abc import Mapping

from generator.source.text import decode_exactly


def with_cells(
    data: bytes, file: str, separator: str, column: int, texts: Mapping[int, str]
) -> bytes:
    """Puts `texts` into the column. They are numerals, by the line on which their row starts."""
    text, encoding = decode_exactly(data, file)
    starts = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", text))]
    field = re.compile(rf' *"[^"]*(?:""[^"]*)*" *|[^{separator}\r\n\x1a]*')
    pieces, done = [], 0
    for line, new in sorted(texts.items()):
        start, end, missing = _span(text, starts[line - 1], field, separator, column)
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
