"""Joins the parts of a large class's PDF, with PDFium."""

import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import closing

from pypdfium2 import PdfDocument

PDFIUM_LOCK = threading.RLock()
"""PDFium may be in use by only one thread at a time, even for different documents."""
_PIECE_BYTES = 2**20


def joined_for_duplex(parts: Iterable[bytes]) -> Iterator[bytes]:
    """The pieces of one PDF, in which each part starts on an odd page.

    The rest are added to the first part, so the whole has its title, language and colour profile.
    """
    remaining = iter(parts)
    first = next(remaining)
    with tempfile.TemporaryFile() as file:
        with PDFIUM_LOCK:
            whole = PdfDocument(first)
        try:
            for part in remaining:
                _append(whole, part)
            with PDFIUM_LOCK:
                whole.save(file)
        finally:
            with PDFIUM_LOCK:
                whole.close()
        file.seek(0)
        while piece := file.read(_PIECE_BYTES):
            yield piece


def _append(whole: PdfDocument, part: bytes) -> None:
    with PDFIUM_LOCK, closing(PdfDocument(part)) as document:
        if len(whole) % 2:
            whole.new_page(*document.get_page_size(0)).close()
        whole.import_pages(document)
