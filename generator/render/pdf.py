"""PDF through Typst, which needs no TeX."""

import re
import tempfile
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import typst

from generator.errors import InputError
from generator.render.fonts import writing_system_of

_REMEMBERED = 10
"""Typst keeps the layouts of its last ten documents, and only compiling others makes it forget."""


@cache
def _fonts(folders: tuple[Path, ...], system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system, font_paths=[str(path) for path in folders])


def compile_pdf(
    source: str, fonts: tuple[Path, ...] = (), root: Path | None = None, system_fonts: bool = True
) -> bytes:
    """The archival standard makes a missing glyph an error, where it would be an empty box.

    The source can read files under `root` only.
    """
    with tempfile.TemporaryDirectory() as empty:
        compiler = typst.Compiler(
            source.encode(), root=str(root or empty), font_paths=_fonts(fonts, system_fonts)
        )
        try:
            pdf = compiler.compile(format="pdf", pdf_standards=["a-2b"], pdf_tags=False)
        except typst.TypstError as error:
            raise _explained(error) from None
    assert isinstance(pdf, bytes)
    return pdf


def compile_each(
    sources: Iterable[str], fonts: tuple[Path, ...] = (), root: Path | None = None
) -> Iterator[bytes]:
    """A PDF for each source, with only one of them in Typst's memory at a time."""
    for index, source in enumerate(sources):
        for _ in range(_REMEMBERED + 1 if index else 0):
            compile_pdf("", fonts)
        yield compile_pdf(source, fonts, root)


def _explained(error: typst.TypstError) -> InputError:
    missing = re.search(r'the text `?"(.+?)"`? could not be displayed', error.message)
    if not missing:
        mend = "If you have your own paper.typ.j2, check it.\n" + error.diagnostic[:1500]
        return InputError(f"the PDF could not be made: {error.message[:300]}", mend)
    text = re.sub(r"\\u\{([0-9a-f]+)\}", lambda m: chr(int(m[1], 16)), missing[1])
    script = writing_system_of(text[0])
    font = f"'{script.fonts[0]}' (on Debian, {script.package})" if script else "one that has it"
    return InputError(
        f"no font on this machine has '{text}' ({unicodedata.name(text[0], 'unnamed character')})",
        f"Install the font {font}, or name a folder that holds it with --fonts.",
    )
