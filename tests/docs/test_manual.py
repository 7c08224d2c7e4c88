import doctest
import re
import shlex
from pathlib import Path

import pytest
import typer

from problemsmith.cli import app

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMANDS = typer.main.get_command(app).commands


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language=r"\w*"):
    found = re.findall(r"^```(\w*)\n(.*?)^```", text_of(page), re.DOTALL | re.MULTILINE)
    return [body for own, body in found if re.fullmatch(language, own)]


def command_lines(page):
    lines = re.findall(r"(?m)^[ $]*problemsmith ([a-z].*)", "".join(blocks(page)))
    return [shlex.split(line, comments=True) for line in lines]


def test_the_python_examples_give_what_they_show():
    failed, tried = doctest.testfile(str(ROOT / "docs" / "python-api.md"), module_relative=False)
    assert (failed, tried > 10) == (0, True)


def test_the_example_of_a_message_gives_what_it_shows():
    page = ROOT / "docs" / "architecture.md"
    assert tuple(doctest.testfile(str(page), module_relative=False)) == (0, 4)


def test_the_example_of_follow_through_gives_what_it_shows():
    page = ROOT / "docs" / "grading.md"
    assert tuple(doctest.testfile(str(page), module_relative=False)) == (0, 6)


def test_the_exam_with_marks_for_working_has_the_labels_that_its_page_shows(cli, write, tmp_path):
    [exam], [sheet] = blocks("docs/working.md", "yaml"), blocks("docs/working.md", "csv")
    roster, out = write("roster.csv", "student\ns1\n"), tmp_path / "out"
    done = cli(
        "exam", write("exam.yaml", exam), "--roster", roster, "--out", out, "--format", "tex"
    )
    assert done.status == 0
    assert (out / "responses.csv").read_text("utf-8-sig").splitlines()[0] == sheet.strip()


def test_the_readmes_template_passes_check(cli, write):
    [template] = blocks("README.md", "yaml")
    assert cli("check", write("pump.yaml", template), "--strict", "--variants", 3).status == 0


def test_a_first_exam_can_be_followed_through_to_a_regrade(cli, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exam, questions = blocks("docs/first-exam.md", "yaml")
    write("exam.yaml", exam)
    write("roster.csv", blocks("docs/class-files.md", "csv")[0])
    issuing, grading, copying, restyling = command_lines("docs/first-exam.md")
    assert cli(*issuing).status == 0
    write("midterm/responses.csv", blocks("docs/class-files.md", "csv")[1])
    preview, applying, *_, late, _ = command_lines("docs/marking.md")
    for words in (grading, preview, applying, late, copying):
        assert cli(*words).status == 0, words
    write("exam.yaml", f"title: Every form\nseed: 1\n{questions}")
    assert cli(*restyling, "--force").status == 0
    assert (tmp_path / "midterm" / "replaced-1" / "marks.csv").exists()


HOST = """
title: Host
statement: "{{ r }} at {{ omega }} and {{ theta }}, above {{ H_sep }}"
quantities:
  r: {meaning: radius, unit: m}
  omega: {meaning: speed, unit: rad/s}
  theta: {meaning: angle, unit: deg}
  v: {meaning: velocity, unit: m/s}
  H_sep: {meaning: limit, unit: m}
  H_bend: {meaning: head, unit: m}
  Q_th: {meaning: flow, unit: m^3/s}
  P: {meaning: power, unit: W}
given: {r: 0.2 to 0.9 m, omega: 7 rad/s, theta: 80 deg, H_sep: 2.5 m}
laws:
  - {says: So., equation: v = omega*r*sin(theta)}
  - {says: So., equation: H_bend = v^2/g}
  - {says: So., equation: Q_th = v*r^2}
  - {says: So., equation: P = rho*g*Q_th*H_bend}
"""
FORMULA_HOST = """
title: Host
quantities:
  {r: {meaning: radius, unit: m}, omega: {meaning: speed, unit: rad/s},
   theta: {meaning: angle, unit: deg}, x: {meaning: travel, unit: m},
   v: {meaning: velocity, unit: m/s}}
"""
KINDS = re.findall(r"### (.*)\n\n```yaml\n([^`]*)```", text_of("docs/templates.md"))


@pytest.mark.parametrize(("kind", "example"), KINDS, ids=[kind for kind, _ in KINDS])
def test_each_kind_of_part_in_the_reference_loads_and_its_key_passes(problem, kind, example):
    host = FORMULA_HOST if kind == "Formula" else HOST
    variant = problem(host + ("" if "ask:" in example else "ask:\n") + example).variant(1)
    assert variant.grade(variant.answers).marks == variant.max_marks > 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_and_flag_that_is_shown_exists(page):
    unknown = []
    for name, *words in command_lines(page):
        flags = {
            flag for each in COMMANDS[name].params for flag in (*each.opts, *each.secondary_opts)
        }
        unknown += [word for word in words if word.startswith("--") and word not in flags]
    assert unknown == []


def test_every_command_is_in_the_manual():
    manual = "".join(map(text_of, PAGES))
    assert [name for name in COMMANDS if f"problemsmith {name}" not in manual] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    broken = []
    for target, anchor in re.findall(r'(?:\]\(|src=")(?!http)([^)"#]*)#?([^)"]*)', text_of(page)):
        path = page.parent / target if target else page
        headings = re.findall(r"(?m)^#+ (.*)", text_of(path)) if anchor and path.exists() else []
        anchors = [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
        if not path.exists() or (anchor and anchor not in anchors):
            broken.append(f"{target}#{anchor}")
    assert broken == []
