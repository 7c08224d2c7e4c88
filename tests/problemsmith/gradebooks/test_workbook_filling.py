import io
import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

from generator.errors import InputError
from problemsmith.gradebooks.book import parse_gradebook
from problemsmith.gradebooks.filling import Total, fill
from problemsmith.records.student import Student
from tests.problemsmith.workbooks import ods, ods_row, ods_text

TOTALS = [Total(Student("S1", "Ann"), 7.5), Total(Student("S2", "Bo"), 4)]


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture
def workbook():
    """The marks are on its second sheet, with a formula whose result is saved, and a chart."""
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Marks")
    sheet.append(["student", "Quiz", "Test", "Sum"])
    sheet.append(["S1", 1, None, "=B2+C2"])
    sheet.append(["S2", 2, 9, "=B3+C3"])
    sheet["C3"].font = Font(bold=True)
    chart = BarChart()
    chart.add_data(Reference(sheet, 2, 2, 2, 3))
    sheet.add_chart(chart)
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in members(saved.getvalue()).items():
            for empty in (b"<v />", b"<v/>", b"<v></v>"):
                content = content.replace(b"</f>" + empty, b"</f><v>11</v>")
            archive.writestr(name, content)
    return buffer.getvalue()


def test_an_xlsx_gradebook_gets_its_marks_and_keeps_everything_else(workbook):
    data = fill(workbook, "g", "Test", TOTALS, 10, suffix=".xlsx").data
    sheet = openpyxl.load_workbook(io.BytesIO(data))["Marks"]
    assert list(sheet.values)[1:] == [("S1", 1, 7.5, "=B2+C2"), ("S2", 2, 4, "=B3+C3")]
    assert sheet["C3"].font.bold
    before, after = members(workbook), members(data)
    assert [name for name in before if before[name] != after[name]] == ["xl/worksheets/sheet2.xml"]


def test_a_formula_does_not_keep_the_result_from_before_the_marks(workbook):
    def result(data):
        return openpyxl.load_workbook(io.BytesIO(data), data_only=True)["Marks"]["D3"].value

    assert (result(workbook), result(fill(workbook, "g", "Test", TOTALS, 10).data)) == (11, None)


def test_a_formula_is_never_overwritten(workbook):
    with pytest.raises(InputError, match="g:2: the cell for this mark holds a formula"):
        fill(workbook, "g", "Sum", TOTALS, 10)


def test_the_new_files_name_decides_between_a_workbook_and_csv(workbook):
    data = fill(workbook, "g", "Test", TOTALS, 10, suffix=".csv").data
    assert data.splitlines()[1].startswith(b"S1,1,7.5,")
    with pytest.raises(InputError, match="XLSX workbook cannot be written as"):
        fill(workbook, "g", "Test", TOTALS, 10, suffix=".ods")


def test_an_ods_mark_goes_into_one_of_a_run_of_like_cells():
    run = ods_text("-").replace(">", ' table:number-columns-repeated="3">', 1)
    book = ods(
        ods_row(*map(ods_text, ["student", "Quiz", "Test", "Lab"])),
        ods_row("<table:table-cell/>", repeated=3),
        ods_row(ods_text("S1"), run),
        ods_row(ods_text("S2")),
    )
    rows = parse_gradebook(fill(book, "g", "Test", TOTALS, 10).data, "g").sheet.rows
    assert [row.cells for row in rows] == [("S1", "-", "7.5", "-"), ("S2", "", "4")]


def test_csv_has_a_formulas_saved_result_even_if_that_is_zero():
    zero = '<table:table-cell table:formula="of:=1-1" office:value-type="float" office:value="0"/>'
    book = ods(ods_row(*map(ods_text, ["student", "Quiz", "Test"])), ods_row(ods_text("S1"), zero))
    assert fill(book, "g", "Test", TOTALS, 10, suffix=".csv").data.splitlines()[1] == b"S1,0,7.5"


def test_a_formula_without_a_result_is_not_written_as_csv(workbook):
    filled = fill(workbook, "g", "Test", TOTALS, 10).data
    with pytest.raises(InputError, match="g:2: the formula in column 4") as refusal:
        fill(filled, "g", "Test", TOTALS, 10, suffix=".csv")
    assert "open and save it first" in refusal.value.mend
