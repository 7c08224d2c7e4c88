"""Layout files that `problemsmith templates` copied in an earlier release still work."""

import html
import re
import shutil
from pathlib import Path

import pytest

from tests.golden.pinning import HERE as GOLDEN
from tests.golden.pinning import pdf_text

LAYOUTS = sorted(Path(__file__).parent.glob("layouts-*"))
OWN_WORDS = "Candidate:"
IN_EVERY_DOCUMENT = [
    *("ME 201", "pipes, test 1", "10 March 2031", "20.5 marks", "Zoë Brontë", "B12"),
    *("Question 6", "Find the discharge", "delivery tank", "Not to scale"),
    *("Tabulate the speed of the piston", "A gear pump", "Find the length of the rod"),
]
IN_PAPERS = ["End of paper", "significant figures"]
IN_SOLUTIONS = ["Duty of a small pump", "is rejected", "2.145", "Solving it numerically", "184.5"]


@pytest.fixture(params=LAYOUTS, ids=lambda folder: folder.name)
def issue(request, cli, tmp_path):
    """Issues an exam with the old layouts, after one edit that shows they were used."""
    layout = shutil.copytree(request.param, tmp_path / "layout")
    for path in layout.glob("paper.*.j2"):
        path.write_bytes(path.read_bytes().replace(b"Name:", OWN_WORDS.encode()))
    shutil.copytree(GOLDEN / "bank", tmp_path / "bank")
    exam = tmp_path / "exam.yaml"
    exam.write_bytes((GOLDEN / "inputs/exam.yaml").read_bytes() + b"templates: layout\n")

    def issue_as(kind):
        roster, out = GOLDEN / "inputs/one-student.csv", tmp_path / "exam"
        done = cli("exam", exam, "--roster", roster, "--out", out, "--format", kind)
        assert done.status == 0, done.err
        return out

    return issue_as


def missing(phrases, path):
    """Gives the phrases that a document lacks, whatever its spaces and line breaks."""
    text = pdf_text(path) if path.suffix == ".pdf" else path.read_text(encoding="utf-8")
    if path.suffix == ".html":
        text = html.unescape(re.sub(r"<[^>]+>", "", text))
    text = "".join(text.replace("~", " ").split())
    return [phrase for phrase in phrases if "".join(phrase.split()) not in text]


@pytest.mark.parametrize("kind", ["pdf", "html", "tex"])
def test_copied_layouts_print_whole_papers_and_solutions(issue, kind):
    out = issue(kind)
    common = [OWN_WORDS, *IN_EVERY_DOCUMENT]
    assert missing([*common, *IN_PAPERS], out / f"papers.{kind}") == []
    assert missing(IN_SOLUTIONS, out / f"papers.{kind}") == IN_SOLUTIONS
    assert missing([*common, *IN_SOLUTIONS], out / f"solutions.{kind}") == []


def test_an_exam_issued_with_copied_layouts_gets_its_feedback_as_pdf(issue, cli, write):
    out = issue("pdf")
    answers = write("answers.csv", "student,part,answer\ns1,1a,2.15\ns1,1b,36.9 W\n")
    done = cli("grade", out, answers, "--pdf", "each", "--pdf", "class")
    assert done.status == 0, done.err
    told = ["Zoë Brontë", "2 of 20.5", "36.9 W", "A weight is a mass times g.", *IN_SOLUTIONS]
    assert missing(told, out / "feedback/s1.pdf") == []
    assert missing(told, out / "feedback.pdf") == []
