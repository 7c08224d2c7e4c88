"""Makes a line of the pieces that a locale words a message in."""

from collections.abc import Iterable

from generator.markup.inline import Inline, Line, Maths, Text


def worded(pieces: Iterable[object]) -> Line:
    """Each piece is a string, an inline or a whole line. Neighbouring strings become one text."""
    line: list[Inline] = []
    run = ""
    for piece in pieces:
        if isinstance(piece, str):
            run += piece
            continue
        if run:
            line.append(Text(run))
            run = ""
        if isinstance(piece, tuple):
            line += piece
        else:
            assert isinstance(piece, Text | Maths)
            line.append(piece)
    return (*line, Text(run)) if run else tuple(line)
