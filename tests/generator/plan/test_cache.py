import os
import shutil
import subprocess
import sys
from pathlib import Path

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


@pytest.mark.parametrize("edited", ["model/weights.py", "units/units.toml", "decimals.py"])
def test_an_edit_to_any_file_of_the_generator_leaves_no_plan_in_use(cache, tmp_path, edited):
    engine = tmp_path / "copy" / "generator"
    shutil.copytree(Path(worker.__file__).parents[1], engine)
    code = "from generator.plan.cache import cached_on_disk as c; c(int)(len)('text')"
    paths = os.pathsep.join(map(str, (engine.parent, Path(ps.__file__).parents[1])))

    def entries_after_a_run():
        environment = os.environ | {"PYTHONPATH": paths}
        subprocess.run([sys.executable, "-P", "-c", code], env=environment, check=True)
        return len(list(cache.iterdir()))

    assert (entries_after_a_run(), entries_after_a_run()) == (1, 1)
    with (engine / edited).open("a", encoding="utf-8") as file:
        file.write("# An edit.\n")
    assert entries_after_a_run() == 2


def test_a_listing_sees_an_edit_that_keeps_the_files_size_and_time(cache, write):
    path = write("bank/own.yaml", "{title: First, topic: own, ask: {x: m}}")
    before = path.stat()
    assert ps.problems("own", bank=path.parent)[0].title == "First"
    path.write_text(path.read_text(encoding="utf-8").replace("First", "Other"), encoding="utf-8")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert ps.problems("own", bank=path.parent)[0].title == "Other"
