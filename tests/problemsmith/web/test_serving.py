"""The real command, in processes of its own."""

import socket
import stat
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
import requests

from problemsmith.web.background import start_jobs
from problemsmith.web.site import Job
from problemsmith.web.store import markbook
from problemsmith.web.store.tables import Assignment


def post(server, student, path, answer):
    with requests.Session() as http:
        http.trust_env = False
        return http.post(
            server.url + path,
            {"csrf_token": student.token, "answer": answer},
            cookies={"problemsmith": student.get_cookie("problemsmith").value},
            headers={"X-Fragment": "1"},
            timeout=60,
        )


def answers(world, number):
    with world.db() as db:
        papers = markbook.started(db, db.get(Assignment, number)).values()
        return [each.text for submission in papers for each in submission.work.questions[0]]


@pytest.mark.both_databases
def test_every_acknowledged_answer_survives_a_kill_in_mid_flow(world, course, database, serve):
    number = course.set(attempts="20", due="")
    students = [course.student(name) for name in ("s1", "s2", "s3")]
    server, acknowledged, enough = serve("--database", database), [], threading.Event()

    def keep_answering(index):
        students[index].send(f"/assignments/{number}/1/0/reading")
        with suppress(requests.RequestException):
            for text in (f"{index + 1}{n:04}" for n in range(20)):
                if post(server, students[index], f"/assignments/{number}/1/0", text).ok:
                    acknowledged.append(text)
                if len(acknowledged) >= 10:
                    enough.set()

    with ThreadPoolExecutor(3) as pool:
        running = pool.map(keep_answering, range(3))
        assert enough.wait(120)
        server.kill()
        list(running)
    assert set(acknowledged) <= set(answers(world, number))
    again = post(serve("--database", database), students[0], f"/assignments/{number}/1/1", "7")
    assert again.ok


@pytest.mark.both_databases
def test_the_attempt_limit_holds_across_worker_processes(world, course, database, serve):
    number, student = course.set(due=""), course.student()
    student.send(f"/assignments/{number}/1/0/reading")
    server, path = serve("--database", database, "--workers", "2"), f"/assignments/{number}/1/0"
    with ThreadPoolExecutor(12) as pool:
        replies = pool.map(lambda n: post(server, student, path, f"{n}001"), range(1, 13))
        assert sorted(reply.status_code for reply in replies) == [200] * 3 + [422] * 9
    assert len(answers(world, number)) == 3


@pytest.mark.posix
def test_invite_makes_a_link_and_a_database_that_only_its_owner_can_read(cli, world, tmp_path):
    link = cli("invite", "--data", tmp_path / "site").out.strip()
    world.set_clock("2020-01-01")
    assert "Make your instructor account" in world.visitor().read(link)
    assert stat.S_IMODE((tmp_path / "site" / "site.sqlite3").stat().st_mode) == 0o600


def test_a_forgotten_password_is_reset_from_the_command_line(cli, world, tmp_path):
    world.set_clock("2020-01-01")
    old, new = world.instructor(), world.visitor()
    link = cli("invite", "--reset", "ida", "--data", tmp_path / "site").out.strip()
    new.enter(link[link.index("/invitation") :], password="quite another", again="quite another")
    assert [each.get("/teach/").status_code for each in (old, new)] == [303, 200]


@pytest.mark.parametrize(
    ("options", "told"),
    [
        (["--url", "pumps.test/site"], "no path"),
        (["--database", "mysql://x"], "postgresql://"),
        (["--database", "postgresql://u:hidden@/x?host=FOLDER"], "cannot be used"),
        (["--data", "FOLDER/file"], "Choose another --data"),
        (["--data", "FOLDER"], "not a database"),
        (["--data", "FOLDER/new", "--port", "TAKEN"], "Choose another --port"),
    ],
)
def test_a_fault_in_starting_is_told_plainly(cli, write, tmp_path, options, told):
    write("file", "x")
    write("site.sqlite3", "This is not the header of an SQLite file.")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        words = (each.replace("FOLDER", str(tmp_path)).replace("TAKEN", port) for each in options)
        run = cli("serve", "--port", "0", *words)
    assert (run.status, told in run.err, "hidden" in run.err) == (1, True, False)


def test_without_the_extra_serve_says_how_to_install_it():
    code = (
        "import sys; sys.modules['flask'] = None; import problemsmith.cli as c; c.main(['serve'])"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120)
    assert run.returncode == 1
    assert "pip install '.[server]'" in run.stderr


def test_a_background_job_goes_on_after_it_fails(world):
    calls, twice = [], threading.Event()

    def job():
        calls.append(1)
        if len(calls) == 1:
            raise OSError("the first time")
        twice.set()

    world.site.jobs[:] = [Job(job, seconds=0.01)]
    stop = start_jobs(world.app)
    assert twice.wait(30)
    stop.set()
