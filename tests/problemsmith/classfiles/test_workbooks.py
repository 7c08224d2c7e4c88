import datetime
import io
import time

import pytest
import xlwt

from generator.errors import InputError
from problemsmith.classfiles.responses import parse_responses
from problemsmith.classfiles.roster import parse_roster
from problemsmith.records.student import Student
from tests.problemsmith.workbooks import ods, ods_number, ods_row, ods_text

LABELS = ["1a", "1b", "1c"]


def xls(rows):
    """A cell may be a pair of value and number format. A hidden sheet holds another class."""
    book = xlwt.Workbook()
    sheet, hidden = book.add_sheet("Class"), book.add_sheet("Last year")
    hidden.visibility = 1
    hidden.write(0, 0, "student")
    hidden.write(1, 0, "X1")
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            value, form = cell if isinstance(cell, tuple) else (cell, "General")
            sheet.write(line, column, value, xlwt.easyxf(num_format_str=form))
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_an_xls_roster_keeps_the_zeros_that_it_shows():
    data = xls([["Class list"], [], ["ID", "Name"], [(7, "000"), "Zoë Müller"], [12, "Ann Lee"]])
    assert parse_roster(data, "f") == [Student("007", "Zoë Müller"), Student("12", "Ann Lee")]


def test_an_ods_roster_keeps_the_zeros_that_it_shows():
    data = ods(
        ods_row(ods_text("ID"), ods_text("Name")),
        ods_row(ods_number(7, "007"), ods_text("Zoë<text:s/>Müller")),
        ods_row('<table:table-cell table:number-columns-repeated="1024"/>', repeated=1_000_000),
    )
    assert parse_roster(data, "f") == [Student("007", "Zoë Müller")]


@pytest.mark.parametrize(
    "data",
    [
        xls(
            [
                ["student", *LABELS],
                ["S1", (8.247, "0.0"), (0.82, "0%"), (datetime.date(2026, 5, 12), "d-mmm")],
            ]
        ),
        ods(
            ods_row(*map(ods_text, ["student", *LABELS])),
            ods_row(
                ods_text("S1"),
                ods_number(8.247, "8,2"),
                ods_number(0.82, "82 %", "percentage"),
                '<table:table-cell office:value-type="date" office:date-value="2026-05-12"/>',
            ),
        ),
    ],
    ids=["xls", "ods"],
)
def test_answers_are_read_by_their_full_value_and_a_date_is_noted(data):
    [row] = parse_responses(data, "f", LABELS)
    assert row.answers == {"1a": "8.247", "1b": "82%", "1c": "2026-05-12"}
    assert [bool(cell.fault) for cell in row.cells.values()] == [False, False, True]


def test_an_ods_cell_repeated_without_end_is_refused():
    cell = ods_text("x").replace(">", ' table:number-columns-repeated="1000">', 1)
    with pytest.raises(InputError, match="2,000,000 cells"):
        parse_roster(ods(ods_row(cell, repeated=1_000_000)), "f")


@pytest.mark.slow
def test_a_million_formatted_empty_rows_are_passed_over(xlsx, rewritten):
    empty = "".join(
        f'<row r="{n}" s="0" customFormat="1"><c r="A{n}" s="0"/><c r="B{n}" s="0"/></row>'
        for n in range(3, 1_000_000)
    )
    last = '<row r="1000000"><c r="A1000000"><v>2</v></c></row></sheetData>'
    book = rewritten(xlsx([["student", "name"], [1, "Ann"]]), "</sheetData>", empty + last)
    started = time.process_time()
    assert parse_roster(book, "f") == [Student("1", "Ann"), Student("2", "")]
    assert time.process_time() - started < 10
