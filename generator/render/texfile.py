"""A whole LaTeX file, put together by PyLaTeX."""

from pathlib import Path

from pylatex import Document, NoEscape, Package

from generator.render.latex import Latex
from generator.render.pages import fill


def tex_file(body: str, backend: Latex, paper: str, overrides: Path | None = None) -> str:
    """`backend` made the body, and so knows which scripts need fonts."""
    document = Document(
        document_options=["11pt", f"{paper}paper", "twoside"],
        fontenc=None,
        inputenc=None,
        lmodern=False,
        textcomp=False,
        page_numbers=None,
        geometry_options={"hmargin": "20mm", "top": "24mm", "bottom": "22mm"},
    )
    for name in ("amsmath", "iftex", "fancyhdr", "tikz"):
        document.packages.append(Package(name))
    preamble = fill(
        "preamble.tex.j2",
        overrides,
        scripts=list(backend.scripts.values()),
        needs_unicode=any("\u017e" < char < "\u2000" or char > "\u2100" for char in body),
    )
    document.preamble.append(NoEscape(preamble))
    document.append(NoEscape(body))
    return "% !TEX program = xelatex\n" + str(document.dumps()) + "\n"
