"""Changes single cells of an XLSX workbook.

The sheet's XML is edited in place, since a library that loads and saves a workbook drops the parts
that it does not know, such as charts.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Collection, Mapping
from xml.etree import ElementTree

from openpyxl.utils import column_index_from_string, get_column_letter

from generator.errors import InputError, Where
from problemsmith.classfiles.tables import Table
from problemsmith.gradebooks.workbooks import holds_formula, with_members_edited

_CELL = re.compile(rb"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.DOTALL)
_RESULT = re.compile(rb"<c\b([^<>]*)>(<f\b[^<>]*(?:/>|>[^<]*</f>))<v>[^<]*</v>")
_SPANS = re.compile(rb' spans="[^"]*"')


def with_cells(
    data: bytes, table: Table, column: int, texts: Mapping[int, str], people: Collection[int]
) -> bytes:
    """`texts` are numerals, by row. `people` are the columns that say who a row is about."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        path = _path_of(table, archive)

    def edit(name: str, content: bytes) -> bytes:
        if name == path:
            return _without_results(_filled(content, table, column, texts), people)
        if name.startswith("xl/worksheets/") and texts:
            return _without_results(content, ())
        return content

    return with_members_edited(data, edit)


def _unusual(table: Table) -> InputError:
    mend = "Open it in a spreadsheet program, and save it again as XLSX or CSV."
    return InputError(
        "this workbook is laid out in a way that cannot be edited", mend, Where(table.file)
    )


def _path_of(table: Table, archive: zipfile.ZipFile) -> str:
    try:
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        [sheet] = (each for each in book.iterfind("*/{*}sheet") if each.get("name") == table.name)
        [link] = (value for name, value in sheet.attrib.items() if name.endswith("}id"))
        [target] = (each.attrib["Target"] for each in links if each.get("Id") == link)
    except (KeyError, ValueError, ElementTree.ParseError):
        raise _unusual(table) from None
    return posixpath.normpath(posixpath.join("xl", target)).lstrip("/")


def _filled(xml: bytes, table: Table, column: int, texts: Mapping[int, str]) -> bytes:
    pieces, done = [], 0
    for line, text in sorted(texts.items()):
        pattern = re.compile(rb'(<row\b[^>]*? r="%d"[^>]*>)(.*?)(?=</row>)' % line, re.DOTALL)
        if not (row := pattern.search(xml, done)):
            raise _unusual(table)
        cells = _with_cell(row[2], table, column, line, text)
        pieces += [xml[done : row.start()], _SPANS.sub(b"", row[1]), cells]
        done = row.end()
    return b"".join((*pieces, xml[done:]))


def _column_of(attributes: bytes) -> int | None:
    found = re.search(rb' r="([A-Z]{1,3})', attributes)
    return column_index_from_string(found[1].decode()) - 1 if found else None


def _with_cell(cells: bytes, table: Table, column: int, line: int, text: str) -> bytes:
    """The cell keeps its style. An empty one may be missing, and is then put in its place."""
    start = end = len(cells)
    style = ""
    for cell in _CELL.finditer(cells):
        at = _column_of(cell[1])
        if at is None:
            raise _unusual(table)
        if at >= column:
            start = end = cell.start()
            if at == column:
                if b"<f" in (cell[2] or b""):
                    raise holds_formula(table, line)
                found = re.search(rb' s="[0-9]+"', cell[1])
                end, style = cell.end(), found[0].decode() if found else ""
            break
    new = f'<c r="{get_column_letter(column + 1)}{line}"{style}><v>{text}</v></c>'
    return cells[:start] + new.encode() + cells[end:]


def _without_results(xml: bytes, people: Collection[int]) -> bytes:
    """A saved total or letter may now be stale. Without it, a spreadsheet works it out afresh."""

    def cleared(cell: re.Match[bytes]) -> bytes:
        if _column_of(cell[1]) in people:
            return cell[0]
        return b"<c%s>%s" % (re.sub(rb' t="\w+"', b"", cell[1]), cell[2])

    return _RESULT.sub(cleared, xml) if b"<f" in xml else xml
