"""A student's question pages, compared with the files under tests/golden/expected/site."""

import inspect
import json
import re

import pytest

from tests.golden.pinning import BANK, Golden, abridged, markup

# Each part has what is sent for it in turn. A list fills several boxes or ticks.
ANSWERS = {
    "pump-duty": [["1.2"], ["100 W", "lots"], ["no"]],
    "crank": [["r cos(theta)", "r(1 - cos(theta))"], ["omega r sin(theta)"], [["1", "2", "3"]]],
    "cold-rod": [["1 m"], ["A"]],
    "priming": [["A"], [["A", "B"]]],
}
READINGS = [
    ("pump-duty", 0, ["2.5", "1,500", "3/4 m3/h", "2 kW", "2 litrs/s", ""]),
    ("pump-duty", 1, ["350", "3.5x10^2 W"]),
    ("pump-duty", 2, ["yes"]),
    ("crank", 0, ["r(1 - cosθ)", "sqrt(r^2)/2theta", "r*(1 -", "q"]),
    ("crank", 2, [["0.4", "70 cm/s", ""], ["1", "x", "3"]]),
    ("cold-rod", 0, ["-1.2e-5"]),
    ("priming", 1, [["A", "C"]]),
]


@pytest.fixture
def golden(file_regression):
    return Golden(file_regression)


@pytest.fixture
def sit(make_world, make_course, monkeypatch):
    """Sets one problem of the golden bank, and gives a student and the question's address."""
    monkeypatch.setattr(inspect.getmodule(make_course), "BANK", BANK)
    course = make_course(make_world())
    student = course.student()

    def set_problem(problem):
        with monkeypatch.context() as patch:
            # The site draws a secret seed for each assignment.
            patch.setattr("secrets.token_hex", lambda size: "5e" * size)
            return student, f"/assignments/{course.set(problem)}/1"

    return set_problem


def page(reply, whole=False):
    """Gives the page without its token and file versions. Only `main` differs among pages."""
    assert reply.status_code == 200, reply.text
    text = reply.text if whole else re.search(r"(?s)<main\b.*</main>", reply.text)[0]
    text = re.sub(r'("csrf_token" value=")[^"]+', r"\1TOKEN", text)
    text = re.sub(r"\?v=\w+", "", text)
    return markup(abridged(re.sub(r"\s*\n\s*", "\n", text)))


@pytest.mark.parametrize("problem", ANSWERS)
def test_a_question_page_is_unchanged_before_and_after_answering(sit, golden, problem):
    student, address = sit(problem)
    before = page(student.get(address), whole=problem == "priming")
    for index, attempts in enumerate(ANSWERS[problem]):
        for answer in attempts:
            assert student.send(f"{address}/{index}", answer=answer).status_code in (303, 422)
    golden.check(f"site/{problem}-before.html", before)
    golden.check(f"site/{problem}-after.html", page(student.get(address)))


def test_how_an_answer_is_read_is_unchanged(sit, golden):
    lines = []
    for problem, index, answers in READINGS:
        student, address = sit(problem)
        for answer in answers:
            reply = student.send(f"{address}/{index}/reading", {"X-Fragment": "1"}, answer=answer)
            lines.append(f"{problem}, part {index}: {answer!r}")
            lines.append(f"  {reply.status_code} {json.dumps(reply.json, ensure_ascii=False)}")
    golden.check("site/readings.txt", "\n".join(lines))
