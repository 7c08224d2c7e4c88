"""Each command that writes is killed at every file operation, and raced against another."""

import itertools
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from problemsmith.cli import main
from problemsmith.exam.record import read_record
from problemsmith.files import taking_turn
from tests.problemsmith.classroom import read_csv
from tests.problemsmith.killing import killed_at, moving_in, snapshot, start, status_of

pytestmark = [
    pytest.mark.posix,
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning"),
]
ROOT = Path(__file__).parents[3]
EXAM = "exam exam.yaml --copies 2 --format html --out"
EXPORT = "export exam.yaml --to moodle --out lms/quiz.xml --variants"
GRADEBOOK = "gradebook mid book.csv --column Mid --out filled.csv"
GALLERY = "gallery --bank bank --topic own/tanks --no-built-in --out pages"
WRITES = {
    "exam": ("", f"{EXAM} new", ["new"]),
    "exam again": ("regrade mid 2a --void --apply", f"{EXAM} mid --force", ["mid"]),
    "late": ("", "late mid --student 004 --format html", ["mid"]),
    "grade": ("", "grade mid second.csv", ["mid"]),
    "regrade apart": (
        "grade mid answers.csv --out marks",
        "regrade mid 2a --void --apply --out marks",
        ["mid", "marks"],
    ),
    "moodle": ("", "grade moodle/quiz.record.json moodle/responses.csv --out q", ["moodle", "q"]),
    "export": (f"{EXPORT} 1", f"{EXPORT} 2 --force", ["lms"]),
    "gradebook": ("", GRADEBOOK, ["mid", "."]),
    "gallery": ("", GALLERY, ["pages"]),
    "new": ("", "new pump", ["."]),
    "templates": ("", "templates layouts", ["layouts"]),
}
"""What is run first, the command, and the folders that it uses."""


def command(line):
    return lambda: main(line.split())


@pytest.mark.parametrize(("first", "line", "folders"), WRITES.values(), ids=WRITES)
def test_a_command_killed_anywhere_has_done_all_or_nothing(
    cli, course, tmp_path, first, line, folders
):
    shutil.copytree(ROOT / "tests" / "released" / "0.1" / "moodle", course / "moodle")
    if first:
        assert cli(*first.split()).status == 0
    saved = shutil.copytree(course, tmp_path / "saved")

    def state():
        """A folder that was made to hold the lock may remain, if it is empty."""
        return {k: v for k, v in snapshot(course).items() if v is not None or k not in folders}

    before = state()
    assert cli(*line.split()).status == 0
    after, outcomes = state(), set()
    for number in itertools.count(1):
        if state() != before:
            os.chdir(tmp_path)
            shutil.rmtree(course)
            os.chdir(shutil.copytree(saved, course))
        if not killed_at(number, command(line)):
            break
        for folder in folders if number % 2 else reversed(folders):
            with taking_turn(course / folder):
                pass
        assert state() in (before, after), number
        outcomes.add(state() == after)
    assert (outcomes, state()) == ({False, True}, after)


def test_the_gradebook_after_a_killed_regrade_agrees_with_the_marks(cli, course):
    regrade = command("regrade mid 1a --tolerance 5% --apply")
    assert status_of(start(regrade, moving_in("adjustments.json"))) == -signal.SIGKILL
    assert read_csv(course / "mid" / "marks.csv")[1]["total"] == "9"
    assert "stopped part-way" in cli(*GRADEBOOK.split()).err
    assert read_csv(course / "mid" / "marks.csv")[1]["total"] == "8"
    assert float(read_csv(course / "filled.csv")[1]["Mid"]) == 8


def test_a_killed_demo_is_undone(tmp_path):
    script = (
        "from problemsmith.cli import demo, main\n"
        "from tests.problemsmith.killing import moving_in, start, status_of\n"
        "demo._STUDENTS = 1\n"
        f"work = lambda: main(['demo', '--out', {str(tmp_path)!r}])\n"
        "print(status_of(start(work, moving_in('marks.csv'))))"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert (run.stdout.strip(), (tmp_path / "key.csv").exists()) == ("-9", True)
    with taking_turn(tmp_path):
        pass
    assert snapshot(tmp_path) == {}


def race(tmp_path, first, second):
    """Pauses the first as it starts to write, until the second says that it is waiting."""
    moves, log = itertools.count(), tmp_path / "second.log"
    log.write_text("")
    leader = start(
        command(first),
        lambda event, arguments: moving_in("plan")(event, arguments) and next(moves) == 0,
        "SIGSTOP",
    )
    assert os.WIFSTOPPED(os.waitpid(leader, os.WUNTRACED)[1])
    follower = start(command(second), log=log)
    deadline = time.monotonic() + 60
    while not log.read_text() and time.monotonic() < deadline:
        time.sleep(0.02)
    os.kill(leader, signal.SIGCONT)
    statuses = status_of(leader), status_of(follower)
    assert log.read_text().startswith("Waiting for another command")
    return statuses


def totals(folder):
    return [row["total"] for row in read_csv(folder / "marks.csv")]


def test_two_regrades_at_once_both_count(course, tmp_path):
    both = ("regrade mid 1a --tolerance 5% --apply", "regrade mid 2a --void --apply")
    assert race(tmp_path, *both) == (0, 0)
    assert totals(course / "mid") == ["5", "5", "5"]


def test_two_late_students_at_once_both_get_papers(course, tmp_path):
    late = "late {} --format html --student {}"
    assert race(tmp_path, late.format("mid", "a"), late.format("mid/exam.json", "b")) == (0, 0)
    assert [paper.student for paper in read_record(course / "mid").papers][3:] == ["a", "b"]


def test_a_regrade_and_the_gradebook_wait_for_the_answers_being_graded(course, tmp_path):
    assert race(tmp_path, "grade mid second.csv", "regrade mid 1a --marks 2 --apply") == (0, 0)
    assert totals(course / "mid") == ["6", "10", "10"]
    assert race(tmp_path, "grade mid answers.csv", GRADEBOOK) == (0, 0)
    assert [float(row["Mid"]) for row in read_csv(course / "filled.csv")] == [10, 8, 10]


@pytest.mark.parametrize(
    ("first", "second", "status"),
    [
        (f"{EXAM} new", f"{EXAM} new", 1),
        (f"{EXPORT} 1", f"{EXPORT} 2", 1),
        ("new pump", "new pump", 1),
        ("templates layouts", "templates layouts", 1),
        (GALLERY, GALLERY, 0),
        (f"{EXAM} new", "demo --out new", 1),
    ],
)
def test_the_second_of_two_commands_sees_what_the_first_wrote(
    course, tmp_path, first, second, status
):
    assert race(tmp_path, first, second) == (0, status)
    assert [name for name in snapshot(course) if "problemsmith" in name] == []
