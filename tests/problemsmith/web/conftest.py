"""A site with a clock that the test sets, on SQLite or on our own PostgreSQL cluster."""

import functools
import io
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import uuid
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from html import unescape
from pathlib import Path

import jinja2
import pytest
from flask.testing import FlaskClient
from werkzeug.security import generate_password_hash

from problemsmith.practice.problem_index import ProblemIndex
from problemsmith.web.app import create_app
from problemsmith.web.settings import Settings
from problemsmith.web.site import site_of
from problemsmith.web.store import people
from problemsmith.web.store.database import session_on, sqlite_url

ROOT = Path(__file__).parents[3]
BANK = Path(__file__).parents[1] / "practice" / "bank"
PASSWORD = "correct horse battery"
ROSTER = "student,name\ns1,Asha Rao\ns2,Ben Okoye\ns3,Chen Li\n"


class Compiled(jinja2.BytecodeCache, dict):
    """Every test makes a site, and compiling the pages again would be most of its time."""

    def load_bytecode(self, bucket):
        bucket.code = self.get(bucket.key)

    def dump_bytecode(self, bucket):
        self[bucket.key] = bucket.code


COMPILED = Compiled()
PROBLEM_INDEX = functools.cache(ProblemIndex)


@pytest.fixture(scope="session")
def postgresql(program):
    """Makes empty databases. The cluster listens only on a socket in its own folder."""
    import psycopg

    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"))
    control = program(str(debian[-1]) if debian else "pg_ctl")
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory() as home:
        if user:
            shutil.chown(home, user)

        def pg_ctl(*words):
            command = [control, "--silent", "--pgdata", f"{home}/data", *words]
            subprocess.run(command, user=user, cwd=home, check=True, timeout=180)

        def make():
            name = f"t{uuid.uuid4().hex}"
            with psycopg.connect(host=home, user="test", dbname="postgres", autocommit=True) as db:
                db.execute(f"CREATE DATABASE {name}")
            return f"postgresql://test@/{name}?host={home}"

        pg_ctl("initdb", "-o", "--username=test --auth=trust --no-sync --encoding=UTF8 --locale=C")
        pg_ctl("start", "--log", f"{home}/log", "-o", f"-k {home} -h '' -F")
        yield make
        pg_ctl("stop", "--mode", "immediate")


@pytest.fixture
def database(request, tmp_path):
    """SQLite, unless the test is marked `both_databases`."""
    if getattr(request, "param", "sqlite") == "postgresql":
        return request.getfixturevalue("postgresql")()
    return sqlite_url(tmp_path / "site")


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("both_databases"):
        cluster = pytest.param("postgresql", marks=[pytest.mark.system, pytest.mark.posix])
        metafunc.parametrize("database", ["sqlite", cluster], indirect=True)


class Visitor(FlaskClient):
    """Posts forms with the token that a page gave it, as a browser does."""

    token = None

    def send(self, path, headers=None, **form):
        if not self.token:
            self.token = re.search(r'"csrf_token" value="([^"]+)', self.get("/sign-in").text)[1]
        headers = {"Referer": self.application.config["ORIGIN"], **(headers or {})}
        return self.post(path, data={"csrf_token": self.token, **form}, headers=headers)

    def enter(self, path, **form):
        """For a form that signs somebody in, which makes the old token useless."""
        reply, self.token = self.send(path, **form), None
        return reply

    def upload(self, path, field, content, name="file.csv", **form):
        return self.send(path, **{field: (io.BytesIO(content.encode()), name)}, **form)

    def read(self, path):
        reply = self.get(path, follow_redirects=True)
        assert reply.status_code == 200, reply.text
        return words(reply.text)


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


