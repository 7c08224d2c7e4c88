"""Plain text, for a terminal."""

import textwrap

from generator.markup.blocks import Picture, Table
from generator.markup.inline import Text
from generator.markup.plain import plain_maths, plain_text
from generator.render.backend import Backend

WIDTH = 88


class PlainText(Backend):
    separator = "\n\n"

    def __init__(self, width: int = WIDTH) -> None:
        self._width = width

    def _wrapped(self, text: str, first: str = "", rest: str = "") -> str:
        return textwrap.fill(
            text, self._width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
        )

    def escape(self, text: str) -> str:
        return plain_text(text)

    def text(self, text: Text) -> str:
        return self.escape(text.text)

    def maths(self, latex: str) -> str:
        return plain_maths(latex)

    def paragraph(self, line: str, leads: bool) -> str:
        return self._wrapped(line)

    def heading(self, text: str) -> str:
        return text

    def working(self, pieces: tuple[str, ...]) -> str:
        lines = ["   "]
        for piece in map(plain_maths, pieces):
            if lines[-1].strip() and len(lines[-1]) + len(piece) >= self._width:
                lines.append("     ")
            lines[-1] += f" {piece}"
        return "\n".join(lines)

    def items(self, lines: list[str], numbered: bool) -> str:
        return "\n".join(
            self._wrapped(line, f"  {i}. " if numbered else "  - ", "    ")
            for i, line in enumerate(lines, 1)
        )

    def table(self, rows: list[list[str]], table: Table) -> str:
        rows = [[cell or ("_____" if table.to_fill else "") for cell in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("    " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)

    def prompt(self, label: str, line: str, marks: str) -> str:
        return self._wrapped(f"{label} {line} [{marks}]".strip(), rest="    " if label else "")

    def answer_box(self, before: str, after: str, wide: bool) -> str:
        return f"    {before} {'_' * (24 if wide else 10)} {after}".rstrip()

    def options(self, options: list[tuple[str, str]], in_a_row: bool) -> str:
        lines = [f"{label}. {line}" if label else line for label, line in options]
        if in_a_row:
            return "    " + "   /   ".join(lines)
        return "\n".join(self._wrapped(line, "    ", "       ") for line in lines)

    def space(self, millimetres: int) -> str:
        return ""

    def picture(self, picture: Picture) -> str:
        return self.escape(picture.alt)

    def figure(self, picture: str, caption: str) -> str:
        return self._wrapped(f"[Figure: {picture} {caption}".rstrip() + "]", "    ", "    ")

    def group(self, body: str) -> str:
        return body.replace("\n\n", "\n")
