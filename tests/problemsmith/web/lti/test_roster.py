import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from flask import request

from problemsmith.web.lti import roster_service, rosters

CLAIM = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
LIS = "http://purl.imsglobal.org/vocab/lis/v2/"
COURSE, FETCH = "/teach/courses/1", "/lti/courses/1/roster"


def learner(user, **more):
    return {"user_id": user, "name": user.title(), "roles": ["Learner"]} | more


class Class:
    """A course whose LMS gives its roster two members at a time, whatever is asked for."""

    def __init__(self, school):
        self.school, self.lms = school, school.lms
        self.members = [learner(name) for name in ("asha", "ben", "chen", "dara", "eli")]
        self.link = '<{url}>; rel="next"'
        self.before_page = lambda start: None  # may wait, or return an answer in place of ours
        self.lms.app.get("/members")(self.page)

    def page(self):
        self.lms.demand(SCOPE)
        assert request.headers["Accept"].endswith("nrps.v2.membershipcontainer+json")
        assert request.args["course"] == "c1"
        start = int(request.args.get("from", 0))
        if answer := self.before_page(start):
            return answer
        body = {"context": {"id": "c1"}, "members": self.members[start : start + 2]}
        if start + 2 >= len(self.members):
            return body
        following = f"{self.lms.url}/members?course=c1&from={start + 2}"
        return body, {"Link": self.link.format(url=following)}

    def launch(self, user="ida", role="Instructor"):
        service = {"context_memberships_url": f"{self.lms.url}/members?course=c1"}
        return self.school.launch(self.lms.message(user, role) | {CLAIM: service})

    def fetched(self):
        """The course's page, after the instructor has asked for the roster."""
        teacher = self.launch()
        assert teacher.send(FETCH).status_code == 303
        rosters.fetch_due(self.school.world.site)
        return teacher.read(COURSE)


@pytest.fixture
def group(school):
    return Class(school)


@pytest.mark.both_databases
def test_an_instructors_launch_brings_in_every_page_once_an_hour(world, school, group):
    teacher = group.launch()
    assert "being fetched" in teacher.read(COURSE)
    rosters.fetch_due(world.site)
    page = teacher.read(COURSE)
    assert "Students 5" in page and "Eli eli From the LMS" in page and "listed 5 students" in page
    for seconds, pages in [(3500, 3), (200, 6)]:
        school.wait(seconds)
        group.launch()
        rosters.fetch_due(world.site)
        assert school.lms.calls.count("/members") == pages
    assert "Students 5" in teacher.read(COURSE)


@pytest.mark.parametrize(
    "link",
    [
        "<{url}>; rel=next",
        '</first>; rel="current",<{url}>; type="a/b"; rel="next",</z>; rel="last"',
    ],
)
def test_the_next_page_is_found_however_the_header_is_written(group, link):
    group.link = link
    assert "Students 5" in group.fetched()


def test_only_active_students_are_added_under_their_number_or_email(group):
    group.members = [
        learner("asha", lis_person_sourcedid="007", email="a@example.edu", status="Active"),
        learner("ben", lis_person_sourcedid="$Person.sourcedId", email="b@example.edu"),
        learner("x", user_id=31, name=None, given_name="Chen", family_name="Li"),
        learner("dara", roles=[f"{LIS}membership/Learner#GuestLearner"]),
        learner("dara"),
        learner("gone", status="Deleted"),
        learner("paused", status="Inactive"),
        learner("parent", roles=[f"{LIS}membership#Mentor"]),
        learner("tariq", roles=["Learner", f"{LIS}membership/Instructor#TeachingAssistant"]),
    ]
    page = group.fetched()
    assert "Students 4" in page and "Tariq" not in page
    for row in ("Asha 007", "Ben b@example.edu", "Chen Li 31", "Dara dara"):
        assert f"{row} From the LMS" in page


def test_a_listed_student_is_the_one_who_launches_and_gets_marks_without_launching(school, group):
    group.fetched()
    teacher, number = school.set(sat="paper", due="2031-03-10T12:00")
    school.enter("asha", assignment=number)
    assert "Students 5" in teacher.read(COURSE)
    teacher.send(
        f"/teach/assignments/{number}/students/3",
        action="mark",
        part="1a",
        marks="1",
        reason="Oral",
    )
    assert school.deliver(after=4 * 3600) == {("hw", "ben"): (1, 5)}


