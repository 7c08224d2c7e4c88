import datetime
import io
import zipfile

import pytest

from generator.errors import InputError
from problemsmith.classfiles.responses import parse_responses

HEAD = "student,1a,1b,1c,1d\n"
HEADINGS = HEAD.strip().split(",")
RIGHT = "8.247,1500,82,12.5"


@pytest.mark.parametrize(
    "sheet",
    [
        f"{HEAD}S3,{RIGHT}",
        "Mid-term answers\n\n1D;1C;Student ID;1B;1A\n12,5;82%;s3;1500;8,247\n;;;;",
        f"ID,Q1(a),Question 1 b,1.c,1d (m),1a marks\nS3,{RIGHT},0",
        "ID,1a [kW],1b,1b unit,1c,1d\nS3,8.247,1.5,kW,82,12.5",
        "Answer,Part,Student\n12.5,1d,S3\n8.247,1A,S3\n1500,Q1b,S3\n82,1(c),S3",
        "id,question,part,response,unit\nS3,1,a,8247,W\nS3,1,b,1500,\nS3,1,c,82,%\nS3,1,d,12.5,m",
    ],
)
def test_every_layout_earns_full_marks(graded, sheet):
    outcome = graded(sheet)
    assert outcome.totals == [None, None, 4]
    assert {notice.kind for notice in outcome.notices} == {"absent"}


def test_google_forms_quiz_is_read_from_its_zip_file(graded):
    asked = [f"1{letter}. Find it{after}" for letter in "abcd" for after in ("", " [Score]")]
    text = f"Timestamp,Username,Total score,{','.join(asked)}\n"
    text += "2026/03/12 9:15:00 AM GMT,Ann@example.edu,0.00 / 4,8.247,0,1500,0,82,0,12.5,0"
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("Mid-term.csv", text)
    assert graded(buffer.getvalue()).totals == [None, 4, None]


def test_the_row_number_of_microsoft_forms_is_not_a_student_id(xlsx):
    when = datetime.datetime(2026, 3, 12, 9)
    own = ["ID", "Start time", "Completion time", "Email", "Name"]
    asked = ["What is your student number?", "1a) Power", "Points - 1a) Power"]
    rows = [own + asked, [1, when, when, "anonymous", None, "2", "8.2 kW", 0]]
    [row] = parse_responses(xlsx(rows), "f", ["1a"])
    assert (row.person.ids, row.answers) == (("2", ""), {"1a": "8.2 kW"})


def test_a_question_with_one_part_needs_no_letter():
    [row] = parse_responses(b"id,1a,1b,2. A pump runs\nS1,5,6,7", "f", ["1a", "1b", "2a"])
    assert row.answers == {"1a": "5", "1b": "6", "2a": "7"}


def test_an_answer_to_a_part_that_is_not_on_the_paper_is_listed(graded):
    assert graded(f"student,1a,1b,1c,1d,1e\nS3,{RIGHT},7").notes("no such part")


@pytest.mark.parametrize(
    ("sheet", "line", "cause"),
    [
        ("student,1a,1b,1c\nS3,1,2,3", 1, "no column for 1d"),
        ("student,1a,1b,1c,1d [Score]\nS3,1,2,3,4", 1, "no column for 1d"),
        ("student,1a,1b,1c,1d,Q1a\nS3,1,2,3,4,5", 1, "each name part 1a"),
        (f"{HEAD}00123,{RIGHT}\nS3,8,247,1500,82,", 3, "6 cells"),
        ("student,part,answer\nS3,1a,1\n,1b,2", 3, "no student"),
        (HEAD, 1, "no rows below"),
        ("student,part,answer\nS3,power,1", 2, "names no part"),
    ],
)
def test_a_fault_names_its_row_and_cause(graded, sheet, line, cause):
    with pytest.raises(InputError, match=cause) as fault:
        graded(sheet)
    assert fault.value.where.line == line


@pytest.mark.parametrize(
    ("decimal", "sheet"),
    [
        (".", f'{HEAD}S3,8.247,"1,500",82,12.5'),
        (".", f'{HEAD}S3,8.247,"1,500",82,"12,5"'),
        (",", f"{HEAD}S3,{RIGHT}"),
        (",", "student;1a;1b;1c;1d\nS3;8,247;1.500;82;12,5"),
        (".", "student;1a;1b;1c;1d\nS3;8.247;1,500;82;12.5"),
        (".", "student;1a;1b;1c;1d\nS3;8,247 kW;1,500 kW;82;12,5 m"),
        (".", "student;1a;1b;1c;1d\nS3;8,247;1,500 W;82,0;12.5 m"),
        (".", "student\t1a\t1b\t1c\t1d\nS3\t8,247\t1500,0\t0,82\t12,5"),
    ],
)
def test_the_sheets_other_numbers_settle_its_decimal_mark(graded, decimal, sheet):
    assert graded(sheet, decimal).totals[2] == 4


