"""Puts a class on a site of its own, on loopback, and checks that no answer is lost.

Each student enters by their personal link, opens their paper, and then submits ten answers as the
page's script does. One answer in three is wrong, so follow-through and diagnosis are paid for.
Entering and opening are done first, and are not in the figures.
"""

import argparse
import asyncio
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from statistics import quantiles
from urllib.parse import urlencode

from sqlalchemy import Engine

from generator.kinds.number import NumberPart
from problemsmith.practice.problem_index import ProblemIndex
from problemsmith.records.student import Student
from problemsmith.web import examupload
from problemsmith.web.store import assignments, courses, markbook, people
from problemsmith.web.store.database import connect, migrate, session_on, sqlite_url
from problemsmith.web.store.tables import Assignment
from problemsmith.web.store.work import PaperWithAttempts

HOST = "127.0.0.1"
ANSWERS = 10
MOST_SECONDS = 900
PROBLEMS = [
    "impeller-work-head-power",
    "single-acting-flow-power",
    "double-acting-slip-power",
    "diameter-and-width-for-duty",
]


@dataclass
class Browser:
    """Just enough HTTP/1.1, since the load shares the machine with what it measures."""

    port: int
    link: str
    answers: list[tuple[str, str]]
    cookie: str = ""
    token: str = ""
    stream: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = field(default=None)

    async def ask(self, path: str, expected: int = 200, **form: str) -> str:
        self.stream = self.stream or await asyncio.open_connection(HOST, self.port)
        reader, writer = self.stream
        body = urlencode(form | {"csrf_token": self.token}) if form else ""
        lines = [f"{'POST' if form else 'GET'} {path} HTTP/1.1", f"Host: {HOST}:{self.port}"]
        lines += [f"Cookie: {self.cookie}", f"Content-Length: {len(body)}", "X-Fragment: 1"]
        lines += ["Content-Type: application/x-www-form-urlencoded", "", body]
        writer.write("\r\n".join(lines).encode())
        head = (await reader.readuntil(b"\r\n\r\n")).decode()
        length = re.search(r"(?i)content-length: (\d+)", head)
        page = (await reader.readexactly(int(length[1]) if length else 0)).decode()
        if int(head.split()[1]) != expected:
            raise SystemExit(f"{path}: {head.splitlines()[0]}")
        if cookie := re.search(r"(?i)set-cookie: (\w+=[^;]+)", head):
            self.cookie = cookie[1]
        if token := re.search(r'"csrf_token" value="([^"]+)', page):
            self.token = token[1]
        return page

    def close(self) -> None:
        if self.stream:
            self.stream[1].close()
        self.stream = None


def answers_for(
    submission: PaperWithAttempts, assignment: int, student: int
) -> list[tuple[str, str]]:
    typed = [
        (f"/assignments/{assignment}/{number}/{index}", part)
        for number, question in enumerate(submission.paper.questions, 1)
        for index, part in enumerate(question.drawn.parts)
        if isinstance(part, NumberPart)
    ][:ANSWERS]
    assert len(typed) == ANSWERS
    return [
        (path, f"{float(part.field.value) * (1 if (student + at) % 3 else 1.37):.5g}")
        for at, (path, part) in enumerate(typed)
    ]


def prepare(engine: Engine, count: int) -> tuple[int, dict[int, tuple[str, list[tuple[str, str]]]]]:
    """The assignment, and each member's link and answers."""
    migrate(engine)
    exam = examupload.from_form({"title": "Load", "questions": PROBLEMS}, ProblemIndex(), ())
    with session_on(engine) as db:
        course = courses.create(db, people.external_person(db, "load", "Load", True), "Load", "UTC")
        courses.add_students(db, course, [Student(f"s{n}", f"Student {n}") for n in range(count)])
        schedule = assignments.Schedule("Load", "UTC", datetime.now(UTC), None)
        assignment = assignments.create(db, course, exam, schedule)
        db.commit()
        papers = markbook.whole_class(db, assignment)
        return assignment.id, {
            each.id: (f"/enter/{each.link}", answers_for(papers[each.id], assignment.id, each.id))
            for each in courses.members(db, course.id)
        }


