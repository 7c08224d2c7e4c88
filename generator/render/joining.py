"""Joins PDFs as they come. pypdf's own writer would hold all of a large class in memory."""

import io
from collections.abc import Iterable, Iterator

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NumberObject,
    PdfObject,
    StreamObject,
)

_CATALOGUE, _PAGES = 1, 2
_KEPT = ("/Type", "/Metadata", "/OutputIntents", "/Lang", "/ViewerPreferences")
"""What the whole takes from the first part: its title, language and colour profile."""


def joined_for_duplex(parts: Iterable[bytes]) -> Iterator[bytes]:
    """The pieces of one PDF, in which each part starts on an odd page."""
    file, pages = _File(), ArrayObject()
    catalogue, trailer = DictionaryObject(), DictionaryObject()
    for part in parts:
        reader = PdfReader(io.BytesIO(part))
        copier = _Copier(file)
        if not pages:
            file.out.write(f"{reader.pdf_header}\n%âãÏÓ\n".encode("latin-1"))
            catalogue = copier.entries(reader.root_object, _KEPT)
            trailer = copier.entries(reader.trailer, ("/Info", "/ID"))
        if len(pages) % 2:
            size, empty = reader.pages[0].mediabox, DictionaryObject()
            blank = _named("Page", Parent=_reference(_PAGES), MediaBox=size, Resources=empty)
            pages.append(file.add(blank))
        for page in reader.pages:
            assert page.indirect_reference
            pages.append(copier.moved(page.indirect_reference))
        copier.finish()
        yield file.take()
    file.write(_PAGES, _named("Pages", Kids=pages, Count=NumberObject(len(pages))))
    catalogue[NameObject("/Pages")] = _reference(_PAGES)
    file.write(_CATALOGUE, catalogue)
    file.close(trailer)
    yield file.take()


def _reference(number: int) -> IndirectObject:
    return IndirectObject(number, 0, None)


def _named(kind: str, **entries: PdfObject) -> DictionaryObject:
    entries["Type"] = NameObject(f"/{kind}")
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


class _File:
    """The numbered objects of the output, and the table of where each begins."""

    def __init__(self) -> None:
        self.out = io.BytesIO()
        self._taken = 0
        self._offsets = [0] * (_PAGES + 1)

    def reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def write(self, number: int, value: PdfObject) -> None:
        self._offsets[number] = self._taken + self.out.tell()
        self.out.write(b"%d 0 obj\n" % number)
        value.write_to_stream(self.out)
        self.out.write(b"\nendobj\n")

    def add(self, value: PdfObject) -> IndirectObject:
        self.write(number := self.reserve(), value)
        return _reference(number)

    def take(self) -> bytes:
        piece, self.out = self.out.getvalue(), io.BytesIO()
        self._taken += len(piece)
        return piece

    def close(self, trailer: DictionaryObject) -> None:
        start = self._taken + self.out.tell()
        self.out.write(b"xref\n0 %d\n0000000000 65535 f \n" % len(self._offsets))
        self.out.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        trailer[NameObject("/Size")] = NumberObject(len(self._offsets))
        trailer[NameObject("/Root")] = _reference(_CATALOGUE)
        self.out.write(b"trailer\n")
        trailer.write_to_stream(self.out)
        self.out.write(b"\nstartxref\n%d\n%%%%EOF\n" % start)


class _Copier:
    """Copies objects of one part, and all that they refer to, under new numbers."""

    def __init__(self, file: _File) -> None:
        self._file = file
        self._numbers: dict[int, int] = {}
        self._waiting: list[IndirectObject] = []

    def entries(self, source: DictionaryObject, keys: Iterable[str]) -> DictionaryObject:
        kept = (key for key in keys if key in source)
        return DictionaryObject({NameObject(key): self.moved(source.raw_get(key)) for key in kept})

    def moved(self, value: PdfObject) -> PdfObject:
        if isinstance(value, IndirectObject):
            if value.idnum not in self._numbers:
                self._numbers[value.idnum] = self._file.reserve()
                self._waiting.append(value)
            return _reference(self._numbers[value.idnum])
        if isinstance(value, StreamObject):  # its data is written as it is, still compressed
            value.update(self.entries(value, value))
            return value
        if isinstance(value, DictionaryObject):
            if value.get("/Type") != "/Page":
                return self.entries(value, value)
            page = self.entries(value, (key for key in value if key != "/Parent"))
            page[NameObject("/Parent")] = _reference(_PAGES)
            return page
        return ArrayObject(map(self.moved, value)) if isinstance(value, ArrayObject) else value

    def finish(self) -> None:
        while self._waiting:
            reference = self._waiting.pop()
            value = reference.get_object()
            assert value is not None
            self._file.write(self._numbers[reference.idnum], self.moved(value))
