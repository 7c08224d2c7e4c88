"""No one answer can stop the marking of a class."""

from datetime import UTC, datetime

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from generator.language.message import Prose
from grader import marking
from grader.kinds.marker import Marker
from problemsmith.exam.record import read_record
from problemsmith.practice.attempts import NotCountedError, submit
from tests.problemsmith.classroom import exam_file, issued, read_csv, right, scaled, write_csv

FATAL = "777"
"""The answer on which the grader is made to fail."""


@pytest.fixture(params=["parsing", "marking", "wording"])
def failing_grader(request, monkeypatch, grader_failures_held):
    real_marker_for = marking.marker_for

    def marker_for(part):
        real = real_marker_for(part)

        def parse(part, typed, context):
            if typed == FATAL and request.param == "parsing":
                raise KeyError("planted")
            return real.parse(part, typed, context)

        def mark(part, parsed, context):
            mark, finding = real.mark(part, parsed, context)
            if parsed.number != float(FATAL):
                return mark, finding
            if request.param == "marking":
                raise KeyError("planted")
            return replace(mark, remarks=(Prose("{{ planted }}"),)), finding

        return Marker(real.part_class, parse, mark)

    monkeypatch.setattr(marking, "marker_for", marker_for)


@pytest.fixture
def out(cli, tmp_path):
    roster = write_csv(tmp_path / "roster.csv", [{"student": "s1"}, {"student": "s2"}])
    arguments = ("--roster", roster, "--out", tmp_path / "out", "--format", "html")
    assert cli("exam", exam_file(tmp_path), *arguments).status == 0
    return tmp_path / "out"


def test_an_answer_that_the_grader_fails_on_is_held_and_the_rest_go_on(cli, out, failing_grader):
    first, second = read_record(out).papers
    rows = [
        {"student": "s1", **scaled(first, _1c=1.37), "1a": FATAL},
        {"student": "s2", **right(second)},
    ]
    run = cli("grade", out, write_csv(out.parent / "answers.csv", rows))
    assert run.status == 0
    assert "1 total(s) are provisional" in run.out
    marks = [(row["total"], row["1a"], row["1b"]) for row in read_csv(out / "marks.csv")]
    assert marks == [("6", "", "2"), ("9", "1", "2")]
    held, later = read_csv(out / "review.csv")
    assert (held["student"], held["part"], held["answer"]) == ("s1", "1a", FATAL)
    assert "KeyError('planted')" in held["note"]
    assert (later["kind"], later["part"]) == ("second look", "1c")
    sheet = (out / "feedback" / "s1.html").read_text(encoding="utf-8")
    assert "could not be marked automatically" in sheet
    assert "planted" not in sheet
    assert "provisional" in (out / "report.html").read_text(encoding="utf-8")


def test_online_it_costs_no_attempt_and_is_logged(tmp_path, failing_grader, caplog):
    record = issued(tmp_path, count=1)
    variant = record.variant(record.papers[0].questions[0])
    with pytest.raises(NotCountedError, match=r"could not be marked .* No attempt was used"):
        submit(variant, record.exam.rules, (), variant.parts[0], FATAL, datetime.now(UTC), 1)
    assert "planted" in caplog.text


def test_a_character_that_no_font_has_does_not_stop_the_feedback_pdfs(cli, out):
    first, second = read_record(out).papers
    rows = [
        {"student": "s1", **right(first), "1a": "\U0001f600 m²", "1b": "\x07\ue000"},
        {"student": "s2", **right(second)},
    ]
    run = cli("grade", out, write_csv(out.parent / "answers.csv", rows), "--pdf", "class")
    assert run.status == 0
    text = " ".join(page.extract_text() for page in PdfReader(out / "feedback.pdf").pages)
    assert "[U+1F600] m²" in text
