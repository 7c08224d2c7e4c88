"""What each release stored. Every later version must open it, and give the same results."""

import json
import shutil
from pathlib import Path

import pytest

import problemsmith as ps

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/exam.yaml"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def stored(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "stored")


def test_each_seed_gives_the_same_variant(stored):
    lines = (stored / "variants.jsonl").read_text(encoding="utf-8").splitlines()
    assert lines
    for then in map(json.loads, lines):
        problem = ps.load(then["problem"], bank=stored / "bank")
        now = problem.variant(then["seed"], find=then["find"]).to_dict(solution=True)
        assert (now["given"], now["answers"]) == (then["given"], then["answers"]), then


def test_the_exam_file_issues_the_same_keys(stored, cli):
    roster, out = stored / "roster.csv", stored / "again"
    assert cli("exam", stored / "exam.yaml", "--roster", roster, "--out", out).status == 0
    assert (out / "key.csv").read_bytes() == (stored / "exam" / "key.csv").read_bytes()


def test_the_issued_exam_is_marked_the_same_with_its_adjustments(stored, cli):
    exam = stored / "exam"
    then = (exam / "marks.csv").read_bytes()
    (exam / "marks.csv").unlink()
    shutil.rmtree(stored / "bank")
    assert cli("regrade", exam, "1a", "--tolerance", "3%", "--apply").status == 0  # as it was
    assert (exam / "marks.csv").read_bytes() == then
    assert cli("grade", exam, exam / "responses.csv").status == 0
    assert (exam / "marks.csv").read_bytes() == then
    assert "Right on the paper" in (exam / "feedback" / "s3.html").read_text(encoding="utf-8")


def test_the_issued_exam_still_gives_a_late_student_a_paper(stored, cli):
    assert cli("late", stored / "exam", "--student", "s5").status == 0
    assert (stored / "exam" / "late" / "papers" / "s5.pdf").read_bytes().startswith(b"%PDF")


def test_an_exports_record_still_marks_its_quiz(stored, cli):
    moodle = stored / "moodle"
    assert cli("grade", moodle / "quiz.record.json", moodle / "responses.csv").status == 0
    rows = (moodle / "quiz-marks" / "marks.csv").read_text(encoding="utf-8").splitlines()
    assert [row.split(",")[2] for row in rows[1:]] == ["5", "3"]  # the second doubled each answer


def test_drill_progress_opens_whole(stored, cli):
    run = cli("drill", "--mastery", "--progress", stored / "drill.jsonl")
    [row] = [line for line in run.out.splitlines() if "similarity" in line]
    assert (run.err, " 1/" in row) == ("", True)
