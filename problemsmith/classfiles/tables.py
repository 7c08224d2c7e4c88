"""Opens a spreadsheet file of any kind. The content tells the kind, never the name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from generator.errors import InputError, Where
from generator.source.text import decode
from problemsmith.classfiles import delimited
from problemsmith.classfiles.archives import unpacked
from problemsmith.classfiles.codepages import Encoding, encoding_of
from problemsmith.classfiles.rows import MAX_BYTES, Row, too_large

TITLE_ROWS = 50
_ZIP = b"PK\x03\x04"
_XLS = b"\xd0\xcf\x11\xe0"
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"
_OTHER_KINDS = {
    b"%pdf": "a PDF",
    b"{\\rtf": "a rich text document",
    b"<html": "a web page",
    b"<table": "a web page",
    b"<!doctype": "a web page",
    b"<?xml": "an XML document",
}
_SAVE_AS = "Open it in a spreadsheet program, and save it as XLSX or CSV."


@dataclass(frozen=True, eq=False)
class Table:
    """One sheet of a workbook, or a text file as one separator would split it."""

    file: str
    kind: str
    """`text`, `zip` for text in a zip file, `xlsx`, `xls` or `ods`."""
    name: str = ""
    rows: Sequence[Row] = ()
    text: str = ""
    separator: str = ""
    encoding: Encoding = Encoding()  # noqa: RUF009

    def top(self) -> list[Row]:
        """The rows that are not blank, among which the headings may be."""
        if not self.separator:
            return list(self.rows[:TITLE_ROWS])
        rows = delimited.top_rows(self.text, self.separator, self.file, TITLE_ROWS)
        return [row for row in rows if any(row.cells)]

    def rows_from(self, line: int) -> list[Row]:
        if not self.separator:
            return [row for row in self.rows if row.line >= line]
        return list(delimited.rows_of(self.text, self.separator, self.file, line))


def read_tables(data: bytes, file: str, mend: str, encoding: str = "") -> list[Table]:
    """`mend` is for an empty file. `encoding` is for text, and is detected if it is not given."""
    if len(data) > MAX_BYTES:
        raise too_large(f"{MAX_BYTES // 2**20} MB", file)
    if not data.strip():
        raise InputError("the file is empty", mend, Where(file))
    for start, kind in _OTHER_KINDS.items():
        if data[:100].lstrip(b"\xef\xbb\xbf \t\r\n").lower().startswith(start):
            raise InputError(f"this is {kind}", _SAVE_AS, Where(file))
    if data.startswith(_XLS):
        from problemsmith.classfiles import xls  # each workbook library is slow to import

        return _sheets(xls.worksheets(data, file), file, "xls")
    if not data.startswith(_ZIP):
        return _splittings(data, file, "text", encoding)
    members = unpacked(data, file)
    if len(members) == 1 and next(iter(members)).lower().endswith(".csv"):
        return _splittings(members.popitem()[1], file, "zip", encoding)  # as from Google Forms
    if members.get("mimetype", b"").startswith(_ODS):
        from problemsmith.classfiles import ods

        return _sheets(ods.worksheets(members, file), file, "ods")
    if not any(re.fullmatch(r"xl/workbook[^/]*\.xml", name) for name in members):
        raise InputError("this is not an XLSX workbook or an ODS one", _SAVE_AS, Where(file))
    from problemsmith.classfiles import xlsx

    return _sheets(xlsx.worksheets(members, file), file, "xlsx")


def _sheets(sheets: dict[str, list[Row]], file: str, kind: str) -> list[Table]:
    return [Table(file, kind, name, rows) for name, rows in sheets.items() if rows]


def _splittings(data: bytes, file: str, kind: str, given: str) -> list[Table]:
    encoding = encoding_of(data, file, given)
    text = decode(data, file, encoding.name)
    delimited.check_size(text, file)
    separators = delimited.SEPARATORS
    if delimited.is_colon_separated(text):
        separators += ":"
    return [Table(file, kind, text=text, separator=each, encoding=encoding) for each in separators]
