"""`exam`, `late`, `grade`, `regrade` and `demo`, as an instructor runs them."""

import json
import shutil
from decimal import Decimal

import pytest
from pypdf import PdfReader

from problemsmith.exam.record import read_record
from tests.problemsmith.classroom import (
    PICKED,
    contents,
    exam_file,
    read_csv,
    right,
    scaled,
    write_csv,
)


@pytest.fixture
def issue(cli, tmp_path):
    def run(*flags, questions="[tank, walk]", ids=("s1", "s2", "s3"), extra=""):
        rows = [{"student": each, "name": f"Name of {each}"} for each in ids]
        roster = write_csv(tmp_path / "roster.csv", rows)
        exam = exam_file(tmp_path, questions, extra)
        return cli("exam", exam, "--roster", roster, "--out", tmp_path / "out", *flags)

    return run


@pytest.fixture
def out(issue, tmp_path):
    assert issue("--format", "html").status == 0
    return tmp_path / "out"


@pytest.fixture
def sheet(out, tmp_path):
    """Worth 9, 8 and 5 of 9."""
    first, second, third = read_record(out).papers
    rows = [right(first), scaled(second, _1a=1.03), scaled(third, _2a=1.37)]
    rows = [{"student": f"s{number}", **row} for number, row in enumerate(rows, 1)]
    return write_csv(tmp_path / "answers.csv", rows)


@pytest.fixture
def graded(cli, out, sheet):
    assert cli("grade", out, sheet).status == 0
    return out


def totals(folder):
    return [row["total"] for row in read_csv(folder / "marks.csv")]


def test_exam_writes_the_documented_files(issue, tmp_path):
    assert issue().status == 0
    out = tmp_path / "out"
    documents = {f"{d}.{kind}" for d in ("papers", "solutions") for kind in ("pdf", "html", "tex")}
    assert set(contents(out)) == {*documents, "exam.json", "key.csv", "responses.csv"}
    heads = [(out / name).read_text().splitlines()[:2] for name in ("key.csv", "responses.csv")]
    assert heads[0][0] == "student,part,problem,name,value,unit,low,high"
    assert heads[1] == ["student,name,1a,1b,1c,2a", "s1,Name of s1,,,,"]


def test_per_student_files_hold_one_student_each_whatever_the_id(issue, tmp_path):
    ids = ("s1", "../../up", "a/b", "a_b", "CON", "李")
    assert issue("--per-student", "--format", "html", ids=ids).status == 0
    codes = [paper.code for paper in read_record(tmp_path / "out").papers]
    for document in ("papers", "solutions"):
        files = list((tmp_path / "out" / document).iterdir())
        held = [[code for code in codes if code in path.read_text("utf-8")] for path in files]
        assert sorted(held) == sorted([code] for code in codes)
        assert {"s1.html", "a_b.html"} < {path.name for path in files}
    assert len(list(tmp_path.rglob("*.html"))) == 12


def test_issued_papers_are_never_overwritten_unasked(issue, graded):
    before = contents(graded)
    run = issue()
    assert (run.status, contents(graded)) == (1, before)
    assert "--force" in run.err


def test_force_moves_the_old_papers_and_their_marks_aside(cli, issue, graded):
    cli("regrade", graded, "2a", "--void", "--apply")
    before = contents(graded)
    assert issue("--force", "--format", "tex", questions="[ride]").status == 0
    assert contents(graded / "replaced-1") == before
    assert not {"marks.csv", "adjustments.json", "papers.html"} & set(contents(graded))


def test_a_failed_issue_leaves_the_old_one_whole(issue, out, write):
    before = contents(out)
    broken = write("own/paper.tex.j2", "<< nothing >>").parent
    run = issue("--force", "--format", "html", "--format", "tex", extra=f"templates: {broken.name}")
    assert (run.status, contents(out)) == (1, before)


def test_exam_says_where_copying_could_pay(issue):
    run = issue("--format", "html", questions="[walk, narrow]")
    assert run.status == 0
    assert "2a (narrow:c) is too narrow" in run.err


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("exam exam.yaml --out new", 2),
        ("exam exam.yaml --out new --copies 2 --roster roster.csv", 2),
        ("exam exam.yaml --out new --copies 0", 2),
        ("exam absent.yaml --out new --copies 1", 1),
        ("exam exam.yaml --out new --roster absent.csv", 1),
        ("exam exam.yaml --out new --copies 1 --fonts absent", 1),
        ("exam exam.yaml --out roster.csv --copies 1", 1),
        ("grade out", 2),
        ("grade bank answers.csv", 1),
        ("grade out absent.csv", 1),
        ("grade out roster.csv", 1),
        ("grade out out/marks.csv", 1),
        ("late out", 2),
        ("late out --student S1", 1),
        ("regrade out 1a", 2),
        ("regrade out --void", 2),
        ("regrade out 1a --void --marks 2", 2),
        ("regrade out 1a --void --student s1", 2),
        ("regrade out 9z --void --apply", 1),
        ("regrade out 1a --tolerance 5kW --apply", 1),
        ("regrade out 1a --marks nan --apply", 1),
        ("regrade out 1a --marks 1 --student s1 --apply", 1),
        ("regrade out 1a --restore --apply", 1),
        ("regrade out 1a --void --apply --out bank", 1),
    ],
)
def test_a_refusal_has_its_status_and_writes_nothing(cli, graded, monkeypatch, arguments, status):
    monkeypatch.chdir(graded.parent)
    before = contents(graded.parent)
    assert cli(*arguments.split()).status == status
    assert contents(graded.parent) == before


