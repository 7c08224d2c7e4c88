"""Students' pages take their words from the catalogue, and their decimal mark from the exam."""

import inspect
import re
from decimal import Decimal
from html import unescape

import pytest
from markupsafe import Markup

from generator.language import locale
from generator.language.catalogue import Catalogue, catalogue
from generator.language.locale import Locale
from problemsmith.web import language
from tests.golden.pinning import BANK

FRAGMENT = {"X-Fragment": "1"}
EXAM = """
title: Commas
seed: commas
decimal: ","
instructions: Take $g = 9.81$.
questions: [pump-duty, crank, cold-rod]
"""


@pytest.fixture
def comma(make_world, make_course, monkeypatch):
    """A course, and the id of its assignment with a decimal comma."""
    monkeypatch.setattr(inspect.getmodule(make_course), "BANK", BANK)
    course = make_course(make_world())
    form = dict(course.SCHEDULE)
    reply = course.teacher.upload(f"{course.path}/new", "exam", EXAM, "exam.yaml", **form)
    assert reply.status_code == 303, course.world.words(reply.text)
    return course, int(reply.location.rpartition("/")[2])


def numbers_with_points(text):
    return re.findall(r"\d+\.\d+", text)


def test_questions_and_solutions_print_commas(comma):
    course, assignment = comma
    student, pages = course.student(), []
    course.world.set_clock("2031-03-11 09:00")
    for number in (1, 2, 3):
        assert student.send(f"/assignments/{assignment}/{number}/solution").status_code == 303
        page = student.get(f"/assignments/{assignment}/{number}").text
        pages.append(course.world.words(page))
    assert all("Worked solution" in page for page in pages)
    assert "9,81" in pages[0]
    assert "1,5 marks" in pages[1]
    assert re.search(r"expansivity of \d,\d × 10", pages[2])
    assert numbers_with_points(" ".join(pages)) == []


def test_readings_feedback_and_marks_print_commas(comma):
    course, assignment = comma
    student, base = course.student(), f"/assignments/{assignment}"
    reading = student.send(f"{base}/1/0/reading", FRAGMENT, answer="0,75 m3/h").json
    assert reading["text"] == "Read as 0,75\xa0m³/h, which is 0,20833\xa0L/s."
    formula = student.send(f"{base}/2/0/reading", FRAGMENT, answer="2,5 r").json
    assert "2,5" in course.world.words(formula["maths"]).replace(" ", "")
    assert "Read as 99,5\xa0L/s." in student.send(f"{base}/1/0", FRAGMENT, answer="99,5").text
    assert "as in 12,5 kW. No attempt" in student.send(f"{base}/1/0", FRAGMENT, answer="kW").text

    paper = course.page_of(assignment)
    course.teacher.send(paper, action="mark", part="1a", marks="0.25", reason="For the method")
    question = student.read(f"{base}/1")
    assert "0,25 of 2 marks" in question
    assert "Total 0,25 of 12,5" in question
    assert "0,25 of 12,5" in student.read("/assignments/")
    assert numbers_with_points(question) == []
    assert "0,25 of 2 marks" in course.teacher.read(paper)


def test_one_assignments_comma_does_not_reach_another(comma):
    course, assignment = comma
    student, other = course.student(), course.set("crank")
    assert "1,5 marks" in student.read(f"/assignments/{assignment}/2")
    assert "1.5 marks" in student.read(f"/assignments/{other}/1")


def test_a_name_in_a_sentence_is_escaped(course):
    course.teacher.upload(f"{course.path}/roster", "roster", "student,name\ns4,<i>Dee</i>\n")
    page = course.world.visitor().get(course.link("s4")).text
    assert "belongs to <b>&lt;i&gt;Dee&lt;/i&gt;</b>." in page
    assert "Continue as &lt;i&gt;Dee&lt;/i&gt;" in page


def test_text_is_escaped_even_after_the_same_text_came_as_markup():
    trusted = language.message_html(Locale(), "site-continue-as", name=Markup("<b>"))
    typed = language.message_html(Locale(), "site-continue-as", name="<b>")
    assert (trusted, typed) == ("Continue as <b>", "Continue as &lt;b&gt;")


def test_no_english_of_ours_is_left_when_the_catalogue_has_none(course, monkeypatch):
    student = course.student()
    course.set()
    english = catalogue("en")
    blank = dict.fromkeys(english.patterns, ((("…", None),),))
    monkeypatch.setattr(locale, "catalogue", lambda _: Catalogue(blank, english.plural_form))
    monkeypatch.setattr(language, "_cached_html", language._html)
    shown = []
    for path in ("/assignments/", "/sign-in", "/nowhere", course.link("s2")):
        page = student.get(path).text
        shown += [course.world.words(page), *re.findall(r'aria-label="([^"]*)', page)]
    left = set(re.findall(r"[A-Za-z]{2,}", unescape(" ".join(shown))))
    assert left == {"Problemsmith", "Asha", "Rao", "Tanks", "Homework"}


def test_equal_numbers_with_different_figures_are_each_printed_as_they_are():
    worded = [language.message_html(Locale(), "read-as", answer=Decimal(x)) for x in ("2", "2.0")]
    assert worded == ["Read as 2.", "Read as 2.0."]
