import pytest

from problemsmith.practice.problem_index import ProblemIndex

pytestmark = pytest.mark.both_databases
SCRIPTED = {"X-Fragment": "1"}


def test_a_student_answers_part_by_part_and_the_instructor_sees_the_total(course, solve):
    number, student = course.set(), course.student()
    assert "Homework" in student.read("/assignments/")
    for index, answer in enumerate(solve(student.read(f"/assignments/{number}"))):
        assert student.send(f"/assignments/{number}/1/{index}", answer=answer).status_code == 303
    assert "Total 5 of 5" in student.read(f"/assignments/{number}/1")
    assert course.totals(number) == {"s1": "5", "s2": "", "s3": ""}


def test_follow_through_is_earned_and_outlasts_the_mending_of_the_slip(course, solve):
    number, student = course.set(), course.student()
    area, time, _ = solve(student.read(f"/assignments/{number}"))
    for index, answer in [(0, float(area) * 1.37), (1, float(time) * 1.37), (0, area)]:
        student.send(f"/assignments/{number}/1/{index}", answer=answer)
    assert "Follows through" in student.read(f"/assignments/{number}/1")
    assert course.totals(number)["s1"] == "4"


def test_attempts_run_out_but_an_unreadable_or_repeated_answer_uses_none(course, solve):
    number, student = course.set(attempts="2"), course.student()
    page, part = f"/assignments/{number}/1", f"/assignments/{number}/1/0"
    reply = student.send(part, answer="about 12 bananas")
    assert (reply.status_code, 'value="about 12 bananas"' in reply.text) == (422, True)
    student.send(part, answer="1")
    student.send(part, answer="1")
    assert "1 attempt left" in student.send(part, SCRIPTED, answer="1").text
    student.send(part, answer="2")
    assert "no attempts left" in student.send(part, answer=solve(student.read(page))[0]).text
    assert course.totals(number)["s1"] == "0"


def test_a_part_with_options_has_one_attempt_whatever_the_setting(course, solve):
    number, student = course.set(attempts="20"), course.student()
    right = solve(student.read(f"/assignments/{number}"))[2]
    student.send(f"/assignments/{number}/1/2", answer={"yes": "no", "no": "yes"}[right])
    assert student.send(f"/assignments/{number}/1/2", answer=right).status_code == 422
    assert course.totals(number)["s1"] == "0"


def test_it_opens_and_closes_at_the_times_of_its_own_zone(world, course):
    times = {"opens": "2031-03-10T15:00", "due": "2031-03-10T17:00", "timezone": "Asia/Kolkata"}
    number, student = course.set(**times), course.student()
    for utc, status in [("09:29:59", 404), ("09:30:00", 303), ("11:30:00", 303), ("11:30:01", 422)]:
        world.set_clock(f"2031-03-10 {utc}")
        answer = utc.replace(":", "")
        assert student.send(f"/assignments/{number}/1/0", answer=answer).status_code == status
    assert "Due Mon 10 Mar 2031, 17:00 IST" in student.read("/assignments/")


def test_an_extension_is_for_one_student_and_holds_back_everyones_solutions(world, course):
    number, first, second = course.set(attempts="1"), course.student("s1"), course.student("s2")
    course.teacher.send(course.page_of(number), action="extend", due="2031-03-10T19:00", attempts=1)
    world.set_clock("2031-03-10 18:00")
    part = f"/assignments/{number}/1/0"
    assert [first.send(part, answer=n).status_code for n in (1, 2, 3)] == [303, 303, 422]
    assert second.send(part, answer="1").status_code == 422
    assert second.send(f"/assignments/{number}/1/solution").status_code == 403
    world.set_clock("2031-03-10 19:01")
    second.send(f"/assignments/{number}/1/solution")
    assert "The walls are upright" in second.read(f"/assignments/{number}/1")


def test_a_late_extension_does_not_reopen_a_question_whose_solution_was_seen(world, course, solve):
    number, student = course.set(), course.student()
    world.set_clock("2031-03-10 18:00")
    student.send(f"/assignments/{number}/1/solution")
    course.teacher.send(course.page_of(number), action="extend", due="2031-03-10T20:00")
    page = student.read(f"/assignments/{number}/1")
    assert "The walls are upright" not in page
    assert student.send(f"/assignments/{number}/1/0", answer=solve(page)[0]).status_code == 422


@pytest.mark.parametrize(("setting", "status"), [("due", 303), ("never", 403)])
def test_solutions_show_as_the_instructor_chose(world, course, setting, status):
    number, student = course.set(solutions=setting), course.student("s2")
    course.teacher.send(course.page_of(number), action="extend", due="2031-03-20T19:00")
    world.set_clock("2031-03-10 18:00")
    assert student.send(f"/assignments/{number}/1/solution").status_code == status


def test_a_paper_is_stored_whole_so_that_it_outlives_its_problem(world, course, solve):
    number, student = course.set(), course.student()
    before = student.read(f"/assignments/{number}")
    world.site.problem_index = ProblemIndex()
    assert student.read(f"/assignments/{number}") == before
    student.send(f"/assignments/{number}/1/1", answer=solve(before)[1])
    assert course.totals(number)["s1"] == "3"


def test_an_assignment_can_be_deleted_only_until_somebody_answers(course):
    unused, used, student = course.set(), course.set(), course.student()
    student.read(f"/assignments/{unused}")
    student.send(f"/assignments/{used}/1/0", answer="1")
    for number, deleting, after in [(unused, 303, 404), (used, 422, 200)]:
        reply = course.teacher.send(f"/teach/assignments/{number}/settings", action="delete")
        assert reply.status_code == deleting
        assert student.get(f"/assignments/{number}/1").status_code == after


def test_a_second_roster_adds_students_and_keeps_links_and_work(course):
    number, link = course.set(), course.link("s1")
    course.student().send(f"/assignments/{number}/1/0", answer="1")
    course.teacher.upload(f"{course.path}/roster", "roster", "student,name\nS1,Asha Iyer\ns4,Dev\n")
    assert course.link("s1") == link
    assert course.totals(number) == {"s1": "0", "s2": "", "s3": "", "s4": ""}
    assert "Asha Iyer" in course.teacher.read(course.path)
