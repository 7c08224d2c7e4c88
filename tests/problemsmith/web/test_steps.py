"""The tank's part (b), which is worth 3, has one step: the capacity."""

import re

import pytest


def capacity(text):
    found = re.search(r"floor of (\d+) m by (\d) m and is (\d) m deep", text)
    length, width, depth = map(int, found.groups())
    return length * width * depth


def test_a_step_is_checked_in_practice_without_the_script_and_never_given_away(world):
    visitor = world.visitor()
    here = visitor.send("/practice", problem="tank").location
    right = capacity(visitor.read(here))
    assert visitor.send(f"{here}/step", quantity="C", working="1.234").status_code == 303
    assert "the first to go wrong is the capacity, C." in visitor.read(here)
    assert f"{right} m³" not in visitor.read(here).replace("\u00a0", " ")
    visitor.send(f"{here}/step", quantity="C", working=f"{right}000 L")
    assert "Every step that you entered is right." in visitor.read(here)


@pytest.mark.parametrize(("quantity", "typed"), [("t", "500"), ("C", "a lot")])
def test_an_answer_or_an_unreadable_step_is_refused_and_stays_in_its_box(world, quantity, typed):
    visitor = world.visitor()
    here = visitor.send("/practice", problem="tank").location
    reply = visitor.send(f"{here}/step", quantity=quantity, working=typed)
    assert (reply.status_code, f'value="{typed}"' in reply.text) == (422, True)


def test_an_assignment_without_working_has_no_steps_and_takes_none(course):
    number, student = course.set(), course.student()
    page = f"/assignments/{number}/1"
    assert 'name="working"' not in student.get(page).text
    assert student.send(f"{page}/step", quantity="C", working="1").status_code == 404
    right = capacity(student.read(page))
    assert student.send(f"{page}/1", answer="", working=right).status_code == 422


def test_steps_go_with_the_answer_as_one_attempt_and_outlast_a_regrade(course, solve):
    number, student = course.set(working="50"), course.student()
    page = f"/assignments/{number}/1"
    right, time = capacity(student.read(page)), solve(student.read(page))[1]
    refused = student.send(f"{page}/1", answer=time, working="a lot")
    assert (refused.status_code, 'value="a lot"' in refused.text) == (422, True)
    for _ in range(2):
        student.send(f"{page}/1", answer="", working=right)
    assert "Your working earns 1.5 marks. 2 attempts left" in student.read(page)
    assert course.totals(number)["s1"] == "1.5"
    assert "Step 1: capacity Read as" in course.teacher.read(course.page_of(number))
    regrade = f"/teach/assignments/{number}/regrade"
    item = re.findall(r'<option value="([^"]+)"', course.teacher.get(regrade).text)[1]
    course.teacher.send(regrade, item=item, how="change", marks="6", apply="yes")
    assert course.totals(number)["s1"] == "3"
    student.send(f"{page}/1", answer=time, working="1")
    assert course.totals(number)["s1"] == "6"


def test_steps_from_printed_papers_are_marked_without_an_answer(course):
    number = course.set(working="50", sat="paper")
    blank = course.teacher.get(f"/teach/assignments/{number}/files/responses.csv").text
    assert "student,name,1a,1b.1,1b,1c" in blank
    right = capacity(course.teacher.read(course.page_of(number)))
    sheet = f"student,1a,1b.1,1b,1c\ns1,,{right},,\n"
    course.teacher.upload(f"/teach/assignments/{number}/answers", "answers", sheet)
    assert course.totals(number)["s1"] == "1.5"


def test_a_share_above_the_whole_is_refused(course):
    form = dict(course.SCHEDULE, title="Homework", problem="tank", working="150")
    assert "from 0% to 100%" in course.teacher.send(f"{course.path}/new", **form).text
