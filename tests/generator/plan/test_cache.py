import os
import subprocess
import sys

import pytest

import problemsmith as ps
from generator.plan import worker

NAME = "specific-speed-per-stage"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("PROBLEMSMITH_CACHE", str(tmp_path / "plans"))
    return tmp_path / "plans"


def key():
    return ps.load(NAME).variant(3).answers["N_s"].value


def test_a_cached_plan_needs_no_algebra_and_only_the_problem_used_is_planned(cache, monkeypatch):
    first = key()
    monkeypatch.delattr(worker, "derive")
    assert key() == first
    assert len(list(cache.iterdir())) == 1


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:-40], lambda data: data.replace(b"0.75", b"0.25")],
)
def test_a_damaged_cache_changes_no_key(cache, damage):
    first = key()
    [path] = cache.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert key() == first


def test_a_cache_that_cannot_be_written_costs_only_time(cache):
    cache.write_text("a file stands where the folder should")
    assert key() > 0


def test_an_edited_template_is_planned_again(problem):
    text = """
        title: Double
        statement: "{{ a }}"
        quantities: {a: {meaning: first, unit: m}, x: {meaning: second, unit: m}}
        given: {a: 3 m}
        laws: [{says: So., equation: x = 2*a}]
        ask: {x: m}
    """
    assert problem(text).variant(1).answers["x"] == 6
    assert problem(text.replace("2*a", "5*a")).variant(1).answers["x"] == 15


def test_the_users_process_never_imports_sympy(cache):
    code = (
        f"import sys, problemsmith as ps; v = ps.load({NAME!r}).variant(1); v.to_html(True); "
        "v.grade({'N_s': '1'}); sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], env=os.environ).returncode == 0
