import io

import pytest
from pypdf import PdfReader
from sqlalchemy import select

from problemsmith.web.store.tables import Submission


@pytest.fixture
def near_miss(course, solve):
    """An assignment on which s1 has (a) right, and (b) out by 2 % and then by far."""
    number, student = course.set(), course.student()
    area, time, _ = solve(student.read(f"/assignments/{number}"))
    for index, answer in [(0, area), (1, float(time) * 1.02), (1, "1")]:
        student.send(f"/assignments/{number}/1/{index}", answer=answer)
    return number, student


def regrade(course, number, **form):
    return course.teacher.send(f"/teach/assignments/{number}/regrade", item="1 tank:t", **form)


@pytest.mark.both_databases
def test_a_regrade_is_shown_first_then_reaches_every_attempt_and_can_be_undone(course, near_miss):
    number, student = near_miss
    assert "1 would gain" in regrade(course, number, how="change", tolerance="3%").text
    assert course.totals(number)["s1"] == "1"
    regrade(course, number, how="change", tolerance="3%", apply="yes")
    assert course.totals(number)["s1"] == "4"
    assert "4 of 5" in student.read("/assignments/")
    regrade(course, number, how="restore", apply="yes")
    assert course.totals(number)["s1"] == "1"


def test_a_wider_tolerance_does_not_cost_the_follow_through_that_rested_on_it(course, solve):
    number, student = course.set(), course.student()
    for index, key in enumerate(solve(student.read(f"/assignments/{number}"))[:2]):
        student.send(f"/assignments/{number}/1/{index}", answer=float(key) * 1.04)
    form = {"item": "1 tank:F", "how": "change", "tolerance": "5%", "apply": "yes"}
    course.teacher.send(f"/teach/assignments/{number}/regrade", **form)
    assert course.totals(number)["s1"] == "4"


def test_a_regrade_holds_for_answers_that_come_after_it(course, solve):
    number = course.set()
    regrade(course, number, how="change", tolerance="3%", marks="6", apply="yes")
    student = course.student()
    time = solve(student.read(f"/assignments/{number}"))[1]
    student.send(f"/assignments/{number}/1/1", answer=float(time) * 1.02)
    assert "Total 6 of 8" in student.read(f"/assignments/{number}")


@pytest.mark.both_databases
def test_a_manual_mark_stands_over_later_attempts_and_the_student_sees_why(course, near_miss):
    number, student = near_miss
    page = course.page_of(number)
    course.teacher.send(page, action="mark", part="1b", marks="2.5", reason="Sound <b>method")
    student.send(f"/assignments/{number}/1/1", answer="2")
    assert "Sound <b>method" in student.read(f"/assignments/{number}/1")
    assert course.totals(number)["s1"] == "3.5"
    assert (
        course.teacher.send(page, action="mark", part="1b", marks="4", reason="x").status_code
        == 422
    )
    course.teacher.send(page, action="restore", part="1b")
    assert course.totals(number)["s1"] == "1"


@pytest.mark.both_databases
def test_listeners_hear_of_each_change_of_total_and_share_its_transaction(world, course, solve):
    heard, number, student = [], course.set(), course.student()
    world.site.listeners.append(lambda _, event: heard.append((event.total, event.out_of)))
    area, time, _ = solve(student.read(f"/assignments/{number}"))
    for answer in ("1", "2", area):
        student.send(f"/assignments/{number}/1/0", answer=answer)
    course.teacher.send(course.page_of(number), action="mark", part="1c", marks="1", reason="x")
    regrade(course, number, how="change", marks="8", apply="yes")
    assert heard == [(0, 5), (1, 5), (2, 5), (2, 10)]

    world.site.listeners.append(lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        student.send(f"/assignments/{number}/1/1", answer=time)
    with world.db() as db:
        assert db.scalars(select(Submission.total).where(Submission.total.is_not(None))).all() == [
            2
        ]


def test_the_report_and_a_students_page_show_the_work(course, near_miss):
    number, _ = near_miss
    report = course.teacher.get(f"/teach/assignments/{number}/report")
    assert "Filling a tank" in report.text
    assert "style-src 'self' 'sha256-" in report.headers["Content-Security-Policy"]
    assert course.teacher.read(course.page_of(number)).count("Not correct") == 2


def test_a_gradebook_is_filled_once_the_instructor_knows_who_is_left_out(course, near_miss):
    number, _ = near_miss
    book = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework (7)\nPoints Possible,,,,,5\n"
        '"Rao, Asha",11,s1,asha,A,\n"Okoye, Ben",12,s2,ben,A,\n'
    )
    form = (f"/teach/assignments/{number}/gradebook", "gradebook", book)
    assert "1 of 3 totals can be written" in course.teacher.upload(*form, column="Homework").text
    filled = course.teacher.upload(*form, column="Homework", anyway="on").text
    assert filled == book.replace("asha,A,", "asha,A,1")
    larger = (*form[:2], book.replace(",5\n", ",100\n"))
    assert "to&#39; to 100" in course.teacher.upload(*larger, column="Homework").text
    assert "A,20" in course.teacher.upload(*larger, column="Homework", anyway="on", out_of=100).text


