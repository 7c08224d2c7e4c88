import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from flask import redirect

from problemsmith.web.lti import calls, outbox
from problemsmith.web.lti.score_sender import ScoreSender

ASHA = ("hw", "asha")
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"


class Homework:
    """An assignment in which Asha has earned 1 of 5. Nothing has been sent yet."""

    def __init__(self, school):
        self.school = school
        self.teacher, self.number = school.set()
        self.asha = school.enter("asha", assignment=self.number)
        self.page = f"/lti/assignments/{self.number}"
        self.answer(0)

    def answer(self, part):
        self.school.answer(self.asha, self.number, part)

    def state(self):
        return self.teacher.read(self.page)


@pytest.fixture
def homework(school):
    return Homework(school)


def hold_next_score(lms):
    """The next score waits inside the LMS. Returns the events that it has come, and may go on."""
    arrived, released = threading.Event(), threading.Event()

    def hold():
        lms.before_score = lambda: None
        arrived.set()
        released.wait(60)

    lms.before_score = hold
    return arrived, released


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_two_answers_within_a_second_both_arrive_and_none_is_refused(make_school, kind):
    homework = Homework(school := make_school(kind=kind))
    assert "Asha 1 of 5 Waiting" in homework.state()
    assert school.deliver() == {ASHA: (1, 5)}
    homework.answer(1)
    assert school.deliver(after=0.4) == {ASHA: (1, 5)}
    assert school.deliver(after=0.6) == {ASHA: (4, 5)}
    assert "Asha 4 of 5 Sent" in homework.state()
    school.deliver(after=1000)
    assert school.lms.calls.count("/columns/hw/lineitem/scores") == 2
    assert school.lms.calls.count("/mod/lti/token.php") == 1


@pytest.mark.both_databases
def test_after_an_outage_the_latest_total_arrives_with_the_time_it_was_earned(school, homework):
    school.lms.stop()
    school.deliver()
    homework.answer(1)
    for _ in range(5):
        school.deliver(after=1000)
    assert "4 of 5 Failing There was no answer" in homework.state()
    overview = homework.teacher.read(f"/teach/assignments/{homework.number}")
    assert "1 mark could not be sent" in overview
    school.lms.start()
    school.deliver(after=900)
    [score] = school.lms.scores
    assert (score["scoreGiven"], score["submission"]) == (
        4,
        {"submittedAt": "2031-03-10T09:00:00.000+00:00"},
    )
    assert "1 sent, 0 waiting" in homework.state()


def test_the_wait_doubles_after_each_failure(world, school, homework):
    start, tried = world.site.clock(), []
    school.lms.before_score = lambda: tried.append(world.site.clock() - start) or ("", 503)
    school.deliver()
    for _ in range(16):
        school.deliver(after=5)
    assert [each.seconds for each in tried] == [0, 5, 15, 35, 75]


@pytest.mark.parametrize(
    ("answer", "told"),
    [
        (("", 400), "HTTP 400"),
        (("", 401), "HTTP 401"),
        (("", 409), "HTTP 409"),
        (("", 422), "may not be a student"),
        (("<p>Down for maintenance", 200), "could not be read"),
        (("x" * 2**21, 200), "did not end"),
        (redirect("/picked", 307), "redirect"),
    ],
    ids=[400, 401, 409, 422, "page", "endless", "redirect"],
)
def test_a_score_that_was_not_taken_is_shown_and_sent_again(school, homework, answer, told):
    school.lms.before_score = lambda: answer
    school.deliver()
    assert told in homework.state()
    assert "/picked" not in school.lms.calls
    school.lms.before_score = lambda: None
    assert school.deliver(after=120) == {ASHA: (1, 5)}


def test_a_revoked_token_is_replaced(school, homework):
    school.deliver()
    school.lms.tokens.clear()
    homework.answer(1)
    assert school.deliver(after=1) == {ASHA: (1, 5)}
    assert school.deliver(after=5) == {ASHA: (4, 5)}


