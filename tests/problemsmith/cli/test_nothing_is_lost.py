"""Slips at the command line that must cost no record, input, answer or mark."""

import shutil

import openpyxl
import pypdfium2
import pytest

from problemsmith.exam.record import read_record
from tests.problemsmith.classroom import contents, read_csv, write_csv

GRADEBOOK = ("gradebook", "mid", "book.csv", "--column", "Mid", "--out")
EXPORT = ("export", "exam.yaml", "--to", "moodle", "--variants", 1, "--force", "--out")
ISSUE = ("exam", "exam.yaml", "--format", "html")


def totals(folder):
    return [row["total"] for row in read_csv(folder / "marks.csv")]


@pytest.mark.posix
@pytest.mark.parametrize("command", [GRADEBOOK, EXPORT], ids=["gradebook", "export"])
def test_no_spelling_of_out_reaches_a_record_or_an_input(cli, course, command):
    assert cli(*EXPORT, "quiz.xml").status == 0
    assert cli("grade", "mid", "answers.csv", "--out", "marks").status == 0
    assert cli("grade", "mid", "second.csv").status == 0
    (course / "link").symlink_to("mid")
    (course / "link.csv").symlink_to("mid/responses.csv")
    shutil.copy(course / "mid" / "exam.json", course / "copy.txt")
    before = contents(course)
    for out in (
        *("mid/exam.json", "mid/answers.json", "mid/adjustments.json", "mid/responses.csv"),
        *("mid/EXAM.JSON", "mid/Key.csv", "mid/feedback/../exam.json", "mid/no/../marks.csv"),
        *("link/exam.json", "link.csv", "copy.txt", "marks/answers.json", "quiz.record.json"),
        *("mid/replaced-1/marks.csv", "mid/adjustments.json/x", "exam.yaml", "bank/tank.yaml"),
    ):
        run = cli(*command, out)
        assert (run.status, "another --out" in run.err) == (1, True), out
    assert contents(course) == before


def test_the_gradebook_sets_aside_any_file_that_differs(cli, course):
    before = contents(course)
    assert [cli(*GRADEBOOK, out).status for out in ("answers.csv", "book.csv")] == [1, 1]
    assert contents(course) == before
    assert [cli(*GRADEBOOK, "mid/filled.csv").status for _ in range(2)] == [0, 0]
    assert not (course / "mid" / "replaced-1").exists()
    assert "replaced-1" in cli(*GRADEBOOK, "roster.csv").out
    assert (course / "replaced-1" / "roster.csv").read_bytes() == before["roster.csv"]


def test_marks_and_papers_are_not_written_into_another_exams_folder(cli, course):
    cli(*ISSUE, "--copies", 2, "--out", "final")
    cli("grade", "mid", "answers.csv", "--out", "marks")
    before = contents(course)
    for arguments in (
        ("grade", "mid", "answers.csv", "--out", "final"),
        ("grade", "final", "final/responses.csv", "--out", "marks"),
        ("grade", "mid", "answers.csv", "--out", "mid/adjustments.json"),
        ("grade", "final", "mid/answers.json"),
        (*ISSUE, "--copies", 2, "--out", "marks"),
    ):
        assert cli(*arguments).status == 1, arguments
    assert contents(course) == before


def test_the_marks_folder_of_an_earlier_issue_may_be_used_again(cli, course):
    cli("grade", "mid", "answers.csv", "--out", "marks")
    stored = (course / "marks" / "answers.json").read_bytes()
    cli(*ISSUE, "--copies", 2, "--out", "mid", "--force")
    assert cli("grade", "mid", "mid/responses.csv", "--out", "marks").status == 0
    assert (course / "marks" / "replaced-1" / "answers.json").read_bytes() == stored


def test_replaced_answers_are_kept_and_the_printed_command_brings_them_back(cli, course):
    run = cli("grade", "mid", "second.csv")
    assert (totals(course / "mid"), run.err) == (["5", "9", "9"], "")
    assert totals(course / "mid" / "replaced-1") == ["9", "8", "9"]
    assert cli(*run.out.splitlines()[-1].partition("problemsmith ")[2].split()).status == 0
    assert totals(course / "mid") == ["9", "8", "9"]
    assert totals(course / "mid" / "replaced-2") == ["5", "9", "9"]


