"""Makes a line of the pieces that a locale words a message in."""

from collections.abc import Callable, Iterable

from generator.language.message import Prose
from generator.markup import prose
from generator.markup.inline import Inline, Line, Maths, Text


def worded(pieces: Iterable[object], parse: Callable[[str], Line] = prose.phrase) -> Line:
    """Neighbouring strings become one text, and an author's prose is given to `parse`."""
    line: list[Inline] = []
    run = ""
    for piece in pieces:
        if isinstance(piece, str):
            run += piece
            continue
        if run:
            line.append(Text(run))
            run = ""
        if isinstance(piece, Prose):
            line += parse(piece.text)
        else:
            assert isinstance(piece, Text | Maths)
            line.append(piece)
    return (*line, Text(run)) if run else tuple(line)
