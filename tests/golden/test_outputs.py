"""Every format and export of a small bank, compared with the files under `expected`."""

import io
import json
from pathlib import Path

import pytest

import problemsmith as ps
from tests.golden.pinning import BANK, json_text, markup, printed

VARIANTS = {
    "pump-duty": ("pump-duty", None),
    "crank": ("crank", None),
    "cold-rod": ("cold-rod", None),
    "cold-rod-reversed": ("cold-rod", "L"),
    "priming": ("priming", None),
    "weir": ("weir", None),
}
FORMATS = {
    "txt": lambda variant: variant.to_text(solution=True),
    "html": lambda variant: markup(variant.to_html(solution=True)),
    "tex": lambda variant: variant.to_latex(solution=True),
    "json": lambda variant: json_text(json.dumps(variant.to_dict(solution=True))),
}
DOCUMENTS = [
    f"{name}.{kind}" for name in ("papers", "solutions") for kind in ("html", "tex", "pdf")
]


def draw(name):
    problem, find = VARIANTS[name]
    return ps.load(problem, bank=BANK).variant(seed=1, find=find)


def issue(run, exam, roster, file):
    """Makes only the format that `file` needs, to save time."""
    kind = Path(file).suffix[1:]
    kind = kind if kind in ("pdf", "tex") else "html"
    return run(f"exam {exam} --roster {roster} --out exam --format {kind}")


def grade(run, exam, roster, answers, file):
    issue(run, exam, roster, "papers.html")
    return run(f"grade exam {answers}" + (" --pdf each" if file.endswith(".pdf") else ""))


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_with_its_solution_is_unchanged(golden, name, kind):
    golden.check(f"variants/{name}.{kind}", FORMATS[kind](draw(name)))


def test_a_variant_without_its_solution_is_unchanged_alone_and_as_a_whole_file(golden):
    variant = draw("cold-rod")
    golden.check("variants/question-only.txt", variant.to_text())
    golden.check("variants/question-only.json", json_text(json.dumps(variant.to_dict())))
    golden.check("variants/question-only.html", markup(variant.to_html(standalone=True)))
    golden.check("variants/question-only.tex", variant.to_latex(standalone=True))


@pytest.mark.parametrize("file", [*DOCUMENTS, "key.csv", "responses.csv", "exam.json"])
def test_a_file_of_an_issued_exam_is_unchanged(run, golden, file):
    issue(run, "exam.yaml", "one-student.csv", file)
    golden.check_file(f"exam/{file}", Path("exam", file))


@pytest.mark.parametrize(
    "file",
    [
        "marks.csv",
        "feedback.csv",
        "review.csv",
        "report.html",
        "feedback/s2.html",
        "feedback/s2.pdf",
    ],
)
def test_a_file_of_a_marked_class_is_unchanged(run, golden, file):
    grade(run, "exam.yaml", "roster.csv", "answers.csv", file)
    golden.check_file(f"grade/{file}", Path("exam", file))


def test_what_exam_and_grade_print_is_unchanged(run, golden):
    golden.check("exam/printed.txt", printed(issue(run, "exam.yaml", "roster.csv", "papers.html")))
    golden.check("grade/printed.txt", printed(run("grade exam answers.csv")))


@pytest.mark.parametrize("file", ["papers.html", "papers.pdf", "solutions.html", "solutions.tex"])
def test_a_document_of_an_exam_with_a_decimal_comma_is_unchanged(run, golden, file):
    issue(run, "comma.yaml", "one-student.csv", file)
    golden.check_file(f"comma/{file}", Path("exam", file))


@pytest.mark.parametrize("file", ["feedback.csv", "feedback/s1.html"])
def test_the_feedback_of_an_exam_with_a_decimal_comma_is_unchanged(run, golden, file):
    grade(run, "comma.yaml", "one-student.csv", "comma-answers.csv", file)
    golden.check_file(f"comma/{file}", Path("exam", file))


@pytest.mark.parametrize(
    "file", ["moodle.xml", "canvas.zip", "qti21.zip", "blackboard.zip", "brightspace.zip"]
)
def test_an_export_and_its_warnings_are_unchanged(run, golden, file):
    done = run(f"export exam.yaml --to {Path(file).stem} --variants 1 --out {file}")
    golden.check_export(f"exports/{file}", Path(file))
    golden.check(f"exports/{Path(file).stem}-printed.txt", printed(done))


@pytest.mark.parametrize(
    "file",
    ["papers.html", "papers.tex", "papers.pdf", "solutions.html", "key.csv", "responses.csv"],
)
def test_a_file_of_an_exam_with_marks_for_working_is_unchanged(run, golden, file):
    issue(run, "working.yaml", "one-student.csv", file)
    golden.check_file(f"working/{file}", Path("exam", file))


@pytest.mark.parametrize("file", ["feedback.csv", "feedback/s1.html"])
def test_the_feedback_of_an_exam_with_marks_for_working_is_unchanged(run, golden, file):
    grade(run, "working.yaml", "one-student.csv", "working-answers.csv", file)
    golden.check_file(f"working/{file}", Path("exam", file))


def test_a_blackboard_export_as_one_file_is_unchanged(run, golden):
    done = run("export crank-only.yaml --to blackboard --variants 2 --out pools.txt")
    golden.check_export("exports/blackboard-one-file.txt", Path("pools.txt"))
    golden.check("exports/blackboard-one-file-printed.txt", printed(done))


def test_the_record_of_a_moodle_export_is_unchanged(run, golden):
    run("export crank-only.yaml --to moodle --variants 2 --out moodle.xml")
    golden.check_export("exports/moodle.record.json", Path("moodle.record.json"))


def test_what_check_prints_is_unchanged(run, golden):
    golden.check("check/bank.txt", printed(run("check bank --variants 10")))
    reversed_form = run("check cold-rod --bank bank --find L --variants 10")
    golden.check("check/reversed.txt", printed(reversed_form))


def test_the_gallery_is_unchanged(run, golden):
    run("gallery --bank bank --no-built-in --out gallery")
    golden.check_file("gallery/index.html", Path("gallery/index.html"))
    golden.check_file("gallery/weir.html", next(Path("gallery").rglob("weir.html")))


class Keyboard(io.StringIO):
    """Echoes each line that is read, as a terminal does."""

    def readline(self):
        line = super().readline()
        print(line, end="")
        return line


DRILLS = {
    "pump-duty": ["hint", "hint", "lots", "1.2", "skip", "hint", "hint", "100", "skip", "no"],
    "crank": ["hint", "r cos(theta)", "r(1 - cos(theta))", "hint", "skip", "1; 2", "1; 2; 3"],
    "cold-rod": ["help", "1 m", "skip", "hint", "A", "solution"],
    "priming": ["hint", "A", "B", "C", "A B", "skip"],
}


@pytest.mark.parametrize("problem", DRILLS)
def test_a_drill_with_hints_is_unchanged(run, golden, monkeypatch, problem):
    monkeypatch.setattr("sys.stdin", Keyboard("\n".join([*DRILLS[problem], "quit", ""])))
    done = run(f"drill --bank bank --problem {problem} --progress progress.jsonl --seed 1")
    golden.check(f"drill/{problem}.txt", printed(done))
