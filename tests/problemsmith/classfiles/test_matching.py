import pytest

from problemsmith.marks.matching import Repeats
from problemsmith.records.student import Student

PARTS = "1a,1b,1c,1d\n"
RIGHT = "8.247,1500,82,12.5"


@pytest.mark.parametrize(
    ("heading", "who", "place"),
    [
        ("student", "123", 0),
        ("student", "123.0", 0),
        ("student", "1.23456789E+08", 1),
        ("student", '"123,456,789"', 1),
        ("Username", "ZM1", 0),
        ("Username", "bo", 2),
        ("Email Address", "zm1@example.edu", 0),
        ("Your name", '"MULLER, Zoe"', 0),
        ("First name,Last name", "Bo,Chen", 2),
        ("student", "Ann Lee", 1),
    ],
)
def test_a_student_is_known_by_any_id_or_by_name(graded, heading, who, place):
    outcome = graded(f"{heading},{PARTS}{who},{RIGHT}")
    assert outcome.totals == [4 if at == place else None for at in range(3)]
    assert {notice.kind for notice in outcome.notices} == {"absent"}


def test_a_rounded_id_needs_the_name_beside_it(graded):
    assert graded(f"id,name,{PARTS}1.23E+08,Ann Lee,{RIGHT}").totals == [None, 4, None]
    outcome = graded(f"id,{PARTS}1.23E+08,{RIGHT}")
    assert outcome.totals == [None] * 3
    assert "f:2: a spreadsheet has rounded the id" in outcome.notes("unknown student")[0]


@pytest.mark.parametrize(
    ("who", "note"),
    [
        ("S3,,Ann Lee", "'S3' is S3 and 'Ann Lee' is 123456789"),
        ("S3,ann@example.edu,", "'ann@example.edu' is 123456789"),
        ("S9,,Ann Lee", "The name is that of 123456789"),
        ("123456780,,", "Did you mean '123456789'?"),
        (",,", "no id or name"),
    ],
)
def test_a_row_of_doubtful_owner_is_listed_and_marked_for_nobody(graded, who, note):
    outcome = graded(f"id,email,name,{PARTS}00123,zoe@example.edu,,{RIGHT}\n{who},{RIGHT}")
    [found] = outcome.notes("unknown student")
    assert outcome.totals == [4, None, None]
    assert found.startswith("f:3: ")
    assert note in found


def test_a_mistyped_id_is_made_good_by_the_email_and_listed(graded):
    outcome = graded(f"id,email,{PARTS}00123,,{RIGHT}\nS33,bo@example.edu,{RIGHT}")
    assert outcome.totals == [4, None, 4]
    assert "'S33' is not on the roster" in outcome.notes("check identity")[0]


def test_a_strangers_name_beside_a_known_id_is_listed(graded):
    assert "'Cy Diaz'" in graded(f"id,name,{PARTS}S3,Cy Diaz,{RIGHT}").notes("check identity")[0]


def test_namesakes_are_never_guessed_between(graded):
    twins = [Student("1", "Li Wei"), Student("2", "Wei Li")]
    outcome = graded(f"name,{PARTS}Li Wei,{RIGHT}", students=twins)
    assert outcome.totals == [None, None]
    assert "could be 1 or 2" in outcome.notes("unknown student")[0]


@pytest.mark.parametrize(
    ("rows", "totals"),
    [(["7,"], [None, None]), (["7,Ann"], [4, None]), (["007,", "7,"], [4, 4])],
)
def test_ids_that_differ_only_in_zeros_need_a_name_or_a_sheet_that_keeps_zeros(
    graded, rows, totals
):
    sheet = f"id,name,{PARTS}" + "\n".join(f"{row},{RIGHT}" for row in rows)
    assert graded(sheet, students=[Student("007", "Ann"), Student("7", "Bo")]).totals == totals


TWICE = f"id,{PARTS}S3,8.247,1500,50,\nS3,8.247,1500,82,12.5\nS3,,,,"


def test_repeated_rows_that_agree_are_marked_once_and_listed(graded):
    outcome = graded(f"id,{PARTS}S3,{RIGHT}\nS3,{RIGHT}")
    assert outcome.totals[2] == 4
    assert outcome.notes("duplicate") == ["f: this student is on lines 2 and 3. They agree."]


@pytest.mark.parametrize("sheet", [TWICE, "id,part,answer\nS3,1c,50\nS3,1c,82\nS3,1a,1"])
def test_a_part_on_which_repeated_rows_disagree_waits_for_the_instructor(graded, sheet):
    outcome = graded(sheet)
    assert outcome.pending[2] == ["1c"]
    assert "lines 2 and 3 disagree" in outcome.notes("in doubt")[0]


@pytest.mark.parametrize(("repeats", "total"), [(Repeats.FIRST, 2), (Repeats.LAST, 4)])
def test_the_instructor_may_say_which_submission_counts(graded, repeats, total):
    outcome = graded(TWICE, repeats=repeats)
    assert (outcome.totals[2], outcome.pending[2]) == (total, [])
    assert outcome.notes("duplicate")
