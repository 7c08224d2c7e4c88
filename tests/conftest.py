import os
import shutil
import textwrap
from dataclasses import dataclass

import pytest
from hypothesis import settings

import problemsmith as ps
from problemsmith.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plan_cache(tmp_path_factory):
    """One cache for the run, which its workers share, and never the user's own."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
    os.environ.setdefault("PROBLEMSMITH_CACHE", str(shared / "plans"))


@pytest.fixture(scope="session")
def program():
    """Finds a system program. Its absence skips the test at home, and fails it in CI."""

    def find(name):
        path = shutil.which(name)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return find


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
