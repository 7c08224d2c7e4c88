import pytest
from flask import request


def marks_waiting(school):
    """Twelve in one course, and then one in another."""
    teacher, stuck = school.set()
    for student in range(12):
        school.answer(school.enter(f"s{student}", link="stuck", assignment=stuck), stuck, 0)
    school.wait(1)
    _, number = school.set(course="c2")
    school.answer(school.enter("asha", course="c2", assignment=number), number, 0)
    return lambda: teacher.read(f"/lti/assignments/{stuck}")


@pytest.mark.parametrize(
    ("answer", "told"),
    [
        (("", 401), "may no longer have this tool"),
        (("", 403), "no longer be allowed"),
        (("", 500), "HTTP 500"),
        (("<p>Sign in", 200), "could not be read"),
    ],
)
def test_one_course_that_fails_does_not_hold_up_another_of_the_same_lms(school, answer, told):
    page = marks_waiting(school)
    school.lms.before_score = lambda: answer if "stuck" in request.path else None
    assert school.deliver() == {("hw", "asha"): (1, 5)}
    assert told in page()
    school.lms.before_score = lambda: None
    assert len(school.deliver(after=5)) == 13


@pytest.mark.parametrize("status", [429, 503])
def test_an_lms_that_is_overloaded_gets_one_try_a_round(school, status):
    marks_waiting(school)
    school.lms.before_score = lambda: ("", status)
    school.deliver()
    assert len([path for path in school.lms.calls if path.endswith("/scores")]) == 1
