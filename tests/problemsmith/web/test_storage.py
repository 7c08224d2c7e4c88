import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import exc, select

from generator.errors import InputError
from problemsmith.practice.attempts import NotCountedError
from problemsmith.records.student import Student
from problemsmith.web.store import courses, people, submissions
from problemsmith.web.store.database import connect, migrate
from problemsmith.web.store.tables import Base, Member, Role, Submission

pytestmark = pytest.mark.both_databases


def together(tasks):
    start = threading.Barrier(len(tasks))

    def run(task):
        start.wait(30)
        return task()

    with ThreadPoolExecutor(len(tasks)) as pool:
        return list(pool.map(run, tasks))


def assignment_of_s1(world, db, number):
    member = db.scalars(select(Member).filter_by(student="s1")).one()
    return submissions.for_student(db, number, member.person_id, world.site.clock())


def answer_at_once(world, number, answers):
    """All have read the submission before any writes it. Returns how many were counted."""
    read = threading.Barrier(len(answers))

    def task(index, text):
        with world.db() as db:
            assigned = assignment_of_s1(world, db, number)
            read.wait(30)
            try:
                return bool(submissions.answer(db, assigned, (1, index), text, world.site.clock()))
            except NotCountedError:
                return False

    return sum(together([lambda each=each: task(*each) for each in answers]))


def attempts(world, number):
    with world.db() as db:
        return assignment_of_s1(world, db, number).submission.work.questions[0]


def test_the_migrations_make_exactly_the_tables_that_the_code_uses(world):
    with world.site.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_a_database_from_a_newer_version_is_refused(world):
    with world.site.engine.begin() as connection:
        connection.exec_driver_sql("INSERT INTO alembic_version VALUES ('from-the-future')")
    with pytest.raises(InputError, match="newer Problemsmith"):
        migrate(world.site.engine)


def test_workers_may_start_at_once_on_an_empty_database(database):
    engines = [connect(database) for _ in range(3)]
    together([lambda each=each: migrate(each) for each in engines])
    with engines[0].connect() as connection:
        assert connection.scalars(select(Submission.total)).all() == []
    for engine in engines:
        engine.dispose()


def test_a_session_begun_on_one_worker_goes_on_at_another(course, make_world):
    number, student, elsewhere = course.set(), course.student(), make_world().visitor()
    student.send(f"/assignments/{number}/1/0", answer="123456")
    elsewhere.set_cookie("problemsmith", student.get_cookie("problemsmith").value)
    assert "123456" in elsewhere.get(f"/assignments/{number}/1").text


def test_the_attempt_limit_holds_under_simultaneous_answers(world, course):
    number = course.set(attempts="3")
    assert answer_at_once(world, number, [(0, f"{n}001") for n in range(1, 9)]) == 3
    assert len(attempts(world, number)) == 3


def test_a_double_click_counts_once(world, course):
    number = course.set()
    assert answer_at_once(world, number, [(0, "1")] * 6) == 1
    assert len(attempts(world, number)) == 1


def test_simultaneous_answers_to_different_parts_are_all_kept(world, course):
    number = course.set()
    assert answer_at_once(world, number, [(0, "1"), (1, "2"), (2, "no")]) == 3
    assert {each.text for each in attempts(world, number)} == {"1", "2", "no"}


def test_an_answer_that_races_a_regrade_is_marked_under_the_new_rules(world, course, solve):
    number = course.set()
    time = solve(course.student().read(f"/assignments/{number}"))[1]
    with world.db() as db:
        stale = assignment_of_s1(world, db, number)
        form = {"item": "1 tank:t", "how": "change", "tolerance": "3%", "apply": "yes"}
        course.teacher.send(f"/teach/assignments/{number}/regrade", **form)
        submissions.answer(db, stale, (1, 1), f"{float(time) * 1.02}", world.site.clock())
    assert course.totals(number)["s1"] == "3"


def test_someone_known_elsewhere_is_enrolled_once_and_never_takes_anothers_id(world):
    def launch(key):
        with world.db() as db:
            course = courses.external_course(db, "lms course", "Pumps")
            who = people.external_person(db, key, "Asha")
            member = courses.enrol(db, course, who, Role.STUDENT, Student("s1", "Asha"))
            return member.id, member.student

    [(_, first)] = set(together([lambda: launch("lms 1")] * 4))
    assert (first, launch("lms 2")[1] != "s1") == ("s1", True)


def test_health_tells_whether_the_database_answers(world, monkeypatch):
    assert world.visitor().get("/health").text == "ok\n"

    def down(*_, **__):
        raise exc.OperationalError("connect", None, OSError("down"))

    monkeypatch.setattr(world.site.engine, "raw_connection", down)
    assert world.visitor().get("/health").status_code == 503
