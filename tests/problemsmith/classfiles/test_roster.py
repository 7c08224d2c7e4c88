import codecs

import pytest

from generator.errors import InputError
from problemsmith.classfiles.roster import parse_roster, read_roster
from problemsmith.records.student import Student

CLEAN = "student,name\n007,Zoë Müller\nS2,Ann Lee\n"
STUDENTS = [Student("007", "Zoë Müller"), Student("S2", "Ann Lee")]


def roster(text):
    return parse_roster(text.encode(), "r.csv")


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r").encode(),
    ],
)
def test_encodings_and_line_ends_make_no_difference(data, tmp_path):
    (tmp_path / "r.xls").write_bytes(data)
    assert read_roster(tmp_path / "r.xls") == STUDENTS


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + CLEAN.replace(",", ";"),
        'The "A stream\nName:,Dr Who\n\n' + CLEAN + ",\n\n",
        "NAME , Student No.\nZoë  Müller , 007\n\nAnn Lee,S2",
        "Surname,Given name,ID\nMüller,Zoë,007\nLee,Ann,S2",
        "Matrikelnummer;Name;Vorname\n007;Müller;Zoë\nS2;Lee;Ann",
        "ID,Student\n007,Zoë Müller\nS2,Ann Lee",
        'student,name\n="007","Zoë Müller" \nstudent,name\nS2,Ann Lee,',
        "student,name\n'007,Zoe\u0308 Müller\nS2\u200b,Ann\u00a0Lee",
        f"```csv\n{CLEAN}```\n",
    ],
)
def test_layout_makes_no_difference(text):
    assert roster(text) == STUDENTS


def test_a_workbook_keeps_the_zeros_that_it_shows(xlsx):
    rows = [["Class list"], [], ["ID", "Name"], [(7, "000"), "Zoë Müller"], ["S2", "Ann Lee"]]
    assert parse_roster(xlsx(rows), "r.xlsx") == STUDENTS


def test_a_long_id_in_a_workbook_is_whole_however_it_is_shown(xlsx):
    rows = [["ID", "Name"], [(123456789012.0, "0.00E+00"), "Ann"]]
    assert parse_roster(xlsx(rows), "r.xlsx")[0].id == "123456789012"


def test_seat_and_email_are_kept():
    assert roster("Seat,E-mail,Student ID,Name\nB12,a@example.edu,1,Ann") == [
        Student("1", "Ann", "a@example.edu", "B12")
    ]


def test_a_surname_is_not_taken_for_a_footer():
    assert roster("Last name,First name,ID\nCount,Al,1") == [Student("1", "Al Count")]


def test_names_alone_serve_as_ids():
    assert [s.id for s in roster("Name\nAnn Lee\nBo Chen")] == ["Ann Lee", "Bo Chen"]


def test_canvas_export_loses_its_rows_that_are_not_students():
    assert roster(
        "Student,ID,SIS User ID,SIS Login ID,Section,Code (5)\n"
        ",,,,,Manual Posting\n"
        "    Points Possible,,,,,10.00\n"
        '"Lee, Ann",41,9001,alee,A,7\n'
        '"Student, Test",42,,4f9c0a,A,\n'
    ) == [Student("9001", "Ann Lee", aliases=("alee", "41"))]


def test_moodle_export_uses_the_email_where_there_is_no_id_number():
    students = roster(
        '"First name","Last name","ID number",Institution,"Email address"\n'
        "Ann,Lee,9001,,a@example.edu\nBo,Chen,,,b@example.edu\n"
    )
    assert [(s.id, s.name) for s in students] == [("9001", "Ann Lee"), ("b@example.edu", "Bo Chen")]


def test_blackboard_export_loses_the_preview_user():
    assert roster(
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"\n'
        '"Lee"\t"Ann"\t"alee"\t"9001"\t"Yes"\n"Who"\t"Dr"\t"who_previewuser"\t""\t"Yes"\n'
    ) == [Student("9001", "Ann Lee", aliases=("alee",))]


def test_brightspace_export_loses_its_hash_signs():
    assert roster(
        "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#009,#alee,Lee,Ann,#"
    ) == [Student("009", "Ann Lee", aliases=("alee",))]


@pytest.mark.parametrize(
    ("rows", "line", "cause"),
    [
        ("1.23E+08,Ann", 2, "rounded the id"),
        ("S1,Ann\ns1,Bo", 3, "also on line 2"),
        ("S1,Ann\n,Bo", 3, "no student id"),
        ("S1,Lee, Ann", 2, "3 cells"),
        ('S1,"Ann\nS2,Bo', 2, "cannot be read"),
        ('S1,"Ann\nS2,Bo"', 2, "runs on into the next row"),
        ("S1,Ann\nTotal,1", 3, "not a student"),
        ("S1,\x1b[32mAnn", 2, "control character"),
        ("", None, "0 students"),
    ],
)
def test_a_fault_names_its_row_and_cause(rows, line, cause):
    with pytest.raises(InputError, match=cause) as fault:
        roster(f"student,name\n{rows}")
    assert fault.value.where.line == line
