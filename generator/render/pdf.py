"""PDF through Typst, which needs no TeX."""

import io
import re
import tempfile
import unicodedata
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import typst

from generator.errors import InputError
from generator.render.scripts import script_of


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


def join_for_duplex(parts: Sequence[bytes]) -> bytes:
    """One PDF in which each part starts on an odd page."""
    if len(parts) == 1:
        return parts[0]
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter(clone_from=io.BytesIO(parts[0]))  # keeps the title and the colour profile
    for part in parts[1:]:
        if len(writer.pages) % 2:
            writer.add_blank_page()
        with PdfReader(io.BytesIO(part)) as reader:
            for page in reader.pages:
                writer.add_page(page)
            writer.reset_translation(reader)
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()


def _explained(error: typst.TypstError) -> InputError:
    missing = re.search(r'the text `?"(.+?)"`? could not be displayed', error.message)
    if not missing:
        mend = "If you have your own paper.typ.j2, check it.\n" + error.diagnostic[:1500]
        return InputError(f"the PDF could not be made: {error.message[:300]}", mend)
    text = re.sub(r"\\u\{([0-9a-f]+)\}", lambda m: chr(int(m[1], 16)), missing[1])
    script = script_of(text[0])
    font = f"'{script.fonts[0]}' (on Debian, {script.package})" if script else "one that has it"
    return InputError(
        f"no font on this machine has '{text}' ({unicodedata.name(text[0], 'unnamed character')})",
        f"Install the font {font}, or name a folder that holds it with --fonts.",
    )
