"""Typst markup, for PDF. Text enters it only as string literals, so it is never markup."""

import re
from functools import lru_cache

from generator.markup import maths
from generator.markup.blocks import Picture, Table
from generator.markup.inline import Line, Maths, Text
from generator.render import scenes
from generator.render.backend import Backend
from generator.render.typstmaths import from_mathml, string

_STYLES = {"emphasis": "emph", "strong": "strong", "code": "raw"}
_WITH_A_SLASH = re.compile(r"(?<![^ (])([^ \u00a0]{1,20}\u00a0[^ /]{1,8}/[^ ]{1,12})")
"""An amount such as 8 m/s, whose line would otherwise break after the slash."""


@lru_cache(maxsize=4096)
def converted(latex: str) -> str:
    return from_mathml(maths.mathml(latex))


def image(picture: Picture) -> str:
    data = f"bytes({string(scenes.svg(picture, maths_font=True))})"
    width = f"{picture.scene.width:.1f}mm"
    return f'image({data}, format: "svg", width: {width}, alt: {string(picture.alt)})'


class Typst(Backend):
    """The functions that it calls are defined in `templates/documents/blocks.typ`."""

    def line(self, line: Line) -> str:
        """Text of one style goes in one piece, which Typst sets sooner than several."""
        joined: list[Text | Maths] = []
        for inline in line:
            match joined[-1:], inline:
                case [Text() as before], Text() if before.style == inline.style:
                    joined[-1] = Text(before.text + inline.text, inline.style)
                case _:
                    joined.append(inline)
        return super().line(tuple(joined))

    def escape(self, text: str) -> str:
        return f"#({string(text)});"

    def text(self, text: Text) -> str:
        style, pieces = _STYLES.get(text.style, ""), _WITH_A_SLASH.split(text.text)
        calls = [f"{style}({string(piece)})" for piece in pieces]
        calls[1::2] = (f"box({call})" for call in calls[1::2])
        return "".join(f"#{call};" for call, piece in zip(calls, pieces, strict=True) if piece)

    def maths(self, latex: str) -> str:
        return f"${converted(latex)}$"

    def paragraph(self, line: str, leads: bool) -> str:
        return f"#block(sticky: {str(leads).lower()})[{line}]"

    def heading(self, text: str) -> str:
        return f"#subheading[{text}]"

    def working(self, pieces: tuple[str, ...]) -> str:
        return f"#working({', '.join(map(self.maths, pieces))})"

    def items(self, lines: list[str], numbered: bool) -> str:
        return f"#{'enum' if numbered else 'list'}{_contents(lines)}"

    def table(self, rows: list[list[str]], table: Table) -> str:
        kind = "fill-table" if table.to_fill else "ruled-table" if table.ruled else "data-table"
        return f"#{kind}({len(rows[0])}){_contents([cell for row in rows for cell in row])}"

    def prompt(self, label: str, line: str, marks: str) -> str:
        return f"#prompt({string(label)}, {string(marks)})[{line}]"

    def answer_box(self, before: str, after: str, wide: bool) -> str:
        return f"#answer-box({str(wide).lower()})[{before}][{after}]"

    def options(self, options: list[tuple[str, str]], in_a_row: bool) -> str:
        body = "".join(f", ({string(label)}, [{line}])" for label, line in options)
        return f"#options({str(in_a_row).lower()}{body})"

    def space(self, millimetres: int) -> str:
        return f"#v({millimetres}mm)"

    def picture(self, picture: Picture) -> str:
        return image(picture)

    def figure(self, picture: str, caption: str) -> str:
        return f"#picture({picture})[{caption}]"

    def group(self, body: str) -> str:
        return f"#together[{body}]"


def _contents(texts: list[str]) -> str:
    return "".join(f"[{text}]" for text in texts)
