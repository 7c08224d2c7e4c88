"""The one place where a user's file becomes text."""

import codecs
import re
import unicodedata
from pathlib import Path

from generator.errors import InputError, Where

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Western text has few accented letters in a row and no signs inside its words. Another code
# page, read as Windows-1252, soon shows both.
_NOT_WESTERN = re.compile(
    r"[À-ÿ]{4}|[^\x00-\x7f\u00a0]{5}|[A-Za-zÀ-ÿ][£¥³¹¼½¾¿¦¨¯±¶¸][a-zà-ÿ]|£[a-z]"
    r"|[a-z][ŽŸŒŠ‡ˆƒ]"
)


def read_bytes(path: Path, limit: int) -> bytes:
    where = Where(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        cause = f"the file cannot be read ({error.strerror})"
        raise InputError(cause, "Check its name and folder.", where) from None
    if len(data) > limit:
        cause = f"the file is larger than the limit of {limit // 2**20} MB"
        raise InputError(cause, "Check that it is the right file, or split it.", where)
    return data


def decode(data: bytes, file: str, encoding: str = "") -> str:
    """The text with newlines for line ends, and without byte-order marks."""
    text = decode_exactly(data, file, encoding)[0]
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "")
    return unicodedata.normalize("NFC", _unfenced(text.rstrip("\x1a")))


def _unfenced(text: str) -> str:
    """Without the ``` lines round text that was copied from a web page. No line moves."""
    fenced = re.fullmatch(r"(\s*)```\w*(\n.*\n)```\s*", text, re.DOTALL)
    return fenced[1] + fenced[2] if fenced else text


def unicode_encoding(data: bytes) -> str:
    """The kind of Unicode that the file marks or shows. Empty for a file in a code page."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    if data[:200].count(0) > len(data[:200]) // 4:
        return "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return ""
    return "utf-8"


def decode_exactly(data: bytes, file: str, encoding: str = "") -> tuple[str, str]:
    """Text and encoding that give the same bytes again. The default is Unicode or Windows-1252."""
    mend = "Save it as UTF-8."
    known = encoding or unicode_encoding(data)
    try:
        text = data.decode(known or "utf-8")
    except UnicodeDecodeError as error:
        text = data.decode("cp1252", errors="replace")
        mixed = re.search(rb"[\xc2-\xc5][\x80-\xbf]", data)
        if known or mixed or "\ufffd" in text or _NOT_WESTERN.search(text):
            where = Where(file, data.count(b"\n", 0, error.start) + 1)
            cause = f"is not {encoding}" if encoding else "is not recognised"
            raise InputError(f"the file's encoding {cause}", mend, where) from None
    if "\x00" in text:
        raise InputError("this is not a text file", mend, Where(file))
    return text, known or "cp1252"
