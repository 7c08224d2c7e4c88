import pytest
from lxml import html
from msgspec.structs import replace

from problemsmith.marks import regrading
from problemsmith.marks.classmarks import mark_answers
from problemsmith.records.marks import NO_ADJUSTMENTS
from problemsmith.reports.classreport import class_report
from problemsmith.reports.feedback import feedback_sheet
from tests.problemsmith.classroom import issued, right, scaled

HOSTILE = '<script src="//x"></script><img src=x>'


@pytest.fixture
def record(tmp_path):
    return issued(tmp_path, "[tank, walk, fall]", count=12)


def text_of(page, path="//body"):
    return " ".join(" ".join(html.fromstring(page).xpath(f"{path}//text()")).split())


def sheet(marks):
    return feedback_sheet(marks.record, marks.students[0])


def test_a_sheet_has_the_answer_the_mistake_and_the_students_own_working(record):
    paper = record.papers[0]
    answers = scaled(paper, _1a=0.5, _1b=0.5) | {"2a": ""}
    page = sheet(mark_answers(record, {"s1": answers}))
    first, given = text_of(page, "//*[@id='part-1a']"), paper.questions[0].drawn.given
    for text in (answers["1a"], "Incorrect · 0 of 1", "It is no triangle.", "is a rectangle."):
        assert text in first
    assert f"{given['L'].value:f} × {given['B'].value:f}" in first
    assert "Follow-through · 2 of 2" in text_of(page, "//*[@id='part-1b']")
    assert "No answer · 0 of 4" in text_of(page, "//*[@id='part-2a']")
    assert "10 of 15 (67%)" in text_of(page)
    assert not any(other.code in page for other in record.papers[1:])


def test_a_sheet_gives_the_reason_for_a_manual_mark_and_does_not_contradict_it(record):
    answers = scaled(record.papers[0], _2a=1.37)
    manual = regrading.override_mark(
        record, NO_ADJUSTMENTS, record.papers[0], "2a", 4, "A misprint.", answers
    )
    part = text_of(sheet(mark_answers(record, {"s1": answers}, manual)), "//*[@id='part-2a']")
    assert "4 of 4 Marked by hand. A misprint." in part
    assert "Not correct" not in part


def test_both_pages_say_when_a_total_is_provisional(record):
    marks = mark_answers(record, {"s1": {"1a": "see the script"}})
    assert "provisional" in text_of(sheet(marks))
    assert "1 total is provisional" in text_of(class_report(marks))


def test_users_text_stays_text_and_nothing_is_fetched(record):
    exam = replace(record.exam, cover=replace(record.exam.cover, title=HOSTILE, course=HOSTILE))
    papers = tuple(replace(paper, name=HOSTILE) for paper in record.papers)
    record = replace(record, exam=exam, papers=papers)
    items = regrading.select(exam, "3a")
    void = regrading.change_parts(record, NO_ADJUSTMENTS, items, waived="void", reason=HOSTILE)
    marks = mark_answers(record, {"s1": right(papers[5]) | {"3c": HOSTILE}}, void)
    for page in (sheet(marks), class_report(marks)):
        assert text_of(page).count(HOSTILE) >= 5
        fetched = "//script | //img | //link | //@src | //@href[not(starts-with(., '#'))]"
        assert html.fromstring(page).xpath(fetched) == []


def test_the_report_charts_the_marks_and_says_what_to_teach_again(record):
    halved = {"_1a": 0.5, "_1b": 0.5, "_1c": 0.5}
    answers = {p.student: scaled(p, **halved) | {"2a": ""} for p in record.papers[:3]}
    answers |= {paper.student: right(paper) for paper in record.papers[3:]}
    page = class_report(mark_answers(record, answers))
    bars = html.fromstring(page).xpath("//rect[@class='bar']")
    assert [bar.text_content() for bar in bars] == ["10 to 12 marks: 3", "14 to 15 marks: 9"]
    assert float(bars[1].get("height")) == pytest.approx(3 * float(bars[0].get("height")), abs=0.3)
    assert "Area halved The floor is a rectangle. It is no triangle. 1a 3 (25%)" in text_of(page)
    assert "Mean 13.8" in text_of(page)


def test_a_likeness_is_worded_as_something_to_look_at(record):
    text = text_of(class_report(mark_answers(record, {"s1": right(record.papers[1])})))
    assert "something to look at, and not a verdict" in text
    assert "Student 1 s1 Student 2 s2 1a, 1b, 1c" in text
    assert "cheat" not in text


@pytest.mark.parametrize("count", [0, 1, 2, 12])
def test_a_class_with_no_spread_still_gets_a_report(record, count):
    answers = {paper.student: right(paper) for paper in record.papers[:count]}
    words = text_of(class_report(mark_answers(record, answers))).split()
    assert "Quiz" in words
    assert not {"nan", "None", "inf"} & set(words)
