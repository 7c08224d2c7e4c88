"""An exam with `working`, from its file to its regrades, as an instructor runs it."""

import subprocess

import pytest

from problemsmith.exam.record import read_record
from tests.grader.test_working import BANK
from tests.problemsmith.classroom import read_csv, write_csv

HEADINGS = ["student", "name", "1a.1", "1a.2", "1a", "1b.1", "1b", "2a", "2b"]


@pytest.fixture
def exam(write):
    def with_share(working="50%"):
        questions = "[cistern, {problem: cistern, working: 0%}]"
        text = f"title: Oil\nseed: 1\nworking: {working}\nquestions: {questions}\n"
        return write("exam.yaml", text)

    return with_share


@pytest.fixture
def issue(cli, exam, write, tmp_path):
    def run(working="50%", out="out"):
        roster = write("roster.csv", "student\ns1\ns2\ns3\n")
        options = ("--bank", BANK, "--format", "html", "--out", tmp_path / out)
        return cli("exam", exam(working), "--roster", roster, *options)

    return run


@pytest.fixture
def out(issue, tmp_path):
    assert issue().status == 0
    return tmp_path / "out"


def keys(out, student, *labels):
    rows = read_csv(out / "key.csv")
    return {r["part"]: r["value"] for r in rows if r["student"] == student and r["part"] in labels}


def marks(out, label="1a"):
    return [row[label] for row in read_csv(out / "marks.csv")]


@pytest.fixture
def graded(cli, out, tmp_path):
    """s1 has only the steps of 1a, and s2 one step and an answer 3 % out. s3 is absent."""
    near = float(keys(out, "s2", "1a")["1a"]) * 1.03
    rows = [
        dict.fromkeys(HEADINGS, "") | {"student": "s1", **keys(out, "s1", "1a.1", "1a.2")},
        {"student": "s2", **keys(out, "s2", "1a.1"), "1a": f"{near:.5g}"},
    ]
    assert cli("grade", out, write_csv(tmp_path / "sheet.csv", rows)).status == 0
    return out


def test_working_adds_labels_and_changes_no_data_or_key(issue, out, tmp_path):
    issue("0%", "plain")
    with_steps, plain = read_csv(out / "key.csv"), read_csv(tmp_path / "plain" / "key.csv")
    assert [row for row in with_steps if "." not in row["part"]] == plain
    assert list(read_csv(out / "responses.csv")[0]) == HEADINGS


@pytest.mark.parametrize("share", ["150%", "-1", "half"])
def test_a_share_that_is_none_is_refused_with_its_line(issue, share):
    done = issue(share)
    assert done.status != 0
    assert "exam.yaml:3" in done.err
    assert "from 0% to 100%" in done.err


def test_steps_earn_marks_which_the_feedback_explains_and_counts_once(graded):
    assert marks(graded) == ["2", "1", ""]
    rows = [row for row in read_csv(graded / "feedback.csv") if row["student"] == "s1"]
    assert [(r["part"], r["verdict"], r["marks"]) for r in rows[:3]] == [
        ("1a.1", "correct", ""),
        ("1a.2", "correct", ""),
        ("1a", "blank", "2"),
    ]
    sheet = (graded / "feedback" / "s1.html").read_text(encoding="utf-8")
    for told in ("Your step 2:", "Your working earns 2 marks.", "Partly correct"):
        assert told in sheet
    assert "no such part" not in [row["kind"] for row in read_csv(graded / "review.csv")]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (("--void",), ["0", "0", ""]),
        (("--marks", "8"), ["4", "2", ""]),
        (("--tolerance", "5%"), ["2", "4", ""]),
        (("--student", "s1", "--marks", "0.5", "--reason", "Copied."), ["0.5", "1", ""]),
    ],
)
def test_a_regrade_takes_a_parts_steps_with_it(cli, graded, options, expected):
    done = cli("regrade", graded, "1a", *options, "--apply")
    assert done.status == 0, done.err
    assert marks(graded) == expected


@pytest.mark.parametrize("label", ["1a.2", "1a step 2", "Q1(a).2", "Question 1 a, step 2"])
def test_a_step_is_known_by_any_usual_label(cli, out, tmp_path, label):
    row = {"student": "s1", "part": label, "answer": keys(out, "s1", "1a.2")["1a.2"]}
    assert cli("grade", out, write_csv(tmp_path / "sheet.csv", [row])).status == 0
    assert marks(out)[0] == "1"


def test_a_sheet_without_the_steps_is_marked_with_a_warning(cli, out, tmp_path):
    row = {"student": "s1", **keys(out, "s1", "1a", "1b", "2a", "2b")}
    done = cli("grade", out, write_csv(tmp_path / "sheet.csv", [row]))
    assert "nothing for 1a.1, 1a.2 and 1b.1" in " ".join(done.err.split())
    assert marks(out, "total")[0] == "12"


@pytest.mark.system
@pytest.mark.parametrize("document", ["papers.tex", "solutions.tex"])
def test_the_boxes_and_their_keys_compile_with_pdflatex(cli, exam, program, tmp_path, document):
    options = ("--bank", BANK, "--format", "tex", "--out", tmp_path / "out")
    assert cli("exam", exam(), "--copies", 1, *options).status == 0
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", document]
    assert subprocess.run(command, cwd=tmp_path / "out", capture_output=True).returncode == 0


def test_a_late_student_gets_the_same_boxes(cli, out):
    assert cli("late", out, "--student", "s4", "--format", "html").status == 0
    assert [own for own, _, _ in read_record(out).papers[-1].boxes()] == HEADINGS[2:]


@pytest.mark.parametrize("target", ["moodle", "canvas", "qti21", "blackboard", "brightspace"])
def test_an_export_says_that_it_leaves_the_steps_out(cli, exam, tmp_path, target):
    options = ("--bank", BANK, "--variants", 1, "--out", tmp_path / "quiz.zip")
    done = cli("export", exam(), "--to", target, *options)
    assert "question 1: the LMS cannot give marks for working" in " ".join(done.err.split())