class World:
    words = staticmethod(words)

    def __init__(self, database, **settings):
        self.app = create_app(Settings(database, banks=(BANK,), **settings))
        self.app.config.update(TESTING=True, ORIGIN=settings.get("url", "http://localhost"))
        self.app.test_client_class = Visitor
        self.app.jinja_env.bytecode_cache = COMPILED
        self.site = site_of(self.app)
        self.set_clock("2031-03-10 09:00")

    def set_clock(self, utc):
        self.site.clock = lambda: datetime.fromisoformat(utc).replace(tzinfo=UTC)

    @contextmanager
    def db(self):
        with session_on(self.site.engine) as db:
            yield db
            db.commit()

    def visitor(self):
        return self.app.test_client()

    def invitation(self):
        with self.db() as db:
            return f"/invitation/{people.invite(db, self.site.clock())}"

    def instructor(self, login="ida"):
        client = self.visitor()
        form = {"name": login.title(), "login": login, "password": PASSWORD, "again": PASSWORD}
        assert client.enter(self.invitation(), **form).status_code == 303
        return client


class Course:
    """An instructor and three students, driven through the pages."""

    SCHEDULE = (
        ("timezone", "Europe/London"),
        ("opens", "2020-03-01T09:00"),
        ("due", "2031-03-10T17:00"),
        ("attempts", "3"),
        ("solutions", "closed"),
    )

    def __init__(self, world, login="ida"):
        self.world, self.teacher = world, world.instructor(login)
        self.path = self.teacher.send("/teach/", title="Tanks 101", timezone="UTC").location
        assert self.teacher.upload(f"{self.path}/roster", "roster", ROSTER).status_code == 303

    def link(self, student):
        rows = self.teacher.get(f"{self.path}/links.csv").text
        return re.search(rf"(?m)^{student},.*(/enter/\S+)", rows)[1]

    def student(self, student="s1"):
        client = self.world.visitor()
        assert client.enter(self.link(student)).status_code == 303
        return client

    def set(self, problem="tank", **form):
        """Returns the assignment's id."""
        form = dict(self.SCHEDULE, title="Homework", problem=problem) | form
        reply = self.teacher.send(f"{self.path}/new", **form)
        assert reply.status_code == 303, words(reply.text)
        return int(reply.location.rpartition("/")[2])

    def page_of(self, assignment, name="Asha Rao"):
        overview = self.teacher.get(f"/teach/assignments/{assignment}").text
        return re.search(rf'href="([^"]+)">{name}<', overview)[1]

    def totals(self, assignment):
        rows = self.teacher.get(f"/teach/assignments/{assignment}/files/marks.csv").text
        return {row.split(",")[0]: row.split(",")[2] for row in rows.splitlines()[1:]}


@pytest.fixture
def make_world(database, monkeypatch):
    monkeypatch.setattr("problemsmith.web.app.ProblemIndex", PROBLEM_INDEX)
    quick = functools.partial(generate_password_hash, method="scrypt:256:8:1")
    monkeypatch.setattr(people, "generate_password_hash", quick)
    made = []

    def make(**settings):
        made.append(World(database, **settings))
        return made[-1]

    yield make
    for world in made:
        world.site.engine.dispose()


@pytest.fixture
def world(make_world):
    return make_world()


@pytest.fixture
def make_course():
    return Course


@pytest.fixture
def course(world):
    return Course(world)


@pytest.fixture(scope="session")
def solve():
    """The answers to `tank`, worked out from the statement as a student would."""

    def from_statement(text):
        found = re.search(r"floor of (\d+) m by (\d) m and is (\d) m deep\D+([\d.]+)", words(text))
        length, width, depth, flow = map(float, found.groups())
        time = length * width * depth / flow
        return [f"{length * width:g}", f"{time:g}", "yes" if time > 617 else "no"]

    return from_statement


class Server:
    """`problemsmith serve`, in a process group of its own on a free loopback port."""

    def __init__(self, *options):
        command = [sys.executable, "-m", "problemsmith", "serve", "--port", "0", "--bank", BANK]
        self.process = subprocess.Popen(
            [*command, *options],
            cwd=ROOT,
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        self.url = re.search(r"http://127\.0\.0\.1:\d+", self.process.stdout.readline())[0]

    def invitation(self):
        return next(line.strip() for line in self.process.stdout if "/invitation/" in line)

    def kill(self):
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
            self.process.stdout.close()


@pytest.fixture
def serve():
    if os.name != "posix":
        pytest.skip("the server is stopped through a POSIX process group")
    started = []

    def start(*options):
        started.append(Server(*options))
        return started[-1]

    yield start
    for server in started:
        server.kill()