def test_nothing_is_set_aside_when_no_answer_is_lost(cli, course):
    cli("grade", "mid", "answers.csv")
    cli("regrade", "mid", "2a", "--void", "--apply")
    assert list(course.rglob("replaced-*")) == []


def test_ids_sorted_without_their_answers_are_warned_of_until_that_is_mended(cli, course):
    rows = read_csv(course / "answers.csv")
    moved = [row | {"student": own["student"]} for row, own in zip(rows[::-1], rows, strict=True)]
    run = cli("grade", "mid", write_csv(course / "sorted.csv", moved))
    assert "2 rows fit other students' papers" in run.err
    assert "001. These answers fit the paper of 003." in run.err
    cli("regrade", "mid", "--apply")
    assert read_csv(course / "mid" / "review.csv")[0]["kind"] == "poor fit"
    cli("grade", "mid", "second.csv", "--add")
    assert read_csv(course / "mid" / "review.csv") == []


def test_late_knows_a_student_who_has_lost_their_leading_zeros(cli, course, write):
    roster = write("late.csv", "student,name\n1,Ana Torres\n99,Eva Lund\n")
    run = cli("late", "mid", "--roster", roster, "--format", "html")
    assert "1 already has a paper, as 001." in run.out
    assert "already has a paper, as '002'" in cli("late", "mid", "--student", "2").err
    run = cli("late", "mid", "--student", "3", "--name", "Dev Patel", "--format", "html")
    assert "somebody else" in run.err
    issued = [paper.student for paper in read_record(course / "mid").papers]
    assert issued == ["001", "002", "003", "99", "3"]


@pytest.mark.parametrize("typed", ["12-May", "(?) 12-May"])
def test_a_held_answer_is_listed_once_and_the_student_is_not_blamed(cli, course, typed):
    rows = read_csv(course / "second.csv")
    rows[0]["2a"] = typed
    run = cli("grade", "mid", write_csv(course / "held.csv", rows))
    [notice] = read_csv(course / "mid" / "review.csv")
    assert (notice["kind"], notice["answer"]) == ("in doubt", "12-May")
    assert "To look at (1 in doubt)" in run.out
    assert "as text" not in notice["note"]
    page = (course / "mid" / "feedback" / "001.html").read_text(encoding="utf-8")
    assert "your instructor will check it" in page
    assert [text for text in ("(?)", "Unreadable", "cannot be read") if text in page] == []


def test_the_advice_for_a_workbook_is_to_format_the_cell(cli, course):
    book = openpyxl.Workbook()
    book.active.append(["student", "1a", "1b", "1c", "2a"])
    book.active.append(["001", "12-May", 1, 1, 1])
    book.save(course / "held.xlsx")
    assert "Format the cell as text" in cli("grade", "mid", "held.xlsx").err


def test_a_file_shows_a_name_in_any_script_and_its_old_name_is_still_found(cli, course):
    names = ["Анна Лисова", "अनिल कुमार", "𠮷" * 70]
    write_csv(course / "names.csv", [{"student": name} for name in names])
    cli(*ISSUE, "--roster", "names.csv", "--per-student", "--out", "named")
    codes = [paper.code for paper in read_record(course / "named").papers]
    stems = ["Анна_Лисова", "अनिल_कुमार", "𠮷" * 30]
    expected = [f"{code}+{stem}.html" for code, stem in zip(codes, stems, strict=True)]
    assert set(contents(course / "named" / "papers")) == set(expected)
    feedback = course / "named" / "feedback"
    feedback.mkdir()
    (feedback / f"{codes[0]}+___________.html").write_text("old marks")
    row = {"student": names[0], "1a": "1", "1b": "", "1c": "", "2a": ""}
    assert cli("grade", "named", write_csv(course / "one.csv", [row])).status == 0
    assert list(contents(feedback)) == expected[:1]


