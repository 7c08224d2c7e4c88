"""HTML that needs no style sheet, since an LMS shows it without ours."""

import hashlib
import html
import re

from generator.markup import maths
from generator.markup.blocks import Picture, Table
from generator.markup.inline import Text
from generator.render import scenes
from generator.render.html import Html
from generator.render.pages import fill
from generator.render.png import png
from problemsmith.exports.wording import LOCALE

_PIXELS_A_MILLIMETRE = 4.4
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ACTIVE = re.compile(r"\\(?=[(\[]|begin)|\$(?=\$)|\((?=[hny]\))")
"""What MathJax would take for the start of maths, and Moodle for an emoticon."""


class LmsHtml(Html):
    """Maths stands between MathJax's delimiters."""

    separator = ""
    image_folder = "images/"
    image_kind = "png"

    def __init__(self) -> None:
        super().__init__()
        self.images: dict[str, bytes] = {}
        """The files that the markup so far refers to, by name."""

    def escape(self, text: str) -> str:
        body = html.escape(" ".join(re.split(r"[\t\r\n]+", text)), quote=False)
        # A brace could open a field of a cloze.
        return _ACTIVE.sub(r"<span>\g<0></span>", body).replace("{", "&#123;")

    def text(self, text: Text) -> str:
        tag = {"emphasis": "em"}.get(text.style, text.style)
        return f"<{tag}>{self.escape(text.text)}</{tag}>" if tag else self.escape(text.text)

    def maths(self, latex: str) -> str:
        spaced = re.sub(r"\{(?=[0-9]*:)", "{ ", " ".join(latex.split()))
        return rf"\({html.escape(spaced, quote=False)}\)"

    def displayed(self, latex: str) -> str:
        return self.maths(rf"\displaystyle {latex}")

    def paragraph(self, line: str, leads: bool = False) -> str:
        return f"<p>{line}</p>"

    def heading(self, text: str) -> str:
        return f"<p><strong>{text}</strong></p>"

    def working(self, pieces: tuple[str, ...]) -> str:
        return f"<p>\u2003{' '.join(map(self.displayed, pieces))}</p>"

    def table(self, rows: list[list[str]], table: Table) -> str:
        def cell(text: str, heads: bool) -> str:
            tag = "th" if heads and table.ruled else "td"
            return f"<{tag}>{text}\u2003</{tag}>"

        cells = (
            "".join(cell(text, (c if table.to_fill else r) == 0) for c, text in enumerate(row))
            for r, row in enumerate(rows)
        )
        return f"<table><tbody>{''.join(f'<tr>{row}</tr>' for row in cells)}</tbody></table><p></p>"

    def prompt(self, label: str, line: str, marks: str) -> str:
        opening = f"<strong>{self.escape(label)}</strong> " if label else ""
        worth = f" [{marks}]" if marks else ""
        return f"<p>{opening}{line}{worth}</p>"

    def options(self, options: list[tuple[str, str]], in_a_row: bool) -> str:
        return f"<p>{'<br/>'.join(f'{label}. {line}' for label, line in options)}</p>"

    def picture(self, picture: Picture) -> str:
        drawing = scenes.svg(picture).encode()
        name = f"figure-{hashlib.sha256(drawing).hexdigest()[:16]}.{self.image_kind}"
        if name not in self.images:
            self.images[name] = drawing if self.image_kind == "svg" else png(picture)
        alt = html.escape(" ".join(picture.alt.split())).replace("{", "&#123;")
        width = round(picture.scene.width * _PIXELS_A_MILLIMETRE)
        return f'<img src="{self.image_folder}{name}" alt="{alt}" width="{width}"/>'

    def figure(self, picture: str, caption: str) -> str:
        return f"<p>{picture}<br/>{caption}</p>" if caption else f"<p>{picture}</p>"

    def group(self, body: str) -> str:
        return body


class MathMlHtml(LmsHtml):
    """Maths is MathML."""

    def maths(self, latex: str) -> str:
        return self._mathml(latex, "{}")

    def displayed(self, latex: str) -> str:
        return self._mathml(latex, '<mstyle displaystyle="true">{}</mstyle>')

    def _mathml(self, latex: str, wrapper: str) -> str:
        """As MathML 2, which QTI's schema names, and with only XML's own entities."""
        body = maths.mathml(latex).removeprefix("<math>").removesuffix("</math>")
        body = re.sub(r"&\w+;", lambda found: html.escape(html.unescape(found[0])), body)
        return f'<math xmlns="http://www.w3.org/1998/Math/MathML">{wrapper.format(body)}</math>'


def xml_file(template: str, **context: object) -> bytes:
    return _NOT_XML.sub(" ", fill(f"exports/{template}.xml.j2", locale=LOCALE, **context)).encode()
