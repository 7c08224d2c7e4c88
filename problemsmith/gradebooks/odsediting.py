"""Changes single cells of an OpenDocument spreadsheet, and keeps its other parts."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from xml.dom import minidom
from xml.dom.minidom import Element

from problemsmith.classfiles.tables import Table
from problemsmith.gradebooks.workbooks import holds_formula, with_members_edited

_TABLE, _OFFICE, _TEXT = (
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("table", "office", "text")
)
_ROWS, _COLUMNS = "number-rows-repeated", "number-columns-repeated"


def with_cells(
    data: bytes, table: Table, column: int, texts: Mapping[int, str], people: Collection[int]
) -> bytes:
    """`texts` are numerals, by row. `people` are the columns that say who a row is about."""

    def edit(name: str, content: bytes) -> bytes:
        return _filled(content, table, column, texts, people) if name == "content.xml" else content

    return with_members_edited(data, edit)


def _filled(
    xml: bytes, table: Table, column: int, texts: Mapping[int, str], people: Collection[int]
) -> bytes:
    document = minidom.parseString(xml)
    for sheet in document.getElementsByTagNameNS(_TABLE, "table"):
        is_filled = sheet.getAttributeNS(_TABLE, "name") == table.name
        for index, row in _numbered(sheet.getElementsByTagNameNS(_TABLE, "table-row"), _ROWS):
            for at, cell in _numbered(_children(row), _COLUMNS):
                # A saved total may now be stale. Without it, a spreadsheet works it out afresh.
                if cell.hasAttributeNS(_TABLE, "formula") and not (is_filled and at in people):
                    _clear(cell)
            if is_filled and index + 1 in texts:
                cell = _own_cell(document, row, column)
                if cell.hasAttributeNS(_TABLE, "formula"):
                    raise holds_formula(table, index + 1)
                _write(document, cell, texts[index + 1])
    return document.toxml("utf-8")


def _children(element: Element) -> list[Element]:
    return [each for each in element.childNodes if isinstance(each, Element)]


def _repeats(element: Element, attribute: str) -> int:
    return max(1, int(element.getAttributeNS(_TABLE, attribute) or 1))


def _numbered(elements: Iterable[Element], attribute: str) -> Iterator[tuple[int, Element]]:
    """Each row or cell with its index. One element may stand for several."""
    index = 0
    for element in elements:
        yield index, element
        index += _repeats(element, attribute)


def _own_cell(document: minidom.Document, row: Element, column: int) -> Element:
    """The cell in this column, parted from any like ones that were stored with it."""
    padding = document.createElementNS(_TABLE, "table:table-cell")
    if (missing := column + 1 - sum(_repeats(each, _COLUMNS) for each in _children(row))) > 0:
        _set_repeats(padding, missing)
        row.appendChild(padding)
    start, cell = [each for each in _numbered(_children(row), _COLUMNS) if each[0] <= column][-1]
    before, after = column - start, start + _repeats(cell, _COLUMNS) - column - 1
    cells = _children(row)
    following = next(iter(cells[cells.index(cell) + 1 :]), None)
    for count, successor in ((before, cell), (after, following)):
        if count and isinstance(copy := cell.cloneNode(deep=True), Element):
            _set_repeats(copy, count)
            row.insertBefore(copy, successor)
    _set_repeats(cell, 1)
    return cell


def _set_repeats(cell: Element, count: int) -> None:
    cell.setAttributeNS(_TABLE, f"table:{_COLUMNS}", str(count))


def _clear(cell: Element) -> None:
    """Removes the value, and keeps the style, the formula and any comment."""
    for name in list(cell.attributes.keys()):
        if name.endswith(("value", "value-type", ":currency")):
            cell.removeAttribute(name)
    for child in _children(cell):
        if child.namespaceURI == _TEXT:
            cell.removeChild(child)


def _write(document: minidom.Document, cell: Element, text: str) -> None:
    _clear(cell)
    cell.setAttributeNS(_OFFICE, "office:value-type", "float")
    cell.setAttributeNS(_OFFICE, "office:value", text)
    paragraph = document.createElementNS(_TEXT, "text:p")
    paragraph.appendChild(document.createTextNode(text))
    cell.appendChild(paragraph)