@contextmanager
def serving(database: str, workers: int) -> Iterator[subprocess.Popen[str]]:
    """The site is ended by `kill -9`, so what is read afterwards was really stored."""
    command = [sys.executable, "-m", "problemsmith", "serve", "--port", "0"]
    with subprocess.Popen(
        [*command, "--workers", str(workers)],
        env=os.environ | {"PROBLEMSMITH_DATABASE": database, "PROBLEMSMITH_URL": ""},
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGKILL)


def processor_seconds(group: int) -> float:
    """What the site's processes have used, on Linux. A busy machine moves this far less."""
    ticks = 0
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = path.read_text().rpartition(")")[2].split()
        except OSError:
            continue
        ticks += int(fields[11]) + int(fields[12]) if int(fields[2]) == group else 0
    return ticks / os.sysconf("SC_CLK_TCK")


async def in_turn(
    browsers: Sequence[Browser], at_once: int, visit: Callable[[Browser], Awaitable[None]]
) -> None:
    waiting = iter(browsers)

    async def seat() -> None:
        for browser in waiting:
            await visit(browser)
            browser.close()

    await asyncio.gather(*(seat() for _ in range(at_once)))


async def run(browsers: Sequence[Browser], at_once: int, group: int) -> None:
    async def enter(browser: Browser) -> None:
        await browser.ask(browser.link)
        await browser.ask(browser.link, 303, agreed="yes")
        await browser.ask(browser.answers[0][0].rpartition("/")[0])

    async def measure(name: str, send: Callable[[Browser, str, str], Awaitable[str]]) -> None:
        waits: list[float] = []

        async def visit(browser: Browser) -> None:
            for path, text in browser.answers:
                sent = time.perf_counter()
                await send(browser, path, text)
                waits.append(1000 * (time.perf_counter() - sent))

        before, start = processor_seconds(group), time.perf_counter()
        await in_turn(browsers, at_once, visit)
        passed, used = time.perf_counter() - start, processor_seconds(group) - before
        count, cuts = len(waits), quantiles(waits, n=100)
        print(
            f"{name:8}{count:9}{count / passed:10.0f}{cuts[49]:11.0f}{cuts[94]:8.0f}"
            f"{1000 * used / count:13.2f}{used / passed:12.2f}"
        )

    await in_turn(browsers, at_once, enter)
    print("route    requests  a second  median ms  p95 ms  CPU ms each  site cores")
    await measure("health", lambda browser, _, __: browser.ask("/health"))
    await measure("answer", lambda browser, path, text: browser.ask(path, answer=text))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--at-once", type=int, default=50)
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--database", help="An empty PostgreSQL database. Default: SQLite.")
    options = parser.parse_args()
    if not (1 <= options.students <= 2000 and 1 <= options.at_once <= 200):
        parser.error("give from 1 to 2000 students, and from 1 to 200 at once")
    with tempfile.TemporaryDirectory() as folder:
        database = options.database or sqlite_url(Path(folder))
        engine = connect(database)
        number, plans = prepare(engine, options.students)
        engine.dispose()
        with serving(database, options.workers) as site:
            address = re.search(r":(\d+)/", site.stdout.readline() if site.stdout else "")
            if not address:
                raise SystemExit("The site did not start.")
            browsers = [Browser(int(address[1]), *plan) for plan in plans.values()]
            asyncio.run(asyncio.wait_for(run(browsers, options.at_once, site.pid), MOST_SECONDS))
        with session_on(engine) as db:
            papers = markbook.started(db, db.get_one(Assignment, number))
        engine.dispose()
    kept = sum(
        sent[1] == attempt.text
        for member, (_, answers) in plans.items()
        for sent, attempt in zip(answers, sum(papers[member].work.questions, ()), strict=False)
    )
    lost = ANSWERS * len(plans) - kept
    print(f"{kept} answers stored, {lost} lost.")
    sys.exit(1 if lost else 0)


if __name__ == "__main__":
    main()
