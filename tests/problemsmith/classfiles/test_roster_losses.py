import io

import openpyxl
import pytest

from generator.errors import InputError
from problemsmith.classfiles.roster import examine_roster
from problemsmith.cli.classfiles import reported_roster
from problemsmith.records.student import Student


def read(text, chosen=""):
    return examine_roster(text.encode(), "r.csv", chosen)


def ids(text, chosen=""):
    return [each.id for each in read(text, chosen).students]


def warnings(text, chosen=""):
    return " ".join(read(text, chosen).reading.warnings)


BLOCKS = "7301,Maria Lopez,7304,Ann Lee\n7302,David Smith,7305,Bo Chen\n7303,Laura Brown,,"


@pytest.mark.parametrize(
    "text",
    [
        BLOCKS,
        f"Roll,Name,Roll,Name\n{BLOCKS}",
        f"Rhif,Enw,Rhif,Enw\n{BLOCKS}",
        f"Roll,Name,Roll.1,Name.1\n{BLOCKS}",
        f"Roll,Name,,\n{BLOCKS}",
        "7301,Lopez,Maria,,7304,Lee,Ann\n7302,Smith,David,,,,\n7303,Brown,Laura,,,,",
        "Maria Lopez,m@a.edu,Ann Lee,a@a.edu\nDavid Smith,d@a.edu,Bo Chen,b@a.edu",
        "Name,Name\nMaria Lopez,Ann Lee\nDavid Smith,",
    ],
)
def test_blocks_side_by_side_are_refused(text):
    with pytest.raises(InputError, match=r"side by side|appears twice"):
        read(text)


def test_a_chosen_block_takes_no_ids_from_the_other_and_warns_of_it():
    text = f"Student ID,Name,Student ID,Name\n{BLOCKS}"
    assert read(text, "id=1,name=2").students[0] == Student("7301", "Maria Lopez")
    assert "column 3 and column 4 get no papers" in warnings(text, "id=1,name=2")


@pytest.mark.parametrize("top", ["ID,Name,Tutor ID,Tutor name", "ID,Name,Partner,Partner"])
def test_columns_about_someone_else_are_no_second_block(top):
    assert ids(f"{top}\n{BLOCKS}") == ["7301", "7302", "7303"]


@pytest.mark.parametrize(
    "text",
    [
        "ann@a.edu,bob@a.edu\ncyd@a.edu,dee@a.edu",
        "ann@a.edu;bob@b.edu\ncyd@a.edu;",
        "student1@a.edu,student2@a.edu\nstudent3@a.edu,",
        "Email\nann@a.edu bob@a.edu\ncyd@a.edu",
        'Ann Lee <ann@a.edu>; "Chen, Bo" <bo@a.edu>',
    ],
)
def test_several_students_addresses_on_a_line_are_refused(text):
    with pytest.raises(InputError, match="several addresses"):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "ann.lee@a.edu,alee@b.org\nbo.chen@a.edu,chen7@b.org",
        "Ann Lee,ann.lee@a.edu,x1@b.org\nBo Chen,bo.chen@a.edu,y2@b.org",
        "Email,Email 2\nann.lee@a.edu,x1@b.org\nbo.chen@a.edu,y2@b.org",
    ],
)
def test_two_addresses_of_one_person_are_read(text):
    assert ids(text) == ["ann.lee@a.edu", "bo.chen@a.edu"]


@pytest.mark.parametrize(
    "text",
    [
        "7300,Xolani Qwabe\nStudent ID,Name\n7301,Ann Lee",
        "7300,Ann Lee\n7301,Bo Chen\nStudent ID,Name",
        "Mark Price,7300\nName,Student ID\nPaul Smith,7301",
        "Ann Lee\nName\nPaul Smith",
        "Bxolani Qwabe\nName\nPaul Smith",
        "Ann,Lee\nFirst name,Last name\nPaul,Smith",
        "Roll,Name\n7300,Ann Lee\nName,Student ID\nPaul Smith,7301",
    ],
)
def test_students_above_the_headings_are_refused(text):
    with pytest.raises(InputError, match="above the headings"):
        read(text)


def test_a_chosen_address_takes_no_other_as_an_alias_and_warns_of_it():
    text = "Email,Email 2\nann@a.edu,bob@a.edu\ncyd@a.edu,dee@a.edu"
    assert read(text, "email=1").students[0] == Student("ann@a.edu", "", "ann@a.edu")
    assert "column 2 get no papers" in warnings(text, "email=1")


