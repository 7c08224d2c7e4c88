"""Unpacks a zip file, such as a workbook, within limits."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from generator.errors import InputError, Where
from problemsmith.classfiles.rows import too_large

MAX_UNPACKED = 64 * 2**20
_MAX_WITH_EMPTY_ROWS = 512 * 2**20
_MAX_MEMBERS = 2000
_MAX_TAGS = 3_000_000
_MAX_STYLE_TAGS = 300_000
_PIECE = 2**22
_PICTURE = re.compile("/media/|^Pictures/")
_EMPTY_ROW = re.compile(
    rb'<row r="[^>]{1,500}+(?:(?<=/)>|>(?:<c [^>]{1,200}+(?:(?<=/)>|></c>))*+</row>)'
)
_DIRECTORY_ENTRY = b"PK\x01\x02"
"""Starts each member's entry, so members can be counted before the file is opened."""


def unpacked(data: bytes, file: str) -> dict[str, bytes]:
    """Each member, without a worksheet's empty rows, of which formatting can leave a million."""
    if data.count(_DIRECTORY_ENTRY) > _MAX_MEMBERS:
        raise too_large(f"{_MAX_MEMBERS:,} parts", file)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_declared_sizes(archive.infolist(), file)
            members, size = {}, 0
            for member in archive.infolist():
                pieces = []
                for piece in _pieces(archive, member):
                    pieces.append(piece)
                    size += len(piece)
                    if size > MAX_UNPACKED:
                        raise too_large(f"{MAX_UNPACKED // 2**20} MB once unpacked", file)
                members[member.filename] = b"".join(pieces)
            return members
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise damaged(file) from None


def _check_declared_sizes(members: list[zipfile.ZipInfo], file: str) -> None:
    """No member is inflated past its declared size, so a false header gains nothing."""
    if sum(member.file_size for member in members) > _MAX_WITH_EMPTY_ROWS:
        raise too_large(f"{_MAX_WITH_EMPTY_ROWS // 2**20} MB once unpacked, with empty rows", file)
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        raise zipfile.BadZipFile  # zipfile puts no bound on the other methods


def _pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    with archive.open(member) as content:
        unfinished = b""
        while piece := content.read(_PIECE):
            if member.filename.startswith("xl/worksheets/"):
                piece = unfinished + piece
                start = piece.rfind(b"<row ", 1)
                end = start if start > 0 else len(piece)
                piece, unfinished = _EMPTY_ROW.sub(b"", piece[:end]), piece[end:]
            yield piece
        yield unfinished


def check_xml(members: dict[str, bytes], file: str) -> None:
    parts = {name: data for name, data in members.items() if not _PICTURE.search(name)}
    if any(b"<!DOCTYPE" in data.replace(b"\0", b"") for data in members.values()):
        raise damaged(file)  # no spreadsheet writes one, and its entities can expand without end
    tags = {name: data.count(b"<") - data.count(b"</") for name, data in parts.items()}
    if sum(tags.values()) > _MAX_TAGS or tags.get("xl/styles.xml", 0) > _MAX_STYLE_TAGS:
        raise too_large(f"{_MAX_TAGS:,} XML elements, {_MAX_STYLE_TAGS:,} of them styles", file)


def packed(members: dict[str, bytes]) -> io.BytesIO:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer


def damaged(file: str) -> InputError:
    mend = "Download it again, or open it and save it as XLSX or CSV."
    return InputError("the file is damaged or incomplete", mend, Where(file))
