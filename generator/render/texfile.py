"""A whole LaTeX file, put together by PyLaTeX."""

import re
from collections.abc import Iterable
from pathlib import Path

from pylatex import Document, NoEscape, Package

from generator.render.latex import Latex
from generator.render.pages import fill

_BODY = "% the body goes here"
_BEYOND_PDFLATEX = re.compile("[\u017f-\u1fff\u2101-\U0010ffff]")


def tex_file(body: str, backend: Latex, paper: str, overrides: Path | None = None) -> str:
    return b"".join(tex_pieces([body], backend, paper, overrides)).decode()


def tex_pieces(
    body: Iterable[str], backend: Latex, paper: str, overrides: Path | None = None
) -> list[bytes]:
    """`backend` makes the body, and so knows at its end which writing systems need fonts."""
    pieces, needs_unicode = [], False
    for piece in body:
        needs_unicode = needs_unicode or bool(_BEYOND_PDFLATEX.search(piece))
        pieces.append(piece.encode())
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
    writing_systems = list(backend.writing_systems.values())
    preamble = fill(
        "preamble.tex.j2",
        overrides,
        writing_systems=writing_systems,
        scripts=writing_systems,  # Layouts that were copied from 0.1 use this name.
        needs_unicode=needs_unicode,
    )
    document.preamble.append(NoEscape(preamble))
    document.append(NoEscape(_BODY))
    head, _, tail = str(document.dumps()).rpartition(_BODY)
    return [f"% !TEX program = xelatex\n{head}".encode(), *pieces, f"{tail}\n".encode()]