def test_one_refused_student_or_one_dead_lms_holds_up_nobody_else(school, homework, make_school):
    other = make_school(client="client-2", issuer=school.lms.issuer)
    second = Homework(other)
    school.wait(1)
    other.answer(other.enter("ben", assignment=second.number), second.number, 0)
    school.lms.stop()
    answers = [None, ("", 422)]
    other.lms.before_score = answers.pop
    assert other.deliver() == {("hw", "ben"): (1, 5)}


def test_two_clients_of_one_issuer_do_not_share_a_token(school, homework, make_school):
    other = make_school(client="client-2", issuer=school.lms.issuer)
    Homework(other).answer(1)
    assert (school.deliver(), other.lms.book) == ({ASHA: (1, 5)}, {ASHA: (4, 5)})


@pytest.mark.both_databases
def test_several_workers_send_each_score_once(world, school, homework):
    names = ["ben", "chen", "dara", "eli", "fay"]
    for name in names:
        school.answer(school.enter(name, assignment=homework.number), homework.number, 0)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: ScoreSender(world.site).deliver(), range(4)))
    assert sorted(score["userId"] for score in school.lms.scores) == ["asha", *names]
    assert school.lms.calls.count("/columns/hw/lineitem/scores") == 6


@pytest.mark.both_databases
def test_a_total_that_changes_during_sending_is_sent_afterwards(world, school, homework):
    arrived, released = hold_next_score(school.lms)
    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(ScoreSender(world.site).deliver)
        assert arrived.wait(30)
        homework.answer(1)
        assert school.deliver(after=5) == {}
        released.set()
        slow.result()
    school.deliver()
    assert [score["scoreGiven"] for score in school.lms.scores] == [1, 4]


@pytest.mark.parametrize("kind", ["moodle", "canvas", "one that ignores timestamps"])
def test_a_stalled_workers_old_score_does_not_stand(world, make_school, kind):
    homework = Homework(school := make_school(kind=kind))
    arrived, released = hold_next_score(school.lms)
    with ThreadPoolExecutor(1) as pool:
        stalled = pool.submit(ScoreSender(world.site).deliver)
        assert arrived.wait(30)
        homework.answer(1)
        assert school.deliver(after=121) == {ASHA: (4, 5)}
        released.set()
        stalled.result()
    if kind in ("moodle", "canvas"):
        assert school.lms.book == {ASHA: (4, 5)}
    assert school.deliver(after=1) == {ASHA: (4, 5)}


def test_a_call_that_hangs_is_given_up_and_nothing_overtakes_it(school, homework, monkeypatch):
    school.deliver()
    homework.answer(1)
    _, released = hold_next_score(school.lms)
    with monkeypatch.context() as patch:
        patch.setattr(calls, "SECONDS", 0.2)
        school.deliver(after=1)
    assert "There was no answer" in homework.state()
    homework.answer(2)
    assert school.deliver(after=60) == {ASHA: (1, 5)}
    assert school.deliver(after=60) == {ASHA: (5, 5)}
    released.set()


def test_a_mark_outlives_a_server_that_is_killed_while_sending(world, make_school, database, serve):
    world.site.clock = lambda: datetime.now(UTC) - timedelta(seconds=5)
    Homework(school := make_school())  # committed by a process that never sends it
    arrived, killed = threading.Event(), threading.Event()
    school.lms.before_score = lambda: arrived.set() or (killed.wait(60) and ("", 500))
    server = serve("--database", database, "--workers", "2")
    assert arrived.wait(60)
    server.kill()
    killed.set()
    school.lms.before_score = lambda: None
    assert school.deliver(after=10) == {}
    assert school.deliver(after=outbox.LEASE.seconds) == {ASHA: (1, 5)}


