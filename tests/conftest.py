import os
import shutil
import textwrap
from dataclasses import dataclass

import pytest
from hypothesis import settings

import problemsmith as ps
from generator.render import pdf
from grader import marking
from problemsmith.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plan_cache(tmp_path_factory):
    """One cache for the run, which its workers share, and never the user's own."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
    os.environ.setdefault("PROBLEMSMITH_CACHE", str(shared / "plans"))


def pytest_itemcollected(item):
    if {"program", "system_font"} & set(getattr(item, "fixturenames", ())):
        item.add_marker("system")


def pytest_runtest_setup(item):
    if item.get_closest_marker("posix") and os.name != "posix":
        pytest.skip("this test needs a POSIX system")


def _missing(name, skip=True):
    """What is not installed skips a test at home, and fails it in CI."""
    if os.environ.get("CI"):
        pytest.fail(f"{name} is not installed")
    if skip:
        pytest.skip(f"{name} is not installed")


@pytest.fixture(scope="session")
def program():
    """Finds a system program. One that is optional is None at home, if it is not there."""

    def find(name, optional=False):
        return shutil.which(name) or _missing(name, skip=not optional)

    return find


@pytest.fixture(scope="session", autouse=True)
def fonts_hidden():
    """No PDF may lean on this machine's fonts, unless its test asks for `system_font`."""
    real = pdf._fonts
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "_fonts", lambda folders, system: real(folders, False))
        yield real


@pytest.fixture(scope="session", autouse=True)
def grader_failures_raised():
    """The grader holds an answer that it fails on, which in a test would hide the failure."""

    def raise_again(error):
        raise error

    real = marking.held
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(marking, "held", raise_again)
        yield real


@pytest.fixture
def grader_failures_held(grader_failures_raised, monkeypatch):
    """Lets the grader hold an answer that it fails on, as it does outside the tests."""
    monkeypatch.setattr(marking, "held", grader_failures_raised)


@pytest.fixture
def system_font(fonts_hidden, monkeypatch):
    """Lets PDFs use the machine's fonts, of which one of those named must be installed."""

    def need(*families):
        monkeypatch.setattr(pdf, "_fonts", fonts_hidden)
        if set(families).isdisjoint(fonts_hidden((), True).families()):
            _missing(f"the font {families[0]}")

    return need


@pytest.fixture
def write(tmp_path):
    """Writes dedented text under the test's folder, and returns the path."""

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def problem(write):
    """Loads a template from its text."""
    return lambda text: ps.load(write("own.yaml", text))


@dataclass
class Run:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Run(stopped.value.code, *capsys.readouterr())

    return run
