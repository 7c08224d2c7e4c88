import pytest

from generator.errors import InputError
from problemsmith.gradebooks.filling import Total, fill
from problemsmith.records.student import Student

ZOE = Student("007", "Zoë Müller", "zoe@example.edu")
ANN = Student("9002", "Ann Lee", "ann@example.edu")
TOTALS = [Total(ZOE, 7.5), Total(ANN, None)]

# In each, ZOE stands where her mark goes. Ann was absent, and has a mark already.
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1),Mid-term (2),Final Score\n"
    ",,,,,,Manual Posting,\n"
    "    Points Possible,,,,,5.00,10.00,(read only)\n"
    '"Müller, Zoë",41,007,zoe,"A ""x""\nB",4.50,ZOE,90.00\n'
    '"Lee, Ann",42,9002,ann,A,EX,6.00,60.00\n'
    '"Student, Test",43,,4f9c,A,,,\n'
)
MOODLE = (
    '"First name","Last name","ID number","Email address","Assignment: Mid-term (Real)",'
    '"Assignment: Mid-term (Percentage)","Course total (Real)","Last downloaded from this course"\n'
    "Zoë,Müller,,zoe@example.edu,ZOE,-,-,1773300000\n"
    'Ann,Lee,,ann@example.edu,6.00,"60.00 %",6.00,1773300000\n'
)
BLACKBOARD = (
    '\ufeff"Last Name"\t"First Name"\t"Username"\t"Student ID"\t'
    '"Total [Total Pts: up to 10 Score] |7"\t"Mid-term [Total Pts: 10 Score] |8"\r\n'
    '"Müller"\t"Zoë"\t"zoe"\t"007"\t""\t"ZOE"\r\n'
    '"Lee"\t"Ann"\t"ann"\t"9002"\t"6.00"\t"6.00"\r\n'
)
BRIGHTSPACE = (
    "\ufeffOrgDefinedId,Username,Mid-term Points Grade <Numeric MaxPoints:10 Weight:20>,"
    "Mid-term Scheme Symbol,End-of-Line Indicator\r\n#007,#zoe,ZOE,,#\r\n#9002,#ann,6,C,#"
)


def filled(text, column="Mid-term", totals=TOTALS, out_of=10, **options):
    return fill(text.replace("ZOE", "").encode(), "g.csv", column, totals, out_of, **options)


def kinds(result):
    return [(notice.kind, notice.student) for notice in result.notices]


@pytest.mark.parametrize(
    ("system", "text", "encoding"),
    [
        ("Canvas", CANVAS, "utf-8"),
        ("Blackboard", BLACKBOARD, "utf-16-le"),
        ("Blackboard", BLACKBOARD, "utf-16-be"),
        ("Brightspace", BRIGHTSPACE, "utf-8"),
        ("", "Marks\n\nid|name|Mid-term\n\n7|Zoe\u0308 Muller|ZOE\n9002|Ann Lee|6\n", "utf-8"),
    ],
)
def test_the_mark_goes_in_and_no_other_byte_changes(system, text, encoding):
    result = fill(text.replace("ZOE", "").encode(encoding), "g", "mid-term", TOTALS, 10)
    assert result.data == text.replace("ZOE", "7.5").encode(encoding)
    assert (result.system, result.written, kinds(result)) == (system, 1, [("absent", "9002")])


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("id;Quiz;Mid-term\n007;4,50;", "id;Quiz;Mid-term\n007;4,50;7,5"),
        ('id,Quiz,Mid-term\n007,"4,50",', 'id,Quiz,Mid-term\n007,"4,50","7,5"'),
        ("id;Quiz;Mid-term\n007;4.50;", "id;Quiz;Mid-term\n007;4.50;7.5"),
        ("id,Quiz,Mid-term\n007\r\n", "id,Quiz,Mid-term\n007,,7.5\r\n"),
        ("id,Mid-term\n007,7.50", "id,Mid-term\n007,7.50"),
    ],
)
def test_the_mark_is_written_in_the_files_own_style(before, after):
    assert filled(before).data == after.encode()


@pytest.mark.parametrize(("marks", "text"), [(0, "0"), (10, "10"), (10 / 3, "3.33333")])
def test_zero_and_whole_marks_are_written_too(marks, text):
    result = filled(MOODLE, totals=[Total(ZOE, marks)])
    assert result.data == MOODLE.partition("Ann,")[0].replace("ZOE", text).encode()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (MOODLE, "utf-8"),
        (MOODLE.replace("\n", "\r"), "cp1252"),
        (MOODLE.replace(",", ":"), "utf-8"),
        (MOODLE.replace("60.00 %", "two\nlines") + "Cy,Diaz,,cy@example.edu,-,-,-,1", "utf-8"),
    ],
)
def test_moodle_is_given_only_the_rows_that_get_a_mark(text, encoding):
    result = fill(text.replace("ZOE", "-").encode(encoding), "g", "Mid-term", TOTALS, 10)
    assert result.data == text.partition("Ann")[0].replace("ZOE", "7.5").encode(encoding)
    assert "'Map from' to 'Email address'" in result.steps[2]