def test_a_rolled_back_answer_sends_nothing(world, school, homework):
    world.site.listeners.append(lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        homework.answer(1)
    assert school.deliver() == {ASHA: (1, 5)}


def test_no_call_goes_to_an_origin_until_it_is_registered(school, make_lms):
    teacher, number = school.set()
    other = make_lms()
    other.tokens = school.lms.tokens
    claims = school.lms.message("asha", assignment=number)
    claims[GRADES]["lineitem"] = f"{other.url}/columns/hw/lineitem?type_id=7"
    school.answer(school.launch(claims), number, 0)
    school.deliver()
    assert other.calls == []
    assert f"not registered ({other.url})" in teacher.read(f"/lti/assignments/{number}")
    school.register(origins=[other.url])
    school.deliver(after=5)
    assert other.book == {ASHA: (1, 5)}


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("HTTPS://LMS.example:443/a?b", "https://lms.example"),
        ("http://[::1]:8080", "http://[::1]:8080"),
        ("https://lms.example@other.example/", None),
        ("https://lms.example\\@other.example/", None),
        ("https://lms.example; script-src *", None),
        ("ftp://lms.example/", None),
    ],
)
def test_an_origin_is_read_only_from_a_plain_url(url, origin):
    assert calls.origin_of(url) == origin


@pytest.mark.both_databases
def test_a_new_activity_is_sent_the_marks_so_far_and_a_changed_one_is_put_right(school, homework):
    school.enter("ida", "Instructor", link="later", assignment=homework.number)
    assert school.deliver() == {ASHA: (1, 5), ("later", "asha"): (1, 5)}
    _, second = school.set()
    school.enter("ida", "Instructor", link="later", assignment=second)
    assert school.deliver(after=1) == {ASHA: (1, 5), ("later", "asha"): None}


@pytest.mark.both_databases
def test_an_answer_in_progress_is_not_missed_by_an_activitys_first_launch(world, school, homework):
    written, launched = threading.Event(), threading.Event()
    world.site.listeners.append(lambda *_: written.set() or launched.wait(2))
    with ThreadPoolExecutor(1) as pool:
        answering = pool.submit(homework.answer, 1)
        assert written.wait(30)
        school.enter("ida", "Instructor", link="later", assignment=homework.number)
        launched.set()
        answering.result()
    assert school.deliver()["later", "asha"] == (4, 5)


def test_regrades_and_withdrawn_marks_reach_the_lms(school, homework):
    base, teacher = f"/teach/assignments/{homework.number}", homework.teacher
    school.enter("ben", assignment=homework.number)
    teacher.send(f"{base}/students/3", action="mark", part="1b", marks="2.5", reason="Oral")
    teacher.send(f"{base}/regrade", item="1 tank:t", how="change", marks="6", apply="yes")
    assert school.deliver()[ASHA] == (1, 8)
    assert school.lms.book["hw", "ben"][1] == 8
    teacher.send(f"{base}/students/3", action="restore", part="1b")
    assert school.deliver(after=1)["hw", "ben"] is None


@pytest.mark.both_databases
def test_a_mark_from_paper_waits_for_the_students_own_due_time(world, school):
    teacher, number = school.set(sat="paper", due="2031-03-10T12:00")
    school.enter("asha", assignment=number)
    page = f"/teach/assignments/{number}/students/2"
    teacher.send(page, action="mark", part="1a", marks="1", reason="Oral")
    teacher.send(page, action="extend", due="2031-03-10T14:00")
    assert school.deliver() == school.deliver(after=4 * 3600) == {}
    assert school.deliver(after=3601) == {ASHA: (1, 5)}


def test_an_instructor_can_try_now_send_again_and_forget_an_activity(school, homework):
    school.lms.before_score = lambda: ("", 404)
    school.deliver()
    school.lms.before_score = lambda: None
    for action in ("waiting", "all"):
        school.lms.book.clear()
        assert school.deliver(after=1) == {}
        homework.teacher.send(f"{homework.page}/1", action=action)
        assert school.deliver() == {ASHA: (1, 5)}
    stranger, own = school.set(course="c2")
    assert stranger.send(f"/lti/assignments/{own}/1", action="forget").status_code == 404
    homework.teacher.send(f"{homework.page}/1", action="forget")
    homework.answer(1)
    assert school.deliver(after=1) == {ASHA: (1, 5)}