@pytest.mark.both_databases
def test_an_exam_on_paper_is_printed_marked_and_regraded_here(world, course, solve):
    number, student = course.set(sat="paper"), course.student()
    base = f"/teach/assignments/{number}"
    assert student.get(f"/assignments/{number}/1").status_code == 404
    printed = PdfReader(io.BytesIO(course.teacher.get(f"{base}/files/papers.pdf").data))
    first = printed.pages[0].extract_text()
    assert "Asha Rao" in first
    area, time, _ = solve(first)
    sheet = course.teacher.get(f"{base}/files/responses.csv").text
    sheet = sheet.replace("Asha Rao,,,", f"Asha Rao,{area},{float(time) * 1.02},perhaps")
    reply = course.teacher.upload(f"{base}/answers", "answers", sheet + "s9,Nobody,1,1,no\n")
    assert all(
        told in reply.text for told in ("Marked 1 of 3", "unknown student", "Unreadable: 1c")
    )
    regrade(course, number, how="change", tolerance="3%", apply="yes")
    assert course.totals(number) == {"s1": "4", "s2": "", "s3": ""}
    assert "4 of 5" not in student.read("/assignments/")
    world.set_clock("2031-03-10 17:01")
    assert "Total 4 of 5" in student.read(f"/assignments/{number}")
    assert student.send(f"/assignments/{number}/1/2", answer="yes").status_code == 422
    for name in ("solutions.pdf", "feedback.pdf"):
        assert course.teacher.get(f"{base}/files/{name}").data.startswith(b"%PDF")


def test_a_sheet_that_fits_badly_is_held_if_asked_and_always_warned_of(course, solve):
    number = course.set(sat="paper")
    base = f"/teach/assignments/{number}"
    pages = PdfReader(io.BytesIO(course.teacher.get(f"{base}/files/papers.pdf").data)).pages
    texts = [page.extract_text() for page in pages]
    keys = [",".join(solve(text)) for text in texts if "floor of" in text]
    right = f"student,1a,1b,1c\ns1,{keys[0]}\ns2,{keys[1]}\n"
    wrong = "student,1a,1b,1c\ns1,0.001,0.001,\ns2,0.001,0.001,\n"
    form = (f"{base}/answers", "answers")
    assert "Marked 2 of 3" in course.teacher.upload(*form, right, only_if_it_fits="on").text
    assert "poor fit" in course.teacher.upload(*form, wrong, only_if_it_fits="on").text
    assert course.totals(number)["s1"] == "5"
    assert "poor fit" in course.teacher.upload(*form, wrong).text
    assert course.totals(number)["s1"] == "0"


def test_the_import_steps_and_the_rows_left_out_are_shown(course, near_miss):
    page = f"/teach/assignments/{near_miss[0]}"
    book = (
        "First name,Last name,ID number,Email address,Quiz: Homework (Real),"
        "Last downloaded from this course\nAsha,Rao,s1,a@x.edu,-,1\nBen,Okoye,s2,b@x.edu,-,1\n"
    )
    form = (f"{page}/gradebook", "gradebook", book)
    preview = course.teacher.upload(*form, column="Homework", anyway="on", preview="yes").text
    course.teacher.upload(*form, column="Homework", anyway="on")
    for text in (preview, course.teacher.read(page)):
        assert "In Moodle, open Grades" in text
        assert "1 row(s) that get no mark are left out" in text