def test_headings_sorted_far_down_are_no_student():
    rows = "".join(f"{7300 + n},Ann Lee\n" for n in range(60))
    with pytest.raises(InputError, match="csv:61: this row looks like the headings"):
        read(f"{rows}Student ID,Name")


@pytest.mark.parametrize("title", ["ME201,Pumps", "Teacher,Jane Smith", "Year:,2026", "2026"])
def test_a_title_is_no_student(title):
    assert ids(f"{title}\nID,Name\n7301,Ann Lee\n7302,Bo Chen") == ["7301", "7302"]


def test_a_possible_student_left_out_as_a_title_is_warned_of():
    assert "Line 1 ('Zed Young')" in warnings("Zed Young\nName,ID\nAnn Lee,7301")
    assert "Line 1 ('7300')" in warnings("7300,Zed Young\nID,Name\n7301,Ann Lee", "headings=2")


def two_sheets(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "A"
    for row in [["Student ID", "Name"], [7301, "Ann Lee"], [7302, "Bo Chen"]]:
        book.active.append(row)
    other = book.create_sheet("B")
    for row in rows:
        other.append(row)
    book.save(data)
    return examine_roster(data.getvalue(), "r.xlsx").reading


def test_a_sheet_that_continues_the_list_is_refused():
    with pytest.raises(InputError, match="'B' seems to continue the list on 'A'"):
        two_sheets([[7303, "Maria Lopez"]])


@pytest.mark.parametrize(
    ("rows", "count"), [([["Maria Lopez"]], 1), ([["Weights", 0.5]], 0), ([[7301, "Ann Lee"]], 0)]
)
def test_another_sheet_is_listed_and_warned_of_if_it_holds_other_people(rows, count):
    reading = two_sheets(rows)
    assert reading.notes[0] == "The sheet 'A' is used. Sheets left out: 'B'."
    assert len(reading.warnings) == count


@pytest.mark.parametrize(
    ("top", "cells"),
    [
        ("Hora de inicio,Correo electrónico", "3/3/26 9:00,anonymous"),
        ("Correo electrónico", "anónimo"),
        ("Start time,Completion time,Email", "3/3/26 9:00,3/3/26 9:05,anonymous"),
    ],
)
def test_a_forms_ids_are_those_typed_and_the_reading_says_so(top, cells):
    text = f"ID,{top},Name,Your roll\n1,{cells},Ann Lee,B7301\n3,{cells},Bo Chen,B7302"
    assert ids(text) == ["B7301", "B7302"]
    assert read(text).reading.used == {"Id": "'Your roll'", "Name": "'Name'"}


@pytest.mark.parametrize("note", ["Tuesday Lab", "Class Average", "Week 3", "\nNachzügler"])
def test_a_note_among_names_is_warned_of(note):
    found = read(f"Name\nMark Price\nAnn Lee\n{note}\nBo Chen").reading.warnings
    assert [f"('{note.strip()}') gets a paper" in each for each in found] == [True]


def test_names_under_a_title_are_read():
    assert ids("Thermodynamics Section C\nAnn Lee\nBo Chen") == ["Ann Lee", "Bo Chen"]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("25032001", "4112002", "Ann Lee"),
        ("03252001", "11042002", "Ann Lee"),
        ("21012001", "21012002", "21012001"),
    ],
)
def test_dates_that_end_in_the_year_are_not_ids(first, second, expected):
    assert ids(f"Ann Lee,{first}\nBo Chen,{second}")[0] == expected


@pytest.mark.parametrize(
    "text",
    ["Họ và tên đệm,Tên\nPhạm Minh,Đức", "Họ,Tên đệm,Tên\nPhạm,Minh,Đức"],
)
def test_a_vietnamese_name_keeps_its_order(text):
    assert read(text).students[0].name == "Phạm Minh Đức"


def test_a_joined_name_as_the_id_is_warned_of_with_the_way_back():
    text = "Name,Surname\nAnn,Lee\nBo,Chen"
    assert ids(text) == ["Ann Lee", "Bo Chen"]
    assert '--columns "name=1"' in warnings(text)
    assert (ids(text, "name=1"), warnings(text, "name=1")) == (["Ann", "Bo"], "")


def test_a_wrong_encoding_is_mended_by_leaving_the_option_out():
    with pytest.raises(InputError, match="Leave out --encoding"):
        examine_roster(b"name\nJos\xe9", "r.csv", encoding="utf-8")


def test_the_advice_to_run_again_names_force_where_that_is_needed(tmp_path, capsys):
    (tmp_path / "r.csv").write_text("7301,Ann Lee")
    reported_roster(tmp_path / "r.csv", "", "", needs_force=True)
    assert "again with --force, and --columns" in capsys.readouterr().err
