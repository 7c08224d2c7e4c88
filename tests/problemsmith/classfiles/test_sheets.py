import contextlib
import csv
import io
import struct
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.errors import InputError
from problemsmith.classfiles.responses import parse_responses
from problemsmith.classfiles.roster import parse_roster
from problemsmith.classfiles.sheets import find_sheet
from problemsmith.classfiles.writing import csv_bytes

ROWS = [["student", "name"], ["S1", "Ann"]]


def zipped(name, content):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out:
        out.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"x" * (32 * 2**20 + 1), "32 MB"),
        (lambda: b"student\n" + b"1\n" * 500_001, "500,000 rows"),
        (lambda: b"student" + b"," * 2_000_001, "2,000,000 cells"),
        (lambda: b"student" + b",x" * 5000, "5,000 columns"),
        (lambda: b"student\n" + b"1\n" * 20_001, "20,001 students"),
        (lambda: zipped("xl/workbook.xml", bytes(65 * 2**20)), "64 MB once unpacked"),
        (lambda: zipped("xl/workbook.xml", b"<a/>" * 3_000_001), "XML elements"),
        (lambda: zipped("xl/workbook.xml", b"not XML"), "damaged"),
        (lambda: zipped("content.xml", b"<a/>"), "not an XLSX workbook"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: b"<HTML><table>", "web page"),
        (lambda: b"\n", "empty"),
    ],
)
def test_a_file_that_is_too_large_or_of_another_kind_is_refused_by_name(make, cause):
    with pytest.raises(InputError, match=cause):
        parse_roster(make(), "f")


def test_a_zip_file_that_understates_its_size_is_refused():
    size = 2**20
    data = zipped("a.csv", b"student\n" + b"1" * (size - 8))
    with pytest.raises(InputError, match="damaged"):
        parse_roster(data.replace(struct.pack("<I", size), struct.pack("<I", 10)), "f")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<worksheet", '<!DOCTYPE w [<!ENTITY a "aaaa">]><worksheet', "damaged"),
        ('<row r="2"', '<row r="999999999"', "limit"),
        (
            "</sheetData>",
            "".join(f'<row r="{n}"><c r="XFD{n}"><v>1</v></c></row>' for n in range(3, 200))
            + "</sheetData>",
            "limit",
        ),
    ],
    ids=["entities", "far row", "far column"],
)
def test_a_small_workbook_that_would_expand_is_refused(xlsx, rewritten, old, new, cause):
    with pytest.raises(InputError, match=cause):
        parse_roster(rewritten(xlsx(ROWS), old, new), "f")


def test_one_long_text_shared_by_many_cells_is_refused(xlsx):
    with pytest.raises(InputError, match="64 MB"):
        parse_roster(xlsx([*ROWS, *[["x" * 32_000] * 100] * 22]), "f")


def test_a_workbook_that_was_cut_short_is_refused(xlsx):
    with pytest.raises(InputError, match="damaged"):
        parse_roster(xlsx(ROWS)[:-100], "f")


def test_a_workbook_that_understates_its_rows_loses_none(xlsx, rewritten):
    assert len(parse_roster(rewritten(xlsx(ROWS), 'ref="A1:B2"', 'ref="A1:A1"'), "f")) == 1


def test_the_table_is_found_behind_a_sheet_of_notes(xlsx):
    book = xlsx(ROWS, lambda book: book.create_sheet("Notes", 0).append(["Read me"]))
    assert parse_roster(book, "f")[0].name == "Ann"


def test_two_sheets_of_students_are_refused_unless_one_is_hidden(xlsx):
    def copy(state):
        return lambda book: setattr(book.copy_worksheet(book.active), "sheet_state", state)

    assert len(parse_roster(xlsx(ROWS, copy("hidden")), "f")) == 1
    with pytest.raises(InputError, match="'Sheet' and 'Sheet Copy'"):
        parse_roster(xlsx(ROWS, copy("visible")), "f")


def test_a_workbook_of_roster_and_answers_gives_its_answers(xlsx):
    def add(book):
        sheet = book.create_sheet("Answers")
        sheet.append(["student", "1a"])
        sheet.append(["S1", 5])

    assert parse_responses(xlsx(ROWS, add), "f", ["1a"])[0].answers == {"1a": "5"}


def test_written_text_stays_text_and_reads_back_as_it_was():
    cells = ("=1+1", "+3", "-5 kW", "@x", "-2.5", "Zoë")
    data = csv_bytes([list("abcdef"), cells])
    assert list(csv.reader(data.decode("utf-8-sig").splitlines()))[1] == [
        *("'=1+1", "'+3", "'-5 kW", "'@x", "-2.5", "Zoë")
    ]
    assert find_sheet(data, "f", lambda found: "a" in found, "").rows[0].cells == cells


@given(st.text(' ,;\t"\r\n=#1a.é\ufeff', max_size=30), st.sampled_from(["1a", "part,answer"]))
def test_no_text_makes_a_reader_crash(text, columns):
    data = f"student,{columns}{text}".encode()
    with contextlib.suppress(InputError):
        assert all(student.id for student in parse_roster(data, "f"))
    with contextlib.suppress(InputError):
        assert all(row.where.line > 1 for row in parse_responses(data, "f", ["1a"]))
