"""The numbers that belong to an exam, rather than to its problems, take its decimal mark."""

import html
import re

import pytest

from tests.golden.pinning import BANK, pdf_text

EXAM = f"""
title: Pumps
seed: golden
decimal: ","
instructions: A missing unit costs 0.5 marks.
bank: '{BANK}'
questions: [{{problem: pump-duty, marks: 4.5}}]
"""


@pytest.fixture
def issued(cli, write, tmp_path):
    exam, roster = write("exam.yaml", EXAM), write("roster.csv", "id,name\ns1,Ann\n")
    done = cli("exam", exam, "--roster", roster, "--out", tmp_path / "out")
    assert done.status == 0, done.err
    return tmp_path / "out"


def words_of(path):
    """Gives what a reader sees in a PDF or a page, without white space."""
    if path.suffix == ".pdf":
        return "".join(pdf_text(path).split())
    page = re.sub(r"(?s)<(style|script)>.*?</\1>", "", path.read_text(encoding="utf-8"))
    return "".join(html.unescape(re.sub(r"<[^>]+>", "", page)).split())


def test_a_papers_marks_and_instructions_have_commas(issued):
    for kind in ("pdf", "html"):
        words = words_of(issued / f"papers.{kind}")
        assert "costs0,5marks" in words
        assert "[4,5marks]" in words
        assert re.findall(r"[0-9]\.[0-9]", words) == []
    assert "[4,5 marks]" in (issued / "papers.tex").read_text(encoding="utf-8")


def test_feedback_scores_have_commas_while_the_marks_file_keeps_points(issued, cli, write):
    answers = write("answers.csv", "student;1a;1b;1c\ns1;9,9;;\n")
    assert cli("grade", issued, answers, "--pdf", "each").status == 0
    for kind in ("pdf", "html"):
        words = words_of(issued / f"feedback/s1.{kind}")
        assert "0of4,5" in words
        assert "0of1,5" in words
        assert re.findall(r"[0-9]\.[0-9]", words) == []
    assert "s1,Ann,0,4.5," in (issued / "marks.csv").read_text(encoding="utf-8-sig")


def test_a_thousands_separator_in_the_authors_prose_is_warned_of(cli, write, tmp_path):
    exam = write("exam.yaml", EXAM.replace("0.5 marks", "1,250 marks"))
    done = cli("exam", exam, "--copies", 1, "--format", "html", "--out", tmp_path / "out")
    assert done.status == 0
    assert "If you mean 1250, type it with no separator" in " ".join(done.err.split())
