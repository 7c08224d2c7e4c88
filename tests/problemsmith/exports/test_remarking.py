import csv
import math
import re

import pytest

from problemsmith.exports import cloze

WHO = ["Last name", "First name", "Email address", "Status", "Grade/10.00"]
RIGHT = ["45.8", "0.000458", "91.6", "-4.2", "", "No", "10", "20", "30"]


def response(fields, word="part"):
    return "; ".join(f"{word} {number}: {text}" for number, text in enumerate(fields, 1)).strip()


def row(name, *cells):
    return ["Doe", name, f"{name.lower()}@example.org", "Finished", "0.00", *cells]


class Quiz:
    """An export, and the report that Moodle would give of it."""

    def __init__(self, made, cli):
        self.text, self._cli = made.path.read_text(encoding="utf-8"), cli
        self.folder = made.path.parent
        self.shown = [f"Variant {c}      Text" for c in re.findall(r"Variant (\w{6})", self.text)]

    def grade(self, *rows, headings=(*WHO, "Question 1", "Response 1"), flags=()):
        with (self.folder / "report.csv").open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerows([headings, *rows])
        paths = (self.folder / name for name in ("quiz.record.json", "report.csv"))
        return self._cli("grade", *paths, *flags)

    def read(self, name):
        with (self.folder / "quiz-marks" / name).open(encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    @property
    def totals(self):
        return {each["student"].split("@")[0]: each["total"] for each in self.read("marks.csv")}


@pytest.fixture
def quiz(export, cli):
    return lambda *questions, **more: Quiz(export("moodle", *questions, **more), cli)


@pytest.fixture
def tank(quiz):
    return quiz("every-kind")


def test_right_answers_earn_full_marks_with_no_unit_typed(tank):
    area = re.search(r"=([A-D]\. 10.0\sm²)", tank.text)[1]
    done = tank.grade(row("Ann", tank.shown[0], response([*RIGHT[:4], area, *RIGHT[5:]])))
    assert done.status == 0
    assert tank.totals == {"ann": "8.5"}
    assert (tank.folder / "quiz-marks" / "report.html").exists()


def test_later_parts_follow_through_from_a_wrong_first_one(tank):
    typed = ["55", "0.000550", "", "5", "", "Yes", "", "", ""]
    tank.grade(row("Ann", tank.shown[0], response(typed)))
    verdicts = {each["part"]: each["verdict"] for each in tank.read("feedback.csv")}
    assert [verdicts[part] for part in ("1a", "1b", "1f")] == [
        *("incorrect", "follow-through", "follow-through")
    ]


def test_each_student_is_marked_on_the_variant_that_they_drew(quiz):
    lift = quiz("with-figure", variants=2)
    keys = re.findall(r"NUMERICAL:=([\d.]+)", lift.text)
    lift.grade(
        row("Ann", lift.shown[0], response([keys[0]])),
        row("Bob", lift.shown[1], response([keys[0]])),
        row("Cy", lift.shown[1], response([keys[1]])),
    )
    assert lift.totals == {"ann": "1", "bob": "0", "cy": "1"}


def test_ticked_options_are_read_by_their_letters(quiz):
    choices = quiz("awkward-choices")
    two, four, five = (re.search(rf"[A-D]\. {x}", choices.text)[0] for x in ("Two", "Four", "Five"))
    choices.grade(
        row("Ann", choices.shown[0], response(["", "; ".join(sorted([two, four]))])),
        row("Bob", choices.shown[0], response(["", two])),
        row("Cy", choices.shown[0], response(["", "; ".join(sorted([two, four, five]))])),
    )
    assert choices.totals == {"ann": "2", "bob": "0", "cy": "0"}


def test_a_formula_is_judged_by_the_value_that_was_typed(quiz):
    crank = quiz("crank-formula")
    omega, r, theta = map(float, re.findall(r" = ([\d.]+)\\ ", crank.text)[2:5])
    speed = omega * r * math.sin(theta)
    typed = {"Ann": speed, "Bob": 2 * speed, "Cy": 7 * speed}
    crank.grade(*(row(n, crank.shown[0], response(["", f"{x:.3g}"])) for n, x in typed.items()))
    assert crank.totals == {"ann": "2", "bob": "0", "cy": "0"}
    mistakes = [each["mistake"] for each in crank.read("feedback.csv") if each["part"] == "1b"]
    assert mistakes == ["", "stroke for radius", ""]


def test_a_report_in_another_language_is_read_with_either_decimal_mark(quiz):
    tank = quiz("every-kind", decimal=",")
    headings = ("Sukunimi", "Etunimi", "Sähköposti", "Tila", "Arvosana", "Kysymys 1", "Vastaus 1")
    rows = (
        row(name, tank.shown[0], response([text, *[""] * 8], "osa"))
        for name, text in {"Ann": "45,8", "Bob": "45.800"}.items()
    )
    done = tank.grade(*rows, headings=headings)
    assert tank.totals == {"ann": "1.5", "bob": "1.5"}
    assert "'Vastaus 1' is taken to hold responses" in done.err


def test_the_best_attempt_counts_and_absentees_are_named_without_a_zero(tank):
    done = tank.grade(
        row("Ann", tank.shown[0], response(RIGHT)),
        row("Ann", tank.shown[0], response(["1"] * 4 + [""] * 5)),
        row("Bob", "-", "-"),
        row("Cy", tank.shown[0], "-"),
        row("Di", "Variant ZZZZZZ", response(RIGHT)),
    )
    assert tank.totals == {"ann": "7.5", "cy": ""}
    assert "best of several attempts counts for ann@" in done.err
    assert "no mark, for bob@" in done.err
    assert "report.csv:6: this attempt by di@example.org is not marked" in done.err


def test_a_response_that_cannot_be_split_waits_for_the_instructor(tank):
    tank.grade(row("Ann", tank.shown[0], response(["45.8; part 2: 1", *RIGHT[1:]])))
    assert {each["verdict"] for each in tank.read("feedback.csv")} == {"unreadable"}


def test_a_quiz_may_leave_questions_out_and_hold_others(quiz):
    both = quiz("with-figure", "every-kind")
    headings = (*WHO, "Question 1", "Response 1", "Question 2", "Response 2")
    cells = ("Write an essay.", "No.", both.shown[1], response(RIGHT))
    done = both.grade(row("Ann", *cells), headings=headings)
    assert [(each["total"], each["max"]) for each in both.read("marks.csv")] == [("7.5", "8.5")]
    assert "the totals leave out 'Question 1'" in done.err
    assert "lacks the export's question(s) 1" in done.err


def test_right_answers_are_never_taken_for_responses(tank):
    headings = (*WHO, "Question 1", "Right answer 1")
    done = tank.grade(row("Ann", tank.shown[0], response(RIGHT)), headings=headings)
    assert (done.status, "'Question 1' has no responses" in done.err) == (1, True)


def test_a_report_without_question_text_says_what_to_tick(tank):
    done = tank.grade(row("Ann", response(RIGHT)), headings=(*WHO, "Response 1"))
    assert (done.status, "'question text'" in done.err) == (1, True)


def test_another_exports_report_is_refused(tank):
    done = tank.grade(row("Ann", "Variant ZZZZZZ", response(RIGHT)))
    assert (done.status, "ZZZZZZ, are not in this record" in done.err) == (1, True)


def test_namesakes_with_no_id_are_not_merged(tank):
    cells = ["Doe", "Ann", tank.shown[0], response(RIGHT)]
    done = tank.grade(cells, cells, headings=(*WHO[:2], "Question 1", "Response 1"))
    assert (done.status, "may be another person" in done.err) == (1, True)


def test_a_paper_exams_folder_is_never_overwritten(tank, cli):
    exam, papers = tank.folder / "paper.yaml", tank.folder / "papers"
    exam.write_text("{title: T, questions: [single-acting-flow-power]}")
    cli("exam", exam, "--copies", 1, "--format", "html", "--out", papers)
    issued = (papers / "exam.json").read_bytes()
    done = tank.grade(row("Ann", tank.shown[0], response(RIGHT)), flags=("--out", papers))
    assert (done.status, (papers / "exam.json").read_bytes()) == (1, issued)


def test_a_newer_record_is_refused(tank):
    record = tank.folder / "quiz.record.json"
    record.write_bytes(record.read_bytes().replace(b'"format":2', b'"format":99', 1))
    assert "format 99" in tank.grade(row("Ann", tank.shown[0], response(RIGHT))).err


def test_fields_keep_their_own_semicolons():
    cell = "partie 1 : A. x; B. y; partie 2 : ; partie 3 : 1;5"
    assert cloze.split_response(cell, 3) == ["A. x; B. y", "", "1;5"]
    assert cloze.split_response(cell, 4) is None


@pytest.mark.parametrize(
    ("chosen", "student"),
    [
        ("id=Email address", "ann@example.org"),
        ("id=3", "ann@example.org"),
        ("id=First name", "Ann"),
        ("id=none", "Ann Doe"),
    ],
)
def test_columns_are_chosen_from_the_report(quiz, chosen, student):
    lift = quiz("with-figure", variants=1)
    key = re.findall(r"NUMERICAL:=([\d.]+)", lift.text)[0]
    lift.grade(row("Ann", lift.shown[0], response([key])), flags=("--columns", chosen))
    assert [(each["student"], each["total"]) for each in lift.read("marks.csv")] == [(student, "1")]


def test_a_column_of_responses_cannot_be_chosen_for_the_ids(tank):
    done = tank.grade(row("Ann", tank.shown[0], response(RIGHT)), flags=("--columns", "id=7"))
    assert done.status != 0
    assert not (tank.folder / "quiz-marks" / "marks.csv").exists()


def test_the_encoding_is_that_of_the_report(tank, cli):
    report = tank.folder / "report.csv"
    tank.grade(row("Zoë", tank.shown[0], response(RIGHT)))
    report.write_bytes(report.read_text(encoding="utf-8-sig").encode("cp1252"))
    cli("grade", tank.folder / "quiz.record.json", report, "--encoding", "cp1251")
    assert tank.read("marks.csv")[0]["name"] == "Zoл Doe"
