import pytest
from flask import request

from problemsmith.web.lti.score_checker import ScoreChecker

GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
RESULTS = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly"


class Gradebook:
    """Out of 100, as Moodle's is. Asha has earned 1 of 5, and it has been delivered."""

    def __init__(self, school):
        self.school, self.lms, self.answer = school, school.lms, None
        self.lms.app.get("/columns/hw/lineitem/results")(self.results)
        self.teacher, self.number = school.set()
        self.page = f"/lti/assignments/{self.number}"
        self.asha = school.enter("asha", assignment=self.number)
        school.answer(self.asha, self.number, 0)
        school.deliver()

    def allow_reading(self):
        claims = self.lms.message("ida", "Instructor", assignment=self.number)
        claims[GRADES]["scope"].append(RESULTS)
        self.school.launch(claims)

    def results(self):
        self.lms.demand(RESULTS)
        assert request.args.to_dict() == {"type_id": "7", "user_id": "asha"}
        if self.answer is not None:
            return self.answer
        given, most = self.lms.book["hw", "asha"]
        return [{"userId": "asha", "resultScore": 100 * given / most, "resultMaximum": 100}]

    def type_in(self, grade, most=100):
        self.answer = [{"userId": "asha", "resultScore": grade, "resultMaximum": most}]

    def checked(self, after=0):
        self.school.wait(after)
        ScoreChecker(self.school.world.site).check()
        return self.teacher.read(self.page)

    def reads(self):
        return self.lms.calls.count("/columns/hw/lineitem/results")


@pytest.fixture
def book(school):
    return Gradebook(school)


@pytest.mark.both_databases
def test_a_typed_grade_that_hides_a_later_total_is_shown_until_it_is_taken_out(school, book):
    book.allow_reading()
    assert "1 of 5 Sent" in book.checked()
    book.type_in(35)
    school.answer(book.asha, book.number, 1)
    school.deliver(after=1)
    assert "4 of 5 Differs The LMS took this mark, but shows 35 of 100." in book.checked(after=30)
    assert "another mark for 1 student" in book.teacher.read(f"/teach/assignments/{book.number}")
    book.answer = None
    assert "4 of 5 Sent" in book.checked(after=3600)
    book.checked(after=86_400)
    assert (book.reads(), len(school.lms.scores)) == (3, 2)


@pytest.mark.parametrize(
    ("grade", "most", "state"),
    [
        (0.67, 3.33, "Sent"),
        (0.2, None, "Sent"),
        (20.02, 100, "shows 20.02 of 100"),
        (0, 100, "shows 0 of 100"),
        (None, None, "shows no mark"),
    ],
)
def test_scaling_and_rounding_are_no_difference_but_anything_else_is(book, grade, most, state):
    book.allow_reading()
    book.type_in(grade, most)
    assert state in book.checked()


@pytest.mark.parametrize("answer", [("", 500), ("", 401), "<p>Down", [{"userId": "ben"}]])
def test_a_failed_reading_claims_nothing_and_is_tried_again(book, answer):
    book.allow_reading()
    book.answer = answer
    assert "1 of 5 Sent" in book.checked()
    book.type_in(35)
    assert "Differs" in book.checked(after=3600)


def test_only_its_instructor_can_have_a_column_compared_again(school, book):
    book.allow_reading()
    book.checked()
    book.type_in(35)
    stranger, _ = school.set(course="c2")
    assert book.asha.send(f"{book.page}/1", action="check").status_code == 403
    assert stranger.send(f"{book.page}/1", action="check").status_code == 404
    assert "Differs" not in book.checked()
    book.teacher.send(f"{book.page}/1", action="check")
    assert "Differs" in book.checked()


def test_a_column_that_may_not_be_read_is_left_alone_and_the_page_says_so(book):
    book.teacher.send(f"{book.page}/1", action="check")
    assert "may hide a mark that was sent" in book.checked(after=3600)
    assert book.reads() == 0