@pytest.mark.parametrize("rest", ["1,500;82;", "1,500;82,0;12.5", "1.500;82;12,5"])
def test_a_number_that_the_sheet_cannot_settle_waits_for_the_instructor(graded, rest):
    outcome = graded(f"student;1a;1b;1c;1d\nS3;;{rest}")
    assert outcome.pending[2] == ["1b"]
    assert outcome.notes("in doubt")[0].startswith(f"f:2: in this file {rest[:5]} could be 1500 or")


def test_the_key_never_settles_a_decimal_mark(graded):
    assert graded("student;1a;1b;1c;1d\nS3;;1,500;;12,5").totals[2] == 1


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize(
    "cells",
    [
        [8.247, 1500, 82, 12.5],
        [(8.247, "0"), (1500, "#,##0"), (0.82, "0%"), (12.5, "0.00E+00")],
        [(8247, '0 "W"'), "1.5 kW", (82, '0"%"'), 12.5 + 1e-15],
    ],
)
def test_a_workbooks_numbers_are_read_by_value_under_either_decimal_mark(
    graded, xlsx, decimal, cells
):
    assert graded(xlsx([HEADINGS, ["S3", *cells]]), decimal).totals[2] == 4


@pytest.mark.parametrize(
    ("label", "cell", "cause"),
    [
        ("1d", datetime.date(2026, 5, 12), "date"),
        ("1d", datetime.time(12, 5), "time"),
        ("1d", "=25/2", "without its result"),
        ("1d", "#NAME?", "error"),
        ("1d", (0.125, "0.0%"), "percentage"),
        ("1c", (82, "0%"), "percentage"),
        ("1a", (8247, "#,##0"), "thousands"),
    ],
)
def test_a_damaged_cell_of_a_workbook_waits_for_the_instructor(graded, xlsx, label, cell, cause):
    outcome = graded(
        xlsx([HEADINGS, ["S3", *(cell if h == label else None for h in HEADINGS[1:])]])
    )
    [note] = outcome.notes("in doubt")
    assert outcome.pending[2] == [label]
    assert note.startswith("f:2: ")
    assert cause in note


@pytest.mark.parametrize("text", ["12/05/2026", "2026-05-12", "12-May", "12. Mai", "1250%"])
def test_a_damaged_cell_of_a_csv_file_waits_for_the_instructor(graded, text):
    outcome = graded(f"{HEAD}S3,,,,{text}")
    assert outcome.pending[2] == ["1d"]
    assert outcome.notes("in doubt")


@pytest.mark.parametrize(("text", "total"), [("25/2", 1), ("=25/2", 1), ("50%", 0), ("1250", 0)])
def test_arithmetic_and_wrong_answers_are_not_taken_for_damage(graded, text, total):
    outcome = graded(f"{HEAD}S3,,,,{text}")
    assert (outcome.totals[2], outcome.pending[2]) == (total, [])


@pytest.mark.parametrize(
    ("saved", "total", "pending"),
    [
        ("><f>25/2</f><v>12.5</v>", 2, []),
        (' t="str"><f>""</f><v></v>', 1, []),
        ("><f>Z9</f><v>0</v>", 1, ["1d"]),
        (' t="e"><f>1/0</f><v>#DIV/0!</v>', 1, ["1d"]),
    ],
)
def test_a_formula_is_marked_by_its_saved_result(graded, xlsx, rewritten, saved, total, pending):
    book = xlsx([HEADINGS, ["S3", 8.247, None, None, 99]])
    outcome = graded(rewritten(book, ' t="n"><v>99</v>', saved))
    assert (outcome.totals[2], outcome.pending[2]) == (total, pending)


@pytest.mark.parametrize(("cell", "total", "pending"), [("12.50", 1, []), (12.50, 0, ["1d"])])
def test_a_zero_that_a_workbook_dropped_is_not_held_against_the_student(
    graded, xlsx, cell, total, pending
):
    outcome = graded(xlsx([HEADINGS, ["S3", None, None, None, cell]]), extra=", sigfigs: 4")
    assert (outcome.totals[2], outcome.pending[2]) == (total, pending)


@pytest.mark.parametrize("heading", ["1a (W)", "1a [W]", "1a Find the power in watts."])
def test_a_bare_number_under_another_unit_than_the_papers_is_held(graded, heading):
    outcome = graded(
        f"student,{heading},1b (W),1c,1d\nS3,8247,1500,82,12.5\n00123,8247 W,1500,82,12.5\n"
    )
    assert outcome.totals == [4, None, 3]
    assert "the box on the paper says kW" in outcome.notes("in doubt")[0]