def test_a_student_who_has_left_is_named_and_kept_and_a_removed_one_stays_out(group):
    group.fetched()
    group.launch().send(f"{COURSE}/students/2", action="remove")
    del group.members[1]
    page = group.fetched()
    assert "No longer students in your LMS: Ben." in page
    assert "Students 4" in page and "Asha Removed" in page
    group.members.append(learner("ben"))
    assert "No longer" not in group.fetched()


def test_a_listed_learner_who_launches_as_an_instructor_is_no_student(group):
    group.launch("asha", "Instructor")
    assert "Students 4" in group.fetched()
    group.launch("ben", "Instructor")
    assert "No longer students in your LMS: Ben." in group.fetched()


def test_a_student_on_an_uploaded_roster_is_not_listed_twice(world, group):
    teacher = group.launch()
    teacher.upload(f"{COURSE}/roster", "roster", "student,name\nASHA,Asha Rao\n")
    page = group.fetched()
    assert "Students 5" in page and "has the same id: 1 student" in page


@pytest.mark.parametrize(
    ("answer", "told"),
    [
        (("", 401), "may read names and roles"),
        (("", 503), "HTTP 503"),
        ("<p>Down for maintenance", "could not be read"),
        ({"members": [{"name": "No id"}]}, "could not be read"),
        ({"members": [learner("a\0b")]}, "could not be read"),
        ({"members": [], "context": {"id": "c2"}}, "another course"),
        (({"members": []}, {"Link": '<?course=c1&from=2>; rel="next"'}), "did not end"),
    ],
)
def test_a_fault_on_a_later_page_is_shown_and_changes_nobody(group, answer, told):
    group.launch("zoe", "Learner")
    group.before_page = lambda start: answer if start else None
    page = group.fetched()
    assert told in page and "Students 1" in page and "No longer" not in page
    group.before_page = lambda start: None
    page = group.fetched()
    assert told not in page and "Students 6" in page


@pytest.mark.parametrize(
    ("limit", "told"), [("MAX_STUDENTS", "more than the 2 students"), ("MOST_PAGES", "did not end")]
)
def test_a_roster_past_a_limit_is_given_up_at_once(group, monkeypatch, limit, told):
    monkeypatch.setattr(roster_service, limit, 2)
    assert told in group.fetched()
    assert group.lms.calls.count("/members") == 2


def test_a_next_page_on_another_host_is_not_fetched(group, make_lms):
    other = make_lms()
    group.link = f'<{other.url}/members>; rel="next"'
    assert "not registered" in group.fetched()
    assert other.calls == []


@pytest.mark.both_databases
def test_one_worker_fetches_and_a_student_who_launches_meanwhile_has_not_left(world, group):
    arrived, released = threading.Event(), threading.Event()

    def hold(start):
        arrived.set()
        released.wait(30)

    group.before_page, teacher = hold, group.launch()
    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(rosters.fetch_due, world.site)
        assert arrived.wait(30)
        rosters.fetch_due(world.site)
        group.launch("zoe", "Learner")
        released.set()
        slow.result()
    page = teacher.read(COURSE)
    assert "Students 6" in page and "No longer" not in page
    assert group.lms.calls.count("/members") == 3


def test_only_the_courses_own_instructor_can_ask_for_its_roster(world, school, group):
    teacher = group.launch()
    rosters.fetch_due(world.site)
    school.wait(3601)
    stranger = school.enter("ida", "Instructor", course="c2")
    assert "/sign-in" in world.visitor().send(FETCH).location
    assert group.launch("asha", "Learner").send(FETCH).status_code == 403
    assert stranger.send(FETCH).status_code == 404
    assert teacher.post(FETCH).status_code == 400
    rosters.fetch_due(world.site)
    assert group.lms.calls.count("/members") == 3
    assert "has not offered its roster" in stranger.read("/teach/courses/2")
    assert stranger.send("/lti/courses/2/roster").status_code == 404


def test_an_unforeseen_error_is_shown_and_ends_the_request(group, monkeypatch):
    monkeypatch.setattr(rosters, "fetch_students", lambda *_: 1 / 0)
    page = group.fetched()
    assert "could not be brought in" in page
    assert "being fetched" not in page
