"""HTML with MathML, which needs no script and no network."""

import html
from collections.abc import Callable
from functools import cached_property, lru_cache

from generator.markup import maths
from generator.markup.blocks import Picture, Table
from generator.markup.inline import Line, Text
from generator.render import scenes
from generator.render.backend import Backend

_TAGS = {"emphasis": "em", "strong": "strong", "code": "code"}


class Html(Backend):
    @cached_property
    def _lines(self) -> Callable[[Line], str]:
        """Most lines recur from one variant to the next."""
        return lru_cache(maxsize=4096)(super().line)

    def line(self, line: Line) -> str:
        return self._lines(line)

    def escape(self, text: str) -> str:
        return html.escape(text)

    def text(self, text: Text) -> str:
        body = html.escape(text.text, quote=False)
        return f"<{_TAGS[text.style]}>{body}</{_TAGS[text.style]}>" if text.style else body

    def maths(self, latex: str) -> str:
        return maths.mathml(latex)

    def displayed(self, latex: str) -> str:
        return maths.mathml(latex, displayed=True)

    def paragraph(self, line: str, leads: bool) -> str:
        return f'<p class="leads">{line}</p>' if leads else f"<p>{line}</p>"

    def heading(self, text: str) -> str:
        return f"<h3>{text}</h3>"

    def working(self, pieces: tuple[str, ...]) -> str:
        return f'<div class="working">{"<wbr>".join(map(self.displayed, pieces))}</div>'

    def items(self, lines: list[str], numbered: bool) -> str:
        tag = "ol" if numbered else "ul"
        return f"<{tag}>{''.join(f'<li>{line}</li>' for line in lines)}</{tag}>"

    def table(self, rows: list[list[str]], table: Table) -> str:
        if not table.ruled:
            body = "".join([f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows])
            return f'<table class="data">{body}</table>'

        def cell(text: str, row: int, column: int) -> str:
            heads = (column if table.to_fill else row) == 0
            return f"<th>{text}</th>" if heads else f"<td>{text}</td>"

        body = "".join(
            f"<tr>{''.join(cell(text, r, c) for c, text in enumerate(row))}</tr>"
            for r, row in enumerate(rows)
        )
        classes = "ruled fill" if table.to_fill else "ruled"
        return f'<table class="{classes}">{body}</table>'

    def prompt(self, label: str, line: str, marks: str) -> str:
        opening = f'<span class="label">{label}</span> ' if label else ""
        return (
            f'<p class="prompt leads">{opening}<span class="ask">{line}</span> '
            f'<span class="marks">[{marks}]</span></p>'
        )

    def answer_box(self, before: str, after: str, wide: bool) -> str:
        box = '<span class="box wide"></span>' if wide else '<span class="box"></span>'
        return f'<p class="answer">{before} {box} <span class="unit">{after}</span></p>'

    def options(self, options: list[tuple[str, str]], in_a_row: bool) -> str:
        body = ""
        for label, line in options:
            letter = f"<b>{label}</b> " if label else ""
            body += f'<li><span class="tick"></span>{letter}<span>{line}</span></li>'
        classes = "options row" if in_a_row else "options"
        return f'<ul class="{classes}">{body}</ul>'

    def space(self, millimetres: int) -> str:
        return f'<div style="height:{millimetres}mm"></div>'

    def picture(self, picture: Picture) -> str:
        """Override this to write an `<img>` in place of inline SVG."""
        return scenes.svg(picture)

    def figure(self, picture: str, caption: str) -> str:
        below = f"<figcaption>{caption}</figcaption>" if caption else ""
        return f"<figure>{picture}{below}</figure>"

    def group(self, body: str) -> str:
        return f'<div class="together">{body}</div>'