@pytest.mark.parametrize(
    ("heading", "column"),
    [
        ("External tool: Homework (Real)", "Homework"),
        ("Lab: pumps & valves (Real)", "Lab: pumps & valves"),
        ("Lab: pumps &amp; valves (Real)", "Lab: pumps & valves"),
        ("Quiz: Week 1: pumps (Real)", "Week 1: pumps"),
        ("QUIZ: TEST （REAL）", "Test"),
        ("Quiz: Running total (Real)", "Running total"),
        ("Devoir\u00a0: Pompes (Brut)", "Pompes"),
    ],
)
def test_a_moodle_item_is_found_by_the_name_that_its_teacher_gave_it(heading, column):
    text = MOODLE.replace("Assignment: Mid-term (Real)", heading)
    assert filled(text, column).column.heading == heading


def test_a_moodle_export_is_known_in_another_language():
    text = (
        'Imię,Nazwisko,E-mail,"Zadanie: Pompy (Punkty)","Ostatnio pobrane"\n'
        "Zoë,Müller,zoe@example.edu,ZOE,1773300000\nAnn,Lee,ann@example.edu,-,1773300000\n"
    )
    assert filled(text, "Pompy").data == text.partition("Ann")[0].replace("ZOE", "7.5").encode()


def test_a_total_with_an_unreadable_answer_is_written_only_on_request_and_is_always_listed():
    totals = [Total(ZOE, 7.5, ("1b",)), Total(ANN, 6)]
    kept, written = (filled(CANVAS, totals=totals, provisional=p) for p in (False, True))
    assert (kept.data, kinds(kept)) == (CANVAS.replace("ZOE", "").encode(), [("pending", "007")])
    assert written.data == CANVAS.replace("ZOE", "7.5").encode()
    assert kinds(written) == [("provisional", "007")]


def test_a_replaced_mark_is_listed_and_an_excused_student_stays_excused():
    result = filled(CANVAS, "Quiz", [Total(ZOE, 3), Total(ANN, 2)], out_of=5)
    assert result.data == CANVAS.replace("4.50,ZOE", "3,").encode()
    assert kinds(result) == [("replaced", "007"), ("excused", "9002")]


@pytest.mark.parametrize("text", [CANVAS, BLACKBOARD, BRIGHTSPACE])
def test_a_column_with_another_maximum_needs_the_instructors_word(text):
    with pytest.raises(InputError, match="out of 10, but the exam is out of 25"):
        filled(text, out_of=25)
    assert filled(text, out_of=25, scale_to=10).data == text.replace("ZOE", "3").encode()


def test_students_on_one_side_only_are_listed():
    result = filled(CANVAS, totals=[Total(ZOE, 1), Total(Student("9003", "Bo Chen"), 2)])
    assert kinds(result) == [("no paper", "9002"), ("not in gradebook", "9003")]


def test_an_id_of_the_lmss_own_that_equals_another_students_id_gets_no_mark():
    bo = Student("42", "Bo Chen")
    result = filled(CANVAS, totals=[Total(ZOE, 7.5), Total(bo, 2)])
    assert result.data == CANVAS.replace("ZOE", "7.5").encode()
    assert ("not in gradebook", "42") in kinds(result)


def test_namesakes_in_a_gradebook_without_ids_get_no_mark():
    text = "name,Mid-term\nZoë Müller,\nZoe Muller,\n"
    result = filled(text)
    assert result.data == text.encode()
    assert ("duplicate", "007") in kinds(result)


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        (CANVAS, "Midterm", "Did you mean 'Mid-term'"),
        (CANVAS, "SIS User ID", "no column"),
        (CANVAS, "Final Score", "worked out"),
        (CANVAS.replace("Quiz (1)", "Mid-term (1)"), "Mid-term", "several columns"),
        (MOODLE, "Course total", "worked out"),
        (MOODLE.replace("(Real)", "(Letter)"), "Mid-term", "does not hold points"),
        (BLACKBOARD, "Total", "worked out"),
        ("id,Mid-term\nX1,", "Mid-term", "no student in this gradebook"),
        (MOODLE.replace("Course total", "Exams total"), "Exams total", "worked out"),
        ("PK\x03\x04", "Mid-term", "damaged"),
    ],
)
def test_a_wrong_column_or_file_is_refused(text, column, cause):
    with pytest.raises(InputError, match=cause):
        filled(text, column)