def test_the_ends_in_the_key_pass_and_the_next_numbers_do_not(cli, issue, tmp_path):
    issue("--format", "html", questions="[tank, walk, coarse]", extra="follow_through: 0")
    out, tiny = tmp_path / "out", Decimal("1e-12")
    for end, nudge, total in (("low", 0, 10), ("high", 0, 10), ("low", -1, 0), ("high", 1, 0)):
        rows = {}
        for key in read_csv(out / "key.csv"):
            row = rows.setdefault(key["student"], {"student": key["student"]})
            row[key["part"]] = f"{Decimal(key[end]) + nudge * tiny} {key['unit']}"
        cli("grade", out, write_csv(tmp_path / "ends.csv", list(rows.values())))
        assert totals(out) == [str(total)] * 3


def test_the_key_of_every_kind_of_part_earns_full_marks(cli, issue, tmp_path):
    issue("--format", "html", questions="[fall, ride]", ids=["s1"])
    row = {key["part"]: key["value"] for key in read_csv(tmp_path / "out" / "key.csv")}
    cli("grade", tmp_path / "out", write_csv(tmp_path / "key.csv", [{"student": "s1", **row}]))
    assert totals(tmp_path / "out") == ["12"]


def test_marking_and_late_papers_need_the_record_alone(cli, out, sheet, tmp_path, monkeypatch):
    tank = tmp_path / "bank" / "tank.yaml"
    tank.write_text(tank.read_text().replace("V = A*h", "V = 3*A*h"))
    (tmp_path / "exam.yaml").unlink()
    monkeypatch.setenv("PROBLEMSMITH_CACHE", str(tmp_path / "empty"))
    alone = tmp_path / "alone"
    alone.mkdir()
    shutil.copy(out / "exam.json", alone)
    assert cli("late", alone, "--student", "s4", "--format", "html").status == 0
    assert cli("grade", alone, sheet).status == 0
    assert totals(alone) == ["9", "8", "5", ""]
    late = read_record(alone).papers[3].questions[0].drawn
    assert (
        late.parts[1].field.value
        == late.given["L"].value * late.given["B"].value * late.given["h"].value
    )


@pytest.mark.parametrize("name", ["exam.json", "answers.json", "adjustments.json"])
def test_a_stored_file_that_is_newer_or_damaged_is_refused(cli, graded, name):
    cli("regrade", graded, "2a", "--void", "--apply")
    stored = json.loads((graded / name).read_bytes())
    assert stored["format"] == {"exam.json": 2}.get(name, 1)
    for text, mend in (
        (json.dumps({"format": stored["format"] + 1}), "Upgrade"),
        (json.dumps(stored)[:-9], "damaged"),
    ):
        (graded / name).write_text(text)
        run = cli("regrade", graded)
        assert run.status == 1
        assert name in run.err
        assert mend in run.err


def test_adjustments_from_another_exam_are_refused(cli, graded, sheet):
    cli("regrade", graded, "2a", "--void", "--apply")
    path = graded / "adjustments.json"
    path.write_text(path.read_text().replace("walk", "swim"))
    assert "swim:s does not fit this exam" in cli("grade", graded, sheet).err


def test_nobody_is_dropped_or_given_zero_in_silence(cli, out, sheet):
    rows = read_csv(sheet)
    rows[0]["2a"], rows[2]["student"] = "=1+cmd", "nobody"
    run = cli("grade", out, write_csv(sheet, rows))
    review = {(row["kind"], row["student"]) for row in read_csv(out / "review.csv")}
    assert review == {("unknown student", "nobody"), ("unreadable", "s1"), ("absent", "s3")}
    assert (totals(out), read_csv(out / "marks.csv")[0]["2a"]) == (["5", "8", ""], "")
    assert "1 total(s) are provisional" in run.out
    assert not any(row["answer"].startswith("=") for row in read_csv(out / "feedback.csv"))
    assert set(contents(out / "feedback")) == {"s1.html", "s2.html"}


def test_rows_that_disagree_wait_for_a_rule_or_a_manual_mark(cli, out, sheet):
    rows = read_csv(sheet)
    write_csv(sheet, [*rows, rows[0] | {"2a": "1"}])
    for flags, total in ((("--repeats", "first"), "9"), (("--repeats", "last"), "5"), ((), "5")):
        run = cli("grade", out, sheet, *flags)
        assert (totals(out)[0], "provisional" in run.out) == (total, not flags)
    cli("regrade", out, "2a", "--student", "s1", "--marks", "4", "--reason", "Seen.", "--apply")
    assert totals(out)[0] == "9"
    assert "2a" not in [row["part"] for row in read_csv(out / "review.csv")]


