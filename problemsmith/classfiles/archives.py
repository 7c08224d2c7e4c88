"""Unpacks a zip file, such as a workbook, within limits."""

import io
import zipfile
import zlib

from generator.errors import InputError, Where
from problemsmith.classfiles.rows import too_large

MAX_UNPACKED = 64 * 2**20
_MAX_MEMBERS = 2000
_DIRECTORY_ENTRY = b"PK\x01\x02"
"""Starts each member's entry, so members can be counted before the file is opened."""


def unpacked(data: bytes, file: str) -> dict[str, bytes]:
    """No member is inflated past its declared size, so a false header gains nothing."""
    if data.count(_DIRECTORY_ENTRY) > _MAX_MEMBERS:
        raise too_large(f"{_MAX_MEMBERS:,} parts", file)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if sum(member.file_size for member in members) > MAX_UNPACKED:
                raise too_large(f"{MAX_UNPACKED // 2**20} MB once unpacked", file)
            return {member.filename: _content(archive, member) for member in members}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise damaged(file) from None


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile  # zipfile puts no bound on the other methods
    with archive.open(member) as content:
        return content.read(member.file_size + 1)


def packed(members: dict[str, bytes]) -> io.BytesIO:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer


def damaged(file: str) -> InputError:
    mend = "Download it again, or open it and save it as XLSX or CSV."
    return InputError("the file is damaged or incomplete", mend, Where(file))
