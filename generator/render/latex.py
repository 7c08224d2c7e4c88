"""LaTeX for instructors to edit. PyLaTeX escapes the text."""

import re
import textwrap
from itertools import groupby

from pylatex.utils import escape_latex

from generator.decimals import FROM_SUPERSCRIPT, SUPERSCRIPT_RUN
from generator.markup import maths
from generator.markup.blocks import Picture, Table
from generator.markup.inline import Text
from generator.markup.plain import plain_text
from generator.render import scenes
from generator.render.backend import Backend
from generator.render.fonts import WritingSystem, writing_system_of

_STYLES = {"emphasis": "emph", "strong": "textbf", "code": "texttt"}
_SYMBOLS = {
    **{char: rf"\ensuremath{{\{name}}}" for name, char in maths.SIGNS.items() if char > "\u2100"},
    "−": r"\ensuremath{-}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
}
_GREEK = {char: rf"\ensuremath{{\{name}}}" for name, char in maths.GREEK.items()}
_SPECIAL = re.compile(
    "({})".format(
        "|".join(
            [
                SUPERSCRIPT_RUN.pattern,
                f"[{re.escape(''.join(_SYMBOLS))}]",
                f"(?<![Ͱ-Ͽ])[{''.join(_GREEK)}](?![Ͱ-Ͽ])",  # A lone Greek letter is a symbol.
            ]
        )
    )
)


class Latex(Backend):
    """Its output needs only amsmath and tikz, so a fragment can go into any document."""

    separator = "\n\n"

    def __init__(self, own_fonts: bool = False) -> None:
        """With `own_fonts`, the preamble must define a command for each other writing system."""
        self._own_fonts = own_fonts
        self.writing_systems: dict[str, WritingSystem] = {}

    def escape(self, text: str) -> str:
        text = plain_text(text)
        pieces = _SPECIAL.split(text)
        pieces[::2] = map(self._plain, pieces[::2])
        pieces[1::2] = map(_special, pieces[1::2])
        return "".join(pieces)

    def _plain(self, text: str) -> str:
        if text.isascii() or not self._own_fonts:
            return _escaped(text)
        systems = [writing_system_of(char) for char in text]
        # A space or a joiner stays in the run around it, or right-to-left words would swap places.
        for i in range(1, len(text) - 1):
            if text[i] in " \u200c\u200d" and systems[i - 1] == systems[i + 1]:
                systems[i] = systems[i - 1]
        pieces = []
        for system, run in groupby(zip(systems, text, strict=True), key=lambda pair: pair[0]):
            piece = _escaped("".join(char for _, char in run))
            if system:
                self.writing_systems[system.name] = system
            pieces.append(rf"\in{system.name}{{{piece}}}" if system else piece)
        return "".join(pieces)

    def text(self, text: Text) -> str:
        body = self.escape(text.text)
        return rf"\{_STYLES[text.style]}{{{body}}}" if text.style else body

    def maths(self, latex: str) -> str:
        return "$" + latex.replace("\n", " ") + "$"

    def paragraph(self, line: str, leads: bool) -> str:
        return rf"\noindent {line}" + (r"\par\nopagebreak" if leads else "")

    def heading(self, text: str) -> str:
        return rf"\noindent\textbf{{{text}}}\par\nopagebreak"

    def working(self, pieces: tuple[str, ...]) -> str:
        body = "\\allowbreak\n".join(self.maths(rf"\displaystyle {piece}") for piece in pieces)
        layout = r"\raggedright\leftskip=2em\lineskiplimit=5pt\lineskip=6pt\noindent"
        return f"{{{layout}\n{body}\\par}}"

    def items(self, lines: list[str], numbered: bool) -> str:
        kind = "enumerate" if numbered else "itemize"
        return _environment(kind, "\n".join(rf"\item {line}" for line in lines))

    def table(self, rows: list[list[str]], table: Table) -> str:
        width = len(rows[0])
        columns, end = r"@{\hspace{2em}}" + "l" * width, r" \\"
        if table.ruled:
            cell = r"p{15mm}|" if table.to_fill else "l|"
            columns, end = "|l|" + cell * (width - 1), r" \\ \hline"
        strut = r"\rule[-3mm]{0pt}{9mm}" if table.to_fill else ""
        lines = [strut + " & ".join(row) + end for row in rows]
        body = "\n".join([r"\hline", *lines] if table.ruled else lines)
        return r"\noindent" + _environment("tabular", body, f"{{{columns}}}")

    def prompt(self, label: str, line: str, marks: str) -> str:
        opening = rf"\textbf{{{label}}}\enspace " if label else ""
        worth = rf"\hspace*{{1em}}\hspace*{{\fill}}\mbox{{[{marks}]}}"
        return self.paragraph(opening + line + worth, leads=True)

    def answer_box(self, before: str, after: str, wide: bool) -> str:
        box = rf"\framebox[{90 if wide else 45}mm]{{\rule[-3mm]{{0pt}}{{8mm}}}}"
        return rf"\noindent\hspace*{{\fill}}{before} {box} \makebox[18mm][l]{{{after}}}"

    def options(self, options: list[tuple[str, str]], in_a_row: bool) -> str:
        tick = r"\framebox[3.6mm]{\rule{0pt}{1.4mm}}\enspace "
        lines = [
            rf"{tick}\textbf{{{label}}}\enspace {line}" if label else tick + line
            for label, line in options
        ]
        if in_a_row:
            row = "\\qquad\n".join(rf"\mbox{{{line}}}" for line in lines)
            return rf"{{\raggedleft {row}\par}}"
        return "\n".join(rf"\noindent\hangindent=5em\hspace*{{2em}}{line}\par" for line in lines)

    def space(self, millimetres: int) -> str:
        return rf"\vspace*{{{millimetres}mm}}"

    def picture(self, picture: Picture) -> str:
        """The alt text stands as a comment, since plain LaTeX has no place for it."""
        alt = textwrap.wrap(Latex().escape(picture.alt), 96)
        return "".join(f"% {line}\n" for line in alt) + scenes.tikz(picture, self.line)

    def figure(self, picture: str, caption: str) -> str:
        body = f"\\centering\n{picture}\\par"
        if caption:
            body += f"\n{{\\small {caption}\\par}}"
        return r"\noindent" + _environment("minipage", body, r"{\linewidth}") + r"\medskip"

    def group(self, body: str) -> str:
        spaced = "\\setlength{\\parskip}{0.55em}\n" + body
        return r"\noindent" + _environment("minipage", spaced, r"[t]{\linewidth}") + r"\smallskip"


def _escaped(text: str) -> str:
    return str(escape_latex(text)).replace("{-}", "-").replace("--", "-{}-").replace("''", "'{}'")


def _special(piece: str) -> str:
    if known := _SYMBOLS.get(piece) or _GREEK.get(piece):
        return known
    raised = piece.translate(FROM_SUPERSCRIPT).replace("-", r"\ensuremath{-}")
    return rf"\textsuperscript{{{raised}}}"


def _environment(name: str, body: str, arguments: str = "") -> str:
    return f"\\begin{{{name}}}{arguments}\n{body}\n\\end{{{name}}}"