@pytest.mark.parametrize(
    "student", ["maria.castellanos-quiroga@students.example.ac.uk", "0123456789abcdef" * 7]
)
def test_a_long_id_overprints_nothing_and_stays_on_the_page(cli, course, student):
    row = {"student": student, "name": "Maria Fernanda Castellanos Quiroga", "seat": "B12"}
    roster = write_csv(course / "long.csv", [row])
    cli("exam", "exam.yaml", "--roster", roster, "--format", "pdf", "--out", "long")
    page = pypdfium2.PdfDocument(course / "long" / "papers.pdf")[0]
    text = page.get_textpage()
    letters = [at for at in range(text.count_chars()) if text.get_text_range(at, 1).isalnum()]
    # The letters of a ligature share a box.
    boxes = {box for box in map(text.get_charbox, letters) if box[1] > 0.78 * page.get_height()}
    assert len(boxes) > len(student) + 30
    assert max(box[2] for box in boxes) < page.get_width() - 50
    middles = [((left + right) / 2, (low + high) / 2) for left, low, right, high in boxes]
    covered = [[x for x, y in middles if b[0] < x < b[2] and b[1] < y < b[3]] for b in boxes]
    assert max(map(len, covered)) == 1


def test_grading_into_a_folder_keeps_the_instructors_own_files_of_the_same_names(cli, course):
    (course / "own").mkdir()
    names = ("marks.csv", "feedback.csv", "review.csv", "report.html", "feedback.pdf")
    for name in names:
        (course / "own" / name).write_text("mine", encoding="utf-8")
    run = cli("grade", "mid", "answers.csv", "--out", "own")
    assert "The files that were there are kept in" in run.out
    assert contents(course / "own" / "replaced-1") == dict.fromkeys(names, b"mine")


def test_a_gradebook_with_the_same_headings_is_set_aside(cli, course):
    old = write_csv(course / "last-term.csv", [{"student": "777", "Mid": "4"}]).read_bytes()
    assert cli(*GRADEBOOK, "last-term.csv").status == 0
    assert (course / "replaced-1" / "last-term.csv").read_bytes() == old


def test_a_workbook_as_out_is_set_aside_or_refused_if_it_holds_answers(cli, course):
    labels = read_record(course / "mid").sheet_labels()
    for name, headings in {"book": ["Mid"], "old": ["Final"], "sheet": labels}.items():
        book = openpyxl.Workbook()
        book.active.append(["student", *headings])
        book.active.append(["001", 3])
        book.save(course / f"{name}.xlsx")
    before = contents(course)
    command = ("gradebook", "mid", "book.xlsx", "--column", "Mid", "--out")
    assert "sheet of answers" in cli(*command, "sheet.xlsx").err
    assert [cli(*command, "old.xlsx").status for _ in range(2)] == [0, 0]
    assert contents(course / "replaced-1") == {"old.xlsx": before["old.xlsx"]}
    assert not (course / "replaced-2").exists()


def test_late_takes_a_name_that_only_overlaps_for_somebody_else(cli, course):
    late = ("late", "mid", "--format", "html", "--student", "1", "--name")
    assert "an id that is unlike" in cli(*late, "Torres, Ana Maria").err
    run = cli(*late, "Ana Smith")
    assert (run.status, "somebody else" in run.err) == (0, True)


@pytest.mark.parametrize(
    ("first", "second", "issued"),
    [
        ("id,name,email\n7,Ana Roy,r@x.edu", "id,name,email\n8,Luis Roy,r@x.edu", ["7", "8"]),
        ("name\nAna Roy", "name,Roll\nAna Roy,21\nBen Cole,24", ["Ana Roy", "24"]),
        ("name\nAna Roy", "name,Roll\nAna Roy,21\nAna Roy,24", ["Ana Roy", "24"]),
    ],
    ids=["sibling", "name as id", "namesake"],
)
def test_a_late_roster_gives_each_person_one_paper(cli, course, write, first, second, issued):
    cli(*ISSUE, "--roster", write("first.csv", first), "--out", "final")
    cli("late", "final", "--roster", write("next.csv", second), "--format", "html")
    assert [paper.student for paper in read_record(course / "final").papers] == issued


def test_a_gradebook_in_text_is_not_written_under_a_workbooks_name(cli, course):
    run = cli(*GRADEBOOK, "filled.xlsx")
    assert (run.status, "name in .csv" in run.err) == (1, True)
    assert not (course / "filled.xlsx").exists()