def test_a_regrade_is_a_preview_until_it_is_applied(cli, graded):
    before = contents(graded)
    run = cli("regrade", graded, "1a", "--tolerance", "5%")
    assert "s2 Name of s2 8/9 9/9 +11.1% 1a 0 → 1" in " ".join(run.out.split())
    assert "1 gain, 0 lose and 2 stay the same." in run.out
    assert contents(graded) == before
    assert cli("regrade", graded, "1a", "--tolerance", "5%", "--apply").status == 0
    assert totals(graded) == ["9", "9", "5"]
    assert "tolerance 5%" in cli("regrade", graded).out
    assert "tolerance 5%" in (graded / "report.html").read_text("utf-8")
    for name in ("exam.json", "key.csv", "papers.html"):
        assert (graded / name).read_bytes() == before[name]


def test_manual_marks_survive_regrades_and_any_new_grade(cli, graded, sheet, tmp_path):
    cli("regrade", graded, "2a", "--student", "s3", "--marks", "3", "--reason", "Seen.", "--apply")
    cli("regrade", graded, "1a", "--void", "--apply")
    assert totals(graded) == ["8", "8", "7"]
    for folder in (graded, tmp_path / "elsewhere"):
        cli("grade", graded, sheet, "--out", folder)
        assert totals(folder) == ["8", "8", "7"]
    row = read_csv(graded / "feedback.csv")[-1]
    assert (row["marks"], row["automatic"], row["ruling"]) == ("3", "0", "Marked by hand. Seen.")
    undo = ("2a", "--student", "s3", "--restore", "--apply", "--out", tmp_path / "elsewhere")
    cli("regrade", graded, *undo)
    assert totals(tmp_path / "elsewhere") == ["8", "8", "4"]
    assert "Seen." not in (graded / "adjustments.json").read_text()


def test_feedback_pdfs_are_made_on_request_and_never_outlive_their_marks(cli, out, sheet):
    cli("grade", out, sheet, "--pdf", "each", "--pdf", "class")
    assert "8 of 9 marks" in PdfReader(out / "feedback" / "s2.pdf").pages[0].extract_text()
    printed = [page.extract_text() for page in PdfReader(out / "feedback.pdf").pages]
    assert [number % 2 for number, page in enumerate(printed) if "Page 1 of" in page] == [0, 0, 0]
    (out / "feedback" / "notes.txt").write_text("mine")
    assert "PDFs from before were removed" in cli("regrade", out, "1a", "--void", "--apply").err
    assert set(contents(out / "feedback")) == {"s1.html", "s2.html", "s3.html", "notes.txt"}
    assert not (out / "feedback.pdf").exists()


def test_a_late_student_gets_a_paper_and_a_row_in_a_blank_sheet(cli, out):
    before, papers = contents(out), read_record(out).papers
    assert cli("late", out, "--student", "s4", "--name", "Late Comer").status == 0
    assert read_record(out).papers[:3] == papers
    assert "Late Comer" in PdfReader(out / "late" / "papers" / "s4.pdf").pages[0].extract_text()
    assert (out / "papers.html").read_bytes() == before["papers.html"]
    for name in ("key.csv", "responses.csv"):
        assert (out / name).read_bytes().startswith(before[name] + b"s4,")


def test_a_half_filled_sheet_is_left_as_it_is(cli, issue, tmp_path):
    issue("--format", "html", questions=PICKED)
    sheet = tmp_path / "out" / "responses.csv"
    sheet.write_bytes(half := sheet.read_bytes().replace(b"of s1,", b"of s1,12.5"))
    roster = write_csv(tmp_path / "new.csv", [{"student": s} for s in ("s5", "S1", "s2", "s4")])
    run = cli("late", sheet.parent, "--roster", roster, "--format", "html")
    assert sheet.read_bytes() == half
    assert "Add a row" in run.out
    assert [p.student for p in read_record(sheet.parent).papers] == ["s1", "s2", "s3", "s5", "s4"]


def test_a_late_students_sheet_can_be_added_to_the_marks(cli, graded, tmp_path):
    cli("regrade", graded, "1a", "--void", "--apply")
    cli("late", graded, "--student", "s4", "--format", "html")
    own = write_csv(
        tmp_path / "s4.csv", [{"student": "s4", **right(read_record(graded).papers[3])}]
    )
    cli("grade", graded, own, "--add")
    assert totals(graded) == ["8", "8", "4", "8"]
    assert "3 student(s) who were marked before" in cli("grade", graded, own).err


def test_the_demo_ends_with_the_class_report_and_spares_a_real_exam(cli, out, tmp_path):
    assert cli("demo", "--out", out).status == 1
    run = cli("demo", "--out", tmp_path / "demo")
    assert run.status == 0
    assert "simulated" in run.out
    named = [line.split()[0] for line in run.out.partition("Open these:\n")[2].splitlines()]
    assert named[-1] == str(tmp_path / "demo" / "report.html")
    assert all((tmp_path / name).exists() for name in named)
    assert len(totals(tmp_path / "demo")) == 30
